// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_NUMERICS_JET_H
#define CGAL_BLENDED_CHARTS_INTERNAL_NUMERICS_JET_H

#include <CGAL/Blended_charts/internal/lanes/dense_kernels.h>

#include <array>
#include <cmath>

namespace CGAL::Blended_charts::internal {

/// The number of monomials in two variables up to `degree`, which is also that of partial derivatives.
constexpr int number_of_monomials(int degree) {
  return (degree + 1) * (degree + 2) / 2;
}

/// A function of two variables at one point, with its partial derivatives up to `Order` (at most 3), as
/// `f, x, y, xx, xy, yy, xxx, xxy, xyy, yyy`. Arithmetic carries the derivatives along exactly.
/// Boost's autodiff would carry all mixed derivatives up to the order in each variable: 16 in place of 10.
/// With an `Interval` as the `Number`, it has the four operations and `chain()`.
template <int Order, class Number = double>
struct Jet {
  static constexpr int size = number_of_monomials(Order);
  std::array<Number, size> d{};

  Jet() = default;
  Jet(Number constant) { d[0] = constant; }

  /// An affine function with the given value and slopes.
  static Jet affine(Number value, [[maybe_unused]] Number dx, [[maybe_unused]] Number dy) {
    Jet r(value);
    if constexpr (Order >= 1) {
      r.d[1] = dx;
      r.d[2] = dy;
    }
    return r;
  }

  /// `g` of this function, given the value and the first three derivatives of `g`.
  Jet chain(Number g0, [[maybe_unused]] Number g1, [[maybe_unused]] Number g2,
            [[maybe_unused]] Number g3) const {
    Jet r(g0);
    CGAL_BLENDED_CHARTS_UNROLL
    for (int i = 1; i < size; ++i)
      r.d[i] = g1 * d[i];
    if constexpr (Order >= 2) {
      r.d[3] += g2 * d[1] * d[1];
      r.d[4] += g2 * d[1] * d[2];
      r.d[5] += g2 * d[2] * d[2];
    }
    if constexpr (Order >= 3) {
      r.d[6] += g3 * d[1] * d[1] * d[1] + 3 * g2 * d[1] * d[3];
      r.d[7] += g3 * d[1] * d[1] * d[2] + g2 * (2 * d[1] * d[4] + d[2] * d[3]);
      r.d[8] += g3 * d[1] * d[2] * d[2] + g2 * (2 * d[2] * d[4] + d[1] * d[5]);
      r.d[9] += g3 * d[2] * d[2] * d[2] + 3 * g2 * d[2] * d[5];
    }
    return r;
  }

  friend Jet operator+(Jet a, const Jet& b) {
    CGAL_BLENDED_CHARTS_UNROLL
    for (int i = 0; i < size; ++i)
      a.d[i] += b.d[i];
    return a;
  }
  friend Jet operator-(Jet a, const Jet& b) {
    CGAL_BLENDED_CHARTS_UNROLL
    for (int i = 0; i < size; ++i)
      a.d[i] -= b.d[i];
    return a;
  }
  friend Jet operator*(double s, Jet a) {
    CGAL_BLENDED_CHARTS_UNROLL
    for (int i = 0; i < size; ++i)
      a.d[i] *= s;
    return a;
  }
  friend Jet operator*(const Jet& f, const Jet& g) {
    const auto &a = f.d, &b = g.d;
    Jet r(a[0] * b[0]);
    CGAL_BLENDED_CHARTS_UNROLL
    for (int i = 1; i < size; ++i)
      r.d[i] = a[0] * b[i] + a[i] * b[0];
    if constexpr (Order >= 2) {
      r.d[3] += 2 * a[1] * b[1];
      r.d[4] += a[1] * b[2] + a[2] * b[1];
      r.d[5] += 2 * a[2] * b[2];
    }
    if constexpr (Order >= 3) {
      r.d[6] += 3 * (a[3] * b[1] + a[1] * b[3]);
      r.d[7] += a[3] * b[2] + a[2] * b[3] + 2 * (a[4] * b[1] + a[1] * b[4]);
      r.d[8] += a[5] * b[1] + a[1] * b[5] + 2 * (a[4] * b[2] + a[2] * b[4]);
      r.d[9] += 3 * (a[5] * b[2] + a[2] * b[5]);
    }
    return r;
  }
  friend Jet operator/(const Jet& a, const Jet& b) {
    const Number i = 1 / b.d[0];
    Jet r = a * b.chain(i, -i * i, 2 * i * i * i, -6 * i * i * i * i);
    r.d[0] = a.d[0] / b.d[0]; // so that x / x is exactly one
    return r;
  }
  friend Jet operator*(const Jet& a, double s) { return s * a; }
  friend Jet operator/(const Jet& a, double s) { return (1 / s) * a; }
  friend Jet operator-(const Jet& a) { return -1.0 * a; }
  friend Jet operator+(const Jet& a) { return a; }
  Jet& operator+=(const Jet& b) { return *this = *this + b; }
  Jet& operator-=(const Jet& b) { return *this = *this - b; }
  Jet& operator*=(const Jet& b) { return *this = *this * b; }
  Jet& operator/=(const Jet& b) { return *this = *this / b; }

