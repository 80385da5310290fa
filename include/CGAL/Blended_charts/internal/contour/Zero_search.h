// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_CONTOUR_ZERO_SEARCH_H
#define CGAL_BLENDED_CHARTS_INTERNAL_CONTOUR_ZERO_SEARCH_H

#include <CGAL/Blended_charts/internal/base/parallel.h>
#include <CGAL/Blended_charts/internal/contour/Sampled_grid.h>
#include <CGAL/Blended_charts/internal/contour/Thin_place.h>
#include <CGAL/Blended_charts/internal/mesh/Triangle_tree.h>

#include <algorithm>
#include <optional>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// What a contour has missed.
struct Missed_zeros {
  /// One for each cell in which a piece of the level set was found.
  std::vector<Thin_place> places;
  /// Whether the rest of the box is known to hold none.
  bool is_complete = false;
};

/// Branch and bound for the zeros of a field that lie far from a mesh of its level set. A cell is ruled out
/// by the field's range over it or, if the field cannot tell that, by its slope nearby.
class Zero_search {
public:
  /// `mesh` was contoured on `grid`.
  Zero_search(const Field& field, const Grid& grid, const Triangles& mesh)
      : m_field(field), m_sampler(field, grid.box, Field_sampler::Gaps::end_the_surface), m_grid(grid),
        m_has_ranges(field.range_over(grid.box).has_value()), m_reach(reach_of(field, grid)),
        m_most_cells(spare_cells + 2 * mesh.faces.size()) {
    if (!mesh.faces.empty())
      m_tree.emplace(mesh);
  }

  /// How far from the mesh a zero may lie unseen. Slopes rule out no cell that is next to the mesh, so they
  /// leave more, and spare most of the values.
  static double reach_of(const Field& field, const Grid& grid) {
    return (field.range_over(grid.box) ? 1 : 2) * max_norm(grid.cell_extent());
  }

  /// `candidates` are the cells that the slopes did not rule out.
  Missed_zeros run(const std::vector<Cell>& candidates) && {
    Grid grid = m_grid;
    std::vector<Cell> cells = m_has_ranges ? cells_that_may_hold_zeros() : candidates;
    if (!m_has_ranges)
      remove_if(cells, [&](const Cell& cell) { return is_beside_mesh(grid.box_of(cell.key)); });
    for (int depth = 0;; ++depth) {
      take_crossed(cells, grid, depth);
      if (cells.empty() || depth == deepest || cells.size() > m_most_cells || m_found.size() > most_places ||
          !grid.can_be_refined())
        break;
      grid = grid.refined();
      cells = children_of(cells, grid);
    }
    if (m_sides.size() > 2 * most_places)
      m_sides.resize(2 * most_places);
    return {thinner_sides(std::move(m_sides), m_grid, m_sampler),
            m_has_ranges && m_is_exhaustive && cells.empty()};
  }

private:
  /// More of these finds thinner and larger features, and spends longer on a function that only touches zero.
  static constexpr int deepest = 6;
  static constexpr std::size_t spare_cells = 150'000, most_places = 20'000;

  template <class Item, class Predicate>
  static void remove_if(std::vector<Item>& items, const Predicate& is_unwanted) {
    constexpr std::size_t grain = 1024;
    std::vector<char> goes(items.size());
    parallel_ranges(items.size(), grain, [&](std::size_t first, std::size_t last) {
      for (std::size_t i = first; i < last; ++i)
        goes[i] = char(is_unwanted(items[i]));
    });
    std::size_t kept = 0;
    for (std::size_t i = 0; i < items.size(); ++i)
      if (goes[i] == 0)
        items[kept++] = items[i];
    items.resize(kept);
  }

  double distance_to_mesh(const Vec3& point) const {
    return m_tree ? norm(m_tree->closest(point).offset) : infinity;
  }

  bool is_beside_mesh(const Box& box) const {
    return box.diagonal() / 2 < m_reach && distance_to_mesh(box.centre()) + box.diagonal() / 2 <= m_reach;
  }

  bool is_ruled_out(const Box& box) const {
    const Interval range = m_field.range_over(box).value_or(0);
    return range.low > 0 || range.high < 0 || is_beside_mesh(box);
  }

  /// Those of the contour's own grid, found from the whole box downward.
  std::vector<Cell> cells_that_may_hold_zeros() {
    std::vector<Node> blocks{0};
    for (Index side = most_cells_per_axis / 2; side > 0; side /= 2) {
      std::vector<Node> halves;
      for (const Node block : blocks)
        for (unsigned c = 0; c < 8; ++c)
          if (const Node half = block + side * corner_offset(c); m_grid.has_cell(half))
            halves.push_back(half);
      remove_if(halves, [&](Node block) { return is_ruled_out(m_grid.box_of(block, side)); });
      blocks = std::move(halves);
      if (blocks.size() > m_most_cells) {
        m_is_exhaustive = false;
        return {};
      }
    }
    return Sampled_grid(m_grid, m_sampler).cells(blocks);
  }

  std::vector<Cell> children_of(const std::vector<Cell>& parents, const Grid& grid) {
    Sampled_grid samples(grid, m_sampler);
    if (!m_has_ranges) {
      std::vector<Cell> children = samples.children_near_surface(parents);
      remove_if(children, [&](const Cell& cell) {
        return !cell.is_defined() || is_beside_mesh(grid.box_of(cell.key));
      });
      return children;
    }
    std::vector<Node> keys;
    for (const Cell& parent : parents)
      for (unsigned c = 0; c < 8; ++c)
        keys.push_back(2 * parent.key + corner_offset(c));
    remove_if(keys, [&](Node key) { return is_ruled_out(grid.box_of(key)); });
    return samples.cells(keys);
  }

  /// Notes the two sides of each crossed cell that is clear of the mesh, and ends the search in its cell of
  /// the contour's grid.
  void take_crossed(std::vector<Cell>& cells, const Grid& grid, int depth) {
    const auto ancestor = [depth](const Cell& cell) {
      return make_node(coordinate(cell.key, 0) >> depth, coordinate(cell.key, 1) >> depth,
                       coordinate(cell.key, 2) >> depth);
    };
    for (const Cell& cell : cells) {
      if (!cell.is_crossed() || m_found.find(ancestor(cell)) != no_index)
        continue;
      const Box box = grid.box_of(cell.key);
      const double distance = distance_to_mesh(box.centre()) - box.diagonal() / 2;
      if (distance < m_reach / 2)
        continue;
      m_found.insert(ancestor(cell));
      const auto [lowest, highest] = std::minmax_element(cell.values.begin(), cell.values.end());
      for (const auto value : {lowest, highest})
        m_sides.push_back({grid.position(cell.key + corner_offset(unsigned(value - cell.values.begin()))),
                           is_inside(*value), distance});
    }
    remove_if(cells, [&](const Cell& cell) { return m_found.find(ancestor(cell)) != no_index; });
  }

  const Field& m_field;
  Field_sampler m_sampler;
  Grid m_grid;
  bool m_has_ranges, m_is_exhaustive = true;
  double m_reach;
  std::size_t m_most_cells;
  std::optional<Triangle_tree> m_tree;
  Node_numbering m_found;
  std::vector<Thin_place> m_sides;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_CONTOUR_ZERO_SEARCH_H
