// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_POINTS_TRIM_TO_CLOUD_H
#define CGAL_BLENDED_CHARTS_INTERNAL_POINTS_TRIM_TO_CLOUD_H

#include <CGAL/Blended_charts/internal/mesh/Adjacency.h>
#include <CGAL/Blended_charts/internal/mesh/clip_mesh.h>
#include <CGAL/Blended_charts/internal/mesh/mesh_parts.h>
#include <CGAL/Blended_charts/internal/points/exposure.h>

#include <algorithm>
#include <array>
#include <vector>

namespace CGAL::Blended_charts::internal {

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
  // A border that passed nearer to a vertex would leave slivers.
  constexpr double end_gap = 0.05;
  clip_mesh(mesh, level, end_gap);
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_POINTS_TRIM_TO_CLOUD_H
