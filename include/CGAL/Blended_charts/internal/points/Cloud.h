// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_POINTS_CLOUD_H
#define CGAL_BLENDED_CHARTS_INTERNAL_POINTS_CLOUD_H

#include <CGAL/Blended_charts/internal/numerics/Vec3.h>

#include <vector>

namespace CGAL::Blended_charts::internal {

/// Points, with a normal each or with none.
struct Cloud {
  std::vector<Vec3> points, normals;

  /// Makes each normal a unit vector, or zero if it has no direction.
  void normalize() {
    for (Vec3& normal : normals)
      normal = is_finite(normal) ? normalized(normal) : Vec3{};
  }
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_POINTS_CLOUD_H
