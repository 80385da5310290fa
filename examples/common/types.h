// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef BLENDED_CHARTS_EXAMPLES_COMMON_TYPES_H
#define BLENDED_CHARTS_EXAMPLES_COMMON_TYPES_H

#include <CGAL/Bbox_3.h>
#include <CGAL/Blended_charts/Indexed_triangles.h>
#include <CGAL/Simple_cartesian.h>

#include <cmath>

namespace bcs {

namespace BC = CGAL::Blended_charts;
using Kernel = CGAL::Simple_cartesian<double>;
using Point_3 = Kernel::Point_3;
using Vector_3 = Kernel::Vector_3;
/// Not a `Surface_mesh`, which could not hold a Möbius strip.
using Mesh = BC::Indexed_triangles<Point_3>;

inline double diagonal(const CGAL::Bbox_3& box) {
  return std::hypot(box.xmax() - box.xmin(), box.ymax() - box.ymin(), box.zmax() - box.zmin());
}

} // namespace bcs

#endif // BLENDED_CHARTS_EXAMPLES_COMMON_TYPES_H
