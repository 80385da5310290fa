// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_ATTRIBUTED_SOUP_H
#define CGAL_BLENDED_CHARTS_ATTRIBUTED_SOUP_H

#include <CGAL/Blended_charts/Attribute.h>
#include <CGAL/Blended_charts/Polygon_soup.h>

#include <string>
#include <vector>

namespace CGAL::Blended_charts {

/// \ingroup PkgBlendedChartsIO
/// Points and polygons with the colours and other values that a file has for them.
///
/// \tparam Point the `Point_3` of a CGAL kernel
template <class Point>
struct Attributed_soup : Polygon_soup<Point> {
  /// Each has an entry for every point.
  std::vector<Attribute> vertex_attributes = {};
  /// Each has an entry for every polygon.
  std::vector<Attribute> polygon_attributes = {};
  /// The anatomical frame of the coordinates, as in `IO::Read_report`, or nothing.
  std::string frame = {};
};

} // namespace CGAL::Blended_charts

#endif // CGAL_BLENDED_CHARTS_ATTRIBUTED_SOUP_H
