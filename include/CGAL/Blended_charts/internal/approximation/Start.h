// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_APPROXIMATION_START_H
#define CGAL_BLENDED_CHARTS_INTERNAL_APPROXIMATION_START_H

#include <CGAL/Blended_charts/internal/certificate/Fault.h>
#include <CGAL/Blended_charts/internal/surface/Surface_core.h>

#include <cstddef>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// A surface from which a fit can set out.
struct Start {
  Surface_core surface;
  /// The vertices whose patches are to be fitted.
  std::vector<bool> is_new;
  /// What keeps it from being regular and embedded.
  std::vector<Fault> faults = {};
  /// The edges of creases that were given up to get there.
  std::size_t rounded_edges = 0;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_APPROXIMATION_START_H
