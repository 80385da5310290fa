// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_FIT_CURVATURE_BALANCE_H
#define CGAL_BLENDED_CHARTS_INTERNAL_FIT_CURVATURE_BALANCE_H

#include <CGAL/Blended_charts/internal/fit/Observations.h>
#include <CGAL/Blended_charts/internal/fit/terms/curvature_term.h>

#include <algorithm>
#include <cmath>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// How far the curvature of a surface is from its target's, and what follows for the curvature term.
class Curvature_balance {
public:
  /// `tables` must have second derivatives, and `seen` shape operators.
  Curvature_balance(const Fit_context& context, const Basis_tables& tables, const Observations& seen,
                    const std::vector<float>& coefficients) {
    std::vector<double> mismatches(context.region.faces().size(), 0), sizes = mismatches,
                                                                      own_sizes = mismatches;
    const double share = 1 / double(tables.samples());
    parallel_for(sizes.size(), 16, [&](std::size_t place) {
      thread_local std::vector<float> values;
      tables.evaluate(place, coefficients, values);
      for (const Sample& sample : seen.load(tables, place, values)) {
        if (!sample.is_regular)
          continue;
        const Curvature_mismatch mismatch(sample);
        mismatches[place] += share * (std::min)(std::sqrt(mismatch.squared_norm()), most_curvature);
        sizes[place] += share * (std::min)(std::sqrt(mismatch.squared_norm_of_target()), most_curvature);
        own_sizes[place] += share * (std::min)(std::sqrt(mismatch.squared_norm_of_surface()), most_curvature);
      }
    });
    m_mismatch = least_curvature + context.region.mean(mismatches);
    m_size = context.region.mean(sizes);
    m_own_size = context.region.mean(own_sizes);
  }

  /// Curvature is bought with distance. This weight keeps the term at a small share of the distance term, so
  /// it costs little where the patches cannot follow the target's curvature, and grows as they do.
  double weight(double mean_distance) const {
    return (std::min)(highest_weight,
                      std::hypot(share_of_distance * mean_distance, negligible_distance) / m_mismatch);
  }

  double knee() const { return 5 * m_mismatch; }

  /// The mismatch as a share of the target's curvature.
  double relative_mismatch() const { return m_mismatch / (std::max)(m_size, least_curvature); }

  /// Whether the mismatch is rather the surface's ripples than the target's detail.
  bool is_surface_rougher() const { return m_own_size > m_size; }

private:
  static constexpr double share_of_distance = 0.3;
  // These are in the fit's unit of length.
  static constexpr double least_curvature = 1e-6, most_curvature = 3;
  static constexpr double highest_weight = 0.1, negligible_distance = 4e-4;

  double m_mismatch = 0, m_size = 0, m_own_size = 0;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_FIT_CURVATURE_BALANCE_H
