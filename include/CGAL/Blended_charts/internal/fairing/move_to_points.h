// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_FAIRING_MOVE_TO_POINTS_H
#define CGAL_BLENDED_CHARTS_INTERNAL_FAIRING_MOVE_TO_POINTS_H

#include <CGAL/Blended_charts/internal/fairing/Mesh_filter.h>
#include <CGAL/Blended_charts/internal/mesh/Triangle_tree.h>

#include <algorithm>
#include <cmath>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Moves each vertex along its normal by the mean height of the nearest few `points` above the mesh. That
/// undoes whatever the mesh was biased by, and leaves it as noisy as the points. `edge` is its typical edge,
/// and `spacing` that of the points.
inline void move_to_points(Triangles& mesh, const Adjacency& adjacency, double edge, Span<const Vec3> points,
                           double spacing) {
  const Mesh_filter filter(mesh, adjacency, edge);
  const Triangle_tree tree(mesh);
  std::vector<double> heights(mesh.points.size(), 0), counts = heights;
  constexpr std::size_t batch = 1 << 18;
  for (std::size_t first = 0; first < points.size(); first += batch) {
    std::vector<Closest_point> feet((std::min)(batch, points.size() - first));
    parallel_for(feet.size(), 1024, [&](std::size_t i) { feet[i] = tree.closest(points[first + i]); });
    for (const Closest_point& foot : feet)
      for (int c = 0; c < 3; ++c) {
        const Index v = mesh.faces[foot.face][c];
        const double weight =
            filter.mass(v) > 0 ? foot.barycentric[c] * squared(spacing) / filter.mass(v) : 0;
        heights[v] += weight * dot(foot.offset, filter.normal(v));
        counts[v] += weight;
      }
  }
  const double reach = (std::max)(0.8 * spacing, 0.5 * edge);
  heights = filter.blurred(std::move(heights), reach);
  counts = filter.blurred(std::move(counts), reach);
  // The counts are about one. Over a hole they fall to zero, and the mesh stays.
  constexpr double least_count = 0.1;
  for (std::size_t v = 0; v < heights.size(); ++v)
    mesh.points[v] += heights[v] / (std::max)(counts[v], least_count) * filter.normal(v);
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_FAIRING_MOVE_TO_POINTS_H
