// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_SOUNDNESS_REPORT_H
#define CGAL_BLENDED_CHARTS_SOUNDNESS_REPORT_H

#include <CGAL/Blended_charts/internal/base/bind_members.h>

#include <array>
#include <vector>

namespace CGAL::Blended_charts {

/// \ingroup PkgBlendedChartsQueries
/// What `check_soundness()` found. Its form with an output iterator also gives each fault as a `Location`.
struct Soundness_report {
  /// Whether the surface has no fold and no self-intersection.
  bool sound = true;
  /// A point of the surface in each face of the proxy over which it folds, or is not proven not to.
  std::vector<std::array<double, 3>> folds;
  /// A point of the surface in each face of the proxy over which it passes through itself, or is not proven
  /// not to.
  std::vector<std::array<double, 3>> self_intersections;
  /// Whether `sound` is true by a proof, and not only by a measurement.
  bool soundness_proven = false;
};

} // namespace CGAL::Blended_charts

/// \cond SKIP_IN_MANUAL
CGAL_BLENDED_CHARTS_BIND_MEMBERS(CGAL::Blended_charts, Soundness_report, &Self::sound, &Self::folds,
                                 &Self::self_intersections);
/// \endcond

#endif // CGAL_BLENDED_CHARTS_SOUNDNESS_REPORT_H
