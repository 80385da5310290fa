// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_PROXY_APPROXIMATE_H
#define CGAL_BLENDED_CHARTS_INTERNAL_PROXY_APPROXIMATE_H

#include <CGAL/Blended_charts/Approximation.h>
#include <CGAL/Blended_charts/internal/fit/fit.h>
#include <CGAL/Blended_charts/internal/proxy/Approximation_options.h>
#include <CGAL/Blended_charts/internal/proxy/Stopwatch.h>
#include <CGAL/Blended_charts/internal/proxy/decimate.h>

namespace CGAL::Blended_charts::internal {

/// Makes a proxy for `target`, which has a mesh, and fits a surface on it.
inline Approximation<Surface_core> approximate(const Target& target, const Approximation_options& options) {
  Stopwatch watch;
  Surface_core surface = options.surface_on(options.initial_proxy ? *options.initial_proxy
                                                                  : decimate(*target.mesh(), options.faces));
  const double proxy_seconds = watch.lap();
  Approximation_report report{fit(surface, target, options.fit), proxy_seconds};
  report.fit_seconds = watch.lap();
  report.tolerance_met = !options.tolerance || report.max_distance < *options.tolerance;
  if (options.tolerance && report.tolerance_met)
    report.spare_tolerance = *options.tolerance - report.max_distance;
  return {std::move(surface), std::move(report)};
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_PROXY_APPROXIMATE_H
