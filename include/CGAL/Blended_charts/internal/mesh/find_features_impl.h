// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_MESH_FIND_FEATURES_IMPL_H
#define CGAL_BLENDED_CHARTS_INTERNAL_MESH_FIND_FEATURES_IMPL_H

#include <CGAL/Blended_charts/internal/base/entry_point.h>
#include <CGAL/Blended_charts/internal/mesh/find_features.h>

#include <algorithm>
#include <array>
#include <cstddef>
#include <vector>

namespace CGAL::Blended_charts::internal {

CGAL_BLENDED_CHARTS_INLINE void add_corners(Triangles& mesh, const Adjacency& adjacency, double degrees) {
  const std::vector<bool> is_feature = feature_sides(mesh, adjacency);
  struct Lines {
    std::array<Index, 2> ends{};
    std::size_t count = 0;
  };
  std::vector<Lines> lines(mesh.points.size());
  for (Index side = 0; side < adjacency.number_of_sides(); ++side) {
    if (!adjacency.is_first_of_edge(side) || !is_feature[side])
      continue;
    const Edge edge = side_edge(mesh.faces, side);
    for (int end = 0; end < 2; ++end) {
      Lines& at = lines[edge[end]];
      at.ends[at.count++ % 2] = edge[1 - end];
    }
  }
  for (Index v = 0; v < lines.size(); ++v)
    if (lines[v].count == 2 &&
        angle_between(direction(mesh.points[lines[v].ends[0]], mesh.points[v]),
                      direction(mesh.points[v], mesh.points[lines[v].ends[1]])) > degrees * pi / 180)
      mesh.corners.push_back(v);

  tidy_features(mesh);
}

CGAL_BLENDED_CHARTS_INLINE void add_features(Triangles& mesh, double crease_angle_degrees) {
  check_crease_angle(crease_angle_degrees);
  const Adjacency adjacency(mesh, Adjacency::Non_manifold::cut);
  for (Index side = 0; side < adjacency.number_of_sides(); ++side)
    if (adjacency.opposite(side) < side &&
        turn_across(mesh, adjacency, side) > crease_angle_degrees * pi / 180)
      mesh.sharp_edges.push_back(side_edge(mesh.faces, side));
  add_corners(mesh, adjacency, crease_angle_degrees);
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_MESH_FIND_FEATURES_IMPL_H
