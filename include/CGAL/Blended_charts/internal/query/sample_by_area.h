// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_QUERY_SAMPLE_BY_AREA_H
#define CGAL_BLENDED_CHARTS_INTERNAL_QUERY_SAMPLE_BY_AREA_H

#include <CGAL/Blended_charts/internal/surface/Surface_core.h>

#include <cstddef>
#include <cstdint>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Independent locations that are uniform by area. A cell is drawn in proportion to a bound on its area
/// element, and a point of it is kept with the probability of its own element over that bound.
/// \throws Invalid_mesh if the surface has no area.
std::vector<Location> sample_by_area(const Surface_core& surface, std::size_t count, std::uint64_t seed);

} // namespace CGAL::Blended_charts::internal

#ifndef CGAL_BLENDED_CHARTS_COMPILED
#include <CGAL/Blended_charts/internal/query/sample_by_area_impl.h>
#endif

#endif // CGAL_BLENDED_CHARTS_INTERNAL_QUERY_SAMPLE_BY_AREA_H
