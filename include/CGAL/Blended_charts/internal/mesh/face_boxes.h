// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_MESH_FACE_BOXES_H
#define CGAL_BLENDED_CHARTS_INTERNAL_MESH_FACE_BOXES_H

#include <CGAL/Blended_charts/internal/mesh/Triangles.h>
#include <CGAL/Blended_charts/internal/numerics/Box_tree.h>

namespace CGAL::Blended_charts::internal {

inline Box face_box(const Triangles& mesh, std::size_t face) {
  Box box;
  for (int c = 0; c < 3; ++c)
    box.add(mesh.point(face, c));
  return box;
}

/// A tree over the boxes of the faces.
inline Box_tree face_boxes(const Triangles& mesh) {
  return {mesh.faces.size(), bounding_box(mesh.points), [&](Index f) { return face_box(mesh, f); },
          Float_lanes::size};
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_MESH_FACE_BOXES_H
