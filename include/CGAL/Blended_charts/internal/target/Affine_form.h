// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_TARGET_AFFINE_FORM_H
#define CGAL_BLENDED_CHARTS_INTERNAL_TARGET_AFFINE_FORM_H

#include <CGAL/Blended_charts/internal/target/interval_functions.h>

#include <cmath>

namespace CGAL::Blended_charts::internal::intervals {

/// A quantity over a box, in reduced affine arithmetic: it is `linear · e` plus a number in `rest`, where `e`
/// runs over [-1, 1]³. Terms that cancel, as in an expanded polynomial, then do not add up their widths.
struct Affine_form {
  Vec3 linear;
  Interval rest;
  /// Its values. On a large box, plain intervals may bound them better than the form does.
  Interval range;

  Affine_form() = default;
  Affine_form(const Interval& values) : rest(clamped(values)), range(rest) {}

  Affine_form(const Vec3& slopes, const Interval& remainder, const Interval& bound)
      : linear(slopes), rest(remainder) {
    if (const Interval own = rest + linear_range(); is_finite(own.width()) && own.magnitude() < huge)
      range = clamped(own, clamped(bound));
    else
      *this = Affine_form(bound);
  }

  /// The coordinate along `axis` that has the given `values`.
  static Affine_form coordinate(int axis, const Interval& values) {
    Vec3 slopes;
    slopes[axis] = values.width() / 2;
    return {slopes, values.middle(), values};
  }

  bool is_interval() const { return linear == Vec3{}; }

  Interval linear_range() const {
    const double radius = std::abs(linear.x) + std::abs(linear.y) + std::abs(linear.z);
    return {-radius, radius};
  }

  friend Affine_form operator-(const Affine_form& a) { return {-a.linear, -a.rest, -a.range}; }

  friend Affine_form operator+(const Affine_form& a, const Affine_form& b) {
    if (a.is_interval() && b.is_interval())
      return a.range + b.range;
    return {a.linear + b.linear, a.rest + b.rest, a.range + b.range};
  }

  friend Affine_form operator*(const Affine_form& a, const Affine_form& b) {
    if (a.is_interval() && b.is_interval())
      return a.range * b.range;
    const double at_a = a.rest.middle(), at_b = b.rest.middle();
    return {at_b * a.linear + at_a * b.linear,
            a.rest * b.rest + a.linear_range() * (b.rest - at_b + b.linear_range()) +
                b.linear_range() * (a.rest - at_a),
            a.range * b.range};
  }
};

inline Affine_form power(const Affine_form& base, const Affine_form& exponent) {
  constexpr double most_factors = 16;
  const Interval bound = power(base.range, exponent.range);
  const double n = exponent.range.low;
  if (exponent.range.width() > 0 || n != std::trunc(n) || n < 1 || n > most_factors)
    return bound;
  Affine_form product = base;
  for (int factor = 1; factor < n; ++factor)
    product = product * base;
  return {product.linear, product.rest, bound};
}

} // namespace CGAL::Blended_charts::internal::intervals

#endif // CGAL_BLENDED_CHARTS_INTERNAL_TARGET_AFFINE_FORM_H
