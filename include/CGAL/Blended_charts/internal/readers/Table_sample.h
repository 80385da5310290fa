// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_READERS_TABLE_SAMPLE_H
#define CGAL_BLENDED_CHARTS_INTERNAL_READERS_TABLE_SAMPLE_H

#include <CGAL/Blended_charts/internal/readers/column_names.h>
#include <CGAL/Blended_charts/internal/readers/table_rows.h>

#include <algorithm>
#include <map>
#include <optional>
#include <string_view>
#include <tuple>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// The first lines of a table, and those among them that are rows beyond doubt: the lines of the most
/// frequent shape.
class Table_sample {
public:
  /// The delimiter, the first column with a number, and the number of fields.
  using Shape = std::tuple<char, std::size_t, std::size_t>;

  struct Line {
    std::size_t number = 0;
    std::string_view text;
    std::optional<Shape> shape = {};
  };

  /// \throws File_error if no line can be a row.
  explicit Table_sample(const Source& source) {
    Text_reader text(source);
    for (std::size_t filled = 0; filled < lines_inspected && next_table_line(text);)
      if (text.line().find_first_not_of(' ') != std::string_view::npos) {
        lines.push_back({text.line_number(), text.line().substr(0, longest_line)});
        filled += has_comment_mark(text.line()) || trimmed(text.line()).empty() ? 0 : 1;
      }
    m_has_named_tabs = std::any_of(lines.begin(), lines.end(), [](const Line& line) {
      return line.text.find('\t') != std::string_view::npos &&
             named_columns(line.text, '\t').coordinates() == 3;
    });
    std::optional<Shape> best;
    for (const Voters voters : {Voters::points, Voters::marked_points, Voters::missing_points})
      best = best ? best : vote(voters);
    if (!best)
      fail_without_rows(source);
    take_rows(*best);
    // Where x is missing in most rows, it passed for a label.
    while (has_missing_values_first())
      take_rows({delimiter, first_number - 1, width});
    widen_to_names();
  }

  Fields fields_of(const Line& line) const {
    Fields fields;
    split_row(line.text, delimiter, fields);
    return fields;
  }

  template <class Predicate>
  bool holds_in_column(std::size_t column, const Predicate& predicate) const {
    return std::all_of(rows.begin(), rows.end(),
                       [&](const Fields& row) { return column < row.size() && predicate(row[column]); });
  }

  /// Whether the first column has whole numbers in quotes beside bare ones, as R writes row names.
  bool has_quoted_row_numbers() const {
    return width > 3 && std::all_of(m_row_texts.begin(), m_row_texts.end(), [&](std::string_view text) {
             const Fields row = fields_of({0, text});
             const auto is_bare = [&](std::string_view cell) {
               return is_value_cell(cell) && !was_quoted(cell, text);
             };
             return parse_integer(row[0]) && was_quoted(row[0], text) &&
                    std::count_if(row.begin(), row.end(), is_bare) >= 3;
           });
  }

  /// All lines that are not blank.
  std::vector<Line> lines;
  /// The rows, of which there is at least one, and the line of the first.
  std::vector<Fields> rows;
  std::size_t first_row = 0;
  /// Their shape.
  char delimiter = blanks;
  std::size_t first_number = 0, width = 0;

private:
  /// Enough for the rows to outvote any title, and few enough to cost nothing.
  static constexpr std::size_t lines_inspected = 256, longest_line = 1U << 14U;

  /// The lines that may tell the shape, the surest first: those with three numbers; those that also begin as
  /// comments do; and those with three cells that are numbers or missing.
  enum class Voters { points, marked_points, missing_points };

