// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_TESSELLATION_PATCH_TESSELLATION_H
#define CGAL_BLENDED_CHARTS_INTERNAL_TESSELLATION_PATCH_TESSELLATION_H

#include <CGAL/Blended_charts/internal/tessellation/Tessellation.h>

#include <vector>

namespace CGAL::Blended_charts::internal {

struct Patch_tessellation : Tessellation {
  /// The patch that each vertex lies on, and that patch's unit normal.
  std::vector<Index> charts;
  std::vector<Vec3> normals;
  /// How far out on its patch each vertex lies: from zero to one at the rim.
  std::vector<double> radii;
};

/// The patches, unblended, each as a part of its own. Each face of a chart gives `segments^2` triangles, and
/// the charts follow each other in the order of the atlas.
Patch_tessellation patch_tessellation(const Surface_core& surface, int segments);

} // namespace CGAL::Blended_charts::internal

#ifndef CGAL_BLENDED_CHARTS_COMPILED
#include <CGAL/Blended_charts/internal/tessellation/patch_tessellation_impl.h>
#endif

#endif // CGAL_BLENDED_CHARTS_INTERNAL_TESSELLATION_PATCH_TESSELLATION_H
