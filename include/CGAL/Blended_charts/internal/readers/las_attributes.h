// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_READERS_LAS_ATTRIBUTES_H
#define CGAL_BLENDED_CHARTS_INTERNAL_READERS_LAS_ATTRIBUTES_H

#include <CGAL/Blended_charts/internal/readers/colour_attributes.h>

#include <array>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Makes attributes of the fields of LAS records, under the names of the specification.
/// \pre `records` holds whole records of `size` bytes, which are at least as long as their `format` demands.
inline void add_las_attributes(std::string_view records, std::size_t size, unsigned format, Soup& soup) {
  const auto add = [&](const char* name, const auto& value_of) {
    std::vector<decltype(value_of(records.data()))> values;
    values.reserve(records.size() / size);
    for (std::size_t first = 0; first + size <= records.size(); first += size)
      values.push_back(value_of(records.data() + first));
    soup.vertex_attributes.push_back({name, std::move(values)});
  };
  std::size_t next = 12; // After the coordinates.
  const auto add_next = [&](const char* name, auto type) {
    add(name, [&](const char* record) { return load<decltype(type)>(record + next); });
    next += sizeof type;
  };
  unsigned next_bit = 0;
  const auto add_bits = [&](const char* name, unsigned bits) {
    add(name, [&](const char* record) {
      return static_cast<std::uint8_t>(unsigned(load<std::uint8_t>(record + next)) >> next_bit &
                                       ((1U << bits) - 1));
    });
    next += (next_bit + bits) / 8;
    next_bit = (next_bit + bits) % 8;
  };
  const auto is_among = [&](std::initializer_list<unsigned> formats) {
    return std::find(formats.begin(), formats.end(), format) != formats.end();
  };

  const bool is_extended = format >= 6;
  add_next("intensity", std::uint16_t());
  add_bits("return_number", is_extended ? 4 : 3);
  add_bits("number_of_returns", is_extended ? 4 : 3);
  if (is_extended) {
    add_bits("classification_flags", 4);
    add_bits("scanner_channel", 2);
  }
  add_bits("scan_direction_flag", 1);
  add_bits("edge_of_flight_line", 1);
  add_bits("classification", is_extended ? 8 : 5);
  if (is_extended) {
    add_next("user_data", std::uint8_t());
    constexpr float degrees_a_step = 0.006F;
    add("scan_angle", [&](const char* record) { return degrees_a_step * load<std::int16_t>(record + next); });
    next += sizeof(std::int16_t);
  } else {
    add_bits("classification_flags", 3);
    add_next("scan_angle_rank", std::int8_t());
    add_next("user_data", std::uint8_t());
  }
  add_next("point_source_id", std::uint16_t());
  if (!is_among({0, 2}))
    add_next("gps_time", double());
  for (std::size_t i = 0; i < 3 && is_among({2, 3, 5, 7, 8, 10}); ++i)
    add_next(colour_channels[i], std::uint16_t());
  if (is_among({8, 10}))
    add_next("nir", std::uint16_t());

  constexpr std::size_t wave_packet_bytes = 29;
  std::vector<std::string> lost;
  if (is_among({4, 5, 9, 10})) {
    lost.emplace_back("the waveforms");
    next += wave_packet_bytes;
  }
  if (size > next)
    lost.push_back(count_of(size - next, "extra byte") + " of each point");
  note_not_kept(soup, lost);
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_READERS_LAS_ATTRIBUTES_H
