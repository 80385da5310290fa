// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_QUERY_CELL_TREE_IMPL_H
#define CGAL_BLENDED_CHARTS_INTERNAL_QUERY_CELL_TREE_IMPL_H

#include <CGAL/Blended_charts/internal/base/entry_point.h>
#include <CGAL/Blended_charts/internal/query/Cell_tree.h>

#include <algorithm>
#include <cstddef>
#include <vector>

namespace CGAL::Blended_charts::internal {

CGAL_BLENDED_CHARTS_INLINE Cell_tree::Cell_tree(const Surface_core& surface) {
  const Adjacency& adjacency = surface.atlas().adjacency();
  m_is_closed = adjacency.is_closed();
  m_is_oriented = adjacency.is_oriented(surface.proxy().faces);
  Box box;
  for (Index f = 0; f < surface.number_of_faces(); ++f)
    for (const Barycentric& b : {Barycentric{1, 0, 0}, {0, 1, 0}, {0, 0, 1}, {0.25, 0.25, 0.5}})
      box.add(evaluate_point(surface, {f, b}));
  m_centre = box.centre();
  m_size = (std::max)(box.diagonal(), 1e-100);

  std::vector<std::vector<Packed>> of_face(surface.number_of_faces());
  parallel_for(of_face.size(), 8, [&](std::size_t f) {
    const Quadratic_cell whole = make_cell(surface, {Index(f)});
    for (const Cell_domain& quarter : whole.domain.quarters())
      cover(surface, quarter, (std::min)(tolerance * m_size, face_tolerance * whole.width()), of_face[f]);
  });
  std::vector<Packed> cells;
  for (const std::vector<Packed>& some : of_face)
    cells.insert(cells.end(), some.begin(), some.end());
  m_cells.assign(cells.begin(), cells.end());

  double volume = 0;
  for (Index i = 0; i < m_cells.size(); ++i) {
    m_box.merge(box_of(i));
    volume += dot(m_cells[i].point(0), cross(m_cells[i].point(1), m_cells[i].point(2)));
  }
  m_is_inside_out = volume < 0;
  m_boxes = Box_tree(
      m_cells.size(), m_box, [&](Index i) { return box_of(i); }, cells_per_leaf);
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_QUERY_CELL_TREE_IMPL_H
