// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_TARGET_MESH_TARGET_H
#define CGAL_BLENDED_CHARTS_INTERNAL_TARGET_MESH_TARGET_H

#include <CGAL/Blended_charts/internal/base/Lazy.h>
#include <CGAL/Blended_charts/internal/base/message.h>
#include <CGAL/Blended_charts/internal/base/parallel.h>
#include <CGAL/Blended_charts/internal/mesh/smooth_regions.h>
#include <CGAL/Blended_charts/internal/target/Mesh_search.h>

#include <cmath>
#include <optional>
#include <utility>

namespace CGAL::Blended_charts::internal {

/// A dense mesh as a target. It need not be closed, oriented or a manifold.
class Mesh_target final : public Target {
public:
  explicit Mesh_target(Triangles mesh, Data_source source = {})
      : m_mesh(std::move(mesh)), m_source(std::move(source)) {
    parallel_invoke([&] { m_tree.emplace(m_mesh); },
                    [&] {
                      m_adjacency.emplace(m_mesh, Adjacency::Non_manifold::cut);
                      m_normals.emplace(m_mesh, *m_adjacency);
                      m_is_oriented = m_adjacency->is_oriented(m_mesh.faces);
                    });
  }

  Mesh_target(const Mesh_target&) = delete;
  Mesh_target& operator=(const Mesh_target&) = delete;

  /// The distance, which is negative behind the faces if they are oriented.
  double value(const Vec3& point) const override {
    const Closest_point nearest = m_tree->closest(point);
    return nearest.face == no_index ? std::nan("") : sign(nearest) * std::sqrt(nearest.squared_distance);
  }

  Vec3 gradient(const Vec3& point) const override {
    const Closest_point nearest = m_tree->closest(point);
    if (nearest.face == no_index)
      return {std::nan(""), std::nan(""), std::nan("")};
    // Very near the mesh, the offset is all rounding.
    const bool is_on_mesh = nearest.squared_distance <= 1e-20 * squared_size(m_mesh, nearest.face);
    return is_on_mesh ? normalized(pseudo_normal(nearest)) : sign(nearest) * normalized(nearest.offset);
  }

  void answer(Span<Probe> probes, const Probe_options& options, Span<Answer> answers) const override {
    const bool has_regions = std::any_of(probes.begin(), probes.end(),
                                         [](const Probe& probe) { return probe.region != no_index; });
    const Mesh_search search{
        m_mesh,        *m_adjacency, *m_normals, *m_tree, has_regions ? regions().of_face.data() : nullptr,
        m_is_oriented, options};
    std::array<Closest_point, Mesh_search::batch> found;
    for (std::size_t first = 0; first < probes.size(); first += found.size()) {
      const Span<Probe> some = probes.part(first, std::min(found.size(), probes.size() - first));
      search.find_all(some, first > 0 ? probes[first - 1].hint : no_index, found);
      for (std::size_t i = 0; i < some.size(); ++i) {
        if (found[i].face == no_index)
          throw Invalid_target(message("the mesh has no point near ", some[i].point));
        m_normals->prefetch_corners(some[i].hint = found[i].face);
      }
      for (std::size_t i = 0; i < some.size(); ++i) {
        Answer& answer = answers[first + i];
        answer.offset = found[i].offset;
        answer.normal = m_normals->normal(found[i]);
        answer.shape = options.with_shape ? m_normals->shape(found[i]) : Sym3();
      }
    }
  }

  bool is_thread_safe() const override { return true; }
  bool is_oriented() const override { return m_is_oriented; }
  const Triangles* mesh() const override { return &m_mesh; }
  const Mesh_target* facets() const override { return this; }
  bool is_mesh() const override { return true; }
  const Data_source& source() const override { return m_source; }

  const Vec3& face_normal(Index face) const { return m_normals->face_normal(face); }

  const Smooth_regions& regions() const {
    return m_regions.get([this] { return Smooth_regions(m_mesh, *m_adjacency); });
  }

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
};

/// The adjacency of the mesh of `target`. It is made in `own` unless the target has it.
inline const Adjacency& adjacency_of(const Target& target, std::optional<Adjacency>& own) {
  return target.facets() != nullptr ? target.facets()->adjacency()
                                    : own.emplace(*target.mesh(), Adjacency::Non_manifold::cut);
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_TARGET_MESH_TARGET_H
