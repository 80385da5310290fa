// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_CONTOUR_GRID_H
#define CGAL_BLENDED_CHARTS_INTERNAL_CONTOUR_GRID_H

#include <CGAL/Blended_charts/internal/base/Span.h>
#include <CGAL/Blended_charts/internal/numerics/Box.h>
#include <CGAL/Blended_charts/internal/numerics/finite.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>

namespace CGAL::Blended_charts::internal {

/// A node of a grid, as three coordinates packed in one number. A cell has the key of its lowest corner.
using Node = std::uint64_t;

inline constexpr unsigned bits_per_axis = 20;
inline constexpr Index most_cells_per_axis = Index(1) << (bits_per_axis - 1);

/// What to add to a node to move one cell along `axis`.
constexpr Node step_along(int axis) {
  return Node(1) << (bits_per_axis * axis);
}

constexpr Node make_node(Node i, Node j, Node k) {
  return i + j * step_along(1) + k * step_along(2);
}

constexpr Index coordinate(Node node, int axis) {
  return (node >> (bits_per_axis * axis)) % step_along(1);
}

/// What to add to a cell's key to reach its corner `c`, whose bits stand for the three axes.
constexpr Node corner_offset(unsigned c) {
  return make_node(c & 1U, (c >> 1U) & 1U, c >> 2U);
}

/// The corners of a cell's side `2 * axis + (is the upper one)`, counterclockwise as seen from outside.
inline constexpr std::array<std::array<unsigned, 4>, 6> corners_of_side{
    {{0, 4, 6, 2}, {1, 3, 7, 5}, {0, 1, 5, 4}, {2, 6, 7, 3}, {0, 2, 3, 1}, {4, 5, 7, 6}}};

/// Zero counts as outside, so that no node lies on the surface.
inline bool is_inside(double value) {
  return value < 0;
}

/// A cell with a function's values at its corners.
struct Cell {
  Node key = 0;
  std::array<double, 8> values{};

  bool is_crossed() const {
    return std::any_of(values.begin(), values.end(), is_inside) &&
           !std::all_of(values.begin(), values.end(), is_inside);
  }

  bool is_crossed(int side) const {
    int inside = 0;
    for (const unsigned c : corners_of_side[side])
      inside += is_inside(values[c]);
    return inside % 4 != 0;
  }

  bool is_defined() const {
    return std::none_of(values.begin(), values.end(), [](double value) { return is_nan(value); });
  }
};

/// A box cut into equal cells.
struct Grid {
  Box box;
  std::array<Index, 3> cells{};

  /// The grid with `resolution` cells along the longest side, and cells that are about cubes.
  static Grid with_resolution(const Box& box, Index resolution) {
    Grid grid{box};
    const Vec3 extent = box.high - box.low;
    for (int axis = 0; axis < 3; ++axis)
      grid.cells[axis] = Index((std::max)(1.0, std::ceil(resolution * (extent[axis] / max_norm(extent)))));
    return grid;
  }

  Grid refined() const { return {box, {2 * cells[0], 2 * cells[1], 2 * cells[2]}}; }
  bool can_be_refined() const {
    return 2 * *std::max_element(cells.begin(), cells.end()) <= most_cells_per_axis;
  }

  double number_of_cells() const { return double(cells[0]) * cells[1] * cells[2]; }

  Vec3 cell_extent() const {
    const Vec3 extent = box.high - box.low;
    return {extent.x / cells[0], extent.y / cells[1], extent.z / cells[2]};
  }

  Vec3 position(Node node) const {
    Vec3 p;
    for (int axis = 0; axis < 3; ++axis) {
      const Index i = coordinate(node, axis);
      p[axis] = i == cells[axis]
                    ? box.high[axis]
                    : box.low[axis] + (box.high[axis] - box.low[axis]) * (double(i) / cells[axis]);
    }
    return p;
  }

  bool has_cell(Node key) const {
    return coordinate(key, 0) < cells[0] && coordinate(key, 1) < cells[1] && coordinate(key, 2) < cells[2];
  }

  /// The box of the cells from `key` on, `side` of them along each axis or as many as there are.
  Box box_of(Node key, Index side = 1) const {
    const auto end = [&](int axis) { return (std::min)(coordinate(key, axis) + side, cells[axis]); };
    return {position(key), position(make_node(end(0), end(1), end(2)))};
  }

  /// The cell that is nearest to `p`.
  Node cell_at(const Vec3& p) const {
    Node key = 0;
    for (int axis = 0; axis < 3; ++axis) {
      const double share = (p[axis] - box.low[axis]) / (box.high[axis] - box.low[axis]);
      key += step_along(axis) * Node(std::clamp(share * cells[axis], 0.0, cells[axis] - 1.0));
    }
    return key;
  }

  /// 1 if `node` is on the box's lower wall across `axis`, -1 if it is on the upper one, else 0.
  int inward(Node node, int axis) const {
    const Index i = coordinate(node, axis);
    return i == 0 ? 1 : i == cells[axis] ? -1 : 0;
  }

  /// Whether the side of `cell` lies in a wall of the box.
  bool is_wall(Node cell, int side) const {
    return coordinate(cell, side / 2) == (side % 2 == 0 ? 0 : cells[side / 2] - 1);
  }
};

/// The cell beyond a side that is not a wall.
constexpr Node neighbor_cell(Node cell, int side) {
  return side % 2 == 0 ? cell - step_along(side / 2) : cell + step_along(side / 2);
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_CONTOUR_GRID_H
