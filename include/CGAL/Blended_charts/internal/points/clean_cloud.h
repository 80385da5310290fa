// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_POINTS_CLEAN_CLOUD_H
#define CGAL_BLENDED_CHARTS_INTERNAL_POINTS_CLEAN_CLOUD_H

#include <CGAL/Blended_charts/exceptions.h>
#include <CGAL/Blended_charts/internal/base/Random.h>
#include <CGAL/Blended_charts/internal/base/Union_find.h>
#include <CGAL/Blended_charts/internal/base/message.h>
#include <CGAL/Blended_charts/internal/base/parallel.h>
#include <CGAL/Blended_charts/internal/numerics/Box.h>
#include <CGAL/Blended_charts/internal/points/Local_quadric.h>

#include <CGAL/Simple_cartesian.h>
#include <CGAL/grid_simplify_point_set.h>
#include <CGAL/property_map.h>
#include <CGAL/remove_outliers.h>

#include <algorithm>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// The fewest points that show a surface, and the neighbourhood in which a point is judged.
inline constexpr std::size_t fewest_points = 16;

inline void check_enough_points(std::size_t count, const char* kind) {
  if (count < fewest_points)
    throw Invalid_target(message("the point set has ", count, ' ', kind,
                                 " points, and a surface needs at least ", fewest_points));
}

/// The box of all but the outermost points, which a stray one cannot spoil.
inline Box core_box(Span<const Vec3> points) {
  constexpr double tail = 0.05;
  Box box;
  std::vector<double> coordinates(points.size());
  for (int axis = 0; axis < 3; ++axis) {
    std::transform(points.begin(), points.end(), coordinates.begin(), [&](const Vec3& p) { return p[axis]; });
    box.low[axis] = quantile(coordinates, tail);
    box.high[axis] = quantile(coordinates, 1 - tail);
  }
  return box;
}

/// Frees a cloud of about unit size from repeated points and from outliers.
class Cloud_cleaner {
public:
  explicit Cloud_cleaner(Cloud& cloud) : m_cloud(cloud) {}

  void run() {
    Items items = to_items();
    items.erase(grid_simplify_point_set(items, same_point, CGAL::parameters::point_map(Point_map())),
                items.end());
    check_enough_points(items.size(), "distinct");
    std::vector<char> is_kept(m_cloud.points.size());
    for (const Item& item : items)
      is_kept[item.second] = 1;
    keep(is_kept);

    const Point_index index(m_cloud.points);
    std::vector<char> is_inlier = find_inliers(index);
    drop_spikes(index, is_inlier);
    keep(is_inlier);
    check_enough_points(m_cloud.points.size(), "usable");
  }

private:
  using Item = std::pair<Simple_cartesian<double>::Point_3, Index>;
  using Items = std::vector<Item>;
  using Point_map = First_of_pair_property_map<Item>;

  static constexpr double same_point = 1e-6;
  /// A point is suspect if its neighbours are this many times as far away as is usual.
  static constexpr double sparse_ratio = 1.8;
  /// A suspect belongs to a thinly sampled region if it and its neighbours lie this near to a quadric, as a
  /// share of their radius, and the neighbours' own radii are not below the second share of its own.
  static constexpr double flat_share = 0.08, peer_share = 0.4;

  /// Gaussian noise seldom reaches this many deviations, even as they are measured from few points.
  static constexpr double spike_deviations = 5;

  Items to_items() const {
    Items items;
    for (const Vec3& p : m_cloud.points)
      items.emplace_back(Item::first_type(p.x, p.y, p.z), Index(items.size()));
    return items;
  }

  void keep(const std::vector<char>& is_kept) {
    for (std::vector<Vec3>* values : {&m_cloud.points, &m_cloud.normals}) {
      std::size_t count = 0;
      for (std::size_t i = 0; i < values->size(); ++i)
        if (is_kept[i] != 0)
          (*values)[count++] = (*values)[i];
      values->resize(count);
    }
  }

  std::vector<char> find_inliers(const Point_index& index) const {
    const std::vector<Vec3>& points = m_cloud.points;

    const auto radius = [&](std::size_t i) { return radius_of(index.nearest(points[i], fewest_points)); };
    // CGAL measures the root mean square of the distances, which in a disc is its radius over the root of 2.
    const double threshold = sparse_ratio * sampled_median(points.size(), radius) / std::sqrt(2.0);
    Items items = to_items();
    auto suspects = items.end();
    without_cancellation([&] {
      suspects = remove_outliers<Parallel_if_available_tag>(
          items, fewest_points - 1,
          CGAL::parameters::point_map(Point_map()).threshold_percent(100).threshold_distance(threshold));
    });

    std::vector<Vec3> sparse;
    for (auto item = suspects; item != items.end(); ++item)
      sparse.push_back(points[item->second]);
    std::vector<char> is_inlier(points.size(), 1);
    if (sparse.empty())
      return is_inlier;

    // At the edge of a thinly sampled region, only the other suspects show the sheet.
    const Point_index sparse_index(sparse);
    parallel_for(sparse.size(), 64, [&](std::size_t s) {
      is_inlier[suspects[s].second] =
          char(is_on_sheet(sparse[s], points, index) ||
               (sparse.size() >= fewest_points && is_on_sheet(sparse[s], sparse, sparse_index)));
    });
    return is_inlier;
  }

  /// Outliers next to the surface are not sparse. They stand out from the quadric of their neighbours.
  void drop_spikes(const Point_index& index, std::vector<char>& is_inlier) const {
    const std::vector<Vec3>& points = m_cloud.points;
    parallel_for(points.size(), 512, [&](std::size_t i) {
      std::vector<Neighbor> others = index.nearest(points[i], 2 * fewest_points);
      others.erase(others.begin());
      const auto stands_out = [&](int passes, double deviations) {
        const Local_quadric quadric(points, others, 0, passes);
        return std::abs(quadric.distance(points[i])) >
               (std::max)(deviations * quadric.deviation(), flat_share * quadric.radius());
      };
      // Another outlier could hide this one from a plain fit, which therefore only picks whom to look at.
      if (stands_out(1, spike_deviations / 2) && stands_out(3, spike_deviations))
        is_inlier[i] = 0;
    });
  }

  static bool is_on_sheet(const Vec3& p, Span<const Vec3> points, const Point_index& index) {
    const std::vector<Neighbor> neighbors = index.nearest(p, fewest_points);
    const Local_quadric quadric(points, neighbors, 0, 1);
    // A stray point and a small, distant cluster are flat too, so the neighbours must be about as sparse.
    const auto is_peer = [&](const Neighbor& neighbor) {
      return radius_of(index.nearest(points[neighbor.index], fewest_points)) > peer_share * quadric.radius();
    };
    return (std::max)(quadric.deviation(), std::abs(quadric.distance(p))) < flat_share * quadric.radius() &&
           2 * std::size_t(std::count_if(neighbors.begin(), neighbors.end(), is_peer)) > neighbors.size();
  }

  Cloud& m_cloud;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_POINTS_CLEAN_CLOUD_H
