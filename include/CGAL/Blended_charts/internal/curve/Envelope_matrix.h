// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_CURVE_ENVELOPE_MATRIX_H
#define CGAL_BLENDED_CHARTS_INTERNAL_CURVE_ENVELOPE_MATRIX_H

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// A symmetric positive definite matrix that keeps each row from its first non-zero entry to the diagonal.
/// Cholesky's factor fits in the same place, so a band with a few full rows, as a closed curve gives, is
/// solved in linear time. Eigen's sparse solvers would do, but at a cost in compile time to every user.
class Envelope_matrix {
public:
  /// A matrix of zeros whose row `i` begins in column `first[i]`.
  explicit Envelope_matrix(std::vector<std::size_t> first) : m_first(std::move(first)) {
    std::size_t entries = 0;
    for (std::size_t i = 0; i < m_first.size(); ++i) {
      entries += i + 1 - m_first[i];
      m_diagonal.push_back(entries - 1);
    }
    m_entries.resize(entries);
  }

  /// \pre `first[i] <= j <= i`
  double& operator()(std::size_t i, std::size_t j) { return m_entries[m_diagonal[i] - (i - j)]; }

  /// Replaces `b` by the solution of `A x = b`, and the matrix by its factor. Returns false if rounding has
  /// left the matrix indefinite.
  bool solve(std::vector<double>& b) {
    Envelope_matrix& a = *this;
    for (std::size_t i = 0; i < b.size(); ++i) {
      for (std::size_t j = m_first[i]; j <= i; ++j) {
        double rest = a(i, j);
        for (std::size_t k = (std::max)(m_first[i], m_first[j]); k < j; ++k)
          rest -= a(i, k) * a(j, k);
        if (j == i && !(rest > 0))
          return false;
        a(i, j) = j == i ? std::sqrt(rest) : rest / a(j, j);
      }
      for (std::size_t j = m_first[i]; j < i; ++j)
        b[i] -= a(i, j) * b[j];
      b[i] /= a(i, i);
    }
    for (std::size_t i = b.size(); i-- > 0;) {
      b[i] /= a(i, i);
      for (std::size_t j = m_first[i]; j < i; ++j)
        b[j] -= a(i, j) * b[i];
    }
    return true;
  }

private:
  std::vector<std::size_t> m_first, m_diagonal;
  std::vector<double> m_entries;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_CURVE_ENVELOPE_MATRIX_H
