// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_MESH_SAME_VERTICES_H
#define CGAL_BLENDED_CHARTS_INTERNAL_MESH_SAME_VERTICES_H

#include <CGAL/Blended_charts/internal/mesh/Triangles.h>

#include <algorithm>
#include <numeric>
#include <tuple>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// For each vertex of `mesh`, a vertex of `other` at the same point, or `no_index`.
inline std::vector<Index> same_vertices(const Triangles& mesh, const Triangles& other) {
  const auto is_before = [](const Vec3& a, const Vec3& b) {
    return std::tie(a.x, a.y, a.z) < std::tie(b.x, b.y, b.z);
  };
  std::vector<Index> order(other.points.size()), same;
  std::iota(order.begin(), order.end(), Index(0));
  std::stable_sort(order.begin(), order.end(),
                   [&](Index a, Index b) { return is_before(other.points[a], other.points[b]); });
  for (const Vec3& point : mesh.points) {
    const auto found = std::partition_point(order.begin(), order.end(),
                                            [&](Index v) { return is_before(other.points[v], point); });
    same.push_back(found != order.end() && other.points[*found] == point ? *found : no_index);
  }
  return same;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_MESH_SAME_VERTICES_H
