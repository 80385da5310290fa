// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_READERS_TABLE_LAYOUT_H
#define CGAL_BLENDED_CHARTS_INTERNAL_READERS_TABLE_LAYOUT_H

#include <CGAL/Blended_charts/internal/files/text/Text_reader.h>
#include <CGAL/Blended_charts/internal/readers/column_names.h>
#include <CGAL/Blended_charts/internal/readers/table_rows.h>

#include <array>
#include <cmath>
#include <map>
#include <optional>
#include <tuple>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Where a table of points keeps what.
struct Table_layout {
  using Columns = std::array<std::size_t, 3>;

  char delimiter = blanks;
  /// The lines before this one are titles, names and units.
  std::size_t first_line = 0;
  /// The fewest and the most fields of a row.
  std::size_t least_fields = 0, most_fields = 0;
  Columns position{};
  std::optional<Columns> normal;
  /// Whether the normal's columns are only inferred from their values.
  bool normal_is_inferred = false;
  /// The line of names, which comes again where files were joined.
  std::string_view names;
  /// Whether the columns are named longitude and latitude, and not x and y.
  bool is_in_degrees = false;
};

/// Works out the layout of a table from its first lines.
class Table_inspector {
public:
  /// \param has_normals whether the format says that a normal follows each point
  Table_inspector(const Source& source, bool has_normals) : m_source(source) {
    Text_reader text(source);
    for (std::size_t filled = 0; filled < lines_inspected && text.next_raw_line();)
      if (!trimmed(text.line()).empty()) {
        m_lines.push_back({text.line_number(), text.line().substr(0, longest_line)});
        filled += is_table_comment(text.line()) ? 0 : 1;
      }
    find_rows();
    const Named_columns names = read_preamble();
    if (names.size == 0)
      place_unnamed_position();
    if (!m_layout.normal)
      infer_normal((std::max)(names.size, m_layout.position[2] + 1), has_normals);
  }

  const Table_layout& layout() const { return m_layout; }

  /// Whether a vector has unit length, as far as two decimals tell.
  static bool is_unit(const Vec3& vector) { return std::abs(norm(vector) - 1) < 0.02; }

private:
  /// Enough for the rows to outvote any title, and few enough to cost nothing.
  static constexpr std::size_t lines_inspected = 256, longest_line = 1U << 14U;

  struct Line {
    std::size_t number;
    std::string_view text;
  };

  /// The delimiter, the first column with a number, and the number of fields.
  using Shape = std::tuple<char, std::size_t, std::size_t>;

  Fields fields_of(std::string_view line, char delimiter) const {
    Fields fields;
    split_fields(without_comment(line, delimiter), delimiter, fields);
    return fields;
  }

  /// The shape of a line with three numbers, under the first delimiter that shows them.
  std::optional<Shape> shape_of(std::string_view line) const {
    if (is_table_comment(line))
      return std::nullopt;
    for (const char delimiter : {';', '|', '\t', blanks, ','}) {
      const Fields fields = fields_of(line, delimiter);
      const auto is_number = [](std::string_view field) { return parse_number(field).has_value(); };
      const auto first = std::find_if(fields.begin(), fields.end(), is_number);
      const auto filled = fields.begin() + static_cast<std::ptrdiff_t>(filled_size(fields));
      if (std::count_if(first, fields.end(), is_number) < 3 || std::count(first, fields.end(), ",") > 0)
        continue;
      // Tabs that only align columns leave empty fields, or fields with several numbers.
      const auto is_aligned = [&](std::string_view field) {
        return !is_number(field) && is_like_number(field) && field.find(' ') != std::string_view::npos;
      };
      if (delimiter == '\t' && (std::any_of(fields.begin(), filled, is_aligned) ||
                                (std::count(first, filled, "") > 0 && !has_named_tabs())))
        continue;
      return Shape(delimiter, static_cast<std::size_t>(first - fields.begin()), filled_size(fields));
    }
    return std::nullopt;
  }

  bool has_named_tabs() const { return named_columns(m_lines.front().text, '\t').coordinates() == 3; }

