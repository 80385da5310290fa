// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_FIT_WEIGH_CURVATURE_H
#define CGAL_BLENDED_CHARTS_INTERNAL_FIT_WEIGH_CURVATURE_H

#include <CGAL/Blended_charts/internal/fit/Curvature_survey.h>

#include <algorithm>
#include <cmath>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// The weights of a curvature term that has the given weight everywhere, and no fairness.
inline std::vector<Curvature_weights> fixed_curvature_weights(const Fit_region& region, double weight) {
  std::vector<Curvature_weights> weights;
  for (const Fit_region::Face_info& face : region.faces())
    weights.push_back({squared(weight * face.size())});
  return weights;
}

/// The survey of a place, with as much of the sag as a fit may smooth over. It has to follow facets that lie
/// farther from a smooth surface than its `bound`.
inline Curvature_survey::Place with_free_sag(Curvature_survey::Place place, bool follows_facets,
                                             double bound) {
  const double share = follows_facets ? 0 : bound > 0 && place.sag > bound ? squared(bound / place.sag) : 1;
  place.sag *= share;
  place.smooth_sag *= share;
  return place;
}

/// The weight of the match of curvatures: the doubt about the target's position over that about its
/// curvature. So it costs little where the patches cannot follow the curvature, and grows as they do.
inline double match_weight(const Curvature_survey::Place& place, double mean_distance, double slack_of_bound,
                           double fairness) {
  // The residual is kept at this share of the mean distance, or at a distance that nobody would miss.
  constexpr double share_of_distance = 0.3, negligible_distance = 4e-4, highest_weight = 0.1;
  // The same for the sag. The highest weight hides facets that are as large as the faces.
  constexpr double share_of_sag = 2, highest_weight_on_facets = 0.5;
  const double doubt = std::hypot(share_of_distance * mean_distance, fairness * slack_of_bound,
                                  negligible_distance),
               doubt_of_facets = fairness * share_of_sag * place.smooth_sag;
  return place.trust * std::hypot((std::min)(doubt / place.mismatch, highest_weight),
                                  (std::min)(doubt_of_facets / place.mismatch, highest_weight_on_facets));
}

/// The weights that make a fit prefer the fairest surface that the data allow.
///
/// Each is in proportion to a slack: a distance that the data leave open. That is the misfit, and a share of
/// the tolerance or else the sag of the facets. On an exact smooth target the slack tends to zero, and the
/// trust in its curvature to one.
inline std::vector<Curvature_weights> weigh_curvature(const Fit_context& context,
                                                      const Curvature_survey& survey, double mean_distance,
                                                      std::size_t samples_per_face) {
  // Each for a slack of one. More of any gives a fairer surface, farther from the target.
  constexpr double bending_weight = 0.2, dilation_weight = 3, least_radius = 13;
  // The share of `Fit_options::distance_bound` that is slack. More takes more faces.
  constexpr double share_of_bound = 0.15;
  // Stiffness adds to the misfit. Beyond this one the two would feed each other, and flatten whole features.
  constexpr double most_misfit = 0.006;
  // The most slack from all causes.
  constexpr double most_slack = 0.02;
  // The knee of the match, in mean mismatches.
  constexpr double knee = 5;
  // The weight of the match where the curvature is known exactly.
  constexpr double of_primitive = 0.2;

  const Fit_options& options = context.options;
  const double bound = options.distance_bound / context.length, slack_of_bound = share_of_bound * bound,
               slack =
                   (std::min)(std::hypot((std::min)(mean_distance, most_misfit), slack_of_bound), most_slack);
  std::vector<Curvature_weights> all(context.region.faces().size());
  for (std::size_t i = 0; i < all.size(); ++i) {
    const Fit_region::Face_info& face = context.region.faces()[i];
    const Curvature_survey::Place place = with_free_sag(survey[i], options.follows_facets, bound);
    // Linear patches cannot follow a curvature.
    const double found = context.basis.degree() >= 2
                             ? match_weight(place, mean_distance, slack_of_bound, options.fairness)
                             : 0,
                 own_slack = bound > 0 ? slack : (std::min)(std::hypot(slack, place.sag), most_slack);
    Curvature_weights& weights = all[i];
    weights.match =
        squared(face.size() * options.curvature_weight.value_or(
                                  options.primitive_of(face.face) != nullptr ? of_primitive : found));
    weights.knee = knee * survey.mismatch();
    weights.bending = squared(options.fairness * bending_weight * own_slack);
    if (weights.bending == 0)
      continue;
    // The sag stiffens the square of the curvature, and leaves its fourth power as it is. A bend that is as
    // wide as the faces about it is no scar, however small they are.
    weights.least_radius = (std::min)(least_radius * slack * (slack / own_slack) * std::sqrt(face.emphasis()),
                                      std::sqrt(face.area_nearby / unit_face));
    weights.trust = (weights.match + place.trust * weights.bending) / (weights.match + weights.bending);
    weights.dilation =
        squared(options.fairness * dilation_weight * slack) * unit_face / double(samples_per_face);
  }
  return all;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_FIT_WEIGH_CURVATURE_H
