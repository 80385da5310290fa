// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_READERS_TABLE_LAYOUT_H
#define CGAL_BLENDED_CHARTS_INTERNAL_READERS_TABLE_LAYOUT_H

#include <CGAL/Blended_charts/internal/readers/table_rows.h>

#include <algorithm>
#include <array>
#include <optional>
#include <string>
#include <string_view>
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
  std::string_view header;
  /// The names of the first columns, as far as they are sure to match them.
  std::vector<std::string> names;
  /// Whether the columns are named longitude and latitude, and not x and y.
  bool is_in_degrees = false;
  /// What was assumed, in phrases for the user.
  std::vector<std::string> notes;

  bool is_position(std::size_t column) const {
    return std::find(position.begin(), position.end(), column) != position.end();
  }

  /// With a field more or less, the others may have moved into the wrong columns.
  bool has_width(const Fields& row) const {
    return row.size() >= least_fields && filled_size(row) <= most_fields;
  }

  /// Whether `row` has a point where the others do, which may be missing.
  bool has_point(const Fields& row) const {
    return has_width(row) && std::all_of(position.begin(), position.end(), [&](std::size_t column) {
             return is_value_cell(cell_at(row, column));
           });
  }

  /// Whether a line that begins as a comment does is a row with a name such as "#4". One with a bad cell is a
  /// row too, so that it is refused and not lost.
  bool is_marked_row(const Fields& row) const {
    return !is_position(0) && is_marked_name(row[0], delimiter) &&
           (has_point(row) ||
            (delimiter != blanks && std::count_if(row.begin(), row.end(), is_number_cell) >= 2));
  }
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_READERS_TABLE_LAYOUT_H
