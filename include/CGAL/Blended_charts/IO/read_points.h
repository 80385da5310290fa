// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_IO_READ_POINTS_H
#define CGAL_BLENDED_CHARTS_IO_READ_POINTS_H

#include <CGAL/Blended_charts/internal/base/kernel_conversion.h>
#include <CGAL/Blended_charts/internal/io/read_soup.h>

#include <CGAL/Kernel_traits.h>

#include <string>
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

} // namespace internal
/// \endcond

namespace IO {

/// \ingroup PkgBlendedChartsIO
/// Reads a point cloud from an XYZ, PWN, PTS, CSV or PLY file, or the vertices of a mesh. Columns of colour
/// or intensity are not taken for normals. \ref formats has the forms that are understood.
///
/// \tparam Point the `Point_3` of a CGAL kernel
/// \throws File_error if the file cannot be read, is damaged or ambiguous, or is past one of `IO::limits`.
template <class Point>
Point_cloud<Point> read_points(const std::string& path) {
  return internal::to_point_cloud<Point>(internal::read_soup(path));
}

} // namespace IO
} // namespace CGAL::Blended_charts

#endif // CGAL_BLENDED_CHARTS_IO_READ_POINTS_H
