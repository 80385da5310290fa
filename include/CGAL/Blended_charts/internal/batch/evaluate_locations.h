// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_BATCH_EVALUATE_LOCATIONS_H
#define CGAL_BLENDED_CHARTS_INTERNAL_BATCH_EVALUATE_LOCATIONS_H

#include <CGAL/Blended_charts/internal/batch/Default_model_lanes.h>
#include <CGAL/Blended_charts/internal/batch/blend_lanes.h>

#include <algorithm>
#include <array>
#include <cstddef>

namespace CGAL::Blended_charts::internal {

CGAL_BLENDED_CHARTS_BEGIN_INLINED

/// The most locations in one call of `evaluate_locations()`: few enough for the processor's first cache.
inline constexpr std::size_t locations_per_block = 32;

template <int Order>
using Jet_block = std::array<Point_jet<Order>, locations_per_block>;

/// The surface at some locations. Each result is independent of the other locations.
template <int Order>
void evaluate_locations(const Surface_core& surface, Span<const Location> locations, Jet_block<Order>& out) {
  const std::optional<Default_model_lanes> model = Default_model_lanes::of(surface.model());
  if (model && !locations.empty()) {
    std::array<Location, locations_per_block> padded;
    std::copy(locations.begin(), locations.end(), padded.begin());
    const std::size_t groups = (locations.size() + Lanes::size - 1) / Lanes::size;
    std::array<std::array<Corner_lanes<Order>, 3>, locations_per_block / Lanes::size> corners;
    vectorized([&] {
      for (std::size_t g = 0; g < groups; ++g)
        model->evaluate(surface.atlas(), &padded[g * Lanes::size], corners[g]);
    });
    with_degree(surface.degree(), [&](auto degree) {
      for (std::size_t g = 0; g < groups; ++g) {
        const Location* at = &padded[g * Lanes::size];
        const std::array<Face_patches, Lanes::size> patches{
            {{surface, at[0].face}, {surface, at[1].face}, {surface, at[2].face}, {surface, at[3].face}}};
        blend_lanes<Order, Order>(
            degree, [&](int lane) -> const Face_patches& { return patches[lane]; },
            {&corners[g][0], &corners[g][1], &corners[g][2]}, &out[g * Lanes::size]);
      }
    });
  }
  for (std::size_t i = 0; i < locations.size(); ++i)
    if (!model || Default_model_lanes::is_at_vertex(locations[i].barycentric))
      out[i] = evaluate<Order>(surface, locations[i]);
}

CGAL_BLENDED_CHARTS_END_INLINED

#ifdef CGAL_BLENDED_CHARTS_COMPILED
extern template void evaluate_locations<2>(const Surface_core&, Span<const Location>, Jet_block<2>&);
#endif

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_BATCH_EVALUATE_LOCATIONS_H
