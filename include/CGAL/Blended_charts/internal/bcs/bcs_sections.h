// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_BCS_BCS_SECTIONS_H
#define CGAL_BLENDED_CHARTS_INTERNAL_BCS_BCS_SECTIONS_H

#include <CGAL/Blended_charts/Coordinate_system.h>
#include <CGAL/Blended_charts/internal/base/coordinate_systems.h>
#include <CGAL/Blended_charts/internal/bcs/region_section.h>
#include <CGAL/Blended_charts/internal/files/Binary_reader.h>
#include <CGAL/Blended_charts/internal/files/bytes.h>

#include <algorithm>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace CGAL::Blended_charts::internal {

// What a file of version 2 says about its surface, between the header and the body.

enum class Bcs_section : std::uint8_t { end, coordinate_system, regions };

struct Bcs_notes {
  Coordinate_system coordinate_system;
  std::vector<Stored_region> regions;
};

inline void store_section(std::string& bytes, Bcs_section kind, std::string_view content) {
  store(bytes, kind);
  store(bytes, static_cast<std::uint32_t>(content.size()));
  bytes += content;
}

inline std::string bcs_sections(const Surface_core& surface) {
  const Coordinate_system& system = surface.coordinate_system();
  std::string bytes;
  if (system.unit || !system.frame.empty()) {
    const auto frame = std::find(anatomical_frames.begin(), anatomical_frames.end(), system.frame) -
                       anatomical_frames.begin();
    const std::string codes{char(system.unit ? int(*system.unit) + 1 : 0), char(frame)};
    store_section(bytes, Bcs_section::coordinate_system, codes);
  }
  if (!surface.regions().empty())
    store_section(bytes, Bcs_section::regions, region_section(surface));
  store(bytes, Bcs_section::end);
  return bytes;
}

inline Coordinate_system read_coordinate_system(const Binary_reader& in, std::string_view content) {
  const auto code = [&](std::size_t i) { return std::size_t(static_cast<unsigned char>(content[i])); };
  if (content.size() != 2 || code(0) > length_units.size() || code(1) >= anatomical_frames.size())
    in.fail("the file is damaged: its unit or its frame is unknown");
  Coordinate_system system;
  if (code(0) > 0)
    system.unit = Length_unit(code(0) - 1);
  system.frame = anatomical_frames[code(1)];
  return system;
}

/// Leaves `in` at the body. A section of an unknown kind is passed over, since none bears on evaluation.
inline Bcs_notes read_bcs_sections(Binary_reader& in) {
  Bcs_notes notes;
  for (auto kind = in.read<Bcs_section>(); kind != Bcs_section::end; kind = in.read<Bcs_section>()) {
    const auto size = in.read<std::uint32_t>();
    const Binary_reader at_content = in;
    const std::string_view content = in.take(size);
    if (kind == Bcs_section::coordinate_system)
      notes.coordinate_system = read_coordinate_system(in, content);
    else if (kind == Bcs_section::regions)
      notes.regions = read_region_section(at_content, size);
  }
  return notes;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_BCS_BCS_SECTIONS_H
