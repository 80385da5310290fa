// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_LEAST_RADIUS_H
#define CGAL_BLENDED_CHARTS_LEAST_RADIUS_H

#include <CGAL/Blended_charts/internal/base/Access.h>
#include <CGAL/Blended_charts/internal/check/least_radius.h>
#include <CGAL/Blended_charts/internal/parameters/name_lists.h>

namespace CGAL::Blended_charts {

/// \ingroup PkgBlendedChartsQueries
/// The least radius of curvature of `surface`, a `Blended_chart_surface`: the inverse of the largest
/// principal curvature. Creases do not count, so it is infinite if all faces are flat. A scar or a near fold
/// makes it far smaller than any feature of the shape. It is found from samples, so the true one may be
/// smaller.
///
/// It also takes `concurrency_tag` and `number_of_threads`: see \ref threads.
template <class Surface, class NamedParameters = parameters::Default_named_parameters>
double least_radius(const Surface& surface, const NamedParameters& np = CGAL::parameters::default_values()) {
  internal::warn_of_unread<internal::names::threads>(np);
  return internal::with_threads_of(np,
                                   [&] { return internal::least_radius(internal::Access::core(surface)); });
}

} // namespace CGAL::Blended_charts

#endif // CGAL_BLENDED_CHARTS_LEAST_RADIUS_H
