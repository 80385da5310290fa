// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_TARGET_MESH_TARGET_H
#define CGAL_BLENDED_CHARTS_INTERNAL_TARGET_MESH_TARGET_H

#include <CGAL/Blended_charts/internal/base/Lazy.h>
#include <CGAL/Blended_charts/internal/mesh/Triangle_tree.h>
#include <CGAL/Blended_charts/internal/mesh/smooth_regions.h>
#include <CGAL/Blended_charts/internal/target/Corner_normals.h>
#include <CGAL/Blended_charts/internal/target/Target.h>

#include <cmath>
#include <optional>
#include <utility>

namespace CGAL::Blended_charts::internal {

class Mesh_shape;

/// A dense mesh as a target. It need not be closed, oriented or a manifold.
class Mesh_target final : public Target {
public:
  explicit Mesh_target(Triangles mesh, Data_source source = {});

  Mesh_target(const Mesh_target&) = delete;
  Mesh_target& operator=(const Mesh_target&) = delete;

  /// The distance, which is negative behind the faces if they are oriented.
  double value(const Vec3& point) const override;

  Vec3 gradient(const Vec3& point) const override;

  void answer(Span<Probe> probes, const Probe_options& options, Span<Answer> answers) const override;

  bool is_thread_safe() const override { return true; }
  bool is_oriented() const override { return m_is_oriented; }
  const Triangles* mesh() const override { return &m_mesh; }
  const Mesh_target* facets() const override { return this; }
  bool is_mesh() const override { return true; }
  const Data_source& source() const override { return m_source; }

  const Vec3& face_normal(Index face) const { return m_normals->face_normal(face); }

  const Smooth_regions& regions() const;

  const Adjacency& adjacency() const { return *m_adjacency; }
  const Triangle_tree& tree() const { return *m_tree; }

private:
  /// The angle-weighted normal of Baerentzen and Aanaes, which tells the sides apart at edges and vertices
  /// too.
  Vec3 pseudo_normal(const Closest_point& at) const {
    Vec3 sum = m_normals->face_normal(at.face);
    if (!m_is_oriented)
      return sum;
    if (const int c = at.corner(); c >= 0) {
      sum = {};
      for (const Index corner : m_adjacency->corners(m_mesh.faces[at.face][c])) {
        const Vec3& apex = m_mesh.points[side_source(m_mesh.faces, corner)];
        sum += angle_between(m_mesh.points[side_target(m_mesh.faces, corner)] - apex,
                             m_mesh.points[side_source(m_mesh.faces, previous_side(corner))] - apex) *
               m_normals->face_normal(corner / 3);
      }
    } else if (const int side = at.side(); side >= 0 && !m_adjacency->is_border(side_of(at.face, side))) {
      sum += m_normals->face_normal(m_adjacency->opposite(side_of(at.face, side)) / 3);
    }
    return sum;
  }

  double sign(const Closest_point& at) const {
    return m_is_oriented && dot(at.offset, pseudo_normal(at)) < 0 ? -1 : 1;
  }

  Triangles m_mesh;
  Data_source m_source;
  // These are empty only while the constructor builds them side by side.
  std::optional<Adjacency> m_adjacency;
  std::optional<Triangle_tree> m_tree;
  std::optional<Corner_normals> m_normals;
  bool m_is_oriented = false;
  Lazy<Smooth_regions> m_regions;
  Lazy<Mesh_shape> m_shape;
};

/// The adjacency of the mesh of `target`. It is made in `own` unless the target has it.
inline const Adjacency& adjacency_of(const Target& target, std::optional<Adjacency>& own) {
  return target.facets() != nullptr ? target.facets()->adjacency()
                                    : own.emplace(*target.mesh(), Adjacency::Non_manifold::cut);
}

} // namespace CGAL::Blended_charts::internal

#ifndef CGAL_BLENDED_CHARTS_COMPILED
#include <CGAL/Blended_charts/internal/target/Mesh_target_impl.h>
#endif

#endif // CGAL_BLENDED_CHARTS_INTERNAL_TARGET_MESH_TARGET_H
