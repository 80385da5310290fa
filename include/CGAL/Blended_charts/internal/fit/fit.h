// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_FIT_FIT_H
#define CGAL_BLENDED_CHARTS_INTERNAL_FIT_FIT_H

#include <CGAL/Blended_charts/Fit_report.h>
#include <CGAL/Blended_charts/internal/check/Measure_options.h>
#include <CGAL/Blended_charts/internal/fit/Fit_options.h>
#include <CGAL/Blended_charts/internal/surface/Surface_core.h>

#include <optional>

namespace CGAL::Blended_charts::internal {

/// Fits `surface` to `target`, from its present coefficients. What the report says of the surface is left out
/// unless `measuring` says how to take the distances. If this throws, the surface is as it was.
Fit_report fit(Surface_core& surface, const Target& target, const Fit_options& options,
               const std::optional<Measure_options>& measuring = Measure_options());

} // namespace CGAL::Blended_charts::internal

#ifndef CGAL_BLENDED_CHARTS_COMPILED
#include <CGAL/Blended_charts/internal/fit/fit_impl.h>
#endif

#endif // CGAL_BLENDED_CHARTS_INTERNAL_FIT_FIT_H
