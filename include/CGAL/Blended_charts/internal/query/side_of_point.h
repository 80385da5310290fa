// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_QUERY_SIDE_OF_POINT_H
#define CGAL_BLENDED_CHARTS_INTERNAL_QUERY_SIDE_OF_POINT_H

#include <CGAL/Blended_charts/internal/surface/Surface_core.h>

#include <CGAL/enum.h>

namespace CGAL::Blended_charts::internal {

/// The answer of `bounded_side()`.
/// \throws Invalid_mesh if the surface has a border.
Bounded_side side_of_point(const Surface_core& surface, const Vec3& point);

} // namespace CGAL::Blended_charts::internal

#ifndef CGAL_BLENDED_CHARTS_COMPILED
#include <CGAL/Blended_charts/internal/query/side_of_point_impl.h>
#endif

#endif // CGAL_BLENDED_CHARTS_INTERNAL_QUERY_SIDE_OF_POINT_H
