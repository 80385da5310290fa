// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_AREA_H
#define CGAL_BLENDED_CHARTS_AREA_H

#include <CGAL/Blended_charts/internal/base/Access.h>
#include <CGAL/Blended_charts/internal/parameters/name_lists.h>
#include <CGAL/Blended_charts/internal/query/integrals.h>

namespace CGAL::Blended_charts {

/// \ingroup PkgBlendedChartsQueries
/// The area of `surface`, a `Blended_chart_surface`, to about six digits or more.
///
/// It also takes `concurrency_tag` and `number_of_threads`: see \ref threads.
template <class Surface, class NamedParameters = parameters::Default_named_parameters>
double area(const Surface& surface, const NamedParameters& np = CGAL::parameters::default_values()) {
  internal::warn_of_unread<internal::names::threads>(np);
  return internal::with_threads_of(np, [&] {
    return internal::integrate(
        internal::Access::core(surface), [](const internal::Location&) { return 1.0; },
        internal::default_quadrature_tolerance, true);
  });
}

} // namespace CGAL::Blended_charts

#endif // CGAL_BLENDED_CHARTS_AREA_H
