// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_TARGET_INTERVAL_FUNCTIONS_H
#define CGAL_BLENDED_CHARTS_INTERNAL_TARGET_INTERVAL_FUNCTIONS_H

#include <CGAL/Blended_charts/internal/numerics/Interval.h>
#include <CGAL/Blended_charts/internal/numerics/Vec3.h>
#include <CGAL/Blended_charts/internal/numerics/finite.h>

#include <algorithm>
#include <cmath>

namespace CGAL::Blended_charts::internal::intervals {

/// Stands for infinity, so that no product of two ends overflows or is undefined.
inline constexpr double huge = 1e150;

inline Interval all_numbers() {
  return {-huge, huge};
}

inline Interval clamped(const Interval& a, const Interval& domain = all_numbers()) {
  if (is_nan(a.low) || is_nan(a.high))
    return domain;
  return {std::clamp(a.low, domain.low, domain.high), std::clamp(a.high, domain.low, domain.high)};
}

inline bool holds_zero(const Interval& a) {
  return a.low <= 0 && a.high >= 0;
}

/// The interval between two values, in any order.
inline Interval between(double a, double b) {
  return is_nan(a) || is_nan(b) ? all_numbers() : clamped(hull(Interval(a), Interval(b)));
}

inline Interval absolute(const Interval& a) {
  return {(std::max)({0.0, a.low, -a.high}), a.magnitude()};
}

inline Interval quotient(const Interval& a, const Interval& b) {
  // A sum of squares reaches below zero only by the slack of its rounding.
  constexpr double slack = 1e-80;
  if (holds_zero(b) && b.low > -slack && b.high > 0)
    return a * between(1 / b.high, huge);
  return holds_zero(b) ? all_numbers() : a * between(1 / b.low, 1 / b.high);
}

inline Interval power(const Interval& base, const Interval& exponent) {
  const auto to_the = [](const Interval& a, double n) {
    return between(std::pow(a.low, n), std::pow(a.high, n));
  };
  const double n = exponent.low;
  if (exponent.width() == 0 && n == std::trunc(n)) {
    if (std::fmod(n, 2) == 0)
      return to_the(absolute(base), n);
    return n < 0 && holds_zero(base) ? all_numbers() : to_the(base, n);
  }
  if (base.low < 0 && std::ceil(exponent.low) <= exponent.high)
    return all_numbers();
  const Interval defined = clamped(base, {0, huge});
  return hull(to_the(defined, exponent.low), to_the(defined, exponent.high));
}

/// Whether `a` holds `phase` plus a multiple of `period`.
inline bool passes(const Interval& a, double phase, double period) {
  return std::ceil((a.low - phase) / period) <= (a.high - phase) / period;
}

inline Interval cosine(const Interval& a) {
  const Interval ends = between(std::cos(a.low), std::cos(a.high));
  return {passes(a, pi, 2 * pi) ? -1 : ends.low, passes(a, 0, 2 * pi) ? 1 : ends.high};
}

inline Interval tangent(const Interval& a) {
  return passes(a, pi / 2, pi) ? all_numbers() : between(std::tan(a.low), std::tan(a.high));
}

/// That of `atan2()`.
inline Interval polar_angle(const Interval& y, const Interval& x) {
  if (holds_zero(y) && (holds_zero(x) || (x.low < 0 && y.low < 0 && y.high > 0)))
    return {-pi, pi};
  // Where `y` only ends on the cut, the angle is its limit from within.
  const double low = y.low == 0 ? 0.0 : y.low, high = y.high == 0 ? -0.0 : y.high;
  return hull(between(std::atan2(low, x.low), std::atan2(low, x.high)),
              between(std::atan2(high, x.low), std::atan2(high, x.high)));
}

inline Interval hypotenuse(const Interval& a, const Interval& b) {
  return {std::hypot(absolute(a).low, absolute(b).low), std::hypot(a.magnitude(), b.magnitude())};
}

/// The remainder with the sign of `b`.
inline Interval modulo(const Interval& a, const Interval& b) {
  const Interval ratio = quotient(a, b);
  const double whole = std::floor(ratio.low);
  return whole == std::floor(ratio.high) ? a - whole * b : hull(Interval(0), b);
}

/// A truth value, 0 or 1.
inline Interval truth(bool is_certain, bool is_possible) {
  return {double(is_certain), double(is_possible)};
}

/// Whether `a` is not zero.
inline Interval truth(const Interval& a) {
  return truth(!holds_zero(a), a.magnitude() > 0);
}

} // namespace CGAL::Blended_charts::internal::intervals

#endif // CGAL_BLENDED_CHARTS_INTERNAL_TARGET_INTERVAL_FUNCTIONS_H
