// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_APPROXIMATION_LABELS_OF_H
#define CGAL_BLENDED_CHARTS_INTERNAL_APPROXIMATION_LABELS_OF_H

#include <CGAL/Blended_charts/internal/check/Alignment.h>
#include <CGAL/Blended_charts/internal/check/match_regions.h>
#include <CGAL/Blended_charts/internal/regions/Region_target.h>

#include <vector>

namespace CGAL::Blended_charts::internal {

/// For each face, the primitive of its region in `regions`, or null.
inline std::vector<const Primitive*> primitives_of(const Region_map& regions) {
  std::vector<const Primitive*> primitives;
  primitives.reserve(regions.of_face.size());
  for (const Index region : regions.of_face)
    primitives.push_back(regions.primitive(region));
  return primitives;
}

/// The `regions` of `facets` on its `proxy`. The entries are all kept, and so some may have no faces, or
/// several pieces.
inline Region_map labels_of(const Triangles& proxy, const Mesh_target& facets, const Region_map& regions) {
  // A region that has taken in a small neighbour is still what it was.
  constexpr double most_foreign = 0.3;
  const Smooth_regions& pieces = facets.regions();
  std::vector<Index> region_of(pieces.count);
  for (Index f = 0; f < pieces.of_face.size(); ++f)
    region_of[pieces.of_face[f]] = regions[f];

  Region_map map{regions.entries,
                 match_regions(proxy, Adjacency(proxy), facets, std::vector<double>(proxy.faces.size(), 1),
                               typical_length(proxy), most_foreign)};
  for (Index& label : map.of_face)
    label = label == no_index ? no_index : region_of[label];
  return map;
}

inline Region_map labels_of(const Triangles& proxy, const Region_target& target) {
  return labels_of(proxy, *target.facets(), target.regions());
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_APPROXIMATION_LABELS_OF_H
