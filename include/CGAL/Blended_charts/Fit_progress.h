// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_FIT_PROGRESS_H
#define CGAL_BLENDED_CHARTS_FIT_PROGRESS_H

#include <cstddef>

namespace CGAL::Blended_charts {

/// \ingroup PkgBlendedChartsFit
/// What a visitor is told after each step. A visitor is any callable on this type; if it returns `false`,
/// the fit stops and keeps what it has reached.
struct Fit_progress {
  /// The steps tried so far.
  int iteration = 0;
  /// The most steps that will be tried.
  int number_of_iterations = 0;
  /// The faces of the proxy, or the segments of a curve. It grows while a tolerance is sought.
  std::size_t faces = 0;
  /// The mean distance of the fit's own samples from the target.
  double mean_distance = 0;
};

} // namespace CGAL::Blended_charts

#endif // CGAL_BLENDED_CHARTS_FIT_PROGRESS_H
