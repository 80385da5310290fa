// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_STEP_BAND_LEAST_SQUARES_H
#define CGAL_BLENDED_CHARTS_INTERNAL_STEP_BAND_LEAST_SQUARES_H

#include <CGAL/Blended_charts/internal/lanes/dense_kernels.h>
#include <CGAL/Blended_charts/internal/numerics/Vec3.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <vector>

namespace CGAL::Blended_charts::internal::step {

/// Linear least squares for control points, each equation of which touches only a narrow band of them. It
/// solves the normal equations by Cholesky's method, for three coordinates at once. Eigen's sparse solvers
/// would do, but at a cost in compile time to every user.
class Band_least_squares {
public:
  /// The unknowns of one equation are at most `reach` apart.
  Band_least_squares(std::size_t size, std::size_t reach)
      : m_reach(reach), m_entries(size * (reach + 1)), m_right(size) {}

  /// Adds `weight^2 |sum of a[i] b[j] x[first + i stride + j] - target|^2` to the energy.
  template <std::size_t Rows, std::size_t Columns>
  void add(std::size_t first, std::size_t stride, const std::array<double, Rows>& a,
           const std::array<double, Columns>& b, const Vec3& target, double weight) {
    const std::array<double, Columns> factors = b; // A copy cannot alias the matrix.
    for (std::size_t i = 0; i < Rows; ++i)
      for (std::size_t j = 0; j < Columns; ++j) {
        const std::size_t unknown = first + i * stride + j;
        const double scaled = weight * weight * a[i] * factors[j];
        m_right[unknown] += scaled * target;
        double* entries = row(unknown) + first;
        for (std::size_t k = 0; k < i; ++k, entries += stride) {
          const double both = scaled * a[k];
          CGAL_BLENDED_CHARTS_UNROLL
          for (std::size_t l = 0; l < Columns; ++l)
            entries[l] += both * factors[l];
        }
        const double both = scaled * a[i];
        for (std::size_t l = 0; l <= j; ++l)
          entries[l] += both * factors[l];
      }
  }

  /// The same for the sum of `a[i] x[first + i stride]`.
  template <std::size_t Rows>
  void add(std::size_t first, std::size_t stride, const std::array<double, Rows>& a, const Vec3& target,
           double weight) {
    add(first, stride, a, std::array{1.0}, target, weight);
  }

  /// The minimiser. This uses the equations up.
  std::vector<Vec3> solve() && {
    std::vector<Vec3> x = std::move(m_right);
    for (std::size_t i = 0; i < x.size(); ++i) {
      factorise_row(i);
      for (std::size_t j = first_column(i); j < i; ++j)
        x[i] -= row(i)[j] * x[j];
      x[i] = row(i)[i] * x[i];
    }
    for (std::size_t i = x.size(); i-- > 0;) {
      x[i] = row(i)[i] * x[i];
      for (std::size_t j = first_column(i); j < i; ++j)
        x[j] -= row(i)[j] * x[i];
    }
    return x;
  }

private:
  std::size_t first_column(std::size_t i) const { return i - (std::min)(i, m_reach); }

  /// Row `i`, to be indexed by the columns from `first_column(i)` to `i`.
  double* row(std::size_t i) { return &m_entries[(i + 1) * m_reach]; }

  /// The diagonal is left inverted. A pivot that rounding has eaten is restored to the size of the rounding.
  void factorise_row(std::size_t i) {
    double* entries = row(i);
    const std::size_t first = first_column(i);
    for (std::size_t j = first; j < i; ++j)
      entries[j] = (entries[j] - inner_product(entries + first, row(j) + first, j - first)) * row(j)[j];
    const double pivot = (std::max)(entries[i] - inner_product(entries + first, entries + first, i - first),
                                    1e-14 * entries[i]);
    entries[i] = pivot > 0 ? 1 / std::sqrt(pivot) : 0;
  }

  /// Four sums, so that each addition need not wait for the one before.
  static double inner_product(const double* a, const double* b, std::size_t size) {
    double s0 = 0, s1 = 0, s2 = 0, s3 = 0;
    std::size_t k = 0;
    for (; k + 4 <= size; k += 4) {
      s0 += a[k] * b[k];
      s1 += a[k + 1] * b[k + 1];
      s2 += a[k + 2] * b[k + 2];
      s3 += a[k + 3] * b[k + 3];
    }
    for (; k < size; ++k)
      s0 += a[k] * b[k];
    return (s0 + s1) + (s2 + s3);
  }

  std::size_t m_reach;
  std::vector<double> m_entries;
  std::vector<Vec3> m_right;
};

} // namespace CGAL::Blended_charts::internal::step

#endif // CGAL_BLENDED_CHARTS_INTERNAL_STEP_BAND_LEAST_SQUARES_H