  friend bool operator<(const Jet& a, const Jet& b) { return a.d[0] < b.d[0]; }
  friend bool operator>(const Jet& a, const Jet& b) { return b < a; }
  friend bool operator<=(const Jet& a, const Jet& b) { return a.d[0] <= b.d[0]; }
  friend bool operator>=(const Jet& a, const Jet& b) { return b <= a; }
  friend bool operator==(const Jet& a, const Jet& b) { return a.d[0] == b.d[0]; }
  friend bool operator!=(const Jet& a, const Jet& b) { return !(a == b); }

  friend Jet abs(const Jet& a) { return a.d[0] < 0 ? -a : a; }

  /// At zero, where the root has no derivative, the result is the constant zero.
  friend Jet sqrt(const Jet& a) {
    if (a.d[0] == 0)
      return {};
    const double s = std::sqrt(a.d[0]), i = 1 / a.d[0];
    return a.chain(s, 0.5 * s * i, -0.25 * s * i * i, 0.375 * s * i * i * i);
  }
  friend Jet pow(const Jet& a, double p) {
    const double x = a.d[0];
    const auto term = [&](double factor, int k) {
      return factor == 0 || k > Order || (x == 0 && p < k) ? 0 : factor * std::pow(x, p - k);
    };
    return a.chain(std::pow(x, p), term(p, 1), term(p * (p - 1), 2), term(p * (p - 1) * (p - 2), 3));
  }
  friend Jet exp(const Jet& a) {
    const double e = std::exp(a.d[0]);
    return a.chain(e, e, e, e);
  }
  friend Jet log(const Jet& a) {
    const double i = 1 / a.d[0];
    return a.chain(std::log(a.d[0]), i, -i * i, 2 * i * i * i);
  }
  friend Jet sin(const Jet& a) {
    const double s = std::sin(a.d[0]), c = std::cos(a.d[0]);
    return a.chain(s, c, -s, -c);
  }
  friend Jet cos(const Jet& a) {
    const double s = std::sin(a.d[0]), c = std::cos(a.d[0]);
    return a.chain(c, -s, -c, s);
  }
  friend Jet tanh(const Jet& a) {
    const double t = std::tanh(a.d[0]), s = 1 - t * t;
    return a.chain(t, s, -2 * t * s, s * (6 * t * t - 2));
  }
  friend Jet hypot(const Jet& x, const Jet& y) { return sqrt(x * x + y * y); }

  /// At the origin the result is the constant zero.
  friend Jet atan2(const Jet& y, const Jet& x) {
    if (x.d[0] == 0 && y.d[0] == 0)
      return {};
    // Seen from the present direction, the angle is the arc tangent of a ratio whose value is zero.
    const Jet ratio = (x.d[0] * y - y.d[0] * x) / (x.d[0] * x + y.d[0] * y);
    return ratio.chain(std::atan2(y.d[0], x.d[0]), 1, 0, -2);
  }
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_NUMERICS_JET_H
