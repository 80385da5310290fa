// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_TESSELLATION_TESSELLATION_OPTIONS_H
#define CGAL_BLENDED_CHARTS_INTERNAL_TESSELLATION_TESSELLATION_OPTIONS_H

#include <CGAL/Blended_charts/Length.h>

#include <array>
#include <functional>
#include <optional>

namespace CGAL::Blended_charts::internal {

/// Which tessellation is wanted: an even one if there is a size, else an adaptive one if there is a
/// tolerance, and else a uniform one.
struct Tessellation_options {
  std::optional<int> segments;
  std::optional<Length> tolerance;
  std::optional<Length> size = {};
  /// With a size: the order of the curved elements whose nodes are wanted.
  int order = 1;
  bool split_creases = false;
  /// For a file: is given the centre of each triangle that intersects another as it is stored.
  std::function<void(const std::array<double, 3>&)> on_intersection = {};
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_TESSELLATION_TESSELLATION_OPTIONS_H
