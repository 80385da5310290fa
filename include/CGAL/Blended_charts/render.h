// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_RENDER_H
#define CGAL_BLENDED_CHARTS_RENDER_H

#include <CGAL/Blended_charts/Blended_chart_surface.h>
#include <CGAL/Blended_charts/Picture.h>
#include <CGAL/Blended_charts/Render_mode.h>
#include <CGAL/Blended_charts/internal/parameters/name_lists.h>
#include <CGAL/Blended_charts/internal/render/read_render_options.h>
#include <CGAL/Blended_charts/internal/render/render.h>

namespace CGAL::Blended_charts {

/// \ingroup PkgBlendedChartsQueries
/// Draws `surface` on white, anti-aliased and from both sides. It needs no display. Pictures of one surface
/// line up in all modes that have no colour bar or legend, and in all that have one.
///
/// \param surface a `Blended_chart_surface`
/// \param np an optional sequence of named parameters among those below
///
/// \cgalNamedParamsBegin
///   \cgalParamNBegin{render_mode}
///     \cgalParamDescription{what is shown}
///     \cgalParamType{`Render_mode`}
///     \cgalParamDefault{`Render_mode::shaded`}
///   \cgalParamNEnd
///   \cgalParamNBegin{target}
///     \cgalParamDescription{what `Render_mode::error` measures the distance to}
///     \cgalParamType{a model of `ImplicitFunction`}
///     \cgalParamDefault{none}
///   \cgalParamNEnd
///   \cgalParamNBegin{image_size}
///     \cgalParamDescription{the width and the height in pixels}
///     \cgalParamType{`std::array<int\, 2>`}
///     \cgalParamDefault{1024 by 768}
///   \cgalParamNEnd
///   \cgalParamNBegin{view_direction}
///     \cgalParamDescription{the direction from the model to the eye}
///     \cgalParamType{a `Vector_3` or `std::array<double\, 3>`}
///     \cgalParamDefault{a three-quarter view from above that shows much of the model}
///   \cgalParamNEnd
///   \cgalParamNBegin{up_direction}
///     \cgalParamDescription{the direction that points up in the picture}
///     \cgalParamType{a `Vector_3` or `std::array<double\, 3>`}
///     \cgalParamDefault{the y axis; or minus z in a view along y}
///   \cgalParamNEnd
///   \cgalParamNBegin{zoom}
///     \cgalParamDescription{magnifies the middle of the picture; at 1 the model just fits}
///     \cgalParamType{`double`}
///     \cgalParamDefault{1}
///   \cgalParamNEnd
///   \cgalParamNBegin{color_range}
///     \cgalParamDescription{the values at the ends of the colour bar; fix them to compare two pictures}
///     \cgalParamType{`std::array<double\, 2>`}
///     \cgalParamDefault{round values that leave out at most 2% of the area at each end}
///   \cgalParamNEnd
///   \cgalParamNBegin{show_proxy}
///     \cgalParamDescription{whether the edges of the proxy are drawn as curves on the surface}
///     \cgalParamType{`bool`}
///     \cgalParamDefault{`false`}
///   \cgalParamNEnd
/// \cgalNamedParamsEnd
///
/// It also takes `concurrency_tag` and `number_of_threads`: see \ref threads.
///
/// \throws Invalid_parameter if a parameter is out of range, or the error is asked for with no target.
/// \throws Invalid_target if the target fails.
template <class Surface, class NamedParameters = parameters::Default_named_parameters>
Picture render(const Surface& surface, const NamedParameters& np = CGAL::parameters::default_values()) {
  namespace tag = internal::tag;
  internal::warn_of_unread<tag::render_mode, tag::target, tag::image_size, tag::view_direction,
                           tag::up_direction, tag::zoom, tag::color_range, tag::show_proxy,
                           internal::names::threads>(np);
  return internal::with_threads_of(np, [&] {
    return internal::render(internal::Access::core(surface),
                            internal::read_render_options<typename Surface::Point_3>(np));
  });
}

} // namespace CGAL::Blended_charts

#endif // CGAL_BLENDED_CHARTS_RENDER_H
