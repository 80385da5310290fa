// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_CURVE_CURVE_SYSTEM_H
#define CGAL_BLENDED_CHARTS_INTERNAL_CURVE_CURVE_SYSTEM_H

#include <CGAL/Blended_charts/internal/base/Span.h>
#include <CGAL/Blended_charts/internal/curve/Curve_core.h>
#include <CGAL/Blended_charts/internal/curve/Envelope_matrix.h>

#include <array>
#include <cstddef>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// The normal equations for a step of all the coefficients of a curve, as vectors of the plane.
class Curve_system {
public:
  explicit Curve_system(const Curve_core& curve)
      : m_curve(&curve), m_block(2 * curve.patch_size()), m_matrix(envelope(curve)),
        m_right(m_block * curve.number_of_vertices()), m_row(2 * m_block) {}

  /// Adds the square of a residual that is `value` now, and changes by the dot product of `slopes[d]` with
  /// the change of the derivative `d` of the point of `segment` that has `basis`.
  void add(std::size_t segment, const Curve_core::Basis& basis, double value,
           const Curve_derivatives& slopes) {
    for (std::size_t k = 0; k < basis.size(); ++k) {
      const Vec3 slope = basis[k].d[0] * slopes[0] + basis[k].d[1] * slopes[1] + basis[k].d[3] * slopes[2];
      m_row[2 * k] = slope.x;
      m_row[2 * k + 1] = slope.y;
    }
    const std::array<std::size_t, 2> first{segment * m_block, m_curve->next(segment) * m_block};
    for (std::size_t a = 0; a < 2; ++a)
      for (std::size_t i = 0; i < m_block; ++i) {
        const double left = m_row[a * m_block + i];
        m_right[first[a] + i] -= left * value;
        for (std::size_t b = 0; b < 2; ++b)
          for (std::size_t j = 0; j < m_block && first[b] + j <= first[a] + i; ++j)
            m_matrix(first[a] + i, first[b] + j) += left * m_row[b * m_block + j];
      }
  }

  /// Adds `weight` times the square of the step of each coefficient.
  void add_ridge(double weight) {
    for (std::size_t i = 0; i < m_right.size(); ++i)
      m_matrix(i, i) += weight;
  }

  /// Solves, which spends the system, and moves `curve` by `unit` times the solution. Returns false, and
  /// leaves `curve` alone, if there is none.
  bool solve_and_move(Curve_core& curve, double unit) {
    if (!m_matrix.solve(m_right))
      return false;
    for (std::size_t i = 0; i < m_right.size(); i += 2)
      curve.displace(i / m_block, i % m_block / 2, unit * Vec3{m_right[i], m_right[i + 1], 0});
    return true;
  }

private:
  static Envelope_matrix envelope(const Curve_core& curve) {
    const std::size_t block = 2 * curve.patch_size();
    std::vector<std::size_t> first;
    for (std::size_t v = 0; v < curve.number_of_vertices(); ++v)
      first.insert(first.end(), block, block * (std::min)({v, curve.previous(v), curve.next(v)}));
    return Envelope_matrix(std::move(first));
  }

  const Curve_core* m_curve;
  std::size_t m_block;
  Envelope_matrix m_matrix;
  std::vector<double> m_right, m_row;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_CURVE_CURVE_SYSTEM_H
