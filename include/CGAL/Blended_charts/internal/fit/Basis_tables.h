// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_FIT_BASIS_TABLES_H
#define CGAL_BLENDED_CHARTS_INTERNAL_FIT_BASIS_TABLES_H

#include <CGAL/Blended_charts/internal/fit/Fit_context.h>
#include <CGAL/Blended_charts/internal/surface/evaluate.h>

#include <algorithm>
#include <array>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// The blended basis of each type of corner, and its derivatives, on a pattern of samples that all faces
/// share. A table has a row of one float per monomial for each sample and derivative.
class Basis_tables {
public:
  /// `order` is that of the highest derivatives: 0, 1 or 2.
  Basis_tables(const Fit_context& context, std::vector<Barycentric> pattern, int order)
      : m_context(context), m_pattern(std::move(pattern)), m_derivatives(number_of_monomials(order)),
        m_rows(padded(m_pattern.size() * m_derivatives)),
        m_values(context.corner_types.size() * m_rows * context.monomials + 8, 0) {
    if (order == 0)
      fill<0>();
    else
      fill<2>();
  }

  const std::vector<Barycentric>& pattern() const { return m_pattern; }
  std::size_t samples() const { return m_pattern.size(); }
  const std::array<double, 3>& weights(std::size_t sample) const { return m_weights[sample]; }
  std::size_t derivatives() const { return m_derivatives; }

  /// The table for corner number `slot`, in the region's order, of the face at `place`. Eight floats can be
  /// read from any entry.
  const float* table(std::size_t place, int slot) const {
    return &m_values[m_context.type_of_corner[3 * place + slot] * m_rows * m_context.monomials];
  }

  /// Evaluates the face at `place`, given `Orthonormal_basis::coefficients()`, into four floats per row.
  void evaluate(std::size_t place, const std::vector<float>& coefficients, std::vector<float>& out) const {
    const Fit_region::Face_info& info = m_context.region.faces()[place];
    const std::size_t size = m_context.monomials;
    out.assign(4 * m_rows, 0);
    std::array<float, 4 * most_monomials> x; // NOLINT(cppcoreguidelines-pro-type-member-init)
    for (int slot = 0; slot < 3; ++slot) {
      const int c = info.corner[slot];
      const Chart_corner& corner = m_context.atlas.corner(info.face, c);
      std::copy_n(&coefficients[4 * size * corner.chart], 4 * size, x.begin());
      for (int axis = 0; axis < 3 && c > 0; ++axis)
        x[axis] +=
            static_cast<float>(m_context.basis.factor(corner.place.quarters)(0, 0) * info.sides[c - 1][axis]);
      add_product(table(place, slot), m_rows, size, x.data(), out.data());
    }
  }

private:
  static void add_product(const float* table, std::size_t rows, std::size_t size, const float* x,
                          float* out) {
    vectorized([=] {
      for (std::size_t row = 0; row < rows; row += 8) {
        Floats4 sum[8] = {};
        for (std::size_t j = 0; j < size; ++j) {
          CGAL_BLENDED_CHARTS_UNROLL
          for (std::size_t k = 0; k < 8; ++k)
            sum[k] += table[(row + k) * size + j] * floats4(x + 4 * j);
        }
        CGAL_BLENDED_CHARTS_UNROLL
        for (std::size_t k = 0; k < 8; ++k)
          floats4(out + 4 * (row + k)) += sum[k];
      }
    });
  }

  template <int Order>
  void fill() {
    std::vector<Jet_triple<Order>> weights;
    for (const Barycentric& b : m_pattern) {
      const Jet_triple<Order>& own =
          weights.emplace_back(m_context.model.weights(barycentric_jets<Order>(b)));
      m_weights.push_back({own[0].d[0], own[1].d[0], own[2].d[0]});
    }
    const std::size_t size = m_context.monomials;
    parallel_for(m_context.corner_types.size(), 4, [&](std::size_t type) {
      const int c = static_cast<int>(m_context.corner_types[type] % 3);
      const Chart_corner& corner = m_context.atlas.corner(m_context.corner_types[type] / 3, c);
      std::vector<Jet<Order>> values(size);
      float* out = &m_values[type * m_rows * size];
      for (std::size_t s = 0; s < m_pattern.size(); ++s) {
        m_context.basis.evaluate(
            corner.place.quarters, weights[s][c],
            chart_coordinates(m_context.model, corner, c, barycentric_jets<Order>(m_pattern[s])),
            values.data());
        for (std::size_t k = 0; k < m_derivatives; ++k)
          for (const Jet<Order>& value : values)
            *out++ = std::abs(value.d[k]) < negligible ? 0 : static_cast<float>(value.d[k]);
      }
    });
  }

  /// The far tail of a weight is cut, because its products would be subnormal floats, which are slow.
  static constexpr double negligible = 1e-9;

  const Fit_context& m_context;
  std::vector<Barycentric> m_pattern;
  std::size_t m_derivatives, m_rows;
  std::vector<float> m_values;
  std::vector<std::array<double, 3>> m_weights;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_FIT_BASIS_TABLES_H
