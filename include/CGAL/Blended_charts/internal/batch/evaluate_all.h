// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_BATCH_EVALUATE_ALL_H
#define CGAL_BLENDED_CHARTS_INTERNAL_BATCH_EVALUATE_ALL_H

#include <CGAL/Blended_charts/internal/base/parallel.h>
#include <CGAL/Blended_charts/internal/batch/evaluate_locations.h>

#include <vector>

namespace CGAL::Blended_charts::internal {

/// The surface with its derivatives at many locations, several times as quickly as `evaluate()` gives them.
inline std::vector<Point_jet<2>> evaluate_all(const Surface_core& surface, Span<const Location> locations) {
  std::vector<Point_jet<2>> jets(locations.size());
  parallel_ranges(locations.size(), 8 * locations_per_block, [&](std::size_t first, std::size_t last) {
    for (Jet_block<2> block; first < last; first += block.size()) {
      const std::size_t count = (std::min)(block.size(), last - first);
      evaluate_locations<2>(surface, locations.part(first, count), block);
      std::copy_n(block.begin(), count, &jets[first]);
    }
  });
  return jets;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_BATCH_EVALUATE_ALL_H
