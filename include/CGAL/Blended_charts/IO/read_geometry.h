// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_IO_READ_GEOMETRY_H
#define CGAL_BLENDED_CHARTS_IO_READ_GEOMETRY_H

#include <CGAL/Blended_charts/Attributed_soup.h>
#include <CGAL/Blended_charts/IO/read_mesh.h>
#include <CGAL/Blended_charts/IO/read_points.h>
#include <CGAL/Blended_charts/Indexed_triangles.h>
#include <CGAL/Blended_charts/Polygon_soup.h>
#include <CGAL/Blended_charts/Repair_report.h>

#include <string>
#include <utility>

namespace CGAL::Blended_charts {
namespace IO {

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

} // namespace IO

/// \cond SKIP_IN_MANUAL
namespace internal {

template <class Point>
IO::Geometry<Point> to_geometry(const std::string& path, Soup soup, IO::Read_report* report) {
  IO::Read_report learnt = std::move(soup.report);
  IO::Geometry<Point> geometry;
  if (soup.ends.empty())
    geometry.cloud = to_point_cloud<Point>(soup);
  else
    geometry.repairs = assign_soup(path, std::move(soup), geometry.mesh, CGAL::parameters::default_values());
  if (report != nullptr)
    *report = std::move(learnt);
  return geometry;
}

template <class Point>
Polygon_soup<Point> to_polygon_soup(const Soup& soup) {
  Polygon_soup<Point> result{to_point_cloud<Point>(soup).points};
  result.polygons.reserve(soup.ends.size());
  for (std::size_t f = 0; f < soup.ends.size(); ++f)
    result.polygons.emplace_back(soup.polygon(f).begin(), soup.polygon(f).end());
  return result;
}

} // namespace internal
/// \endcond

namespace IO {

/// \ingroup PkgBlendedChartsIO
/// Reads a file that may hold a mesh or a point cloud, once, as `read_mesh()` or `read_points()` would. A
/// `report` that is not null gets what was left out.
///
/// \tparam Point the `Point_3` of a CGAL kernel
/// \throws File_error as they do.
template <class Point>
Geometry<Point> read_geometry(const std::string& path, Read_report* report = nullptr) {
  return internal::to_geometry<Point>(path, internal::read_soup(path), report);
}

/// \ingroup PkgBlendedChartsIO
/// Reads the same files with no repair: vertices and polygons keep their order, and none is welded, split or
/// turned. Only the missing points of a cloud are left out; a `report` that is not null gets their numbers.
///
/// \tparam Point the `Point_3` of a CGAL kernel
/// \throws File_error as `read_points()` does.
template <class Point>
Polygon_soup<Point> read_polygon_soup(const std::string& path, Read_report* report = nullptr) {
  return internal::to_polygon_soup<Point>(internal::reported(internal::read_soup(path), report));
}

/// \ingroup PkgBlendedChartsIO
/// The same with the colours, normals and other values of the vertices and polygons, as `write_projection()`
/// takes them. \ref formats lists those of each format. A missing point keeps its place, and its coordinates
/// are not numbers. A `report` that is not null names what the file has besides.
///
/// \tparam Point the `Point_3` of a CGAL kernel whose numbers can be NaN
/// \throws File_error as `read_points()` does.
template <class Point>
Attributed_soup<Point> read_attributed_soup(const std::string& path, Read_report* report = nullptr) {
  internal::Soup soup = internal::read_soup(path, internal::Keeping::attributes);
  Attributed_soup<Point> result{internal::to_polygon_soup<Point>(soup), std::move(soup.vertex_attributes),
                                std::move(soup.polygon_attributes), soup.report.frame};
  if (report != nullptr)
    *report = std::move(soup.report);
  return result;
}

} // namespace IO
} // namespace CGAL::Blended_charts

#endif // CGAL_BLENDED_CHARTS_IO_READ_GEOMETRY_H
