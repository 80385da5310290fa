// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_CHECK_REPORT_H
#define CGAL_BLENDED_CHARTS_INTERNAL_CHECK_REPORT_H

#include <CGAL/Blended_charts/Fit_report.h>
#include <CGAL/Blended_charts/Soundness_report.h>
#include <CGAL/Blended_charts/internal/check/Measurement.h>

namespace CGAL::Blended_charts::internal {

/// Checks all of `surface`, and gives a point in each face at fault.
Soundness_report soundness_of(const Surface_core& surface);

void describe_distances(const Measurement& errors, Fit_report& report);

/// Writes to `report` all that it says of the surface.
void describe(const Surface_core& surface, const Measurement& errors, Fit_report& report);

} // namespace CGAL::Blended_charts::internal

#ifndef CGAL_BLENDED_CHARTS_COMPILED
#include <CGAL/Blended_charts/internal/check/report_impl.h>
#endif

#endif // CGAL_BLENDED_CHARTS_INTERNAL_CHECK_REPORT_H
