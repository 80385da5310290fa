// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_QUERY_HIT_H
#define CGAL_BLENDED_CHARTS_INTERNAL_QUERY_HIT_H

#include <CGAL/Blended_charts/internal/surface/Surface_core.h>

namespace CGAL::Blended_charts::internal {

/// A point where a ray meets a surface.
struct Hit {
  Location at;
  Vec3 point;
  /// From the ray's source.
  double distance = 0;
  /// Between the ray and the normal.
  double cosine = 0;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_QUERY_HIT_H
