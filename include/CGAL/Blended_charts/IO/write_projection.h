// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_IO_WRITE_PROJECTION_H
#define CGAL_BLENDED_CHARTS_IO_WRITE_PROJECTION_H

#include <CGAL/Blended_charts/Blended_chart_surface.h>
#include <CGAL/Blended_charts/Polygon_soup.h>
#include <CGAL/Blended_charts/internal/parameters/name_lists.h>
#include <CGAL/Blended_charts/internal/writers/mesh_files.h>

#include <string>

namespace CGAL::Blended_charts::IO {

/// \ingroup PkgBlendedChartsIO
/// Writes a mesh or a point cloud as `.ply` or `.vtu`, whole or not at all, with what `project()` finds for
/// each vertex: the closest point of `surface` and its location, the signed distance, the normal, and the
/// curvatures with their directions. Vertices keep their positions and their order, and so do polygons. A
/// point that is not finite keeps its place too, and its values are not numbers.
///
/// \param path the file
/// \param surface a `Blended_chart_surface`
/// \param input the points, and the polygons if there are any
/// \param np optional named parameters
///
/// \cgalNamedParamsBegin
///   \cgalParamNBegin{use_binary_mode}
///     \cgalParamDescription{whether PLY is binary}
///     \cgalParamType{`bool`}
///     \cgalParamDefault{`true`}
///   \cgalParamNEnd
/// \cgalNamedParamsEnd
///
/// It also takes `concurrency_tag` and `number_of_threads`: see \ref threads.
///
/// \throws File_error if the extension is another, or the file cannot be written.
/// \throws Invalid_mesh if a polygon names a vertex that is not there.
/// \throws Invalid_parameter if the number of threads is negative.
template <class Surface, class Point, class NamedParameters = parameters::Default_named_parameters>
void write_projection(const std::string& path, const Surface& surface, const Polygon_soup<Point>& input,
                      const NamedParameters& np = CGAL::parameters::default_values()) {
  internal::warn_of_unread<internal::tag::use_binary_mode, internal::names::threads>(np);
  internal::Soup soup;
  for (const Point& point : input.points)
    soup.points.push_back(internal::to_vec3(point));
  for (const std::vector<std::size_t>& polygon : input.polygons) {
    for (const std::size_t v : polygon) {
      if (v >= input.points.size())
        throw Invalid_mesh(internal::message("polygon ", soup.ends.size(), " names vertex ", v,
                                             ", but there are only ", input.points.size()));
      soup.corners.push_back(internal::Index(v));
    }
    soup.end_polygon();
  }
  bool is_binary = true;
  internal::read_parameter<internal::tag::use_binary_mode>(np, is_binary);

  internal::export_projection(path, internal::Access::core(surface), soup, is_binary,
                              internal::checked_threads(np));
}

} // namespace CGAL::Blended_charts::IO

#endif // CGAL_BLENDED_CHARTS_IO_WRITE_PROJECTION_H
