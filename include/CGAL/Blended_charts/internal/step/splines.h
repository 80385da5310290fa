// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_STEP_SPLINES_H
#define CGAL_BLENDED_CHARTS_INTERNAL_STEP_SPLINES_H

#include <CGAL/Blended_charts/internal/numerics/Vec3.h>
#include <CGAL/Blended_charts/internal/step/Knots.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <vector>

namespace CGAL::Blended_charts::internal::step {

/// The decimals of which the last is worth at most `step`.
inline int decimals_for(double step) {
  return step > 0 ? std::clamp(int(std::ceil(-std::log10(step))), 0, 60) : 0;
}

/// Control points as a file will hold them, so that what is measured is what is written.
struct Control_points {
  Control_points() = default;

  /// `origin` plus each of `offsets`, rounded to `step` or finer.
  Control_points(const Vec3& origin, std::vector<Vec3> offsets, double step)
      : points(std::move(offsets)), decimals(decimals_for(step)) {
    const double scale = std::pow(10, decimals);
    for (Vec3& p : points)
      for (int axis = 0; axis < 3; ++axis)
        p[axis] = std::round((origin[axis] + p[axis]) * scale) / scale;
  }

  /// The weighted sum of the points from number `first` on.
  Vec3 combine(std::size_t first, const Spline_weights& weights) const {
    Vec3 sum;
    CGAL_BLENDED_CHARTS_UNROLL
    for (int k = 0; k < spline_order; ++k)
      sum += weights[k] * points[first + k];
    return sum;
  }

  std::vector<Vec3> points;
  int decimals = 0;
};

/// A B-spline curve on [0, 1]. In a plane of parameters, its `z` is zero.
struct Spline_curve {
  Knots knots;
  Control_points control;

  Vec3 operator()(double t) const {
    const Spline_basis b = knots.basis(t);
    return control.combine(b.first, b.value);
  }
};

/// The place on a spline surface that stands for some point, and the vector from that point to it.
struct Spline_foot {
  Vec3 uv, offset;
};

/// A tensor-product B-spline on the unit square. Control point `(i, j)` is number `i * v.size() + j`.
struct Spline_surface {
  Knots u, v;
  Control_points control;

  std::size_t size() const { return u.size() * v.size(); }

  Vec3 operator()(const Vec3& uv) const {
    const Spline_basis a = u.basis(uv.x), b = v.basis(uv.y);
    Vec3 sum;
    for (int i = 0; i < spline_order; ++i)
      sum += a.value[i] * control.combine((a.first + i) * v.size() + b.first, b.value);
    return sum;
  }

  /// The point, and its derivatives by `u` and `v`.
  std::array<Vec3, 3> jet(const Vec3& uv) const {
    const Spline_basis a = u.basis(uv.x), b = v.basis(uv.y);
    Vec3 point, by_u, by_v;
    for (int i = 0; i < spline_order; ++i) {
      const std::size_t first = (a.first + i) * v.size() + b.first;
      const Vec3 in_row = control.combine(first, b.value);
      point += a.value[i] * in_row;
      by_u += a.slope[i] * in_row;
      by_v += a.value[i] * control.combine(first, b.slope);
    }
    return {point, by_u, by_v};
  }

  Vec3 normal(const Vec3& uv) const {
    const auto [point, by_u, by_v] = jet(uv);
    return normalized(cross(by_u, by_v));
  }

  /// The foot of the perpendicular from `point` that Gauss-Newton steps reach from `uv`, to within about
  /// `slack`. With a slack, only the distance is of interest, and a rough foot gives that.
  Spline_foot foot(const Vec3& point, Vec3 uv, double slack) const {
    constexpr int most_steps = 8;
    std::array<Vec3, 3> here = jet(uv);
    const double share = slack > 0 ? 1e-2 : 1e-6;
    double damping = 1;
    for (int k = 0; k < most_steps; ++k) {
      const Vec3 offset = point - here[0], n = cross(here[1], here[2]);
      const Vec3 step =
          Vec3{dot(cross(offset, here[2]), n), dot(cross(here[1], offset), n), 0} / squared_norm(n);
      if (!(squared_norm(step.x * here[1] + step.y * here[2]) >
            squared(slack) + share * squared_norm(offset)))
        break;
      const Vec3 next{std::clamp(uv.x + damping * step.x, 0.0, 1.0),
                      std::clamp(uv.y + damping * step.y, 0.0, 1.0), 0};
      if (const std::array<Vec3, 3> there = jet(next);
          squared_norm(point - there[0]) < squared_norm(offset)) {
        uv = next;
        here = there;
      } else {
        damping /= 2;
      }
    }
    return {uv, here[0] - point};
  }
};

} // namespace CGAL::Blended_charts::internal::step

#endif // CGAL_BLENDED_CHARTS_INTERNAL_STEP_SPLINES_H
