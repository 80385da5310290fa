// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_APPROXIMATION_APPROXIMATE_IMPL_H
#define CGAL_BLENDED_CHARTS_INTERNAL_APPROXIMATION_APPROXIMATE_IMPL_H

#include <CGAL/Blended_charts/internal/approximation/Proxy_search.h>
#include <CGAL/Blended_charts/internal/approximation/adapt_proxy.h>
#include <CGAL/Blended_charts/internal/approximation/approximate.h>
#include <CGAL/Blended_charts/internal/approximation/first_start.h>
#include <CGAL/Blended_charts/internal/base/entry_point.h>
#include <CGAL/Blended_charts/internal/fairing/fair.h>
#include <CGAL/Blended_charts/internal/mesh/count_tips.h>
#include <CGAL/Blended_charts/internal/mesh/has_sharp_edges.h>

#include <algorithm>
#include <cstddef>
#include <optional>
#include <utility>

namespace CGAL::Blended_charts::internal {

/// Improves a start that decimation has made, where trials are wanted. Sets `fitting` to go on from the
/// trial.
inline Start adapted(Start start, const Mending& mending, const Target& target,
                     const Approximation_options& options, Fit_options& fitting) {
  // Vertices on creases cannot move to where they are needed.
  const bool is_mostly_creases =
      2 * start.surface.proxy().sharp_edges.size() > start.surface.proxy().points.size();
  if (!options.adapt_to_fit || options.degree == 0 || is_mostly_creases ||
      target.mesh()->faces.size() <= start.surface.number_of_faces())
    return start;
  Trial trial = adapt_proxy(std::move(start), mending, target, options);
  // The trial has done the fit's first steps, unless the caller wants none or wants Adam to take them.
  if (fitting.solver == Solver::gauss_newton && fitting.iterations != 0)
    if (Start warm = mended(std::move(trial.surface)); warm.faults.size() <= trial.start.faults.size()) {
      trial.start.surface = std::move(warm.surface);
      trial.start.faults = std::move(warm.faults);
      fitting.warm_start = true;
      fitting.iterations = scaled_iterations(fitting, iterations_after_trial);
    }
  return std::move(trial.start);
}

/// The best surface on the proxy or the number of faces that is given. Here and below, `target` is the shape
/// to fit, and `input` what it was made from.
inline Approximation<Surface_core> approximate_as_given(const Target& target, const Target& input,
                                                        const Approximation_options& options) {
  Fit_options fitting = options.fit;
  std::optional<Start> start;
  if (options.initial_proxy)
    start = mended(options.surface_on(*options.initial_proxy));
  else if (!options.adapt_to_fit || input.mesh()->faces.size() <= *options.faces)
    start = plain_start(*input.mesh(), *options.faces, options);
  if (!start) {
    start = start_with_exactly(*target.mesh(), *options.faces, options);
    const std::size_t faces = start->surface.number_of_faces();
    start = adapted(std::move(*start), {faces, faces}, target, options, fitting);
  }
  Stopwatch watch;
  fitting.may_cross = start->may_cross;
  fitting.is_start_sound = start->faults.empty();
  Approximation_report report{fit(start->surface, target, fitting, std::nullopt)};
  describe(start->surface,
           measure(start->surface, input, Alignment(start->surface, input, fitting.is_unsigned)), report);
  report.fit_seconds = watch.lap();
  report.dropped_crease_edges = start->rounded_edges;
  return {std::move(start->surface), std::move(report)};
}

/// A surface on as many faces as it takes to be sound.
inline Approximation<Surface_core> approximate_soundly(const Target& target,
                                                       const Approximation_options& options) {
  // Trials and many steps gain a few percent, which is not worth their time on a proxy that has had to grow.
  constexpr std::size_t most_adapted_faces = default_number_of_faces + default_number_of_faces / 5;
  Proxy_search search(target, target, options);
  Fit_options fitting = options.fit;
  std::optional<Start> start;
  if (target.mesh()->faces.size() <= default_number_of_faces)
    start = plain_start(*target.mesh(), default_number_of_faces, options);
  if (!start) {
    const Triangles proxy = search.first_proxy(default_number_of_faces, most_adapted_faces);
    const Mending mending = search.mending(proxy.faces.size());
    start = sound_start(proxy, mending, options);
    if (start->surface.number_of_faces() <= most_adapted_faces)
      start = adapted(std::move(*start), mending, target, options, fitting);
  }
  if (start->surface.number_of_faces() > most_adapted_faces && !fitting.warm_start)
    fitting = search_fit_options(options, *start, infinity);
  fitting.is_start_sound = true;
  return std::move(search).run(std::move(*start), fitting);
}

/// A small surface within the tolerance of `input`.
inline Approximation<Surface_core> approximate_within(const Target& target, const Target& input,
                                                      const Approximation_options& options) {
  // Fewer faces than this rarely keep a shape recognisable.
  constexpr std::size_t least_faces = 48;
  Proxy_search search(target, input, options);
  Start start = options.initial_proxy
                    ? mended(options.surface_on(without_unused_vertices(*options.initial_proxy)))
                    : [&] {
                        const Triangles proxy = search.first_proxy(least_faces, 0);
                        return sound_start(proxy, search.mending(0), options);
                      }();
  const Fit_options fitting = search_fit_options(options, start, search.aim());
  return std::move(search).run(std::move(start), fitting);
}

/// A surface for `fairing` of `input`. Its report has the distances from `input`.
inline Approximation<Surface_core> approximate_shape(const Fairing& fairing, const Target& input,
                                                     const Approximation_options& options) {
  // A surface can follow the noise of a mesh, but cannot pass through all the points of a noisy cloud.
  constexpr double noise_reach = 3;
  const Target& target = fairing.shape ? *fairing.shape : input;
  const bool is_out_of_reach =
      !input.source().points.empty() && options.tolerance < noise_reach * fairing.noise;
  if (options.tolerance && !is_out_of_reach)
    return approximate_within(target, input, options);
  if (!options.tolerance && (options.faces || options.initial_proxy))
    return approximate_as_given(target, input, options);

  Approximation_options reachable = options;
  if (options.tolerance)
    reachable.tolerance = (std::max)(*options.tolerance, fairing.noise);
  Approximation<Surface_core> made = options.tolerance ? approximate_within(target, target, reachable)
                                                       : approximate_soundly(target, options);
  if (fairing.shape)
    describe_distances(measure(made.surface, input, search_measure_options(options, true)), made.report);
  note_tolerance(options.tolerance, made.report);
  return made;
}

CGAL_BLENDED_CHARTS_INLINE Approximation<Surface_core> approximate(const Target& input,
                                                                   const Approximation_options& options) {
  Stopwatch watch;
  const Fairing fairing = fair(input, options.smoothing, options.tolerance, options.finds_corners);
  const Target& target = fairing.shape ? *fairing.shape : input;
  Approximation<Surface_core> made = approximate_shape(fairing, input, options);
  made.report.proxy_seconds = watch.lap() - made.report.fit_seconds;
  made.report.tolerance = options.tolerance;
  made.report.noise = fairing.noise;
  made.report.smoothing = fairing.smoothing;
  std::optional<Adjacency> own;
  const Adjacency& adjacency = adjacency_of(target, own);
  made.report.has_rounded_edges = has_unmarked_sharp_edges(*target.mesh(), adjacency);
  made.report.rounded_tips = count_tips(*target.mesh(), adjacency);
  made.report.border_corners = fairing.corners;
  return made;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_APPROXIMATION_APPROXIMATE_IMPL_H
