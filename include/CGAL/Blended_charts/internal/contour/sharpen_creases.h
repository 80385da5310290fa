// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_CONTOUR_SHARPEN_CREASES_H
#define CGAL_BLENDED_CHARTS_INTERNAL_CONTOUR_SHARPEN_CREASES_H

#include <CGAL/Blended_charts/internal/contour/Crease_finder.h>
#include <CGAL/Blended_charts/internal/contour/collapse_short_edges.h>
#include <CGAL/Blended_charts/internal/mesh/Adjacency.h>

#include <algorithm>
#include <array>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// A grid cuts off the creases that `min`, `max` and `abs` put in a function. This puts them back: an edge
/// across a crease gets a vertex on it, and a face across three creases gets one at their corner.
class Crease_sharpener {
public:
  Crease_sharpener(Triangles& mesh, const Crease_finder& finder)
      : m_mesh(mesh), m_finder(finder), m_adjacency(mesh), m_planes(mesh.points.size()),
        m_ranks(mesh.points.size()), m_cut(m_adjacency.number_of_sides(), no_index) {}

  void run() {
    find_planes();
    if (!cut_edges())
      return;
    const std::vector<Index> tips = find_tips();
    for (int round = 0; round < untangling_rounds; ++round)
      untangle(tips);
    const std::vector<Face> faces = std::exchange(m_mesh.faces, {});
    for (Index f = 0; f < faces.size(); ++f)
      split(faces[f], {m_cut[side_of(f, 0)], m_cut[side_of(f, 1)], m_cut[side_of(f, 2)]}, tips[f]);
    collapse_short_edges(m_mesh, std::move(m_ranks));
  }

private:
  /// The function is asked only near edges that bend by more than about 10 degrees.
  static constexpr double bend_cosine = 0.985;
  static constexpr int untangling_rounds = 4;
  enum Rank : unsigned char { on_crease = 1, on_corner = 2 };

  double length_of(Index side) const {
    return norm(m_mesh.points[side_target(m_mesh.faces, side)] -
                m_mesh.points[side_source(m_mesh.faces, side)]);
  }

  void find_planes() {
    std::vector<double> length_at(m_mesh.points.size());
    for (Index side = 0; side < m_cut.size(); ++side)
      if (!m_adjacency.is_border(side) &&
          dot(normalized(m_mesh.area_vector(side / 3)),
              normalized(m_mesh.area_vector(m_adjacency.opposite(side) / 3))) < bend_cosine)
        for (const Index vertex : m_mesh.faces[side / 3])
          length_at[vertex] = std::max(length_at[vertex], length_of(side));

    std::vector<Vec3> points;
    std::vector<double> lengths;
    for (Index v = 0; v < length_at.size(); ++v)
      if (length_at[v] > 0) {
        points.push_back(m_mesh.points[v]);
        lengths.push_back(length_at[v]);
      }
    const std::vector<Tangent_plane> planes = m_finder.planes_at(points, lengths);
    for (Index v = 0, next = 0; v < length_at.size(); ++v)
      if (length_at[v] > 0) {
        m_planes[v] = planes[next++];
        m_ranks[v] = m_planes[v].exists() ? 0 : on_corner;
      }
  }

  Index add_vertex(const Vec3& point, Rank rank) {
    m_mesh.points.push_back(point);
    m_ranks.push_back(rank);
    return Index(m_mesh.points.size() - 1);
  }

  bool cut_edges() {
    std::vector<Index> sides;
    std::vector<Crease_finder::Query> queries;
    for (Index side = 0; side < m_cut.size(); ++side) {
      const auto [a, b] = side_edge(m_mesh.faces, side);
      if (!m_adjacency.is_first_of_edge(side) || !are_across_crease(m_planes[a], m_planes[b]))
        continue;
      const Vec3 middle = 0.5 * (m_mesh.points[a] + m_mesh.points[b]);
      sides.push_back(side);
      queries.push_back({{m_planes[a], m_planes[b]},
                         middle,
                         length_of(side),
                         m_adjacency.is_border(side) ? m_finder.wall_at(middle) : Vec3{}});
    }
    const auto found = m_finder.find(std::move(queries));
    for (std::size_t i = 0; i < sides.size(); ++i)
      if (found[i]) {
        m_cut[sides[i]] = add_vertex(*found[i], on_crease);
        if (!m_adjacency.is_border(sides[i]))
          m_cut[m_adjacency.opposite(sides[i])] = m_cut[sides[i]];
      }
    return m_mesh.points.size() > m_planes.size();
  }

