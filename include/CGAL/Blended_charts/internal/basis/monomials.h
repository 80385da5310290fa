// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_BASIS_MONOMIALS_H
#define CGAL_BLENDED_CHARTS_INTERNAL_BASIS_MONOMIALS_H

#include <CGAL/Blended_charts/internal/numerics/Jet.h>
#include <CGAL/Blended_charts/limits.h>

namespace CGAL::Blended_charts::internal {

inline constexpr int most_monomials = number_of_monomials(limits::degree);

/// The place of `u^i v^j` in the order `1, u, v, u^2, uv, v^2, ...`.
constexpr int monomial_index(int i, int j) {
  return (i + j) * (i + j + 1) / 2 + j;
}

/// The place of the pure power of `u` (axis 0) or `v` (axis 1).
constexpr int pure_power_index(int axis, int power) {
  return axis == 0 ? monomial_index(power, 0) : monomial_index(0, power);
}

/// Writes `factor` times each monomial up to `degree`. `T` is a number or a jet.
template <class T>
void scaled_monomials(const T& factor, const T& u, const T& v, int degree, T* out) {
  out[0] = factor;
  for (int d = 1; d <= degree; ++d) {
    const T* lower = out + monomial_index(d - 1, 0);
    T* row = out + monomial_index(d, 0);
    for (int j = 0; j < d; ++j)
      row[j] = lower[j] * u;
    row[d] = lower[d - 1] * v;
  }
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_BASIS_MONOMIALS_H
