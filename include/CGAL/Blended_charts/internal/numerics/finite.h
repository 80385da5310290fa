// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_NUMERICS_FINITE_H
#define CGAL_BLENDED_CHARTS_INTERNAL_NUMERICS_FINITE_H

#include <cstdint>
#include <cstring>

namespace CGAL::Blended_charts::internal {

// Under `-ffast-math` the compiler takes the standard library's tests for constants, and lets a NaN pass any
// comparison. So these tests read the bits, and a check of a range begins with one of them.

inline constexpr std::uint64_t bits_of_infinity = 0x7ff0'0000'0000'0000U;

inline std::uint64_t bits_without_sign(const double& x) {
  std::uint64_t bits = 0;
  std::memcpy(&bits, &x, sizeof bits);
#if defined(__FINITE_MATH_ONLY__) && __FINITE_MATH_ONLY__
  const volatile std::uint64_t hidden = bits; // An optimiser may also know a test of the bits for what it is.
  bits = hidden;
#endif
  return bits & ~(std::uint64_t(1) << 63U);
}

inline bool is_finite(const double& x) {
  return bits_without_sign(x) < bits_of_infinity;
}

inline bool is_nan(const double& x) {
  return bits_without_sign(x) > bits_of_infinity;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_NUMERICS_FINITE_H
