// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_READ_NRRD_HEADER_H
#define CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_READ_NRRD_HEADER_H

#include <CGAL/Blended_charts/internal/image/Image_header.h>
#include <CGAL/Blended_charts/internal/image/Nrrd_fields.h>
#include <CGAL/Blended_charts/internal/image/place_nrrd.h>
#include <CGAL/Blended_charts/internal/numerics/finite.h>

#include <cmath>
#include <set>
#include <string>
#include <vector>

// Teem, the format's own library, is not used: `read_image()` promises to need zlib alone, and must apply its
// limits before memory is claimed.

namespace CGAL::Blended_charts::internal {

inline Number_type nrrd_type(const Nrrd_fields& fields, bool is_text) {
  using Kind = Number_type::Kind;
  // The many names of an integer are C's words, with or without blanks.
  std::string name;
  for (const char c : fields.text("type"))
    name += is_space(c) ? std::string() : std::string(1, to_lower(c));
  Number_type type{name[0] == 'u' ? Kind::unsigned_integer : Kind::signed_integer};
  std::string_view rest = name;
  for (const std::string_view prefix : {"unsigned", "signed", "u"})
    rest.remove_prefix(rest.size() == name.size() && begins_with(rest, prefix) ? prefix.size() : 0);
  if (is_one_of(name, {"float", "double"}))
    type = {Kind::real, name == "float" ? 4U : 8U};
  else if (is_one_of(rest, {"short", "shortint", "int16", "int16_t"}))
    type.bytes = 2;
  else if (is_one_of(rest, {"int", "int32", "int32_t"}))
    type.bytes = 4;
  else if (is_one_of(rest, {"longlong", "longlongint", "int64", "int64_t"}))
    type.bytes = 8;
  else if (!is_one_of(rest, {"char", "int8", "int8_t"}))
    fields.refuse("type", "an integer of 8 to 64 bits, float or double");
  if (type.bytes > 1 && !is_text) {
    if (!is_one_of(fields.text("endian"), {"big", "little"}))
      fields.refuse("endian", "big or little");
    type.is_big_endian = is_word(fields.text("endian"), "big");
  }
  return type;
}

/// The segments that 3D Slicer lists. Those of different layers may share a value, and are then numbered
/// anew.
inline std::vector<Segment> nrrd_segments(const Nrrd_fields& fields, bool has_layers) {
  std::vector<Segment> segments;
  std::set<double> values;
  for (std::size_t i = 0;
       fields.has(message("=Segment", i, "_ID")) || fields.has(message("=Segment", i, "_Name")); ++i) {
    const std::string key = message("=Segment", i, '_');
    // Older files have a layer for each segment, and say neither layer nor value.
    const double value = fields.whole_number(key + "LabelValue", 1);
    segments.push_back({std::string(fields.has(key + "Name") ? fields.text(key + "Name") : ""),
                        fields.whole_number(key + "Layer", has_layers ? double(i) : 0), value, value});
    values.insert(value);
  }
  for (std::size_t i = 0; has_layers && values.size() < segments.size() && i < segments.size(); ++i)
    segments[i].label = double(i + 1);
  return segments;
}

/// Refuses any of the three axes from `first` on that the header calls something other than a direction in
/// space.
inline void check_nrrd_kinds(const Nrrd_fields& fields, std::size_t first) {
  std::string_view kinds = fields.has("kinds") ? fields.text("kinds") : "";
  for (std::size_t axis = 0; axis < first + 3; ++axis)
    if (const std::string_view kind = take_word(kinds);
        axis >= first && !is_one_of(kind, {"", "domain", "space", "list", "none", "???"}))
      fields.refuse("kinds", "three directions in space, with one number per voxel");
}

/// `head` is the start of `file`.
inline Image_header read_nrrd_header(std::string_view head, const Byte_stream& file) {
  const Nrrd_fields fields(head, file);
  Image_header header;
  if (fields.has("data file")) {
    header.data_file = fields.text("data file");
    header.is_detached = true;
    if (header.data_file.empty() || header.data_file.substr(0, 4) == "LIST" ||
        (header.data_file.find('%') != std::string::npos && header.data_file.find(' ') != std::string::npos))
      fields.refuse("data file", "one file (\"unu save\" joins several)");
  } else if (!fields.is_ended()) {
    file.fail("no blank line ends the NRRD header: the file is cut short, or its header is past the limit");
  }

  const std::string_view encoding = fields.text("encoding");
  if (!is_one_of(encoding, {"raw", "gzip", "gz", "ascii", "text", "txt"}))
    fields.refuse("encoding", "raw, gzip or ascii (\"unu save -e gzip\" converts others)");
  header.is_text = is_one_of(encoding, {"ascii", "text", "txt"});
  header.body = {header.is_detached ? 0 : fields.length(), fields.whole_number("line skip", 0),
                 begins_with(encoding, "gz")};
  header.offset = fields.whole_number("byte skip", 0);
  header.ends_the_file = header.offset == -1 && is_word(encoding, "raw");
  header.offset = header.ends_the_file ? 0 : header.offset;
  header.type = nrrd_type(fields, header.is_text);

  const double dimension = fields.numbers("dimension", 1)[0];
  if (dimension != 3 && dimension != 4)
    fields.refuse("dimension", "3, or 4 for the layers of a segmentation");
  const std::vector<double> sizes = fields.numbers("sizes", std::size_t(dimension));
  // A fourth axis is the layers of a segmentation, which come first, or else has one sample.
  header.segments = nrrd_segments(fields, dimension == 4);
  const std::size_t first = dimension == 4 && (sizes[0] == 1 || !header.segments.empty()) ? 1 : 0;
  if (dimension == 4 && first == 0 && sizes[3] != 1)
    file.fail("the image holds several volumes or colours: save the one to fit on its own");
  check_nrrd_kinds(fields, first);
  header.layers = first == 1 ? sizes[0] : 1;
  header.size = {sizes[first], sizes[first + 1], sizes[first + 2]};
  place_nrrd(fields, sizes.size(), {first, first + 1, first + 2}, header);
  return header;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_READ_NRRD_HEADER_H
