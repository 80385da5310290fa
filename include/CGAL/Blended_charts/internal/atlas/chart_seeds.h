// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_ATLAS_CHART_SEEDS_H
#define CGAL_BLENDED_CHARTS_INTERNAL_ATLAS_CHART_SEEDS_H

#include <CGAL/Blended_charts/internal/atlas/Ring_walker.h>
#include <CGAL/Blended_charts/internal/mesh/Sector.h>

#include <algorithm>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// The shape of the faces `steps`, in units of `length`.
inline Sector sector_of(const Triangles& proxy, Span<const Ring_walker::Step> steps, double length) {
  const Index vertex = side_source(proxy.faces, steps[0].corner);
  const auto spoke = [&](Index side) {
    return (proxy.points[far_end(proxy.faces, side, vertex)] - proxy.points[vertex]) / length;
  };
  Sector sector{{spoke(steps[0].entry_side())}};
  for (const Ring_walker::Step& step : steps)
    sector.spokes.push_back(spoke(step.exit_side()));
  return sector;
}

/// Appends the charts of one vertex. A ring with one crease stays whole, so that the crease fades out there.
inline void add_chart_seeds(const Triangles& proxy, const Ring_walker& walker, Span<const Index> corners,
                            bool is_corner, std::vector<Chart_seed>& seeds) {
  const Index vertex = side_source(proxy.faces, corners[0]);
  // Going by the neighbours' numbers makes the atlas independent of how the faces are stored.
  std::vector<Index> sorted(corners.begin(), corners.end());
  std::sort(sorted.begin(), sorted.end(), [&](Index a, Index b) {
    return std::make_pair(side_target(proxy.faces, a), a) < std::make_pair(side_target(proxy.faces, b), b);
  });
  const int features = walker.number_of_features(vertex);
  if (features < 2) {
    seeds.push_back({sorted[0], false, 4});
    return;
  }
  const double length = max_norm(proxy.points[side_target(proxy.faces, sorted[0])] - proxy.points[vertex]);
  Sectors sectors;
  std::vector<Index> ends; // a sector can be entered from both ends, but is wanted once
  for (const bool flipped : {false, true})
    for (const Index corner : sorted) {
      const Ring_walker::Step first{corner, flipped};
      if (!walker.is_feature(first.entry_side()) || std::find(ends.begin(), ends.end(), corner) != ends.end())
        continue;
      const std::vector<Ring_walker::Step> sector = walker.walk(first, true);
      ends.push_back(sector.back().corner);
      sectors.push_back(sector_of(proxy, sector, length));
      seeds.push_back({corner, flipped});
    }
  choose_quarters(sectors, features, is_corner);
  for (std::size_t i = 0; i < sectors.size(); ++i)
    seeds[seeds.size() - sectors.size() + i].quarters = sectors[i].quarters;
}

/// The charts that a proxy gets by default, ordered by vertex.
inline std::vector<Chart_seed> default_chart_seeds(const Triangles& proxy, const Adjacency& adjacency,
                                                   const Ring_walker& walker) {
  std::vector<bool> is_corner(proxy.points.size(), false);
  for (const Index v : proxy.corners)
    is_corner[v] = true;
  std::vector<Chart_seed> seeds;
  for (Index v = 0; v < proxy.points.size(); ++v)
    if (!adjacency.corners(v).empty())
      add_chart_seeds(proxy, walker, adjacency.corners(v), is_corner[v], seeds);
  return seeds;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_ATLAS_CHART_SEEDS_H
