// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_READERS_PARSE_PCD_H
#define CGAL_BLENDED_CHARTS_INTERNAL_READERS_PARSE_PCD_H

#include <CGAL/Blended_charts/internal/files/Binary_reader.h>
#include <CGAL/Blended_charts/internal/mesh/Soup.h>
#include <CGAL/Blended_charts/internal/readers/Pcd_attributes.h>
#include <CGAL/Blended_charts/internal/readers/Pcd_header.h>
#include <CGAL/Blended_charts/internal/readers/Soup_source.h>
#include <CGAL/Blended_charts/internal/readers/unpack_lzf.h>

#include <array>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// The points and normals of a PCD file. PCL's own reader would bring most of PCL with it.
class Pcd_parser {
public:
  explicit Pcd_parser(const Soup_source& source) : m_source(source), m_text(source), m_header(m_text) {
    constexpr std::array<std::string_view, 6> names{"x", "y", "z", "normal_x", "normal_y", "normal_z"};
    std::array<int, 6> uses{};
    for (const Pcd_field& field : m_header.fields) {
      int role = 0;
      while (role < 6 && !(is_word(field.name, names[role]) && field.count == 1 && uses[role]++ == 0))
        ++role;
      m_roles.push_back(role);
      m_values += double(field.count);
      m_record += double(field.bytes());
    }
    if (uses[0] * uses[1] * uses[2] == 0)
      source.fail("header: the points need the fields x, y and z");
    m_has_normals = uses[3] > 0 && uses[4] > 0 && uses[5] > 0;
    if (source.keeps_attributes())
      m_attributes.emplace(m_header);
  }

  Soup parse() && {
    const auto points = double(m_header.points);
    Binary_reader in(m_source, m_source.bytes.size() - m_text.rest().size());
    if (m_header.encoding == Pcd_header::Encoding::compressed) {
      read_compressed(in);
      return finish();
    }
    const bool is_text = m_header.encoding == Pcd_header::Encoding::text;
    m_source.check_room(is_text ? 2 * m_values * points - 1 : m_record * points, in.left());
    if (m_source.is_head())
      return {};
    if (is_text) {
      read_text();
    } else {
      read_binary(in.take(std::uint64_t(m_record * points)), false);
      in.expect_end();
    }
    return finish();
  }

private:
  static constexpr int no_role = 6;

  Soup finish() {
    if (m_attributes)
      std::move(*m_attributes).move_to(m_soup);
    return std::move(m_soup);
  }

  void make_room() {
    m_soup.points.resize(m_header.points);
    m_soup.normals.resize(m_has_normals ? m_header.points : 0);
  }

  void set(std::size_t point, int role, double value) {
    if (role < 3)
      m_soup.points[point][role] = value;
    else if (role != no_role && m_has_normals)
      m_soup.normals[point][role - 3] = value;
  }

  void read_text() {
    make_room();
    m_text.allow_missing_coordinates();
    for (std::size_t point = 0; point < m_header.points; ++point) {
      if (!m_text.next_line())
        m_text.fail("the file is cut short after ", point, " of its ", m_header.points, " points");
      for (std::size_t f = 0; f < m_roles.size(); ++f)
        for (std::uint64_t i = 0; i < m_header.fields[f].count; ++i) {
          const std::string_view word = m_text.word();
          if (word.empty())
            m_text.fail_expecting("a value", word);
          if (m_attributes && m_roles[f] >= 3)
            m_attributes->add_word(f, word);
          if (m_roles[f] != no_role)
            set(point, m_roles[f],
                m_roles[f] < 3 ? m_text.coordinate(word) : Text_reader::number_or_nan(word));
        }
      if (!m_text.word().empty())
        m_text.fail("there are more values than the header has fields");
    }
    if (m_text.next_line())
      m_text.fail("there are more than the ", m_header.points, " points that the header declares");
  }

  /// `bytes` holds one point after the other, or if `is_by_field` one field after the other.
  void read_binary(std::string_view bytes, bool is_by_field) {
    make_room();
    std::uint64_t first = 0;
    for (std::size_t f = 0; f < m_roles.size(); ++f) {
      const Pcd_field& field = m_header.fields[f];
      const std::uint64_t step = is_by_field ? field.bytes() : std::uint64_t(m_record);
      for (std::size_t point = 0; m_roles[f] != no_role && point < m_header.points; ++point) {
        const double value = field.type.decode(&bytes[first + point * step]);
        if (m_roles[f] < 3 && !is_coordinate(value) && !is_missing(value))
          m_source.fail("point ", point, ": the coordinate ", value, " is past the limit of ",
                        IO::limits::coordinate);
        set(point, m_roles[f], m_roles[f] < 3 && is_missing(value) ? std::nan("") : value);
      }
      for (std::size_t point = 0; m_attributes && m_roles[f] >= 3 && point < m_header.points; ++point)
        m_attributes->add_stored(f, bytes.data() + first + point * step);
      first += field.bytes() * (is_by_field ? m_header.points : 1);
    }
  }

  void read_compressed(Binary_reader& in) {
    const std::uint64_t packed_size = in.read<std::uint32_t>(), size = in.read<std::uint32_t>();
    if (double(size) != m_record * double(m_header.points))
      in.fail("the data unpack to ", size, " bytes, which is not what ", m_header.points, " points take");
    m_source.check_limit(size, IO::limits::file_bytes, "bytes of unpacked data");
    m_source.check_room(double(packed_size), in.left());
    if (m_source.is_head())
      return;
    const std::optional<std::string> bytes = unpack_lzf(in.take(packed_size), size);
    if (!bytes)
      in.fail("the compressed data are damaged");
    read_binary(*bytes, true);
  }

  Source m_source;
  Text_reader m_text;
  Pcd_header m_header;
  /// For each field, its place among the coordinates and then the normal's.
  std::vector<int> m_roles;
  bool m_has_normals = false;
  /// The numbers and the bytes of a point, as doubles so that no product overflows.
  double m_values = 0, m_record = 0;
  Soup m_soup;
  std::optional<Pcd_attributes> m_attributes;
};

inline Soup parse_pcd(const Soup_source& source) {
  return Pcd_parser(source).parse();
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_READERS_PARSE_PCD_H
