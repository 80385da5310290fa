// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_CURVE_FIT_CURVE_IMPL_H
#define CGAL_BLENDED_CHARTS_INTERNAL_CURVE_FIT_CURVE_IMPL_H

#include <CGAL/Blended_charts/Fit_progress.h>
#include <CGAL/Blended_charts/internal/base/entry_point.h>
#include <CGAL/Blended_charts/internal/curve/Curve_energy.h>
#include <CGAL/Blended_charts/internal/curve/fit_curve.h>
#include <CGAL/Blended_charts/internal/curve/measure_curve.h>

#include <algorithm>
#include <cstddef>
#include <utility>

namespace CGAL::Blended_charts::internal {

/// Whether a function has one sign all about a curve.
inline bool keeps_its_sign(const Curve_core& curve, const Target& target) {
  bool positive = false, negative = false;
  for (std::size_t segment = 0; segment < curve.number_of_segments() && !(positive && negative); ++segment)
    for (const double step : {0.02, -0.02, 0.1, -0.1, 0.5, -0.5}) {
      const double value =
          target.value(curve.evaluate(segment, 0.5)[0] + step * turned_left(curve.chord(segment)));
      positive = positive || value > 0;
      negative = negative || value < 0;
    }
  return !(positive && negative);
}

CGAL_BLENDED_CHARTS_INLINE Fit_report fit_curve(Curve_core& result, const Target& function,
                                                const Fit_options& options) {
  // Less damping gives longer steps, more of which fail.
  constexpr double first_damping = 0.1, least_damping = 1e-8, most_damping = 1e3;
  // A step that gains less than this share of the energy counts as idle; a few in a row end the fit.
  constexpr double least_gain = 1e-3;
  constexpr int most_idle_steps = 4;

  check(options);
  if (options.solver != Solver::gauss_newton)
    throw Invalid_parameter("a curve is fitted by Gauss-Newton only");
  const int iterations = options.iterations.value_or(100);
  const Curve_target target{function,
                            options.is_unsigned ? *options.is_unsigned : keeps_its_sign(result, function)};
  const std::size_t count = 8 * (result.degree() + 2);
  // Second differences across the kink of an unsigned function mean nothing.
  const bool with_shape = !target.is_unsigned;
  Curve_weights weights;
  weights.normal = options.normal_weight.value_or(weights.normal);
  weights.curvature = with_shape ? options.curvature_weight.value_or(weights.curvature) : 0;
  weights.fold = options.fold_weight.value_or(weights.fold);

  Curve_core curve = result;
  Curve_samples samples(curve, target, count, with_shape);
  Fit_report report;
  double damping = first_damping;
  int idle_steps = 0;
  while (report.iterations < iterations && !report.converged && !report.stopped) {
    const Curve_energy energy(result, samples, weights, !target.is_unsigned);
    double gain = 0;
    if (Curve_core trial = curve; energy.step(trial, damping)) {
      Curve_samples reached(trial, target, count, with_shape);
      gain = 1 - energy(trial, reached) / energy(curve, samples);
      if (gain > 0) {
        curve = std::move(trial);
        samples = std::move(reached);
        idle_steps = gain < least_gain ? idle_steps + 1 : 0;
      }
    }
    damping = gain > 0 ? (std::max)(damping / 2, least_damping) : damping * 8;
    report.converged = idle_steps == most_idle_steps || damping > most_damping;
    ++report.iterations;
    report.stopped =
        options.visitor && !options.visitor({report.iterations, iterations, curve.number_of_segments(),
                                             samples.mean_distance()});
  }
  measure_curve(curve, target, 4 * count, report); // an even factor, so that no sample is one of the fit's
  result = std::move(curve);
  return report;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_CURVE_FIT_CURVE_IMPL_H
