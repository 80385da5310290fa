// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_CERTIFICATE_PAIR_PROVER_H
#define CGAL_BLENDED_CHARTS_INTERNAL_CERTIFICATE_PAIR_PROVER_H

#include <CGAL/Blended_charts/internal/certificate/Cell_forest.h>
#include <CGAL/Blended_charts/internal/certificate/Fault.h>

#include <algorithm>
#include <array>
#include <optional>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Proves by subdivision that the surface on two faces meets only where the proxy joins them, or that on one
/// face it is regular and one to one.
class Pair_prover {
public:
  /// `vertex_depths` has the `embedded_depth()` of each vertex of the faces. The references must outlive
  /// this.
  Pair_prover(Cell_forest& forest, const Triangles& proxy, const std::vector<int>& vertex_depths, int deepest,
              Index first, Index second)
      : m_forest(forest), m_deepest(deepest), m_first(first), m_second(second) {
    const Face& theirs = proxy.faces[second];
    for (int c = 0; c < 3; ++c) {
      m_match[c] = int(std::find(theirs.begin(), theirs.end(), proxy.faces[first][c]) - theirs.begin());
      m_vertex_depths[c] = vertex_depths[proxy.faces[first][c]];
    }
  }

  /// The place that stays in doubt after so many `subdivisions`, if any, in the coordinates of the
  /// enclosures.
  std::optional<Fault> doubt(int subdivisions) {
    m_subdivisions = subdivisions;
    Node &a = m_forest.root(m_first), &b = m_forest.root(m_second);
    if ((m_first == m_second && !is_regular(a)) || !prove(a, b))
      return m_doubt;
    return std::nullopt;
  }

private:
  using Node = Cell_forest::Node;

  static constexpr int unmatched = 3;

  /// The corners that two cells have in common, as the first and the second numbers them.
  struct Contact {
    int size = 0;
    std::array<std::array<int, 2>, 3> corners{};
  };

  bool may_subdivide(const Node& node, Fault::Kind kind) {
    if (node.cell.depth < m_deepest && m_subdivisions-- > 0)
      return true;
    m_doubt = {kind, m_first, m_second, node.box.centre()};
    return false;
  }

  /// Whether both cells lie where the surface is known to be embedded about one vertex.
  bool are_at_vertex(const Face_cell& a, const Face_cell& b) const {
    const auto is_within = [](const Face_cell& cell, int c, int depth) {
      const int farthest = (std::min)(cell.corner(c)[c], cell.corner(next_corner(c))[c]);
      return cell.depth >= depth && (1 << cell.depth) - farthest <= 1 << (cell.depth - depth);
    };
    for (int c = 0; c < 3; ++c)
      if (m_match[c] != unmatched && is_within(a, c, m_vertex_depths[c]) &&
          is_within(b, m_match[c], m_vertex_depths[c]))
        return true;
    return false;
  }

  bool is_regular(Node& node) {
    if (node.is_regular || are_at_vertex(node.cell, node.cell))
      return true;
    if (!may_subdivide(node, Fault::fold))
      return false;
    std::array<Node, 4>& children = m_forest.children(node);
    return std::all_of(children.begin(), children.end(), [&](Node& child) { return is_regular(child); });
  }

  Contact contact_of(const Face_cell& a, const Face_cell& b) const {
    Contact contact;
    for (int k = 0; k < 3; ++k) {
      const Face_cell::Lattice_point own = a.corner(k);
      std::array<int, 4> seen{};
      for (int c = 0; c < 3; ++c)
        seen[m_match[c]] += own[c];
      if (seen[unmatched] > 0 || (m_first != m_second && own[0] > 0 && own[1] > 0 && own[2] > 0))
        continue;
      const int x = (seen[1] - b.i) * b.sign, y = (seen[2] - b.j) * b.sign;
      if (x >= 0 && y >= 0 && x + y <= 1)
        contact.corners[contact.size++] = {k, x + 2 * y};
    }
    return contact;
  }

  /// A way from a point of one cell to a point of the other runs to their common corner or side, along that
  /// side, and on from there.
  bool run_apart(const Node& a, const Node& b, const Contact& contact) const {
    if (!a.is_regular || !b.is_regular)
      return false;
    const Enclosure &own = a.enclosure, &theirs = b.enclosure;
    const auto [k, l] = contact.corners[0];
    if (contact.size == 1)
      return span_pointed_cone<4>({own.tangent(k, next_corner(k)), own.tangent(k, previous_corner(k)),
                                   theirs.tangent(next_corner(l), l), theirs.tangent(previous_corner(l), l)});
    const auto [m, n] = contact.corners[1];
    // Two faces with all their vertices in common have cells with common corners on different edges.
    if (contact.size == 3 || (m_first != m_second && a.cell.corner(k)[3 - k - m] != 0))
      return false;
    return span_pointed_cone<3>(
               {own.tangent(k, m), own.tangent(k, 3 - k - m), theirs.tangent(3 - l - n, n)}) &&
           span_pointed_cone<3>({own.tangent(m, k), own.tangent(m, 3 - k - m), theirs.tangent(3 - l - n, l)});
  }

  /// The cells are equally deep.
  bool prove(Node& a, Node& b) {
    if ((&a == &b && a.is_regular) || are_at_vertex(a.cell, b.cell))
      return true;
    const Contact contact = contact_of(a.cell, b.cell);
    if (contact.size > 0 ? &a != &b && run_apart(a, b, contact)
                         : a.is_enclosed && b.is_enclosed && are_apart(a.enclosure.hull, b.enclosure.hull))
      return true;
    if (!may_subdivide(a, contact.size > 0 ? Fault::fold : Fault::crossing))
      return false;
    std::array<Node, 4>&own = m_forest.children(a), &theirs = m_forest.children(b);
    for (std::size_t k = 0; k < 4; ++k)
      for (std::size_t l = &a == &b ? k : 0; l < 4 && overlap(own[k].box, b.box); ++l)
        if (overlap(own[k].box, theirs[l].box) && !prove(own[k], theirs[l]))
          return false;
    return true;
  }

  Cell_forest& m_forest;
  int m_deepest;
  Index m_first, m_second;
  /// For each corner of the first face, the corner of the second at the same vertex, and that vertex's depth.
  std::array<int, 3> m_match{}, m_vertex_depths{};
  int m_subdivisions = 0;
  Fault m_doubt{};
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_CERTIFICATE_PAIR_PROVER_H
