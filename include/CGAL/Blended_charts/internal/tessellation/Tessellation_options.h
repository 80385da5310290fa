// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_TESSELLATION_TESSELLATION_OPTIONS_H
#define CGAL_BLENDED_CHARTS_INTERNAL_TESSELLATION_TESSELLATION_OPTIONS_H

#include <CGAL/Blended_charts/Length.h>

#include <optional>

namespace CGAL::Blended_charts::internal {

/// Which tessellation is wanted: an adaptive one if there is a tolerance, and else a uniform one.
struct Tessellation_options {
  std::optional<int> segments;
  std::optional<Length> tolerance;
  bool split_creases = false;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_TESSELLATION_TESSELLATION_OPTIONS_H
