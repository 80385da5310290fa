// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_REGIONS_H
#define CGAL_BLENDED_CHARTS_REGIONS_H

#include <CGAL/Blended_charts/Region.h>
#include <CGAL/Blended_charts/exceptions.h>
#include <CGAL/Blended_charts/internal/base/Access.h>
#include <CGAL/Blended_charts/internal/parameters/name_lists.h>
#include <CGAL/Blended_charts/internal/query/describe_regions.h>

#include <cstddef>
#include <optional>
#include <vector>

namespace CGAL::Blended_charts {

/// \ingroup PkgBlendedChartsSurface
/// The regions of `surface`, a `Blended_chart_surface`: the caps of its target, and those that
/// `approximate()` found with `primitives`, less those that an edit has changed since. They are measured on a
/// fine tessellation, so keep the result.
///
/// It also takes `concurrency_tag` and `number_of_threads`: see \ref threads.
template <class Surface, class NamedParameters = parameters::Default_named_parameters>
std::vector<Region> regions(const Surface& surface,
                            const NamedParameters& np = CGAL::parameters::default_values()) {
  internal::warn_of_unread<internal::names::threads>(np);
  return internal::with_threads_of(
      np, [&] { return internal::describe_regions(internal::Access::core(surface)); });
}

/// \ingroup PkgBlendedChartsSurface
/// The place in `regions(surface)` of the region that holds `face`, or nothing if the face is free-form. It
/// takes constant time.
/// \throws Invalid_parameter if `face` is not one of the proxy.
template <class Surface>
std::optional<std::size_t> region_of(const Surface& surface, typename Surface::face_descriptor face) {
  const internal::Index number = internal::Access::numbering(surface).face.find(face);
  if (number == internal::no_index)
    throw Invalid_parameter("the face is not one of the proxy");
  const internal::Index region = internal::Access::core(surface).regions()[number];
  return region == internal::no_index ? std::nullopt : std::optional<std::size_t>(region);
}

} // namespace CGAL::Blended_charts

#endif // CGAL_BLENDED_CHARTS_REGIONS_H
