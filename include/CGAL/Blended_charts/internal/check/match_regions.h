// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_CHECK_MATCH_REGIONS_H
#define CGAL_BLENDED_CHARTS_INTERNAL_CHECK_MATCH_REGIONS_H

#include <CGAL/Blended_charts/internal/surface/Surface_core.h>
#include <CGAL/Blended_charts/internal/target/Mesh_target.h>
#include <CGAL/Blended_charts/internal/target/answer_all.h>

#include <map>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// For each face of `surface`, the smooth region of `target` that it stands for, or `no_index`. The faces of
/// a region of the proxy vote. `sides` are as `Alignment::side()` gives them.
inline std::vector<Index> match_regions(const Surface_core& surface, const Mesh_target& target,
                                        const std::vector<double>& sides, double length) {
  const Triangles& proxy = surface.proxy();
  const Smooth_regions own(proxy, surface.atlas().adjacency());
  std::vector<Probe> probes(proxy.faces.size());
  for (std::size_t f = 0; f < probes.size(); ++f)
    probes[f] = {proxy.point(f, {1.0 / 3, 1.0 / 3, 1.0 / 3}),
                 sides[f] * normalized(proxy.area_vector(f) / length)};
  Probe_options options{length};
  options.least_cosine = 0.75;
  answer_all(target, probes, options);

  std::vector<std::map<Index, double>> votes(own.count);
  for (std::size_t f = 0; f < probes.size(); ++f)
    votes[own.of_face[f]][target.regions().of_face[probes[f].hint]] +=
        norm(proxy.area_vector(f) / squared(length));
  // A proxy with other creases than the target's may lay one region over several, and must be left to.
  const double majority = own.count == target.regions().count ? 0.5 : 0.999;
  std::vector<Index> winners(own.count, no_index);
  for (Index region = 0; region < own.count; ++region) {
    double total = 0;
    for (const auto& vote : votes[region])
      total += vote.second;
    for (const auto& [candidate, area] : votes[region])
      if (area > majority * total)
        winners[region] = candidate;
  }
  std::vector<Index> regions;
  for (const Index region : own.of_face)
    regions.push_back(winners[region]);
  return regions;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_CHECK_MATCH_REGIONS_H
