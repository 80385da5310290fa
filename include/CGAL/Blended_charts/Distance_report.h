// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_DISTANCE_REPORT_H
#define CGAL_BLENDED_CHARTS_DISTANCE_REPORT_H

namespace CGAL::Blended_charts {

/// \ingroup PkgBlendedChartsQueries
/// What `measure_distance()` found, in the units of the target.
struct Distance_report {
  /// The mean distance, by area.
  double mean_distance = 0;
  /// The largest distance that was seen: an estimate of the Hausdorff distance.
  double max_distance = 0;
  /// The share of the area that faces against the target, in percent.
  double flipped_percent = 0;
};

} // namespace CGAL::Blended_charts

#endif // CGAL_BLENDED_CHARTS_DISTANCE_REPORT_H
