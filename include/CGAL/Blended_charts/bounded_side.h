// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_BOUNDED_SIDE_H
#define CGAL_BLENDED_CHARTS_BOUNDED_SIDE_H

#include <CGAL/Blended_charts/Blended_chart_surface.h>
#include <CGAL/Blended_charts/internal/query/side_of_point.h>

#include <CGAL/enum.h>

namespace CGAL::Blended_charts {

/// \ingroup PkgBlendedChartsQueries
/// Whether `query` lies inside the closed `surface`, outside it, or on it up to rounding. It counts the
/// crossings of a ray, so the orientation of the faces does not matter, and a part within another is a
/// cavity. The search is that of `closest_location()`.
///
/// \throws Invalid_mesh if the surface has a border.
/// \throws Invalid_parameter if `query` is not finite.
template <class Surface>
Bounded_side bounded_side(const Surface& surface, const typename Surface::Point_3& query) {
  return internal::side_of_point(internal::Access::core(surface), internal::to_vec3(query));
}

} // namespace CGAL::Blended_charts

#endif // CGAL_BLENDED_CHARTS_BOUNDED_SIDE_H
