// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_FIT_TERMS_CURVATURE_TERM_H
#define CGAL_BLENDED_CHARTS_INTERNAL_FIT_TERMS_CURVATURE_TERM_H

#include <CGAL/Blended_charts/internal/fit/Sample.h>

#include <array>
#include <cmath>

namespace CGAL::Blended_charts::internal {

/// The difference between the shape operators of the surface and the target at a regular sample: its three
/// entries in the two orthonormal tangents.
class Curvature_mismatch {
public:
  explicit Curvature_mismatch(const Sample& sample)
      : m_sample(sample), m_turn{sample.target.shape * sample.tangent[0],
                                 sample.target.shape * sample.tangent[1]} {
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
  /// With the tangents held fixed, the fit stalls.
  template <class Rows>
  void add_to(Rows& rows, double weight) const {
    const auto& t = m_sample.combination;
    const Vec3& normal = m_sample.normal;
    // Stretching the coordinates also scales the tangents back to unit length, and the entries with them.
    const std::array<Vec3, 2> turn{
        m_turn[0] - m_entry[0] * m_sample.tangent[0] - m_entry[1] * m_sample.tangent[1],
        m_turn[1] - m_entry[1] * m_sample.tangent[0] - m_entry[2] * m_sample.tangent[1]};
    for (int e = 0; e < 3; ++e) {
      const int i = row(e), j = column(e);
      const Stencil second = second_derivative(e);
      std::array<Vec3, 6> gradients{
          Vec3{}, Vec3{}, Vec3{}, second[3] * normal, second[4] * normal, second[5] * normal};
      for (int k = 0; k < 2; ++k)
        gradients[1 + k] =
            t[j][k] * turn[i] + t[i][k] * turn[j] -
            dot(m_second[e], t[0][k] * m_sample.tangent[0] + t[1][k] * m_sample.tangent[1]) * normal;
      rows.add(m_entry[e], (i == j ? 1 : 2) * weight, gradients);
    }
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

/// The mismatch of curvatures. Beyond the knee it counts by its logarithm, so that neither a sharp spot of
/// the target nor a near fold of the surface can rule the fit.
template <class Rows>
double curvature_term(const Sample& sample, const Term_weights& weights, Rows& rows) {
  if (weights.curvature == 0 || !sample.is_regular)
    return 0;
  const Curvature_mismatch mismatch(sample);
  const double knee = squared(weights.curvature_knee), growth = 1 + mismatch.squared_norm() / knee;
  mismatch.add_to(rows, weights.curvature * sample.area / growth);
  return weights.curvature * sample.area * knee * std::log(growth);
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_FIT_TERMS_CURVATURE_TERM_H
