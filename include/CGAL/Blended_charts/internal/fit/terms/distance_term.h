// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_FIT_TERMS_DISTANCE_TERM_H
#define CGAL_BLENDED_CHARTS_INTERNAL_FIT_TERMS_DISTANCE_TERM_H

#include <CGAL/Blended_charts/internal/fit/Sample.h>

#include <cmath>

namespace CGAL::Blended_charts::internal {

/// How much more a distance beyond the bound costs. More meets a tolerance with fewer faces, but converges
/// slower.
inline constexpr double excess_weight = 30;

/// How much more a distance on the shunned side costs.
inline constexpr double shunned_weight = 6;

/// The distance to the target. Beyond the knee it counts linearly, so that the fit aims at the mean distance
/// and outliers cannot rule it; its rows are those of iteratively reweighted least squares.
template <class Rows>
double distance_term(const Sample& sample, const Term_weights& weights, Rows& rows) {
  Answer target = sample.target;
  // The surface is aimed a little clear of a shunned side. More would use up the bound.
  constexpr double clear_share = 0.3;
  const double clearance = weights.bound > 0 ? clear_share * weights.bound : weights.slope;
  target.offset += weights.shunned_side * clearance * target.normal;
  const double distance = norm(target.offset), along = dot(target.offset, target.normal);
  const double excess = weights.bound > 0 ? (std::max)(distance - weights.bound, 0.0) : 0;
  // The largest distance takes no account of area, so a small face has to hold it as firmly as any.
  const double pressure = excess_weight * weights.bound_emphasis;
  const double factor = along * weights.shunned_side > 0 ? shunned_weight : 1;
  const double robust = factor * (weights.slope / (distance + weights.knee) + weights.square),
               weight = robust + (excess > 0 ? pressure : 0);
  const double residual = (robust * distance + pressure * excess) / weight;
  // Past a border or a sharp edge, the way to the target is not along its normal.
  if (std::abs(along) >= 0.7 * distance || distance < weights.knee)
    rows.add_along_normal(along < 0 ? -residual : residual, sample.area * weight, {1}, target.normal);
  else
    rows.add(residual, sample.area * weight, {target.offset / distance});
  return sample.area *
         (factor * (2 * weights.slope * (distance - weights.knee * std::log(1 + distance / weights.knee)) +
                    weights.square * distance * distance) +
          pressure * excess * excess);
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_FIT_TERMS_DISTANCE_TERM_H
