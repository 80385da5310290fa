// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_CONTOUR_MESH_PARTS_H
#define CGAL_BLENDED_CHARTS_INTERNAL_CONTOUR_MESH_PARTS_H

#include <CGAL/Blended_charts/internal/base/Union_find.h>
#include <CGAL/Blended_charts/internal/contour/Grid.h>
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

/// Removes the faces for which `is_unwanted(face)` holds, and every vertex that then has none.
template <class Predicate>
void remove_faces_if(Triangles& mesh, const Predicate& is_unwanted) {
  Triangles kept;
  std::vector<Index> number(mesh.points.size(), no_index);
  for (Face face : mesh.faces) {
    if (is_unwanted(face))
      continue;
    for (Index& vertex : face) {
      if (number[vertex] == no_index) {
        number[vertex] = Index(kept.points.size());
        kept.points.push_back(mesh.points[vertex]);
      }
      vertex = number[vertex];
    }
    kept.faces.push_back(face);
  }
  for (const auto& [a, b] : mesh.sharp_edges)
    if (number[a] != no_index && number[b] != no_index)
      kept.sharp_edges.push_back(make_edge(number[a], number[b]));
  for (const Index corner : mesh.corners)
    if (number[corner] != no_index)
      kept.corners.push_back(number[corner]);
  mesh = std::move(kept);
}

/// Removes the parts that are mere points beside a cell of `grid`: places where a function only touches zero.
inline void remove_isolated_zeros(Triangles& mesh, const Grid& grid) {
  const double point = 1e-4 * max_norm(grid.cell_extent());
  Union_find parts = connected_vertices(mesh);
  std::vector<double> size(mesh.points.size());
  for (Index v = 0; v < mesh.points.size(); ++v)
    size[parts.root(v)] =
        (std::max)(size[parts.root(v)], max_norm(mesh.points[v] - mesh.points[parts.root(v)]));
  remove_faces_if(mesh, [&](const Face& face) { return size[parts.root(face[0])] < point; });
}

/// Adds `other`, which has no sharp edges, to `mesh`.
inline void append(Triangles& mesh, const Triangles& other) {
  const auto offset = Index(mesh.points.size());
  mesh.points.insert(mesh.points.end(), other.points.begin(), other.points.end());
  for (const Face& face : other.faces)
    mesh.faces.push_back({face[0] + offset, face[1] + offset, face[2] + offset});
  for (const Index corner : other.corners)
    mesh.corners.push_back(corner + offset);
}

inline void reverse_faces(Triangles& mesh) {
  for (Face& face : mesh.faces)
    std::swap(face[1], face[2]);
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_CONTOUR_MESH_PARTS_H
