// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_SURFACE_LOCAL_SHAPE_H
#define CGAL_BLENDED_CHARTS_INTERNAL_SURFACE_LOCAL_SHAPE_H

#include <CGAL/Blended_charts/Curvatures.h>
#include <CGAL/Blended_charts/internal/mesh/kernel_conversion.h>
#include <CGAL/Blended_charts/internal/numerics/Box.h>
#include <CGAL/Blended_charts/internal/surface/evaluate.h>

#include <cmath>

namespace CGAL::Blended_charts::internal {

/// The unit normal of the triangle between the constants of a face's patches. It is that of a surface of
/// degree zero, and stands in wherever the tangents are dependent.
inline Vec3 flat_normal(const Surface_core& surface, Index face) {
  const auto corner = [&](int c) {
    return surface.proxy().point(face, c) - surface.proxy().point(face, 0) +
           *surface.world(surface.atlas().corner(face, c).chart);
  };
  return normalized(cross(normalized(corner(1) - corner(0)), normalized(corner(2) - corner(0))));
}

/// The unit normal for two tangents, or zero if they are dependent.
inline Vec3 tangent_plane_normal(const Vec3& first, const Vec3& second) {
  const Vec3 normal = cross(normalized(first), normalized(second));
  return squared_norm(normal) > 1e-26 ? normalized(normal) : Vec3{};
}

/// The unit normal, on the side from which the face's corners run anticlockwise.
inline Vec3 evaluate_normal(const Surface_core& surface, const Location& at) {
  if (surface.degree() == 0)
    return flat_normal(surface, at.face);
  const Point_jet<1> jet = evaluate_regular<1>(surface, at);
  const Vec3 normal = tangent_plane_normal(jet[1], jet[2]);
  return normal != Vec3{} ? normal : flat_normal(surface, at.face);
}

/// A surface to second order. Curvatures are positive where it bends away from its normal, and the directions
/// of the least and the greatest make a right-handed frame with the normal.
struct Local_shape {
  Vec3 point, normal, min_direction, max_direction;
  double min = 0, max = 0;
};

template <class Kernel>
Curvatures<Kernel> curvatures_of(const Local_shape& s) {
  using Vector = typename Kernel::Vector_3;
  return {(s.min + s.max) / 2,
          s.min * s.max,
          s.min,
          s.max,
          from_vec3<Vector>(s.min_direction),
          from_vec3<Vector>(s.max_direction)};
}

/// The shape for derivatives in regular coordinates, given their unit normal.
inline Local_shape local_shape(const Point_jet<2>& jet, const Vec3& normal) {
  // In the orthonormal tangents e1 = a c_x and e2 = b c_x + c c_y, the shape operator is symmetric.
  const Vec3 e1 = normalized(jet[1]), e2 = cross(normal, e1);
  const double a = 1 / norm(jet[1]), c = 1 / dot(jet[2], e2), b = -dot(jet[2], e1) * a * c;
  const double xx = -dot(normal, jet[3]), xy = -dot(normal, jet[4]), yy = -dot(normal, jet[5]);
  const double s11 = a * a * xx, s12 = a * (b * xx + c * xy), s22 = b * b * xx + 2 * b * c * xy + c * c * yy;
  const double mean = (s11 + s22) / 2, spread = std::hypot((s11 - s22) / 2, s12),
               angle = std::atan2(2 * s12, s11 - s22) / 2;
  const Vec3 steepest = std::cos(angle) * e1 + std::sin(angle) * e2;
  return {jet[0], normal, cross(steepest, normal), steepest, mean - spread, mean + spread};
}

inline Local_shape evaluate_shape(const Surface_core& surface, const Location& at) {
  const Point_jet<2> jet = evaluate_regular<2>(surface, at);
  if (const Vec3 normal = tangent_plane_normal(jet[1], jet[2]); surface.degree() > 0 && normal != Vec3{})
    return local_shape(jet, normal);
  const Vec3 normal = flat_normal(surface, at.face), tangent = any_orthogonal(normal);
  return {jet[0], normal, tangent, cross(normal, tangent), 0, 0};
}

/// The size of the larger principal curvature. It is infinite where the tangents are dependent.
inline double larger_curvature(const Point_jet<2>& jet) {
  const Vec3 normal = tangent_plane_normal(jet[1], jet[2]);
  if (normal == Vec3{})
    return infinity;
  const Local_shape shape = local_shape(jet, normal);
  return (std::max)(-shape.min, shape.max);
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_SURFACE_LOCAL_SHAPE_H
