// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_TARGETS_MAKE_TARGET_H
#define CGAL_BLENDED_CHARTS_TARGETS_MAKE_TARGET_H

#include <CGAL/Blended_charts/IO/Target_report.h>
#include <CGAL/Blended_charts/internal/loading/file_target.h>
#include <CGAL/Blended_charts/internal/repair/checked_soup.h>
#include <CGAL/Blended_charts/targets/Any_target.h>

#include <type_traits>
#include <utility>

namespace CGAL::Blended_charts {

/// \ingroup PkgBlendedChartsTargets
/// Makes a target of a polygon soup in memory, with the repairs, the choices and the notices that
/// `IO::read_target()` has for a file.
///
/// \param points a range of the `Point_3` of a CGAL kernel
/// \param polygons a range of ranges of indices into `points`
/// \param np an optional sequence of the named parameters of `IO::read_target()`
/// \param report if not null, gets what was repaired, left out and chosen
///
/// \throws Invalid_mesh if an index is out of range, a coordinate is not finite or no face has an area.
/// \throws Invalid_parameter, Invalid_target as `IO::read_target()` does.
template <class PointRange, class PolygonRange, class NamedParameters = parameters::Default_named_parameters,
          class = std::enable_if_t<!internal::is_chain<PolygonRange>>>
Any_target make_target(const PointRange& points, const PolygonRange& polygons,
                       const NamedParameters& np = CGAL::parameters::default_values(),
                       IO::Target_report* report = nullptr) {
  const internal::Target_options options = internal::Target_options::from(np);
  return internal::reported_target(np, report, [&](IO::Target_report& found) {
    internal::Soup soup = internal::checked_soup(points, polygons);
    if (soup.ends.empty())
      throw Invalid_mesh("the mesh has no faces");
    return internal::soup_target("", std::move(soup), options, found);
  });
}

/// \ingroup PkgBlendedChartsTargets
/// The same for a point cloud. It also takes `point_map` and `normal_map`, as `Point_set_distance` does.
///
/// \throws Invalid_parameter, Invalid_target as `Point_set_distance` does.
template <class PointRange, class NamedParameters = parameters::Default_named_parameters,
          class = std::enable_if_t<internal::is_chain<NamedParameters>>,
          class = decltype(std::begin(std::declval<const PointRange&>()))>
Any_target make_target(const PointRange& points,
                       const NamedParameters& np = CGAL::parameters::default_values(),
                       IO::Target_report* report = nullptr) {
  const auto options =
      internal::Target_options::from<internal::tag::point_map, internal::tag::normal_map>(np);
  return internal::reported_target(np, report, [&](IO::Target_report& found) {
    internal::Cloud cloud = internal::raw_cloud(points, np);
    internal::check_coordinates<Invalid_target>(cloud.points);
    return internal::soup_target("", {std::move(cloud.points), std::move(cloud.normals), {}, {}}, options,
                                 found);
  });
}

/// \ingroup PkgBlendedChartsTargets
/// The same for an image. Move it in to save a copy.
///
/// \throws Invalid_parameter, Invalid_target as `Image_function` does.
template <class NamedParameters = parameters::Default_named_parameters,
          class = std::enable_if_t<internal::is_chain<NamedParameters>>>
Any_target make_target(Voxel_image image, const NamedParameters& np = CGAL::parameters::default_values(),
                       IO::Target_report* report = nullptr) {
  const internal::Target_options options = internal::Target_options::from(np);
  internal::check_options(options, IO::Target_report::Kind::image, "");
  return internal::reported_target(np, report, [&](IO::Target_report& found) {
    return internal::image_target(std::move(image), {}, options.contour, found);
  });
}

} // namespace CGAL::Blended_charts

#endif // CGAL_BLENDED_CHARTS_TARGETS_MAKE_TARGET_H
