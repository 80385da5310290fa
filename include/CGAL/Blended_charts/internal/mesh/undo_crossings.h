// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_MESH_UNDO_CROSSINGS_H
#define CGAL_BLENDED_CHARTS_INTERNAL_MESH_UNDO_CROSSINGS_H

#include <CGAL/Blended_charts/internal/mesh/faces_about.h>
#include <CGAL/Blended_charts/internal/mesh/find_crossings.h>

#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Puts the vertices of `mesh` back where they were `before`, about each place where it passes through
/// itself.
inline void undo_crossings(Triangles& mesh, const std::vector<Vec3>& before) {
  constexpr int most_rounds = 5;
  bool has_changed = true;
  for (int round = 1; round <= most_rounds && std::exchange(has_changed, false); ++round) {
    std::vector<bool> is_undone = vertices_about(mesh, crossing_faces(mesh));
    for (int ring = 0; ring < round; ++ring)
      add_neighbours(mesh, is_undone);
    for (std::size_t v = 0; v < before.size(); ++v)
      if (is_undone[v] && std::exchange(mesh.points[v], before[v]) != before[v])
        has_changed = true;
  }
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_MESH_UNDO_CROSSINGS_H
