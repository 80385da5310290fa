// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_FIT_TERMS_CURVATURE_TERM_H
#define CGAL_BLENDED_CHARTS_INTERNAL_FIT_TERMS_CURVATURE_TERM_H

#include <CGAL/Blended_charts/internal/fit/Sample.h>

#include <array>
#include <cmath>

namespace CGAL::Blended_charts::internal {

/// The shape operator of the surface at a regular sample, less `trust` times the target's: its three entries
/// in the two orthonormal tangents.
class Curvature_mismatch {
public:
  Curvature_mismatch(const Sample& sample, double trust)
      : m_sample(sample), m_turn{trust * (sample.target.shape * sample.tangent[0]),
                                 trust * (sample.target.shape * sample.tangent[1])} {
    for (int e = 0; e < 3; ++e) {
      const Stencil second = second_derivative(e);
      m_second[e] = second[3] * sample.c[3] + second[4] * sample.c[4] + second[5] * sample.c[5];
      m_entry[e] = dot(sample.normal, m_second[e]) + dot(m_turn[row(e)], sample.tangent[column(e)]);
    }
  }

  double squared_norm() const { return squared(m_entry[0]) + 2 * squared(m_entry[1]) + squared(m_entry[2]); }

  double squared_norm_of_surface() const {
    const auto entry = [&](int e) { return squared(dot(m_sample.normal, m_second[e])); };
    return entry(0) + 2 * entry(1) + entry(2);
  }
  double squared_norm_of_target() const {
    const auto entry = [&](int e) { return squared(dot(m_turn[row(e)], m_sample.tangent[column(e)])); };
    return entry(0) + 2 * entry(1) + entry(2);
  }

  /// The rows are exact also for steps along the surface, which change its coordinates but not its shape.
  /// With the tangents held fixed, a strong term stalls the fit. A weak one does not, so it leaves that part
  /// out of the matrix, which makes its rows several times cheaper.
  template <class Rows>
  void add_to(Rows& rows, double weight) const {
    // The stiffness against sliding that is small beside the damping.
    constexpr double harmless_stiffness = 1e-5;
    const auto& t = m_sample.combination;
    const Vec3& normal = m_sample.normal;
    // Stretching the coordinates also scales the tangents back to unit length, and the entries with them.
    const std::array<Vec3, 2> turn{
        m_turn[0] - m_entry[0] * m_sample.tangent[0] - m_entry[1] * m_sample.tangent[1],
        m_turn[1] - m_entry[1] * m_sample.tangent[0] - m_entry[2] * m_sample.tangent[1]};
    const bool is_weak = weight * (internal::squared_norm(turn[0]) + internal::squared_norm(turn[1])) <
                         harmless_stiffness * m_sample.area;
    std::array<Vec3, 2> slopes{};
    for (int e = 0; e < 3; ++e) {
      const int i = row(e), j = column(e);
      const double own_weight = (i == j ? 1 : 2) * weight;
      Stencil across = second_derivative(e);
      std::array<Vec3, 2> along;
      for (int k = 0; k < 2; ++k) {
        across[1 + k] = -dot(m_second[e], t[0][k] * m_sample.tangent[0] + t[1][k] * m_sample.tangent[1]);
        along[k] = t[j][k] * turn[i] + t[i][k] * turn[j];
        slopes[k] += own_weight * m_entry[e] * along[k];
      }
      if (is_weak)
        rows.add_along_normal(m_entry[e], own_weight, across, normal);
      else
        rows.add(m_entry[e], own_weight,
                 {Vec3{}, along[0] + across[1] * normal, along[1] + across[2] * normal, across[3] * normal,
                  across[4] * normal, across[5] * normal});
    }
    for (int k = 0; k < 2 && is_weak; ++k)
      rows.add_slope(1 + k, slopes[k]);
  }

private:
  static int row(int entry) { return entry / 2; }
  static int column(int entry) { return (entry + 1) / 2; }

  Stencil second_derivative(int entry) const {
    const auto &a = m_sample.combination[row(entry)], &b = m_sample.combination[column(entry)];
    return {0, 0, 0, a[0] * b[0], a[0] * b[1] + a[1] * b[0], a[1] * b[1]};
  }

  const Sample& m_sample;
  std::array<Vec3, 2> m_turn;
  std::array<Vec3, 3> m_second;
  std::array<double, 3> m_entry{};
};

/// How far the curvature is from what the data suggest. It counts twice, on the same rows.
///
/// As a match, it counts by its logarithm beyond the knee, so that no sharp spot of the target can rule the
/// fit. As a bending energy it grows with its fourth power below the least radius, which opens scars and
/// leaves gentle curvature alone. That too ends in a logarithm, for a near fold must not rule the fit either.
template <class Rows>
double curvature_term(const Sample& sample, const Term_weights& term_weights, Rows& rows) {
  const Curvature_weights& weights = term_weights.curvature;
  if ((weights.match == 0 && weights.bending == 0) || !sample.is_regular)
    return 0;
  // The logarithm begins at a tenth of the least radius.
  constexpr double bending_knee = 1e4;
  const Curvature_mismatch mismatch(sample, weights.trust);
  const double square = mismatch.squared_norm(), knee = squared(weights.knee),
               sharpness = square * squared(weights.least_radius);
  const double match_growth = square / knee, bending_growth = sharpness * (1 + sharpness) / bending_knee;
  mismatch.add_to(rows, sample.area * (weights.match / (1 + match_growth) +
                                       weights.bending * (1 + 2 * sharpness) / (1 + bending_growth)));
  // ln(1 + x) / x. Most samples are spared the logarithm.
  const auto flattening = [](double x) { return x > 1e-3 ? std::log(1 + x) / x : 1 - x / 2 + x * x / 3; };
  return sample.area * square *
         (weights.match * flattening(match_growth) +
          weights.bending * (1 + sharpness) * flattening(bending_growth));
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_FIT_TERMS_CURVATURE_TERM_H
