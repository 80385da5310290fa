// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_STEP_POLYGONS_H
#define CGAL_BLENDED_CHARTS_INTERNAL_STEP_POLYGONS_H

#include <CGAL/Blended_charts/internal/numerics/Vec3.h>

#include <algorithm>
#include <array>
#include <vector>

namespace CGAL::Blended_charts::internal::step {

/// The normal of a closed polygon, as long as its area.
inline Vec3 area_vector(const std::vector<Vec3>& polygon) {
  Vec3 sum;
  for (std::size_t i = 2; i < polygon.size(); ++i)
    sum += cross(polygon[i - 1] - polygon[0], polygon[i] - polygon[0]);
  return 0.5 * sum;
}

inline double perimeter(const std::vector<Vec3>& polygon) {
  double sum = 0;
  for (std::size_t i = 0; i < polygon.size(); ++i)
    sum += norm(polygon[(i + 1) % polygon.size()] - polygon[i]);
  return sum;
}

/// Whether two sides of closed polygons in the plane z = 0 cross. Touching does not count. The polygons are
/// only samples of curves, so exact predicates would add nothing.
inline bool sides_cross(const std::vector<std::vector<Vec3>>& polygons) {
  using Side = std::array<Vec3, 2>;
  std::vector<Side> sides;
  for (const std::vector<Vec3>& polygon : polygons)
    for (std::size_t i = 0; i < polygon.size(); ++i) {
      const Vec3 &a = polygon[i], &b = polygon[(i + 1) % polygon.size()];
      sides.push_back(a.x < b.x ? Side{a, b} : Side{b, a});
    }
  std::sort(sides.begin(), sides.end(), [](const Side& a, const Side& b) { return a[0].x < b[0].x; });
  const auto separates = [](const Side& line, const Side& ends) {
    const Vec3 along = line[1] - line[0], first = ends[0] - line[0], second = ends[1] - line[0];
    // Sides on one straight line must not cross by rounding.
    const double noise = 1e-18 * squared_norm(along) * (squared_norm(first) + squared_norm(second));
    const double a = cross(along, first).z, b = cross(along, second).z;
    return a * b < 0 && (std::min)(a * a, b * b) > noise;
  };
  for (std::size_t i = 0; i < sides.size(); ++i)
    for (std::size_t j = i + 1; j < sides.size() && sides[j][0].x <= sides[i][1].x; ++j)
      if (separates(sides[i], sides[j]) && separates(sides[j], sides[i]))
        return true;
  return false;
}

/// Whether the line through `points` turns by more than a right angle, from one stretch of the length `slack`
/// to the next.
inline bool turns_back(const std::vector<Vec3>& points, double slack) {
  Vec3 last = points.front(), way;
  for (const Vec3& point : points)
    if (norm(point - last) > slack) {
      if (dot(way, point - last) < 0)
        return true;
      way = point - last;
      last = point;
    }
  return false;
}

} // namespace CGAL::Blended_charts::internal::step

#endif // CGAL_BLENDED_CHARTS_INTERNAL_STEP_POLYGONS_H
