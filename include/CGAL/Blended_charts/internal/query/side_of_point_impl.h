// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_QUERY_SIDE_OF_POINT_IMPL_H
#define CGAL_BLENDED_CHARTS_INTERNAL_QUERY_SIDE_OF_POINT_IMPL_H

#include <CGAL/Blended_charts/internal/base/entry_point.h>
#include <CGAL/Blended_charts/internal/query/Cell_tree.h>
#include <CGAL/Blended_charts/internal/query/closest_on_surface.h>
#include <CGAL/Blended_charts/internal/query/is_enclosed.h>
#include <CGAL/Blended_charts/internal/query/side_of_point.h>

namespace CGAL::Blended_charts::internal {

CGAL_BLENDED_CHARTS_INLINE Bounded_side side_of_point(const Surface_core& surface, const Vec3& point) {
  const Cell_tree& tree = cell_tree(surface);
  if (!tree.is_closed())
    throw Invalid_mesh("the surface has a border, so it has no inside");
  if (closest_on_surface(surface, point).distance <= 100 * tree.noise())
    return ON_BOUNDARY;
  return is_enclosed(surface, point) ? ON_BOUNDED_SIDE : ON_UNBOUNDED_SIDE;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_QUERY_SIDE_OF_POINT_IMPL_H
