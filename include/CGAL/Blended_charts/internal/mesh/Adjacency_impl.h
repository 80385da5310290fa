// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_MESH_ADJACENCY_IMPL_H
#define CGAL_BLENDED_CHARTS_INTERNAL_MESH_ADJACENCY_IMPL_H

#include <CGAL/Blended_charts/internal/base/entry_point.h>
#include <CGAL/Blended_charts/internal/mesh/Adjacency.h>

#include <cstddef>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

CGAL_BLENDED_CHARTS_INLINE Adjacency::Adjacency(Span<const Face> faces, std::size_t number_of_vertices,
                                                Non_manifold policy)
    : m_first(number_of_vertices + 2, 0), m_corners(3 * faces.size()),
      m_opposite(3 * faces.size(), no_index) {
  for (const Face& face : faces)
    for (const Index v : face)
      ++m_first[v + 2];
  for (std::size_t v = 2; v < m_first.size(); ++v)
    m_first[v] += m_first[v - 1];
  for (Index corner = 0; corner < m_corners.size(); ++corner)
    m_corners[m_first[side_source(faces, corner) + 1]++] = corner;

  std::vector<std::pair<Index, Index>> spokes;
  for (Index v = 0; v < number_of_vertices; ++v)
    pair_sides_at(v, faces, policy, spokes);
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_MESH_ADJACENCY_IMPL_H
