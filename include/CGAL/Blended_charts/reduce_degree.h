// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_REDUCE_DEGREE_H
#define CGAL_BLENDED_CHARTS_REDUCE_DEGREE_H

#include <CGAL/Blended_charts/Blended_chart_surface.h>
#include <CGAL/Blended_charts/internal/fit/reduce.h>
#include <CGAL/Blended_charts/internal/parameters/name_lists.h>

namespace CGAL::Blended_charts {

/// \ingroup PkgBlendedChartsFit
/// Gives `surface` a lower degree, with the patches that keep it nearest to what it was, by least squares.
/// That loses far less than `Blended_chart_surface::set_degree()`, which drops the higher terms, and costs
/// about as much as a fit. A degree that is not lower leaves the shape as it is.
///
/// It also takes `concurrency_tag` and `number_of_threads`: see \ref threads.
///
/// \throws Invalid_parameter if `degree` is out of range.
template <class TriangleMesh, class BlendingFunction, class OneRingParameterization, class VertexPointMap,
          class NamedParameters = parameters::Default_named_parameters>
void reduce_degree(
    Blended_chart_surface<TriangleMesh, BlendingFunction, OneRingParameterization, VertexPointMap>& surface,
    int degree, const NamedParameters& np = CGAL::parameters::default_values()) {
  internal::warn_of_unread<internal::names::threads>(np);
  internal::Access::core(surface) = internal::with_threads_of(
      np, [&] { return internal::reduced(internal::Access::core(surface), degree); });
}

} // namespace CGAL::Blended_charts

#endif // CGAL_BLENDED_CHARTS_REDUCE_DEGREE_H
