// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_QUERY_PROJECT_POINTS_IMPL_H
#define CGAL_BLENDED_CHARTS_INTERNAL_QUERY_PROJECT_POINTS_IMPL_H

#include <CGAL/Blended_charts/internal/base/entry_point.h>
#include <CGAL/Blended_charts/internal/base/parallel.h>
#include <CGAL/Blended_charts/internal/query/Cell_tree.h>
#include <CGAL/Blended_charts/internal/query/closest_on_surface.h>
#include <CGAL/Blended_charts/internal/query/project_points.h>
#include <CGAL/Blended_charts/internal/query/signed_distance.h>
#include <CGAL/Blended_charts/internal/surface/local_shape.h>

#include <cmath>
#include <cstddef>
#include <limits>
#include <vector>

namespace CGAL::Blended_charts::internal {

inline Projection project_point(const Surface_core& surface, const Vec3& point) {
  const Nearest nearest = closest_on_surface(surface, point);
  Projection result{nearest.at, evaluate_shape(surface, nearest.at), nearest.distance};
  // Only a point that lies on the normal shows its side without a second search.
  if (cell_tree(surface).is_oriented())
    result.signed_distance = nearest.normal != Vec3{}
                                 ? std::copysign(nearest.distance, dot(point - nearest.point, nearest.normal))
                                 : signed_distance(surface, point).value;
  return result;
}

CGAL_BLENDED_CHARTS_INLINE std::vector<Projection> project_points(const Surface_core& surface,
                                                                  Span<const Vec3> points, int threads) {
  constexpr double nan = std::numeric_limits<double>::quiet_NaN();
  constexpr Vec3 nowhere{nan, nan, nan};
  std::vector<Projection> results(
      points.size(), {{no_index, {nan, nan, nan}}, {nowhere, nowhere, nowhere, nowhere, nan, nan}, nan});
  with_threads(threads, [&] {
    cell_tree(surface); // All threads build it, rather than wait for one.
    parallel_for(points.size(), 256, [&](std::size_t i) {
      if (is_finite(points[i]))
        results[i] = project_point(surface, points[i]);
    });
  });
  return results;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_QUERY_PROJECT_POINTS_IMPL_H
