// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_READERS_TABLE_ROWS_H
#define CGAL_BLENDED_CHARTS_INTERNAL_READERS_TABLE_ROWS_H

#include <CGAL/Blended_charts/internal/files/text/Text_reader.h>
#include <CGAL/Blended_charts/internal/readers/table_cells.h>

#include <algorithm>
#include <string_view>
#include <vector>

namespace CGAL::Blended_charts::internal {

using Fields = std::vector<std::string_view>;

/// As a delimiter, stands for any run of spaces and tabs.
inline constexpr char blanks = ' ';

/// Cuts `line` into fields, without their quotes and the spaces round them.
inline void split_fields(std::string_view line, char delimiter, Fields& fields) {
  fields.clear();
  const auto ends_field = [&](char c) { return delimiter == blanks ? is_space(c) : c == delimiter; };
  if (delimiter == blanks)
    line = trimmed(line);
  for (std::size_t first = 0; first <= line.size();) {
    while (first < line.size() && is_space(line[first]) &&
           line[first] != (delimiter == blanks ? 0 : delimiter))
      ++first;
    std::size_t last = first;
    const bool is_quoted = first < line.size() && line[first] == '"';
    for (bool inside = false; last < line.size() && (inside || !ends_field(line[last])); ++last)
      inside = inside != (is_quoted && line[last] == '"');
    std::string_view field = trimmed(line.substr(first, last - first));
    if (is_quoted && field.size() >= 2 && field.back() == '"')
      field = trimmed(field.substr(1, field.size() - 2));
    fields.push_back(field);
    first = last + 1;
  }
}

/// The number of fields up to the last that is not empty.
inline std::size_t filled_size(const Fields& fields) {
  std::size_t size = fields.size();
  while (size > 0 && fields[size - 1].empty())
    --size;
  return size;
}

/// A row may end before its last cells if those are empty.
inline std::string_view cell_at(const Fields& row, std::size_t column) {
  return column < row.size() ? row[column] : std::string_view();
}

/// Whether `field`, which was cut from `line`, stood in quotes.
inline bool was_quoted(std::string_view field, std::string_view line) {
  const auto place = static_cast<std::size_t>(field.data() - line.data());
  return place > 0 && place <= line.size() && line[place - 1] == '"';
}

/// Whether a line begins as a comment does. It may yet be a row whose name begins so; a spreadsheet's error
/// value in the first cell is always one.
inline bool has_comment_mark(std::string_view line) {
  line = trimmed(line);
  if (line.empty() || is_digit(line[0]) || line[0] == '-' || begins_with_cell_error(line))
    return false;
  if (begins_with(line, "###") && std::any_of(line.begin(), line.end(), is_digit) &&
      std::none_of(line.begin(), line.end(), is_letter))
    return false; // A number that was too wide for its cell.
  return begins_with(line, "#") || begins_with(line, "//") || begins_with(line, "%") ||
         begins_with(line, "```");
}

/// `line` without the marks of a comment before its first word.
inline std::string_view without_comment_mark(std::string_view line) {
  return line.substr((std::min)(line.size(), line.find_first_not_of("#/% ")));
}

/// Whether the first field of a line with the mark of a comment may be a name, as "#4" and "#A7" may. A mark
/// that stands alone before words begins a comment.
inline bool is_marked_name(std::string_view field, char delimiter) {
  const std::string_view rest = without_comment_mark(field);
  if (rest.empty())
    return delimiter != blanks && delimiter != '\t';
  return rest.size() == field.size() || is_digit(rest[0]) || field[field.size() - rest.size() - 1] != ' ';
}

/// Cuts a row into fields, without the comment that may follow it. That begins with a blank and `#` after the
/// third value, so that a name such as "Point #4" stays whole.
inline void split_row(std::string_view line, char delimiter, Fields& fields) {
  split_fields(line, delimiter, fields);
  if (line.find('#') == std::string_view::npos)
    return;
  for (std::size_t i = 0, values = 0; i < fields.size(); ++i) {
    const std::string_view field = fields[i], start = trimmed(field.substr(0, field.find(" #")));
    if (values >= 3 && !was_quoted(field, line) && !begins_with_cell_error(field) &&
        begins_with(field, delimiter == blanks ? "#" : "# ")) {
      fields.resize(i);
    } else if (!start.empty() && is_value_cell(start) && ++values >= 3 && start != field &&
               !was_quoted(field, line)) {
      fields[i] = start;
      fields.resize(i + 1);
    }
  }
}

/// Where the field that `text` opens with a quote at `open` has its closing quote, if it has one that ends
/// the field. Doubled quotes are part of the field.
inline std::size_t closing_quote(std::string_view text, std::size_t open) {
  std::size_t close = text.find('"', open + 1);
  while (close != std::string_view::npos && text.substr(close, 2) == "\"\"")
    close = text.find('"', close + 2);
  const bool ends_field = close != std::string_view::npos &&
                          text.substr(close + 1, 1).find_first_not_of(" \t\r\n,;|") == std::string_view::npos;
  return ends_field ? close : std::string_view::npos;
}

/// Goes to the next line of a table, and joins to it those that a field in quotes runs on to.
inline bool next_table_line(Text_reader& text) {
  if (!text.next_raw_line())
    return false;
  if (text.line().find('"') == std::string_view::npos)
    return true;
  const char* const first = text.line().data();
  const std::string_view all(first,
                             static_cast<std::size_t>(text.rest().data() - first) + text.rest().size());
  std::size_t end = text.line().size();
  for (std::size_t i = 0; i < end; ++i) {
    if (i > 0 && std::string_view(" \t,;|").find(all[i - 1]) == std::string_view::npos)
      continue;
    if (all.substr(i, 2) == "# ") // The quotes of a comment need not match.
      break;
    if (all[i] != '"')
      continue;
    i = closing_quote(all, i);
    if (i == std::string_view::npos)
      break;
    while (end <= i && text.next_raw_line())
      end = static_cast<std::size_t>(text.line().data() - first) + text.line().size();
  }
  text.line() = all.substr(0, end);
  return true;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_READERS_TABLE_ROWS_H
