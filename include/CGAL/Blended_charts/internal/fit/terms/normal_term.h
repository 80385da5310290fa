// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_FIT_TERMS_NORMAL_TERM_H
#define CGAL_BLENDED_CHARTS_INTERNAL_FIT_TERMS_NORMAL_TERM_H

#include <CGAL/Blended_charts/internal/fit/Sample.h>

namespace CGAL::Blended_charts::internal {

/// The tilt of the surface against the target: the parts of the target's normal along two orthonormal
/// tangents. The energy is the squared sine of the angle, which to second order is twice the paper's normal
/// loss.
template <class Rows>
double normal_term(const Sample& sample, const Term_weights& weights, Rows& rows) {
  if (weights.normal == 0 || !sample.is_regular)
    return 0;
  const double weight = weights.normal * sample.area;
  // Along the target's normal, the gradient would also shorten the tangents, which changes no angle.
  const Vec3 direction = dot(sample.target.normal, sample.normal) * sample.normal;
  double energy = 0;
  for (int i = 0; i < 2; ++i) {
    const double residual = dot(sample.target.normal, sample.tangent[i]);
    const auto& [a, b] = sample.combination[i];
    if (weights.normal_turns)
      rows.add(residual, weight, {sample.target.shape * sample.tangent[i], a * direction, b * direction});
    else
      rows.add_along_normal(residual, weight, {0, a, b}, direction);
    energy += weight * residual * residual;
  }
  return energy;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_FIT_TERMS_NORMAL_TERM_H
