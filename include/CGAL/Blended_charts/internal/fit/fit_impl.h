// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_FIT_FIT_IMPL_H
#define CGAL_BLENDED_CHARTS_INTERNAL_FIT_FIT_IMPL_H

#include <CGAL/Blended_charts/internal/base/entry_point.h>
#include <CGAL/Blended_charts/internal/certificate/certify.h>
#include <CGAL/Blended_charts/internal/check/measure.h>
#include <CGAL/Blended_charts/internal/check/report.h>
#include <CGAL/Blended_charts/internal/fit/Adam.h>
#include <CGAL/Blended_charts/internal/fit/Gauss_newton.h>
#include <CGAL/Blended_charts/internal/fit/fit.h>
#include <CGAL/Blended_charts/internal/fit/unfold.h>
#include <CGAL/Blended_charts/internal/mesh/find_crossings.h>

#include <optional>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// The faces of `proxy` that pass through others, and those about them, over which a fit may move the
/// crossing.
inline std::vector<bool> faces_near_crossings(const Triangles& proxy) {
  std::vector<bool> faces = crossing_faces(proxy);
  for (const Index f : faces_about(proxy, vertices_about(proxy, faces)))
    faces[f] = true;
  return faces;
}

/// Gauss-Newton under a `Step_guard`. A start with faults is first mended, unless it is a warm one or that
/// does not help.
inline Surface_core guarded_fit(const Fit_context& context, const Surface_core& surface, Fit_report& report) {
  std::vector<Index> faces;
  for (const Fit_region::Face_info& info : context.region.faces())
    faces.push_back(info.face);
  Fault_finder finder(surface, context.options.may_cross);
  const auto care = context.options.is_trial && !context.options.is_of_part ? Fault_finder::Care::quick
                                                                            : Fault_finder::Care::thorough;
  std::vector<Fault> faults = finder.find(surface, faces, care);
  Surface_core start = surface;
  if (!faults.empty() && !context.options.warm_start && context.options.may_cross.empty() &&
      context.options.movable.empty()) {
    // No patches would part sheets that cross in the flat proxy.
    finder = Fault_finder(surface, faces_near_crossings(surface.proxy()));
    faults = finder.find(surface, faces, care);
    std::vector<bool> have_changed(surface.proxy().points.size(), false);
    unfold(start, finder, faces, care, have_changed);
    if (std::vector<Fault> left = finder.find(start, faces, care); left.size() < faults.size())
      faults = std::move(left);
    else
      start = surface;
  }
  Step_guard guard(start, finder, std::move(faces), faults);
  Surface_core fitted = Gauss_newton(context, start, guard).run(report);
  guard.conclude(start, fitted, context.options.is_trial ? care : Fault_finder::Care::proof);
  report.sound = guard.is_sound();
  report.soundness_proven = report.sound && !context.options.is_trial && is_provable(fitted) &&
                            !finder.allows_crossings() &&
                            context.region.faces().size() == fitted.number_of_faces();
  return fitted;
}

CGAL_BLENDED_CHARTS_INLINE Fit_report fit(Surface_core& surface, const Target& target,
                                          const Fit_options& options,
                                          const std::optional<Measure_options>& measuring) {
  check(options);
  if (options.border_target && surface.atlas().adjacency().is_closed())
    throw Invalid_parameter("a border target is given, but the proxy is closed and has no border");
  Fit_report report;
  with_threads(options.threads, [&] {
    const Fit_context context(surface, target, options);
    Surface_core fitted = context.region.faces().empty() || options.iterations == 0 ? surface
                          : options.solver == Solver::adam ? Adam(context, surface).run(report)
                                                           : guarded_fit(context, surface, report);
    if (measuring)
      describe(fitted, measure(fitted, target, context.alignment, *measuring), report,
               report.soundness_proven ? Suspects(std::in_place) : std::nullopt);
    surface = std::move(fitted);
  });
  return report;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_FIT_FIT_IMPL_H
