// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_POINTS_WINDING_NUMBER_H
#define CGAL_BLENDED_CHARTS_INTERNAL_POINTS_WINDING_NUMBER_H

#include <CGAL/Blended_charts/internal/base/Span.h>
#include <CGAL/Blended_charts/internal/numerics/Box.h>

#include <algorithm>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// The solid angle of oriented bits of surface over 4 pi: one inside a closed surface, a half on it, and zero
/// outside. It is what Poisson reconstruction solves for. Distant bits are summed in clusters.
class Winding_number {
public:
  struct Bit {
    Vec3 point;
    /// The normal, as long as the area.
    Vec3 area;
    /// The length over which the jump across the surface is spread.
    double blur = 0;
  };

  explicit Winding_number(std::vector<Bit> bits) { add_cluster(bits); }

  double operator()(const Vec3& p) const {
    double sum = 0;
    for (std::size_t c = 0; c < m_clusters.size();) {
      const Cluster& cluster = m_clusters[c];
      const Vec3 offset = cluster.sum.point - p;
      if (squared_norm(offset) < cluster.squared_near) {
        ++c;
        continue;
      }
      const double squared_distance = squared_norm(offset) + squared(cluster.sum.blur);
      sum += dot(offset, cluster.sum.area) / (squared_distance * std::sqrt(squared_distance));
      c = cluster.end;
    }
    return sum / (4 * pi);
  }

private:
  /// A cluster is followed by its descendants, up to `end`.
  struct Cluster {
    Bit sum;
    double squared_near = 0;
    std::size_t end = 0;
  };
  /// A cluster is opened within this many of its diagonals. More is slower and more exact.
  static constexpr double opening = 1.2;

  void add_cluster(Span<Bit> bits) {
    Box box;
    Bit sum;
    double total = 0;
    for (const Bit& bit : bits) {
      const double size = norm(bit.area);
      box.add(bit.point);
      sum = {sum.point + size * bit.point, sum.area + bit.area, sum.blur + size * bit.blur};
      total += size;
    }
    const std::size_t self = m_clusters.size();
    m_clusters.push_back(
        {{sum.point / total, sum.area, sum.blur / total}, squared(opening * box.diagonal())});
    if (bits.size() > 1) {
      const Vec3 extent = box.high - box.low;
      const int axis = extent.x == max_norm(extent) ? 0 : extent.y == max_norm(extent) ? 1 : 2;
      const std::size_t half = bits.size() / 2;
      std::nth_element(bits.begin(), bits.begin() + half, bits.end(),
                       [&](const Bit& a, const Bit& b) { return a.point[axis] < b.point[axis]; });
      add_cluster(bits.part(0, half));
      add_cluster(bits.part(half, bits.size() - half));
    }
    m_clusters[self].end = m_clusters.size();
  }

  std::vector<Cluster> m_clusters;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_POINTS_WINDING_NUMBER_H
