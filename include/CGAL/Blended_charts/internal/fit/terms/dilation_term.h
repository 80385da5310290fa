// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_FIT_TERMS_DILATION_TERM_H
#define CGAL_BLENDED_CHARTS_INTERNAL_FIT_TERMS_DILATION_TERM_H

#include <CGAL/Blended_charts/internal/fit/Sample.h>

#include <array>
#include <cmath>

namespace CGAL::Blended_charts::internal {

/// The slope of the logarithm of the area element, for each edge of the face, that costs nothing. Less costs
/// distance, since blending alone makes slopes of a few.
inline constexpr double free_dilation = 8;
/// The excess beyond which it counts by its logarithm, so that a near fold cannot rule the fit.
inline constexpr double dilation_knee = 50;

/// How steeply the area element changes along the three edges of the face.
///
/// A scar is a ridge along which the coordinates nearly collapse. It is narrow enough to hide between the
/// samples, where no term on curvature sees it. But the slope of the logarithm falls off only with the
/// inverse of the way from it.
template <class Rows>
double dilation_term(const Sample& sample, const Term_weights& weights, Rows& rows) {
  if (weights.curvature.dilation == 0 || !sample.is_regular)
    return 0;
  const auto& t = sample.combination;
  // The gradients of the two coordinates on the surface.
  const std::array<Vec3, 2> dual{t[0][0] * sample.tangent[0] + t[1][0] * sample.tangent[1],
                                 t[1][1] * sample.tangent[1]};
  const double along_first = dot(dual[0], sample.c[3]) + dot(dual[1], sample.c[4]),
               along_second = dot(dual[0], sample.c[4]) + dot(dual[1], sample.c[5]);
  double energy = 0;
  for (const auto& [a, b] : {std::array{1.0, 0.0}, {0.0, 1.0}, {-1.0, 1.0}}) {
    const double slope = a * along_first + b * along_second, excess = std::abs(slope) - free_dilation;
    if (excess <= 0)
      continue;
    const std::array<Vec3, 2> change{a * sample.c[3] + b * sample.c[4], a * sample.c[4] + b * sample.c[5]};
    std::array<Vec3, 6> gradients{Vec3{},     Vec3{}, Vec3{}, a * dual[0], b * dual[0] + a * dual[1],
                                  b * dual[1]};
    for (int k = 0; k < 2; ++k)
      for (int i = 0; i < 2; ++i)
        gradients[1 + k] += dot(dual[k], dual[i]) * dot(sample.normal, change[i]) * sample.normal -
                            dot(dual[k], change[i]) * dual[i];
    const double growth = 1 + squared(excess / dilation_knee);
    rows.add(std::copysign(excess, slope), weights.curvature.dilation / growth, gradients);
    energy += weights.curvature.dilation * squared(dilation_knee) * std::log(growth);
  }
  return energy;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_FIT_TERMS_DILATION_TERM_H
