// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_QUERY_BOUNDARY_MAP_H
#define CGAL_BLENDED_CHARTS_INTERNAL_QUERY_BOUNDARY_MAP_H

#include <CGAL/Blended_charts/Named_boundary.h>
#include <CGAL/Blended_charts/Region.h>
#include <CGAL/Blended_charts/internal/query/Part_map.h>

#include <cstddef>
#include <string>
#include <vector>

namespace CGAL::Blended_charts::internal {

inline std::string region_name(const Region_map& regions, std::size_t region) {
  const Region_map::Entry& entry = regions.entries[region];
  return std::string(entry.is_cap ? "cap" : name_of(entry.primitive.kind)) + '_' + std::to_string(region);
}

/// The named boundaries of a surface, and which of them holds each face of its proxy, or of a mesh of it. It
/// is empty for a mesh that comes from no surface.
struct Boundary_map {
  bool empty() const { return boundaries.empty(); }
  const Named_boundary& operator[](std::size_t face) const { return boundaries[of_face[face]]; }

  /// The same for a mesh whose face `i` has the boundary of face `faces[i]` of this one.
  Boundary_map carried_to(const std::vector<Index>& faces) const {
    Boundary_map carried{boundaries};
    carried.of_face.reserve(faces.size());
    for (const Index face : faces)
      carried.of_face.push_back(of_face[face]);
    return carried;
  }

  std::vector<Named_boundary> boundaries = {};
  std::vector<Index> of_face = {};
};

/// That of the proxy: first the regions, and then the walls of the parts that have free-form faces.
inline Boundary_map boundary_map(const Surface_core& surface) {
  const Region_map& regions = surface.regions();
  Boundary_map map{{}, std::vector<Index>(surface.number_of_faces())};
  for (std::size_t r = 0; r < regions.entries.size(); ++r)
    map.boundaries.push_back({int(r) + 1, region_name(regions, r), 0, r});
  const Part_map part_map(surface);
  for (std::size_t p = 0; p < part_map.parts().size(); ++p) {
    const auto wall = Index(map.boundaries.size());
    for (const Index face : part_map.parts()[p].faces) {
      const Index boundary = regions[face] == no_index ? wall : regions[face];
      if (boundary == map.boundaries.size())
        map.boundaries.push_back({int(wall) + 1, "wall_" + std::to_string(p)});
      map.boundaries[boundary].part = p;
      map.of_face[face] = boundary;
    }
  }
  return map;
}

/// Fills a user's property map. `faces[i]` is the descriptor of face `i`.
template <class Faces, class TagMap>
void put_tags(const Boundary_map& map, const Faces& faces, TagMap tags) {
  for (std::size_t f = 0; f < map.of_face.size(); ++f)
    put(tags, faces[f], map[f].tag);
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_QUERY_BOUNDARY_MAP_H
