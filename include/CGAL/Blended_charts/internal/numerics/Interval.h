// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_NUMERICS_INTERVAL_H
#define CGAL_BLENDED_CHARTS_INTERNAL_NUMERICS_INTERVAL_H

#include <algorithm>
#include <cmath>
#include <limits>

namespace CGAL::Blended_charts::internal {

/// A range that holds a real number. Each operation widens its result by more than it can have rounded.
/// CGAL's `Interval_nt` has no exponential, and needs the rounding mode that other threads' tasks do not
/// expect.
struct Interval {
  double low = 0, high = 0;

  Interval() = default;
  Interval(double exact) : low(exact), high(exact) {}
  Interval(double from, double to) : low(from), high(to) {}

  /// The range whose ends were computed with an error of up to four units in the last place.
  static Interval rounded(double from, double to) {
    constexpr double relative = 0x1p-49, underflow = 0x1p-300;
    return {from - (relative * std::abs(from) + underflow), to + (relative * std::abs(to) + underflow)};
  }

  double middle() const { return (low + high) / 2; }
  double width() const { return high - low; }
  double magnitude() const { return (std::max)(-low, high); }

  friend Interval hull(const Interval& a, const Interval& b) {
    return {(std::min)(a.low, b.low), (std::max)(a.high, b.high)};
  }

  friend Interval operator-(const Interval& a) { return {-a.high, -a.low}; }
  friend Interval operator+(const Interval& a, const Interval& b) {
    return rounded(a.low + b.low, a.high + b.high);
  }
  friend Interval operator-(const Interval& a, const Interval& b) { return a + -b; }
  friend Interval operator*(const Interval& a, const Interval& b) {
    const double p = a.low * b.low, q = a.low * b.high, r = a.high * b.low, s = a.high * b.high;
    return rounded((std::min)((std::min)(p, q), (std::min)(r, s)),
                   (std::max)((std::max)(p, q), (std::max)(r, s)));
  }
  /// \pre `b` is positive.
  friend Interval operator/(const Interval& a, const Interval& b) {
    return a * rounded(1 / b.high, 1 / b.low);
  }
  Interval& operator+=(const Interval& b) { return *this = *this + b; }
  Interval& operator-=(const Interval& b) { return *this = *this - b; }

  friend Interval sqrt(const Interval& a) {
    return rounded(std::sqrt((std::max)(a.low, 0.0)), std::sqrt(a.high));
  }
  friend Interval exp(const Interval& a) { return rounded(std::exp(a.low), std::exp(a.high)); }
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_NUMERICS_INTERVAL_H
