// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_READERS_TABLE_INSPECTOR_H
#define CGAL_BLENDED_CHARTS_INTERNAL_READERS_TABLE_INSPECTOR_H

#include <CGAL/Blended_charts/internal/readers/Table_layout.h>
#include <CGAL/Blended_charts/internal/readers/Table_sample.h>
#include <CGAL/Blended_charts/internal/readers/column_names.h>
#include <CGAL/Blended_charts/internal/readers/unnamed_columns.h>

#include <algorithm>
#include <string>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Works out the layout of a table from its first lines.
class Table_inspector {
public:
  /// \param has_normals whether the format says that a normal follows each point
  Table_inspector(const Source& source, bool has_normals) : m_source(source), m_sample(source) {
    m_layout.delimiter = m_sample.delimiter;
    m_layout.first_line = m_sample.first_row;
    m_layout.least_fields = m_sample.width;
    m_layout.most_fields = m_sample.rows.front().size();
    if (!take_numbers_as_names())
      read_preamble();
    if (m_names.coordinates() == 3)
      place_named_columns();
    else
      place_unnamed_position();
    const std::size_t named = m_names.coordinates() == 3 ? m_names.size() : 0;
    if (!m_layout.normal)
      infer_normal(m_sample, (std::max)(named, m_layout.position[2] + 1), has_normals, m_layout);
    find_first_row();
  }

  const Table_layout& layout() const { return m_layout; }

private:
  using Line = Table_sample::Line;

  void take_header(const Line& line, const Named_columns& names) {
    m_header_line = line.number;
    m_layout.header = line.text;
    m_names = names;
  }

  /// pandas calls columns 0, 1, 2 and so on. Those are no point if they follow the empty name of its index,
  /// or if no number below them is whole.
  bool take_numbers_as_names() {
    const Line& line = m_sample.lines.front();
    const Fields fields = m_sample.fields_of(line);
    const std::size_t first = fields[0].empty() ? 1 : 0;
    if (!line.shape || m_layout.delimiter == blanks || m_sample.lines.size() < 3 - first)
      return false;
    for (std::size_t i = first; i < fields.size(); ++i)
      if (fields[i] != std::to_string(i - first))
        return false;
    const auto is_unlike = [&](const Line& other) {
      const Fields row = m_sample.fields_of(other);
      return first == 1 ? !row[0].empty() : std::none_of(row.begin(), row.end(), is_whole_cell);
    };
    if (!std::all_of(m_sample.lines.begin() + 1, m_sample.lines.end(), is_unlike))
      return false;
    if (first == 0)
      m_layout.notes.push_back("took " + in_quotes(line.text) + " for the names of the columns");
    take_header(line, {{}, {fields.begin(), fields.end()}});
    m_layout.first_line = m_sample.lines[1].number;
    if (m_sample.first_row == line.number && m_sample.rows.size() > 1)
      m_sample.rows.erase(m_sample.rows.begin());
    return true;
  }

  /// Whether a line above the first sound row has too many numbers among its fields to be a title.
  bool is_damaged_row(const Line& line, std::size_t numbers, std::size_t fields) const {
    if (line.shape && std::get<1>(*line.shape) == m_sample.first_number)
      return true;
    if (fields != m_sample.width)
      return numbers >= 2 && numbers == fields;
    return m_names.coordinates() == 3 ? numbers >= 1 : 2 * numbers > fields;
  }

  /// Takes the names from the lines above the rows. A damaged first row must not pass for a title, so the
  /// rows are moved up to it, and it is refused like any other.
  void read_preamble() {
    for (const Line& line : m_sample.lines) {
      if (line.number >= m_layout.first_line)
        break;
      const Named_columns found = named_columns(line.text, m_layout.delimiter);
      const Fields fields = m_sample.fields_of(line);
      const auto numbers =
          static_cast<std::size_t>(std::count_if(fields.begin(), fields.end(), is_like_number));
      const bool is_full = filled_size(fields) == m_sample.width,
                 is_short = found.size() + 1 == m_sample.width;
      const bool may_name = numbers == 0 && (found.size() == m_sample.width || is_short);
      m_layout.is_in_degrees = m_layout.is_in_degrees || (may_name && names_degrees(line.text));
      if (has_comment_mark(line.text)) {
        if (found.coordinates() == 3 &&
            (found.size() == m_sample.width || (is_short && m_sample.first_number > 0)))
          take_header(line, found);
      } else if (found.coordinates() == 3 || (found.coordinates() == 2 && is_full)) {
        take_header(line, found);
        for (std::size_t axis = 0; axis < 3; ++axis)
          if (!found.places[axis])
            m_source.fail("line ", line.number, ": no column is named ", "xyz"[axis]);
      } else if (is_damaged_row(line, numbers, filled_size(fields))) {
        m_layout.first_line = line.number;
      } else if (may_name && m_names.coordinates() < 3 && fields.size() >= 3 &&
                 std::none_of(fields.begin() + 1, fields.end(), is_missing_cell)) {
        take_header(line, found);
      }
    }
    m_layout.is_in_degrees = m_layout.is_in_degrees && m_names.coordinates() < 3;
  }

