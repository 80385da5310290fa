// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_READERS_PARSE_TABLE_H
#define CGAL_BLENDED_CHARTS_INTERNAL_READERS_PARSE_TABLE_H

#include <CGAL/Blended_charts/internal/files/read_file.h>
#include <CGAL/Blended_charts/internal/mesh/Soup.h>
#include <CGAL/Blended_charts/internal/readers/Table_layout.h>
#include <CGAL/Blended_charts/internal/readers/Thousands_watch.h>

#include <algorithm>
#include <optional>

namespace CGAL::Blended_charts::internal {

/// XYZ, PWN, PTS and CSV: one point a row. A line with one integer counts the rows up to the next such line.
class Table_parser {
public:
  explicit Table_parser(const Source& source)
      : m_text(source),
        m_layout(
            Table_inspector(source, is_one_of(extension_of(source.path), {"pwn", "xyzn", "npts"})).layout()) {
  }

  Soup parse() && {
    m_text.allow_missing_coordinates();
    m_soup.report.is_in_degrees = m_layout.is_in_degrees;
    while (m_text.next_raw_line()) {
      const std::string_view line = m_text.line();
      if (line.empty() ||
          (!is_digit(line[0]) && line[0] != '-' && (is_table_comment(line) || line == m_layout.names)))
        continue;
      split_fields(without_comment(line, m_layout.delimiter), m_layout.delimiter, m_fields);
      const std::size_t size = filled_size(m_fields);
      if (const auto count = size == 1 ? parse_integer(m_fields[0]) : std::nullopt; count && may_count())
        begin_block(m_text.count(m_fields[0], "the number of points"));
      else if (m_text.line_number() >= m_layout.first_line && m_text.source().is_head())
        return {};
      else if (m_text.line_number() >= m_layout.first_line && size > 0 && !is_summary())
        read_row(size);
    }
    end_block();
    if (m_layout.delimiter != ';') // Semicolons are what a spreadsheet with decimal commas writes.
      m_text.check_commas_are_decimal();
    if (m_layout.delimiter == ';' || m_layout.delimiter == '\t')
      m_thousands.check(m_text.source());

    // Colours can have unit length too, as pure red has, but are never negative.
    const auto has_negative_part = [](const Vec3& n) { return n.x < 0 || n.y < 0 || n.z < 0; };
    if (m_layout.normal_is_inferred &&
        std::none_of(m_soup.normals.begin(), m_soup.normals.end(), has_negative_part))
      m_soup.normals.clear();
    return std::move(m_soup);
  }

private:
  bool may_count() const { return m_block_line != 0 || m_soup.points.empty(); }

  /// Whether the row is one that a spreadsheet adds below its data, with its name in a column of labels.
  bool is_summary() const {
    const auto names_summary = [](std::string_view field) {
      return !field.empty() && is_letter(field[0]) &&
             is_one_of(field, {"total", "total:", "totals", "sum", "mean", "average"});
    };
    return std::any_of(m_fields.begin(), m_fields.end(), names_summary);
  }

  void begin_block(std::uint64_t count) {
    end_block();
    m_text.source().check_limit(count, IO::limits::vertices, "points");
    m_text.source().check_room(6.0 * count - 1, m_text.rest().size());
    m_block_line = m_text.line_number();
    m_block_first = m_soup.points.size();
    m_block_size = count;
  }

  void end_block() const {
    const std::size_t found = m_soup.points.size() - m_block_first;
    if (m_block_line != 0 && found != m_block_size)
      m_text.source().fail("line ", m_block_line, ": ", m_block_size, " points are declared, but ", found,
                           " follow", found < m_block_size ? ": the file may be cut short" : "");
  }

  void read_row(std::size_t size) {
    // With a field more or less, the others may have moved into the wrong columns.
    if (m_fields.size() < m_layout.least_fields || size > m_layout.most_fields)
      m_text.fail("expected ", m_layout.least_fields, " columns as in the other rows, found ", size, " in ",
                  in_quotes(m_text.line()));
    const auto field = [&](std::size_t i) { return i < m_fields.size() ? m_fields[i] : std::string_view(); };
    Vec3 point, normal;
    for (int axis = 0; axis < 3; ++axis) {
      point[axis] = m_text.coordinate(field(m_layout.position[axis]));
      m_thousands.note(axis, field(m_layout.position[axis]), m_text.line_number());
      if (m_layout.normal)
        normal[axis] = Text_reader::number_or_nan(field((*m_layout.normal)[axis]));
    }
    m_soup.points.push_back(point);
    if (m_layout.normal)
      m_soup.normals.push_back(normal);
  }

  Text_reader m_text;
  Table_layout m_layout;
  Fields m_fields;
  Thousands_watch m_thousands;
  Soup m_soup;
  std::size_t m_block_line = 0, m_block_first = 0;
  std::uint64_t m_block_size = 0;
};

inline Soup parse_table(const Source& source) {
  return Table_parser(source).parse();
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_READERS_PARSE_TABLE_H
