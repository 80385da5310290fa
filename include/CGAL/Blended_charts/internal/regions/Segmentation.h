// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_REGIONS_SEGMENTATION_H
#define CGAL_BLENDED_CHARTS_INTERNAL_REGIONS_SEGMENTATION_H

#include <CGAL/Blended_charts/internal/mesh/Triangles.h>
#include <CGAL/Blended_charts/internal/surface/Region_map.h>

namespace CGAL::Blended_charts::internal {

/// A mesh of unit size with its regions.
struct Segmentation {
  Triangles mesh;
  Region_map regions;
  /// How far apart primitives may be where they meet.
  double gap = 0;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_REGIONS_SEGMENTATION_H
