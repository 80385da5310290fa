// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_SURFACE_CHECK_REGIONS_H
#define CGAL_BLENDED_CHARTS_INTERNAL_SURFACE_CHECK_REGIONS_H

#include <CGAL/Blended_charts/IO/limits.h>
#include <CGAL/Blended_charts/exceptions.h>
#include <CGAL/Blended_charts/internal/atlas/Atlas.h>
#include <CGAL/Blended_charts/internal/base/Union_find.h>
#include <CGAL/Blended_charts/internal/base/message.h>
#include <CGAL/Blended_charts/internal/numerics/finite.h>
#include <CGAL/Blended_charts/internal/surface/Region_map.h>

#include <cmath>
#include <vector>

namespace CGAL::Blended_charts::internal {

template <class... Parts>
[[noreturn]] void refuse_region(std::size_t region, const Parts&... cause) {
  throw Invalid_parameter(message("region ", region, ' ', cause...));
}

inline void check_region_numbers(const Region_map::Entry& entry, std::size_t region) {
  const auto& [kind, origin, axis, radius, minor_radius, slope, is_concave] = entry.primitive;
  for (const double x : {origin.x, origin.y, origin.z, axis.x, axis.y, axis.z, radius, minor_radius, slope,
                         entry.input_deviation})
    if (!(is_finite(x) && std::abs(x) < IO::limits::coordinate))
      refuse_region(region, "has a number that is not finite and below ", IO::limits::coordinate);
  constexpr double slack = 1e-9;
  if (kind != Region_kind::sphere && std::abs(norm(axis) - 1) > slack)
    refuse_region(region, "has an axis that is no unit vector");
  if (((kind == Region_kind::cylinder || kind == Region_kind::sphere) && radius <= 0) ||
      (kind == Region_kind::torus && minor_radius <= 0))
    refuse_region(region, "has a radius that is not positive");
  if (kind == Region_kind::cone && slope <= 0)
    refuse_region(region, "has a slope that is not positive");
  if (entry.input_deviation < 0)
    refuse_region(region, "has a negative deviation");
}

inline void check_region_faces(const Region_map& regions, const Atlas& atlas) {
  Union_find parts(atlas.number_of_faces());
  for (Index side = 0; side < atlas.adjacency().number_of_sides(); ++side) {
    if (atlas.is_border(side))
      continue;
    const Index face = side / 3, neighbour = atlas.adjacency().opposite(side) / 3;
    if (regions[face] == regions[neighbour])
      parts.unite(face, neighbour);
    else if (regions[face] != no_index && !atlas.is_crease(side))
      refuse_region(regions[face], "has an outline that is no crease or border");
  }
  std::vector<Index> number_of_parts(regions.entries.size(), 0);
  for (Index face = 0; face < atlas.number_of_faces(); ++face)
    if (regions[face] != no_index && parts.root(face) == face)
      ++number_of_parts.at(regions[face]);
  for (std::size_t r = 0; r < number_of_parts.size(); ++r)
    if (number_of_parts[r] != 1)
      refuse_region(r, number_of_parts[r] == 0 ? "has no faces" : "is not connected across edges");
}

/// \pre `regions` is empty, or gives each face of the atlas one of its entries or none.
/// \throws Invalid_parameter unless it keeps the promises of `Region_map` and `Primitive`.
inline void check_regions(const Region_map& regions, const Atlas& atlas) {
  for (std::size_t r = 0; r < regions.entries.size(); ++r)
    check_region_numbers(regions.entries[r], r);
  if (!regions.empty())
    check_region_faces(regions, atlas);
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_SURFACE_CHECK_REGIONS_H
