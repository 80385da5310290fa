// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_MESH_TRIANGLE_TREE_IMPL_H
#define CGAL_BLENDED_CHARTS_INTERNAL_MESH_TRIANGLE_TREE_IMPL_H

#include <CGAL/Blended_charts/internal/base/entry_point.h>
#include <CGAL/Blended_charts/internal/mesh/Triangle_tree.h>

#include <cstddef>

namespace CGAL::Blended_charts::internal {

CGAL_BLENDED_CHARTS_INLINE Triangle_tree::Triangle_tree(const Triangles& mesh)
    : m_mesh(&mesh), m_tree(face_boxes(mesh)), m_prisms(m_tree.number_of_leaves()),
      m_nodes(m_tree.nodes_of_items()) {
  parallel_for(m_prisms.size(), 512, [&](std::size_t leaf) {
    m_prisms[leaf] = {mesh, m_tree.items(Index(leaf))};
  });
}

CGAL_BLENDED_CHARTS_INLINE Closest_point Triangle_tree::closest(const Vec3& query, Index hint) const {
  Closest_point best;
  improve(best, query, hint, [](Index) { return true; });
  return best;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_MESH_TRIANGLE_TREE_IMPL_H
