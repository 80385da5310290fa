// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_TARGET_CHECK_SHAPE_H
#define CGAL_BLENDED_CHARTS_INTERNAL_TARGET_CHECK_SHAPE_H

#include <CGAL/Blended_charts/internal/mesh/is_mesh.h>
#include <CGAL/Blended_charts/internal/parameters/name_lists.h>
#include <CGAL/Blended_charts/internal/target/Target_handle.h>

#include <type_traits>
#include <utility>

namespace CGAL::Blended_charts {
struct Voxel_image;
} // namespace CGAL::Blended_charts

namespace CGAL::Blended_charts::internal {

/// Whether a proxy can be made of `Input`.
template <class Input>
inline constexpr bool is_shape = std::is_base_of_v<Target_handle, Input> || is_mesh<Input>;

/// The maps that are read on `Input`. A target has its features already.
template <class Input>
using Input_maps = std::conditional_t<is_mesh<Input>, names::feature_maps, Names<>>;

template <class T>
using Width_of_image = decltype(std::declval<const T&>().xdim());
template <class T>
using Proxy_of_surface = decltype(std::declval<const T&>().proxy());

/// Says in one message what to do with an `Input` of which no proxy can be made.
template <class Input>
void check_shape() {
  constexpr bool fits = is_shape<Input>;
  if constexpr (is_text<Input>)
    static_assert(fits, "the input is a text: read a file with IO::read_mesh() first, or wrap a Formula in a "
                        "Bounded_function");
  else if constexpr (is_range<Input>)
    static_assert(fits, "the input is a range of points: wrap it in a Point_set_distance");
  else if constexpr (std::is_same_v<Input, Voxel_image> || compiles<Width_of_image, Input>)
    static_assert(fits, "the input is an image: wrap it in an Image_function");
  else if constexpr (compiles<Proxy_of_surface, Input>)
    static_assert(fits, "the input is a Blended_chart_surface: tessellate() it first");
  else
    static_assert(fits, "the input is neither a mesh nor a target: a function needs a box, so pass "
                        "Bounded_function(function, box); a FaceGraph needs the header of its graph traits");
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_TARGET_CHECK_SHAPE_H
