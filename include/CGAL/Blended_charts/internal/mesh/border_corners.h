// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_MESH_BORDER_CORNERS_H
#define CGAL_BLENDED_CHARTS_INTERNAL_MESH_BORDER_CORNERS_H

#include <CGAL/Blended_charts/internal/mesh/Adjacency.h>
#include <CGAL/Blended_charts/internal/mesh/has_sharp_edges.h>
#include <CGAL/Blended_charts/internal/numerics/Box.h>

#include <algorithm>
#include <array>
#include <optional>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// The vertices that are not marked as corners, but at which a border turns by over 65 degrees between two
/// long and straight stretches. The jags of a scan's border have no such stretches.
inline std::vector<Index> unmarked_border_corners(const Triangles& mesh, const Adjacency& adjacency) {
  // A stretch is this share of the diagonal long. It is straight if its chord is nearly as long.
  constexpr double stretch_share = 0.05, straightness = 0.98;
  if (adjacency.is_closed())
    return {};

  struct Links {
    std::array<Index, 2> ends{};
    std::size_t count = 0;
  };
  std::vector<Links> links(mesh.points.size());
  for (Index side = 0; side < adjacency.number_of_sides(); ++side)
    for (int end = 0; end < 2 && adjacency.is_border(side); ++end) {
      const Edge edge = side_edge(mesh.faces, side);
      Links& at = links[edge[end]];
      at.ends[at.count++ % 2] = edge[1 - end];
    }

  const double wanted = stretch_share * bounding_box(mesh.points).diagonal();
  const auto is_straight_from = [&](Index v, Index next) {
    double length = norm(mesh.points[next] - mesh.points[v]);
    for (Index last = v; length < wanted && next != v && links[next].count == 2;) {
      last = std::exchange(next, links[next].ends[0] + links[next].ends[1] - last);
      length += norm(mesh.points[next] - mesh.points[last]);
    }
    return length >= wanted && norm(mesh.points[next] - mesh.points[v]) >= straightness * length;
  };

  std::vector<Index> corners;
  for (Index v = 0; v < links.size(); ++v) {
    const auto [before, after] = links[v].ends;
    if (links[v].count == 2 &&
        dot(normalized(mesh.points[v] - mesh.points[before]),
            normalized(mesh.points[after] - mesh.points[v])) < sharp_cosine &&
        is_straight_from(v, before) && is_straight_from(v, after) &&
        std::find(mesh.corners.begin(), mesh.corners.end(), v) == mesh.corners.end())
      corners.push_back(v);
  }
  return corners;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_MESH_BORDER_CORNERS_H
