// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_SURFACE_DROP_REGIONS_H
#define CGAL_BLENDED_CHARTS_INTERNAL_SURFACE_DROP_REGIONS_H

#include <CGAL/Blended_charts/internal/surface/Region_map.h>

#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Makes the faces of the marked regions free-form. The other regions keep their order, and close ranks.
inline void drop_regions(Region_map& regions, const std::vector<bool>& is_dropped) {
  std::vector<Region_map::Entry> kept;
  std::vector<Index> new_number(regions.entries.size(), no_index);
  for (std::size_t r = 0; r < regions.entries.size(); ++r)
    if (!is_dropped[r]) {
      new_number[r] = static_cast<Index>(kept.size());
      kept.push_back(regions.entries[r]);
    }
  regions.entries = std::move(kept);
  if (regions.empty())
    regions.of_face.clear();
  for (Index& region : regions.of_face)
    if (region != no_index)
      region = new_number[region];
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_SURFACE_DROP_REGIONS_H
