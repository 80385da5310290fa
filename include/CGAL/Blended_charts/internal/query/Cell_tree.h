// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_QUERY_CELL_TREE_H
#define CGAL_BLENDED_CHARTS_INTERNAL_QUERY_CELL_TREE_H

#include <CGAL/Blended_charts/internal/base/parallel.h>
#include <CGAL/Blended_charts/internal/numerics/Box_tree.h>
#include <CGAL/Blended_charts/internal/query/Quadratic_cell.h>

#include <algorithm>
#include <array>
#include <limits>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Cells that cover a surface, in a hierarchy of boxes. It holds no reference to the surface.
class Cell_tree {
public:
  /// The largest error of a cell, as a share of the diagonal. An eighth of it takes four times the cells.
  static constexpr double tolerance = 1e-4;

  explicit Cell_tree(const Surface_core& surface);

  const Box_tree& boxes() const { return m_boxes; }
  const Box& box() const { return m_box; }
  /// About the diagonal of the surface.
  double size() const { return m_size; }
  /// The rounding in a point of the surface.
  double noise() const { return 8 * std::numeric_limits<double>::epsilon() * (m_size + max_norm(m_centre)); }
  bool is_closed() const { return m_is_closed; }
  bool is_oriented() const { return m_is_oriented; }
  /// Whether the normals of a closed surface point inward.
  bool is_inside_out() const { return m_is_inside_out; }
  std::size_t number_of_cells() const { return m_cells.size(); }
  std::size_t bytes() const { return m_cells.size() * sizeof(Packed) + m_boxes.bytes(); }

  Quadratic_cell cell(Index i) const {
    const Packed& packed = m_cells[i];
    Quadratic_cell cell{packed.domain, {}, m_size * packed.error, m_size * packed.drift};
    for (int k = 0; k < 6; ++k)
      cell.control[k] = m_centre + m_size * packed.point(k);
    return cell;
  }

  /// Whether a plane shows the piece of cell `i` to be farther than `distance` from `point`. From afar, that
  /// is much tighter than its box.
  bool is_beyond(Index i, const Vec3& point, double distance) const {
    const Packed& packed = m_cells[i];
    const double scale = 1 / m_size;
    const Vec3 p = scale * (point - m_centre),
               away = p - (1.0 / 3) * (packed.point(3) + packed.point(4) + packed.point(5));
    double reach = -infinity;
    for (int k = 0; k < 6; ++k)
      reach = (std::max)(reach, dot(packed.point(k), away));
    const double gap = dot(p, away) - reach;
    return gap > 0 && squared(gap) > squared(scale * distance + packed.drift) * squared_norm(away);
  }

private:
  /// The largest error as a share of the face, which keeps small parts of a large model accurate.
  static constexpr double face_tolerance = 4e-3;
  /// The drift may be this many times the error. It only widens the search.
  static constexpr double drift_factor = 10;
  static constexpr std::size_t cells_per_leaf = 4;

  /// A cell in floats, about the centre and in units of the size.
  struct Packed {
    Vec3 point(int k) const { return {control[k][0], control[k][1], control[k][2]}; }

    Cell_domain domain;
    std::array<std::array<float, 3>, 6> control;
    float error, drift;
  };

  void cover(const Surface_core& surface, const Cell_domain& domain, double bound,
             std::vector<Packed>& out) const {
    const Quadratic_cell cell = make_cell(surface, domain);
    if ((std::max)(cell.error, cell.drift / drift_factor) > bound + 8 * noise() && domain.can_be_split()) {
      for (const Cell_domain& quarter : domain.quarters())
        cover(surface, quarter, bound, out);
      return;
    }
    constexpr double rounding = std::numeric_limits<float>::epsilon();
    Packed packed{domain, {}, float(cell.error / m_size + rounding), float(cell.drift / m_size + rounding)};
    for (int k = 0; k < 6; ++k)
      for (int axis = 0; axis < 3; ++axis)
        packed.control[k][axis] = float((cell.control[k][axis] - m_centre[axis]) / m_size);
    out.push_back(packed);
  }

  Box box_of(Index i) const {
    const Quadratic_cell own = cell(i);
    return bounding_box(own.control).padded(own.drift);
  }

  Vec3 m_centre;
  double m_size = 1;
  bool m_is_closed = false, m_is_oriented = false, m_is_inside_out = false;
  std::vector<Packed> m_cells;
  Box m_box;
  Box_tree m_boxes;
};

/// The tree of `surface`, which is built on first use and lasts until the surface changes.
inline const Cell_tree& cell_tree(const Surface_core& surface) {
  return surface.cell_tree().get([&] { return Cell_tree(surface); });
}

} // namespace CGAL::Blended_charts::internal

#ifndef CGAL_BLENDED_CHARTS_COMPILED
#include <CGAL/Blended_charts/internal/query/Cell_tree_impl.h>
#endif

#endif // CGAL_BLENDED_CHARTS_INTERNAL_QUERY_CELL_TREE_H
