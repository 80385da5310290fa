// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_POINTS_FIND_THIN_WALLS_H
#define CGAL_BLENDED_CHARTS_INTERNAL_POINTS_FIND_THIN_WALLS_H

#include <CGAL/Blended_charts/internal/base/parallel.h>
#include <CGAL/Blended_charts/internal/points/Local_quadric.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Where a point lies on a wall so thin that a neighbourhood reaches through it. A narrow gap is such a wall
/// too.
struct Wall_place {
  /// From the other side of the wall to the point's own. It is zero where there is no such wall.
  Vec3 across;
  /// Whether the point lies between the two sides.
  bool is_on_rim = false;

  bool is_on_wall() const { return across != Vec3{}; }
};

/// Finds the neighbourhoods that are two parallel layers. One quadric would take those for noise about the
/// middle of the wall.
class Thin_wall_finder {
public:
  /// If `has_normals`, the layers are those that face apart. Otherwise their heights alone must show them.
  Thin_wall_finder(const Cloud& cloud, const Point_index& index, bool has_normals)
      : m_cloud(cloud), m_index(index), m_has_normals(has_normals) {}

  /// A place for each point, or none at all if thin walls are rare.
  std::vector<Wall_place> run() const {
    const std::size_t size = m_cloud.points.size(), step = size / 600 + 1;
    double found = 0, tried = 0;
    for (std::size_t i = 0; i < size && size > 4 * count; i += step, ++tried)
      found += across_wall(i) != Vec3{};
    if (found <= least_share * tried)
      return {};
    std::vector<Wall_place> measured(size), places(size);
    parallel_for(size, 256, [&](std::size_t i) { measured[i].across = across_wall(i); });
    parallel_for(size, 256, [&](std::size_t i) { places[i] = agreed_place(i, measured); });
    return places;
  }

private:
  static constexpr std::size_t count = 64;
  /// With no more than this share of the points on thin walls, the search is not worth its time.
  static constexpr double least_share = 0.02;
  /// The layers are this many deviations apart. Cut in two, Gaussian noise gives 2.7 and uniform noise 3.5.
  static constexpr double deviations_by_height = 6, deviations_by_normal = 3;
  /// As shares of the radius: the thinnest wall that a contour can afford, and the most that the centres of
  /// the layers may be shifted along them. Those of a step or a terrace lie side by side.
  static constexpr double least_thickness = 0.1, greatest_shift = 0.3;

  /// Marks the heights on the other side of the cut that best parts them in two than the first.
  static void split_heights(const std::vector<double>& heights, std::vector<bool>& is_other) {
    std::vector<double> sorted = heights;
    std::sort(sorted.begin(), sorted.end());
    const double size = double(sorted.size()),
                 mean = std::accumulate(sorted.begin(), sorted.end(), 0.0) / size;
    double sum = 0, best = 0, cut = infinity;
    for (std::size_t k = 1; k < sorted.size(); ++k) {
      sum += sorted[k - 1] - mean;
      if (const double between = squared(sum) / (double(k) * (size - double(k))); between > best) {
        best = between;
        cut = sorted[k];
      }
    }
    for (std::size_t n = 0; n < heights.size(); ++n)
      is_other[n] = (heights[n] < cut) != (heights[0] < cut);
  }

  /// Alternates between telling the layers apart, and fitting one quadric to both with the other moved onto
  /// the point's own.
  Vec3 across_wall(std::size_t i) const {
    constexpr int rounds = 4;
    const std::vector<Neighbor> neighbors = m_index.nearest(m_cloud.points[i], count);
    std::vector<Neighbor> local = neighbors;
    std::vector<Vec3> points(count);
    std::vector<bool> is_other(count);
    for (std::size_t n = 0; n < count; ++n) {
      local[n].index = Index(n);
      points[n] = m_cloud.points[neighbors[n].index];
      is_other[n] = m_has_normals && dot(m_cloud.normals[i], m_cloud.normals[neighbors[n].index]) < 0;
    }
    std::vector<Vec3> moved = points;
    std::vector<double> heights(count);
    Local_quadric quadric;
    Vec3 across, shift;
    for (int round = 0; round < rounds; ++round) {
      quadric = Local_quadric(moved, local, 0, round + 1 < rounds ? 1 : 2);
      std::transform(points.begin(), points.end(), heights.begin(),
                     [&](const Vec3& p) { return quadric.distance(p); });
      if (!m_has_normals)
        split_heights(heights, is_other);
      std::array<double, 2> sizes{}, levels{};
      std::array<Vec3, 2> centres;
      for (std::size_t n = 0; n < count; ++n) {
        const std::size_t layer = is_other[n] ? 1 : 0;
        ++sizes[layer];
        levels[layer] += heights[n];
        centres[layer] += points[n];
      }
      if (6 * (std::min)(sizes[0], sizes[1]) < count)
        return {};
      const double thickness = levels[0] / sizes[0] - levels[1] / sizes[1];
      across = thickness * quadric.normal(points[0]);
      shift = centres[0] / sizes[0] - centres[1] / sizes[1];
      for (std::size_t n = 0; n < count; ++n)
        moved[n] = is_other[n] ? points[n] + thickness * quadric.normal(points[n]) : points[n];
    }
    const double deviations = m_has_normals ? deviations_by_normal : deviations_by_height;
    const bool is_wall =
        norm(across) > (std::max)(deviations * quadric.deviation(), least_thickness * quadric.radius()) &&
        norm(cross(shift, normalized(across))) < greatest_shift * quadric.radius();
    return is_wall ? across : Vec3{};
  }

  /// The place that the neighbours on a wall give to point `i`. It carries a wall up to its rim, and denies
  /// one that few neighbours see.
  Wall_place agreed_place(std::size_t i, const std::vector<Wall_place>& measured) const {
    // In thicknesses: how far from a side a point may lie and belong to it.
    constexpr double slack = 0.3;
    constexpr std::size_t witnesses = 6;
    const Vec3& point = m_cloud.points[i];
    std::vector<Index> on_wall;
    for (const Neighbor& neighbor : m_index.nearest(point, count))
      if (measured[neighbor.index].is_on_wall())
        on_wall.push_back(neighbor.index);
    if (on_wall.size() < 2 * witnesses)
      return {};
    Vec3 across, middle;
    for (std::size_t n = 0; n < witnesses; ++n) {
      const Vec3& own = measured[on_wall[n]].across;
      across += (dot(own, across) < 0 ? -own : own) / double(witnesses);
      middle += (m_cloud.points[on_wall[n]] - own / 2.0) / double(witnesses);
    }
    const double height = dot(point - middle, across) / squared_norm(across);
    const bool is_between = std::abs(height) < 0.5 - slack;
    if (measured[i].is_on_wall() && !is_between)
      return measured[i];
    if (!(std::abs(height) < 0.5 + slack))
      return {};
    return {height < 0 ? -across : across, is_between};
  }

  const Cloud& m_cloud;
  const Point_index& m_index;
  bool m_has_normals;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_POINTS_FIND_THIN_WALLS_H
