// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_FIT_TERMS_CURVATURE_TERM_H
#define CGAL_BLENDED_CHARTS_INTERNAL_FIT_TERMS_CURVATURE_TERM_H

#include <CGAL/Blended_charts/internal/fit/Sample.h>

namespace CGAL::Blended_charts::internal {

/// The difference between the shape operators of the surface and the target, in two orthonormal tangents.
template <class Rows>
double curvature_term(const Sample& sample, const Term_weights& weights, Rows& rows) {
  if (weights.curvature == 0 || !sample.is_regular)
    return 0;
  // The curvatures of two surfaces compare only where their tangent planes nearly agree.
  const double agreement = std::max(dot(sample.normal, sample.target.normal), 0.0);
  const auto& t = sample.combination;
  double energy = 0;
  for (int i = 0; i < 2; ++i)
    for (int j = i; j < 2; ++j) {
      Stencil stencil{0, 0, 0, t[i][0] * t[j][0], t[i][0] * t[j][1] + t[i][1] * t[j][0], t[i][1] * t[j][1]};
      const Vec3 second = stencil[3] * sample.c[3] + stencil[4] * sample.c[4] + stencil[5] * sample.c[5];
      // Taking off the tangential part leaves the covariant derivative, which a change of coordinates cannot
      // move.
      for (int k = 0; k < 2; ++k)
        stencil[1 + k] = -dot(second, sample.tangent[0]) * t[0][k] - dot(second, sample.tangent[1]) * t[1][k];
      const Vec3 turn_i = sample.target.shape * sample.tangent[i],
                 turn_j = sample.target.shape * sample.tangent[j];
      const double residual = dot(sample.normal, second) + dot(turn_i, sample.tangent[j]);
      const double weight = weights.curvature * sample.area * (i == j ? 1 : 2) * (agreement > 0 ? 1 : 0);
      if (TUNE("EXACT", 1) > 0) {
        std::array<Vec3, 6> row;
        for (int k = 1; k < 6; ++k)
          row[k] = stencil[k] * sample.normal;
        const auto flat = [&](const Vec3& v) { return v - dot(v, sample.normal) * sample.normal; };
        for (int k = 0; k < 2; ++k)
          row[1 + k] += t[j][k] * flat(turn_i) + t[i][k] * flat(turn_j);
        rows.add(residual, weight, row);
      } else {
        rows.add_along_normal(residual, weight, stencil);
      }
      energy += weight * residual * residual;
    }
  return energy;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_FIT_TERMS_CURVATURE_TERM_H
