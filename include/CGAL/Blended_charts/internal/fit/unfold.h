// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_FIT_UNFOLD_H
#define CGAL_BLENDED_CHARTS_INTERNAL_FIT_UNFOLD_H

#include <CGAL/Blended_charts/internal/fit/Gauss_newton.h>
#include <CGAL/Blended_charts/internal/fit/measure.h>

#include <algorithm>
#include <array>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// The vertices of the faces over which the surface folds, and their neighbours, as far as `movable` allows.
inline std::vector<bool> vertices_near_folds(const Triangles& proxy, const Measurement& measured,
                                             const std::vector<bool>& movable) {
  std::vector<bool> at_fold(proxy.points.size(), false), nearby = at_fold;
  for (std::size_t f = 0; f < proxy.faces.size(); ++f)
    for (const Index v : proxy.faces[f])
      at_fold[v] = at_fold[v] || measured.faces[f].flipped_area > 0;
  for (const Face& face : proxy.faces)
    if (at_fold[face[0]] || at_fold[face[1]] || at_fold[face[2]])
      for (const Index v : face)
        nearby[v] = movable.empty() || movable[v];
  return nearby;
}

/// Fits `surface` again where `measured` shows folds: with more samples, since folds hide between them, and
/// with a stronger barrier. That costs distance, so it ends once few folds are left, or with the first round
/// that removes none. Returns whether the surface has changed.
inline bool unfold(Surface_core& surface, const Fit_context& context, Measurement measured) {
  struct Round {
    /// The flipped area, in percent, from which the round is worth its price.
    double threshold;
    double fold_weight;
    /// Whether to give up covering the target, and to follow its normals instead.
    bool is_firm;
  };
  constexpr Round gentle{0.002, 0.2, false}, firm{0.005, 1, true};
  constexpr int steps = 10, samples_per_face = 400;
  constexpr double least_gain = 0.05, firm_normal_weight = 0.1;

  Fit_options options = context.options;
  options.visitor = {};
  options.warm_start = true;
  options.iterations = steps;
  options.samples_per_face = std::max(options.samples_per_face.value_or(0), samples_per_face);
  options.is_unsigned = context.alignment.probe_options().is_unsigned;
  Measure_options folds_only;
  folds_only.target_samples = 0;
  folds_only.every_vertex = folds_only.self_intersections = false;

  bool has_changed = false;
  for (const Round& round : {gentle, firm, firm, firm}) {
    if (measured.flipped_percent <= round.threshold)
      break;
    options.fold_weight = round.fold_weight;
    if (round.is_firm) {
      options.coverage_weight = 0;
      options.normal_weight = options.normal_weight.value_or(firm_normal_weight);
    }
    options.movable = vertices_near_folds(surface.proxy(), measured, context.options.movable);
    const Fit_context local(surface, context.target, options);
    if (local.region.faces().empty())
      break;
    Fit_report ignored;
    Surface_core trial = Gauss_newton(local, surface).run(ignored);
    Measurement reached = measure(trial, context.target, context.alignment, folds_only);
    if (!(reached.flipped_percent < (1 - least_gain) * measured.flipped_percent))
      break;
    surface = std::move(trial);
    measured = std::move(reached);
    has_changed = true;
  }
  return has_changed;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_FIT_UNFOLD_H
