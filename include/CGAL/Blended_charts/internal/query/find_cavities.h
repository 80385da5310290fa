// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_QUERY_FIND_CAVITIES_H
#define CGAL_BLENDED_CHARTS_INTERNAL_QUERY_FIND_CAVITIES_H

#include <CGAL/Blended_charts/internal/base/Random.h>
#include <CGAL/Blended_charts/internal/query/Part_map.h>
#include <CGAL/Blended_charts/internal/query/is_enclosed.h>
#include <CGAL/Blended_charts/internal/surface/evaluate.h>

#include <algorithm>
#include <cstddef>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// The closed parts, but for its own, that a ray from `at` crosses an odd number of times.
inline std::vector<Index> parts_around_location(const Surface_core& surface, const Part_map& map,
                                                const Location& at) {
  constexpr int most_rays = 8;
  const Vec3 point = evaluate_point(surface, at);
  Random random(1);
  std::vector<Index> odd;
  bool is_in_doubt = true;
  for (int k = 0; k < most_rays && is_in_doubt; ++k) {
    const Vec3 direction{random.uniform(-1, 1), random.uniform(-1, 1), random.uniform(-1, 1)};
    odd.clear();
    is_in_doubt = false;
    for (const Hit& hit : all_hits(surface, point, direction)) {
      const Index part = map.part_of(hit.at.face);
      if (part == map.part_of(at.face) || !map.parts()[part].is_closed)
        continue;
      is_in_doubt = is_in_doubt || is_doubtful(hit);
      if (const auto known = std::find(odd.begin(), odd.end(), part); known != odd.end())
        odd.erase(known);
      else
        odd.push_back(part);
    }
  }
  return odd;
}

/// The closed parts that hold all of `part`. Points from all over it tell that from mere overlap.
inline std::vector<Index> parts_around(const Surface_core& surface, const Part_map& map, Index part) {
  constexpr std::size_t most_points = 64;
  const std::vector<Index>& faces = map.parts()[part].faces;
  const std::size_t corners = 3 * faces.size(), step = corners / most_points + 1;
  const auto around_corner = [&](std::size_t corner) {
    Location at{faces[corner / 3], {0.2, 0.2, 0.2}};
    at.barycentric[corner % 3] = 0.6;
    return parts_around_location(surface, map, at);
  };
  std::vector<Index> around = around_corner(0);
  for (std::size_t corner = step; corner < corners && !around.empty(); corner += step) {
    const std::vector<Index> here = around_corner(corner);
    const auto is_missing = [&](Index p) { return std::find(here.begin(), here.end(), p) == here.end(); };
    around.erase(std::remove_if(around.begin(), around.end(), is_missing), around.end());
  }
  return around;
}

/// For each part, that of which it is a cavity, or `no_index`. A closed part that lies within an odd number
/// of others is a cavity of the innermost, whichever way it faces.
inline std::vector<Index> find_cavities(const Surface_core& surface, const Part_map& map) {
  const std::vector<Part_map::Part>& parts = map.parts();
  std::vector<Index> cavity_of(parts.size(), no_index);
  if (std::count_if(parts.begin(), parts.end(), [](const Part_map::Part& part) { return part.is_closed; }) <
      2)
    return cavity_of;
  std::vector<std::vector<Index>> around(parts.size());
  for (Index p = 0; p < parts.size(); ++p)
    if (parts[p].is_closed)
      around[p] = parts_around(surface, map, p);
  for (Index p = 0; p < parts.size(); ++p)
    for (const Index outer : around[p])
      if (around[p].size() % 2 == 1 && around[outer].size() + 1 == around[p].size())
        cavity_of[p] = outer;
  return cavity_of;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_QUERY_FIND_CAVITIES_H
