// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_READERS_THOUSANDS_WATCH_H
#define CGAL_BLENDED_CHARTS_INTERNAL_READERS_THOUSANDS_WATCH_H

#include <CGAL/Blended_charts/internal/files/Source.h>
#include <CGAL/Blended_charts/internal/files/file_errors.h>
#include <CGAL/Blended_charts/internal/files/text/parse_number.h>

#include <array>
#include <cstddef>
#include <string_view>

namespace CGAL::Blended_charts::internal {

/// Watches a spreadsheet's table for points that may separate thousands. They may if every one of them stands
/// before exactly three digits, and one column holds such numbers beside whole ones: "2.710" and "149".
class Thousands_watch {
public:
  void note(int axis, std::string_view number, std::size_t line) {
    if (m_is_settled || number.empty() || number.find('#') != std::string_view::npos)
      return;
    const std::size_t point = number.find('.');
    if (point == std::string_view::npos) {
      m_columns[axis].has_whole = m_columns[axis].has_whole || parse_integer(number).value_or(0) != 0;
    } else if (point != number.rfind('.') || !is_grouped(number.substr(number[0] == '-' ? 1 : 0), '.')) {
      m_is_settled = true;
    } else if (m_columns[axis].grouped.empty()) {
      m_columns[axis].grouped = number;
      m_columns[axis].line = line;
    }
  }

  /// \throws File_error if the points are ambiguous.
  void check(const Source& source) const {
    for (const Column& column : m_columns)
      if (!m_is_settled && column.has_whole && !column.grouped.empty())
        source.fail("line ", column.line, ": the point in ", in_quotes(column.grouped),
                    " may mark decimals or thousands; save the file with commas between the columns and no "
                    "thousands separators");
  }

private:
  struct Column {
    bool has_whole = false;
    std::string_view grouped;
    std::size_t line = 0;
  };
  std::array<Column, 3> m_columns;
  bool m_is_settled = false;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_READERS_THOUSANDS_WATCH_H
