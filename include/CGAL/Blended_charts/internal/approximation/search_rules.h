// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_APPROXIMATION_SEARCH_RULES_H
#define CGAL_BLENDED_CHARTS_INTERNAL_APPROXIMATION_SEARCH_RULES_H

#include <CGAL/Blended_charts/internal/approximation/Goal.h>

#include <algorithm>
#include <cstddef>

namespace CGAL::Blended_charts::internal {

// What a `Proxy_search` does next, by the assessment of its last surface.

/// Splits take over from decimation when no more than this share of the faces is in need. Sooner gives fewer
/// faces, but leaves the proxy far from thin parts.
inline constexpr double split_share = 0.2;

/// Trials end at that share too, but for a tolerance at this one, since the faces in need are then split
/// before the first fit.
inline constexpr double trial_split_share = 0.3;

/// With no more than this share in need, a further fit is tried after each round of splits.
inline constexpr double press_share = 0.05;

/// With no more than this, the work is local: a round costs a small part of what a new proxy would.
inline constexpr double local_share = 0.02;

/// The most flipped area, over the aim, that splits may be able to remove.
inline constexpr double split_flips = 2.5;

/// The factor by which a search that is out of patience raises its aim for the flipped area. It goes on only
/// for the distance, and must not grow its proxy for a little area that it would settle for anyway.
inline constexpr double overdue_flips = 1.4;

/// Whether the worst point of `face` stands so far above the rest that it is a spike or a crevice.
inline bool has_spike(const Face_error& face) {
  return face.max > 5 * face.mean;
}

/// Whether a trial has no peak and no flipped area that only a much finer proxy would remove.
inline bool is_near_goal(const Assessment& trial) {
  constexpr double most_distance = 4;
  return trial.distance <= most_distance && trial.flipped <= split_flips;
}

/// The most by which the next trial's proxy grows. Near the goal, splits remove the peaks with fewer faces
/// than a denser proxy would.
inline double most_trial_growth(const Assessment& trial) {
  return is_near_goal(trial) ? 1 + 0.75 * (std::max)(trial.share_in_need(), 0.27) : infinity;
}

/// Whether splits are likely to reach the goal. They remove peaks and faults, but seldom much flipped area,
/// so that alone is left to them only on the `first_proxy`.
inline bool calls_for_splits(const Assessment& fitted, bool first_proxy) {
  constexpr double most_distance = 4, most_flipped_beside_peaks = 1.6;
  // Many faults are sheets that lie in each other, which splits only multiply.
  constexpr std::size_t most_faults = 24;
  if (fitted.share_in_need() > split_share || fitted.number_of_faults > most_faults)
    return false;
  if (fitted.distance <= 1)
    return fitted.flipped <= split_flips && (fitted.number_of_faults > 0 || first_proxy);
  return fitted.flipped <= most_flipped_beside_peaks &&
         (fitted.distance <= most_distance || fitted.share_in_need() <= local_share);
}

/// The factor by which the flipped area asks the next proxy to grow, or zero. That area falls about with the
/// cube of the number of faces, once they go where it is. Beside a few peaks it is rather the mark of patches
/// that got stuck, which a new proxy frees at almost any size.
inline double growth_for_flips(const Assessment& fitted) {
  const bool is_stuck = fitted.distance > 1 && fitted.share_in_need() <= press_share;
  return fitted.flipped > 1 ? (std::min)(1.25 * std::pow(fitted.flipped, is_stuck ? 0.1 : 0.25), 3.0) : 0;
}

/// Whether a round of splits has left too much of the flipped area that was there `before`. Further rounds
/// would only spend the work that a finer proxy needs.
inline bool have_flips_stayed(double before, const Assessment& after) {
  return after.flipped > (std::max)(1.1, 0.85 * before);
}

/// After how many rounds of splits that gain nothing decimation takes over again, while there are peaks.
inline int most_idle_rounds(const Assessment& fitted) {
  return fitted.share_in_need() <= local_share / 4 ? 4 : 2;
}

/// How many samples the worst point of `face` counts for in later fits. The last peaks are the narrow ones.
inline std::size_t weight_of_peak(const Face_error& face, double share_in_need) {
  return std::size_t(has_spike(face) ? 3 : 1) * (share_in_need <= press_share ? 3 : 1);
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_APPROXIMATION_SEARCH_RULES_H
