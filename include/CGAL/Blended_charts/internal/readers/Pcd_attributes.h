// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_READERS_PCD_ATTRIBUTES_H
#define CGAL_BLENDED_CHARTS_INTERNAL_READERS_PCD_ATTRIBUTES_H

#include <CGAL/Blended_charts/internal/readers/Pcd_header.h>
#include <CGAL/Blended_charts/internal/readers/colour_attributes.h>

#include <cstdint>
#include <cstring>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Collects the fields of a PCD file. One of several values is a list, as in the PLY files that PCL writes.
class Pcd_attributes {
public:
  explicit Pcd_attributes(const Pcd_header& header) : m_fields(header.fields) {
    for (const Pcd_field& field : m_fields)
      m_attributes.push_back({std::string(field.name), is_packed_colour(field) ? std::vector<std::uint32_t>()
                                                                               : no_values(field.type)});
  }

  /// Adds a value of the field `f`. PCL spells a packed colour as an integer, and its early versions as the
  /// float with the same bits.
  void add_word(std::size_t f, std::string_view word) {
    auto* const colours = std::get_if<std::vector<std::uint32_t>>(&m_attributes[f].values);
    if (!is_packed_colour(m_fields[f]) || colours == nullptr)
      return append_spelled(m_attributes[f], word);
    const double number = Text_reader::number_or_nan(word);
    const float real = std::abs(number) <= (std::numeric_limits<float>::max)() ? float(number) : 0;
    std::uint32_t bits = 0;
    std::memcpy(&bits, &real, sizeof bits);
    const std::optional<std::int64_t> integer = parse_integer(word);
    colours->push_back(integer ? static_cast<std::uint32_t>(*integer) : bits);
  }

  /// Adds all values that one point has in the field `f`.
  void add_stored(std::size_t f, const char* bytes) {
    for (std::uint64_t i = 0; i < m_fields[f].count; ++i)
      append_stored(m_attributes[f], bytes + i * m_fields[f].type.bytes);
  }

  /// Leaves out the fields that got no values, and PCL's padding.
  void move_to(Soup& soup) && {
    for (std::size_t f = 0; f < m_fields.size(); ++f) {
      Attribute& attribute = m_attributes[f];
      if (number_of_values(attribute) == 0 || attribute.name == "_")
        continue;
      for (std::size_t point = 1; m_fields[f].count > 1 && point <= soup.points.size(); ++point)
        attribute.list_ends.push_back(point * m_fields[f].count);
      if (is_packed_colour(m_fields[f]))
        unpack_colour(convert_to<std::uint32_t>(attribute), attribute.name.size(), soup);
      else
        soup.vertex_attributes.push_back(std::move(attribute));
    }
  }

private:
  static bool is_packed_colour(const Pcd_field& field) {
    return is_one_of(field.name, {"rgb", "rgba"}) && field.count == 1 && field.type.bytes == 4;
  }

  static void unpack_colour(const std::vector<std::uint32_t>& colours, std::size_t channels, Soup& soup) {
    constexpr std::array<unsigned, 4> shifts{16, 8, 0, 24};
    for (std::size_t i = 0; i < channels; ++i) {
      std::vector<std::uint8_t> values(colours.size());
      std::transform(colours.begin(), colours.end(), values.begin(),
                     [&](std::uint32_t colour) { return static_cast<std::uint8_t>(colour >> shifts[i]); });
      soup.vertex_attributes.push_back({colour_channels[i], std::move(values)});
    }
  }

  std::vector<Pcd_field> m_fields;
  std::vector<Attribute> m_attributes;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_READERS_PCD_ATTRIBUTES_H
