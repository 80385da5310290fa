// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_TARGET_MESH_TARGET_H
#define CGAL_BLENDED_CHARTS_INTERNAL_TARGET_MESH_TARGET_H

#include <CGAL/Blended_charts/internal/base/Lazy.h>
#include <CGAL/Blended_charts/internal/base/message.h>
#include <CGAL/Blended_charts/internal/base/parallel.h>
#include <CGAL/Blended_charts/internal/mesh/Triangle_tree.h>
#include <CGAL/Blended_charts/internal/mesh/smooth_regions.h>
#include <CGAL/Blended_charts/internal/target/Corner_normals.h>
#include <CGAL/Blended_charts/internal/target/Target.h>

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
    const bool is_on_mesh = nearest.squared_distance <= 1e-20 * squared_size(nearest.face);
    return is_on_mesh ? normalized(pseudo_normal(nearest)) : sign(nearest) * normalized(nearest.offset);
  }

  void answer(Span<Probe> probes, const Probe_options& options, Span<Answer> answers) const override {
    Index previous = no_index;
    for (std::size_t i = 0; i < probes.size(); ++i) {
      look_ahead(probes, i);
      const Closest_point nearest = find(probes[i], previous, options);
      if (nearest.face == no_index)
        throw Invalid_target(message("the mesh has no point near ", probes[i].point));
      previous = probes[i].hint = nearest.face;
      answers[i] = {nearest.offset, m_normals->normal(nearest),
                    options.with_shape ? m_normals->shape(nearest) : Sym3()};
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
  /// A scan is larger than the cache. So the faces of the next probes are loaded early, and then their
  /// vertices.
  void look_ahead(Span<const Probe> probes, std::size_t i) const {
    constexpr std::size_t lead = 3;
    if (i + 2 * lead >= probes.size())
      return;
    if (const Index f = probes[i + 2 * lead].hint; f < m_mesh.faces.size()) {
      prefetch(m_mesh.faces[f]);
      m_adjacency->prefetch_face(f);
      m_normals->prefetch_face(f);
    }
    if (const Index f = probes[i + lead].hint; f < m_mesh.faces.size()) {
      for (int c = 0; c < 3; ++c)
        prefetch(m_mesh.point(f, c));
      m_normals->prefetch_corners(f);
    }
  }

  double squared_size(Index face) const {
    return squared_norm(m_mesh.point(face, 1) - m_mesh.point(face, 0)) +
           squared_norm(m_mesh.point(face, 2) - m_mesh.point(face, 0));
  }

  /// The corner at which a point lies, and the side on which it lies; -1 for none.
  static int corner_of(const Closest_point& at) {
    const auto& b = at.barycentric;
    return b[1] == 0 && b[2] == 0 ? 0 : b[2] == 0 && b[0] == 0 ? 1 : b[0] == 0 && b[1] == 0 ? 2 : -1;
  }
  static int side_at(const Closest_point& at) {
    return at.barycentric[2] == 0 ? 0 : at.barycentric[0] == 0 ? 1 : at.barycentric[1] == 0 ? 2 : -1;
  }

  /// The angle-weighted normal of Baerentzen and Aanaes, which tells the sides apart at edges and vertices
  /// too.
  Vec3 pseudo_normal(const Closest_point& at) const {
    Vec3 sum = m_normals->face_normal(at.face);
    if (!m_is_oriented)
      return sum;
    if (const int c = corner_of(at); c >= 0) {
      sum = {};
      for (const Index corner : m_adjacency->corners(m_mesh.faces[at.face][c])) {
        const Vec3& apex = m_mesh.points[side_source(m_mesh.faces, corner)];
        sum += angle_between(m_mesh.points[side_target(m_mesh.faces, corner)] - apex,
                             m_mesh.points[side_source(m_mesh.faces, previous_side(corner))] - apex) *
               m_normals->face_normal(corner / 3);
      }
    } else if (const int side = side_at(at); side >= 0 && !m_adjacency->is_border(side_of(at.face, side))) {
      sum += m_normals->face_normal(m_adjacency->opposite(side_of(at.face, side)) / 3);
    }
    return sum;
  }

  double sign(const Closest_point& at) const {
    return m_is_oriented && dot(at.offset, pseudo_normal(at)) < 0 ? -1 : 1;
  }

  /// Goes from face to face while the distance falls, over those that `belongs(face)`.
  template <class Belongs>
  Closest_point descend(const Vec3& point, Index face, const Belongs& belongs) const {
    Closest_point best = closest_on_face(m_mesh, face, point);
    const auto consider = [&](Index other) {
      if (const Closest_point candidate = closest_on_face(m_mesh, other, point);
          candidate.squared_distance < (1 - 1e-9) * best.squared_distance && belongs(other))
        best = candidate;
    };
    for (Index from = no_index; from != best.face;) {
      from = best.face;
      const auto cross_over = [&](int side) {
        if (const Index across = m_adjacency->opposite(side_of(from, side)); across != no_index)
          consider(across / 3);
      };
      if (const int c = corner_of(best); c >= 0) {
        // One of the two neighbours mostly leads on, which spares the rest of the ring.
        cross_over(c);
        if (best.face == from)
          cross_over(previous_corner(c));
        if (best.face == from)
          for (const Index corner : m_adjacency->corners(m_mesh.faces[from][c]))
            consider(corner / 3);
      } else if (const int side = side_at(best); side >= 0) {
        cross_over(side);
      }
    }
    return best;
  }

  /// The nearest point of the probe's region, preferring the sheet that faces the way the probe does: inside
  /// a thin part, the other one may be nearer.
  Closest_point find(const Probe& probe, Index previous, const Probe_options& options) const {
    const Index* region_of = probe.region == no_index ? nullptr : regions().of_face.data();
    const auto belongs = [&](Index face) { return region_of == nullptr || region_of[face] == probe.region; };
    const auto agrees = [&](Index face) {
      return belongs(face) &&
             (!m_is_oriented || dot(face_normal(face), probe.normal) >= options.least_cosine);
    };
    const Index start = probe.hint < m_mesh.faces.size() ? probe.hint : previous;
    Closest_point nearest =
        start == no_index || !belongs(start) ? Closest_point() : descend(probe.point, start, belongs);
    if (options.global || nearest.face == no_index)
      nearest = m_tree->closest(probe.point, nearest, belongs);
    else if (probe.hint == no_index || nearest.squared_distance > squared_size(nearest.face) / 4)
      nearest = agrees(nearest.face) ? m_tree->closest(probe.point, nearest, agrees)
                                     : m_tree->closest(probe.point, nearest, belongs);
    if (options.global || nearest.face == no_index || agrees(nearest.face))
      return nearest;
    Closest_point within;
    within.squared_distance =
        squared(2 * std::sqrt(nearest.squared_distance) + options.sheet_reach * options.length);
    const Closest_point agreeing = m_tree->closest(probe.point, within, agrees);
    return agreeing.face != no_index ? agreeing : nearest;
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

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_TARGET_MESH_TARGET_H
