// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_APPROXIMATE_BBOX_H
#define CGAL_BLENDED_CHARTS_APPROXIMATE_BBOX_H

#include <CGAL/Blended_charts/internal/base/Access.h>
#include <CGAL/Blended_charts/internal/mesh/kernel_conversion.h>
#include <CGAL/Blended_charts/internal/parameters/name_lists.h>
#include <CGAL/Blended_charts/internal/tessellation/sampled_box.h>

#include <CGAL/Bbox_3.h>

namespace CGAL::Blended_charts {

/// \ingroup PkgBlendedChartsQueries
/// The bounding box of a lattice of points on `surface`, a `Blended_chart_surface`. Between those points the
/// surface may bulge a little out of it. `percent_of_diagonal()` refers to this box.
///
/// It also takes `concurrency_tag` and `number_of_threads`: see \ref threads.
template <class Surface, class NamedParameters = parameters::Default_named_parameters>
Bbox_3 approximate_bbox(const Surface& surface,
                        const NamedParameters& np = CGAL::parameters::default_values()) {
  internal::warn_of_unread<internal::names::threads>(np);
  return internal::to_bbox(
      internal::with_threads_of(np, [&] { return internal::sampled_box(internal::Access::core(surface)); }));
}

} // namespace CGAL::Blended_charts

#endif // CGAL_BLENDED_CHARTS_APPROXIMATE_BBOX_H
