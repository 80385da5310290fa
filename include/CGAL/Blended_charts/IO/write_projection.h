// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_IO_WRITE_PROJECTION_H
#define CGAL_BLENDED_CHARTS_IO_WRITE_PROJECTION_H

#include <CGAL/Blended_charts/Attributed_soup.h>
#include <CGAL/Blended_charts/Blended_chart_surface.h>
#include <CGAL/Blended_charts/Polygon_soup.h>
#include <CGAL/Blended_charts/internal/files/read_file.h>
#include <CGAL/Blended_charts/internal/parameters/name_lists.h>
#include <CGAL/Blended_charts/internal/writers/adapt_attributes.h>
#include <CGAL/Blended_charts/internal/writers/mesh_files.h>

#include <string>
#include <vector>

/// \cond SKIP_IN_MANUAL
namespace CGAL::Blended_charts::internal {

template <class Point>
Soup to_soup(const Polygon_soup<Point>& input) {
  Soup soup;
  for (const Point& point : input.points)
    soup.points.push_back(to_vec3(point));
  for (const std::vector<std::size_t>& polygon : input.polygons) {
    for (const std::size_t v : polygon) {
      if (v >= input.points.size())
        throw Invalid_mesh(message("polygon ", soup.ends.size(), " names vertex ", v, ", but there are only ",
                                   input.points.size()));
      soup.corners.push_back(Index(v));
    }
    soup.end_polygon();
  }
  return soup;
}

template <class NamedParameters>
void write_projected_soup(const std::string& path, const Surface_core& surface, const Soup& soup,
                          const NamedParameters& np) {
  warn_of_unread<tag::use_binary_mode, names::threads>(np);
  bool is_binary = true;
  read_parameter<tag::use_binary_mode>(np, is_binary);
  export_projection(path, surface, soup, is_binary, checked_threads(np));
}

} // namespace CGAL::Blended_charts::internal
/// \endcond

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
  internal::write_projected_soup(path, internal::Access::core(surface), internal::to_soup(input), np);
}

/// \ingroup PkgBlendedChartsIO
/// The same for an `input` with attributes, such as `read_attributed_soup()` gives. They are written too,
/// with their names and types, and PLY names the frame in its first comment. A name that is taken, such as
/// `nx`, gets the prefix `input_`; a blank or a special character in one becomes `_`. VTU cannot hold lists
/// of several lengths.
///
/// \returns phrases for the user on what was renamed or not kept.
/// \throws Invalid_mesh also if an attribute does not have one entry for each vertex or polygon.
template <class Surface, class Point, class NamedParameters = parameters::Default_named_parameters>
std::vector<std::string> write_projection(const std::string& path, const Surface& surface,
                                          const Attributed_soup<Point>& input,
                                          const NamedParameters& np = CGAL::parameters::default_values()) {
  internal::Soup soup = internal::to_soup(input);
  soup.vertex_attributes = input.vertex_attributes;
  soup.polygon_attributes = input.polygon_attributes;
  soup.report.frame = input.frame;
  std::vector<std::string> notes = internal::adapt_attributes(soup, internal::extension_of(path) == "vtu");
  internal::write_projected_soup(path, internal::Access::core(surface), soup, np);
  return notes;
}

} // namespace CGAL::Blended_charts::IO

#endif // CGAL_BLENDED_CHARTS_IO_WRITE_PROJECTION_H
