// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_APPROXIMATION_TRIAL_H
#define CGAL_BLENDED_CHARTS_INTERNAL_APPROXIMATION_TRIAL_H

#include <CGAL/Blended_charts/internal/approximation/Start.h>
#include <CGAL/Blended_charts/internal/check/measure.h>
#include <CGAL/Blended_charts/internal/fit/fit.h>

#include <algorithm>
#include <utility>

namespace CGAL::Blended_charts::internal {

/// The steps of a trial that tells how many faces are needed, and of one that tells where each serves best.
/// Fewer are quicker, but mistake slow progress for a lack of faces.
inline constexpr int sizing_iterations = 6, placing_iterations = 8;

/// The steps of a fit that goes on from a trial.
inline constexpr int iterations_after_trial = 20;

/// A quick, coarse fit that shows where a proxy lacks faces.
struct Trial {
  Trial(Start from, const Target& target, const Approximation_options& options, int iterations)
      : start(std::move(from)), surface(start.surface) {
    Fit_options quick;
    quick.iterations = iterations;
    quick.samples_per_face = (options.degree + 3) * (options.degree + 3);
    quick.curvature_weight = 0;
    quick.fairness = options.fit.fairness;
    quick.is_unsigned = options.fit.is_unsigned;
    quick.border_target = options.fit.border_target;
    quick.is_trial = quick.is_rough = true;
    quick.may_cross = start.may_cross;
    fit(surface, target, quick, std::nullopt);

    constexpr std::size_t few_vertices = 50'000;
    Measure_options sparse;
    sparse.least_segments = sparse.most_segments = options.degree + 2;
    sparse.target_samples = std::max<std::size_t>(8 * surface.number_of_faces(), 2000);
    sparse.most_vertices = options.tolerance ? few_vertices : 0;
    sparse.peaks = 0;
    errors = measure(surface, target, sparse);
  }

  Start start;
  Surface_core surface;
  Measurement errors;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_APPROXIMATION_TRIAL_H
