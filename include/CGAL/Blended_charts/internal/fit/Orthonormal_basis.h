// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_FIT_ORTHONORMAL_BASIS_H
#define CGAL_BLENDED_CHARTS_INTERNAL_FIT_ORTHONORMAL_BASIS_H

#include <CGAL/Blended_charts/internal/base/parallel.h>
#include <CGAL/Blended_charts/internal/numerics/Cholesky.h>
#include <CGAL/Blended_charts/internal/surface/Surface_core.h>

#include <array>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// For each number of quarters, polynomials that are orthonormal on that part of the unit disc, under a
/// weight that falls as a blending's does. Monomials are too near to dependent for the single precision of
/// the fit.
class Orthonormal_basis {
public:
  explicit Orthonormal_basis(int degree) : m_degree(degree) {
    const std::size_t size = number_of_monomials(degree);
    const int steps = 4 * degree + 8;
    std::array<double, most_monomials> values{};
    for (int quarters = 1; quarters <= 4; ++quarters) {
      std::vector<double> gram(size * size, 0);
      for (int ring = 0; ring < steps; ++ring)
        for (int ray = 0; ray < steps; ++ray) {
          const double r = (ring + 0.5) / steps, angle = (ray + 0.5) / steps * quarters * pi / 2;
          scaled_monomials(squared(squared(1 - r * r)) * std::sqrt(18 * r) / steps, r * std::cos(angle),
                           r * std::sin(angle), degree, values.data());
          for (std::size_t i = 0; i < size; ++i)
            for (std::size_t j = 0; j <= i; ++j)
              gram[i * size + j] += values[i] * values[j];
        }
      m_factors[quarters - 1] = Cholesky(std::move(gram), size);
    }
  }

  int degree() const { return m_degree; }

  /// The `L` for which the basis is `L^-1` times the monomials. Its coefficients are `L^T` times theirs.
  const Cholesky& factor(int quarters) const { return m_factors[quarters - 1]; }

  /// The basis of a corner's chart, times `weight`, at one-ring coordinates `uv`.
  template <int Order>
  void evaluate(int quarters, const Jet<Order>& weight, const Jet_pair<Order>& uv, Jet<Order>* out) const {
    scaled_monomials(weight, uv[0], uv[1], m_degree, out);
    factor(quarters).solve_lower(out);
  }

  /// The coefficients of a surface in this basis and in units of `length`, with four floats to each.
  std::vector<float> coefficients(const Surface_core& surface, double length) const {
    const std::size_t size = surface.monomials();
    std::vector<float> out(4 * surface.world().size(), 0);
    parallel_for(surface.atlas().number_of_charts(), 256, [&](std::size_t chart) {
      const Cholesky& l = factor(surface.atlas().chart(chart).quarters);
      for (std::size_t j = 0; j < size; ++j) {
        Vec3 sum;
        for (std::size_t i = j; i < size; ++i)
          sum += l(i, j) * surface.world(chart)[i];
        for (int axis = 0; axis < 3; ++axis)
          out[4 * (chart * size + j) + axis] = static_cast<float>(sum[axis] / length);
      }
    });
    return out;
  }

private:
  int m_degree;
  std::array<Cholesky, 4> m_factors;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_FIT_ORTHONORMAL_BASIS_H
