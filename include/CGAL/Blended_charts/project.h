// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_PROJECT_H
#define CGAL_BLENDED_CHARTS_PROJECT_H

#include <CGAL/Blended_charts/Blended_chart_surface.h>
#include <CGAL/Blended_charts/internal/parameters/name_lists.h>
#include <CGAL/Blended_charts/internal/points/keyed_points.h>
#include <CGAL/Blended_charts/internal/query/project_points.h>

#include <cstddef>
#include <vector>

namespace CGAL::Blended_charts {

/// \ingroup PkgBlendedChartsQueries
/// Gives each vertex of a mesh, or each point of a range, the point of `surface` that is closest to it, and
/// the normal and the curvatures there. With a surface that was fitted to the same data, these are the data's
/// normals and curvatures without its noise. On a crease they are those of one of its sides.
///
/// The maps that are given are filled, on the calling thread, after all points have been projected. Their
/// keys are the vertices of a mesh, and the elements of a `CGAL::Point_set_3` or of a range with a
/// `point_map`. For `Indexed_triangles` and for a range of plain points they are the numbers of the points,
/// so that a pointer to an array serves as a map.
///
/// \param surface a `Blended_chart_surface`
/// \param input a `VertexListGraph` such as any mesh of CGAL, `Indexed_triangles`, or a range of points or of
/// keys of `point_map`; it changes only through the maps
/// \param np a sequence of named parameters among those below
///
/// \cgalNamedParamsBegin
///   \cgalParamNBegin{closest_point_map}
///     \cgalParamDescription{gets the closest point; it may be the map of the points themselves}
///     \cgalParamType{a `WritablePropertyMap` from the keys to the surface's `Point_3`}
///     \cgalParamDefault{none}
///   \cgalParamNEnd
///   \cgalParamNBegin{location_map}
///     \cgalParamDescription{gets its location}
///     \cgalParamType{a `WritablePropertyMap` from the keys to the surface's `Location`}
///     \cgalParamDefault{none}
///   \cgalParamNEnd
///   \cgalParamNBegin{distance_map}
///     \cgalParamDescription{gets the distance to it, which is negative behind an oriented surface}
///     \cgalParamType{a `WritablePropertyMap` from the keys to `double`}
///     \cgalParamDefault{none}
///   \cgalParamNEnd
///   \cgalParamNBegin{normal_map}
///     \cgalParamDescription{gets the unit normal there}
///     \cgalParamType{a `WritablePropertyMap` from the keys to the surface's `Vector_3`}
///     \cgalParamDefault{none}
///   \cgalParamNEnd
///   \cgalParamNBegin{curvatures_map}
///     \cgalParamDescription{gets the principal curvatures with their directions, and the mean and Gaussian ones}
///     \cgalParamType{a `WritablePropertyMap` from the keys to `Curvatures`}
///     \cgalParamDefault{none}
///   \cgalParamNEnd
///   \cgalParamNBegin{vertex_point_map}
///     \cgalParamDescription{the points of a mesh}
///     \cgalParamType{a `ReadablePropertyMap` from vertices to points}
///     \cgalParamDefault{the mesh's own}
///   \cgalParamNEnd
///   \cgalParamNBegin{point_map}
///     \cgalParamDescription{the points of a range}
///     \cgalParamType{a `ReadablePropertyMap` from elements to points}
///     \cgalParamDefault{the element itself; for a `CGAL::Point_set_3` its own map}
///   \cgalParamNEnd
/// \cgalNamedParamsEnd
///
/// It also takes `concurrency_tag` and `number_of_threads`: see \ref threads.
///
/// \throws Invalid_parameter if a point is not finite, or the number of threads is negative. No map has
/// changed then.
template <class Surface, class Input, class NamedParameters>
void project(const Surface& surface, Input&& input, const NamedParameters& np) {
  namespace tag = internal::tag;
  using ::put; // for a pointer
  using internal::from_vec3;
  using internal::if_given;
  using Vector_3 = typename Surface::Vector_3;
  static_assert(
      internal::has_parameter<tag::closest_point_map, NamedParameters> ||
          internal::has_parameter<tag::location_map, NamedParameters> ||
          internal::has_parameter<tag::distance_map, NamedParameters> ||
          internal::has_parameter<tag::normal_map, NamedParameters> ||
          internal::has_parameter<tag::curvatures_map, NamedParameters>,
      "give at least one of closest_point_map, location_map, distance_map, normal_map and curvatures_map");

  internal::warn_of_unread<tag::closest_point_map, tag::location_map, tag::distance_map, tag::normal_map,
                           tag::curvatures_map, tag::vertex_point_map, tag::point_map,
                           internal::names::threads>(np);
  std::vector<internal::Vec3> points;
  internal::for_each_keyed_point(input, np, [&](const auto&, const internal::Vec3& point) {
    if (!is_finite(point))
      throw Invalid_parameter(internal::message("point ", points.size(), " is not finite"));
    points.push_back(point);
  });
  const std::vector<internal::Projection> found =
      internal::project_points(internal::Access::core(surface), points, internal::checked_threads(np));

  std::size_t number = 0;
  internal::for_each_keyed_point(input, np, [&](auto&& key, const internal::Vec3&) {
    const internal::Projection& here = found[number++];
    const internal::Local_shape& s = here.shape;
    if_given<tag::closest_point_map>(
        np, [&](auto map) { put(map, key, from_vec3<typename Surface::Point_3>(s.point)); });
    if_given<tag::location_map>(np, [&](auto map) {
      put(map, key, internal::from_location(internal::Access::numbering(surface), here.at));
    });
    if_given<tag::distance_map>(np, [&](auto map) { put(map, key, here.signed_distance); });
    if_given<tag::normal_map>(np, [&](auto map) { put(map, key, from_vec3<Vector_3>(s.normal)); });
    if_given<tag::curvatures_map>(
        np, [&](auto map) { put(map, key, internal::curvatures_of<typename Surface::Geom_traits>(s)); });
  });
}

} // namespace CGAL::Blended_charts

#endif // CGAL_BLENDED_CHARTS_PROJECT_H
