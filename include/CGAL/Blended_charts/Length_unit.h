// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_LENGTH_UNIT_H
#define CGAL_BLENDED_CHARTS_LENGTH_UNIT_H

namespace CGAL::Blended_charts {

/// \ingroup PkgBlendedChartsIO
/// What the coordinates of a surface are in, for `IO::write_STEP()`.
enum class Length_unit {
  /// The default, and what most CAD programs work in.
  millimeter,
  /// Ten millimeters.
  centimeter,
  /// A thousand millimeters.
  meter,
  /// 25.4 millimeters.
  inch
};

} // namespace CGAL::Blended_charts

#endif // CGAL_BLENDED_CHARTS_LENGTH_UNIT_H
