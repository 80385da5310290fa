// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_FIT_TERMS_FOLD_TERM_H
#define CGAL_BLENDED_CHARTS_INTERNAL_FIT_TERMS_FOLD_TERM_H

#include <CGAL/Blended_charts/internal/fit/Sample.h>

#include <cmath>

namespace CGAL::Blended_charts::internal {

/// The share of its area on the proxy that a sample keeps for free. More is safer from folds, but leaves the
/// patches less room to slide to where they are needed.
inline constexpr double least_area_ratio = 0.3;

/// The cosine between the normals of the surface and the target below which it is nearly flipped.
inline constexpr double least_facing = 0.25;

/// Keeps the surface from folding, and from facing against the target.
///
/// Where it has folded, this is the shortfall of the signed area along the target's normal, which leads back
/// through zero. Elsewhere that would shrink whatever faces the wrong way into a fold, so area and direction
/// count apart: the logarithm of the one, which grows without bound as a fold nears, and the shortfall of the
/// cosine. Areas are not weighted by area, since that vanishes in a fold.
template <class Rows>
double fold_term(const Sample& sample, const Term_weights& weights, Rows& rows) {
  double energy = 0;
  // `direction` is the residual's gradient by the product of the tangents.
  const auto add = [&](double residual, double weight, const Vec3& direction) {
    if (residual < 0 && weight > 0) {
      rows.add(residual, weight, {Vec3{}, cross(sample.c[2], direction), cross(direction, sample.c[1])});
      energy += weight * residual * residual;
    }
  };
  const Vec3& wanted = sample.target.normal;
  if (weights.fold == 0)
    return 0;

  if (weights.may_be_folded || !sample.is_regular) {
    if (wanted != Vec3{})
      add(dot(wanted, cross(sample.c[1], sample.c[2])) / sample.flat_jacobian - least_area_ratio,
          weights.fold, wanted / sample.flat_jacobian);
    return energy;
  }
  if (const double free = least_area_ratio * sample.flat_jacobian; sample.jacobian < free)
    add(least_area_ratio * std::log(sample.jacobian / free), weights.fold,
        least_area_ratio / sample.jacobian * sample.normal);
  if (const double cosine = dot(wanted, sample.normal); cosine < least_facing && wanted != Vec3{})
    add(cosine - least_facing, weights.facing * sample.area,
        (wanted - cosine * sample.normal) / sample.jacobian);
  return energy;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_FIT_TERMS_FOLD_TERM_H
