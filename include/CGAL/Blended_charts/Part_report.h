// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_PART_REPORT_H
#define CGAL_BLENDED_CHARTS_PART_REPORT_H

#include <optional>
#include <vector>

namespace CGAL::Blended_charts {

/// \ingroup PkgBlendedChartsQueries
/// The size of a part: a connected component of a surface.
struct Surface_part {
  /// The area.
  double area = 0;
  /// The volume within it, which is never negative, and includes that of any parts inside. There is none
  /// unless the part is closed and orientable.
  std::optional<double> volume = {};
  /// Whether it is closed and lies within an odd number of closed parts, whichever way its normals point.
  bool is_cavity = false;
};

/// \ingroup PkgBlendedChartsQueries
/// The size of a surface and of its parts, in its own units.
struct Part_report {
  /// The area of all parts.
  double area = 0;
  /// The volumes of the parts, with those of the cavities subtracted. There is none unless each part has one.
  /// Where parts cross, what they share counts for each.
  std::optional<double> volume = {};
  /// The parts, in the order of their first faces in the proxy.
  std::vector<Surface_part> parts = {};
};

} // namespace CGAL::Blended_charts

#endif // CGAL_BLENDED_CHARTS_PART_REPORT_H
