// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_FIT_FIT_OPTIONS_H
#define CGAL_BLENDED_CHARTS_INTERNAL_FIT_FIT_OPTIONS_H

#include <CGAL/Blended_charts/Fit_progress.h>
#include <CGAL/Blended_charts/Solver.h>
#include <CGAL/Blended_charts/exceptions.h>
#include <CGAL/Blended_charts/internal/base/message.h>
#include <CGAL/Blended_charts/internal/numerics/Primitive.h>
#include <CGAL/Blended_charts/internal/numerics/finite.h>
#include <CGAL/Blended_charts/internal/target/Target.h>

#include <cmath>
#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// The most steps of the default solver unless told otherwise.
inline constexpr int gauss_newton_iterations = 30;

/// The settings of a fit. What is left empty is chosen from the solver, the surface and the target.
struct Fit_options {
  Solver solver = Solver::gauss_newton;
  std::optional<int> iterations, samples_per_face;
  std::optional<double> normal_weight, curvature_weight, fold_weight, coverage_weight, border_weight,
      distortion_weight;
  std::optional<bool> area_weighting, is_unsigned;
  /// A factor on the weights of fairness that the data give.
  double fairness = 1;
  /// Whether the facets of a mesh are the shape, and no mere chords of it.
  bool follows_facets = false;
  double learning_rate = 1e-3;
  std::uint64_t seed = 0;
  int threads = 0;
  std::shared_ptr<const Target> border_target;
  std::function<bool(const Fit_progress&)> visitor;

  /// For each vertex, whether its patches may change; all if empty. A step costs in proportion to their
  /// number.
  std::vector<bool> movable;
  /// For each face, whether it may pass through others, as the target does there. If this is empty, a start
  /// that is not sound is mended first.
  std::vector<bool> may_cross;
  /// Whether the result is only a trial, which may rest on the quick check of soundness.
  bool is_trial = false;
  /// Whether the fit has only a few steps, and had better take bold ones than end far off.
  bool is_rough = false;
  /// Whether the surface is near its target already, so that the first, coarse and heavily damped steps are
  /// left out.
  bool warm_start = false;
  /// The most that the mean distance counts for in the weights. The mean of the worst part of a surface, or
  /// of one that shuns a side, would else let it go ever further.
  std::optional<double> usual_distance;
  /// If positive, distances beyond this, both ways, cost far more: the fit then aims at the largest distance.
  double distance_bound = 0;
  /// Points of the target to keep within that bound, besides the fit's own samples.
  std::vector<Vec3> points_to_cover;
  /// Nothing, or for each face `Term_weights::shunned_side`.
  std::vector<double> shunned_sides;
  /// Nothing, or for each face the primitive on which it lies, or null. The start must lie in the planes
  /// already.
  std::vector<const Primitive*> primitives;

  /// Whether the target is a part with exact regions, to which the start is near. Each face then counts as
  /// much as any other, in its own size, since a small bore matters no less than a large flat.
  bool is_of_part = false;

  const Primitive* primitive_of(std::size_t face) const {
    return primitives.empty() ? nullptr : primitives[face];
  }
};

/// `steps`, but more or fewer as `options` ask for more or fewer than Gauss-Newton takes by default.
inline int scaled_iterations(const Fit_options& options, int steps) {
  return int(std::ceil(double(options.iterations.value_or(gauss_newton_iterations)) * steps /
                       gauss_newton_iterations));
}

/// \throws Invalid_parameter if an option is out of its range.
inline void check(const Fit_options& options) {
  constexpr int most_samples = 100'000;
  if (options.iterations.value_or(0) < 0)
    throw Invalid_parameter(
        message("the number of iterations is ", *options.iterations, ", but cannot be negative"));
  if (const int samples = options.samples_per_face.value_or(1); samples < 1 || samples > most_samples)
    throw Invalid_parameter(message("the number of samples per face is ", samples,
                                    ", but must lie between 1 and ", most_samples));
  if (options.threads < 0)
    throw Invalid_parameter(
        message("the number of threads is ", options.threads, ", but cannot be negative"));
  if (!(options.learning_rate > 0 && is_finite(options.learning_rate)))
    throw Invalid_parameter(
        message("the learning rate is ", options.learning_rate, ", but must be positive"));
  const auto check_weight = [](const char* name, const std::optional<double>& weight) {
    if (weight && !(*weight >= 0 && is_finite(*weight)))
      throw Invalid_parameter(
          message("the ", name, " weight is ", *weight, ", but must be zero or positive"));
  };
  check_weight("fairness", options.fairness);
  check_weight("normal", options.normal_weight);
  check_weight("curvature", options.curvature_weight);
  check_weight("fold", options.fold_weight);
  check_weight("coverage", options.coverage_weight);
  check_weight("border", options.border_weight);
  check_weight("distortion", options.distortion_weight);
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_FIT_FIT_OPTIONS_H
