// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_MESH_SOUP_H
#define CGAL_BLENDED_CHARTS_INTERNAL_MESH_SOUP_H

#include <CGAL/Blended_charts/Attribute.h>
#include <CGAL/Blended_charts/IO/Read_report.h>
#include <CGAL/Blended_charts/internal/base/Span.h>
#include <CGAL/Blended_charts/internal/numerics/Vec3.h>

#include <vector>

namespace CGAL::Blended_charts::internal {

/// Points and polygons as a file gives them. The indices are in range and the coordinates finite; nothing
/// else is promised. A point cloud has no polygons, and its parser leaves NaN in the points that are missing.
struct Soup {
  std::vector<Vec3> points;
  /// One for each point, or none.
  std::vector<Vec3> normals;
  /// The corners of all polygons, one polygon after the other.
  std::vector<Index> corners;
  /// Where each polygon ends in `corners`.
  std::vector<Index> ends;
  IO::Read_report report = {};
  /// Further values of the points and of the polygons, if they were asked for.
  std::vector<Attribute> vertex_attributes = {}, polygon_attributes = {};

  /// Makes a polygon of the corners that were added since the last one.
  void end_polygon() { ends.push_back(static_cast<Index>(corners.size())); }

  Span<const Index> polygon(std::size_t i) const {
    const Index first = i == 0 ? 0 : ends[i - 1];
    return {corners.data() + first, ends[i] - first};
  }
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_MESH_SOUP_H
