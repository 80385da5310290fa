// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_MEASURE_DISTANCE_H
#define CGAL_BLENDED_CHARTS_MEASURE_DISTANCE_H

#include <CGAL/Blended_charts/Blended_chart_surface.h>
#include <CGAL/Blended_charts/Distance_report.h>
#include <CGAL/Blended_charts/internal/check/distance_between.h>
#include <CGAL/Blended_charts/internal/parameters/name_lists.h>
#include <CGAL/Blended_charts/internal/query/to_target.h>

#include <optional>

namespace CGAL::Blended_charts {

/// \ingroup PkgBlendedChartsQueries
/// How far `surface` lies from `target`. The figures are those that a fit reports, and come from samples.
///
/// They run both ways if the target is one of the package's own or another surface, and the mean is then that
/// of the two means. For a `Point_set_distance` they run from its points to the surface, and for any other
/// function from the surface to its zeros.
///
/// \param surface a `Blended_chart_surface`
/// \param target a model of `::ImplicitFunction`, such as the `Mesh_distance` of a mesh
/// \param np an optional sequence of named parameters: `is_unsigned` and `is_thread_safe`, as for
/// `fit_to_implicit()`
///
/// It also takes `concurrency_tag` and `number_of_threads`: see \ref threads.
///
/// \throws Invalid_target if the target throws, is not finite, or is constant near the surface.
template <class Surface, class ImplicitFunction, class NamedParameters = parameters::Default_named_parameters>
Distance_report measure_distance(const Surface& surface, const ImplicitFunction& target,
                                 const NamedParameters& np = CGAL::parameters::default_values()) {
  internal::warn_of_unread<internal::tag::is_unsigned, internal::tag::is_thread_safe,
                           internal::names::threads>(np);
  std::optional<bool> is_unsigned;
  internal::read_parameter<internal::tag::is_unsigned>(np, is_unsigned);
  return internal::with_threads_of(np, [&] {
    return internal::distance_between(internal::Access::core(surface),
                                      *internal::to_target<typename Surface::Point_3>(target, np),
                                      is_unsigned);
  });
}

} // namespace CGAL::Blended_charts

#endif // CGAL_BLENDED_CHARTS_MEASURE_DISTANCE_H
