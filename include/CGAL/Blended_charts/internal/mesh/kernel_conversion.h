// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_MESH_KERNEL_CONVERSION_H
#define CGAL_BLENDED_CHARTS_INTERNAL_MESH_KERNEL_CONVERSION_H

#include <CGAL/Blended_charts/internal/numerics/Box.h>
#include <CGAL/Blended_charts/internal/numerics/Vec3.h>

#include <CGAL/Bbox_3.h>
#include <CGAL/Kernel_traits.h>
#include <CGAL/double.h>
#include <CGAL/float.h>
#include <CGAL/number_utils.h>

namespace CGAL::Blended_charts::internal {

/// A kernel's point or vector, rounded to doubles.
template <class PointOrVector>
Vec3 to_vec3(const PointOrVector& p) {
  return {CGAL::to_double(p.x()), CGAL::to_double(p.y()), CGAL::to_double(p.z())};
}

/// A kernel's point or vector.
template <class PointOrVector>
PointOrVector from_vec3(const Vec3& p) {
  using FT = typename Kernel_traits<PointOrVector>::Kernel::FT;
  return PointOrVector(FT(p.x), FT(p.y), FT(p.z));
}

inline Box to_box(const Bbox_3& box) {
  return {{box.xmin(), box.ymin(), box.zmin()}, {box.xmax(), box.ymax(), box.zmax()}};
}
inline Bbox_3 to_bbox(const Box& box) {
  return {box.low.x, box.low.y, box.low.z, box.high.x, box.high.y, box.high.z};
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_MESH_KERNEL_CONVERSION_H
