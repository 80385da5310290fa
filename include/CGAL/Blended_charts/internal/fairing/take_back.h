// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_FAIRING_TAKE_BACK_H
#define CGAL_BLENDED_CHARTS_INTERNAL_FAIRING_TAKE_BACK_H

#include <CGAL/Blended_charts/internal/mesh/Triangle_tree.h>
#include <CGAL/Blended_charts/internal/mesh/faces_about.h>
#include <CGAL/Blended_charts/internal/mesh/vertex_normals.h>

#include <algorithm>
#include <cmath>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

// Where fairing has gone too far, these take the vertices of a mesh back toward where they were `before`.

/// Brings the vertices of `mesh` back to within `limit` of where they were, along the normal.
inline void limit_moves(Triangles& mesh, const std::vector<Vec3>& before, double limit) {
  const std::vector<Vec3> normals = vertex_normals(mesh);
  for (std::size_t v = 0; v < before.size(); ++v) {
    const double height = dot(mesh.points[v] - before[v], normals[v]);
    mesh.points[v] += (std::clamp(height, -limit, limit) - height) * normals[v];
  }
}

/// Vertices that slide along the mesh cut off its tips and fill its hollows, which no move along a normal
/// shows. Where the mesh is well beyond `limit` from the `input`, either way, they slide back over it, and
/// then leave it as far as they must.
inline void limit_slides(Triangles& mesh, const std::vector<Vec3>& before, const Triangle_tree& input,
                         double limit) {
  constexpr int most_rounds = 3;
  const double squared_reach = squared(1.4 * limit);
  for (int round = 0; round < most_rounds; ++round) {
    const auto has_slid = [&](const Vec3& now, const Vec3& was) {
      return squared_norm(now - was) > squared_reach;
    };
    if (std::equal(mesh.points.begin(), mesh.points.end(), before.begin(), std::not_fn(has_slid)))
      return;
    const Triangles slid = mesh;
    const Triangle_tree tree(slid);
    std::vector<unsigned char> is_far(before.size(), 0);
    parallel_for(before.size(), 1024, [&](std::size_t v) {
      if (has_slid(slid.points[v], before[v]) &&
          (tree.closest(before[v]).squared_distance > squared_reach ||
           input.closest(slid.points[v]).squared_distance > squared_reach))
        is_far[v] = 1;
    });
    if (std::count(is_far.begin(), is_far.end(), 1) == 0)
      return;
    std::vector<bool> is_marked(is_far.begin(), is_far.end());
    add_neighbours(mesh, is_marked);
    for (std::size_t v = 0; v < before.size(); ++v)
      if (is_marked[v]) {
        const Vec3 offset = tree.closest(before[v]).offset;
        mesh.points[v] = before[v] - (std::min)(norm(offset), limit) * normalized(offset);
      }
  }
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_FAIRING_TAKE_BACK_H
