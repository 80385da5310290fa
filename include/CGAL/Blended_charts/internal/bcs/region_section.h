// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_BCS_REGION_SECTION_H
#define CGAL_BLENDED_CHARTS_INTERNAL_BCS_REGION_SECTION_H

#include <CGAL/Blended_charts/internal/files/Binary_reader.h>
#include <CGAL/Blended_charts/internal/files/bytes.h>
#include <CGAL/Blended_charts/internal/mesh/smooth_regions.h>
#include <CGAL/Blended_charts/internal/surface/Surface_core.h>

#include <cstdint>
#include <string>
#include <vector>

namespace CGAL::Blended_charts::internal {

// The regions in a .bcs file. Each is made of some of the pieces into which the creases cut the proxy, so one
// face of each piece names them all.

inline constexpr std::uint8_t concave_flag = 1, cap_flag = 2;

struct Stored_region {
  Region_map::Entry entry;
  std::vector<Index> seeds;
};

/// The numbers that the kind of `entry` has, in the order of the file.
inline std::vector<double*> stored_numbers(Region_map::Entry& entry) {
  Primitive& p = entry.primitive;
  std::vector<double*> numbers{
      &entry.input_deviation, &p.origin.x, &p.origin.y, &p.origin.z, &p.axis.x, &p.axis.y, &p.axis.z};
  if (p.kind != Region_kind::plane)
    numbers.push_back(&p.radius);
  if (p.kind == Region_kind::cone)
    numbers.push_back(&p.slope);
  if (p.kind == Region_kind::torus)
    numbers.push_back(&p.minor_radius);
  return numbers;
}

inline std::vector<Stored_region> stored_regions(const Surface_core& surface) {
  const Region_map& map = surface.regions();
  std::vector<Stored_region> regions;
  regions.reserve(map.entries.size());
  for (const Region_map::Entry& entry : map.entries)
    regions.push_back({entry, {}});
  const Smooth_regions pieces(surface.proxy(), surface.atlas().adjacency());
  std::vector<bool> has_seed(pieces.count, false);
  for (Index face = 0; face < surface.number_of_faces(); ++face)
    if (map[face] != no_index && !has_seed[pieces.of_face[face]]) {
      has_seed[pieces.of_face[face]] = true;
      regions[map[face]].seeds.push_back(face);
    }
  return regions;
}

/// The inverse of `stored_regions()`, on a surface that has no regions yet.
/// \throws Error if the seeds do not suit the surface.
inline Region_map region_map(const std::vector<Stored_region>& regions, const Surface_core& surface) {
  Region_map map;
  if (regions.empty())
    return map;
  const Smooth_regions pieces(surface.proxy(), surface.atlas().adjacency());
  std::vector<Index> of_piece(pieces.count, no_index);
  for (Index r = 0; r < regions.size(); ++r) {
    map.entries.push_back(regions[r].entry);
    for (const Index face : regions[r].seeds) {
      if (face >= surface.number_of_faces())
        throw Error(message("region ", r, " has the face ", face, ", which is out of range"));
      Index& region = of_piece[pieces.of_face[face]];
      if (region != no_index && region != r)
        throw Error(message("no crease parts the regions ", region, " and ", r));
      region = r;
    }
  }
  for (const Index piece : pieces.of_face)
    map.of_face.push_back(of_piece[piece]);
  return map;
}

inline std::string region_section(const Surface_core& surface) {
  std::string bytes;
  store(bytes, static_cast<std::uint32_t>(surface.regions().entries.size()));
  for (Stored_region& region : stored_regions(surface)) {
    store(bytes, static_cast<std::uint8_t>(region.entry.primitive.kind));
    store<std::uint8_t>(bytes, region.entry.is_cap                 ? cap_flag
                               : region.entry.primitive.is_concave ? concave_flag
                                                                   : 0);
    for (const double* number : stored_numbers(region.entry))
      store(bytes, *number);
    store(bytes, static_cast<std::uint32_t>(region.seeds.size()));
    for (const Index face : region.seeds)
      store(bytes, face);
  }
  return bytes;
}

/// Reads a section of `size` bytes. The numbers are checked when the surface is given its regions.
/// \throws File_error
inline std::vector<Stored_region> read_region_section(Binary_reader in, std::size_t size) {
  const std::size_t beyond = in.left() - size;
  std::vector<Stored_region> regions;
  auto count = in.read<std::uint32_t>();
  for (; count > 0 && in.left() > beyond; --count) {
    const auto kind = in.read<std::uint8_t>(), flag = in.read<std::uint8_t>();
    if (kind > std::uint8_t(Region_kind::torus) ||
        flag > (Region_kind(kind) == Region_kind::plane ? cap_flag : concave_flag))
      in.fail("the file is damaged: the kind or the side of region ", regions.size(), " is unknown");
    Stored_region& region = regions.emplace_back();
    region.entry.primitive.kind = Region_kind(kind);
    region.entry.primitive.is_concave = flag == concave_flag;
    region.entry.is_cap = flag == cap_flag;
    for (double* number : stored_numbers(region.entry))
      *number = in.read<double>();
    for (auto left = in.read<std::uint32_t>(); left > 0; --left)
      region.seeds.push_back(in.read<std::uint32_t>());
  }
  if (count > 0 || in.left() != beyond)
    in.fail("the file is damaged: its regions do not end with their section");
  return regions;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_BCS_REGION_SECTION_H
