// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_ELASTICITY_REST_FRAME_H
#define CGAL_BLENDED_CHARTS_INTERNAL_ELASTICITY_REST_FRAME_H

#include <CGAL/Blended_charts/internal/surface/local_shape.h>

#include <array>
#include <optional>

namespace CGAL::Blended_charts::internal {

/// Two orthonormal tangents of the rest state at one location, in which strains are written.
class Rest_frame {
public:
  /// Nothing if the tangents of `jet` are dependent.
  static std::optional<Rest_frame> of(const Point_jet<1>& jet) {
    const Vec3 normal = tangent_plane_normal(jet[1], jet[2]);
    return normal == Vec3{} ? std::nullopt : std::optional<Rest_frame>(Rest_frame(jet, normal));
  }

  /// The derivatives along the two tangents, given those by the face's coordinates.
  template <class T>
  std::array<T, 2> along_tangents(const T& by_s, const T& by_t) const {
    return {m_a * by_s, m_b * by_s + m_c * by_t};
  }

  /// The area of the whole face, were it everywhere stretched as it is here.
  double face_area() const { return 0.5 / (m_a * m_c); }

private:
  Rest_frame(const Point_jet<1>& jet, const Vec3& normal)
      : m_a(1 / norm(jet[1])), m_c(1 / dot(jet[2], cross(normal, m_a * jet[1]))),
        m_b(-dot(jet[2], m_a * jet[1]) * m_a * m_c) {}

  double m_a, m_c, m_b;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_ELASTICITY_REST_FRAME_H
