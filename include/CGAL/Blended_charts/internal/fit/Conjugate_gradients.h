// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_FIT_CONJUGATE_GRADIENTS_H
#define CGAL_BLENDED_CHARTS_INTERNAL_FIT_CONJUGATE_GRADIENTS_H

#include <CGAL/Blended_charts/internal/fit/Preconditioner.h>

#include <algorithm>
#include <numeric>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Preconditioned conjugate gradients on a `Block_matrix`. Sums are taken vertex by vertex and then in order,
/// so the threads do not change them. Eigen's solvers neither run on TBB nor use the dense blocks.
class Conjugate_gradients {
public:
  Conjugate_gradients(const Block_matrix& matrix, const Preconditioner& preconditioner)
      : m_matrix(matrix), m_pattern(matrix.pattern()), m_preconditioner(preconditioner),
        m_width(matrix.width()), m_transposed(m_pattern.column.size() * m_width), m_sums(m_pattern.rows()) {}

  /// The `x` with `A x = -gradient`, after `iterations` steps or when the residual has fallen by `reduction`.
  std::vector<float> solve(const std::vector<float>& gradient, int iterations, double reduction) {
    m_x.assign(gradient.size(), 0);
    m_p = m_q = m_z = m_x;
    m_r = gradient;
    const double start = advance(0, false);
    double rho = start, beta = 0;
    for (int k = 0; k < iterations && rho > reduction * reduction * start; ++k) {
      for_pieces(m_pattern.rows(), 512, [&](std::size_t row) {
        for (std::size_t j = row * m_width; j < (row + 1) * m_width; j += 8)
          floats8(&m_p[j]) = floats8(&m_z[j]) + static_cast<float>(beta) * floats8(&m_p[j]);
      });
      const double curvature = multiply();
      if (!(curvature > 0))
        break;
      const double next = advance(static_cast<float>(rho / curvature), true);
      beta = next / rho;
      rho = next;
    }
    return m_x;
  }

private:
  template <class Body>
  static void for_pieces(std::size_t count, std::size_t grain, const Body& body) {
    parallel_ranges(count, grain, [&](std::size_t first, std::size_t last) {
      vectorized([&] {
        for (std::size_t i = first; i < last; ++i)
          body(i);
      });
    });
  }

  /// Sets `q` to the upper half of `A p`, keeps the lower half by entry, and returns `p . A p`. Each block is
  /// read once.
  double multiply() {
    const std::size_t size = m_matrix.size(), width = m_width;
    for_pieces(m_pattern.rows(), 16, [&](std::size_t row) {
      const float* p = &m_p[row * width];
      float* q = &m_q[row * width];
      std::fill_n(q, width, 0.0F);
      add_transposed_product(q, m_matrix.block(m_pattern.first[row]), size, width, p);
      const double diagonal = inner_product(p, q, width);
      for (std::size_t entry = m_pattern.first[row] + 1; entry < m_pattern.first[row + 1]; ++entry) {
        const float *block = m_matrix.block(entry), *other = &m_p[m_pattern.column[entry] * width];
        for (std::size_t i = 0; i < size; ++i)
          q[i] += inner_product(block + i * width, other, width);
        std::fill_n(&m_transposed[entry * width], width, 0.0F);
        add_transposed_product(&m_transposed[entry * width], block, size, width, p);
      }
      m_sums[row] = 2 * double(inner_product(p, q, width)) - diagonal;
    });
    return std::accumulate(m_sums.begin(), m_sums.end(), 0.0);
  }

  /// Moves by `alpha` against `p` if `moving`, preconditions the residual, and returns `r . z`.
  double advance(float alpha, bool moving) {
    const std::size_t width = m_width, vertices = m_preconditioner.number_of_vertices();
    for_pieces(vertices, 32, [&](std::size_t v) {
      const std::size_t first = m_preconditioner.first_block(v), blocks = m_preconditioner.blocks(v);
      for (std::size_t row = first; row < first + blocks && moving; ++row) {
        add_scaled(&m_x[row * width], -alpha, &m_p[row * width], width);
        add_scaled(&m_r[row * width], -alpha, &m_q[row * width], width);
        for (Index k = m_pattern.first_below[row]; k < m_pattern.first_below[row + 1]; ++k)
          add_scaled(&m_r[row * width], -alpha, &m_transposed[m_pattern.below[k] * width], width);
      }
      m_preconditioner.apply(v, &m_r[first * width], &m_z[first * width]);
      m_sums[v] = inner_product(&m_r[first * width], &m_z[first * width], blocks * width);
    });
    return std::accumulate(m_sums.begin(), m_sums.begin() + vertices, 0.0);
  }

  const Block_matrix& m_matrix;
  const Block_pattern& m_pattern;
  const Preconditioner& m_preconditioner;
  std::size_t m_width;
  std::vector<float> m_x, m_r, m_z, m_p, m_q, m_transposed;
  std::vector<double> m_sums;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_FIT_CONJUGATE_GRADIENTS_H
