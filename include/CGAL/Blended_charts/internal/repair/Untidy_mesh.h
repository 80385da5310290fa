// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_REPAIR_UNTIDY_MESH_H
#define CGAL_BLENDED_CHARTS_INTERNAL_REPAIR_UNTIDY_MESH_H

#include <CGAL/Blended_charts/internal/mesh/Adjacency.h>
#include <CGAL/Blended_charts/internal/mesh/Triangles.h>

#include <optional>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Triangles under repair. Their adjacency is kept until they change, so a tidy mesh builds it once for all
/// the steps. In it, an edge with more than two faces is a border of each.
class Untidy_mesh {
public:
  explicit Untidy_mesh(Triangles mesh) : m_mesh(std::move(mesh)) {}

  const Triangles& get() const { return m_mesh; }
  const std::vector<Vec3>& points() const { return m_mesh.points; }
  const std::vector<Face>& faces() const { return m_mesh.faces; }

  /// The mesh, to be changed. References to the adjacency end here.
  Triangles& edit() {
    m_adjacency.reset();
    return m_mesh;
  }

  const Adjacency& adjacency() {
    if (!m_adjacency)
      m_adjacency.emplace(m_mesh, Adjacency::Non_manifold::cut);
    return *m_adjacency;
  }

private:
  Triangles m_mesh;
  std::optional<Adjacency> m_adjacency;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_REPAIR_UNTIDY_MESH_H
