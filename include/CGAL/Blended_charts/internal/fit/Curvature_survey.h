// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_FIT_CURVATURE_SURVEY_H
#define CGAL_BLENDED_CHARTS_INTERNAL_FIT_CURVATURE_SURVEY_H

#include <CGAL/Blended_charts/internal/fit/Observations.h>
#include <CGAL/Blended_charts/internal/fit/terms/curvature_term.h>

#include <algorithm>
#include <cmath>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// How the curvature of a surface stands to its target's, about each face of a fit. Lengths are in the fit's
/// unit. A survey that has not been taken trusts nothing.
class Curvature_survey {
public:
  struct Place {
    /// The share of the target's curvature that is shape, and not noise or detail finer than the patches.
    double trust = 0;
    /// The mean size of the difference of the shape operators.
    double mismatch = least_curvature;
    /// The mean `Facet::sag`, and that of its product with `Facet::smoothness`. Facets that are too narrow
    /// for the patches to show them count for less.
    double sag = 0, smooth_sag = 0;
  };

  Curvature_survey() = default;

  /// `tables` must have second derivatives, and `seen` shape operators.
  Curvature_survey(const Fit_context& context, const Basis_tables& tables, const Observations& seen,
                   const std::vector<float>& coefficients)
      : m_places(context.region.faces().size()) {
    std::vector<double> mismatches(m_places.size(), 0), powers = mismatches, missed = mismatches,
                                                        sags = mismatches, smooth_sags = mismatches;
    const double share = 1 / double(tables.samples());
    parallel_for(m_places.size(), 16, [&](std::size_t place) {
      thread_local std::vector<float> values;
      tables.evaluate(place, coefficients, values);
      for (const Sample& sample : seen.load(tables, place, values)) {
        if (!sample.is_regular)
          continue;
        const Curvature_mismatch mismatch(sample, 1);
        const double apart = mismatch.squared_norm(), target = mismatch.squared_norm_of_target(),
                     own = mismatch.squared_norm_of_surface();
        const double weight = share / (1 + (target + own) / (2 * squared(most_curvature)));
        mismatches[place] += share * (std::min)(std::sqrt(apart), most_curvature);
        powers[place] += weight * target;
        // The product of the target's operator with the difference. Ripples of the surface average out of it.
        missed[place] += weight * (target + apart - own) / 2;
        sags[place] += share * sample.target.facet.sag;
        smooth_sags[place] += share * sample.target.facet.sag * sample.target.facet.smoothness;
      }
    });

    const Fit_region& region = context.region;
    m_mismatch += region.mean(mismatches);
    const double prior_power = prior_share * region.mean(powers) + squared(least_curvature),
                 prior_missed = prior_share * region.mean(missed);
    for (std::vector<double>* values :
         {&mismatches, &mismatches, &powers, &powers, &missed, &missed, &sags, &smooth_sags})
      *values = region.blurred(context.atlas, std::move(*values));
    for (std::size_t i = 0; i < m_places.size(); ++i) {
      const double share_missed = (std::max)(missed[i] + prior_missed, 0.0) / (powers[i] + prior_power);
      const double shown = (std::min)(1.0, sags[i] / (std::sqrt(powers[i]) + least_curvature) / shown_facets);
      m_places[i] = {1 / (1 + squared(share_missed / half_trusted)),
                     std::clamp(mismatches[i], least_share * m_mismatch, most_share * m_mismatch),
                     shown * sags[i], shown * smooth_sags[i]};
    }
  }

  Place operator[](std::size_t place) const { return m_places.empty() ? Place() : m_places[place]; }

  /// The mean mismatch over all faces.
  double mismatch() const { return m_mismatch; }

private:
  /// Curvatures count as no less and, so that sharp spots do not rule the means, as no more than these.
  static constexpr double least_curvature = 1e-6, most_curvature = 3;
  /// How much the whole surface counts beside a face's surroundings. It decides where the target is flat.
  static constexpr double prior_share = 0.2;
  /// The share of the power of the target's curvature that the surface misses where it is half trusted.
  static constexpr double half_trusted = 0.08;
  /// The range of a face's mismatch over the mean. With no upper end, a ripple would weaken the term that is
  /// to remove it.
  static constexpr double least_share = 1e-3, most_share = 2;
  /// The sag over the curvature, an eighth of the squared width, of facets that the patches can show in full.
  static constexpr double shown_facets = 0.05;

  std::vector<Place> m_places;
  double m_mismatch = least_curvature;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_FIT_CURVATURE_SURVEY_H
