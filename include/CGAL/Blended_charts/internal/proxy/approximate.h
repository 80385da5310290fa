// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_PROXY_APPROXIMATE_H
#define CGAL_BLENDED_CHARTS_INTERNAL_PROXY_APPROXIMATE_H

#include <CGAL/Blended_charts/Approximation.h>
#include <CGAL/Blended_charts/internal/proxy/Tolerance_search.h>
#include <CGAL/Blended_charts/internal/proxy/adapt_proxy.h>

#include <utility>

namespace CGAL::Blended_charts::internal {

/// Makes a proxy for `target`, which has a mesh, and fits a surface on it.
inline Approximation<Surface_core> approximate(const Target& target, const Approximation_options& options) {
  if (options.tolerance)
    return Tolerance_search(target, options).run();

  Stopwatch watch;
  Triangles proxy = options.initial_proxy ? *options.initial_proxy : decimate(*target.mesh(), options.faces);
  const bool adapts = options.adapt_to_fit && !options.initial_proxy &&
                      target.mesh()->faces.size() > options.faces && options.degree > 0;
  Surface_core surface =
      adapts ? adapt_proxy(std::move(proxy), target, options).surface : options.surface_on(std::move(proxy));
  // The trial has done the fit's first steps, unless the caller wants to count them or to see Adam take them.
  Fit_options fitting = options.fit;
  fitting.warm_start = adapts && fitting.solver == Solver::gauss_newton && !fitting.iterations;
  if (adapts && !fitting.warm_start)
    surface = options.surface_on(surface.proxy());
  const double proxy_seconds = watch.lap();

  Approximation_report report{fit(surface, target, fitting), proxy_seconds};
  report.fit_seconds = watch.lap();
  return {std::move(surface), std::move(report)};
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_PROXY_APPROXIMATE_H
