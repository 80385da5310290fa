// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_MESH_MESH_PARTS_H
#define CGAL_BLENDED_CHARTS_INTERNAL_MESH_MESH_PARTS_H

#include <CGAL/Blended_charts/internal/base/Union_find.h>
#include <CGAL/Blended_charts/internal/mesh/Triangles.h>

#include <algorithm>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// The vertices of `mesh`, joined along its edges.
inline Union_find connected_vertices(const Triangles& mesh) {
  Union_find parts(mesh.points.size());
  for (const Face& face : mesh.faces) {
    parts.unite(face[0], face[1]);
    parts.unite(face[0], face[2]);
  }
  return parts;
}

/// Removes the faces for whose numbers `is_unwanted(f)` holds, and every vertex that then has none.
template <class Predicate>
void remove_numbered_faces_if(Triangles& mesh, const Predicate& is_unwanted) {
  Triangles kept;
  std::vector<Index> number(mesh.points.size(), no_index);
  for (std::size_t f = 0; f < mesh.faces.size(); ++f) {
    if (is_unwanted(f))
      continue;
    Face face = mesh.faces[f];
    for (Index& vertex : face) {
      if (number[vertex] == no_index) {
        number[vertex] = Index(kept.points.size());
        kept.points.push_back(mesh.points[vertex]);
      }
      vertex = number[vertex];
    }
    kept.add(face, mesh.origin(f));
  }
  for (const auto& [a, b] : mesh.sharp_edges)
    if (number[a] != no_index && number[b] != no_index)
      kept.sharp_edges.push_back(make_edge(number[a], number[b]));
  for (const Index corner : mesh.corners)
    if (number[corner] != no_index)
      kept.corners.push_back(number[corner]);
  mesh = std::move(kept);
}

/// The same by `is_unwanted(face)`.
template <class Predicate>
void remove_faces_if(Triangles& mesh, const Predicate& is_unwanted) {
  remove_numbered_faces_if(mesh, [&](std::size_t f) { return is_unwanted(mesh.faces[f]); });
}

/// Adds `other` to `mesh`.
inline void append(Triangles& mesh, const Triangles& other) {
  const auto offset = Index(mesh.points.size());
  mesh.points.insert(mesh.points.end(), other.points.begin(), other.points.end());
  for (std::size_t f = 0; f < other.faces.size(); ++f) {
    const auto [a, b, c] = other.faces[f];
    mesh.add({a + offset, b + offset, c + offset}, other.origin(f));
  }
  for (const auto& [a, b] : other.sharp_edges)
    mesh.sharp_edges.push_back({a + offset, b + offset});
  for (const Index corner : other.corners)
    mesh.corners.push_back(corner + offset);
}

inline void reverse_faces(Triangles& mesh) {
  for (Face& face : mesh.faces)
    std::swap(face[1], face[2]);
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_MESH_MESH_PARTS_H
