// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_MESH_COUNT_TIPS_H
#define CGAL_BLENDED_CHARTS_INTERNAL_MESH_COUNT_TIPS_H

#include <CGAL/Blended_charts/internal/base/parallel.h>
#include <CGAL/Blended_charts/internal/mesh/Adjacency.h>

#include <algorithm>
#include <cmath>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// The tips of cones: vertices on no crease and no border that lack over 30 degrees of a full turn, and many
/// times what any neighbour lacks or has to spare. The vertices of a coarse or a noisy mesh are more alike.
inline std::size_t count_tips(const Triangles& mesh, const Adjacency& adjacency) {
  constexpr double least_defect = pi / 6, prominence = 4;
  const std::vector<bool> is_crease = sharp_sides(mesh, adjacency);
  const auto defect_at = [&](Index v) {
    double defect = 2 * pi;
    for (const Index corner : adjacency.corners(v)) {
      if (is_crease[corner] || adjacency.is_border(corner) || adjacency.is_border(previous_side(corner)))
        return 0.0;
      defect -= angle_between(mesh.points[side_target(mesh.faces, corner)] - mesh.points[v],
                              mesh.points[side_source(mesh.faces, previous_side(corner))] - mesh.points[v]);
    }
    return adjacency.corners(v).empty() ? 0 : defect;
  };
  std::vector<double> defects(mesh.points.size());
  parallel_for(defects.size(), 4096, [&](std::size_t v) { defects[v] = defect_at(Index(v)); });

  std::size_t tips = 0;
  for (Index v = 0; v < defects.size(); ++v) {
    const auto is_slight = [&](Index corner) {
      return prominence * std::abs(defects[side_target(mesh.faces, corner)]) < defects[v];
    };
    tips += defects[v] > least_defect &&
            std::all_of(adjacency.corners(v).begin(), adjacency.corners(v).end(), is_slight);
  }
  return tips;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_MESH_COUNT_TIPS_H
