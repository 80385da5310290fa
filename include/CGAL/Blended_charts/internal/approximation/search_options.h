// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_APPROXIMATION_SEARCH_OPTIONS_H
#define CGAL_BLENDED_CHARTS_INTERNAL_APPROXIMATION_SEARCH_OPTIONS_H

#include <CGAL/Blended_charts/internal/approximation/Goal.h>
#include <CGAL/Blended_charts/internal/approximation/Start.h>
#include <CGAL/Blended_charts/internal/check/measure.h>

#include <algorithm>

namespace CGAL::Blended_charts::internal {

/// The share of the aim beyond which a fit presses distances down. Less starts sooner, but presses the peaks
/// no harder than the rest.
inline constexpr double bound_share = 0.65;

/// The weight of borders and creases, which must hold out against the bound on the faces.
inline constexpr double bounded_border_weight = 3;

/// The weight of the normals. It is more than for the mean distance, to keep ripples from rising between the
/// samples.
inline constexpr double bounded_normal_weight = 0.05;

/// The weight of the fold term. With less, the pressure on the peaks overcomes it.
inline constexpr double bounded_fold_weight = 0.1;

/// The steps of each fit. Fewer leave the scars of a start, and more gain less than further faces would in
/// the same time.
inline constexpr int search_iterations = 12;

/// A first fit on no more faces than these is often the last, and so takes the steps that its ripples need to
/// settle.
inline constexpr std::size_t few_search_faces = 1000;
inline constexpr int settling_iterations = 22;

/// The options with which a search fits the new patches of `start`, or all, with no distance beyond `aim`.
inline Fit_options search_fit_options(const Approximation_options& given, const Start& start, double aim) {
  Fit_options options = given.fit;
  options.is_start_sound = true;
  options.warm_start = !start.is_new.empty();
  options.movable = start.is_new;
  const auto moving = std::size_t(std::count(start.is_new.begin(), start.is_new.end(), true));
  const bool is_local = options.warm_start && 4 * moving < start.is_new.size();
  if (options.solver == Solver::gauss_newton) {
    const bool may_be_last = !options.warm_start && start.surface.number_of_faces() <= few_search_faces;
    options.iterations = scaled_iterations(options, may_be_last ? settling_iterations : search_iterations);
    // Many faces are small ones, which need fewer samples.
    constexpr std::size_t few_vertices = 60, many_vertices = 700;
    const std::size_t vertices = options.warm_start ? moving : start.surface.proxy().points.size();
    if (const int side = given.degree + 5; vertices > many_vertices || (is_local && vertices < few_vertices))
      options.samples_per_face = options.samples_per_face.value_or(
          vertices > 3 * many_vertices ? (side - 1) * (side - 1)
                                       : (vertices > many_vertices ? 1 : 4) * side * side);
  }
  if (given.tolerance) {
    options.fold_weight = options.fold_weight.value_or(bounded_fold_weight);
    options.distance_bound = bound_share * aim;
    options.border_weight = options.border_weight.value_or(bounded_border_weight);
    options.normal_weight = options.normal_weight.value_or(bounded_normal_weight);
  }
  return options;
}

/// How a search measures its surfaces. Only a `dense` check can end it.
inline Measure_options search_measure_options(const Approximation_options& given, bool dense) {
  const bool is_strict = dense && given.tolerance;
  Measure_options options;
  options.triangles = is_strict ? 200'000 : dense ? 100'000 : 20'000;
  options.least_segments = given.degree + (is_strict ? 5 : 4);
  options.most_segments = dense ? 32 : 16;
  options.target_samples = is_strict ? 60'000 : dense ? 20'000 : 10'000;
  options.edge_samples = is_strict ? 150'000 : given.tolerance ? 10'000 : 0;
  options.peaks = is_strict ? 400 : 40;
  options.bound = bound_share * aim_share * given.tolerance.value_or(0);
  return options;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_APPROXIMATION_SEARCH_OPTIONS_H
