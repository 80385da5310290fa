// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_QUERY_CLOSEST_ON_SURFACE_H
#define CGAL_BLENDED_CHARTS_INTERNAL_QUERY_CLOSEST_ON_SURFACE_H

#include <CGAL/Blended_charts/internal/surface/Surface_core.h>

namespace CGAL::Blended_charts::internal {

/// A point of a surface, found for a query.
struct Nearest {
  Location at;
  Vec3 point;
  double distance = infinity;
  /// The unit normal if the query lies on it and the location is inside its face; else zero.
  Vec3 normal;
  double convexity = 0;
};

/// The local minimum of the distance within one face that is reached from `start`.
Nearest closest_in_face(const Surface_core& surface, const Location& start, const Vec3& query, double noise);

/// The closest point of the whole surface. Each face is searched on its own, so seams, creases and borders
/// need no care.
Nearest closest_on_surface(const Surface_core& surface, const Vec3& query);

} // namespace CGAL::Blended_charts::internal

#ifndef CGAL_BLENDED_CHARTS_COMPILED
#include <CGAL/Blended_charts/internal/query/closest_on_surface_impl.h>
#endif

#endif // CGAL_BLENDED_CHARTS_INTERNAL_QUERY_CLOSEST_ON_SURFACE_H
