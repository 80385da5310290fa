// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_MESH_PIERCING_H
#define CGAL_BLENDED_CHARTS_INTERNAL_MESH_PIERCING_H

#include <CGAL/Blended_charts/internal/mesh/Triangles.h>
#include <CGAL/Blended_charts/internal/numerics/Vec3.h>

#include <algorithm>
#include <array>
#include <optional>

namespace CGAL::Blended_charts::internal {

using Triangle = std::array<Vec3, 3>;

/// Where a side of `a` passes through `b`, with both its ends more than `slack` from the plane of `b`, and
/// the point more than that from the sides of `b`. So triangles that share a corner or only touch do not
/// count, as they would for CGAL's exact predicates.
inline std::optional<Vec3> piercing(const Triangle& a, const Triangle& b, double slack) {
  const Vec3 normal = cross(b[1] - b[0], b[2] - b[0]);
  const std::array<double, 3> height{dot(normal, a[0] - b[0]), dot(normal, a[1] - b[0]),
                                     dot(normal, a[2] - b[0])};
  const double least = squared(slack) * squared_norm(normal);
  // Most triangles lie on one side, and one branch for that is easy to predict.
  const double reach = (std::min)((std::max)((std::max)(height[0], height[1]), height[2]),
                                  -(std::min)((std::min)(height[0], height[1]), height[2]));
  if (reach * std::abs(reach) <= least)
    return std::nullopt;
  for (int c = 0; c < 3; ++c) {
    const double from = height[c], to = height[next_corner(c)];
    if (!(from * to < 0) || (std::min)(from * from, to * to) <= least)
      continue;
    const Vec3 point = a[c] + from / (from - to) * (a[next_corner(c)] - a[c]);
    const auto is_within = [&](int k) {
      const Vec3 side = b[next_corner(k)] - b[k];
      const double depth = dot(normal, cross(side, point - b[k]));
      return depth > 0 && depth * depth > least * squared_norm(side);
    };
    if (is_within(0) && is_within(1) && is_within(2))
      return point;
  }
  return std::nullopt;
}

/// A point at which two triangles pass through each other.
inline std::optional<Vec3> crossing(const Triangle& a, const Triangle& b, double slack) {
  const std::optional<Vec3> point = piercing(a, b, slack);
  return point ? point : piercing(b, a, slack);
}

/// Sheets that reach through each other by less than this share of the model's diagonal only touch. It is
/// about the rounding of a float.
inline constexpr double touching_share = 5e-8;

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_MESH_PIERCING_H
