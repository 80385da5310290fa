// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_READERS_TABLE_CELLS_H
#define CGAL_BLENDED_CHARTS_INTERNAL_READERS_TABLE_CELLS_H

#include <CGAL/Blended_charts/internal/files/text/ascii.h>
#include <CGAL/Blended_charts/internal/files/text/parse_number.h>

#include <algorithm>
#include <string_view>

namespace CGAL::Blended_charts::internal {

inline bool is_number_cell(std::string_view cell) {
  return parse_number(cell).has_value();
}

/// Whether a cell is a number or was meant as one: "-1.5", but also "(1.5)" and "1.5-".
inline bool is_like_number(std::string_view cell) {
  return is_number_cell(cell) || (std::any_of(cell.begin(), cell.end(), is_digit) &&
                                  std::none_of(cell.begin(), cell.end(), is_letter));
}

/// Whether a cell says that it has no value, as people, spreadsheets, databases and languages for statistics
/// do. The spellings of NaN are numbers.
inline bool is_missing_cell(std::string_view cell) {
  return cell.empty() || (!is_digit(cell.back()) &&
                          is_one_of(cell, {"na", "n/a", "n.a.", "<na>", "#n/a", "#n/b", "#n/d", "#nv", "null",
                                           "\\n", "none", "nil", "missing", "undefined", "-", "--", "."}));
}

/// Whether a cell can stand for a coordinate.
inline bool is_value_cell(std::string_view cell) {
  return is_missing_cell(cell) || is_number_cell(cell);
}

/// Whether `text` begins with what a spreadsheet shows for a formula that has no result.
inline bool begins_with_cell_error(std::string_view text) {
  const std::string_view cell = text.substr(0, text.find_first_of(" \t,;|"));
  return begins_with(cell, "#") &&
         (is_missing_cell(cell) ||
          is_one_of(cell, {"#div/0!", "#value!", "#ref!", "#num!", "#name?", "#null!", "#spill!", "#calc!",
                           "#error!", "#wert!", "#zahl!"}));
}

/// Whether a cell is the label of a row that sums up others, as a spreadsheet adds them below its data.
inline bool names_summary(std::string_view cell) {
  if (cell.empty() || !is_letter(cell[0]))
    return false;
  cell.remove_suffix(cell.back() == ':' ? 1 : 0);
  return is_one_of(cell, {"total", "totals", "subtotal", "grand total", "sum", "mean", "average", "avg",
                          "median", "summe", "gesamt", "mittelwert"});
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_READERS_TABLE_CELLS_H
