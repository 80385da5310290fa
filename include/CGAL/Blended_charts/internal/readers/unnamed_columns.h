// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_READERS_UNNAMED_COLUMNS_H
#define CGAL_BLENDED_CHARTS_INTERNAL_READERS_UNNAMED_COLUMNS_H

#include <CGAL/Blended_charts/internal/readers/Table_layout.h>
#include <CGAL/Blended_charts/internal/readers/Table_sample.h>

#include <algorithm>
#include <cstdint>
#include <vector>

namespace CGAL::Blended_charts::internal {

// What the values of a table tell about columns that have no names.

inline bool is_whole_cell(std::string_view cell) {
  return parse_integer(cell).has_value();
}

/// The first column with numbers, as a candidate for the numbers of the rows.
class Leading_numbers {
public:
  explicit Leading_numbers(const Table_sample& sample) : m_sample(sample) {
    for (const Fields& row : sample.rows)
      m_sorted.push_back(parse_integer(row[sample.first_number]).value_or(-1));
    m_is_rising = std::is_sorted(m_sorted.begin(), m_sorted.end());
    std::sort(m_sorted.begin(), m_sorted.end());
    m_are_names = sample.width >= sample.first_number + 4 && m_sorted.front() >= 0 &&
                  std::adjacent_find(m_sorted.begin(), m_sorted.end()) == m_sorted.end();
  }

  /// Whether they are whole and all differ, unlike the first of three more columns.
  bool stand_out() const { return m_are_names && !m_sample.holds_in_column(after(1), is_whole_cell); }

  /// Whether they are 1, 2, 3 and so on.
  bool count_from_one() const { return count() && m_sorted.front() == 1; }

  /// Whether they number the rows beyond reasonable doubt. The fewer they are, the more must speak for it.
  bool number_the_rows() const {
    if (m_sorted.size() >= least_rising)
      return count() || (stand_out() && (m_is_rising || m_sorted.size() >= least_unordered));
    const auto has_fractions = [&](std::size_t step) {
      return m_sample.holds_in_column(after(step),
                                      [](std::string_view cell) { return !is_whole_cell(cell); });
    };
    return m_sorted.size() > 1 && count() && m_sorted.front() <= 1 && has_fractions(1) && has_fractions(2) &&
           has_fractions(3);
  }

  /// Whether they rise as numbers of rows do, but may as well be x.
  bool are_ambiguous() const {
    return m_are_names && m_is_rising && m_sorted.size() >= least_rising && !number_the_rows();
  }

private:
  /// Fewer numbers may rise, or all differ, by chance.
  static constexpr std::size_t least_rising = 4, least_unordered = 32;

  std::size_t after(std::size_t step) const { return m_sample.first_number + step; }

  bool count() const {
    return m_are_names && m_is_rising &&
           static_cast<std::size_t>(m_sorted.back() - m_sorted.front()) + 1 == m_sorted.size();
  }

  const Table_sample& m_sample;
  std::vector<std::int64_t> m_sorted;
  bool m_is_rising = false, m_are_names = false;
};

/// Whether commas that mark decimals seem to have cut each of three numbers in two, from the column `first`
/// on: every second column then has leading zeros, or single digits.
inline bool has_cut_decimals(const Table_sample& sample, std::size_t first) {
  if (sample.delimiter != ',' || sample.width < first + 6 || !sample.holds_in_column(first, is_whole_cell))
    return false;
  const auto is_unpadded = [](std::string_view cell) {
    return cell.size() < 2 || cell[0] != '0' || !is_whole_cell(cell);
  };
  bool are_single = true;
  for (const std::size_t column : {first + 1, first + 3, first + 5}) {
    if (!sample.holds_in_column(column, is_unpadded))
      return true;
    are_single =
        are_single && sample.holds_in_column(column, [](std::string_view cell) { return cell.size() == 1; });
  }
  return are_single;
}

/// Looks for a normal from the column `first` on. Colours and intensities do not have unit length; normals
/// do, wherever they stand. `is_expected` tells whether the format says that a normal follows each point.
inline void infer_normal(const Table_sample& sample, std::size_t first, bool is_expected,
                         Table_layout& layout) {
  const auto vector = [](const Fields& row, const Table_layout::Columns& columns) {
    const auto number = [&](int axis) { return Text_reader::number_or_nan(cell_at(row, columns[axis])); };
    return Vec3{number(0), number(1), number(2)};
  };
  std::vector<Fields> rows;
  for (const Fields& row : sample.rows)
    if (const Vec3 p = vector(row, layout.position); !is_missing(p.x) && !is_missing(p.y) && !is_missing(p.z))
      rows.push_back(row);
  for (std::size_t i = first; !rows.empty() && i + 3 <= sample.width; ++i) {
    constexpr double rounding = 0.02; // That of two decimals.
    const auto holds_unit = [&](const Fields& row) {
      return std::abs(norm(vector(row, {i, i + 1, i + 2})) - 1) < rounding;
    };
    if (std::all_of(rows.begin(), rows.end(), holds_unit)) {
      layout.normal = {i, i + 1, i + 2};
      layout.normal_is_inferred = !is_expected;
      return;
    }
  }
  if (is_expected && first + 3 == sample.width) {
    layout.normal = {first, first + 1, first + 2};
    layout.normal_is_inferred = true;
  }
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_READERS_UNNAMED_COLUMNS_H
