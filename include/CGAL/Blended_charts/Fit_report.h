// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_FIT_REPORT_H
#define CGAL_BLENDED_CHARTS_FIT_REPORT_H

#include <array>
#include <cstddef>
#include <optional>
#include <vector>

namespace CGAL::Blended_charts {

/// \ingroup PkgBlendedChartsFit
/// What a fit reached. Distances are in the target's units, and come from samples that the fit did not
/// use. They run both ways where the target can be sampled, and else from the surface to the target.
struct Fit_report {
  /// The mean distance, by area.
  double mean_distance = 0;
  /// The largest distance that was seen.
  double max_distance = 0;
  /// The share of the area that faces against the target, in percent.
  double flipped_percent = 0;
  /// The steps that were tried.
  int iterations = 0;
  /// Whether the last steps gained next to nothing.
  bool converged = false;
  /// Whether the visitor ended the fit.
  bool stopped = false;
  /// Whether `max_distance` is within the tolerance; true if none was asked for.
  bool tolerance_met = true;
  /// A point of the surface in each face of the proxy over which it folds, or is not proven not to.
  std::vector<std::array<double, 3>> folds;
  /// A point of the surface in each face of the proxy over which it passes through itself, or is not proven
  /// not to.
  std::vector<std::array<double, 3>> self_intersections;
  /// Whether the surface has no fold and no self-intersection, by `check_soundness()`.
  bool sound = true;

  /// The mean and the largest of some distances.
  struct Distances {
    /// The mean.
    double mean = 0;
    /// The largest.
    double max = 0;
  };
  /// For a point cloud, the distances from the points that were kept to the surface. `mean_distance` and
  /// `max_distance` are then these too.
  std::optional<Distances> point_distance;

  /// The least radius of curvature of the surface, by `least_radius()`.
  double least_radius = 0;
  /// Whether `sound` is true by a proof, and not only by a measurement.
  bool soundness_proven = false;
};

} // namespace CGAL::Blended_charts

#endif // CGAL_BLENDED_CHARTS_FIT_REPORT_H
