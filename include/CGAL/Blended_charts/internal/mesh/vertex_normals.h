// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_MESH_VERTEX_NORMALS_H
#define CGAL_BLENDED_CHARTS_INTERNAL_MESH_VERTEX_NORMALS_H

#include <CGAL/Blended_charts/internal/mesh/Triangles.h>

#include <vector>

namespace CGAL::Blended_charts::internal {

/// The unit normal at each vertex, as the mean by area of those of its faces.
inline std::vector<Vec3> vertex_normals(const Triangles& mesh) {
  std::vector<Vec3> normals(mesh.points.size());
  for (std::size_t f = 0; f < mesh.faces.size(); ++f)
    for (const Index v : mesh.faces[f])
      normals[v] += mesh.area_vector(f);
  for (Vec3& normal : normals)
    normal = normalized(normal);
  return normals;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_MESH_VERTEX_NORMALS_H
