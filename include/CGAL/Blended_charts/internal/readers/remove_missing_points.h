// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_READERS_REMOVE_MISSING_POINTS_H
#define CGAL_BLENDED_CHARTS_INTERNAL_READERS_REMOVE_MISSING_POINTS_H

#include <CGAL/Blended_charts/internal/files/file_errors.h>
#include <CGAL/Blended_charts/internal/mesh/Soup.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <set>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Whether rasters and instruments write `value` where they have no measurement: a run of nines, the end of
/// an integer type, or nearly the largest float.
inline bool is_no_data_code(double value) {
  const double size = std::abs(value);
  if (size < 999)
    return false;
  for (const double code : {999.0, 9999.0, 99999.0, 999999.0, 9999999.0, 999.9, 999.99, 9999.9, 9999.99,
                            99999.9, 32767.0, 32768.0, 65535.0, 2147483647.0, 2147483648.0})
    if (size == code || size == double(float(code)))
      return true;
  return size >= 1e30 && size < 3.5e38;
}

/// The codes along `axis` that stand far apart from all other values, and so cannot be measurements.
inline std::set<double> no_data_values(const std::vector<Vec3>& points, int axis) {
  // With fewer other values, any may stand apart by chance.
  constexpr std::size_t fewest_others = 16;
  // A code is further from the others than this share of their range, and than so many of their widest gap.
  constexpr double share_of_range = 0.05, gaps = 4;
  std::set<double> codes;
  for (const Vec3& point : points)
    if (is_no_data_code(point[axis]))
      codes.insert(point[axis]);
  if (codes.empty())
    return {};
  std::vector<double> others;
  for (const Vec3& point : points)
    if (is_finite(point) && !is_no_data_code(point[axis]))
      others.push_back(point[axis]);
  if (others.size() < fewest_others)
    return {};

  std::sort(others.begin(), others.end());
  const std::size_t strays = others.size() / 100, last = others.size() - 1 - strays;
  double clearance = share_of_range * (others[last] - others[strays]);
  for (std::size_t i = strays; i < last; ++i)
    clearance = (std::max)(clearance, gaps * (others[i + 1] - others[i]));
  std::set<double> apart;
  for (const double code : codes)
    if (const auto next = std::lower_bound(others.begin(), others.end(), code - clearance);
        next == others.end() || *next > code + clearance)
      apart.insert(code);
  return apart;
}

/// Makes NaN of the points of a cloud that are not finite or have a no-data value, and reports them. Those
/// that the parser has reported are not counted again.
inline void mark_missing_points(Soup& cloud) {
  const std::array<std::set<double>, 3> codes{
      no_data_values(cloud.points, 0), no_data_values(cloud.points, 1), no_data_values(cloud.points, 2)};
  std::vector<std::size_t>& missing = cloud.report.missing_points;
  const std::size_t reported = std::exchange(missing, {}).size();
  std::set<double> found;
  std::size_t coded = 0;
  for (std::size_t i = 0; i < cloud.points.size(); ++i) {
    Vec3& point = cloud.points[i];
    int axis = 0;
    while (axis < 3 && (!is_finite(point) || codes[axis].count(point[axis]) == 0))
      ++axis;
    if (axis < 3) {
      found.insert(point[axis]);
      ++coded;
    }
    if (axis < 3 || !is_finite(point)) {
      missing.push_back(i);
      point = {std::nan(""), std::nan(""), std::nan("")};
    }
  }
  if (missing.size() > reported + coded)
    cloud.report.notes.push_back("left out " + count_of(missing.size() - reported - coded, "point") +
                                 " marked as missing or not a finite number");
  if (coded > 0)
    cloud.report.notes.push_back(message("left out ", count_of(coded, "point"), " at the no-data value ",
                                         *found.begin(), found.size() > 1 ? " and its like" : ""));
}

/// Leaves those points out, with their normals.
inline void remove_missing_points(Soup& cloud) {
  mark_missing_points(cloud);
  const bool has_normals = cloud.normals.size() == cloud.points.size();
  std::size_t kept = 0;
  for (std::size_t i = 0; i < cloud.points.size(); ++i)
    if (is_finite(cloud.points[i])) {
      if (has_normals)
        cloud.normals[kept] = cloud.normals[i];
      cloud.points[kept++] = cloud.points[i];
    }
  cloud.points.resize(kept);
  cloud.normals.resize(has_normals ? kept : 0);
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_READERS_REMOVE_MISSING_POINTS_H
