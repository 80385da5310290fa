// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef BLENDED_CHARTS_BENCHMARK_BASELINES_INTERPOLATING_SPLINE_H
#define BLENDED_CHARTS_BENCHMARK_BASELINES_INTERPOLATING_SPLINE_H

#include <CGAL/Blended_charts/internal/basis/monomials.h>
#include <CGAL/Blended_charts/internal/numerics/Cholesky.h>
#include <CGAL/Blended_charts/internal/surface/Surface_core.h>

#include <array>
#include <cmath>
#include <complex>
#include <utility>
#include <vector>

namespace baselines {

namespace BC = CGAL::Blended_charts;
using BC::internal::Atlas, BC::internal::Barycentric, BC::internal::Cholesky, BC::internal::Index,
    BC::internal::Location, BC::internal::Ring_walker, BC::internal::Span, BC::internal::Triangles,
    BC::internal::Vec3, BC::internal::angle_between, BC::internal::norm, BC::internal::pi,
    BC::internal::scaled_monomials, BC::internal::seen_from_corner, BC::internal::side_of,
    BC::internal::side_source;

/// Interpolating splines after Djuren et al., as Williamson and Mitra describe them. Each ring is flattened
/// conformally, and gets its own quadratic through its vertex and, by least squares, its neighbours. The
/// target is never seen. The weights are the smooth transition's, not theirs.
class Interpolating_spline {
public:
  /// `proxy` is closed and oriented, and must outlive this.
  explicit Interpolating_spline(const Triangles& proxy)
      : m_proxy(proxy), m_rings(proxy.points.size()), m_start(3 * proxy.faces.size()) {
    const Atlas atlas(proxy);
    for (std::size_t chart = 0; chart < atlas.number_of_charts(); ++chart) {
      Ring& ring = m_rings[atlas.chart(chart).vertex];
      double angle = 0;
      for (const Ring_walker::Step& step : atlas.ring(chart)) {
        m_start[step.corner] = angle;
        angle += angle_between(spoke(step.corner, {0, 1, 0}), spoke(step.corner, {0, 0, 1}));
        ring.length += norm(spoke(step.corner, {0, 1, 0})) / atlas.chart(chart).valence;
      }
      ring.exponent = 2 * pi / angle;
      interpolate(atlas.ring(chart), ring);
    }
  }

  Vec3 operator()(const Location& at) const {
    const std::array<double, 3> weights = CGAL::Blended_charts::Smooth_transition_blending()(at.barycentric);
    Vec3 sum;
    for (int c = 0; c < 3; ++c) {
      const std::array<double, 6> basis =
          monomials(side_of(at.face, c), seen_from_corner(at.barycentric, c, false));
      sum += weights[c] * m_proxy.point(at.face, c);
      for (std::size_t i = 0; i < terms; ++i)
        sum += weights[c] * basis[i + 1] * m_rings[m_proxy.faces[at.face][c]].coefficients[i];
    }
    return sum;
  }

private:
  static constexpr std::size_t terms = 5;

  struct Ring {
    double length = 0, exponent = 1;
    std::array<Vec3, terms> coefficients;
  };

  /// From a corner to the point with coordinates `b`, as the corner sees them.
  Vec3 spoke(Index corner, const Barycentric& b) const {
    const auto point = [&](int k) { return m_proxy.point(corner / 3, int(corner + k) % 3); };
    return b[1] * (point(1) - point(0)) + b[2] * (point(2) - point(0));
  }

  std::array<double, 6> monomials(Index corner, const Barycentric& b) const {
    const Ring& ring = m_rings[side_source(m_proxy.faces, corner)];
    const Vec3 offset = spoke(corner, b);
    const std::complex<double> z =
        std::polar(std::pow(norm(offset) / ring.length, ring.exponent),
                   ring.exponent * (m_start[corner] + angle_between(spoke(corner, {0, 1, 0}), offset)));
    std::array<double, 6> basis{};
    scaled_monomials(1.0, z.real(), z.imag(), 2, basis.data());
    return basis;
  }

  void interpolate(Span<const Ring_walker::Step> steps, Ring& ring) const {
    // Keeps the quadratic terms small where the neighbours are too few, or too badly placed, to decide them.
    constexpr double ridge = 1e-2;
    std::vector<double> matrix(terms * terms, 0);
    for (std::size_t i = 2; i < terms; ++i)
      matrix[i * terms + i] = ridge;
    for (const Ring_walker::Step& step : steps) {
      const std::array<double, 6> basis = monomials(step.corner, {0, 1, 0});
      for (std::size_t i = 0; i < terms; ++i) {
        ring.coefficients[i] += basis[i + 1] * spoke(step.corner, {0, 1, 0});
        for (std::size_t j = 0; j <= i; ++j)
          matrix[i * terms + j] += basis[i + 1] * basis[j + 1];
      }
    }
    Cholesky(std::move(matrix), terms).solve(ring.coefficients.data());
  }

  const Triangles& m_proxy;
  std::vector<Ring> m_rings;
  /// For each corner, the angle about its vertex at which it begins.
  std::vector<double> m_start;
};

} // namespace baselines

#endif // BLENDED_CHARTS_BENCHMARK_BASELINES_INTERPOLATING_SPLINE_H
