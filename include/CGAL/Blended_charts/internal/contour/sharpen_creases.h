// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_CONTOUR_SHARPEN_CREASES_H
#define CGAL_BLENDED_CHARTS_INTERNAL_CONTOUR_SHARPEN_CREASES_H

#include <CGAL/Blended_charts/internal/contour/Crease_finder.h>
#include <CGAL/Blended_charts/internal/contour/collapse_short_edges.h>
#include <CGAL/Blended_charts/internal/mesh/Adjacency.h>

#include <algorithm>
#include <array>
#include <map>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// A grid cuts off the creases that `min`, `max` and `abs` put in a function. This puts them back: an edge
/// across a crease gets a vertex on it, and a face across three creases gets one at their corner.
class Crease_sharpener {
public:
  Crease_sharpener(Triangles& mesh, const Crease_finder& finder, bool spares_borders)
      : m_mesh(mesh), m_finder(finder), m_spares_borders(spares_borders), m_adjacency(mesh),
        m_planes(mesh.points.size()), m_ranks(mesh.points.size()),
        m_cut(m_adjacency.number_of_sides(), no_index) {}

  void run() {
    find_planes();
    look_around_kinks();
    cut_edges();
    const std::vector<Index> tips = find_tips();
    if (m_mesh.points.size() == m_planes.size())
      return;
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
  /// A face lies on the surface if it is within about 18 degrees of it.
  static constexpr double flush_cosine = 0.95;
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
          length_at[vertex] = (std::max)(length_at[vertex], length_of(side));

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

  /// The longest edge about a vertex, which is about a cell of the grid.
  double cell_at(Index vertex) const {
    double longest = 0;
    for (const Index corner : m_adjacency.corners(vertex))
      longest = (std::max)(longest, length_of(corner));
    return longest;
  }

  /// A vertex on a kink of the function has no plane, so its faces are asked. Where those that lie on the
  /// surface agree, the surface is smooth all the same, as where two solids abut.
  void look_around_kinks() {
    std::vector<Vec3> centres;
    std::vector<double> lengths;
    std::vector<Index> faces;
    for (Index f = 0; f < m_mesh.faces.size(); ++f)
      for (const Index v : m_mesh.faces[f])
        if (m_ranks[v] == on_corner && (faces.empty() || faces.back() != f)) {
          faces.push_back(f);
          centres.push_back(m_mesh.point(f, {1.0 / 3, 1.0 / 3, 1.0 / 3}));
          lengths.push_back(cell_at(v));
        }
    const std::vector<Tangent_plane> planes = m_finder.planes_at(centres, lengths);
    for (std::size_t i = 0; i < faces.size(); ++i)
      if (planes[i].exists() &&
          dot(planes[i].normal, normalized(m_mesh.area_vector(faces[i]))) > flush_cosine)
        m_face_planes[faces[i]] = planes[i];

    for (Index v = 0; v < m_planes.size(); ++v) {
      std::vector<Tangent_plane> about;
      for (const Index corner : m_adjacency.corners(v))
        if (m_ranks[v] == on_corner && face_plane(corner).exists())
          about.push_back(face_plane(corner));
      if (about.size() >= 2 && std::none_of(about.begin(), about.end(), [&](const Tangent_plane& plane) {
            return are_across_crease(plane, about[0]);
          })) {
        m_planes[v] = about[0];
        m_ranks[v] = 0;
      }
    }
  }

  /// The plane of the face of `side`, if that touches a kink and lies on the surface.
  Tangent_plane face_plane(Index side) const {
    const auto found = side == no_index ? m_face_planes.end() : m_face_planes.find(side / 3);
    return found == m_face_planes.end() ? Tangent_plane() : found->second;
  }

  Index add_vertex(const Vec3& point, Rank rank) {
    m_mesh.points.push_back(point);
    m_ranks.push_back(rank);
    return Index(m_mesh.points.size() - 1);
  }

  void cut_edges() {
    std::vector<Index> sides;
    std::vector<Crease_finder::Query> queries;
    for (Index side = 0; side < m_cut.size(); ++side) {
      const auto [a, b] = side_edge(m_mesh.faces, side);
      if (!m_adjacency.is_first_of_edge(side) || (m_spares_borders && m_adjacency.is_border(side)) ||
          !are_across_crease(m_planes[a], m_planes[b]))
        continue;
      const Vec3 middle = 0.5 * (m_mesh.points[a] + m_mesh.points[b]);
      sides.push_back(side);
      queries.push_back({{m_planes[a], m_planes[b]},
                         middle,
                         (std::max)(cell_at(a), cell_at(b)),
                         m_adjacency.is_border(side) ? m_finder.wall_at(middle) : Vec3{}});
    }
    const auto found = m_finder.find(std::move(queries));
    for (std::size_t i = 0; i < sides.size(); ++i)
      if (found[i]) {
        m_cut[sides[i]] = add_vertex(*found[i], on_crease);
        if (!m_adjacency.is_border(sides[i]))
          m_cut[m_adjacency.opposite(sides[i])] = m_cut[sides[i]];
      }
  }

  /// For each face, the vertex at its corner of the surface, if it has one.
  std::vector<Index> find_tips() {
    std::vector<Index> faces, tips(m_mesh.faces.size(), no_index);
    std::vector<Crease_finder::Query> queries;
    for (Index f = 0; f < m_mesh.faces.size(); ++f) {
      const auto [a, b, c] = m_mesh.faces[f];
      std::vector<Tangent_plane> sides{m_planes[a], m_planes[b], m_planes[c]};
      // A face whose vertices lie on the three creases has its neighbours on the three sides.
      for (int k = 0; k < 3 && (std::min)({m_ranks[a], m_ranks[b], m_ranks[c]}) == on_corner; ++k)
        sides[k] = face_plane(m_adjacency.opposite(side_of(f, k)));
      if (are_across_crease(sides[0], sides[1]) && are_across_crease(sides[1], sides[2]) &&
          are_across_crease(sides[2], sides[0])) {
        faces.push_back(f);
        queries.push_back({std::move(sides), (m_mesh.points[a] + m_mesh.points[b] + m_mesh.points[c]) / 3,
                           (std::max)({cell_at(a), cell_at(b), cell_at(c)})});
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
    else if ((std::min)(facing_area(b, c, ab), facing_area(c, ca, ab)) >
             (std::min)(facing_area(b, c, ca), facing_area(b, ca, ab)))
      faces.insert(faces.end(), {{a, ab, ca}, {b, c, ab}, {c, ca, ab}});
    else
      faces.insert(faces.end(), {{a, ab, ca}, {b, c, ca}, {b, ca, ab}});
  }

  Triangles& m_mesh;
  const Crease_finder& m_finder;
  bool m_spares_borders;
  Adjacency m_adjacency;
  std::vector<Tangent_plane> m_planes;
  std::map<Index, Tangent_plane> m_face_planes;
  std::vector<unsigned char> m_ranks;
  /// The new vertex on each side.
  std::vector<Index> m_cut;
};

inline void sharpen_creases(Triangles& mesh, const Crease_finder& finder, bool spares_borders) {
  Crease_sharpener(mesh, finder, spares_borders).run();
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_CONTOUR_SHARPEN_CREASES_H
