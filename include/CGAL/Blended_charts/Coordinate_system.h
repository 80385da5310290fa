// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_COORDINATE_SYSTEM_H
#define CGAL_BLENDED_CHARTS_COORDINATE_SYSTEM_H

#include <CGAL/Blended_charts/Length_unit.h>

#include <optional>
#include <string>

namespace CGAL::Blended_charts {

/// \ingroup PkgBlendedChartsIO
/// What the coordinates of a surface mean, as far as that is known. It describes them, and never changes
/// them.
struct Coordinate_system {
  /// Their unit.
  std::optional<Length_unit> unit = {};
  /// Where x, y and z point in a patient: "RAS" for right, anterior and superior, "LPS" for left, posterior
  /// and superior, or "LAS". It is empty if they have no such meaning.
  std::string frame = {};
};

} // namespace CGAL::Blended_charts

#endif // CGAL_BLENDED_CHARTS_COORDINATE_SYSTEM_H
