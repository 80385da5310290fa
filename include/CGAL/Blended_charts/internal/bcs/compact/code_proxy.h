// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_BCS_COMPACT_CODE_PROXY_H
#define CGAL_BLENDED_CHARTS_INTERNAL_BCS_COMPACT_CODE_PROXY_H

#include <CGAL/Blended_charts/internal/atlas/Chart.h>
#include <CGAL/Blended_charts/internal/bcs/compact/Face_coder.h>
#include <CGAL/Blended_charts/internal/mesh/Adjacency.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <vector>

namespace CGAL::Blended_charts::internal {

using Integer_vector = std::array<std::int64_t, 3>;

/// A proxy whose vertices lie on a grid, with its charts. A decoder starts with the right numbers of points
/// and faces, all zero.
struct Compact_proxy {
  /// The grid's step is two to this power.
  int exponent = 0;
  std::vector<Integer_vector> points;
  std::vector<Face> faces;
  std::vector<Edge> sharp_edges = {};
  std::vector<Index> corners = {};
  std::vector<Chart_seed> seeds = {};

  Triangles triangles() const {
    Triangles mesh{std::vector<Vec3>(points.size()), faces, sharp_edges, corners};
    for (std::size_t v = 0; v < points.size(); ++v)
      for (int axis = 0; axis < 3; ++axis)
        mesh.points[v][axis] = std::ldexp(static_cast<double>(points[v][axis]), exponent);
    return mesh;
  }
};

/// One bit for each edge and each vertex, if any is marked.
inline void code_features(Bit_coder& coder, const Adjacency& adjacency, Compact_proxy& proxy) {
  const Triangles given{
      {}, proxy.faces, std::exchange(proxy.sharp_edges, {}), std::exchange(proxy.corners, {})};
  if (coder.code_plain(1, given.sharp_edges.empty() && given.corners.empty() ? 0 : 1) == 0)
    return;
  const std::vector<bool> is_sharp = sharp_sides(given, adjacency);
  std::vector<int> creases_at(proxy.points.size(), 0);
  std::array<std::array<Bit_model, 3>, 3> edge_models;
  for (Index side = 0; side < is_sharp.size(); ++side) {
    const Edge edge = side_edge(proxy.faces, side);
    const auto [fewer, more] = std::minmax(creases_at[edge[0]], creases_at[edge[1]]);
    if (!adjacency.is_first_of_edge(side) || !coder.code(edge_models[fewer][more], is_sharp[side]))
      continue;
    proxy.sharp_edges.push_back(edge);
    for (const Index v : edge)
      creases_at[v] = (std::min)(creases_at[v] + 1, 2);
  }
  std::vector<bool> is_corner(proxy.points.size(), false);
  for (const Index v : given.corners)
    is_corner[v] = true;
  std::array<Bit_model, 3> corner_models;
  for (Index v = 0; v < is_corner.size(); ++v)
    if (coder.code(corner_models[creases_at[v]], is_corner[v]))
      proxy.corners.push_back(v);
}

/// The charts of each vertex. The first corner of a whole ring nearly always leads to the lowest neighbour,
/// so corners are named by their rank in that order.
inline void code_seeds(Bit_coder& coder, const Adjacency& adjacency, Compact_proxy& proxy) {
  const std::vector<Chart_seed> given = std::exchange(proxy.seeds, {});
  Number_model count_model;
  std::array<Number_model, 2> quarters_models, rank_models;
  std::array<Bit_model, 2> flip_models;
  std::vector<Index> corners;
  for (Index v = 0; v < proxy.points.size(); ++v) {
    corners.assign(adjacency.corners(v).begin(), adjacency.corners(v).end());
    if (corners.empty())
      continue;
    std::stable_sort(corners.begin(), corners.end(), [&](Index a, Index b) {
      return side_target(proxy.faces, a) < side_target(proxy.faces, b);
    });
    std::size_t end = proxy.seeds.size() + 1;
    while (end < given.size() && side_source(proxy.faces, given[end].corner) == v)
      ++end;
    const std::uint64_t count = 1 + count_model.code(coder, end - proxy.seeds.size() - 1);
    Bit_coder::require(count <= corners.size(), "a vertex has more charts than faces");

    for (std::uint64_t i = 0; i < count; ++i) {
      const Chart_seed seed = given.empty() ? Chart_seed() : given[proxy.seeds.size()];
      const std::uint64_t missing = quarters_models[count > 1 ? 1 : 0].code(coder, 4 - seed.quarters);
      const int is_sector = missing > 0 ? 1 : 0;
      const std::uint64_t rank = rank_models[is_sector].code(
          coder, std::find(corners.begin(), corners.end(), seed.corner) - corners.begin());
      Bit_coder::require(missing < 4 && rank < corners.size(), "a chart does not fit the proxy");
      proxy.seeds.push_back(
          {corners[rank], coder.code(flip_models[is_sector], seed.flipped), 4 - static_cast<int>(missing)});
    }
  }
}

/// Floods the faces, and guesses each new vertex from the face across the edge by which it is reached.
inline void code_points(Bit_coder& coder, const Adjacency& adjacency, Compact_proxy& proxy) {
  std::vector<bool> has_point(proxy.points.size(), false), is_reached(proxy.faces.size(), false);
  std::array<Number_model, 2> models;
  Integer_vector last{};
  // The error of a guess grows with the edge, so a long edge means more plain bits.
  const auto code_point = [&](Index v, Integer_vector guess, std::int64_t edge) {
    for (int axis = 0; axis < 3 && !has_point[v]; ++axis)
      last[axis] = proxy.points[v][axis] = models[edge > 0 ? 1 : 0].code_near(
          coder, guess[axis], proxy.points[v][axis], (std::max)(0, highest_bit(edge) - 3));
    has_point[v] = true;
  };
  for (Index first = 0; first < proxy.faces.size(); ++first) {
    if (is_reached[first])
      continue;
    for (const Index v : proxy.faces[first])
      code_point(v, last, 0);
    is_reached[first] = true;
    std::vector<Index> queue{first};
    for (std::size_t i = 0; i < queue.size(); ++i)
      for (int c = 0; c < 3; ++c) {
        const Index other = adjacency.opposite(side_of(queue[i], c));
        if (other == no_index || is_reached[other / 3])
          continue;
        const Face& face = proxy.faces[queue[i]];
        Integer_vector guess{};
        std::int64_t size = 0;
        for (int axis = 0; axis < 3; ++axis) {
          const std::int64_t a = proxy.points[face[c]][axis], b = proxy.points[face[next_corner(c)]][axis];
          const std::int64_t away = a + b - 2 * proxy.points[face[previous_corner(c)]][axis];
          guess[axis] = a + (4 * (b - a) + 3 * away) / 8;
          size = (std::max)({size, std::abs(b - a), std::abs(away) / 2});
        }
        code_point(side_source(proxy.faces, previous_side(other)), guess, size);
        is_reached[other / 3] = true;
        queue.push_back(other / 3);
      }
  }
  for (Index v = 0; v < proxy.points.size(); ++v)
    code_point(v, last, 0);
}

/// \throws Error if what is decoded is no proxy.
inline void code_proxy(Bit_coder& coder, Compact_proxy& proxy) {
  Face_coder faces(coder, proxy.points.size());
  for (Face& face : proxy.faces)
    face = faces.code(face);
  const Adjacency adjacency(proxy.faces, proxy.points.size());
  code_features(coder, adjacency, proxy);
  code_seeds(coder, adjacency, proxy);
  const std::int64_t exponent = Number_model().code_signed(coder, proxy.exponent);
  Bit_coder::require(std::abs(exponent) < 900, "the grid is out of range");
  proxy.exponent = static_cast<int>(exponent);
  code_points(coder, adjacency, proxy);
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_BCS_COMPACT_CODE_PROXY_H
