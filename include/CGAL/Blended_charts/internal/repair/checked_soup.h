// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_REPAIR_CHECKED_SOUP_H
#define CGAL_BLENDED_CHARTS_INTERNAL_REPAIR_CHECKED_SOUP_H

#include <CGAL/Blended_charts/exceptions.h>
#include <CGAL/Blended_charts/internal/base/message.h>
#include <CGAL/Blended_charts/internal/files/Source.h>
#include <CGAL/Blended_charts/internal/mesh/Soup.h>
#include <CGAL/Blended_charts/internal/mesh/kernel_conversion.h>

#include <cstddef>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Holds a user's points to the limit that those of a file have.
template <class Exception>
void check_coordinates(const std::vector<Vec3>& points) {
  for (std::size_t i = 0; i < points.size(); ++i)
    if (!is_finite(points[i]) || !is_coordinate(max_norm(points[i])))
      throw Exception(message("point ", i, " has a coordinate that is not a finite number below ",
                              IO::limits::coordinate));
}

/// A user's points and polygons as a `Soup`.
/// \throws Invalid_mesh if an index is out of range or a coordinate is not finite.
template <class PointRange, class PolygonRange>
Soup checked_soup(const PointRange& points, const PolygonRange& polygons) {
  Soup soup;
  for (const auto& point : points)
    soup.points.push_back(to_vec3(point));
  check_coordinates<Invalid_mesh>(soup.points);
  for (const auto& polygon : polygons) {
    for (const auto& index : polygon) {
      if (static_cast<std::size_t>(index) >= soup.points.size())
        throw Invalid_mesh(message("polygon ", soup.ends.size(), " names point ", index,
                                   ", but there are only ", soup.points.size()));
      soup.corners.push_back(static_cast<Index>(index));
    }
    soup.end_polygon();
  }
  return soup;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_REPAIR_CHECKED_SOUP_H
