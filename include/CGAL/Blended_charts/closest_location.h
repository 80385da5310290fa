// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_CLOSEST_LOCATION_H
#define CGAL_BLENDED_CHARTS_CLOSEST_LOCATION_H

#include <CGAL/Blended_charts/Blended_chart_surface.h>
#include <CGAL/Blended_charts/Located_point.h>
#include <CGAL/Blended_charts/internal/query/closest_on_surface.h>
#include <CGAL/Blended_charts/internal/query/located_point.h>

namespace CGAL::Blended_charts {

/// \ingroup PkgBlendedChartsQueries
/// The point of the whole `surface` that is closest to `query`, creases and borders included. The first query
/// after a change of the surface builds a search structure, which later queries and copies of the surface
/// share. Queries are safe from many threads. \ref queries says what is guaranteed.
///
/// \throws Invalid_parameter if `query` is not finite.
template <class Surface>
Located_point<Surface> closest_location(const Surface& surface, const typename Surface::Point_3& query) {
  return internal::located_point(
      surface, internal::closest_on_surface(internal::Access::core(surface), internal::to_vec3(query)));
}

} // namespace CGAL::Blended_charts

#endif // CGAL_BLENDED_CHARTS_CLOSEST_LOCATION_H
