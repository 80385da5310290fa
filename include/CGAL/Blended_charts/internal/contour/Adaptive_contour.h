// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_CONTOUR_ADAPTIVE_CONTOUR_H
#define CGAL_BLENDED_CHARTS_INTERNAL_CONTOUR_ADAPTIVE_CONTOUR_H

#include <CGAL/Blended_charts/internal/base/Union_find.h>
#include <CGAL/Blended_charts/internal/contour/Cell_polygons.h>
#include <CGAL/Blended_charts/internal/contour/Sampled_grid.h>
#include <CGAL/Blended_charts/internal/contour/collapse_short_edges.h>
#include <CGAL/Blended_charts/internal/contour/remove_isolated_zeros.h>
#include <CGAL/Blended_charts/internal/mesh/mesh_parts.h>
#include <CGAL/Blended_charts/limits.h>

#include <algorithm>
#include <optional>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Contours a field on a grid that is halved again and again, only where the surface may be.
class Adaptive_contour {
public:
  /// `precision` is that of the field. The sampler may be left negated.
  Adaptive_contour(Field_sampler& sampler, const Box& box, double precision)
      : m_sampler(sampler), m_grid{box, {2, 2, 2}},
        m_smallest_cell(rounding_margin * precision * (std::max)(max_norm(box.low), max_norm(box.high))) {}

  struct Result {
    /// Its normals point toward the sampler's positive values.
    Triangles mesh;
    /// The grid of the large parts, and its cells that the surface may pass through.
    Grid grid;
    std::vector<Cell> candidates;
  };

  /// `resolution` counts cells along the longest side. Zero leaves it to the surface.
  Result run(Index resolution) {
    make_the_walls_outside();
    const int halvings = start(resolution == 0 ? limits::grid_resolution : resolution);
    if (resolution == 0)
      refine_until_resolved();
    else
      for (int i = 0; i < halvings; ++i)
        refine();

    Result result{{}, m_grid, m_cells};
    Triangles& mesh = result.mesh;
    do
      Cell_polygons(m_grid, take_resolved_parts()).append_to(mesh, m_sampler);
    while (!m_cells.empty() && can_refine() && refine_within_cells());
    Cell_polygons(m_grid, m_cells).append_to(mesh, m_sampler);

    collapse_short_edges(mesh);
    remove_isolated_zeros(mesh, m_grid);
    return result;
  }

private:
  /// The cells of the first grid, all of whose children are sampled.
  static constexpr double first_cells = 40'000;
  /// The crossed cells that make a surface dense enough to be decimated, and a small part to have its genus.
  static constexpr std::size_t dense_surface = 16'000, dense_part = 300;
  /// Beyond this a surface is not refined even if its topology still changes: decimation would be slow.
  static constexpr std::size_t very_dense_surface = 50'000;
  /// No more cells than this are halved by default, which bounds the time for fractals and unsigned fields.
  static constexpr std::size_t most_cells_to_refine = 250'000;
  /// A cell spans at least so many roundings of a coordinate.
  static constexpr double rounding_margin = 100;

  /// Zeros count as outside. Taking the outside from the walls makes `f` and `-f` give the same surface.
  void make_the_walls_outside() {
    std::vector<Vec3> points;
    for (unsigned n = 0; n < 27; ++n)
      points.push_back(m_grid.position(make_node(n % 3, n / 3 % 3, n / 9)));
    std::vector<double> values = m_sampler(points);
    values[13] = -values[13]; // the centre
    double vote = 0, tie_break = 0.25;
    for (const double value : values)
      vote += (int(value > 0) - int(value < 0)) * (1 + (tie_break /= 2));
    if (vote < 0)
      m_sampler.negate();
  }

  /// Lays the first grid, and returns how often it must be halved to reach `resolution`.
  int start(Index resolution) {
    int halvings = 0;
    do {
      resolution = (resolution + 1) / 2;
      ++halvings;
      m_grid = Grid::with_resolution(m_grid.box, resolution);
    } while (m_grid.number_of_cells() > first_cells);
    for (Index k = 0; k < m_grid.cells[2]; ++k)
      for (Index j = 0; j < m_grid.cells[1]; ++j)
        for (Index i = 0; i < m_grid.cells[0]; ++i)
          m_cells.push_back({make_node(i, j, k)});
    return halvings;
  }

  bool can_refine() const {
    return m_cells.size() <= most_cells_to_refine && max_norm(m_grid.cell_extent()) > 2 * m_smallest_cell &&
           m_grid.can_be_refined();
  }

  /// Returns the number of crossed cells.
  std::size_t refine() {
    m_grid = m_grid.refined();
    Sampled_grid samples(m_grid, m_sampler);
    m_cells = samples.children_near_surface(m_cells);
    return samples.follow_surface(m_cells);
  }

  /// Goes on until the surface is dense, and two grids in a row agree on its topology.
  void refine_until_resolved() {
    std::optional<long> previous;
    do {
      const std::size_t crossed = refine();
      const long euler = Cell_polygons(m_grid, m_cells).euler_characteristic();
      if (crossed >= (previous == euler ? dense_surface : very_dense_surface))
        return;
      previous = euler;
    } while (!m_cells.empty() && can_refine());
  }

  /// Removes the clusters of cells that hold a dense surface, and returns them. What stays is small, or has
  /// shown no surface yet.
  std::vector<Cell> take_resolved_parts() {
    const Node_numbering numbers = number_cells();
    Union_find clusters(m_cells.size());
    for (Index c = 0; c < m_cells.size(); ++c)
      for (int axis = 0; axis < 3; ++axis)
        if (const Index other = numbers.find(m_cells[c].key + step_along(axis)); other != no_index)
          clusters.unite(c, other);
    std::vector<Index> crossed(m_cells.size());
    for (Index c = 0; c < m_cells.size(); ++c)
      crossed[clusters.root(c)] += m_cells[c].is_crossed();

    std::vector<Cell> resolved, rest;
    for (Index c = 0; c < m_cells.size(); ++c)
      (crossed[clusters.root(c)] >= dense_part ? resolved : rest).push_back(m_cells[c]);
    m_cells = std::move(rest);
    return resolved;
  }

  /// Refines, unless a surface then leaves the present cells: it could run into a part that is finished.
  bool refine_within_cells() {
    const Node_numbering parents = number_cells();
    Sampled_grid samples(m_grid.refined(), m_sampler);
    std::vector<Cell> children = samples.children_near_surface(m_cells);
    for (const Cell& child : children)
      for (int side = 0; side < 6; ++side)
        if (child.is_crossed(side) && !m_grid.refined().is_wall(child.key, side) &&
            parents.find((neighbor_cell(child.key, side) & ~corner_offset(7)) / 2) == no_index)
          return false;
    m_grid = m_grid.refined();
    m_cells = std::move(children);
    return true;
  }

  Node_numbering number_cells() const {
    Node_numbering numbers;
    for (const Cell& cell : m_cells)
      numbers.insert(cell.key);
    return numbers;
  }

  Field_sampler& m_sampler;
  Grid m_grid;
  double m_smallest_cell;
  std::vector<Cell> m_cells;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_CONTOUR_ADAPTIVE_CONTOUR_H
