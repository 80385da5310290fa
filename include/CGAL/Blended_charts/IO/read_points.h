// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_IO_READ_POINTS_H
#define CGAL_BLENDED_CHARTS_IO_READ_POINTS_H

#include <CGAL/Blended_charts/IO/Read_report.h>
#include <CGAL/Blended_charts/internal/mesh/kernel_conversion.h>
#include <CGAL/Blended_charts/internal/numerics/finite.h>
#include <CGAL/Blended_charts/internal/readers/read_soup.h>

#include <CGAL/Kernel_traits.h>

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace CGAL::Blended_charts {
namespace IO {

/// \ingroup PkgBlendedChartsIO
/// The points of a file, and their normals if it has them.
/// \tparam Point the `Point_3` of a CGAL kernel
template <class Point>
struct Point_cloud {
  /// The type of a normal.
  using Vector = typename Kernel_traits<Point>::Kernel::Vector_3;

  /// The points, in the order of the file.
  std::vector<Point> points;
  /// A unit normal for each point. It is empty unless the file gives every point a direction.
  std::vector<Vector> normals;
};

} // namespace IO

/// \cond SKIP_IN_MANUAL
namespace internal {

template <class Point>
IO::Point_cloud<Point> to_point_cloud(const Soup& soup) {
  IO::Point_cloud<Point> cloud;
  cloud.points.reserve(soup.points.size());
  for (const Vec3& point : soup.points)
    cloud.points.push_back(from_vec3<Point>(point));
  cloud.normals.reserve(soup.normals.size());
  for (const Vec3& normal : soup.normals)
    cloud.normals.push_back(from_vec3<typename IO::Point_cloud<Point>::Vector>(normal));
  return cloud;
}

template <class Point>
std::vector<std::optional<Point>> to_point_rows(const Soup& soup) {
  std::vector<std::optional<Point>> rows(soup.points.size());
  for (std::size_t i = 0; i < rows.size(); ++i)
    if (is_finite(soup.points[i]))
      rows[i] = from_vec3<Point>(soup.points[i]);
  return rows;
}

} // namespace internal
/// \endcond

namespace IO {

/// \ingroup PkgBlendedChartsIO
/// Reads a point cloud from an XYZ, PWN, PTS, CSV, PLY, PCD or LAS file, or the vertices of a mesh. Columns
/// of colour or intensity are not taken for normals. Points that are not finite or have a no-data value are
/// left out. \ref formats has the forms that are understood.
///
/// \tparam Point the `Point_3` of a CGAL kernel
/// \param path the file; its content tells the format, and failing that its extension
/// \param report if not null, gets what was left out
/// \throws File_error if the file cannot be read, is damaged or ambiguous, or is past one of `IO::limits`.
template <class Point>
Point_cloud<Point> read_points(const std::string& path, Read_report* report = nullptr) {
  return internal::to_point_cloud<Point>(internal::reported(internal::read_soup(path), report));
}

/// \ingroup PkgBlendedChartsIO
/// The same as `read_points()`, for the `bytes` of a file that is called `name`.
template <class Point>
Point_cloud<Point> parse_points(std::string_view bytes, const std::string& name,
                                Read_report* report = nullptr) {
  return internal::to_point_cloud<Point>(internal::reported(internal::parse_soup({name, bytes}), report));
}

/// \ingroup PkgBlendedChartsIO
/// Reads the same files with one entry for each row of a table or each vertex, so that results can be laid
/// beside the input. The entry of a missing point or of a row of totals is empty, and all may be. A `report`
/// that is not null also counts the lines of a table that are no rows.
///
/// \tparam Point the `Point_3` of a CGAL kernel
/// \throws File_error as `read_points()` does.
template <class Point>
std::vector<std::optional<Point>> read_point_rows(const std::string& path, Read_report* report = nullptr) {
  return internal::to_point_rows<Point>(
      internal::reported(internal::read_soup(path, internal::Keeping::rows), report));
}

/// \ingroup PkgBlendedChartsIO
/// The same as `read_point_rows()`, for the `bytes` of a file that is called `name`.
template <class Point>
std::vector<std::optional<Point>> parse_point_rows(std::string_view bytes, const std::string& name,
                                                   Read_report* report = nullptr) {
  const internal::Soup_source source(internal::Source{name, bytes}, internal::Keeping::rows);
  return internal::to_point_rows<Point>(internal::reported(internal::parse_soup(source), report));
}

} // namespace IO
} // namespace CGAL::Blended_charts

#endif // CGAL_BLENDED_CHARTS_IO_READ_POINTS_H
