// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_MESH_TRIANGLE_TREE_H
#define CGAL_BLENDED_CHARTS_INTERNAL_MESH_TRIANGLE_TREE_H

#include <CGAL/Blended_charts/internal/base/parallel.h>
#include <CGAL/Blended_charts/internal/mesh/Face_prisms.h>
#include <CGAL/Blended_charts/internal/mesh/closest_point.h>
#include <CGAL/Blended_charts/internal/mesh/face_boxes.h>

namespace CGAL::Blended_charts::internal {

/// Finds closest points on a mesh, which must outlive it. CGAL's `AABB_tree` takes longer to build over a
/// scan than the whole fit does to run.
class Triangle_tree {
public:
  explicit Triangle_tree(const Triangles& mesh);

  /// Improves `best` to the nearest point on the faces that `accept(face)`, if one is nearer. A face that is
  /// near, as `hint`, speeds the search up.
  template <class Accept>
  void improve(Closest_point& best, const Vec3& query, Index hint, const Accept& accept) const {
    const auto visit = [&](Index leaf) {
      const Face_prisms& prisms = m_prisms[leaf];
      const Span<const Index> faces = m_tree.items(leaf);
      const Float_lanes ranks = prisms.ranks(query);
      for (Lane_set lanes = first_lanes(faces.size());
           (lanes &= ranks.at_most(prisms.rank(best.squared_distance))) != 0;)
        if (const Index face = faces[ranks.take_least(lanes)]; face != best.face && accept(face))
          improve_on_face(best, *m_mesh, face, query);
    };
    m_tree.visit_leaves_near(query, best.squared_distance, visit, hint < m_nodes.size() ? m_nodes[hint] : 0);
  }

  /// The nearest point of all.
  Closest_point closest(const Vec3& query, Index hint = no_index) const;

  const Box_tree& boxes() const { return m_tree; }

private:
  const Triangles* m_mesh;
  Box_tree m_tree;
  /// The faces of each leaf, and the node that each face hangs from.
  std::vector<Face_prisms> m_prisms;
  std::vector<Index> m_nodes;
};

} // namespace CGAL::Blended_charts::internal

#ifndef CGAL_BLENDED_CHARTS_COMPILED
#include <CGAL/Blended_charts/internal/mesh/Triangle_tree_impl.h>
#endif

#endif // CGAL_BLENDED_CHARTS_INTERNAL_MESH_TRIANGLE_TREE_H
