// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_READERS_PARSE_TABLE_H
#define CGAL_BLENDED_CHARTS_INTERNAL_READERS_PARSE_TABLE_H

#include <CGAL/Blended_charts/internal/files/read_file.h>
#include <CGAL/Blended_charts/internal/mesh/Soup.h>
#include <CGAL/Blended_charts/internal/readers/Soup_source.h>
#include <CGAL/Blended_charts/internal/readers/Table_inspector.h>
#include <CGAL/Blended_charts/internal/readers/Thousands_watch.h>
#include <CGAL/Blended_charts/internal/readers/table_attributes.h>

#include <algorithm>
#include <cmath>
#include <optional>
#include <string>
#include <utility>

namespace CGAL::Blended_charts::internal {

/// XYZ, PWN, PTS and CSV: one point a row. A line with one integer counts the rows up to the next such line.
class Table_parser {
public:
  explicit Table_parser(const Soup_source& source)
      : m_source(source), m_text(source),
        m_layout(
            Table_inspector(source, is_one_of(extension_of(source.path), {"pwn", "xyzn", "npts"})).layout()) {
  }

  Soup parse() && {
    m_text.allow_missing_coordinates();
    for (std::size_t before = 0; next_table_line(m_text); before = m_text.line_number()) {
      if (m_source.is_head() && !is_above_rows())
        return {};
      m_joined += !is_above_rows() && m_text.line_number() > before + 1 ? 1 : 0;
      read_line(m_text.line());
    }
    end_block();
    if (m_layout.delimiter != ';') // Semicolons are what a spreadsheet with decimal commas writes.
      m_text.check_commas_are_decimal();
    if (m_layout.delimiter == ';' || m_layout.delimiter == '\t')
      m_thousands.check(m_source);

    // Colours can have unit length too, as pure red has, but are never negative.
    const auto has_negative_part = [](const Vec3& n) { return n.x < 0 || n.y < 0 || n.z < 0; };
    if (m_layout.normal_is_inferred &&
        std::none_of(m_soup.normals.begin(), m_soup.normals.end(), has_negative_part)) {
      m_soup.normals.clear();
      m_layout.normal.reset();
    }
    report();
    if (m_source.keeps_attributes())
      add_table_attributes(std::move(m_columns), m_layout, extension_of(m_source.path), m_text.decimal_mark(),
                           m_soup);
    return std::move(m_soup);
  }

private:
  bool is_above_rows() const { return m_text.line_number() < m_layout.first_line; }

  void read_line(std::string_view line) {
    split_row(line, m_layout.delimiter, m_fields);
    const bool is_marked = has_comment_mark(line);
    const bool is_blank = trimmed(line).empty() && (is_above_rows() || !m_layout.has_width(m_fields));
    if (is_blank || line == m_layout.header) {
      ++m_passed_since_row;
    } else if (is_marked && (is_above_rows() || !m_layout.is_marked_row(m_fields))) {
      ++(!is_above_rows() && m_layout.has_point(m_fields) ? m_commented : m_passed_since_row);
    } else if (is_count()) {
      begin_block(m_text.count(m_fields[0], "the number of points"));
    } else if (is_above_rows()) {
      ++m_titles;
    } else {
      m_marked += is_marked ? 1 : 0;
      m_passed += m_soup.points.empty() ? 0 : m_passed_since_row;
      m_passed_since_row = 0;
      read_row();
    }
  }

  /// Among the rows of a table without counts, a number before empty cells is a row whose point is missing.
  bool is_count() const {
    return filled_size(m_fields) == 1 && parse_integer(m_fields[0]) &&
           (m_block_line != 0 || is_above_rows() || (m_soup.points.empty() && m_fields.size() == 1));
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

  void read_row() {
    const bool is_summary = std::any_of(m_fields.begin(), m_fields.end(), names_summary);
    if (is_summary) {
      m_soup.report.missing_points.push_back(m_soup.points.size());
      m_fields.clear();
    } else if (!m_layout.has_width(m_fields) &&
               !std::all_of(m_fields.begin(), m_fields.end(), is_missing_cell)) {
      m_text.fail("expected ", m_layout.least_fields, " columns as in the other rows, found ",
                  filled_size(m_fields), " in ", in_quotes(m_text.line()));
    }
    Vec3 point, normal;
    for (int axis = 0; axis < 3; ++axis) {
      point[axis] = coordinate(axis);
      if (m_layout.normal)
        normal[axis] = Text_reader::number_or_nan(cell_at(m_fields, (*m_layout.normal)[axis]));
    }
    for (std::size_t column = 0; m_source.keeps_attributes() && column < m_fields.size(); ++column)
      if (!m_layout.is_position(column))
        m_columns.set(m_soup.points.size(), column, m_fields[column], m_text.decimal_mark());
    m_soup.points.push_back(point);
    if (m_layout.normal)
      m_soup.normals.push_back(normal);
  }

  double coordinate(int axis) {
    const std::string_view cell = cell_at(m_fields, m_layout.position[axis]);
    if (is_missing_cell(cell))
      return std::nan("");
    const double value = m_text.coordinate(cell);
    m_thousands.note(axis, cell, m_text.line_number());
    return value;
  }

  void report() {
    IO::Read_report& report = m_soup.report;
    report.is_in_degrees = m_layout.is_in_degrees;
    report.notes = m_layout.notes;
    const auto note = [&](const char* verb, std::size_t count, const char* noun, const char* rest) {
      if (count > 0)
        report.notes.push_back(verb + count_of(count, noun) + rest);
    };
    note("took ", m_marked, "line", " with the mark of a comment for named points");
    note("left out ", report.missing_points.size(), "row", " of totals or means");
    note("left out ", m_commented, "row", " in comments");
    note("read ", m_joined, "row", " with a line break in quotes");
    // Lines that are no rows matter only to one who lays the answers beside the table.
    note("passed over ", m_source.keeps_rows() ? m_titles : 0, "line", " of titles or units");
    note("passed over ", m_source.keeps_rows() ? m_passed : 0, "line",
         " among the rows, as blank or a comment");
  }

  Soup_source m_source;
  Text_reader m_text;
  Table_layout m_layout;
  Fields m_fields;
  Thousands_watch m_thousands;
  Text_columns m_columns;
  Soup m_soup;
  std::size_t m_block_line = 0, m_block_first = 0;
  std::uint64_t m_block_size = 0;
  /// The lines above the rows; those that were passed over between rows, and since the last row.
  std::size_t m_titles = 0, m_passed = 0, m_passed_since_row = 0;
  /// The rows that begin as comments do, the comments that look like rows, and the rows of several lines.
  std::size_t m_marked = 0, m_commented = 0, m_joined = 0;
};

inline Soup parse_table(const Soup_source& source) {
  return Table_parser(source).parse();
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_READERS_PARSE_TABLE_H
