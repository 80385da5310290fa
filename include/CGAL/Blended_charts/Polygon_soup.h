// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_POLYGON_SOUP_H
#define CGAL_BLENDED_CHARTS_POLYGON_SOUP_H

#include <cstddef>
#include <vector>

namespace CGAL::Blended_charts {

/// \ingroup PkgBlendedChartsIO
/// Points and polygons, which need not make a manifold. A point cloud has no polygons.
///
/// \tparam Point the `Point_3` of a CGAL kernel
template <class Point>
struct Polygon_soup {
  /// The vertices.
  std::vector<Point> points;
  /// The faces, as indices into `points`.
  std::vector<std::vector<std::size_t>> polygons = {};
};

} // namespace CGAL::Blended_charts

#endif // CGAL_BLENDED_CHARTS_POLYGON_SOUP_H
