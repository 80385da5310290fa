// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_QUERY_PROJECT_POINTS_H
#define CGAL_BLENDED_CHARTS_INTERNAL_QUERY_PROJECT_POINTS_H

#include <CGAL/Blended_charts/internal/surface/local_shape.h>

#include <vector>

namespace CGAL::Blended_charts::internal {

/// What a surface is like where it is closest to a point.
struct Projection {
  Location at;
  Local_shape shape;
  double signed_distance = 0;
};

/// A point that is not finite gets no face, and not a number for all else.
std::vector<Projection> project_points(const Surface_core& surface, Span<const Vec3> points, int threads);

} // namespace CGAL::Blended_charts::internal

#ifndef CGAL_BLENDED_CHARTS_COMPILED
#include <CGAL/Blended_charts/internal/query/project_points_impl.h>
#endif

#endif // CGAL_BLENDED_CHARTS_INTERNAL_QUERY_PROJECT_POINTS_H
