// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_CERTIFICATE_ENCLOSURE_H
#define CGAL_BLENDED_CHARTS_INTERNAL_CERTIFICATE_ENCLOSURE_H

#include <CGAL/Blended_charts/internal/numerics/Box.h>

#include <array>
#include <cmath>

namespace CGAL::Blended_charts::internal {

inline Vec3 absolute(const Vec3& v) {
  return {std::abs(v.x), std::abs(v.y), std::abs(v.z)};
}

/// A box about the origin whose axes are orthonormal.
struct Error_box {
  std::array<Vec3, 3> axes{{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}};
  /// Half its sides.
  Vec3 size;

  /// Its last axis is normal to both vectors, and its first runs along the longer.
  static Error_box along(const Vec3& a, const Vec3& b) {
    const Vec3 first = normalized(squared_norm(a) > squared_norm(b) ? a : b),
               second = normalized(cross(cross(a, b), first));
    // Dependent vectors have no normal, and nearly dependent ones none that is exact enough.
    if (!(std::abs(dot(first, second)) < 0x1p-48 && squared_norm(second) > 0.5))
      return {};
    return {{first, second, cross(first, second)}, {}};
  }

  Vec3 coordinates(const Vec3& v) const { return {dot(axes[0], v), dot(axes[1], v), dot(axes[2], v)}; }

  /// The sizes of those coordinates.
  Vec3 extents(const Vec3& v) const { return absolute(coordinates(v)); }

  /// The largest product of `direction` with a point of the box.
  double reach(const Vec3& direction) const { return dot(extents(direction), size); }

  /// The size of a box with these axes that holds the box with the axes of `other` and the size `half_sides`.
  Vec3 around(const Error_box& other, const Vec3& half_sides) const {
    return half_sides.x * extents(other.axes[0]) + half_sides.y * extents(other.axes[1]) +
           half_sides.z * extents(other.axes[2]);
  }

  /// A point of the box that has the `reach()`.
  Vec3 farthest(const Vec3& direction) const {
    const Vec3 c = coordinates(direction);
    return std::copysign(size.x, c.x) * axes[0] + std::copysign(size.y, c.y) * axes[1] +
           std::copysign(size.z, c.z) * axes[2];
  }
};

/// The convex hull of some points, widened by a box.
template <std::size_t Size>
struct Hull {
  std::array<Vec3, Size> points;
  Error_box error;

  Vec3 centre() const {
    Vec3 sum;
    for (const Vec3& point : points)
      sum += point;
    return (1.0 / Size) * sum;
  }

  /// Its point that has the least product with `direction`.
  Vec3 lowest(const Vec3& direction) const {
    const Vec3* best = points.data();
    double least = infinity;
    for (const Vec3& point : points)
      if (const double height = dot(point, direction); height < least) {
        least = height;
        best = &point;
      }
    return *best - error.farthest(direction);
  }

  Box box() const {
    const Box inner = bounding_box(points);
    const Vec3 pad{error.reach({1, 0, 0}), error.reach({0, 1, 0}), error.reach({0, 0, 1})};
    return {inner.low - pad, inner.high + pad};
  }
};

/// Holds the values of a derivative.
using Tangent_hull = Hull<3>;

/// The surface on a cell, as a quadratic Bézier triangle and bounds on what that leaves out.
struct Enclosure {
  /// The control points at the corners, and then those of the side that faces each corner. Each point of the
  /// surface differs from that of the triangle by a vector of the box.
  Hull<6> hull;
  /// The size of the same box for the derivative along a side of the cell.
  Vec3 tangent_error;

  /// The control point between two corners, or at one.
  const Vec3& control(int k, int l) const { return hull.points[k == l ? k : 6 - k - l]; }

  /// The derivative, anywhere on the cell, along its side from one corner to another.
  Tangent_hull tangent(int from, int to) const {
    const auto at = [&](int k) { return 2 * (control(k, to) - control(k, from)); };
    return {{at(0), at(1), at(2)}, {hull.error.axes, tangent_error}};
  }

  /// The control points of the same triangle on `Face_cell::child(k)`.
  std::array<Vec3, 6> part(int k) const {
    const auto middle = [&](int a, int b, int c, int d) {
      return 0.25 * (control(a, c) + control(a, d) + control(b, c) + control(b, d));
    };
    // Each corner of the child lies half way between two of the cell's.
    const auto between = [&](int l, int m) {
      return k < 3 ? middle(k, l, k, m) : middle((l + 1) % 3, (l + 2) % 3, (m + 1) % 3, (m + 2) % 3);
    };
    return {between(0, 0), between(1, 1), between(2, 2), between(1, 2), between(0, 2), between(0, 1)};
  }

  /// Takes the errors from the enclosures of the four children, which are far tighter.
  void tighten(const std::array<const Enclosure*, 4>& children) {
    const Error_box& frame = hull.error;
    Box points, tangents;
    for (int k = 0; k < 4; ++k) {
      const Enclosure& child = *children[k];
      const Vec3 of_points = frame.around(child.hull.error, child.hull.error.size),
                 of_tangents = frame.around(child.hull.error, child.tangent_error);
      std::array<Vec3, 6> apart = part(k);
      for (std::size_t i = 0; i < apart.size(); ++i) {
        apart[i] = frame.coordinates(child.hull.points[i] - apart[i]);
        points.add(absolute(apart[i]) + of_points);
      }
      for (int c = 0; c < 3; ++c)
        for (const Vec3& step : {apart[3 + (c + 1) % 3] - apart[c], apart[3 + (c + 2) % 3] - apart[c],
                                 apart[3 + (c + 1) % 3] - apart[3 + (c + 2) % 3]})
          tangents.add(2 * (2 * absolute(step) + of_tangents));
    }
    hull.error.size = points.high;
    tangent_error = tangents.high;
  }
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_CERTIFICATE_ENCLOSURE_H
