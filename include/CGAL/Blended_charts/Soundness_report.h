// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_SOUNDNESS_REPORT_H
#define CGAL_BLENDED_CHARTS_SOUNDNESS_REPORT_H

#include <array>
#include <vector>

namespace CGAL::Blended_charts {

/// \ingroup PkgBlendedChartsQueries
/// What `check_soundness()` found. Its form with an output iterator also gives each fault as a `Location`.
struct Soundness_report {
  /// Whether the surface has no fold and no self-intersection.
  bool sound = true;
  /// A point of the surface in each face of the proxy over which it folds.
  std::vector<std::array<double, 3>> folds;
  /// A point of the surface in each face of the proxy over which it passes through itself.
  std::vector<std::array<double, 3>> self_intersections;
};

} // namespace CGAL::Blended_charts

#endif // CGAL_BLENDED_CHARTS_SOUNDNESS_REPORT_H
