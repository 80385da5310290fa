// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_POINTS_TO_CLOUD_H
#define CGAL_BLENDED_CHARTS_INTERNAL_POINTS_TO_CLOUD_H

#include <CGAL/Blended_charts/exceptions.h>
#include <CGAL/Blended_charts/internal/base/message.h>
#include <CGAL/Blended_charts/internal/mesh/kernel_conversion.h>
#include <CGAL/Blended_charts/internal/parameters/named_parameters.h>
#include <CGAL/Blended_charts/internal/points/Cloud.h>
#include <CGAL/Blended_charts/internal/points/keyed_points.h>

#include <CGAL/property_map.h>

#include <cstddef>
#include <optional>

namespace CGAL::Blended_charts::internal {

/// The points of a range, and its normals as they are, if it has any.
template <class PointRange, class NamedParameters>
Cloud raw_cloud(const PointRange& range, [[maybe_unused]] const NamedParameters& np) {
  using ::get; // for a pointer
  Cloud cloud;
  for (const auto& element : range) {
    if constexpr (has_parameter<tag::point_map, NamedParameters>)
      cloud.points.push_back(to_vec3(get(parameter<tag::point_map>(np), element)));
    else if constexpr (is_point_set<PointRange>)
      cloud.points.push_back(to_vec3(range.point(element)));
    else
      cloud.points.push_back(to_vec3(element));
    if (!is_finite(cloud.points.back()))
      throw Invalid_target(message("point ", cloud.points.size() - 1, " of the point set is not finite"));

    if constexpr (has_parameter<tag::normal_map, NamedParameters>) {
      cloud.normals.push_back(to_vec3(get(parameter<tag::normal_map>(np), element)));
    } else if constexpr (is_point_set<PointRange>) {
      if (range.has_normal_map())
        cloud.normals.push_back(to_vec3(range.normal(element)));
    }
  }
  return cloud;
}

/// The same with unit or zero normals.
template <class PointRange, class NamedParameters>
Cloud to_cloud(const PointRange& range, const NamedParameters& np) {
  Cloud cloud = raw_cloud(range, np);
  cloud.normalize();
  return cloud;
}

/// The parameter `number_of_neighbors`, or zero if it is not given.
template <class NamedParameters>
std::size_t number_of_neighbors_of(const NamedParameters& np) {
  constexpr double fewest = 8, most = 4096;
  std::optional<double> count;
  read_parameter<tag::number_of_neighbors>(np, count);
  if (count && !(*count >= fewest && *count <= most))
    throw Invalid_parameter(
        message("the number of neighbours must be between ", fewest, " and ", most, ", not ", *count));
  return std::size_t(count.value_or(0));
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_POINTS_TO_CLOUD_H
