// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_REPAIR_SHEET_SPLITTER_H
#define CGAL_BLENDED_CHARTS_INTERNAL_REPAIR_SHEET_SPLITTER_H

#include <CGAL/Blended_charts/Repair_report.h>
#include <CGAL/Blended_charts/internal/base/Union_find.h>
#include <CGAL/Blended_charts/internal/repair/Untidy_mesh.h>

#include <algorithm>
#include <map>
#include <set>
#include <tuple>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Makes a manifold of triangles that have none twice, and moves no point. At an edge with more than two
/// faces, those that continue each other stay joined, so that a fin or a touching part leaves no slit in a
/// closed surface. Then each fan of faces round a vertex gets a vertex of its own.
class Sheet_splitter {
public:
  Sheet_splitter(Untidy_mesh& mesh, Repair_report& report) : m_mesh(mesh), m_report(report) {}

  void split() {
    if (is_manifold())
      return;
    const Adjacency& adjacency = m_mesh.adjacency();
    std::vector<std::pair<Edge, Index>> unpaired;
    m_partner.resize(adjacency.number_of_sides());
    for (Index side = 0; side < m_partner.size(); ++side) {
      m_partner[side] = adjacency.opposite(side);
      if (adjacency.is_border(side))
        unpaired.emplace_back(side_edge(faces(), side), side);
    }
    m_is_on_crowded_edge.assign(m_mesh.points().size(), false);
    find_crowded_edges(std::move(unpaired));
    if (!m_crowded.empty())
      pair_at_crowded_edges();
    split_fans();
    split_parallel_edges();
  }

private:
  /// More faces than this at an edge are all taken apart, which bounds the search for pairs.
  static constexpr std::size_t most_faces_to_pair = 16;

  const std::vector<Face>& faces() const { return m_mesh.faces(); }
  bool run_alike(Index a, Index b) const { return side_source(faces(), a) == side_source(faces(), b); }

  /// Whether there is nothing to split. Asking needs no memory.
  bool is_manifold() {
    const Adjacency& adjacency = m_mesh.adjacency();
    for (Index v = 0; v < m_mesh.points().size(); ++v)
      if (!adjacency.is_manifold(faces(), v))
        return false;
    return true;
  }

  void find_crowded_edges(std::vector<std::pair<Edge, Index>> unpaired) {
    std::sort(unpaired.begin(), unpaired.end());
    for (std::size_t first = 0, last = 0; first < unpaired.size(); first = last) {
      std::vector<Index> sides;
      for (; last < unpaired.size() && unpaired[last].first == unpaired[first].first; ++last)
        sides.push_back(unpaired[last].second);
      if (sides.size() == 1)
        continue;
      m_crowded.push_back(std::move(sides));
      for (const Index v : unpaired[first].first)
        m_is_on_crowded_edge[v] = true;
    }
    m_report.non_manifold_edges += m_crowded.size();
  }

  /// In `sheets`, `2 f` is the front of face `f` and `2 f + 1` its back. This is the one of `b`'s face that
  /// meets the front of `a`'s.
  Index meeting_front(Index a, Index b) const { return 2 * (b / 3) + (run_alike(a, b) ? 1 : 0); }

  void join(Union_find& sheets, Index a, Index b) {
    sheets.unite(2 * (a / 3), meeting_front(a, b));
    sheets.unite(2 * (a / 3) + 1, meeting_front(a, b) ^ 1U);
    m_partner[a] = b;
    m_partner[b] = a;
  }

  /// The unit vector from the edge of `side` into its face.
  Vec3 inward(Index side) const {
    const Vec3 along =
        m_mesh.points()[side_target(faces(), side)] - m_mesh.points()[side_source(faces(), side)];
    return normalized(cross(m_mesh.get().area_vector(side / 3), along));
  }

  /// Where solids touch along an edge, its faces run to and fro in turn about it. Each is then joined to the
  /// one across its own solid: the one that continues it would make the sheets cross. Returns whether that is
  /// so.
  bool pair_by_wedges(Union_find& sheets, std::vector<Index> sides) {
    const Index first = sides[0];
    const Vec3 ahead = inward(first), behind = -normalized(m_mesh.get().area_vector(first / 3));
    const auto angle = [&](Index side) {
      // Faces that lie on each other are the outsides of two solids.
      const double tie_break = run_alike(side, first) ? 1e-9 : -1e-9;
      const double turn = std::atan2(dot(inward(side), behind), dot(inward(side), ahead)) + tie_break;
      return side == first ? 0 : turn < 0 ? turn + 2 * pi : turn;
    };
    std::stable_sort(sides.begin(), sides.end(), [&](Index a, Index b) { return angle(a) < angle(b); });
    for (std::size_t i = 0; i < sides.size(); ++i)
      if (run_alike(sides[i], sides[(i + 1) % sides.size()]))
        return false;
    for (std::size_t i = 0; i < sides.size(); i += 2)
      join(sheets, sides[i], sides[i + 1]);
    return true;
  }

