// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_PROXY_QUADRIC_H
#define CGAL_BLENDED_CHARTS_INTERNAL_PROXY_QUADRIC_H

#include <CGAL/Blended_charts/internal/numerics/Sym3.h>

namespace CGAL::Blended_charts::internal {

/// A weighted sum of squared distances to planes (Garland and Heckbert), as a function of the offset from the
/// vertex that owns it. Far from the origin, a function of the position would lose all its digits.
struct Quadric {
  Sym3 quadratic;
  /// Half the gradient at the vertex.
  Vec3 linear;
  double constant = 0;
  /// The weighted area that the vertex stands for.
  double mass = 0;

  /// Adds a plane through the vertex.
  void add_plane(const Vec3& unit_normal, double weight) {
    quadratic += weight * outer(unit_normal, unit_normal);
  }

  double operator()(const Vec3& offset) const {
    return dot(offset, quadratic * offset + 2 * linear) + constant;
  }

  /// The same function, for a vertex that has moved by `offset`.
  Quadric moved_by(const Vec3& offset) const {
    return {quadratic, linear + quadratic * offset, (*this)(offset), mass};
  }

  /// The offset with the least value, while a spring pulls it toward `anchor`. The spring's stiffness is a
  /// share of that of the planes.
  Vec3 minimum(const Vec3& anchor, double stiffness) const {
    const double total = trace(quadratic);
    if (!(total > 0 && mass > 0))
      return anchor;
    const double spring = stiffness * mass / total;
    const Vec3 step =
        solve((1 / total) * quadratic + scaled_identity(spring), (linear + quadratic * anchor) / total);
    return is_finite(step) ? anchor - step : anchor;
  }
};

inline Quadric operator+(const Quadric& a, const Quadric& b) {
  return {a.quadratic + b.quadratic, a.linear + b.linear, a.constant + b.constant, a.mass + b.mass};
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_PROXY_QUADRIC_H
