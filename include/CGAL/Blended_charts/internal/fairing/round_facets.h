// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_FAIRING_ROUND_FACETS_H
#define CGAL_BLENDED_CHARTS_INTERNAL_FAIRING_ROUND_FACETS_H

#include <CGAL/Blended_charts/internal/fairing/Mesh_filter.h>
#include <CGAL/Blended_charts/internal/target/Corner_normals.h>

#include <vector>

namespace CGAL::Blended_charts::internal {

/// A mesh with each face cut into four, and the heights that would bend them as the normals at the old
/// vertices suggest.
struct Quartered_mesh {
  /// \pre `coarse` has no creases.
  Quartered_mesh(const Triangles& coarse, const Adjacency& adjacency)
      : mesh{coarse.points, {}, {}, coarse.corners}, bulges(coarse.points.size(), 0) {
    const Corner_normals normals(coarse, adjacency);
    const auto normal_at = [&](Index corner) {
      Closest_point at{corner / 3, {}, {}, 0};
      at.barycentric[corner % 3] = 1;
      return normals.normal(at);
    };
    std::vector<Index> middles(adjacency.number_of_sides());
    for (Index side = 0; side < middles.size(); ++side) {
      if (!adjacency.is_first_of_edge(side)) {
        middles[side] = middles[adjacency.opposite(side)];
        continue;
      }
      const Vec3 &from = coarse.points[side_source(coarse.faces, side)],
                 &to = coarse.points[side_target(coarse.faces, side)];
      middles[side] = Index(mesh.points.size());
      mesh.points.push_back(0.5 * (from + to));
      bulges.push_back(dot(normal_at(next_side(side)) - normal_at(side), to - from) / 8);
    }
    for (Index f = 0; f < coarse.faces.size(); ++f) {
      const Index* middle = &middles[side_of(f, 0)];
      for (int c = 0; c < 3; ++c)
        mesh.faces.push_back({coarse.faces[f][c], middle[c], middle[previous_corner(c)]});
      mesh.faces.push_back({middle[0], middle[1], middle[2]});
    }
  }

  Triangles mesh;
  std::vector<double> bulges;
};

/// Raises the vertices by `bulges`, less their local mean: so the mesh keeps to the middle of its old facets,
/// and neither swells nor shrinks. `edge` is its typical edge.
inline void round_facets(Triangles& mesh, const Adjacency& adjacency, double edge,
                         const std::vector<double>& bulges) {
  constexpr double reach_in_edges = 4;
  const Mesh_filter filter(mesh, adjacency, edge);
  const std::vector<double> swelling = filter.blurred(bulges, reach_in_edges * edge);
  for (std::size_t v = 0; v < bulges.size(); ++v)
    mesh.points[v] += (bulges[v] - swelling[v]) * filter.normal(v);
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_FAIRING_ROUND_FACETS_H
