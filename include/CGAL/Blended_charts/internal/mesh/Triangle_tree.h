// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_MESH_TRIANGLE_TREE_H
#define CGAL_BLENDED_CHARTS_INTERNAL_MESH_TRIANGLE_TREE_H

#include <CGAL/Blended_charts/internal/mesh/closest_point.h>
#include <CGAL/Blended_charts/internal/numerics/Box_tree.h>

namespace CGAL::Blended_charts::internal {

inline Box face_box(const Triangles& mesh, std::size_t face) {
  Box box;
  for (int c = 0; c < 3; ++c)
    box.add(mesh.point(face, c));
  return box;
}

/// Finds closest points on a mesh, which must outlive it. CGAL's `AABB_tree` takes longer to build over a
/// scan than the whole fit does to run.
class Triangle_tree {
public:
  explicit Triangle_tree(const Triangles& mesh)
      : m_mesh(&mesh),
        m_tree(mesh.faces.size(), bounding_box(mesh.points), [&](Index f) { return face_box(mesh, f); }) {}

  /// The nearest point on the faces that `accept(face)`, or `best` if none is nearer than that.
  template <class Accept>
  Closest_point closest(const Vec3& query, Closest_point best, const Accept& accept) const {
    m_tree.visit_near(query, best.squared_distance, [&](Index face) {
      const Closest_point candidate = closest_on_face(*m_mesh, face, query);
      if (candidate.squared_distance < best.squared_distance && accept(face))
        best = candidate;
    });
    return best;
  }

  /// The nearest point. A face that is near, as `hint`, speeds the search up.
  Closest_point closest(const Vec3& query, Index hint = no_index) const {
    return closest(query, hint == no_index ? Closest_point() : closest_on_face(*m_mesh, hint, query),
                   [](Index) { return true; });
  }

  const Box_tree& boxes() const { return m_tree; }

private:
  const Triangles* m_mesh;
  Box_tree m_tree;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_MESH_TRIANGLE_TREE_H
