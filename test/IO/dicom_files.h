// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef BLENDED_CHARTS_TEST_IO_DICOM_FILES_H
#define BLENDED_CHARTS_TEST_IO_DICOM_FILES_H

#include "support/model_files.h"

#include <algorithm>
#include <cstdint>
#include <cstdlib>
#include <map>
#include <string>
#include <vector>

/// Writes DICOM files. The tags are spelled out, so that the reader's own table is checked too.
namespace dicom_files {

using CGAL::Blended_charts::internal::Byte_order;
using model_files::binary;

inline const std::string implicit_syntax = "1.2.840.10008.1.2", explicit_syntax = implicit_syntax + ".1",
                         big_syntax = implicit_syntax + ".2", rle_syntax = implicit_syntax + ".5",
                         jpeg_syntax = implicit_syntax + ".4.70";

struct Attribute;
using Attributes = std::map<std::uint32_t, Attribute>;

struct Attribute {
  std::string type, value = {};
  /// Those of a sequence, and those of compressed pixels.
  std::vector<Attributes> items = {};
  std::vector<std::string> fragments = {};
};

inline Attribute words(const std::vector<int>& values, const std::string& type = "OW") {
  Attribute attribute{type};
  for (const int value : values)
    attribute.value += binary<std::uint16_t>({value});
  return attribute;
}
inline Attribute us(int value) {
  return words({value}, "US");
}
inline Attribute ds(const std::vector<double>& values) {
  Attribute attribute{"DS"};
  for (const double value : values)
    attribute.value += (attribute.value.empty() ? "" : "\\") + std::to_string(value);
  return attribute;
}
inline Attribute sequence(const std::vector<Attributes>& items) {
  return {"SQ", "", items};
}
/// A sequence of one item with one attribute, as a functional group is.
inline Attribute group(std::uint32_t tag, const Attribute& attribute) {
  return sequence({Attributes{{tag, attribute}}});
}
inline Attribute encapsulated(const std::vector<std::string>& fragments) {
  return {"OB", "", {}, fragments};
}

/// Sequences and their items have no length in the implicit syntax, and declare one in the others.
inline std::string encoded(const Attributes& attributes, const std::string& syntax) {
  constexpr std::size_t no_length = 0xffffffff;
  const Byte_order order = syntax == big_syntax ? Byte_order::big : Byte_order::little;
  const bool is_implicit = syntax == implicit_syntax;
  const auto mark = [&](int element, std::size_t length) {
    return binary<std::uint16_t>({0xfffe, element}, order) + binary<std::uint32_t>({length}, order);
  };
  const auto item = [&](std::string content) {
    content.resize((content.size() + 1) / 2 * 2);
    return is_implicit ? mark(0xe000, no_length) + content + mark(0xe00d, 0)
                       : mark(0xe000, content.size()) + content;
  };
  std::string bytes;
  for (const auto& [tag, attribute] : attributes) {
    const std::string& type = attribute.type;
    std::string value = attribute.fragments.empty() ? attribute.value : item("");
    value.resize((value.size() + 1) / 2 * 2, type == "UI" || type[0] == 'O' ? '\0' : ' ');
    if (order == Byte_order::big && (type == "US" || type == "SS" || type == "OW"))
      for (std::size_t i = 0; i < value.size(); i += 2)
        std::swap(value[i], value[i + 1]);
    for (const Attributes& inner : attribute.items)
      value += item(encoded(inner, syntax));
    for (const std::string& fragment : attribute.fragments)
      value += item(fragment);
    const bool is_delimited = !attribute.fragments.empty() || (is_implicit && type == "SQ");
    const std::string length = binary<std::uint32_t>({is_delimited ? no_length : value.size()}, order);
    bytes += binary<std::uint16_t>({tag >> 16U, tag & 0xffffU}, order);
    if (!is_implicit)
      bytes += type + binary<std::uint16_t>({type[0] == 'O' || type == "SQ" ? 0 : value.size()}, order);
    if (is_implicit || type[0] == 'O' || type == "SQ")
      bytes += length;
    bytes += value + (is_delimited ? mark(0xe0dd, 0) : "");
  }
  return bytes;
}

inline std::string file_of(const Attributes& attributes, const std::string& syntax = explicit_syntax) {
  return std::string(128, '\0') + "DICM" + encoded({{0x00020010, {"UI", syntax}}}, explicit_syntax) +
         encoded(attributes, syntax);
}

/// `attributes` with `changes` made. An attribute with no type is removed.
inline Attributes with(Attributes attributes, const Attributes& changes) {
  for (const auto& [tag, attribute] : changes)
    if (attribute.type.empty())
      attributes.erase(tag);
    else
      attributes[tag] = attribute;
  return attributes;
}

inline constexpr std::uint32_t pixel_data = 0x7fe00010;

/// A square CT slice at the height `z`, with signed pixels of 16 bits and 1 mm.
inline Attributes slice(double z, int side, const std::vector<int>& pixels) {
  return {{0x00080018, {"UI", "1.2.1." + std::to_string(z)}},
          {0x00080060, {"CS", "CT"}},
          {0x00100010, {"PN", "Doe^Jane"}},
          {0x0020000e, {"UI", "1.2.1"}},
          {0x00200032, ds({0, 0, z})},
          {0x00200037, ds({1, 0, 0, 0, 1, 0})},
          {0x00280002, us(1)},
          {0x00280004, {"CS", "MONOCHROME2"}},
          {0x00280010, us(side)},
          {0x00280011, us(side)},
          {0x00280030, ds({1, 1})},
          {0x00280100, us(16)},
          {0x00280101, us(16)},
          {0x00280102, us(15)},
          {0x00280103, us(1)},
          {pixel_data, words(pixels)}};
}

/// Eight bits to a byte, the first the lowest.
inline std::string packed_bits(const std::vector<int>& bits) {
  std::string bytes((bits.size() + 7) / 8, '\0');
  for (std::size_t i = 0; i < bits.size(); ++i)
    bytes[i / 8] = char(bytes[i / 8] | bits[i] << i % 8);
  return bytes;
}

/// A run-length coded frame. A segment of equal bytes is one repeat, and any other one literal run.
/// \pre each segment has 2 to 128 bytes
inline std::string run_length(const std::vector<std::string>& segments) {
  std::string header = binary<std::uint32_t>({segments.size()}), body;
  for (const std::string& bytes : segments) {
    header += binary<std::uint32_t>({64 + body.size()});
    const bool repeats = bytes.find_first_not_of(bytes[0]) == std::string::npos;
    body += repeats ? std::string{char(257 - bytes.size()), bytes[0]} : char(bytes.size() - 1) + bytes;
    body.resize((body.size() + 1) / 2 * 2);
  }
  header.resize(64);
  return header + body;
}

/// A square in lossless JPEG (ITU-T T.81 annex H), predicted from the left. The code of each class of
/// differences is its number in five bits.
inline std::string lossless_jpeg(const std::vector<int>& pixels, int side, int precision) {
  const auto segment = [](int marker, const std::string& content) {
    return binary<std::uint16_t>({marker, int(content.size()) + 2}, Byte_order::big) + content;
  };
  std::vector<int> bits;
  const auto put = [&](int value, int count) {
    while (count-- > 0)
      bits.push_back(int(unsigned(value) >> count & 1U));
  };
  for (int i = 0; i < int(pixels.size()); ++i) {
    const int difference =
        pixels[i] - (i == 0 ? 1 << (precision - 1) : pixels[i % side == 0 ? i - side : i - 1]);
    int size = 0;
    while (std::abs(difference) >> size != 0)
      ++size;
    put(size, 5);
    put(difference < 0 ? difference - 1 : difference, size);
  }
  put(-1, int(8 - bits.size() % 8) % 8);
  for (auto byte = bits.begin(); byte != bits.end(); byte += 8)
    std::reverse(byte, byte + 8);
  std::string table(17, '\0');
  table[5] = 17;
  for (char size = 0; size <= 16; ++size)
    table += size;
  return "\xff\xd8" +
         segment(0xffc3, char(precision) + binary<std::uint16_t>({side, side}, Byte_order::big) +
                             std::string{1, 1, 0x11, 0}) +
         segment(0xffc4, table) + segment(0xffda, {1, 1, 0, 1, 0, 0}) +
         model_files::replaced(packed_bits(bits), "\xff", {'\xff', 0}) + "\xff\xd9";
}

} // namespace dicom_files

#endif // BLENDED_CHARTS_TEST_IO_DICOM_FILES_H
