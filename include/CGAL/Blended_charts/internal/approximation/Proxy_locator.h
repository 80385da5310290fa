// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_APPROXIMATION_PROXY_LOCATOR_H
#define CGAL_BLENDED_CHARTS_INTERNAL_APPROXIMATION_PROXY_LOCATOR_H

#include <CGAL/Blended_charts/internal/basis/sample_patterns.h>
#include <CGAL/Blended_charts/internal/check/Alignment.h>
#include <CGAL/Blended_charts/internal/surface/evaluate.h>
#include <CGAL/Blended_charts/internal/target/Mesh_target.h>

#include <algorithm>

#include <optional>

namespace CGAL::Blended_charts::internal {

/// Finds the locations of a surface that lie under points near its flat proxy.
class Proxy_locator {
public:
  explicit Proxy_locator(const Surface_core& surface)
      : m_surface(surface), m_flat(surface.proxy()), m_length(typical_length(surface.proxy())) {}

  /// The nearest location, searched from the face `hint`; on a crease or a border if `on_line`. In a thin
  /// part it keeps to the sheet that faces along `normal`, or else as `hint` does.
  Location locate(const Vec3& point, Index hint, bool on_line, const std::optional<Vec3>& normal = {}) const {
    Probe probe{point, normal ? *normal : normalized(proxy().area_vector(hint)), hint,
                m_flat.regions().of_face[hint]};
    Answer answer;
    m_flat.answer({&probe, 1}, {m_length}, {&answer, 1});
    const Location nearest{probe.hint, closest_on_face(proxy(), probe.hint, point).barycentric};
    return on_line ? onto_line(point, nearest) : nearest;
  }

  const Surface_core& surface() const { return m_surface; }

  /// The face that a new one with this centre and normal lies over.
  Index face_below(const Vec3& point, const Vec3& normal) const {
    Probe probe{point, normal};
    Probe_options options{m_length};
    options.least_cosine = 0.75;
    Answer answer;
    m_flat.answer({&probe, 1}, options, {&answer, 1});
    return probe.hint;
  }

  Vec3 flat_point(const Location& at) const { return proxy().point(at.face, at.barycentric); }

  /// The point of the proxy, raised by as much as the surface bulges between the face's corners. The
  /// surface's own point would not do: a fit slides it along the target, and the faces would lose their
  /// shapes.
  Vec3 raised_point(const Location& at) const {
    Vec3 bulge = evaluate_point(m_surface, at) - flat_point(at);
    for (int c = 0; c < 3; ++c)
      bulge -= at.barycentric[c] *
               (evaluate_point(m_surface, {at.face, point_on_side(c, 0)}) - proxy().point(at.face, c));
    for (int c = 0; c < 3; ++c) {
      if (at.barycentric[previous_corner(c)] == 0 && m_surface.atlas().is_feature(side_of(at.face, c))) {
        const Vec3 along = normalized(proxy().point(at.face, next_corner(c)) - proxy().point(at.face, c));
        return flat_point(at) + bulge - dot(bulge, along) * along;
      }
    }
    const Vec3 normal = normalized(proxy().area_vector(at.face));
    return flat_point(at) + dot(bulge, normal) * normal;
  }

private:
  const Triangles& proxy() const { return m_surface.proxy(); }

  Location onto_line(const Vec3& point, const Location& nearby) const {
    Location best = nearby;
    double least = infinity;
    for (const Index v : proxy().faces[nearby.face]) {
      for (const Index corner : m_surface.atlas().adjacency().corners(v)) {
        for (const Index side : {corner, previous_side(corner)}) {
          const Vec3& from = proxy().points[side_source(proxy().faces, side)];
          const Vec3 edge = proxy().points[side_target(proxy().faces, side)] - from;
          const double t = closest_on_segment(edge, point - from), distance = norm(point - from - t * edge);
          if (m_surface.atlas().is_feature(side) && distance < least) {
            least = distance;
            best = {side / 3, point_on_side(static_cast<int>(side % 3), t)};
          }
        }
      }
    }
    return best;
  }

  const Surface_core& m_surface;
  Mesh_target m_flat;
  double m_length;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_APPROXIMATION_PROXY_LOCATOR_H
