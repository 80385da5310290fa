// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_POINTS_TRIM_TO_CLOUD_H
#define CGAL_BLENDED_CHARTS_INTERNAL_POINTS_TRIM_TO_CLOUD_H

#include <CGAL/Blended_charts/internal/contour/Node_numbering.h>
#include <CGAL/Blended_charts/internal/contour/mesh_parts.h>
#include <CGAL/Blended_charts/internal/mesh/Adjacency.h>
#include <CGAL/Blended_charts/internal/points/exposure.h>

#include <algorithm>
#include <array>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Cuts away the vertices with a positive `level`, along the line where it is zero.
inline void clip_mesh(Triangles& mesh, const std::vector<double>& level) {
  Node_numbering cut_edges;
  const auto first_cut = Index(mesh.points.size());
  const auto cut = [&](Index kept, Index lost) {
    constexpr double end_gap = 0.05;
    const Index vertex = first_cut + cut_edges.insert(Node(kept) << 32U | lost);
    if (vertex == mesh.points.size()) {
      const double t = std::clamp(level[kept] / (level[kept] - level[lost]), end_gap, 1 - end_gap);
      mesh.points.push_back(mesh.points[kept] + t * (mesh.points[lost] - mesh.points[kept]));
    }
    return vertex;
  };

  for (const Face& face : std::exchange(mesh.faces, {})) {
    std::array<Index, 4> polygon{};
    std::size_t size = 0;
    for (int c = 0; c < 3; ++c) {
      const Index a = face[c], b = face[next_corner(c)];
      if (level[a] <= 0)
        polygon[size++] = a;
      if ((level[a] <= 0) != (level[b] <= 0))
        polygon[size++] = level[a] <= 0 ? cut(a, b) : cut(b, a);
    }
    for (std::size_t i = 2; i < size; ++i)
      mesh.faces.push_back({polygon[0], polygon[i - 1], polygon[i]});
  }
}

/// Takes each border of `mesh` back to where the points end, as the `count` nearest show it. Gaps that touch
/// no border stay closed.
inline void trim_to_cloud(Triangles& mesh, Span<const Vec3> points, const Point_index& index,
                          std::size_t count) {
  const Adjacency adjacency(mesh);
  const auto exposure_of = [&](Index vertex) {
    Vec3 normal;
    for (const Index corner : adjacency.corners(vertex))
      normal += mesh.area_vector(corner / 3);
    return exposure(mesh.points[vertex], normalized(normal), points,
                    index.nearest(mesh.points[vertex], count));
  };

  constexpr double unseen = -1;
  std::vector<double> level(mesh.points.size(), unseen);
  std::vector<Index> exposed;
  for (Index side = 0; side < adjacency.number_of_sides(); ++side)
    if (adjacency.is_border(side)) {
      exposed.push_back(side_source(mesh.faces, side));
      level[exposed.back()] = offset_at_border;
    }
  while (!exposed.empty()) {
    const Index vertex = exposed.back();
    exposed.pop_back();
    for (const Index corner : adjacency.corners(vertex))
      if (const Index next = side_target(mesh.faces, corner); level[next] == unseen) {
        level[next] = exposure_of(next);
        if (level[next] > 0)
          exposed.push_back(next);
      }
  }
  clip_mesh(mesh, level);
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_POINTS_TRIM_TO_CLOUD_H
