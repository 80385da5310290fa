// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_POINTS_KEYED_POINTS_H
#define CGAL_BLENDED_CHARTS_INTERNAL_POINTS_KEYED_POINTS_H

#include <CGAL/Blended_charts/internal/mesh/Mesh_traits.h>
#include <CGAL/Blended_charts/internal/mesh/kernel_conversion.h>
#include <CGAL/Blended_charts/internal/parameters/named_parameters.h>

#include <CGAL/property_map.h>

#include <cstddef>
#include <iterator>
#include <type_traits>
#include <utility>

namespace CGAL::Blended_charts::internal {

template <class Input, class = void>
inline constexpr bool is_point_range = false;
template <class Input>
inline constexpr bool is_point_range<Input, std::void_t<decltype(std::begin(std::declval<const Input&>()))>> =
    true;

/// Whether a range brings its own property maps, as `CGAL::Point_set_3` does.
template <class Range, class = void>
inline constexpr bool is_point_set = false;
template <class Range>
inline constexpr bool
    is_point_set<Range, std::void_t<decltype(std::declval<const Range&>().has_normal_map())>> = true;

/// Calls `visit(key, point)` for the vertices of a mesh, or the elements of a range, in their order. A range
/// of plain points has their numbers as keys.
template <class Input, class NamedParameters, class Visit>
void for_each_keyed_point(Input& input, [[maybe_unused]] const NamedParameters& np, const Visit& visit) {
  using Plain = std::remove_const_t<Input>;
  if constexpr (is_point_range<Plain>) {
    [[maybe_unused]] std::size_t number = 0;
    for (auto&& element : input) {
      if constexpr (has_parameter<tag::point_map, NamedParameters>)
        visit(element, to_vec3(get(parameter<tag::point_map>(np), element)));
      else if constexpr (is_point_set<Plain>)
        visit(element, to_vec3(input.point(element)));
      else
        visit(number++, to_vec3(element));
    }
  } else if constexpr (Mesh_traits<Plain>::is_indexed) {
    const auto points = point_map_of(input, np);
    for (std::size_t v = 0; v < input.points.size(); ++v)
      visit(v, to_vec3(get(points, v)));
  } else {
    const auto points = point_map_of(input, np);
    for (const auto& v : make_range(vertices(input)))
      visit(v, to_vec3(get(points, v)));
  }
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_POINTS_KEYED_POINTS_H
