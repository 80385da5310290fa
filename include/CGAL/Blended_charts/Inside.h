// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INSIDE_H
#define CGAL_BLENDED_CHARTS_INSIDE_H

namespace CGAL::Blended_charts {

/// \ingroup PkgBlendedChartsTargets
/// The side of the iso value that is solid, for the named parameter `inside`.
enum class Inside {
  /// The lower values, as in a signed distance.
  below,
  /// The higher values, as in a density.
  above
};

} // namespace CGAL::Blended_charts

#endif // CGAL_BLENDED_CHARTS_INSIDE_H
