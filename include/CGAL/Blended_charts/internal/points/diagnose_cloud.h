// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_POINTS_DIAGNOSE_CLOUD_H
#define CGAL_BLENDED_CHARTS_INTERNAL_POINTS_DIAGNOSE_CLOUD_H

#include <CGAL/Blended_charts/exceptions.h>
#include <CGAL/Blended_charts/internal/base/message.h>
#include <CGAL/Blended_charts/internal/numerics/Box.h>
#include <CGAL/Blended_charts/internal/points/Point_index.h>

#include <algorithm>
#include <cmath>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Refuses a terrain whose x and y are degrees and whose z is a length. It is a needle away from the origin,
/// and unlike a pipe or a mast it has one height at each place. `core` is the box of most of the points.
inline void refuse_degrees(Span<const Vec3> points, const Box& core) {
  // No ground is this much higher than it is wide, and neighbours on it differ by less than this share.
  constexpr double steepest = 20, roughest = 0.1;
  const Vec3 extent = core.high - core.low;
  const double x = (std::max)(-core.low.x, core.high.x), y = (std::max)(-core.low.y, core.high.y);
  const bool holds_origin = core.low.x * core.high.x <= 0 && core.low.y * core.high.y <= 0;
  if ((std::max)(x, y) > 360 || (std::min)(x, y) > 90 || holds_origin ||
      extent.z < steepest * (std::max)(extent.x, extent.y) ||
      steepest * (std::min)(extent.x, extent.y) <= (std::max)(extent.x, extent.y))
    return;
  std::vector<Vec3> places;
  for (const Vec3& point : points)
    places.push_back({point.x, point.y, 0});
  const auto rise = [&](std::size_t i) {
    std::size_t nearest = i == 0 ? 1 : 0;
    for (std::size_t other = 0; other < places.size(); ++other)
      if (other != i && squared_norm(places[other] - places[i]) < squared_norm(places[nearest] - places[i]))
        nearest = other;
    // A second point at the very same place shows a wall.
    return places[nearest] == places[i] && points[nearest] != points[i]
               ? infinity
               : std::abs(points[nearest].z - points[i].z);
  };
  if (sampled_median(points.size(), rise) < roughest * extent.z)
    throw Invalid_target(message("x and y seem to be longitude and latitude in degrees, as they span ",
                                 extent.x, " and ", extent.y, " where z spans ", extent.z,
                                 ": project the points to metres, as in UTM"));
}

/// Says why no neighbourhood of the points looks like a surface. Their coordinates count in `unit`.
[[noreturn]] inline void throw_no_surface(Span<const Vec3> points, const Point_index& index, double unit) {
  constexpr std::size_t neighbors = 8;
  // The cosines beyond which a point is on the line through another, and short of which it is beside that.
  constexpr double along = 0.9, beside = 0.5;
  const auto cosine = [&](std::size_t i, std::size_t a, std::size_t b) {
    return std::abs(dot(normalized(points[a] - points[i]), normalized(points[b] - points[i])));
  };
  const auto straightness = [&](std::size_t i) {
    const std::vector<Neighbor> nearby = index.nearest(points[i], neighbors + 1);
    double sum = 0;
    for (std::size_t n = neighbors / 2; n < neighbors; ++n)
      sum += cosine(i, nearby[n].index, nearby.back().index);
    return 2 * sum / neighbors;
  };
  if (sampled_median(points.size(), straightness) < along)
    throw Invalid_target("the points do not lie nearby a surface: they fill a volume, or follow a line");

  const double gap = sampled_median(points.size(), [&](std::size_t i) {
    const Neighbor ahead = index.nearest(points[i], neighbors + 1).back();
    double nearest = infinity;
    for (std::size_t other = 0; other < points.size(); ++other)
      if (const double distance = squared_norm(points[other] - points[i]);
          distance > ahead.squared_distance && distance < nearest && cosine(i, other, ahead.index) < beside)
        nearest = distance;
    return std::sqrt(nearest);
  });
  if (gap == infinity)
    throw Invalid_target("the points do not lie nearby a surface: they follow a line");
  const double spacing =
      sampled_median(points.size(), [&](std::size_t i) { return radius_of(index.nearest(points[i], 2)); });
  throw Invalid_target(message(
      "the points lie on scan lines with gaps of about ", unit * gap, " between them, and ", unit * spacing,
      " between their points; the lines are too few or too far apart to show a surface"));
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_POINTS_DIAGNOSE_CLOUD_H
