// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTEGRATE_H
#define CGAL_BLENDED_CHARTS_INTEGRATE_H

#include <CGAL/Blended_charts/internal/base/Access.h>
#include <CGAL/Blended_charts/internal/parameters/name_lists.h>
#include <CGAL/Blended_charts/internal/parameters/named_parameters.h>
#include <CGAL/Blended_charts/internal/query/integrals.h>
#include <CGAL/Blended_charts/internal/surface/arguments.h>

namespace CGAL::Blended_charts {

/// \ingroup PkgBlendedChartsQueries
/// The integral of `function` over `surface`, by area. The quadrature is adaptive, and takes at least 1,350
/// values in each face. It stops short of the tolerance if that would take some twenty times as many, as it
/// may where the function jumps.
///
/// \param surface a `Blended_chart_surface`
/// \param function takes the surface's `Location` and gives a number
/// \param np an optional sequence of named parameters among those below
///
/// \cgalNamedParamsBegin
///   \cgalParamNBegin{tolerance}
///     \cgalParamDescription{the estimated error as a share of the integral of the function's absolute value}
///     \cgalParamType{`double`}
///     \cgalParamDefault{1e-6}
///   \cgalParamNEnd
///   \cgalParamNBegin{is_thread_safe}
///     \cgalParamDescription{whether `function` may be called from several threads at once}
///     \cgalParamType{`bool`}
///     \cgalParamDefault{`false`}
///   \cgalParamNEnd
/// \cgalNamedParamsEnd
///
/// It also takes `concurrency_tag` and `number_of_threads`: see \ref threads.
///
/// \throws Invalid_parameter if the tolerance is not between 0 and 1, or a value of `function` is not finite.
template <class Surface, class Function, class NamedParameters = parameters::Default_named_parameters>
double integrate(const Surface& surface, const Function& function,
                 const NamedParameters& np = CGAL::parameters::default_values()) {
  internal::warn_of_unread<internal::tag::tolerance, internal::tag::is_thread_safe, internal::names::threads>(
      np);
  double tolerance = internal::default_quadrature_tolerance;
  bool is_thread_safe = false;
  internal::read_parameter<internal::tag::tolerance>(np, tolerance);
  internal::read_parameter<internal::tag::is_thread_safe>(np, is_thread_safe);
  const auto value = [&](const internal::Location& at) -> double {
    const typename Surface::Location location =
        internal::from_location(internal::Access::numbering(surface), at);
    const auto number = function(location);
    if constexpr (std::is_arithmetic_v<decltype(number)>)
      return static_cast<double>(number);
    else
      return CGAL::to_double(number);
  };
  return internal::with_threads_of(np, [&] {
    return internal::integrate(internal::Access::core(surface), value, tolerance, is_thread_safe);
  });
}

} // namespace CGAL::Blended_charts

#endif // CGAL_BLENDED_CHARTS_INTEGRATE_H
