// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_RELAXATION_REPORT_H
#define CGAL_BLENDED_CHARTS_RELAXATION_REPORT_H

namespace CGAL::Blended_charts {

/// \ingroup PkgBlendedChartsElasticity
/// What `relax()` reached.
struct Relaxation_report {
  /// The elastic energy before.
  double initial_energy = 0;
  /// The elastic energy after.
  double energy = 0;
  /// The steps that were tried.
  int iterations = 0;
  /// Whether the last step gained next to nothing.
  bool converged = false;
};

} // namespace CGAL::Blended_charts

#endif // CGAL_BLENDED_CHARTS_RELAXATION_REPORT_H
