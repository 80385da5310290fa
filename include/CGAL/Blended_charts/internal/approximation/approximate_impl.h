// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_APPROXIMATION_APPROXIMATE_IMPL_H
#define CGAL_BLENDED_CHARTS_INTERNAL_APPROXIMATION_APPROXIMATE_IMPL_H

#include <CGAL/Blended_charts/internal/approximation/Refinement.h>
#include <CGAL/Blended_charts/internal/approximation/approximate.h>
#include <CGAL/Blended_charts/internal/approximation/approximate_regions.h>
#include <CGAL/Blended_charts/internal/base/entry_point.h>
#include <CGAL/Blended_charts/internal/fairing/fair.h>
#include <CGAL/Blended_charts/internal/mesh/count_tips.h>
#include <CGAL/Blended_charts/internal/mesh/has_sharp_edges.h>
#include <CGAL/Blended_charts/internal/proxy/without_rims.h>
#include <CGAL/Blended_charts/internal/query/closest_on_surface.h>
#include <CGAL/Blended_charts/internal/query/measure_parts.h>
#include <CGAL/Blended_charts/internal/regions/find_regions.h>

#include <algorithm>
#include <cstddef>
#include <optional>
#include <utility>

namespace CGAL::Blended_charts::internal {

/// A surface for `fairing` of `input`. Its report has the distances from `input`.
inline Approximation<Surface_core> approximate_shape(const Fairing& fairing, const Target& input,
                                                     const Approximation_options& options) {
  // A surface can follow the noise of a mesh, but cannot pass through all the points of a noisy cloud.
  constexpr double noise_reach = 3;
  const Target& target = fairing.shape ? *fairing.shape : input;
  const bool is_out_of_reach =
      !input.source().points.empty() && options.tolerance < noise_reach * fairing.noise;
  if (options.tolerance ? !is_out_of_reach : options.faces || options.initial_proxy)
    return Refinement(target, input, options).run();
  Approximation_options reachable = options;
  if (options.tolerance)
    reachable.tolerance = (std::max)(*options.tolerance, fairing.noise);
  Approximation<Surface_core> made = Refinement(target, target, reachable).run();
  made.report.distance_bound.reset();
  if (fairing.shape)
    describe_distances(measure(made.surface, input), made.report);
  note_tolerance(options.tolerance, made.report);
  return made;
}

/// Counts in the largest distance the features that are known to be missing from the mesh of `input`.
inline void count_missed_features(Approximation<Surface_core>& made, const Target& input) {
  Approximation_report& report = made.report;
  for (const Vec3& point : input.source().missed_points)
    report.max_distance = (std::max)(report.max_distance, closest_on_surface(made.surface, point).distance);
  if (!input.source().missed_points.empty())
    note_tolerance(report.tolerance, report);
}

inline Approximation<Surface_core> approximate_target(const Target& input,
                                                      const Approximation_options& options) {
  Stopwatch watch;
  const Fairing fairing = fair(input, options.smoothing, options.tolerance, options.finds_corners);
  const Target& faired = fairing.shape ? *fairing.shape : input;
  const std::unique_ptr<const Region_target> regions =
      options.finds_primitives ? find_regions(input, faired, fairing.noise) : nullptr;
  const Target& target = regions ? *regions : faired;
  Approximation<Surface_core> made =
      regions ? approximate_regions(*regions, input, options) : approximate_shape(fairing, input, options);
  made.report.proxy_seconds = watch.lap() - made.report.fit_seconds;
  made.report.tolerance = options.tolerance;
  count_missed_features(made, input);
  made.surface.set_coordinate_system(input.source().coordinate_system);
  const bool is_faired = !regions || regions->is_of_scan();
  made.report.noise = is_faired ? fairing.noise : 0;
  made.report.smoothing = is_faired ? fairing.smoothing : 0;
  std::optional<Adjacency> own;
  const Adjacency& adjacency = adjacency_of(target, own);
  made.report.has_rounded_edges = has_unmarked_sharp_edges(*target.mesh(), adjacency);
  made.report.rounded_tips = count_tips(*target.mesh(), adjacency);
  made.report.border_corners = fairing.corners;
  describe_parts(made.surface, made.report);
  return made;
}

CGAL_BLENDED_CHARTS_INLINE Approximation<Surface_core> approximate(const Target& input,
                                                                   const Approximation_options& options) {
  std::optional<Triangles> plain;
  if (options.faces && !options.initial_proxy)
    plain = without_rims(*input.mesh(), *options.faces);
  if (!plain)
    return approximate_target(input, options);
  Approximation<Surface_core> made =
      approximate_target(Mesh_target(std::move(*plain), input.source()), options);
  made.report.unjoined_regions += caps_of(*input.mesh()).size();
  return made;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_APPROXIMATION_APPROXIMATE_IMPL_H
