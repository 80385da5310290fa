// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_PROXY_MEASURE_EDGES_H
#define CGAL_BLENDED_CHARTS_INTERNAL_PROXY_MEASURE_EDGES_H

#include <CGAL/Blended_charts/internal/fit/measure.h>

#include <algorithm>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Adds to `errors` the distances to `surface` from points along the edges of the target's mesh. Where the
/// surface bridges a narrow groove, the largest distance lies on an edge, and random samples pass it by. A
/// mesh so fine that its edges would get no points is left to its vertices.
inline void measure_edges(const Surface_core& surface, const Target& target, int segments, double bound,
                          Measurement& errors) {
  constexpr std::size_t most_points = 450'000, most_per_edge = 7;
  const Triangles& mesh = *target.mesh();
  const std::size_t per_edge = std::min(2 * most_points / (3 * mesh.faces.size()), most_per_edge);
  if (per_edge == 0)
    return;
  const Adjacency adjacency(mesh, Adjacency::Non_manifold::cut);
  std::vector<Probe> probes;
  for (Index side = 0; side < adjacency.number_of_sides(); ++side)
    for (std::size_t k = 1; k <= per_edge && adjacency.is_first_of_edge(side); ++k)
      probes.push_back(
          {mesh.point(side / 3, point_on_side(static_cast<int>(side % 3),
                                              static_cast<double>(k) / static_cast<double>(per_edge + 1))),
           {}});
  // The edges of a function's mesh are chords, which do not lie on its zeros.
  const std::vector<Answer> answers = answer_all(target, probes, {typical_length(surface.proxy())});
  std::vector<Vec3> points(probes.size());
  for (std::size_t i = 0; i < points.size(); ++i)
    points[i] = probes[i].point - answers[i].offset;
  measure_from_target(Tessellated_surface(surface, segments), points, bound, errors);
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_PROXY_MEASURE_EDGES_H