  /// Whether the first column with numbers only numbers the rows, where no name says so. Less
  /// evidence does if the header `lacks_a_name`.
  bool has_row_numbers(bool lacks_a_name) {
    if (m_sample.has_quoted_row_numbers())
      return true;
    const Leading_numbers numbers(m_sample);
    if (numbers.number_the_rows() || (lacks_a_name && numbers.count_from_one() && numbers.stand_out())) {
      m_layout.notes.push_back(
          message("took column ", m_sample.first_number + 1, " for the numbers of the points"));
      return true;
    }
    if (numbers.are_ambiguous() || (lacks_a_name && (numbers.stand_out() || numbers.count_from_one())))
      m_source.fail("line ", m_layout.first_line,
                    ": the first column may hold x or the numbers of the points; add a line that names all "
                    "columns, with x, y and z among them");
    return false;
  }

  void place_named_columns() {
    const auto place = [&](std::size_t role) { return m_names.places[role].value_or(0); };
    // R's write.table() has no name for the column of row names.
    const std::size_t first = (std::min)({place(0), place(1), place(2)});
    if (m_names.size() + 1 == m_sample.width &&
        (first < m_sample.first_number || m_sample.has_quoted_row_numbers() ||
         (first == 0 && has_row_numbers(true))))
      m_names.shift();
    m_layout.position = {place(0), place(1), place(2)};
    // Names may hold spaces, so where blanks delimit, only the first three are sure to match their columns.
    const bool are_first = (std::max)({place(0), place(1), place(2)}) == 2;
    const bool all_match =
        m_layout.delimiter == blanks ? m_names.size() == m_sample.width : m_names.size() >= m_sample.width;
    if (!all_match &&
        !(are_first && m_layout.delimiter != ',' && (m_names.size() > 3 || !has_row_numbers(false))))
      m_source.fail("line ", m_header_line, ": there are ", m_names.size(), " names for ", m_sample.width,
                    " columns");
    if (m_names.has_normal() && (all_match || (std::max)({place(3), place(4), place(5)}) == 5))
      m_layout.normal = {place(3), place(4), place(5)};
    if (m_layout.delimiter != blanks)
      m_layout.most_fields = (std::max)(m_layout.most_fields, m_names.size());
    if (all_match || m_layout.delimiter != blanks)
      m_layout.names = m_names.names;
  }

  void place_unnamed_position() {
    const std::vector<std::string>& names = m_names.names;
    const bool is_full = names.size() == m_sample.width && m_layout.delimiter != blanks;
    const bool are_placeholders = !names.empty() && std::all_of(names.begin(), names.end(), is_placeholder);
    std::size_t first = m_sample.first_number;
    if (first == 0 && m_sample.width > 3 && is_full && names[0].empty())
      first = 1; // R and pandas give the row names no name.
    else if ((!is_full || are_placeholders) &&
             has_row_numbers(are_placeholders && names.size() + 1 == m_sample.width))
      ++first;
    if (is_full && !are_placeholders && m_sample.width > first + 3)
      m_source.fail("line ", m_header_line, ": ", in_quotes(m_layout.header),
                    m_layout.is_in_degrees
                        ? " has longitude and latitude in degrees; project them to metres, and name the "
                          "columns x, y and z"
                        : " does not tell which columns are the coordinates; name them x, y and z");
    m_layout.position = {first, first + 1, first + 2};
    if (is_full && !are_placeholders)
      m_layout.names = names;
    if (names.size() != m_sample.width && has_cut_decimals(m_sample, first))
      m_source.fail("line ", m_layout.first_line,
                    ": commas seem both to separate columns and to mark decimals; save the file with decimal "
                    "points, or add a line that names the columns");
  }

  /// Whether a line has a word above a column of numbers, as units are.
  bool has_units(const Fields& line) const {
    for (std::size_t column = 0; column < line.size(); ++column)
      if (!is_value_cell(line[column]) && m_sample.holds_in_column(column, is_number_cell))
        return true;
    return false;
  }

  /// Moves the rows up to the first whose point is missing or whose name begins as a comment does. A
  /// spreadsheet pads its titles with empty cells, so those count only below the names or with no title.
  void find_first_row() {
    bool has_title = false;
    for (const Line& line : m_sample.lines) {
      if (line.number <= m_header_line || line.number >= m_layout.first_line)
        continue;
      const Fields row = m_sample.fields_of(line);
      const bool is_marked = has_comment_mark(line.text);
      if (is_marked && !m_layout.is_marked_row(row))
        continue;
      const bool is_padded = filled_size(row) <= 1 && (m_layout.is_position(0) || !is_whole_cell(row[0]));
      const bool may_be_title = is_padded && m_header_line == 0 && (has_title || !is_missing_cell(row[0]));
      if (!may_be_title && (is_marked || (m_layout.has_point(row) && !has_units(row))))
        m_layout.first_line = line.number;
      has_title = true;
    }
  }

  Source m_source;
  Table_sample m_sample;
  Named_columns m_names;
  std::size_t m_header_line = 0;
  Table_layout m_layout;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_READERS_TABLE_INSPECTOR_H
