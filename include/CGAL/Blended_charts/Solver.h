// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_SOLVER_H
#define CGAL_BLENDED_CHARTS_SOLVER_H

namespace CGAL::Blended_charts {

/// \ingroup PkgBlendedChartsFit
/// The optimisers of `fit_to_implicit()`.
enum class Solver {
  /// Damped Gauss–Newton: the default, and by far the faster.
  gauss_newton,
  /// Adam on random batches with a cosine schedule, as in the paper of Williamson and Mitra.
  adam
};

} // namespace CGAL::Blended_charts

#endif // CGAL_BLENDED_CHARTS_SOLVER_H
