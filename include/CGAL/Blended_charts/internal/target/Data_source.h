// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_TARGET_DATA_SOURCE_H
#define CGAL_BLENDED_CHARTS_INTERNAL_TARGET_DATA_SOURCE_H

#include <CGAL/Blended_charts/Coordinate_system.h>
#include <CGAL/Blended_charts/internal/numerics/Vec3.h>

#include <memory>
#include <vector>

namespace CGAL::Blended_charts::internal {

class Mesh_target;

/// Errors along the normal that are independent from one sample of a surface to the next.
struct Noise {
  /// Their standard deviation.
  double deviation = 0;
  /// The square root of the area for each sample, or zero if that is yet to be found.
  double spacing = 0;
};

/// What is known of the measurements from which a target's mesh was made.
struct Data_source {
  /// The mean distance that a surface should reach if no number of faces is given, or zero if any will do.
  double wanted_mean_distance = 0;
  /// That of the points or the voxels.
  Noise noise = {};
  /// The points of a cloud. They, and not the mesh, are what a surface is judged by.
  std::vector<Vec3> points = {};
  /// Points of thin features that the mesh lacks. A surface is judged by these too.
  std::vector<Vec3> missed_points = {};
  Coordinate_system coordinate_system = {};
  /// The faces of the input, if the mesh is a wrap of those; and how far from them it was made up.
  std::shared_ptr<const Mesh_target> wrapped = {};
  double wrap_reach = 0;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_TARGET_DATA_SOURCE_H
