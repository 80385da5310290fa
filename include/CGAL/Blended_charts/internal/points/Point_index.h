// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_POINTS_POINT_INDEX_H
#define CGAL_BLENDED_CHARTS_INTERNAL_POINTS_POINT_INDEX_H

#include <CGAL/Blended_charts/internal/base/Span.h>
#include <CGAL/Blended_charts/internal/numerics/Vec3.h>
#include <CGAL/Blended_charts/internal/numerics/quantile.h>

#include <CGAL/Orthogonal_k_neighbor_search.h>
#include <CGAL/Search_traits.h>

#include <algorithm>
#include <array>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

struct Neighbor {
  Index index;
  double squared_distance;
};

/// The nearest neighbours among points, through CGAL's k-d tree. Queries may run on several threads.
class Point_index {
public:
  explicit Point_index(Span<const Vec3> points) {
    for (Index i = 0; i < points.size(); ++i)
      m_tree.insert({{points[i].x, points[i].y, points[i].z}, i});
    m_tree.build();
  }

  /// The `count` points nearest to `p`, or all if there are fewer, the nearest first.
  std::vector<Neighbor> nearest(const Vec3& p, std::size_t count) const {
    std::vector<Neighbor> neighbors;
    neighbors.reserve(count);
    for (const auto& [item, squared_distance] : Search(m_tree, {{p.x, p.y, p.z}, no_index}, unsigned(count)))
      neighbors.push_back({item.index, squared_distance});
    return neighbors;
  }

private:
  struct Item {
    std::array<double, 3> coordinates;
    Index index;
  };
  struct Coordinates {
    using result_type = const double*;
    const double* operator()(const Item& item) const { return item.coordinates.data(); }
    const double* operator()(const Item& item, int) const { return item.coordinates.data() + 3; }
  };
  using Search =
      Orthogonal_k_neighbor_search<Search_traits<double, Item, const double*, Coordinates, Dimension_tag<3>>>;

  Search::Tree m_tree;
};

inline double radius_of(const std::vector<Neighbor>& neighbors) {
  return std::sqrt(neighbors.back().squared_distance);
}

/// A weight for one of `neighbors`, which falls from about one to nearly zero at the last. Some is left
/// there, in case all are equally far.
inline double closeness(const Neighbor& neighbor, const std::vector<Neighbor>& neighbors) {
  return 1.001 - neighbor.squared_distance / neighbors.back().squared_distance;
}

/// The median of `measure(i)` over some hundreds of evenly spread `i` below `count`.
template <class Measure>
double sampled_median(std::size_t count, const Measure& measure) {
  constexpr std::size_t samples = 600;
  std::vector<double> values((std::min)(count, samples));
  for (std::size_t i = 0; i < values.size(); ++i)
    values[i] = measure(i * count / values.size());
  return median(std::move(values));
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_POINTS_POINT_INDEX_H