  void pair_at_crowded_edges() {
    Union_find sheets(2 * faces().size());
    for (Index side = 0; side < m_partner.size(); ++side)
      if (m_partner[side] < side)
        join(sheets, side, m_partner[side]);
    for (const std::vector<Index>& sides : m_crowded) {
      if (sides.size() > most_faces_to_pair)
        continue;
      if (pair_by_wedges(sheets, sides))
        continue;
      // Faces of one sheet come first, and then those that bend least.
      std::vector<std::tuple<bool, double, Index, Index>> pairs;
      for (const Index a : sides)
        for (const Index b : sides)
          if (a < b)
            pairs.emplace_back(sheets.root(2 * (a / 3)) != sheets.root(meeting_front(a, b)),
                               dot(inward(a), inward(b)), a, b);
      std::sort(pairs.begin(), pairs.end());
      for (const auto& [are_apart, cosine, a, b] : pairs) {
        const bool would_twist =
            are_apart && sheets.root(2 * (a / 3) + 1) == sheets.root(meeting_front(a, b));
        if (m_partner[a] == no_index && m_partner[b] == no_index && !would_twist)
          join(sheets, a, b);
      }
    }
  }

  void split_fans() {
    Union_find fans(m_partner.size());
    for (Index a = 0; a < m_partner.size(); ++a)
      if (const Index b = m_partner[a]; b < a) {
        fans.unite(a, run_alike(a, b) ? b : next_side(b));
        fans.unite(next_side(a), run_alike(a, b) ? next_side(b) : b);
      }
    // The root of a fan is its lowest corner, so it has its vertex before the others ask for it.
    std::vector<Index> fans_at(m_mesh.points().size(), 0);
    for (Index corner = 0; corner < m_partner.size(); ++corner) {
      const Index root = fans.root(corner), v = side_source(faces(), corner);
      Index own = side_source(faces(), root);
      if (root == corner && ++fans_at[v] > 1) {
        m_report.non_manifold_vertices += fans_at[v] == 2 && !m_is_on_crowded_edge[v] ? 1 : 0;
        own = add_point(m_mesh.points()[v]);
      }
      if (own != v)
        m_mesh.edit().faces[corner / 3][corner % 3] = own;
    }
  }

  Index add_point(Vec3 point) {
    m_mesh.edit().points.push_back(point);
    return static_cast<Index>(m_mesh.points().size() - 1);
  }

  /// Where a surface touches itself along one edge, both ends keep a single fan, and two edges still join the
  /// same two vertices. All but one get a vertex in their middle.
  void split_parallel_edges() {
    std::vector<Index> surplus;
    for (const std::vector<Index>& sides : m_crowded) {
      std::set<Edge> seen;
      for (const Index side : sides)
        if (side < m_partner[side] && !seen.insert(side_edge(faces(), side)).second)
          surplus.push_back(side);
    }
    for (const Index side : surplus) {
      const Edge edge = side_edge(faces(), present(side));
      const Index middle = add_point(0.5 * (m_mesh.points()[edge[0]] + m_mesh.points()[edge[1]]));
      split_side(present(side), middle);
      if (m_partner[side] != no_index)
        split_side(present(m_partner[side]), middle);
    }
  }

  /// The number that `side` has after the splits so far.
  Index present(Index side) const {
    for (auto moved = m_moved.find(side); moved != m_moved.end(); moved = m_moved.find(side))
      side = moved->second;
    return side;
  }

  void split_side(Index side, Index middle) {
    const Index next = next_side(side);
    std::vector<Face>& all = m_mesh.edit().faces;
    m_moved.emplace(next, side_of(all.size(), 1));
    all.push_back({middle, side_source(all, next), side_target(all, next)});
    all[next / 3][next % 3] = middle;
  }

  Untidy_mesh& m_mesh;
  Repair_report& m_report;
  /// For each side, the side that it stays joined to.
  std::vector<Index> m_partner;
  /// The sides of each edge that has more than two.
  std::vector<std::vector<Index>> m_crowded;
  std::vector<bool> m_is_on_crowded_edge;
  std::map<Index, Index> m_moved;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_REPAIR_SHEET_SPLITTER_H
