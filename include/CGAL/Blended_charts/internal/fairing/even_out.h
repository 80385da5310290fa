// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_FAIRING_EVEN_OUT_H
#define CGAL_BLENDED_CHARTS_INTERNAL_FAIRING_EVEN_OUT_H

#include <CGAL/Blended_charts/internal/base/parallel.h>
#include <CGAL/Blended_charts/internal/mesh/Adjacency.h>
#include <CGAL/Blended_charts/internal/numerics/Box.h>

#include <algorithm>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Slides the vertices at short edges along the surface, toward the middle of their neighbours. A contoured
/// mesh has many such edges, and `Mesh_filter` would leave their pattern in its result. They go the
/// share `strength` of the way.
inline void even_out(Triangles& mesh, const Adjacency& adjacency, double strength) {
  constexpr int rounds = 4;
  // An edge is short below this share of the mean at its vertex. A whole step would swing to and fro.
  constexpr double short_share = 0.7, step = 0.7;
  const std::vector<bool> is_sharp = sharp_sides(mesh, adjacency);
  for (int round = 0; round < rounds; ++round) {
    std::vector<Vec3> moved = mesh.points;
    parallel_for(moved.size(), 4096, [&](std::size_t v) {
      Vec3 normal, middle;
      double shortest = infinity, lengths = 0, count = 0;
      for (const Index corner : adjacency.corners(Index(v))) {
        if (is_sharp[corner] || adjacency.is_border(corner) || adjacency.is_border(previous_side(corner)))
          return;
        const Vec3 spoke = mesh.points[side_target(mesh.faces, corner)] - mesh.points[v];
        normal += mesh.area_vector(corner / 3);
        middle += spoke;
        shortest = (std::min)(shortest, norm(spoke));
        lengths += norm(spoke);
        ++count;
      }
      normal = normalized(normal);
      if (shortest * count < short_share * lengths)
        moved[v] += strength * step / count * (middle - dot(middle, normal) * normal);
    });
    mesh.points = std::move(moved);
  }
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_FAIRING_EVEN_OUT_H
