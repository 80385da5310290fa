// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_IO_READ_GEOMETRY_H
#define CGAL_BLENDED_CHARTS_IO_READ_GEOMETRY_H

#include <CGAL/Blended_charts/IO/read_mesh.h>
#include <CGAL/Blended_charts/IO/read_points.h>
#include <CGAL/Blended_charts/Indexed_triangles.h>
#include <CGAL/Blended_charts/Repair_report.h>

#include <string>
#include <utility>

namespace CGAL::Blended_charts::IO {

/// \ingroup PkgBlendedChartsIO
/// What a file holds: a mesh if it has faces, and otherwise a point cloud. The other of the two is empty.
/// \tparam Point the `Point_3` of a CGAL kernel
template <class Point>
struct Geometry {
  /// The repaired mesh.
  Indexed_triangles<Point> mesh;
  /// What was repaired.
  Repair_report repairs;
  /// The point cloud.
  Point_cloud<Point> cloud;

  /// Whether the file holds a mesh.
  bool is_mesh() const { return !mesh.triangles.empty(); }
};

/// \ingroup PkgBlendedChartsIO
/// Reads a file that may hold a mesh or a point cloud, once, as `read_mesh()` or `read_points()` would.
///
/// \tparam Point the `Point_3` of a CGAL kernel
/// \throws File_error as they do.
template <class Point>
Geometry<Point> read_geometry(const std::string& path) {
  internal::Soup soup = internal::read_soup(path);
  Geometry<Point> geometry;
  if (soup.ends.empty())
    geometry.cloud = internal::to_point_cloud<Point>(soup);
  else
    geometry.repairs =
        internal::assign_soup(path, std::move(soup), geometry.mesh, CGAL::parameters::default_values());
  return geometry;
}

} // namespace CGAL::Blended_charts::IO

#endif // CGAL_BLENDED_CHARTS_IO_READ_GEOMETRY_H
