// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_MEASURE_PARTS_H
#define CGAL_BLENDED_CHARTS_MEASURE_PARTS_H

#include <CGAL/Blended_charts/Part_report.h>
#include <CGAL/Blended_charts/internal/base/Access.h>
#include <CGAL/Blended_charts/internal/parameters/name_lists.h>
#include <CGAL/Blended_charts/internal/query/measure_parts.h>

namespace CGAL::Blended_charts {

/// \ingroup PkgBlendedChartsQueries
/// The area and the volume of `surface`, a `Blended_chart_surface`, and of each of its parts, to about five
/// digits. It is far quicker than `area()` and `mass_properties()`, which adapt until they have more digits.
///
/// It also takes `concurrency_tag` and `number_of_threads`: see \ref threads.
template <class Surface, class NamedParameters = parameters::Default_named_parameters>
Part_report measure_parts(const Surface& surface,
                          const NamedParameters& np = CGAL::parameters::default_values()) {
  internal::warn_of_unread<internal::names::threads>(np);
  return internal::with_threads_of(np,
                                   [&] { return internal::measure_parts(internal::Access::core(surface)); });
}

} // namespace CGAL::Blended_charts

#endif // CGAL_BLENDED_CHARTS_MEASURE_PARTS_H
