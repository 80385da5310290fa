// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_SAMPLE_LOCATIONS_H
#define CGAL_BLENDED_CHARTS_SAMPLE_LOCATIONS_H

#include <CGAL/Blended_charts/internal/base/Access.h>
#include <CGAL/Blended_charts/internal/parameters/name_lists.h>
#include <CGAL/Blended_charts/internal/parameters/named_parameters.h>
#include <CGAL/Blended_charts/internal/query/sample_by_area.h>
#include <CGAL/Blended_charts/internal/surface/arguments.h>

#include <cstdint>
#include <vector>

namespace CGAL::Blended_charts {

/// \ingroup PkgBlendedChartsQueries
/// Independent random locations that are uniform by the area of `surface`, not of its proxy. They do not
/// depend on the number of threads.
///
/// \param surface a `Blended_chart_surface`
/// \param count how many
/// \param np an optional sequence of named parameters among those below
///
/// \cgalNamedParamsBegin
///   \cgalParamNBegin{random_seed}
///     \cgalParamDescription{equal seeds give equal locations}
///     \cgalParamType{an unsigned integer}
///     \cgalParamDefault{0}
///   \cgalParamNEnd
/// \cgalNamedParamsEnd
///
/// It also takes `concurrency_tag` and `number_of_threads`: see \ref threads.
///
/// \throws Invalid_mesh if the surface has no area.
template <class Surface, class NamedParameters = parameters::Default_named_parameters>
std::vector<typename Surface::Location>
sample_locations(const Surface& surface, std::size_t count,
                 const NamedParameters& np = CGAL::parameters::default_values()) {
  internal::warn_of_unread<internal::tag::random_seed, internal::names::threads>(np);
  const auto seed = static_cast<std::uint64_t>(internal::parameter_or<internal::tag::random_seed>(np, 0U));
  std::vector<typename Surface::Location> locations;
  locations.reserve(count);
  for (const internal::Location& at : internal::with_threads_of(
           np, [&] { return internal::sample_by_area(internal::Access::core(surface), count, seed); }))
    locations.push_back(internal::from_location(internal::Access::numbering(surface), at));
  return locations;
}

} // namespace CGAL::Blended_charts

#endif // CGAL_BLENDED_CHARTS_SAMPLE_LOCATIONS_H
