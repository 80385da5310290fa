// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_NUMERICS_PRIMITIVE_H
#define CGAL_BLENDED_CHARTS_INTERNAL_NUMERICS_PRIMITIVE_H

#include <CGAL/Blended_charts/Region_kind.h>
#include <CGAL/Blended_charts/internal/numerics/Sym3.h>
#include <CGAL/Blended_charts/internal/numerics/Vec3.h>

#include <cmath>

namespace CGAL::Blended_charts::internal {

/// A plane, a cylinder, a cone, a sphere or a torus, with an outer side. Each is the surface of revolution of
/// a line or a circle, its profile.
struct Primitive {
  Region_kind kind = Region_kind::plane;
  /// A point of the plane or of the axis; the centre of a sphere or a torus.
  Vec3 origin;
  /// A unit vector: the outer normal of a plane, and the way in which a cone widens. A sphere has no use for
  /// it.
  Vec3 axis{0, 0, 1};
  /// That of a cone is at `origin`. That of a torus is from the axis to the centre of the profile; it is
  /// negative for the inner part of a spindle torus.
  double radius = 0;
  /// That of the profile of a torus.
  double minor_radius = 0;
  /// The tangent of the half angle of a cone, which is positive.
  double slope = 0;
  /// Whether the outer side is that of the axis, or of the centre of the profile, as in a bore.
  bool is_concave = false;

  /// Where a point lies: along the axis, and how far from it in which direction.
  struct Meridian {
    double height, distance;
    Vec3 outward;
  };

  /// The signed distance of a point, and the outer normal at its foot.
  struct Foot {
    double distance;
    Vec3 normal;
  };

  Meridian meridian(const Vec3& point) const {
    const double height = dot(point - origin, axis);
    const Vec3 across = point - origin - height * axis;
    const double distance = norm(across);
    return {height, distance, distance > 0 ? across / distance : any_orthogonal(axis)};
  }

  Foot foot(const Vec3& point) const {
    if (kind == Region_kind::plane)
      return {dot(point - origin, axis), axis};
    const double sign = is_concave ? -1 : 1;
    if (kind == Region_kind::sphere)
      return {sign * (norm(point - origin) - radius), sign * normalized(point - origin)};
    const auto [height, distance, outward] = meridian(point);
    if (kind == Region_kind::torus) {
      const Vec3 spoke = (distance - radius) * outward + height * axis;
      return {sign * (norm(spoke) - minor_radius), sign * normalized(spoke)};
    }
    const double cosine = sign / std::sqrt(1 + squared(slope));
    return {cosine * (distance - radius - slope * height), cosine * (outward - slope * axis)};
  }

  double distance(const Vec3& point) const { return foot(point).distance; }
  Vec3 normal(const Vec3& point) const { return foot(point).normal; }

  Vec3 project(const Vec3& point) const {
    const auto [distance, normal] = foot(point);
    return point - distance * normal;
  }

  /// The derivative of the normal at a point of the surface.
  Sym3 shape(const Vec3& point) const {
    if (kind == Region_kind::plane)
      return {};
    const double sign = is_concave ? -1 : 1;
    if (kind == Region_kind::sphere)
      return scaled_identity(sign / radius);
    const auto [height, distance, outward] = meridian(point);
    const Vec3 n = normal(point), around = cross(axis, outward), along = cross(n, around);
    const Sym3 of_parallel = (distance > 0 ? dot(n, outward) / distance : 0) * outer(around, around);
    return kind == Region_kind::torus ? of_parallel + sign / minor_radius * outer(along, along) : of_parallel;
  }
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_NUMERICS_PRIMITIVE_H
