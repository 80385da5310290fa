// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_MESH_FACES_ABOUT_H
#define CGAL_BLENDED_CHARTS_INTERNAL_MESH_FACES_ABOUT_H

#include <CGAL/Blended_charts/internal/base/Span.h>
#include <CGAL/Blended_charts/internal/mesh/Triangles.h>

#include <numeric>
#include <vector>

namespace CGAL::Blended_charts::internal {

inline std::vector<Index> all_faces(const Triangles& mesh) {
  std::vector<Index> faces(mesh.faces.size());
  std::iota(faces.begin(), faces.end(), Index(0));
  return faces;
}

/// The faces about the vertices that are marked, in rising order.
inline std::vector<Index> faces_about(const Triangles& mesh, const std::vector<bool>& vertices) {
  std::vector<Index> faces;
  for (Index f = 0; f < mesh.faces.size(); ++f)
    if (vertices[mesh.faces[f][0]] || vertices[mesh.faces[f][1]] || vertices[mesh.faces[f][2]])
      faces.push_back(f);
  return faces;
}

/// The vertices of the faces that are marked.
inline std::vector<bool> vertices_about(const Triangles& mesh, const std::vector<bool>& faces) {
  std::vector<bool> vertices(mesh.points.size(), false);
  for (std::size_t f = 0; f < faces.size(); ++f)
    for (const Index v : mesh.faces[f])
      vertices[v] = vertices[v] || faces[f];
  return vertices;
}

/// Marks also the neighbours of the vertices that are marked.
inline void add_neighbours(const Triangles& mesh, std::vector<bool>& vertices) {
  for (const Index f : faces_about(mesh, vertices))
    for (const Index v : mesh.faces[f])
      vertices[v] = true;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_MESH_FACES_ABOUT_H
