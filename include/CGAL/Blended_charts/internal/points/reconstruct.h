// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_POINTS_RECONSTRUCT_H
#define CGAL_BLENDED_CHARTS_INTERNAL_POINTS_RECONSTRUCT_H

#include <CGAL/Blended_charts/Selection_report.h>
#include <CGAL/Blended_charts/internal/contour/Part_choice.h>
#include <CGAL/Blended_charts/internal/mesh/Triangles.h>
#include <CGAL/Blended_charts/internal/points/Cloud.h>

#include <cstddef>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// The surface of a point cloud, and what was learnt on the way.
struct Reconstruction {
  Triangles mesh;
  double noise = 0;
  std::size_t outliers = 0;
  Selection_report selection;
  /// The given points, without the outliers and those of the parts that were left out.
  std::vector<Vec3> kept_points;
  /// The share of the given normals that the surface faces against.
  double turned_normals = 0;
  bool is_slit = false;
};

/// \pre The points are finite, and there is a unit or zero normal for each or none at all.
Reconstruction reconstruct(Cloud given, std::size_t neighbors, const Part_choice& parts = {});

} // namespace CGAL::Blended_charts::internal

#ifndef CGAL_BLENDED_CHARTS_COMPILED
#include <CGAL/Blended_charts/internal/points/reconstruct_impl.h>
#endif

#endif // CGAL_BLENDED_CHARTS_INTERNAL_POINTS_RECONSTRUCT_H
