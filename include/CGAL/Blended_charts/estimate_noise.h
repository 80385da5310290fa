// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_ESTIMATE_NOISE_H
#define CGAL_BLENDED_CHARTS_ESTIMATE_NOISE_H

#include <CGAL/Blended_charts/internal/approximation/target_of.h>
#include <CGAL/Blended_charts/internal/fairing/noise_of.h>
#include <CGAL/Blended_charts/internal/target/check_shape.h>
#include <CGAL/Blended_charts/parameters.h>

namespace CGAL::Blended_charts {

/// \ingroup PkgBlendedChartsProxy
/// The standard deviation of the noise of `input` along its normal, as `approximate()` finds it, or zero if
/// it has none. Voxel steps count as noise; detail, regular patterns, facets and the edges of a CAD part do
/// not. A `tolerance` of less than about three times this makes the surface follow the noise.
///
/// It also takes `concurrency_tag` and `number_of_threads`: see \ref threads.
///
/// \tparam Input a triangle `FaceGraph`, `Indexed_triangles`, or one of the package's targets
/// \param input the shape
/// \param np an optional sequence of named parameters: `crease_angle` and the property maps of the input, as for
/// `make_proxy()`
///
/// \throws Invalid_mesh if the input is empty or is not made of triangles.
template <class Input, class NamedParameters = parameters::Default_named_parameters>
double estimate_noise(const Input& input, const NamedParameters& np = CGAL::parameters::default_values()) {
  internal::warn_of_unread<internal::tag::crease_angle, internal::Input_maps<Input>,
                           internal::names::threads>(np);
  return internal::with_threads_of(np, [&] { return internal::noise_of(*internal::target_of(input, np)); });
}

} // namespace CGAL::Blended_charts

#endif // CGAL_BLENDED_CHARTS_ESTIMATE_NOISE_H
