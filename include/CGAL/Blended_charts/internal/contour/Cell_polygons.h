// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_CONTOUR_CELL_POLYGONS_H
#define CGAL_BLENDED_CHARTS_INTERNAL_CONTOUR_CELL_POLYGONS_H

#include <CGAL/Blended_charts/internal/contour/Grid.h>
#include <CGAL/Blended_charts/internal/contour/Node_numbering.h>
#include <CGAL/Blended_charts/internal/contour/find_roots.h>
#include <CGAL/Blended_charts/internal/mesh/Triangles.h>
#include <CGAL/Blended_charts/internal/numerics/finite.h>

#include <array>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Marching cubes without a table of cases. Segments on the sides of a cell join into polygons. A side
/// decides by its own four values, so its two cells agree and the result is a manifold.
class Cell_polygons {
public:
  Cell_polygons(const Grid& grid, const std::vector<Cell>& cells) : m_grid(grid) {
    for (const Cell& cell : cells)
      if (cell.is_crossed())
        add_cell(cell);
  }

  long euler_characteristic() const {
    return long(m_brackets.size() + m_polygons.size()) - long(m_vertices.size() + m_segments_on_walls) / 2;
  }

  /// Appends the surface to `mesh`, with normals toward the outside.
  void append_to(Triangles& mesh, Field_sampler& sampler) const {
    const auto offset = Index(mesh.points.size());
    for (const Vec3& root : find_roots(m_brackets, sampler))
      mesh.points.push_back(root);
    for (const Index corner : m_corners)
      mesh.corners.push_back(offset + corner);

    std::vector<Index> loop;
    std::vector<Vec3> centres;
    const auto first_centre = Index(mesh.points.size());
    for (const Polygon& polygon : m_polygons) {
      loop.assign(m_vertices.begin() + polygon.first, m_vertices.begin() + polygon.last);
      for (Index& vertex : loop)
        vertex += offset;
      if (polygon.needs_centre)
        centres.push_back(add_fan(loop, Index(first_centre + centres.size()), mesh));
      else
        add_ears(loop, mesh);
    }
    for (const Vec3& root : find_roots(brackets_from(centres, sampler), sampler))
      mesh.points.push_back(root);
  }

private:
  struct Polygon {
    Index first, last;
    /// It passes one side twice. A diagonal could then lie in that side, and be used from both its cells.
    bool needs_centre;
  };

  /// Names an edge of a cell by its lower corner and its axis.
  static unsigned edge_between(unsigned a, unsigned b) { return 3 * (a & b) + ((a ^ b) >> 1U); }

  void add_cell(const Cell& cell) {
    constexpr unsigned none = 24;
    std::array<unsigned, none> next{}, side_after{};
    next.fill(none);
    for (int side = 0; side < 6; ++side) {
      const auto corner = [&](unsigned i) { return corners_of_side[side][i % 4]; };
      const auto value = [&](unsigned i) { return cell.values[corner(i)]; };
      for (unsigned i = 0; i < 4; ++i) {
        if (is_inside(value(i)) || !is_inside(value(i + 1)))
          continue;
        unsigned last = i + 1;
        while (is_inside(value(last + 1)))
          ++last;
        // Opposite corners are joined if the saddle of the bilinear interpolant is on their side.
        if (last == i + 1 && is_inside(value(i + 3)) && value(i + 1) * value(i + 3) > value(i) * value(i + 2))
          last = i + 3;
        const unsigned entry = edge_between(corner(i), corner(i + 1));
        next[entry] = edge_between(corner(last), corner(last + 1));
        side_after[entry] = 1U << unsigned(side);
        m_segments_on_walls += m_grid.is_wall(cell.key, side);
      }
    }

    for (unsigned start = 0; start < none; ++start) {
      if (next[start] == none)
        continue;
      Polygon polygon{Index(m_vertices.size()), 0, false};
      unsigned sides = 0;
      for (unsigned edge = start; next[edge] != none; edge = std::exchange(next[edge], none)) {
        m_vertices.push_back(vertex_on(cell, edge));
        polygon.needs_centre = polygon.needs_centre || (sides & side_after[edge]) != 0;
        sides |= side_after[edge];
      }
      polygon.last = Index(m_vertices.size());
      m_polygons.push_back(polygon);
      if (polygon.needs_centre)
        m_cells_of_fans.push_back(cell);
    }
  }

  Index vertex_on(const Cell& cell, unsigned edge) {
    const unsigned from = edge / 3, to = from + (1U << (edge % 3));
    const int axis = int(edge % 3);
    const Node node = cell.key + corner_offset(from);
    const Index vertex = m_edges.insert(3 * node + axis);
    if (vertex == m_brackets.size()) {
      m_brackets.emplace_back(m_grid.position(node), cell.values[from],
                              m_grid.position(node + step_along(axis)), cell.values[to]);
      if (m_grid.inward(node, next_corner(axis)) != 0 && m_grid.inward(node, previous_corner(axis)) != 0)
        m_corners.push_back(vertex);
    }
    return vertex;
  }

  /// Joins `loop` to the vertex `centre`, and returns the mean of its points.
  static Vec3 add_fan(const std::vector<Index>& loop, Index centre, Triangles& mesh) {
    Vec3 sum;
    for (std::size_t i = 0; i < loop.size(); ++i) {
      mesh.faces.push_back({loop[i], loop[(i + 1) % loop.size()], centre});
      sum += mesh.points[loop[i]];
    }
    return sum / double(loop.size());
  }

  /// From the centre of each fan to the nearest corner of its cell that has the other sign.
  std::vector<Bracket> brackets_from(const std::vector<Vec3>& centres, Field_sampler& sampler) const {
    const std::vector<double> values = sampler(centres);
    std::vector<Bracket> brackets;
    for (std::size_t i = 0; i < centres.size(); ++i) {
      const Cell& cell = m_cells_of_fans[i];
      const auto corner = [&](unsigned c) { return m_grid.position(cell.key + corner_offset(c)); };
      const auto cost = [&](unsigned c) {
        return is_inside(cell.values[c]) == is_inside(values[i]) ? infinity : norm(corner(c) - centres[i]);
      };
      unsigned best = 0;
      for (unsigned c = 1; c < 8; ++c)
        best = cost(c) < cost(best) ? c : best;
      brackets.emplace_back(centres[i], is_nan(values[i]) ? 0 : values[i], corner(best), cell.values[best]);
    }
    return brackets;
  }

  /// Cuts off the ear with the shortest diagonal, again and again.
  static void add_ears(std::vector<Index>& loop, Triangles& mesh) {
    while (loop.size() >= 3) {
      const auto at = [&](std::size_t i) { return loop[i % loop.size()]; };
      const auto diagonal = [&](std::size_t i) {
        return squared_norm(mesh.points[at(i + 2)] - mesh.points[at(i)]);
      };
      std::size_t best = 0;
      for (std::size_t i = 1; i < loop.size(); ++i)
        best = diagonal(i) < diagonal(best) ? i : best;
      mesh.faces.push_back({at(best), at(best + 1), at(best + 2)});
      loop.erase(loop.begin() + (best + 1) % loop.size());
    }
  }

  Grid m_grid;
  Node_numbering m_edges;
  std::vector<Cell> m_cells_of_fans;
  std::vector<Bracket> m_brackets;
  std::vector<Index> m_vertices, m_corners;
  std::vector<Polygon> m_polygons;
  std::size_t m_segments_on_walls = 0;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_CONTOUR_CELL_POLYGONS_H
