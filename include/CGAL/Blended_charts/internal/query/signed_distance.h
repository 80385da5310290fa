// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_QUERY_SIGNED_DISTANCE_H
#define CGAL_BLENDED_CHARTS_INTERNAL_QUERY_SIGNED_DISTANCE_H

#include <CGAL/Blended_charts/internal/surface/Surface_core.h>

namespace CGAL::Blended_charts::internal {

struct Signed_distance {
  double value;
  Vec3 gradient;
};

/// The distance, which is negative behind the surface if that is oriented.
Signed_distance signed_distance(const Surface_core& surface, const Vec3& query);

} // namespace CGAL::Blended_charts::internal

#ifndef CGAL_BLENDED_CHARTS_COMPILED
#include <CGAL/Blended_charts/internal/query/signed_distance_impl.h>
#endif

#endif // CGAL_BLENDED_CHARTS_INTERNAL_QUERY_SIGNED_DISTANCE_H
