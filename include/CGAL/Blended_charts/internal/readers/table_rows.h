// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_READERS_TABLE_ROWS_H
#define CGAL_BLENDED_CHARTS_INTERNAL_READERS_TABLE_ROWS_H

#include <CGAL/Blended_charts/internal/files/text/ascii.h>
#include <CGAL/Blended_charts/internal/files/text/parse_number.h>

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

/// Whether a field is a number or was meant as one: "-1.5", but also "(1.5)" and "1.5-".
inline bool is_like_number(std::string_view field) {
  return parse_number(field) || (std::any_of(field.begin(), field.end(), is_digit) &&
                                 std::none_of(field.begin(), field.end(), is_letter));
}

/// Whether a line of a table is a comment. A spreadsheet's error value in the first cell is not.
inline bool is_table_comment(std::string_view line) {
  line = trimmed(line);
  for (const char* error : {"#n/a", "#div/", "#value", "#ref!", "#num!", "#name?", "#null!", "#nv;", "#wert"})
    if (begins_with(line, error))
      return false;
  if (begins_with(line, "###") && std::any_of(line.begin(), line.end(), is_digit) &&
      std::none_of(line.begin(), line.end(), is_letter))
    return false; // A number that was too wide for its cell.
  return begins_with(line, "#") || begins_with(line, "//") || begins_with(line, "%") ||
         begins_with(line, "```");
}

/// A row without the comment that may follow it.
inline std::string_view without_comment(std::string_view line, char delimiter) {
  return delimiter == blanks ? line.substr(0, line.find(" #")) : line;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_READERS_TABLE_ROWS_H
