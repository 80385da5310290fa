// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_LOCATED_POINT_H
#define CGAL_BLENDED_CHARTS_LOCATED_POINT_H

namespace CGAL::Blended_charts {

/// \ingroup PkgBlendedChartsQueries
/// A point of a surface that a query has found.
///
/// \tparam Surface a `Blended_chart_surface`
template <class Surface>
struct Located_point {
  /// Where it is on the proxy.
  typename Surface::Location location;
  /// Where it is in space.
  typename Surface::Point_3 point;
  /// How far it is from the query point, or from the source of the ray.
  double distance = 0;
};

} // namespace CGAL::Blended_charts

#endif // CGAL_BLENDED_CHARTS_LOCATED_POINT_H
