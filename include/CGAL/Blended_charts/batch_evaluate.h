// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_BATCH_EVALUATE_H
#define CGAL_BLENDED_CHARTS_BATCH_EVALUATE_H

#include <CGAL/Blended_charts/Face_pattern.h>
#include <CGAL/Blended_charts/internal/base/cancellation.h>
#include <CGAL/Blended_charts/internal/base/parallel.h>
#include <CGAL/Blended_charts/internal/batch/evaluate_locations.h>
#include <CGAL/Blended_charts/internal/batch/results.h>
#include <CGAL/Blended_charts/internal/parameters/name_lists.h>

#include <algorithm>
#include <cstddef>
#include <vector>

namespace CGAL::Blended_charts {

/// \ingroup PkgBlendedChartsSurface
/// Evaluates `surface` at many locations. The results are those of single calls of `Blended_chart_surface` up
/// to rounding, and the same on any number of threads. Under the default blending and parameterization they
/// come several times as fast, by vector instructions.
///
/// \param surface a `Blended_chart_surface`
/// \param locations a range of its locations, in any order
/// \param results is resized, and gets one result per location: the surface's `Point_3`, its `Derivatives`, or its `Local_geometry`
/// \param np an optional sequence of named parameters among those below
///
/// \cgalNamedParamsBegin
/// \cgalNamedParamsEnd
///
/// It also takes `concurrency_tag` and `number_of_threads`: see \ref threads.
///
/// \throws Invalid_parameter if a location is not on the proxy, or the number of threads is negative.
template <class Surface, class LocationRange, class Result,
          class NamedParameters = parameters::Default_named_parameters>
void batch_evaluate(const Surface& surface, const LocationRange& locations, std::vector<Result>& results,
                    const NamedParameters& np = CGAL::parameters::default_values()) {
  internal::warn_of_unread<internal::names::threads>(np);
  constexpr int order = internal::order_of_result<Surface, Result>();
  constexpr std::size_t block = internal::locations_per_block;
  const int threads = internal::checked_threads(np);
  const std::vector<internal::Location> at =
      internal::to_locations(internal::Access::numbering(surface), locations);
  results.resize(at.size());
  internal::parallel_ranges_on(threads, at.size(), 32 * block, [&](std::size_t first, std::size_t last) {
    internal::Jet_block<order> jets;
    for (; first < last; first += block) {
      internal::cancellation_point(first);
      const std::size_t size = (std::min)(block, last - first);
      internal::evaluate_locations<order>(internal::Access::core(surface), {&at[first], size}, jets);
      for (std::size_t i = 0; i < size; ++i)
        internal::assign_result(internal::Access::core(surface), at[first + i], jets[i], results[first + i]);
    }
  });
}

/// \ingroup PkgBlendedChartsSurface
/// The same at the points of `pattern` in every face, which is faster still, under any blending and
/// parameterization. Point `i` of the `f`th face of the proxy has the place `f * pattern.size() + i`.
///
/// \throws Invalid_parameter if the pattern is of another surface, or the number of threads is negative.
template <class Surface, class Result, class NamedParameters = parameters::Default_named_parameters>
void batch_evaluate(const Surface& surface, const Face_pattern& pattern, std::vector<Result>& results,
                    const NamedParameters& np = CGAL::parameters::default_values()) {
  internal::warn_of_unread<internal::names::threads>(np);
  constexpr int order = internal::order_of_result<Surface, Result>();
  const int threads = internal::checked_threads(np);
  const internal::Surface_core& core = internal::Access::core(surface);
  const internal::Pattern_tables& tables = internal::Access::core(pattern);
  if (!tables.serve(core))
    throw Invalid_parameter("the pattern was made for another surface");
  results.resize(core.number_of_faces() * tables.size());
  internal::parallel_ranges_on(
      threads, core.number_of_faces(), 1 + 4096 / tables.size(), [&](std::size_t first, std::size_t last) {
        std::vector<internal::Point_jet<order>> jets(tables.padded_size());
        for (std::size_t face = first; face < last; ++face) {
          internal::cancellation_point(face);
          tables.evaluate<order>(core, static_cast<internal::Index>(face), jets.data());
          for (std::size_t i = 0; i < tables.size(); ++i)
            internal::assign_result(core, {static_cast<internal::Index>(face), tables.point(i)}, jets[i],
                                    results[face * tables.size() + i]);
        }
      });
}

} // namespace CGAL::Blended_charts

#endif // CGAL_BLENDED_CHARTS_BATCH_EVALUATE_H
