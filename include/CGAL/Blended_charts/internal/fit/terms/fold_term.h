// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_FIT_TERMS_FOLD_TERM_H
#define CGAL_BLENDED_CHARTS_INTERNAL_FIT_TERMS_FOLD_TERM_H

#include <CGAL/Blended_charts/internal/fit/Sample.h>

namespace CGAL::Blended_charts::internal {

/// The share of its area on the proxy that a sample keeps for free. More is safer from folds, but leaves the
/// patches less room to slide to where they are needed.
inline constexpr double least_area_ratio = 0.3;

/// A barrier against folds: the shortfall of the signed area along the target's normal. It is not weighted by
/// area, since that vanishes in a fold.
template <class Rows>
double fold_term(const Sample& sample, const Fit_region::Face_info& face, const Term_weights& weights,
                 Rows& rows) {
  const Vec3 normal = (0.5 / face.area) * sample.target.normal;
  const double residual = dot(normal, cross(sample.c[1], sample.c[2])) - least_area_ratio;
  if (weights.fold == 0 || residual >= 0 || normal == Vec3{})
    return 0;
  rows.add(residual, weights.fold, {Vec3{}, cross(sample.c[2], normal), cross(normal, sample.c[1])});
  return weights.fold * residual * residual;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_FIT_TERMS_FOLD_TERM_H
