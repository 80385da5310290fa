// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_CURVE_PLANE_CONVERSION_H
#define CGAL_BLENDED_CHARTS_INTERNAL_CURVE_PLANE_CONVERSION_H

#include <CGAL/Blended_charts/internal/numerics/Vec3.h>

#include <CGAL/Kernel_traits.h>
#include <CGAL/double.h>
#include <CGAL/float.h>
#include <CGAL/number_utils.h>

#include <vector>

namespace CGAL::Blended_charts::internal {

/// A kernel's 2D point or vector in the plane z = 0, where the code for curves shares that for targets.
template <class PointOrVector>
Vec3 to_plane(const PointOrVector& p) {
  return {CGAL::to_double(p.x()), CGAL::to_double(p.y()), 0};
}

template <class PointRange>
std::vector<Vec3> to_plane_points(const PointRange& range) {
  std::vector<Vec3> points;
  for (const auto& p : range)
    points.push_back(to_plane(p)); // NOLINT(performance-inefficient-vector-operation): it may have no size()
  return points;
}

/// A kernel's 2D point or vector.
template <class PointOrVector>
PointOrVector from_plane(const Vec3& p) {
  using FT = typename Kernel_traits<PointOrVector>::Kernel::FT;
  return PointOrVector(FT(p.x), FT(p.y));
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_CURVE_PLANE_CONVERSION_H
