// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_POINTS_EXPOSURE_H
#define CGAL_BLENDED_CHARTS_INTERNAL_POINTS_EXPOSURE_H

#include <CGAL/Blended_charts/internal/points/Point_index.h>

#include <vector>

namespace CGAL::Blended_charts::internal {

/// The centre of a half disc of radius one with the weights (1 - r^2)^2.
inline constexpr double offset_at_border = 32 / (35 * pi);

/// How far `p` lies beyond the end of a sheet of `points` with the unit `normal`, roughly and as a share of
/// the radius of its `neighbors`. At the end, their weighted centre lies to one side by a known share.
inline double exposure(const Vec3& p, const Vec3& normal, Span<const Vec3> points,
                       const std::vector<Neighbor>& neighbors) {
  Vec3 offset;
  double total = 0;
  for (const Neighbor& neighbor : neighbors) {
    const double weight = squared(closeness(neighbor, neighbors));
    offset += weight * (points[neighbor.index] - p);
    total += weight;
  }
  return norm(cross(offset / total, normal)) / radius_of(neighbors) - offset_at_border;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_POINTS_EXPOSURE_H