  /// The rows are the lines of the most frequent shape; of two as frequent, the later.
  void find_rows() {
    std::vector<std::optional<Shape>> shapes;
    std::map<Shape, std::size_t> votes;
    std::optional<Shape> best;
    for (const Line& line : m_lines)
      if (const auto shape = shapes.emplace_back(shape_of(line.text));
          shape && ++votes[*shape] >= votes[best.value_or(*shape)])
        best = shape;
    if (!best)
      fail_without_rows();
    std::tie(m_layout.delimiter, m_first_number, m_layout.least_fields) = *best;
    for (std::size_t i = 0; i < m_lines.size(); ++i) {
      const std::optional<Shape>& shape = shapes[i];
      if (shape == best)
        m_rows.push_back(fields_of(m_lines[i].text, m_layout.delimiter));
      if (m_layout.first_line == 0 && shape && std::get<1>(*shape) == m_first_number)
        m_layout.first_line = m_lines[i].number;
    }
    m_layout.most_fields = m_rows.front().size();
  }

  [[noreturn]] void fail_without_rows() const {
    if (m_lines.empty())
      m_source.fail("the file holds no points");
    const auto has_digit = [](const Line& line) {
      return !is_table_comment(line.text) && std::any_of(line.text.begin(), line.text.end(), is_digit);
    };
    const Line& line = *std::find_if(m_lines.begin(), m_lines.end() - 1, has_digit);
    m_source.fail("line ", line.number, ": expected rows of three numbers x, y and z, found ",
                  in_quotes(line.text));
  }

  /// Whether a line above the first sound row has too many numbers among its fields to be a title.
  bool is_damaged_row(std::size_t numbers, std::size_t fields, bool follows_names) const {
    if (fields != m_layout.least_fields)
      return numbers >= 2 && numbers == fields;
    return follows_names ? numbers >= 1 : 2 * numbers > fields;
  }

  /// Takes the names from the lines above the rows. A damaged first row must not pass for a title, so the
  /// rows are moved up to it, and it is refused like any other.
  Named_columns read_preamble() {
    Named_columns names;
    const Line* unknown_names = nullptr;
    for (const Line& line : m_lines) {
      if (line.number >= m_layout.first_line)
        break;
      const Named_columns found = named_columns(line.text, m_layout.delimiter);
      const Fields fields = fields_of(line.text, m_layout.delimiter);
      const auto numbers =
          static_cast<std::size_t>(std::count_if(fields.begin(), fields.end(), is_like_number));
      const bool is_full = filled_size(fields) == m_layout.least_fields;
      m_layout.is_in_degrees =
          m_layout.is_in_degrees ||
          (numbers == 0 && found.size == m_layout.least_fields && names_degrees(line.text));
      if (is_table_comment(line.text)) {
        if (found.coordinates() == 3 && found.size == m_layout.least_fields)
          names = take_names(line, found);
      } else if (found.coordinates() == 3 || (found.coordinates() == 2 && is_full)) {
        names = take_names(line, found);
      } else if (is_damaged_row(numbers, filled_size(fields), names.size > 0)) {
        m_layout.first_line = line.number;
      } else if (numbers == 0 && is_full && m_layout.delimiter != blanks &&
                 std::count(fields.begin(), fields.end(), "") == 0) {
        unknown_names = &line;
      }
    }
    m_layout.is_in_degrees = m_layout.is_in_degrees && names.size == 0;
    if (names.size == 0 && unknown_names != nullptr && m_layout.least_fields > m_first_number + 3)
      m_source.fail("line ", unknown_names->number, ": ", in_quotes(unknown_names->text),
                    m_layout.is_in_degrees
                        ? " has longitude and latitude in degrees; project them to metres, and name the "
                          "columns x, y and z"
                        : " does not tell which columns are the coordinates; name them x, y and z");
    return names;
  }

  Named_columns take_names(const Line& line, const Named_columns& names) {
    const auto place = [&](std::size_t role) { return names.places[role].value_or(0); };
    for (std::size_t axis = 0; axis < 3; ++axis)
      if (!names.places[axis])
        m_source.fail("line ", line.number, ": no column is named ", "xyz"[axis]);
    m_layout.position = {place(0), place(1), place(2)};
    // Names may hold spaces, so where blanks delimit, only the first three are sure to match their columns.
    const bool are_first = (std::max)({place(0), place(1), place(2)}) == 2;
    const bool all_match = m_layout.delimiter == blanks ? names.size == m_layout.least_fields
                                                        : names.size >= m_layout.least_fields;
    if (!all_match && !(are_first && m_layout.delimiter != ',' && (names.size > 3 || !has_row_numbers())))
      m_source.fail("line ", line.number, ": there are ", names.size, " names for ", m_layout.least_fields,
                    " columns");
    m_layout.normal.reset();
    if (names.has_normal() && (all_match || (std::max)({place(3), place(4), place(5)}) == 5))
      m_layout.normal = {place(3), place(4), place(5)};
    if (m_layout.delimiter != blanks)
      m_layout.most_fields = (std::max)(m_layout.most_fields, names.size);
    m_layout.names = line.text;
    return names;
  }

