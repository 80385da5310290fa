// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_LANES_LANE_FUNCTIONS_H
#define CGAL_BLENDED_CHARTS_INTERNAL_LANES_LANE_FUNCTIONS_H

#include <CGAL/Blended_charts/internal/lanes/Lanes.h>

#include <array>
#include <cstddef>

namespace CGAL::Blended_charts::internal {

CGAL_BLENDED_CHARTS_BEGIN_INLINED

// The standard library has no vector forms of these functions. On the short ranges that the package needs,
// Taylor series reach them to a few roundings, with no branch.

/// `1 / n!` for `n = first, first + step, ...`, with alternating signs if the step is two.
template <std::size_t Terms>
constexpr std::array<double, Terms> inverse_factorials(int first, int step) {
  std::array<double, Terms> terms{};
  double term = 1;
  int n = 0;
  for (std::size_t k = 0; k < Terms; ++k) {
    while (n < first + int(k) * step)
      term /= ++n;
    terms[k] = step == 2 && k % 2 == 1 ? -term : term;
  }
  return terms;
}

/// The polynomial with the given coefficients. Its even and odd terms are summed side by side.
template <std::size_t Terms>
Lanes series(const std::array<double, Terms>& terms, const Lanes& x) {
  static_assert(Terms % 2 == 0);
  const Lanes square = x * x;
  Lanes even = terms[Terms - 2], odd = terms[Terms - 1];
  CGAL_BLENDED_CHARTS_UNROLL
  for (std::size_t k = Terms - 2; k > 0; k -= 2) {
    even = even * square + terms[k - 2];
    odd = odd * square + terms[k - 1];
  }
  return even + odd * x;
}

/// The exponential, for `|x| <= 200`. Below -8 only its absolute error is that of a rounding.
inline Lanes bounded_exp(const Lanes& x) {
  constexpr std::array<double, 12> terms = inverse_factorials<12>(1, 1);
  const Lanes reduced = x * (1.0 / 1024);
  Lanes e = reduced * series(terms, reduced);
  // Doubling the argument of exp - 1 loses fewer digits than squaring the exponential.
  CGAL_BLENDED_CHARTS_UNROLL
  for (int k = 0; k < 7; ++k)
    e = e * (e + 2.0);
  e = e + 1.0;
  e = e * e;
  e = e * e;
  return e * e;
}

/// The arc tangent, for angles of at most 15 degrees.
inline Lanes bounded_atan(const Lanes& x) {
  constexpr std::array<double, 12> terms{1.0,      -1.0 / 3,  1.0 / 5,  -1.0 / 7,  1.0 / 9,  -1.0 / 11,
                                         1.0 / 13, -1.0 / 15, 1.0 / 17, -1.0 / 19, 1.0 / 21, -1.0 / 23};
  return x * series(terms, x * x);
}

/// The cosine and the sine, for `|x| <= pi`.
inline std::array<Lanes, 2> bounded_cos_sin(const Lanes& x) {
  constexpr std::array<double, 10> even = inverse_factorials<10>(0, 2), odd = inverse_factorials<10>(1, 2);
  const Lanes half = 0.5 * x, square = half * half, c = series(even, square), s = half * series(odd, square);
  return {(c - s) * (c + s), 2.0 * s * c};
}

CGAL_BLENDED_CHARTS_END_INLINED

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_LANES_LANE_FUNCTIONS_H
