// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_FIT_FIT_H
#define CGAL_BLENDED_CHARTS_INTERNAL_FIT_FIT_H

#include <CGAL/Blended_charts/internal/fit/Adam.h>
#include <CGAL/Blended_charts/internal/fit/Gauss_newton.h>
#include <CGAL/Blended_charts/internal/fit/unfold.h>

#include <optional>
#include <utility>

namespace CGAL::Blended_charts::internal {

/// Fits `surface` to `target`, from its present coefficients. The report's distances are left at zero unless
/// `measuring` says how to take them. If this throws, the surface is as it was.
inline Fit_report fit(Surface_core& surface, const Target& target, const Fit_options& options,
                      const std::optional<Measure_options>& measuring = Measure_options()) {
  check(options);
  if (options.border_target && surface.atlas().adjacency().is_closed())
    throw Invalid_parameter("a border target is given, but the proxy is closed and has no border");
  Fit_report report;
  with_threads(options.threads, [&] {
    const Fit_context context(surface, target, options);
    Surface_core fitted = context.region.faces().empty()   ? surface
                          : options.solver == Solver::adam ? Adam(context, surface).run(report)
                                                           : Gauss_newton(context, surface).run(report);
    if (measuring) {
      Measurement measured = measure(fitted, target, context.alignment, *measuring);
      const bool may_unfold = options.solver == Solver::gauss_newton && !options.fold_weight &&
                              !options.iterations && !report.stopped && fitted.degree() > 0;
      if (may_unfold && unfold(fitted, context, measured))
        measured = measure(fitted, target, context.alignment, *measuring);
      measured.write_to(report);
    }
    surface = std::move(fitted);
  });
  return report;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_FIT_FIT_H
