// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_REGIONS_CAP_REGIONS_H
#define CGAL_BLENDED_CHARTS_INTERNAL_REGIONS_CAP_REGIONS_H

#include <CGAL/Blended_charts/internal/caps/Cap.h>
#include <CGAL/Blended_charts/internal/mesh/smooth_regions.h>
#include <CGAL/Blended_charts/internal/regions/Segmentation.h>
#include <CGAL/Blended_charts/internal/surface/drop_regions.h>

#include <map>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Closes `cut` again, which has the vertices of a mesh from which the `caps` were taken, and more on some
/// edges. Tells whether it could.
inline bool restore_caps(Segmentation& cut, std::vector<Cap> caps) {
  std::map<Arc, std::size_t> rims;
  for (std::size_t c = 0; c < caps.size(); ++c)
    for (const Arc& arc : std::exchange(caps[c].outline, {}))
      rims[arc] = c;
  std::map<Index, std::size_t> cap_from, cap_to;
  for (const auto& [arc, c] : rims)
    if (rims.count({arc[1], arc[0]}) > 0)
      caps[c].outline.push_back(arc);
    else
      cap_from[arc[0]] = cap_to[arc[1]] = c;

  Triangles& mesh = cut.mesh;
  const Adjacency adjacency(mesh, Adjacency::Non_manifold::cut);
  for (Index side = 0; side < adjacency.number_of_sides(); ++side) {
    const Arc arc{side_target(mesh.faces, side), side_source(mesh.faces, side)};
    if (adjacency.is_border(side) && cap_from.count(arc[0]) + cap_to.count(arc[1]) > 0)
      caps[cap_from.count(arc[0]) > 0 ? cap_from[arc[0]] : cap_to[arc[1]]].outline.push_back(arc);
  }
  for (Cap& cap : caps)
    cap.faces.clear();
  put_caps(mesh, caps);
  cut.regions.of_face.resize(mesh.faces.size(), no_index);
  return Adjacency(mesh, Adjacency::Non_manifold::cut).is_closed();
}

/// Makes each cap of `mesh` one of the `regions`, in the place of whatever was found there.
inline void add_cap_regions(const Triangles& mesh, Region_map& regions) {
  const std::vector<Cap> caps = caps_of(mesh);
  if (caps.empty())
    return;
  const Smooth_regions pieces(mesh, Adjacency(mesh, Adjacency::Non_manifold::cut));
  std::vector<Index> region_of(pieces.count, no_index);
  std::vector<bool> is_empty(regions.entries.size() + caps.size(), true);
  regions.of_face.resize(mesh.faces.size(), no_index);
  auto next = caps.begin();
  for (std::size_t f = 0; f < mesh.faces.size(); ++f) {
    if (Index& region = region_of[pieces.of_face[f]]; mesh.origin(f) == Origin::cap) {
      if (region == no_index) {
        region = Index(regions.entries.size());
        regions.entries.push_back({(next++)->plane, 0, true});
      }
      regions.of_face[f] = region;
    }
    if (regions[f] != no_index)
      is_empty[regions[f]] = false;
  }
  drop_regions(regions, is_empty);
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_REGIONS_CAP_REGIONS_H
