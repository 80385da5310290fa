// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef BLENDED_CHARTS_EXAMPLES_COMMON_TABLES_H
#define BLENDED_CHARTS_EXAMPLES_COMMON_TABLES_H

#include "choices.h"
#include "spelling.h"

#include <algorithm>
#include <cstddef>
#include <string>
#include <vector>

namespace bcs {

/// Aligns `rows`, of which the first has the titles. A column with nothing under its title is left out.
inline std::string table_text(const std::vector<std::vector<std::string>>& rows) {
  std::vector<std::string> lines(rows.size());
  std::size_t start = 0;
  for (std::size_t column = 0; column < rows[0].size(); ++column) {
    if (std::all_of(rows.begin() + 1, rows.end(), [&](const auto& row) { return row[column].empty(); }))
      continue;
    std::size_t width = 0;
    for (std::size_t i = 0; i < rows.size(); ++i) {
      const std::string& cell = rows[i][column];
      if (!cell.empty())
        lines[i].append(start - lines[i].size(), ' ').append(cell);
      width = std::max(width, cell.size());
    }
    start += width + 2;
  }
  return listed(lines, "\n") + '\n';
}

/// A line of the summary of `bcs fit`.
inline std::string summary_line(std::string label, const std::string& text) {
  constexpr std::size_t width = 20;
  label.resize(std::max(width, label.size() + 1), ' ');
  return "  " + label + text + '\n';
}

/// The first few of `lines` for that summary, and one that counts the rest.
inline std::string first_lines(std::vector<std::string> lines) {
  constexpr std::size_t most = 6;
  if (lines.size() > most) {
    lines[most - 1] = summary_line("", "and " + std::to_string(lines.size() - most + 1) +
                                           spelled(" more, which {info} lists"));
    lines.resize(most);
  }
  return listed(lines, "");
}

} // namespace bcs

#endif // BLENDED_CHARTS_EXAMPLES_COMMON_TABLES_H
