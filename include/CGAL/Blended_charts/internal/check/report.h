// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_CHECK_REPORT_H
#define CGAL_BLENDED_CHARTS_INTERNAL_CHECK_REPORT_H

#include <CGAL/Blended_charts/Fit_report.h>
#include <CGAL/Blended_charts/Located_fault.h>
#include <CGAL/Blended_charts/Soundness_report.h>
#include <CGAL/Blended_charts/internal/check/Measurement.h>

#include <optional>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// A face that is at fault, and a point of it.
struct Faulty_face {
  Fault_kind kind;
  Index face;
  Vec3 point;
};

/// The faces, in rising order, beside which all others are proven sound; or nothing if none is.
using Suspects = std::optional<std::vector<Index>>;

/// A face is listed once for each kind of fault that it has, and the folds come first.
std::vector<Faulty_face> faulty_faces(const Surface_core& surface, const Suspects& suspects = {});

/// Where in its face the point of `fault` lies.
Location locate(const Surface_core& surface, const Faulty_face& fault);

Soundness_report soundness_of(const Surface_core& surface, const std::vector<Faulty_face>& faults);

void describe_distances(const Measurement& errors, Fit_report& report);

/// Writes to `report` all that it says of the surface.
void describe(const Surface_core& surface, const Measurement& errors, Fit_report& report,
              const Suspects& suspects = {});

} // namespace CGAL::Blended_charts::internal

#ifndef CGAL_BLENDED_CHARTS_COMPILED
#include <CGAL/Blended_charts/internal/check/report_impl.h>
#endif

#endif // CGAL_BLENDED_CHARTS_INTERNAL_CHECK_REPORT_H
