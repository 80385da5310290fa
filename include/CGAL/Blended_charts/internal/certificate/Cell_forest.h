// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_CERTIFICATE_CELL_FOREST_H
#define CGAL_BLENDED_CHARTS_INTERNAL_CERTIFICATE_CELL_FOREST_H

#include <CGAL/Blended_charts/internal/certificate/Encloser.h>
#include <CGAL/Blended_charts/internal/certificate/separation.h>

#include <array>
#include <memory>
#include <unordered_map>

namespace CGAL::Blended_charts::internal {

/// The enclosed cells of some faces. Each is made when it is first asked for.
class Cell_forest {
public:
  struct Node {
    Index face = 0;
    Face_cell cell;
    Box box;
    /// A large cell has no enclosure.
    bool is_enclosed = false;
    /// Whether the surface is proven regular and one to one on it. At a vertex it never is.
    bool is_regular = false;
    Enclosure enclosure;
    std::unique_ptr<std::array<Node, 4>> children;
  };

  /// `encloser` must outlive this.
  explicit Cell_forest(const Encloser& encloser) : m_encloser(encloser) {}

  Node& root(Index face) {
    const auto [entry, is_new] = m_trees.try_emplace(face);
    if (is_new)
      make(face, {}, entry->second.root);
    return entry->second.root;
  }

  std::array<Node, 4>& children(Node& parent) {
    if (!parent.children) {
      parent.children = std::make_unique<std::array<Node, 4>>();
      ++m_trees[parent.face].families;
      ++m_families;
      for (int k = 0; k < 4; ++k)
        make(parent.face, parent.cell.child(k), (*parent.children)[k]);
    }
    return *parent.children;
  }

  void forget(Index face) {
    m_families -= m_trees[face].families;
    m_trees.erase(face);
  }

  /// Forgets all cells if they take over about 200 MB.
  void trim() {
    constexpr std::size_t most_families = 144'000;
    if (m_families > most_families) {
      m_trees.clear();
      m_families = 0;
    }
  }

private:
  /// Most faces are regular on cells of this depth. Making them at once lets them tighten the larger ones, of
  /// which far fewer pairs have to be compared.
  static constexpr int usual_depth = 4;

  struct Tree {
    Node root;
    /// Its sets of four children.
    std::size_t families = 0;
  };

  /// Any vector of the plane is, up to its sign, a positive sum of the two sides at one of the corners.
  static bool is_regular(const Enclosure& enclosure) {
    const auto spans_corner = [&](int k) {
      return span_pointed_cone<2>(
          {enclosure.tangent(k, next_corner(k)), enclosure.tangent(k, previous_corner(k))});
    };
    return spans_corner(0) && spans_corner(1) && spans_corner(2);
  }

  void make(Index face, const Face_cell& cell, Node& node) {
    node.face = face;
    node.cell = cell;
    node.is_enclosed = Encloser::can_enclose(cell);
    const bool has_tangents = node.is_enclosed && cell.vertex() < 0;
    if (node.is_enclosed)
      node.enclosure = m_encloser.enclose(face, cell);
    node.is_regular = has_tangents && is_regular(node.enclosure);
    if (node.is_regular || cell.depth >= usual_depth) {
      node.box = node.enclosure.hull.box();
      return;
    }
    const std::array<Node, 4>& parts = children(node);
    for (const Node& part : parts)
      node.box.merge(part.box);
    if (has_tangents) {
      node.enclosure.tighten(
          {&parts[0].enclosure, &parts[1].enclosure, &parts[2].enclosure, &parts[3].enclosure});
      node.is_regular = is_regular(node.enclosure);
    }
  }

  const Encloser& m_encloser;
  std::unordered_map<Index, Tree> m_trees;
  std::size_t m_families = 0;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_CERTIFICATE_CELL_FOREST_H
