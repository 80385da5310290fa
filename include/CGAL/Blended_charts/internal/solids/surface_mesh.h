// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_SOLIDS_SURFACE_MESH_H
#define CGAL_BLENDED_CHARTS_INTERNAL_SOLIDS_SURFACE_MESH_H

#include <CGAL/Blended_charts/internal/mesh/Triangles.h>

#include <CGAL/Surface_mesh.h>

namespace CGAL::Blended_charts::internal {

/// Vertices and faces keep their numbers.
/// \pre `mesh` is an oriented manifold.
template <class Point>
Surface_mesh<Point> to_surface_mesh(const Triangles& mesh) {
  Surface_mesh<Point> made;
  for (const Vec3& p : mesh.points)
    made.add_vertex({p.x, p.y, p.z});
  for (const auto& [a, b, c] : mesh.faces)
    made.add_face(SM_Vertex_index(a), SM_Vertex_index(b), SM_Vertex_index(c));
  return made;
}

template <class Point>
Face corners_of(const Surface_mesh<Point>& mesh, Index face) {
  const SM_Halfedge_index side = mesh.halfedge(SM_Face_index(face));
  return {Index(mesh.source(side)), Index(mesh.target(side)), Index(mesh.target(mesh.next(side)))};
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_SOLIDS_SURFACE_MESH_H