  /// For each face, the vertex at its corner of the surface, if it has one.
  std::vector<Index> find_tips() {
    std::vector<Index> faces, tips(m_mesh.faces.size(), no_index);
    std::vector<Crease_finder::Query> queries;
    for (Index f = 0; f < m_mesh.faces.size(); ++f) {
      const auto [a, b, c] = m_mesh.faces[f];
      if (are_across_crease(m_planes[a], m_planes[b]) && are_across_crease(m_planes[b], m_planes[c]) &&
          are_across_crease(m_planes[c], m_planes[a])) {
        faces.push_back(f);
        queries.push_back(
            {{m_planes[a], m_planes[b], m_planes[c]},
             (m_mesh.points[a] + m_mesh.points[b] + m_mesh.points[c]) / 3,
             std::max({length_of(side_of(f, 0)), length_of(side_of(f, 1)), length_of(side_of(f, 2))})});
      }
    }
    const auto found = m_finder.find(std::move(queries));
    for (std::size_t i = 0; i < faces.size(); ++i)
      if (found[i])
        tips[faces[i]] = add_vertex(*found[i], on_corner);
    return tips;
  }

  /// The area of a triangle as the piece of surface at `a`, an old vertex, sees it.
  double facing_area(Index a, Index b, Index c) const {
    return dot(m_planes[a].normal,
               cross(m_mesh.points[b] - m_mesh.points[a], m_mesh.points[c] - m_mesh.points[a]));
  }

  /// New neighbours on a crease may come in the wrong order. They are brought together, to be merged later.
  void untangle(const std::vector<Index>& tips) {
    constexpr double gap = 1e-6;
    for (Index side = 0; side < m_cut.size(); ++side) {
      const Index cut = m_cut[side],
                  next = tips[side / 3] != no_index ? tips[side / 3] : m_cut[previous_side(side)];
      if (cut == no_index || next == no_index || facing_area(side_source(m_mesh.faces, side), cut, next) > 0)
        continue;
      const auto [moved, kept] = m_adjacency.is_border(side) ? Edge{next, cut} : Edge{cut, next};
      m_mesh.points[moved] = m_mesh.points[kept] + gap * (m_mesh.points[kept] - m_mesh.points[moved]);
    }
  }

  /// `cuts[c]` lies between the corner `c` and the next.
  void split(Face face, Face cuts, Index tip) {
    std::vector<Face>& faces = m_mesh.faces;
    if (tip != no_index) {
      for (int c = 0; c < 3; ++c) {
        if (cuts[c] != no_index)
          faces.push_back({face[c], cuts[c], tip});
        faces.push_back({cuts[c] != no_index ? cuts[c] : face[c], face[next_corner(c)], tip});
      }
      return;
    }
    const auto whole_sides = std::count(cuts.begin(), cuts.end(), no_index);
    while (whole_sides % 3 != 0 && (cuts[0] == no_index || cuts[1] != no_index)) {
      std::rotate(face.begin(), face.begin() + 1, face.end());
      std::rotate(cuts.begin(), cuts.begin() + 1, cuts.end());
    }
    const auto [a, b, c] = face;
    const auto [ab, bc, ca] = cuts;
    if (whole_sides == 3)
      faces.push_back(face);
    else if (whole_sides == 2)
      faces.insert(faces.end(), {{a, ab, c}, {ab, b, c}});
    else if (whole_sides == 0)
      faces.insert(faces.end(), {{a, ab, ca}, {b, bc, ab}, {c, ca, bc}, {ab, bc, ca}});
    else if (std::min(facing_area(b, c, ab), facing_area(c, ca, ab)) >
             std::min(facing_area(b, c, ca), facing_area(b, ca, ab)))
      faces.insert(faces.end(), {{a, ab, ca}, {b, c, ab}, {c, ca, ab}});
    else
      faces.insert(faces.end(), {{a, ab, ca}, {b, c, ca}, {b, ca, ab}});
  }

  Triangles& m_mesh;
  const Crease_finder& m_finder;
  Adjacency m_adjacency;
  std::vector<Tangent_plane> m_planes;
  std::vector<unsigned char> m_ranks;
  /// The new vertex on each side.
  std::vector<Index> m_cut;
};

inline void sharpen_creases(Triangles& mesh, const Crease_finder& finder) {
  Crease_sharpener(mesh, finder).run();
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_CONTOUR_SHARPEN_CREASES_H
