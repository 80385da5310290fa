// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_POINTS_OUTLIER_JUDGE_H
#define CGAL_BLENDED_CHARTS_INTERNAL_POINTS_OUTLIER_JUDGE_H

#include <CGAL/Blended_charts/internal/mesh/Triangle_tree.h>
#include <CGAL/Blended_charts/internal/points/Cloud_analysis.h>

#include <algorithm>
#include <cmath>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Tells whether a point belongs to the surface that was found. So the points that were never used get a
/// verdict too, and one that was dropped for lying on a sharp corner comes back.
class Outlier_judge {
public:
  /// `surface` holds the mesh that was made from the points of `cloud`.
  Outlier_judge(const Triangle_tree& surface, const Cloud_analysis& cloud)
      : m_surface(surface), m_cloud(cloud) {}

  /// `distance` is that from `p` to the surface.
  bool is_outlier(const Vec3& p, double distance) const {
    if (distance <= (std::max)(noise_deviations * m_cloud.noise(), flat_share * m_cloud.radius()))
      return false;
    const std::vector<Neighbor> neighbors = m_cloud.index().nearest(p, m_cloud.fewest_neighbors());
    const Vec3& nearest = m_cloud.points()[neighbors[0].index];
    const double radius = radius_of(m_cloud.index().nearest(nearest, m_cloud.fewest_neighbors()));
    if (distance > stray_radii * (std::max)(radius, m_cloud.radius()) ||
        neighbors[0].squared_distance > squared(radius))
      return true;
    // The mesh rounds off a corner or a detail, and then the neighbours lie off it too.
    return std::none_of(neighbors.begin(), neighbors.end(), [&](const Neighbor& neighbor) {
      return distance <= detail_ratio * norm(m_surface.closest(m_cloud.points()[neighbor.index]).offset);
    });
  }

private:
  /// No point is an outlier within so many deviations of the noise, or this share of a neighbourhood's
  /// radius.
  static constexpr double noise_deviations = 4, flat_share = 0.08;
  /// A cluster this many radii from the surface was too small to get one of its own.
  static constexpr double stray_radii = 3;
  /// More keeps sharper corners, and more of the outliers that lie near the surface.
  static constexpr double detail_ratio = 1.5;

  const Triangle_tree& m_surface;
  const Cloud_analysis& m_cloud;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_POINTS_OUTLIER_JUDGE_H
