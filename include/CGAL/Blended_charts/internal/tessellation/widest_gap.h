// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_TESSELLATION_WIDEST_GAP_H
#define CGAL_BLENDED_CHARTS_INTERNAL_TESSELLATION_WIDEST_GAP_H

#include <CGAL/Blended_charts/internal/basis/sample_patterns.h>
#include <CGAL/Blended_charts/internal/surface/evaluate.h>
#include <CGAL/Blended_charts/internal/tessellation/Tessellation.h>

#include <algorithm>

namespace CGAL::Blended_charts::internal {

/// The least tolerance that welded triangles are sure to meet, in widest gaps.
inline constexpr double gaps_per_tolerance = 4;

/// How far apart the blending leaves the faces of `surface`, by samples on their edges.
inline double widest_gap(const Surface_core& surface) {
  const Adjacency& adjacency = surface.atlas().adjacency();
  double widest = 0;
  for (Index side = 0; side < adjacency.number_of_sides(); ++side)
    for (const double t : {0.0, 0.25, 0.5}) {
      if (adjacency.is_border(side))
        break;
      const Location at{side / 3, point_on_side(int(side % 3), t)};
      const Index other = adjacency.opposite(side) / 3;
      widest = (std::max)(widest,
                          norm(evaluate_point(surface, at) -
                               evaluate_point(surface, {other, barycentric_in(surface.proxy(), at, other)})));
    }
  return widest;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_TESSELLATION_WIDEST_GAP_H
