// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_READERS_PARSE_LAS_H
#define CGAL_BLENDED_CHARTS_INTERNAL_READERS_PARSE_LAS_H

#include <CGAL/Blended_charts/internal/files/Binary_reader.h>
#include <CGAL/Blended_charts/internal/mesh/Soup.h>
#include <CGAL/Blended_charts/internal/readers/Soup_source.h>
#include <CGAL/Blended_charts/internal/readers/las_attributes.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>
#include <string_view>

namespace CGAL::Blended_charts::internal {

/// Whether a record of LAS declares that the coordinates are longitudes and latitudes.
inline bool is_geographic_las_record(const char* header, std::string_view body) {
  constexpr std::uint16_t well_known_text = 2112, geotiff_keys = 34735, model_type = 1024, geographic = 2;
  if (std::string_view(header + 2, 15) != "LASF_Projection")
    return false;
  const auto kind = load<std::uint16_t>(header + 18);
  const auto mentions = [&](const char* word) { return body.find(word) != std::string_view::npos; };
  if (kind == well_known_text)
    return (mentions("GEOGCS") || mentions("GEOGCRS")) && !mentions("PROJCS") && !mentions("PROJCRS");
  for (std::size_t key = 8; kind == geotiff_keys && key + 8 <= body.size(); key += 8)
    if (load<std::uint16_t>(&body[key]) == model_type)
      return load<std::uint16_t>(&body[key + 6]) == geographic;
  return false;
}

/// Whether one of the `count` records of variable length from the byte `first` on is such. `Length` is the
/// type of their sizes.
template <class Length>
bool has_geographic_las_record(std::string_view bytes, std::uint64_t first, std::uint32_t count) {
  constexpr std::size_t header = 52 + sizeof(Length);
  bytes.remove_prefix(std::min<std::uint64_t>(first, bytes.size()));
  for (; count > 0 && bytes.size() >= header; --count) {
    const std::string_view body = bytes.substr(header, load<Length>(&bytes[20]));
    if (is_geographic_las_record(bytes.data(), body))
      return true;
    bytes.remove_prefix(header + body.size());
  }
  return false;
}

/// ASPRS LAS 1.0 to 1.4, with records of any format. Their fixed fields are too little to
/// be worth LASlib, on which CGAL's reader rests and which Debian does not have.
inline Soup parse_las(const Soup_source& source) {
  constexpr std::size_t shortest_header = 227, header_of_1_4 = 375;
  constexpr std::array<std::size_t, 11> shortest_records{20, 28, 26, 34, 57, 63, 30, 36, 38, 59, 67};
  const char* const header = Binary_reader(source, 0).take(shortest_header).data();
  const unsigned major = load<std::uint8_t>(header + 24), minor = load<std::uint8_t>(header + 25),
                 format = load<std::uint8_t>(header + 104);
  const std::uint64_t offset = load<std::uint32_t>(header + 96), record = load<std::uint16_t>(header + 105);
  if (format >= 64) // LASzip sets one of the two highest bits.
    source.fail("the file is LAZ, which is not read; unpack it with \"laszip -i IN.laz -o OUT.las\"");
  if (major != 1)
    source.fail("byte 24: the version ", major, '.', minor, " of LAS is not read");
  if (format >= shortest_records.size() || record < shortest_records[format])
    source.fail("byte 104: LAS has no points of the format ", format, " with ", record, " bytes");
  if (offset < (minor >= 4 ? header_of_1_4 : shortest_header))
    source.fail("byte 96: the points begin at byte ", offset, ", within the header");

  std::uint64_t count = load<std::uint32_t>(header + 107);
  if (minor >= 4 && count == 0)
    count = load<std::uint64_t>(Binary_reader(source, 0).take(header_of_1_4).data() + 247);
  source.check_limit(count, IO::limits::vertices, "points");
  source.check_room(double(offset + count * record), source.bytes.size());
  Vec3 scale, shift;
  for (int axis = 0; axis < 3; ++axis) {
    scale[axis] = load<double>(header + 131 + 8 * axis);
    shift[axis] = load<double>(header + 155 + 8 * axis);
    if (scale[axis] == 0 || !is_coordinate(0x1p31 * std::abs(scale[axis]) + std::abs(shift[axis])))
      source.fail("byte 131: the scale ", scale[axis], " and the offset ", shift[axis],
                  " give no coordinates");
  }
  if (source.is_head())
    return {};

  Soup soup;
  soup.points.reserve(count);
  Binary_reader in(source, offset);
  const unsigned withheld = format < 6 ? 0x80 : 0x04;
  for (std::uint64_t i = 0; i < count; ++i) {
    const char* const bytes = in.take(record).data();
    Vec3& point = soup.points.emplace_back();
    for (int axis = 0; axis < 3; ++axis)
      point[axis] = load<std::int32_t>(bytes + 4 * axis) * scale[axis] + shift[axis];
    if (minor > 0 && (load<std::uint8_t>(bytes + 15) & withheld) != 0)
      point.x = std::nan("");
  }
  if (source.keeps_attributes())
    add_las_attributes(source.bytes.substr(offset, count * record), record, format, soup);
  if (minor < 3 && in.left() >= record)
    in.expect_end();

  // From 1.3 on, waveforms and extended records may follow the points.
  const std::uint32_t extended_count = minor >= 4 ? load<std::uint32_t>(header + 243) : 0;
  const std::uint64_t extended = extended_count > 0 ? load<std::uint64_t>(header + 235) : 0,
                      waveforms = minor >= 3 && offset >= 235 ? load<std::uint64_t>(header + 227) : 0,
                      end = offset + count * record;
  if (extended >= offset && extended < end)
    source.fail("header: ", count, " points are declared, but other records begin at byte ", extended);
  std::string_view rest = source.bytes.substr(end);
  for (const std::uint64_t start : {extended, waveforms})
    rest = start >= end ? rest.substr(0, start - end) : rest;
  if (rest.size() >= record && rest.find_first_not_of('\0') != std::string_view::npos)
    soup.report.notes.push_back(message("left out ", rest.size(), " bytes after the ", count,
                                        " points that the header declares, which may be more points"));

  // Programs leave a default system on local scans. Their steps, as degrees, would be ten metres or more.
  constexpr double coarsest_degrees = 1e-4;
  const auto is_on_globe = [](const Vec3& p) { return std::abs(p.y) <= 90; };
  soup.report.is_in_degrees =
      std::abs(scale.x) < coarsest_degrees &&
      std::all_of(soup.points.begin(), soup.points.end(), is_on_globe) &&
      (has_geographic_las_record<std::uint16_t>(source.bytes, load<std::uint16_t>(header + 94),
                                                load<std::uint32_t>(header + 100)) ||
       has_geographic_las_record<std::uint64_t>(source.bytes, extended, extended_count));
  return soup;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_READERS_PARSE_LAS_H
