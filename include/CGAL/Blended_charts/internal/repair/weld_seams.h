// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_REPAIR_WELD_SEAMS_H
#define CGAL_BLENDED_CHARTS_INTERNAL_REPAIR_WELD_SEAMS_H

#include <CGAL/Blended_charts/internal/base/Union_find.h>
#include <CGAL/Blended_charts/internal/mesh/Point_numbering.h>
#include <CGAL/Blended_charts/internal/numerics/Box.h>
#include <CGAL/Blended_charts/internal/repair/Untidy_mesh.h>

#include <algorithm>
#include <cmath>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// The widest gap that counts as rounding, over the diagonal: two sides of a seam that were each printed with
/// six digits. A larger value would close real slits.
inline constexpr double seam_gap = 1e-5;
/// The same over the shortest edge at either vertex, so that fine detail in a large scene is not merged.
inline constexpr double seam_gap_per_edge = 0.05;

/// The vertices that may lie on a seam: those on a border, and those of faces whose every corner has a twin
/// at the same place, as when a part is there twice. Closed parts that only touch stay apart.
inline std::vector<bool> seam_candidates(Untidy_mesh& mesh, const std::vector<Index>& place) {
  std::vector<Index> vertices_at(place.size(), 0);
  for (Index v = 0; v < place.size(); ++v)
    vertices_at[place[v]] += mesh.adjacency().corners(v).empty() ? 0 : 1;
  std::vector<bool> is_candidate(place.size(), false);
  for (std::size_t f = 0; f < mesh.faces().size(); ++f) {
    const Face& face = mesh.faces()[f];
    const bool has_twins =
        std::all_of(face.begin(), face.end(), [&](Index v) { return vertices_at[place[v]] > 1; });
    for (int c = 0; c < 3; ++c)
      if (has_twins || mesh.adjacency().is_border(side_of(f, c)))
        is_candidate[face[c]] = is_candidate[face[next_corner(c)]] = true;
  }
  return is_candidate;
}

/// Unites those of `vertices` that differ only by rounding.
inline void unite_near_vertices(const Triangles& mesh, const std::vector<Index>& vertices, Union_find& same) {
  std::vector<double> reach(mesh.points.size(), infinity);
  Box box;
  for (Index side = 0; side < 3 * mesh.faces.size(); ++side) {
    const Edge edge = side_edge(mesh.faces, side);
    box.add(mesh.points[edge[0]]);
    if (const double length = norm(mesh.points[edge[0]] - mesh.points[edge[1]]); length > 0)
      for (const Index end : edge)
        reach[same.root(end)] = (std::min)(reach[same.root(end)], seam_gap_per_edge * length);
  }
  const double gap = seam_gap * box.diagonal();
  if (!(gap > 0))
    return;

  // Two points within `gap` are parted by at most one grid on each axis, so they share a cell in one of four.
  for (const double shift : {0.0, 0.25, 0.5, 0.75}) {
    Point_numbering numbering(vertices.size(), vertices.size());
    for (const Index v : vertices) {
      const Vec3 at = (mesh.points[v] - box.low) / (4 * gap);
      numbering.add({std::floor(at.x + shift), std::floor(at.y + shift), std::floor(at.z + shift)});
    }
    const std::vector<Index> cells = numbering.finish().numbers;
    std::vector<Index> first_in_cell;
    for (std::size_t i = 0; i < vertices.size(); ++i) {
      const Index v = vertices[i], cell = cells[i];
      if (cell == first_in_cell.size())
        first_in_cell.push_back(v);
      const Index w = first_in_cell[cell];
      if (norm(mesh.points[v] - mesh.points[w]) <= (std::min)({gap, reach[v], reach[w]}))
        same.unite(v, w);
    }
  }
}

/// The sets of vertices that are one point of a seam.
inline Union_find find_seams(Untidy_mesh& mesh) {
  const std::size_t size = mesh.points().size();
  Point_numbering numbering(size, size);
  for (const Vec3& point : mesh.points())
    numbering.add(point);
  const auto [places, place] = numbering.finish();
  Union_find same(size);
  if (places.size() == size && mesh.adjacency().is_closed())
    return same;

  const std::vector<bool> is_candidate = seam_candidates(mesh, place);
  std::vector<Index> first_at(size, no_index), distinct;
  for (Index v = 0; v < size; ++v) {
    if (!is_candidate[v])
      continue;
    if (first_at[place[v]] == no_index)
      first_at[place[v]] = distinct.emplace_back(v);
    same.unite(v, first_at[place[v]]);
  }
  unite_near_vertices(mesh.get(), distinct, same);
  return same;
}

/// The number of vertices that are not the root of their set.
inline std::size_t count_merged(Union_find& same, std::size_t size) {
  std::size_t count = 0;
  for (Index v = 0; v < size; ++v)
    count += same.root(v) != v ? 1 : 0;
  return count;
}

/// Replaces each corner by the root of its set, and returns the number of vertices that fall out of use.
inline std::size_t merge_vertices(Untidy_mesh& mesh, Union_find& same) {
  const std::size_t count = count_merged(same, mesh.points().size());
  if (count > 0)
    for (Face& face : mesh.edit().faces)
      for (Index& v : face)
        v = same.root(v);
  return count;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_REPAIR_WELD_SEAMS_H
