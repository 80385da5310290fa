// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_QUERY_SURFACE_TARGET_H
#define CGAL_BLENDED_CHARTS_INTERNAL_QUERY_SURFACE_TARGET_H

#include <CGAL/Blended_charts/internal/query/Cell_tree.h>
#include <CGAL/Blended_charts/internal/query/closest_on_surface.h>
#include <CGAL/Blended_charts/internal/query/signed_distance.h>
#include <CGAL/Blended_charts/internal/surface/local_shape.h>
#include <CGAL/Blended_charts/internal/target/Target.h>
#include <CGAL/Blended_charts/internal/tessellation/uniform_tessellation.h>

#include <algorithm>
#include <cmath>
#include <utility>

namespace CGAL::Blended_charts::internal {

/// A surface as the target of a fit: one search gives the exact offset, normal and shape. A tessellation
/// supplies the borders, the creases and the points to cover.
class Surface_target final : public Target {
public:
  /// It keeps a copy, so a surface may be its own target.
  explicit Surface_target(const Surface_core& surface) : m_surface(surface) {}

  double value(const Vec3& point) const override { return signed_distance(m_surface, point).value; }
  Vec3 gradient(const Vec3& point) const override { return signed_distance(m_surface, point).gradient; }

  void answer(Span<Probe> probes, const Probe_options&, Span<Answer> answers) const override {
    for (std::size_t i = 0; i < probes.size(); ++i) {
      const Local_shape s = evaluate_shape(m_surface, closest_on_surface(m_surface, probes[i].point).at);
      answers[i] = {probes[i].point - s.point, s.normal,
                    s.min * outer(s.min_direction, s.min_direction) +
                        s.max * outer(s.max_direction, s.max_direction)};
    }
  }

  bool is_thread_safe() const override { return true; }
  bool is_oriented() const override { return cell_tree(m_surface).is_oriented(); }

  const Triangles* mesh() const override {
    return &m_mesh.get(
        [this] { return uniform_tessellation(m_surface, segments_for(m_surface, triangles)).mesh; });
  }

private:
  /// More follow the borders more closely, and take longer to make.
  static constexpr double triangles = 500'000;

  Surface_core m_surface;
  Lazy<Triangles> m_mesh;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_QUERY_SURFACE_TARGET_H
