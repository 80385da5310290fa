// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_CURVE_FIT_CURVE_H
#define CGAL_BLENDED_CHARTS_INTERNAL_CURVE_FIT_CURVE_H

#include <CGAL/Blended_charts/Fit_report.h>
#include <CGAL/Blended_charts/internal/curve/Curve_core.h>
#include <CGAL/Blended_charts/internal/fit/Fit_options.h>

namespace CGAL::Blended_charts::internal {

/// Damped Gauss–Newton. `result` changes only if nothing throws.
Fit_report fit_curve(Curve_core& result, const Target& function, const Fit_options& options);

} // namespace CGAL::Blended_charts::internal

#ifndef CGAL_BLENDED_CHARTS_COMPILED
#include <CGAL/Blended_charts/internal/curve/fit_curve_impl.h>
#endif

#endif // CGAL_BLENDED_CHARTS_INTERNAL_CURVE_FIT_CURVE_H
