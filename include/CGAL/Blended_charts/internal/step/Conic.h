// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_STEP_CONIC_H
#define CGAL_BLENDED_CHARTS_INTERNAL_STEP_CONIC_H

#include <CGAL/Blended_charts/internal/numerics/Primitive.h>
#include <CGAL/Blended_charts/internal/numerics/finite.h>

#include <algorithm>
#include <optional>
#include <vector>

namespace CGAL::Blended_charts::internal::step {

/// A circle or an ellipse. It runs counterclockwise about its normal.
struct Conic {
  Vec3 centre, normal;
  /// The unit vector along the major axis.
  Vec3 major;
  double major_radius = 0, minor_radius = 0;

  bool is_circle() const { return major_radius == minor_radius; }

  /// A point of the curve that is about the nearest to `point`, if that is near.
  Vec3 project(const Vec3& point) const {
    const Vec3 minor = cross(normal, major);
    double x = dot(point - centre, major) / major_radius, y = dot(point - centre, minor) / minor_radius;
    const double dx = x / major_radius, dy = y / minor_radius;
    const double step = (squared(x) + squared(y) - 1) / (2 * (squared(dx) + squared(dy)));
    x -= step * dx / major_radius;
    y -= step * dy / minor_radius;
    return centre +
           (x * major_radius * major + y * minor_radius * minor) / std::sqrt(squared(x) + squared(y));
  }
};

/// The circle through three points, in their order.
inline std::optional<Conic> circle_through(const Vec3& p, const Vec3& q, const Vec3& r) {
  const Vec3 offset = circumcentre(q - p, r - p);
  if (!is_finite(offset))
    return std::nullopt;
  return Conic{p + offset, normalized(cross(q - p, r - p)), normalized(-offset), norm(offset), norm(offset)};
}

/// The ellipse in which the plane of `circle` cuts `primitive`, if that is a cylinder or a cone and it does.
inline std::optional<Conic> ellipse_on(const Primitive& primitive, const Conic& circle) {
  if (primitive.kind != Region_kind::cylinder && primitive.kind != Region_kind::cone)
    return std::nullopt;
  // The ends of the major axis lie on the two rulings toward which the plane is tilted.
  const Vec3 toward = normalized(circle.normal - dot(circle.normal, primitive.axis) * primitive.axis);
  std::array<Vec3, 2> ends;
  std::array<double, 2> slants{};
  for (int k = 0; k < 2; ++k) {
    const Vec3 outward = k == 0 ? toward : -toward, start = primitive.origin + primitive.radius * outward,
               ruling = primitive.axis + primitive.slope * outward;
    slants[k] = dot(ruling, circle.normal);
    ends[k] = start + dot(circle.centre - start, circle.normal) / slants[k] * ruling;
  }
  const Vec3 centre = 0.5 * (ends[0] + ends[1]);
  const auto [height, distance, outward] = primitive.meridian(centre);
  const double minor = squared(primitive.radius + primitive.slope * height) - squared(distance);
  if (toward == Vec3{} || !(slants[0] * slants[1] > 0 && minor > 0))
    return std::nullopt;
  return Conic{centre, circle.normal, normalized(ends[1] - ends[0]), norm(ends[1] - ends[0]) / 2,
               std::sqrt(minor)};
}

} // namespace CGAL::Blended_charts::internal::step

#endif // CGAL_BLENDED_CHARTS_INTERNAL_STEP_CONIC_H
