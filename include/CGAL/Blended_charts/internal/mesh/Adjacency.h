// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_MESH_ADJACENCY_H
#define CGAL_BLENDED_CHARTS_INTERNAL_MESH_ADJACENCY_H

#include <CGAL/Blended_charts/exceptions.h>
#include <CGAL/Blended_charts/internal/base/message.h>
#include <CGAL/Blended_charts/internal/base/prefetch.h>
#include <CGAL/Blended_charts/internal/mesh/Triangles.h>

#include <algorithm>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Side `3 f + c` of a mesh runs from corner `c` of face `f` to the next corner. The same number names that
/// corner.
constexpr Index side_of(std::size_t face, int corner) {
  return static_cast<Index>(3 * face + corner);
}
constexpr Index next_side(Index side) {
  return side % 3 == 2 ? side - 2 : side + 1;
}
constexpr Index previous_side(Index side) {
  return side % 3 == 0 ? side + 2 : side - 1;
}

inline Index side_source(Span<const Face> faces, Index side) {
  return faces[side / 3][side % 3];
}
inline Index side_target(Span<const Face> faces, Index side) {
  return side_source(faces, next_side(side));
}
inline Edge side_edge(Span<const Face> faces, Index side) {
  return make_edge(side_source(faces, side), side_target(faces, side));
}
/// The end of `side` that is not `vertex`.
inline Index far_end(Span<const Face> faces, Index side, Index vertex) {
  const Index source = side_source(faces, side);
  return source == vertex ? side_target(faces, side) : source;
}

/// Which faces meet along each edge and at each vertex. Neighbours need not agree on their orientation.
class Adjacency {
public:
  /// What to do at an edge with more than two faces.
  enum class Non_manifold { refuse, cut };

  /// \throws Invalid_mesh if such an edge is refused.
  explicit Adjacency(const Triangles& mesh, Non_manifold policy = Non_manifold::refuse)
      : Adjacency(mesh.faces, mesh.points.size(), policy) {}

  Adjacency(Span<const Face> faces, std::size_t number_of_vertices,
            Non_manifold policy = Non_manifold::refuse);

  std::size_t number_of_sides() const { return m_opposite.size(); }

  /// The side of another face on the same edge, or `no_index` on a border.
  Index opposite(Index side) const { return m_opposite[side]; }
  void prefetch_face(Index face) const { prefetch(m_opposite[side_of(face, 0)]); }
  bool is_border(Index side) const { return m_opposite[side] == no_index; }

  /// Whether `side` is the one that stands for its edge.
  bool is_first_of_edge(Index side) const { return side < m_opposite[side]; }

  /// The corners at a vertex, by rising number.
  Span<const Index> corners(Index vertex) const {
    return {m_corners.data() + m_first[vertex], std::size_t(m_first[vertex + 1] - m_first[vertex])};
  }

  /// The side that stands for `edge`, or `no_index` if the mesh has no such edge.
  Index find(Span<const Face> faces, const Edge& edge) const {
    for (const Index corner : corners(edge[0]))
      for (const Index side : {corner, previous_side(corner)})
        if (side_edge(faces, side) == make_edge(edge[0], edge[1]))
          return (std::min)(side, m_opposite[side]);
    return no_index;
  }

  /// Whether every two neighbours run along their common edge in opposite directions.
  bool is_oriented(Span<const Face> faces) const {
    for (Index side = 0; side < m_opposite.size(); ++side)
      if (!is_border(side) && side_source(faces, side) == side_source(faces, m_opposite[side]))
        return false;
    return true;
  }

  /// Whether the faces at `vertex`, if it has any, form one fan. Those at the ends of a cut edge do not.
  bool is_manifold(Span<const Face> faces, Index vertex) const {
    const Span<const Index> all = corners(vertex);
    return all.empty() || fan_size(faces, all[0]) == all.size();
  }

  bool is_closed() const {
    return std::find(m_opposite.begin(), m_opposite.end(), no_index) == m_opposite.end();
  }

private:
  /// The number of faces in the fan of `corner`.
  std::size_t fan_size(Span<const Face> faces, Index corner) const {
    const Index vertex = side_source(faces, corner);
    std::size_t size = 1;
    for (Index exit : {corner, previous_side(corner)})
      for (; !is_border(exit); ++size) {
        const Index entry = opposite(exit);
        if (entry / 3 == corner / 3)
          return size;
        exit = side_source(faces, entry) == vertex ? previous_side(entry) : next_side(entry);
      }
    return size;
  }

  /// Pairs the sides that join `v` to a higher vertex. `spokes` is scratch space.
  void pair_sides_at(Index v, Span<const Face> faces, Non_manifold policy,
                     std::vector<std::pair<Index, Index>>& spokes) {
    spokes.clear();
    for (const Index corner : corners(v)) {
      if (const Index ahead = side_target(faces, corner); ahead > v)
        spokes.emplace_back(ahead, corner);
      if (const Index behind = side_source(faces, previous_side(corner)); behind > v)
        spokes.emplace_back(behind, previous_side(corner));
    }
    std::sort(spokes.begin(), spokes.end());
    for (std::size_t first = 0, last = 0; first < spokes.size(); first = last) {
      while (last < spokes.size() && spokes[last].first == spokes[first].first)
        ++last;
      if (last - first == 2) {
        m_opposite[spokes[first].second] = spokes[first + 1].second;
        m_opposite[spokes[first + 1].second] = spokes[first].second;
      } else if (last - first > 2 && policy == Non_manifold::refuse) {
        throw Invalid_mesh(message("the mesh is not a manifold: ", last - first,
                                   " faces share the edge between vertices ", v, " and ",
                                   spokes[first].first));
      }
    }
  }

  std::vector<Index> m_first, m_corners, m_opposite;
};

/// For each side, whether it lies on one of the mesh's sharp edges.
/// \throws Invalid_mesh if a sharp edge is no edge of the mesh.
inline std::vector<bool> sharp_sides(const Triangles& mesh, const Adjacency& adjacency) {
  std::vector<bool> sharp(adjacency.number_of_sides(), false);
  for (const Edge& edge : mesh.sharp_edges) {
    const Index side = adjacency.find(mesh.faces, edge);
    if (side == no_index)
      throw Invalid_mesh(message("vertices ", edge[0], " and ", edge[1],
                                 " are given as a sharp edge, but no face has that edge"));
    sharp[side] = true;
    if (!adjacency.is_border(side))
      sharp[adjacency.opposite(side)] = true;
  }
  return sharp;
}

/// For each side, whether it lies on a crease or a border.
inline std::vector<bool> feature_sides(const Triangles& mesh, const Adjacency& adjacency) {
  std::vector<bool> is_feature = sharp_sides(mesh, adjacency);
  for (Index side = 0; side < is_feature.size(); ++side)
    if (adjacency.is_border(side))
      is_feature[side] = true;
  return is_feature;
}

} // namespace CGAL::Blended_charts::internal

#ifndef CGAL_BLENDED_CHARTS_COMPILED
#include <CGAL/Blended_charts/internal/mesh/Adjacency_impl.h>
#endif

#endif // CGAL_BLENDED_CHARTS_INTERNAL_MESH_ADJACENCY_H
