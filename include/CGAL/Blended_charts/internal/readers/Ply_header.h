// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_READERS_PLY_HEADER_H
#define CGAL_BLENDED_CHARTS_INTERNAL_READERS_PLY_HEADER_H

#include <CGAL/Blended_charts/internal/files/bytes.h>
#include <CGAL/Blended_charts/internal/files/text/Text_reader.h>
#include <CGAL/Blended_charts/internal/readers/frame_mark.h>

#include <algorithm>
#include <array>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// In the order of `Attribute::Values`.
enum class Ply_type { int8, uint8, int16, uint16, int32, uint32, int64, uint64, float32, float64 };

struct Ply_type_name {
  std::string_view classic, sized;
  std::size_t bytes;
};

/// In the order of `Ply_type`.
inline constexpr std::array<Ply_type_name, 10> ply_types{{{"char", "int8", 1},
                                                          {"uchar", "uint8", 1},
                                                          {"short", "int16", 2},
                                                          {"ushort", "uint16", 2},
                                                          {"int", "int32", 4},
                                                          {"uint", "uint32", 4},
                                                          {"int64", "int64", 8},
                                                          {"uint64", "uint64", 8},
                                                          {"float", "float32", 4},
                                                          {"double", "float64", 8}}};

inline std::size_t bytes_of(Ply_type type) {
  return ply_types[static_cast<std::size_t>(type)].bytes;
}

struct Ply_property {
  std::string_view name;
  Ply_type type = Ply_type::float32;
  /// The type of the length, if this is a list.
  std::optional<Ply_type> length_type;
};

struct Ply_element {
  std::string_view name;
  std::uint64_t count = 0;
  std::vector<Ply_property> properties;

  bool is_faces() const { return is_one_of(name, {"face", "faces", "polygon", "triangle"}); }
  bool is_strips() const { return is_word(name, "tristrips"); }
  bool has_polygons() const { return count > 0 && (is_faces() || is_strips()); }

  /// The place of the first property with one of the `names`, or the number of properties.
  std::size_t find(std::initializer_list<std::string_view> names, bool is_list) const {
    const auto matches = [&](const Ply_property& property) {
      return is_one_of(property.name, names) && property.length_type.has_value() == is_list;
    };
    return static_cast<std::size_t>(std::find_if(properties.begin(), properties.end(), matches) -
                                    properties.begin());
  }
};

struct Ply_header {
  /// Nothing, for text.
  std::optional<Byte_order> byte_order;
  std::vector<Ply_element> elements;
  /// What the comments say: the anatomical frame, and whether there is an image for the texture coordinates.
  std::string frame;
  bool names_texture = false;

  /// Reads up to and with the line "end_header".
  explicit Ply_header(Text_reader& text) {
    text.next_line();
    if (const std::string_view magic = text.word(); !is_word(magic, "ply"))
      text.fail_expecting("\"ply\"", magic);
    bool has_format = false;
    while (true) {
      if (!text.next_line())
        text.fail("the file is cut short: it ends before \"end_header\"");
      const std::string_view keyword = text.word();
      if (is_word(keyword, "end_header"))
        break;
      if (is_word(keyword, "format")) {
        read_format(text);
        has_format = true;
      } else if (is_word(keyword, "element")) {
        elements.push_back({text.word(), text.count(text.word(), "the number of elements"), {}});
      } else if (is_word(keyword, "property") && !elements.empty()) {
        elements.back().properties.push_back(read_property(text));
      } else if (begins_with(keyword, "comment") || is_one_of(keyword, {"obj_info", "created"})) {
        frame = frame.empty() ? marked_frame(text.line()) : frame;
        names_texture = names_texture || is_word(text.word(), "texturefile");
      } else {
        text.fail_expecting("\"element\", \"property\", \"comment\" or \"end_header\"", keyword);
      }
    }
    if (!has_format)
      text.fail("the header has no line \"format\"");
  }

  /// The size of the shortest body that has all the elements.
  double least_bytes() const {
    double sum = byte_order ? 0 : -1; // The last line needs no end.
    for (const Ply_element& element : elements)
      for (const Ply_property& property : element.properties)
        sum += static_cast<double>(element.count) *
               static_cast<double>(byte_order ? bytes_of(property.length_type.value_or(property.type)) : 2);
    return sum;
  }

private:
  void read_format(Text_reader& text) {
    const std::string_view format = text.word();
    if (is_word(format, "binary_little_endian"))
      byte_order = Byte_order::little;
    else if (is_word(format, "binary_big_endian"))
      byte_order = Byte_order::big;
    else if (!is_word(format, "ascii"))
      text.fail_expecting("ascii, binary_little_endian or binary_big_endian", format);
  }

  static Ply_type type_named(const Text_reader& text, std::string_view name) {
    if (is_one_of(name, {"bool", "boolean", "byte"})) // Not in the format, but some writers have them.
      return Ply_type::uint8;
    for (std::size_t i = 0; i < ply_types.size(); ++i)
      if (is_one_of(name, {ply_types[i].classic, ply_types[i].sized}))
        return static_cast<Ply_type>(i);
    text.fail_expecting("a type such as float or int", name);
  }

  static Ply_property read_property(Text_reader& text) {
    Ply_property property;
    std::string_view type = text.word();
    if (is_word(type, "list")) {
      property.length_type = type_named(text, text.word());
      type = text.word();
    }
    property.type = type_named(text, type);
    property.name = text.word();
    return property;
  }
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_READERS_PLY_HEADER_H