  template <class Predicate>
  bool holds_in_column(std::size_t column, const Predicate& predicate) const {
    return std::all_of(m_rows.begin(), m_rows.end(),
                       [&](const Fields& row) { return predicate(row[column]); });
  }

  bool is_whole(std::size_t column) const {
    return holds_in_column(column, [](std::string_view field) { return parse_integer(field).has_value(); });
  }

  /// Whether the first column with numbers names the rows: its numbers are whole and all differ, and three
  /// more follow. Unless they count in steps of one, they must be unlike the column after them.
  bool has_row_numbers() const {
    constexpr std::size_t least_rising = 4, least_unordered = 32; // Fewer may be so by chance.
    if (m_rows.size() < least_rising || m_layout.least_fields < m_first_number + 4)
      return false;
    std::vector<std::int64_t> numbers;
    for (const Fields& row : m_rows)
      numbers.push_back(parse_integer(row[m_first_number]).value_or(-1));
    const bool is_rising = std::is_sorted(numbers.begin(), numbers.end());
    std::sort(numbers.begin(), numbers.end());
    if (numbers.front() < 0 || std::adjacent_find(numbers.begin(), numbers.end()) != numbers.end())
      return false;
    if (is_rising && static_cast<std::size_t>(numbers.back() - numbers.front()) + 1 == numbers.size())
      return true;
    if (!is_whole(m_first_number + 1))
      return is_rising || numbers.size() >= least_unordered;
    if (is_rising)
      m_source.fail("line ", m_layout.first_line,
                    ": the first column may hold x or the numbers of the points; add a line that names the "
                    "columns x, y and z");
    return false;
  }

  /// Whether the columns look like the digits after decimal marks: with a leading zero, or all single.
  bool holds_decimals(const Table_layout::Columns& columns) const {
    const auto is_unpadded = [](std::string_view field) {
      return field.size() < 2 || field[0] != '0' || !parse_integer(field);
    };
    bool are_single = true;
    for (const std::size_t column : columns) {
      if (!holds_in_column(column, is_unpadded))
        return true;
      are_single = are_single && holds_in_column(column, [](std::string_view f) { return f.size() == 1; });
    }
    return are_single;
  }

  void place_unnamed_position() {
    const std::size_t first = m_first_number + (has_row_numbers() ? 1 : 0);
    m_layout.position = {first, first + 1, first + 2};
    if (m_layout.delimiter == ',' && m_layout.least_fields >= first + 6 && is_whole(first) &&
        holds_decimals({first + 1, first + 3, first + 5}))
      m_source.fail("line ", m_layout.first_line,
                    ": commas seem both to separate columns and to mark decimals; save the file with decimal "
                    "points, or add a line that names the columns");
  }

  /// Colours and intensities do not have unit length; normals do, wherever they stand.
  void infer_normal(std::size_t first, bool is_expected) {
    const auto is_missing_point = [&](const Fields& row) {
      return std::any_of(m_layout.position.begin(), m_layout.position.end(), [&](std::size_t column) {
        return column < row.size() && is_missing(Text_reader::number_or_nan(row[column]));
      });
    };
    m_rows.erase(std::remove_if(m_rows.begin(), m_rows.end(), is_missing_point), m_rows.end());
    for (std::size_t i = first; !m_rows.empty() && i + 3 <= m_layout.least_fields; ++i) {
      const auto holds_unit = [&](const Fields& row) {
        const auto number = Text_reader::number_or_nan;
        return is_unit({number(row[i]), number(row[i + 1]), number(row[i + 2])});
      };
      if (std::all_of(m_rows.begin(), m_rows.end(), holds_unit)) {
        m_layout.normal = {i, i + 1, i + 2};
        m_layout.normal_is_inferred = !is_expected;
        return;
      }
    }
    if (is_expected && first + 3 == m_layout.least_fields) {
      m_layout.normal = {first, first + 1, first + 2};
      m_layout.normal_is_inferred = true;
    }
  }

  Source m_source;
  std::vector<Line> m_lines;
  std::vector<Fields> m_rows;
  std::size_t m_first_number = 0;
  Table_layout m_layout;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_READERS_TABLE_LAYOUT_H
