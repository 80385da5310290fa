// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_ATLAS_CHART_SEEDS_H
#define CGAL_BLENDED_CHARTS_INTERNAL_ATLAS_CHART_SEEDS_H

#include <CGAL/Blended_charts/internal/atlas/Ring_walker.h>

#include <algorithm>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Where creases meet, two that bend by less than this, in radians, pass through as one smooth curve. A
/// sector that is flatter would be near singular as a quarter plane; one that is sharper would be rounded.
inline constexpr double straight_crease_bend = 0.3;
/// The same for a vertex that is marked as a corner of one crease or border, where the mark counts for more.
inline constexpr double straight_corner_bend = 0.02;

/// The shape that a sector has on the proxy.
struct Sector_shape {
  Sector_shape(const Triangles& proxy, const Ring_walker& walker,
               const std::vector<Ring_walker::Step>& sector) {
    const Index vertex = side_source(proxy.faces, sector[0].corner);
    const auto spoke = [&](Index side) {
      return proxy.points[walker.neighbour(side, vertex)] - proxy.points[vertex];
    };
    const Vec3 first = spoke(sector.front().entry_side()), last = spoke(sector.back().exit_side());
    bend = angle_between(first, -last);
    // The angles of the faces overrate a sector that is bent, so measure in its mean plane.
    Vec3 normal;
    for (const Ring_walker::Step& step : sector)
      normal += cross(spoke(step.entry_side()), spoke(step.exit_side()));
    is_reflex = dot(normal, cross(first, last)) < 0;
  }

  /// The angle by which its two edges miss a straight line.
  double bend;
  bool is_reflex;
};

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
  std::vector<double> bends;
  std::vector<Index> ends; // a sector can be entered from both ends, but is wanted once
  for (const bool flipped : {false, true})
    for (const Index corner : sorted) {
      const Ring_walker::Step first{corner, flipped};
      if (!walker.is_feature(first.entry_side()) || std::find(ends.begin(), ends.end(), corner) != ends.end())
        continue;
      const std::vector<Ring_walker::Step> sector = walker.walk(first, true);
      ends.push_back(sector.back().corner);
      const Sector_shape shape(proxy, walker, sector);
      seeds.push_back({corner, flipped, shape.is_reflex ? 3 : 1});
      bends.push_back(shape.bend);
    }

  // Only one curve passes through: with two, the branches of a fork would meet in a cusp.
  const auto straightest = std::min_element(bends.begin(), bends.end());
  if (features == 2 && (!is_corner || *straightest < straight_corner_bend))
    std::for_each(seeds.end() - std::ptrdiff_t(bends.size()), seeds.end(),
                  [](Chart_seed& seed) { seed.quarters = 2; });
  else if (features > 2 && *straightest < straight_crease_bend)
    (seeds.end() - (bends.end() - straightest))->quarters = 2;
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