  /// The shape of a line with three values, under the first delimiter that shows them.
  std::optional<Shape> shape_of(std::string_view line, Voters voters) const {
    if (has_comment_mark(line) != (voters == Voters::marked_points) ||
        (trimmed(line).empty() && !m_has_named_tabs))
      return std::nullopt;
    const bool may_miss = voters == Voters::missing_points;
    const auto is_value = may_miss ? is_value_cell : is_number_cell;
    Fields fields;
    for (const char tried : {';', '|', '\t', blanks, ','}) {
      split_row(line, tried, fields);
      const auto first = std::find_if(fields.begin(), fields.end(), is_value);
      const std::size_t size = may_miss ? fields.size() : filled_size(fields);
      const auto filled = fields.begin() + static_cast<std::ptrdiff_t>(size);
      if (std::count_if(first, fields.end(), is_value) < 3 || std::count(first, fields.end(), ",") > 0)
        continue;
      if (voters == Voters::marked_points && !is_marked_name(fields[0], tried))
        continue;
      // Tabs that only align columns leave empty fields, or fields with several numbers.
      const auto is_aligned = [&](std::string_view field) {
        return !is_number_cell(field) && is_like_number(field) && field.find(' ') != std::string_view::npos;
      };
      if (tried == '\t' && (std::any_of(fields.begin(), filled, is_aligned) ||
                            (std::count(first, filled, "") > 0 && !m_has_named_tabs && !may_miss)))
        continue;
      return Shape(tried, static_cast<std::size_t>(first - fields.begin()), size);
    }
    return std::nullopt;
  }

  /// The most frequent shape; of two as frequent, the later.
  std::optional<Shape> vote(Voters voters) {
    std::map<Shape, std::size_t> votes;
    std::optional<Shape> best;
    std::size_t cast = 0;
    for (auto line = lines.begin(); line != lines.end() && cast < lines_inspected; ++line)
      if (const std::optional<Shape> shape = line->shape = shape_of(line->text, voters)) {
        ++cast;
        if (const std::size_t count = ++votes[*shape]; count >= votes[best.value_or(*shape)])
          best = shape;
      }
    return best;
  }

  /// If no line has that shape, the rows stay.
  void take_rows(const Shape& shape) {
    std::tie(delimiter, first_number, width) = shape;
    const auto has_shape = [&](const Line& line) { return line.shape == shape; };
    const auto first = std::find_if(lines.begin(), lines.end(), has_shape);
    if (first == lines.end())
      return;
    first_row = first->number;
    rows.clear();
    m_row_texts.clear();
    for (const Line& line : lines)
      if (has_shape(line)) {
        rows.push_back(fields_of(line));
        m_row_texts.push_back(line.text);
      }
  }

  /// Whether the column before the numbers is one of numbers too. Empty cells and dashes may as well be a
  /// margin, unless another line has a number there.
  bool has_missing_values_first() const {
    if (first_number == 0 || !holds_in_column(first_number - 1, is_missing_cell))
      return false;
    const Shape wider(delimiter, first_number - 1, width);
    return holds_in_column(first_number - 1, [](std::string_view cell) { return cell.size() > 1; }) ||
           std::any_of(lines.begin(), lines.end(), [&](const Line& line) { return line.shape == wider; });
  }

  /// Where z is empty in most rows, their number would pass for x. Names that are not x, y and z still tell
  /// how many columns there are.
  void widen_to_names() {
    const std::size_t size = rows.front().size();
    const auto names_all = [&](const Line& line) {
      if (line.number >= first_row || has_comment_mark(line.text))
        return false;
      const Fields fields = fields_of(line);
      return filled_size(fields) == size && named_columns(line.text, delimiter).coordinates() < 3 &&
             (fields[0].empty() || std::none_of(fields.begin(), fields.end(), is_like_number));
    };
    if (size > width && std::any_of(lines.begin(), lines.end(), names_all) &&
        std::all_of(rows.begin(), rows.end(), [&](const Fields& row) { return row.size() == size; }))
      width = size;
  }

  [[noreturn]] void fail_without_rows(const Source& source) const {
    const auto has_text = [](const Line& line) {
      return !has_comment_mark(line.text) && !trimmed(line.text).empty();
    };
    const auto has_digit = [&](const Line& line) {
      return has_text(line) && std::any_of(line.text.begin(), line.text.end(), is_digit);
    };
    if (std::none_of(lines.begin(), lines.end(), has_text))
      source.fail("the file is empty but for blank lines and comments");
    const Line& line = *std::find_if(lines.begin(), lines.end() - 1, has_digit);
    source.fail("line ", line.number, ": expected rows of three numbers x, y and z, found ",
                in_quotes(line.text));
  }

  std::vector<std::string_view> m_row_texts;
  bool m_has_named_tabs = false;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_READERS_TABLE_SAMPLE_H
