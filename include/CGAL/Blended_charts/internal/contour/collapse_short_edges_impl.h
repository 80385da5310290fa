// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_CONTOUR_COLLAPSE_SHORT_EDGES_IMPL_H
#define CGAL_BLENDED_CHARTS_INTERNAL_CONTOUR_COLLAPSE_SHORT_EDGES_IMPL_H

#include <CGAL/Blended_charts/internal/base/cancellation.h>
#include <CGAL/Blended_charts/internal/base/entry_point.h>
#include <CGAL/Blended_charts/internal/contour/collapse_short_edges.h>
#include <CGAL/Blended_charts/internal/mesh/mesh_parts.h>

#include <algorithm>
#include <climits>
#include <cstddef>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Removes the slivers that appear where a surface passes close to a node. One end of a short edge moves onto
/// the other, so vertices stay on the level set. The topology, the borders and their corners are kept.
class Short_edge_collapser {
public:
  /// A vertex never moves onto one of a lower rank.
  Short_edge_collapser(Triangles& mesh, std::vector<unsigned char> ranks)
      : m_mesh(mesh), m_faces_at(mesh.points.size()), m_reach(mesh.points.size()), m_ranks(std::move(ranks)) {
    m_ranks.resize(mesh.points.size());
    for (std::vector<Index>& faces : m_faces_at)
      faces.reserve(8);
    for (Index f = 0; f < mesh.faces.size(); ++f)
      for (int c = 0; c < 3; ++c) {
        const Index vertex = mesh.faces[f][c];
        m_faces_at[vertex].push_back(f);
        m_reach[vertex] =
            (std::max)(m_reach[vertex], short_share * norm(mesh.point(f, next_corner(c)) - mesh.point(f, c)));
      }
    for (const Index corner : mesh.corners)
      m_ranks[corner] = UCHAR_MAX;
  }

  /// Tries each short edge once, the shortest first. Tells whether any went.
  bool sweep() {
    cancellation_point();
    std::vector<std::pair<double, Edge>> edges;
    for (const Face& face : m_mesh.faces)
      for (int c = 0; c < 3 && face[0] != no_index; ++c) {
        const Edge edge = make_edge(face[c], face[next_corner(c)]);
        const double length = norm(m_mesh.points[edge[0]] - m_mesh.points[edge[1]]);
        if (length < (std::max)(m_reach[edge[0]], m_reach[edge[1]]))
          edges.emplace_back(length, edge);
      }
    std::sort(edges.begin(), edges.end());
    bool has_changed = false;
    for (const auto& [length, edge] : edges)
      if (try_collapse(edge[0], edge[1]) || try_collapse(edge[1], edge[0]))
        has_changed = true;
    return has_changed;
  }

private:
  /// An edge is short below this share of the longest edge at its ends. More gives rounder triangles and
  /// longer chords.
  static constexpr double short_share = 0.15;
  /// A face with less than this share of a usual area has no normal worth keeping.
  static constexpr double speck_share = 1e-3;
  /// A face is flat below this roundness.
  static constexpr double flat = 0.1;

  /// The neighbours of `vertex`, sorted.
  void list_neighbors(Index vertex, std::vector<Index>& ring) const {
    ring.clear();
    for (const Index f : m_faces_at[vertex])
      for (const Index other : m_mesh.faces[f])
        if (other != vertex)
          ring.push_back(other);
    std::sort(ring.begin(), ring.end());
    ring.erase(std::unique(ring.begin(), ring.end()), ring.end());
  }

  bool has_vertex(Index face, Index vertex) const {
    return std::count(m_mesh.faces[face].begin(), m_mesh.faces[face].end(), vertex) > 0;
  }

  /// The link condition, and that a border or a corner does not move inward.
  bool keeps_topology(Index from, Index to) {
    const std::vector<Index>& faces = m_faces_at[from];
    const auto shared = std::count_if(faces.begin(), faces.end(), [&](Index f) { return has_vertex(f, to); });
    if (shared == 0 || m_ranks[from] > m_ranks[to])
      return false;
    list_neighbors(from, m_ring);
    list_neighbors(to, m_other_ring);
    const bool is_on_border = m_ring.size() != faces.size();
    if (is_on_border && shared != 1)
      return false;
    const auto common = std::count_if(m_ring.begin(), m_ring.end(), [&](Index vertex) {
      return std::binary_search(m_other_ring.begin(), m_other_ring.end(), vertex);
    });
    // The second test spares a lone triangle and a tetrahedron.
    return common == shared && m_ring.size() + m_other_ring.size() > 2 * std::size_t(common + 1);
  }

  /// The height of a triangle over its longest side.
  static double roundness(const Vec3& a, const Vec3& b, const Vec3& c) {
    return norm(cross(b - a, c - a)) /
           (std::max)({squared_norm(b - a), squared_norm(c - b), squared_norm(a - c)});
  }

  /// Whether a face would turn over, or become flat: the vertices on a plane of the grid are nearly in line.
  bool spoils_a_face(Index from, Index to) const {
    const double speck = speck_share * squared((std::max)(m_reach[from], m_reach[to]));
    return std::any_of(m_faces_at[from].begin(), m_faces_at[from].end(), [&](Index f) {
      const Vec3 before = m_mesh.area_vector(f);
      if (has_vertex(f, to) || max_norm(before) < speck)
        return false;
      const auto moved = [&](int c) {
        return m_mesh.faces[f][c] == from ? m_mesh.points[to] : m_mesh.point(f, c);
      };
      const Vec3 a = moved(0), b = moved(1), c = moved(2);
      return dot(normalized(before), normalized(cross(b - a, c - a))) < 0.5 ||
             roundness(a, b, c) <
                 (std::min)(flat, roundness(m_mesh.point(f, 0), m_mesh.point(f, 1), m_mesh.point(f, 2)) / 2);
    });
  }

  bool try_collapse(Index from, Index to) {
    if (!keeps_topology(from, to) || spoils_a_face(from, to))
      return false;
    for (const Index f : std::exchange(m_faces_at[from], {})) {
      Face& face = m_mesh.faces[f];
      if (has_vertex(f, to)) {
        for (const Index vertex : face) {
          std::vector<Index>& faces = m_faces_at[vertex];
          faces.erase(std::remove(faces.begin(), faces.end(), f), faces.end());
        }
        face.fill(no_index);
      } else {
        std::replace(face.begin(), face.end(), from, to);
        m_faces_at[to].push_back(f);
      }
    }
    return true;
  }

  Triangles& m_mesh;
  std::vector<std::vector<Index>> m_faces_at;
  std::vector<double> m_reach;
  std::vector<unsigned char> m_ranks;
  std::vector<Index> m_ring, m_other_ring;
};

CGAL_BLENDED_CHARTS_INLINE void collapse_short_edges(Triangles& mesh, std::vector<unsigned char> ranks) {
  Short_edge_collapser collapser(mesh, std::move(ranks));
  while (collapser.sweep()) {
  }
  remove_faces_if(mesh, [](const Face& face) { return face[0] == no_index; });
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_CONTOUR_COLLAPSE_SHORT_EDGES_IMPL_H
