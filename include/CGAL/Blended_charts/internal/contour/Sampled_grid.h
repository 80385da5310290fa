// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_CONTOUR_SAMPLED_GRID_H
#define CGAL_BLENDED_CHARTS_INTERNAL_CONTOUR_SAMPLED_GRID_H

#include <CGAL/Blended_charts/internal/contour/Field_sampler.h>
#include <CGAL/Blended_charts/internal/contour/Grid.h>
#include <CGAL/Blended_charts/internal/contour/Node_numbering.h>

#include <array>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// The most cells that a surface may cross. Each gives about two triangles.
inline constexpr std::size_t most_crossed_cells = 2'000'000;

[[noreturn]] inline void throw_grid_too_fine() {
  throw Invalid_parameter(message("the surface crosses more than ", most_crossed_cells,
                                  " cells of the grid: lower the grid resolution"));
}

/// A grid with a field's values at those nodes that were asked for.
class Sampled_grid {
public:
  Sampled_grid(const Grid& grid, Field_sampler& sampler) : m_grid(grid), m_sampler(sampler) {}

  /// The children of `parents`, cells of the grid half as fine, that the surface may pass through.
  std::vector<Cell> children_near_surface(const std::vector<Cell>& parents) {
    std::vector<Index> numbers;
    numbers.reserve(27 * parents.size());
    for (const Cell& parent : parents)
      for (unsigned n = 0; n < 27; ++n)
        numbers.push_back(m_nodes.insert(2 * parent.key + make_node(n % 3, n / 3 % 3, n / 9)));
    sample_new_nodes();

    std::vector<Cell> children;
    for (std::size_t p = 0; p < parents.size(); ++p) {
      std::array<double, 27> block{};
      for (unsigned n = 0; n < 27; ++n)
        block[n] = m_values[numbers[27 * p + n]];
      const double reach = slope_margin * steepest_step(block);
      for (unsigned c = 0; c < 8; ++c) {
        Cell child{2 * parents[p].key + corner_offset(c)};
        bool is_near = false;
        for (unsigned corner = 0; corner < 8; ++corner) {
          child.values[corner] = block[place_in_block[c] + place_in_block[corner]];
          is_near = is_near || std::abs(child.values[corner]) < reach;
        }
        if (is_near || child.is_crossed())
          children.push_back(child);
      }
    }
    return children;
  }

  /// The cells with the given keys, but for those where the field has a gap.
  std::vector<Cell> cells(Span<const Node> keys) {
    for (const Node key : keys)
      for (unsigned c = 0; c < 8; ++c)
        m_nodes.insert(key + corner_offset(c));
    sample_new_nodes();

    std::vector<Cell> result;
    for (const Node key : keys) {
      Cell cell{key};
      for (unsigned c = 0; c < 8; ++c)
        cell.values[c] = m_values[m_nodes.find(key + corner_offset(c))];
      if (cell.is_defined())
        result.push_back(cell);
    }
    return result;
  }

  /// Adds the cells into which the surface goes on from `found`. Returns how many of all are crossed,
  /// and stops early once those are more than `enough`.
  std::size_t follow_surface(std::vector<Cell>& found, std::size_t enough = most_crossed_cells) {
    Node_numbering seen;
    for (const Cell& cell : found)
      seen.insert(cell.key);
    std::size_t crossed = 0;
    for (std::size_t next = 0; next < found.size() && crossed <= enough;) {
      std::vector<Node> front;
      for (; next < found.size(); ++next) {
        const Cell& cell = found[next];
        crossed += cell.is_crossed();
        for (int side = 0; side < 6; ++side)
          if (cell.is_crossed(side) && !m_grid.is_wall(cell.key, side) &&
              seen.add(neighbor_cell(cell.key, side)))
            front.push_back(neighbor_cell(cell.key, side));
      }
      if (crossed > most_crossed_cells)
        throw_grid_too_fine();
      for (const Cell& cell : cells(front))
        found.push_back(cell);
    }
    return crossed;
  }

private:
  /// A cell is near if a corner is within this many of its parent's steepest steps of zero. More finds
  /// smaller parts of functions that are far from distances, and costs values.
  static constexpr double slope_margin = 1.25;
  /// The step, in cells, that measures the slope at a wall; its square is the depth of a mere touch.
  static constexpr double wall_step = 1e-3;
  static constexpr std::array<unsigned, 8> place_in_block{0, 1, 3, 4, 9, 10, 12, 13};

  static double steepest_step(const std::array<double, 27>& block) {
    double steepest = 0;
    for (const unsigned stride : {1U, 3U, 9U})
      for (unsigned n = 0; n < 27; ++n)
        if (n / stride % 3 < 2)
          steepest = (std::max)(steepest, std::abs(block[n + stride] - block[n]));
    return steepest;
  }

  void sample_new_nodes() {
    const std::size_t first = m_values.size();
    std::vector<Vec3> points;
    points.reserve(m_nodes.size() - first);
    for (std::size_t n = first; n < m_nodes.size(); ++n)
      points.push_back(m_grid.position(m_nodes.keys()[n]));
    const std::vector<double> values = m_sampler(points);
    m_values.insert(m_values.end(), values.begin(), values.end());
    close_pinholes(first);
  }

  /// A surface that only touches a wall must not get a hole there from rounding.
  void close_pinholes(std::size_t first) {
    const Vec3 step = wall_step * m_grid.cell_extent();
    std::vector<std::size_t> on_wall;
    std::vector<Vec3> points;
    for (std::size_t n = first; n < m_values.size(); ++n) {
      const Node node = m_nodes.keys()[n];
      const Vec3 inward{step.x * m_grid.inward(node, 0), step.y * m_grid.inward(node, 1),
                        step.z * m_grid.inward(node, 2)};
      if (is_inside(m_values[n]) && inward != Vec3{}) {
        on_wall.push_back(n);
        points.push_back(m_grid.position(node) + inward);
      }
    }
    const std::vector<double> deeper = m_sampler(points);
    for (std::size_t i = 0; i < on_wall.size(); ++i)
      if (m_values[on_wall[i]] > wall_step * deeper[i])
        m_values[on_wall[i]] = 0;
  }

  Grid m_grid;
  Field_sampler& m_sampler;
  Node_numbering m_nodes;
  std::vector<double> m_values;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_CONTOUR_SAMPLED_GRID_H
