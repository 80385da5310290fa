// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef BLENDED_CHARTS_EXAMPLES_BCS_ROW_FIELDS_H
#define BLENDED_CHARTS_EXAMPLES_BCS_ROW_FIELDS_H

#include <common/numbers.h>

#include <algorithm>
#include <cctype>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

// Plain rows of numbers, which can be read one at a time.

namespace bcs {

using Row = std::vector<double>;
using Fields = std::vector<std::string_view>;

inline std::string_view trimmed(std::string_view text, const char* padding) {
  text.remove_prefix(std::min(text.size(), text.find_first_not_of(padding)));
  return text.substr(0, text.find_last_not_of(padding) + 1);
}

/// A spreadsheet's error, such as #N/A or #DIV/0!, is no comment: to skip its row would shift all later
/// answers. Nor is the end of 1.#INF.
inline std::string_view without_comment(std::string_view line) {
  const std::size_t mark = std::min(line.size(), line.find('#'));
  const std::string_view word = line.substr(mark, line.find_first_of(" \t,;\"", mark) - mark);
  const bool is_error = word.size() > 2 && std::isupper(static_cast<unsigned char>(word[1])) != 0 &&
                        (word == "#N/A" || word == "#NV" || word.back() == '!' || word.back() == '?');
  const bool is_in_number = mark >= 2 && mark < line.size() && line.substr(mark - 2, 2) == "1.";
  return is_error || is_in_number ? line : line.substr(0, mark);
}

/// A line has one kind of separator, so that a decimal comma is never taken for one. Only a blank line or a
/// comment has no fields.
inline Fields split(std::string_view line) {
  constexpr const char* blanks = " \t\f\v\x1a"; // the last marks the end of a file on DOS
  line = trimmed(without_comment(line), blanks);
  const auto has = [&](char c) { return line.find(c) != std::string_view::npos; };
  const char* separators = has(';') ? ";" : has(',') ? "," : blanks;
  Fields fields;
  while (!line.empty()) {
    const std::size_t end = std::min(line.size(), line.find_first_of(separators));
    std::string_view field = trimmed(line.substr(0, end), blanks);
    if (field.size() >= 2 && field.front() == '"' && field.back() == '"')
      field = field.substr(1, field.size() - 2);
    fields.push_back(field);
    line = trimmed(line.substr(std::min(line.size(), end + 1)), blanks);
  }
  while (fields.size() > 1 && fields.back().empty())
    fields.pop_back();
  return fields;
}

/// Whether no field has a value, as in the answer for a missing point.
inline bool are_missing(const Fields& fields) {
  return std::all_of(fields.begin(), fields.end(), [](std::string_view field) {
    return field.empty() || field == "nan" || field == "NaN" || field == "NA" || field == "#N/A";
  });
}

inline bool are_names(const Fields& fields, const std::vector<std::string>& columns) {
  return std::equal(fields.begin(), fields.end(), columns.begin(), columns.end(),
                    [](auto field, const auto& name) {
                      return std::equal(field.begin(), field.end(), name.begin(), name.end(),
                                        [](unsigned char a, char b) { return std::tolower(a) == b; });
                    });
}

inline std::string shown(std::string_view field) {
  constexpr std::size_t longest = 40;
  std::string text(field.substr(0, longest));
  std::replace_if(
      text.begin(), text.end(), [](unsigned char c) { return c < ' ' || c > '~'; }, '?');
  return '"' + text + (field.size() > longest ? "...\"" : "\"");
}

inline Row parse_row(const Fields& fields, const std::vector<std::string>& columns) {
  const auto refuse = [&](std::string cause) {
    cause += "; expected the " + std::to_string(columns.size()) + " numbers";
    for (const std::string& name : columns)
      cause += ' ' + name;
    throw std::runtime_error(cause + ", with decimal points");
  };
  if (std::find(columns.begin(), columns.end(), fields.front()) != columns.end())
    refuse("it names other columns, or names them in another order");
  Row row;
  for (const std::string_view field : fields) {
    const std::optional<double> number = parse_number(field);
    if (!number)
      refuse(shown(field) + " is not a finite number");
    row.push_back(*number);
  }
  if (row.size() != columns.size())
    refuse("it has " + counted(row.size(), "number"));
  return row;
}

} // namespace bcs

#endif // BLENDED_CHARTS_EXAMPLES_BCS_ROW_FIELDS_H
