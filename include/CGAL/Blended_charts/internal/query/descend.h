// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_QUERY_DESCEND_H
#define CGAL_BLENDED_CHARTS_INTERNAL_QUERY_DESCEND_H

#include <CGAL/Blended_charts/internal/numerics/Box.h>
#include <CGAL/Blended_charts/internal/surface/evaluate.h>

#include <algorithm>
#include <cmath>

namespace CGAL::Blended_charts::internal {

/// A quadratic form in two variables.
struct Form2 {
  double ss, st, tt;

  double determinant() const { return ss * tt - st * st; }
  double operator()(double s, double t) const { return ss * s * s + 2 * st * s * t + tt * t * t; }
};

/// The point of a triangle that minimises `g . d + h(d) / 2`, where `d` leads there from `from`. `h` is
/// positive definite. Coordinates that are zero are exactly so.
inline Barycentric minimize_in_triangle(const Barycentric& from, double gs, double gt, const Form2& h) {
  const double inverse = 1 / h.determinant(), ds = (h.st * gt - h.tt * gs) * inverse,
               dt = (h.st * gs - h.ss * gt) * inverse;
  const Barycentric free{from[0] - ds - dt, from[1] + ds, from[2] + dt};
  if (free[0] >= 0 && free[1] >= 0 && free[2] >= 0)
    return free;
  Barycentric best = from;
  double lowest = infinity;
  for (int c = 0; c < 3; ++c) {
    if (free[previous_corner(c)] >= 0)
      continue;
    // The side from corner c to the next is `start + x along`.
    const double s = (c == 1) - from[1], t = (c == 2) - from[2], as = (c == 0) - (c == 1),
                 at = (c == 1) - (c == 2);
    const double slope = (gs + h.ss * s + h.st * t) * as + (gt + h.st * s + h.tt * t) * at;
    const double x = std::clamp(-slope / h(as, at), 0.0, 1.0);
    if (const double value = gs * (s + x * as) + gt * (t + x * at) + h(s + x * as, t + x * at) / 2;
        value < lowest) {
      lowest = value;
      best = {};
      best[c] = 1 - x;
      best[next_corner(c)] = x;
    }
  }
  return best;
}

/// A step of Newton's method toward the point of a curved triangle that is nearest to a query.
struct Descent_step {
  Barycentric to;
  /// The least curvature of the squared distance, which is one over a plane and zero at a centre of
  /// curvature.
  double convexity;
};

/// `offset` leads from the query to the point of `jet`, which is at `from`.
inline Descent_step descent_step(const Point_jet<2>& jet, const Barycentric& from, const Vec3& offset) {
  // Keeps steps finite where the distance is flat, or the tangents are dependent.
  constexpr double least_convexity = 1e-4, least_metric = 1e-12;
  const double trace = squared_norm(jet[1]) + squared_norm(jet[2]);
  if (!(trace > 0))
    return {from, 0};
  const double unit = 1 / trace, gs = unit * dot(jet[1], offset), gt = unit * dot(jet[2], offset);
  const Form2 metric{unit * squared_norm(jet[1]) + least_metric, unit * dot(jet[1], jet[2]),
                     unit * squared_norm(jet[2]) + least_metric};
  // Only the normal part of the second derivatives counts at the minimum. The rest is unbounded near a
  // vertex.
  const Vec3 normal = unit * cross(jet[1], jet[2]);
  const double inverse = 1 / metric.determinant();
  const Vec3 height = (dot(normal, offset) * inverse * unit) * normal;
  Form2 h{metric.ss + dot(height, jet[3]), metric.st + dot(height, jet[4]), metric.tt + dot(height, jet[5])};
  const double mean = (h.ss * metric.tt - 2 * h.st * metric.st + h.tt * metric.ss) * inverse / 2;
  const double convexity = mean - std::sqrt((std::max)(mean * mean - h.determinant() * inverse, 0.0));
  if (convexity < least_convexity) {
    const double shift = (std::max)(-convexity, least_convexity) - convexity;
    h = {h.ss + shift * metric.ss, h.st + shift * metric.st, h.tt + shift * metric.tt};
  }
  Descent_step step{minimize_in_triangle(from, gs, gt, h), convexity};
  for (int c = 0; c < 3; ++c) {
    if (from[previous_corner(c)] != 0 || step.to[previous_corner(c)] != 0)
      continue;
    // Along a side, the curve's bending within the surface counts too.
    const double as = (c == 0) - (c == 1), at = (c == 1) - (c == 2), flat = metric(as, at);
    const double bent =
        flat + unit * Form2{dot(offset, jet[3]), dot(offset, jet[4]), dot(offset, jet[5])}(as, at);
    const double x = std::clamp(from[next_corner(c)] -
                                    (gs * as + gt * at) / (std::max)(std::abs(bent), least_convexity * flat),
                                0.0, 1.0);
    if (x != from[next_corner(c)]) {
      step.to[c] = 1 - x;
      step.to[next_corner(c)] = x;
      step.convexity = (std::min)(convexity, bent / flat);
      break;
    }
  }
  return step;
}

/// A local minimum of the distance over a curved triangle.
struct Descent {
  Barycentric at;
  Vec3 point;
  /// Of any length.
  Vec3 normal;
  /// The least that was met on the way.
  double convexity = infinity;
  bool has_converged = false;

  bool is_inside() const { return at[0] > 0 && at[1] > 0 && at[2] > 0; }
};

/// Goes downhill from `at`. `jet_at(b)` gives the triangle to second order, with rounding up to `noise`. The
/// last step is shorter than `last_step(b)`, and the error is about its square.
template <class JetAt, class LastStep>
Descent descend(const JetAt& jet_at, Barycentric at, const Vec3& query, const LastStep& last_step,
                double noise) {
  constexpr int most_steps = 60, most_halvings = 16;
  Point_jet<2> jet = jet_at(at);
  double convexity = infinity;
  for (int k = 0; k < most_steps; ++k) {
    Descent_step step = descent_step(jet, at, jet[0] - query);
    convexity = (std::min)(convexity, step.convexity);
    const double s = step.to[1] - at[1], t = step.to[2] - at[2];
    if (std::abs(s) + std::abs(t) <= last_step(at)) {
      const Vec3 ds = jet[1] + s * jet[3] + t * jet[4], dt = jet[2] + s * jet[4] + t * jet[5];
      return {step.to, jet[0] + (s / 2) * (jet[1] + ds) + (t / 2) * (jet[2] + dt), cross(ds, dt), convexity,
              true};
    }
    const double highest = squared(norm(jet[0] - query) * (1 + 1e-15) + noise);
    Point_jet<2> next = jet_at(step.to);
    for (int halvings = 0; !(squared_norm(next[0] - query) <= highest); ++halvings) {
      if (halvings == most_halvings)
        return {at, jet[0], cross(jet[1], jet[2]), convexity, false};
      for (int c = 0; c < 3; ++c)
        step.to[c] = at[c] + 0.3 * (step.to[c] - at[c]);
      next = jet_at(step.to);
    }
    at = step.to;
    jet = next;
  }
  return {at, jet[0], cross(jet[1], jet[2]), convexity, false};
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_QUERY_DESCEND_H
