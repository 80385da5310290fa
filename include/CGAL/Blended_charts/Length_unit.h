// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_LENGTH_UNIT_H
#define CGAL_BLENDED_CHARTS_LENGTH_UNIT_H

#include <array>
#include <cstddef>
#include <string_view>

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

/// \ingroup PkgBlendedChartsIO
/// The symbol of `unit`: "mm", "cm", "m", "in", "um" or "nm".
constexpr std::string_view symbol_of(Length_unit unit) {
  constexpr std::array<std::string_view, 6> symbols{"mm", "cm", "m", "in", "um", "nm"};
  return symbols.at(std::size_t(unit));
}

} // namespace CGAL::Blended_charts

#endif // CGAL_BLENDED_CHARTS_LENGTH_UNIT_H
