// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_READERS_TEXT_COLUMNS_H
#define CGAL_BLENDED_CHARTS_INTERNAL_READERS_TEXT_COLUMNS_H

#include <CGAL/Blended_charts/internal/readers/attribute_values.h>
#include <CGAL/Blended_charts/internal/readers/table_cells.h>

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <limits>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Collects values that a file has in columns, but for which it declares no type.
class Text_columns {
public:
  /// Every column takes memory in every row, even if few fill it.
  static constexpr std::size_t most_columns = 1024;

  /// The rows must come in rising order. A cell that is never set is NaN. A number such as "1,234" has
  /// thousands if the `decimal_mark` of the file is known to be the other.
  void set(std::size_t row, std::size_t column, std::string_view cell, char decimal_mark = 0) {
    if (is_missing_cell(cell) || !make_room(column))
      return;
    Column& filled = m_columns[column];
    const std::optional<Spelled_number> number = filled.has_text ? std::nullopt : parse_number(cell);
    filled.has_text = !number;
    if (!number)
      return;
    pad(filled.attribute, row);
    if (number->is_ambiguous && decimal_mark == 0)
      filled.doubtful_mark = number->decimal_mark;
    if (number->is_ambiguous && decimal_mark != 0 && decimal_mark != number->decimal_mark)
      append_spelled(filled.attribute, message(std::lround(1000 * number->value)));
    else
      append_spelled(filled.attribute, cell);
  }

  void set(std::size_t row, std::size_t column, double value) {
    if (!make_room(column))
      return;
    pad(m_columns[column].attribute, row);
    convert_to<double>(m_columns[column].attribute).push_back(value);
  }

  /// Sets a row to the words of `line`.
  void set_words(std::size_t row, std::string_view line) {
    for (std::size_t column = 0; !trimmed(line).empty(); ++column)
      set(row, column, take_word(line));
  }

  /// The number of columns up to the last that has anything.
  std::size_t size() const { return m_size; }

  bool is_empty(std::size_t column) const {
    return column < m_columns.size()
               ? !m_columns[column].has_text && number_of_values(m_columns[column].attribute) == 0
               : column >= m_size;
  }

  /// Whether a column has numbers and no text. It has none if one was read with a decimal mark that has since
  /// turned out not to be the `decimal_mark` of the file.
  bool has_numbers(std::size_t column, char decimal_mark = 0) const {
    if (column >= m_columns.size() || is_empty(column) || m_columns[column].has_text)
      return false;
    const char mark = m_columns[column].doubtful_mark;
    return mark == 0 || decimal_mark == 0 || mark == decimal_mark;
  }

  /// Hands over a column of `rows` numbers, as `int` or `double` where those hold them exactly.
  /// \pre `has_numbers(column)`
  Attribute take(std::size_t column, std::size_t rows, std::string name) {
    Attribute attribute = std::move(m_columns[column].attribute);
    attribute.name = std::move(name);
    pad(attribute, rows);
    const auto is_below = [&](double limit) {
      return holds_for_values(attribute, [=](double value) { return std::abs(value) < limit; });
    };
    if (std::holds_alternative<std::vector<std::int64_t>>(attribute.values) && is_below(0x1p31))
      convert_to<std::int32_t>(attribute);
    else if (is_below(0x1p53))
      convert_to<double>(attribute);
    return attribute;
  }

private:
  struct Column {
    Attribute attribute{"", std::vector<std::int64_t>()};
    bool has_text = false;
    char doubtful_mark = 0;
  };

  bool make_room(std::size_t column) {
    m_size = (std::max)(m_size, column + 1);
    m_columns.resize((std::min)(m_size, most_columns));
    return column < most_columns;
  }

  static void pad(Attribute& attribute, std::size_t rows) {
    if (number_of_values(attribute) < rows)
      convert_to<double>(attribute).resize(rows, std::numeric_limits<double>::quiet_NaN());
  }

  std::vector<Column> m_columns;
  std::size_t m_size = 0;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_READERS_TEXT_COLUMNS_H
