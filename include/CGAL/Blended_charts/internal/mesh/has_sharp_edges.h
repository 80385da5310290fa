// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_MESH_HAS_SHARP_EDGES_H
#define CGAL_BLENDED_CHARTS_INTERNAL_MESH_HAS_SHARP_EDGES_H

#include <CGAL/Blended_charts/internal/mesh/Adjacency.h>
#include <CGAL/Blended_charts/internal/numerics/Box.h>

#include <vector>

namespace CGAL::Blended_charts::internal {

/// Of 65 degrees. A turn by more is sharp, though no crease angle says so.
inline constexpr double sharp_cosine = 0.42;

/// Whether edges that are no creases, but across which `mesh` turns by over 65 degrees, are together longer
/// than its diagonal. Noise and coarse facets seldom make that many.
inline bool has_unmarked_sharp_edges(const Triangles& mesh, const Adjacency& adjacency) {
  const double diagonal = bounding_box(mesh.points).diagonal();
  const std::vector<bool> is_crease = sharp_sides(mesh, adjacency);
  std::vector<Vec3> normals;
  for (std::size_t f = 0; f < mesh.faces.size(); ++f)
    normals.push_back(normalized(mesh.area_vector(f) / squared(diagonal)));
  double length = 0;
  for (Index side = 0; side < adjacency.number_of_sides(); ++side) {
    const Index other = adjacency.opposite(side), from = side_source(mesh.faces, side);
    if (other > side || is_crease[side] || normals[side / 3] == Vec3{} || normals[other / 3] == Vec3{})
      continue;
    if ((from == side_source(mesh.faces, other) ? -1 : 1) * dot(normals[side / 3], normals[other / 3]) <
        sharp_cosine)
      length += norm(mesh.points[side_target(mesh.faces, side)] - mesh.points[from]);
  }
  return length > diagonal;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_MESH_HAS_SHARP_EDGES_H
