// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_LENGTH_UNIT_H
#define CGAL_BLENDED_CHARTS_LENGTH_UNIT_H

namespace CGAL::Blended_charts {

/// \ingroup PkgBlendedChartsIO
/// What the coordinates of a surface are in.
enum class Length_unit {
  /// What most CAD programs and medical images work in.
  millimeter,
  /// Ten millimeters.
  centimeter,
  /// A thousand millimeters.
  meter,
  /// 25.4 millimeters.
  inch,
  /// A thousandth of a millimeter.
  micrometer,
  /// A millionth of a millimeter.
  nanometer
};

} // namespace CGAL::Blended_charts

#endif // CGAL_BLENDED_CHARTS_LENGTH_UNIT_H
