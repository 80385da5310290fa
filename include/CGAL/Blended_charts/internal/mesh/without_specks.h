// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_MESH_WITHOUT_SPECKS_H
#define CGAL_BLENDED_CHARTS_INTERNAL_MESH_WITHOUT_SPECKS_H

#include <CGAL/Blended_charts/internal/base/Union_find.h>
#include <CGAL/Blended_charts/internal/mesh/Triangles.h>

#include <algorithm>
#include <optional>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// `mesh` without its specks, or nothing if it has none. A speck is a crease below the length `limit` that
/// joins no other, as a sliver makes, or a ridge that is about as steep as the crease angle.
inline std::optional<Triangles> without_specks(const Triangles& mesh, double limit) {
  if (mesh.sharp_edges.empty())
    return std::nullopt;
  Union_find creases(mesh.points.size());
  for (const auto& [a, b] : mesh.sharp_edges)
    creases.unite(a, b);
  std::vector<double> lengths(mesh.points.size(), 0);
  for (const auto& [a, b] : mesh.sharp_edges)
    lengths[creases.root(a)] += norm(mesh.points[a] - mesh.points[b]);

  const auto is_on_speck = [&](Index v) {
    const double length = lengths[creases.root(v)];
    return length > 0 && length < limit;
  };
  const auto is_speck = [&](const Edge& edge) { return is_on_speck(edge[0]); };
  if (std::none_of(mesh.sharp_edges.begin(), mesh.sharp_edges.end(), is_speck))
    return std::nullopt;
  Triangles plain = mesh;
  plain.sharp_edges.erase(std::remove_if(plain.sharp_edges.begin(), plain.sharp_edges.end(), is_speck),
                          plain.sharp_edges.end());
  plain.corners.erase(std::remove_if(plain.corners.begin(), plain.corners.end(), is_on_speck),
                      plain.corners.end());
  return plain;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_MESH_WITHOUT_SPECKS_H
