// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_REGIONS_MEETING_H
#define CGAL_BLENDED_CHARTS_INTERNAL_REGIONS_MEETING_H

#include <CGAL/Blended_charts/internal/numerics/Primitive.h>
#include <CGAL/Blended_charts/internal/numerics/finite.h>

#include <algorithm>
#include <array>
#include <boost/container/small_vector.hpp>

namespace CGAL::Blended_charts::internal {

/// That of the profile of a torus, and else the only one.
inline double largest_curvature(const Primitive& primitive, const Vec3& point) {
  return primitive.kind == Region_kind::torus    ? 1 / primitive.minor_radius
         : primitive.kind == Region_kind::sphere ? 1 / primitive.radius
                                                 : std::abs(trace(primitive.shape(point)));
}

/// 1 for the normals of primitives that run into each other, and -1 for those that meet in a knife edge.
inline double side_between(const Vec3& a, const Vec3& b) {
  return dot(a, b) < 0 ? -1 : 1;
}

/// Where some primitives meet: a surface, a curve or a point. Where two of them are tangent, their distances
/// hardly tell on which side of the curve a point lies, so their normals must.
class Meeting {
public:
  /// A null `primitive` stands for a free-form face, which asks for nothing. The others must outlive this.
  void add(const Primitive* primitive) {
    if (primitive != nullptr && std::find(m_all.begin(), m_all.end(), primitive) == m_all.end())
      m_all.push_back(primitive);
  }

  void add(const Primitive* a, const Primitive* b, bool are_tangent) {
    add(a);
    add(b);
    if (are_tangent)
      m_tangents.push_back({a, b});
  }

  /// The point of the meeting near `point`, or that at which it is missed least.
  Vec3 nearest(Vec3 point) const {
    if (m_all.size() < 2)
      return m_all.empty() ? point : m_all[0]->project(point);
    // The damping holds the point where the primitives leave it free, or nearly so.
    constexpr int most_steps = 12;
    double damping = 1e-6;
    Equations here = equations(point);
    for (int k = 0; k < most_steps; ++k) {
      const Vec3 next = point - solve(here.matrix + scaled_identity(damping), here.gradient);
      const Equations there = equations(next);
      if (there.misfit < here.misfit) {
        const bool has_settled = there.misfit > 0.99 * here.misfit;
        point = next;
        here = there;
        if (has_settled)
          break;
      } else if ((damping *= 300) > 1) {
        break;
      }
    }
    return point;
  }

  /// The largest distance of `point` from one of the primitives.
  double gap(const Vec3& point) const {
    double widest = 0;
    for (const Primitive* primitive : m_all)
      widest = (std::max)(widest, std::abs(primitive->distance(point)));
    return widest;
  }

private:
  struct Equations {
    void add(const Vec3& row, double residual) {
      matrix += outer(row, row);
      gradient += residual * row;
      misfit += squared(residual);
    }

    Sym3 matrix;
    Vec3 gradient;
    double misfit = 0;
  };

  Equations equations(const Vec3& point) const {
    // Where not all can be met, the distances matter most.
    constexpr double weight_of_tangency = 0.1;
    Equations all;
    boost::container::small_vector<Primitive::Foot, 4> feet;
    for (const Primitive* primitive : m_all)
      feet.push_back(primitive->foot(point));
    // Tangent primitives that are a little askew would else draw the point along their curve, to where they
    // cross.
    const auto foot_of = [&](const Primitive* p) -> Primitive::Foot& {
      return feet[std::find(m_all.begin(), m_all.end(), p) - m_all.begin()];
    };
    for (std::size_t round = 0; round < m_tangents.size(); ++round)
      for (const auto& [a, b] : m_tangents) {
        Vec3 &first = foot_of(a).normal, &second = foot_of(b).normal;
        const double side = side_between(first, second);
        first = normalized(first + side * second);
        second = side * first;
      }
    for (const auto& [distance, normal] : feet)
      all.add(normal, distance);
    for (const auto& [a, b] : m_tangents) {
      // The normals part fastest across the curve.
      const Vec3 normal = a->normal(point), x = any_orthogonal(normal), y = cross(normal, x);
      const Vec3 other = b->normal(point);
      const double side = side_between(normal, other);
      const Sym3 difference = a->shape(point) + -side * b->shape(point);
      const double xx = dot(x, difference * x), yy = dot(y, difference * y);
      const double angle = std::atan2(2 * dot(x, difference * y), xx - yy) / 2 + (xx + yy < 0 ? pi / 2 : 0);
      const Vec3 across = std::cos(angle) * x + std::sin(angle) * y;
      if (const double offset = dot(normal - side * other, across) / dot(across, difference * across);
          is_finite(offset))
        all.add(weight_of_tangency * across, weight_of_tangency * offset);
    }
    return all;
  }

  boost::container::small_vector<const Primitive*, 4> m_all;
  boost::container::small_vector<std::array<const Primitive*, 2>, 4> m_tangents;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_REGIONS_MEETING_H
