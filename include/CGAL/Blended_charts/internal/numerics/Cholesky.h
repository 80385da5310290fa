// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_NUMERICS_CHOLESKY_H
#define CGAL_BLENDED_CHARTS_INTERNAL_NUMERICS_CHOLESKY_H

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// The factor `L` of a small dense matrix `L L^T`. Eigen's would add seconds to every user's build.
class Cholesky {
public:
  Cholesky() = default;

  /// Reads the lower triangle of the `size` x `size` `matrix`, row by row. No pivot falls below `floor` times
  /// its diagonal entry, so a matrix that is only semi-definite is no fault.
  Cholesky(std::vector<double> matrix, std::size_t size, double floor = 1e-13)
      : m_size(size), m_factor(std::move(matrix)), m_inverse_pivot(size) {
    for (std::size_t i = 0; i < size; ++i) {
      double* row = &m_factor[i * size];
      for (std::size_t j = 0; j < i; ++j)
        row[j] = (row[j] - inner_product(row, &m_factor[j * size], j)) * m_inverse_pivot[j];
      row[i] = std::sqrt((std::max)({row[i] - inner_product(row, row, i), floor * row[i], 0.0}));
      m_inverse_pivot[i] = row[i] > 0 ? 1 / row[i] : 0;
    }
  }

  std::size_t size() const { return m_size; }
  /// An entry of `L`.
  double operator()(std::size_t row, std::size_t column) const {
    return column <= row ? m_factor[row * m_size + column] : 0;
  }

  /// Replaces `x`, which holds numbers or vectors, by `L^-1 x`.
  template <class T>
  void solve_lower(T* x) const {
    for (std::size_t i = 0; i < m_size; ++i) {
      T sum = x[i];
      for (std::size_t j = 0; j < i; ++j)
        sum -= m_factor[i * m_size + j] * x[j];
      x[i] = m_inverse_pivot[i] * sum;
    }
  }

  /// Replaces `x` by `L^-T x`.
  template <class T>
  void solve_upper(T* x) const {
    for (std::size_t i = m_size; i-- > 0;) {
      x[i] = m_inverse_pivot[i] * x[i];
      for (std::size_t j = 0; j < i; ++j)
        x[j] -= m_factor[i * m_size + j] * x[i];
    }
  }

  /// Replaces `x` by the solution for that right-hand side.
  template <class T>
  void solve(T* x) const {
    solve_lower(x);
    solve_upper(x);
  }

private:
  static double inner_product(const double* a, const double* b, std::size_t size) {
    double even = 0,
           odd = size % 2 == 1 ? a[size - 1] * b[size - 1] : 0; // two sums hide each other's latency
    for (std::size_t k = 0; k + 1 < size; k += 2) {
      even += a[k] * b[k];
      odd += a[k + 1] * b[k + 1];
    }
    return even + odd;
  }

  std::size_t m_size = 0;
  std::vector<double> m_factor, m_inverse_pivot;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_NUMERICS_CHOLESKY_H
