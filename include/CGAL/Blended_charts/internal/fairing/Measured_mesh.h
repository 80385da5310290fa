// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_FAIRING_MEASURED_MESH_H
#define CGAL_BLENDED_CHARTS_INTERNAL_FAIRING_MEASURED_MESH_H

#include <CGAL/Blended_charts/internal/caps/Cap.h>
#include <CGAL/Blended_charts/internal/target/Mesh_target.h>

#include <optional>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// The mesh of a target without its caps, which have no noise. The vertices keep their numbers.
class Measured_mesh {
public:
  /// `target` must outlive this.
  explicit Measured_mesh(const Target& target) : m_mesh(target.mesh()) {
    if (m_mesh->has(Origin::cap)) {
      m_caps = take_caps(m_open.emplace(*m_mesh));
      m_mesh = &*m_open;
    }
    m_adjacency = m_open ? &m_own_adjacency.emplace(*m_open, Adjacency::Non_manifold::cut)
                         : &adjacency_of(target, m_own_adjacency);
  }
  Measured_mesh(const Measured_mesh&) = delete;
  Measured_mesh& operator=(const Measured_mesh&) = delete;

  const Triangles& mesh() const { return *m_mesh; }
  const Adjacency& adjacency() const { return *m_adjacency; }
  const std::vector<Cap>& caps() const { return m_caps; }

private:
  std::optional<Triangles> m_open;
  std::optional<Adjacency> m_own_adjacency;
  const Triangles* m_mesh;
  const Adjacency* m_adjacency = nullptr;
  std::vector<Cap> m_caps;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_FAIRING_MEASURED_MESH_H
