// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_WRITERS_WRITTEN_ATTRIBUTES_H
#define CGAL_BLENDED_CHARTS_INTERNAL_WRITERS_WRITTEN_ATTRIBUTES_H

#include <CGAL/Blended_charts/Attribute.h>
#include <CGAL/Blended_charts/internal/writers/Record_writer.h>

#include <algorithm>
#include <optional>
#include <utility>
#include <variant>

namespace CGAL::Blended_charts::internal {

/// Where the numbers of a vertex or a polygon begin and end among the values.
inline std::pair<std::size_t, std::size_t> value_range(const Attribute& attribute, std::size_t item) {
  if (attribute.list_ends.empty())
    return {item, item + 1};
  return {item == 0 ? 0 : attribute.list_ends[item - 1], attribute.list_ends[item]};
}

/// The fewest and the most numbers that a vertex or a polygon has.
inline std::pair<std::size_t, std::size_t> list_lengths(const Attribute& attribute) {
  const std::vector<std::size_t>& ends = attribute.list_ends;
  std::size_t least = ends.empty() ? 1 : ends[0], most = least;
  for (std::size_t i = 1; i < ends.size(); ++i) {
    least = (std::min)(least, ends[i] - ends[i - 1]);
    most = (std::max)(most, ends[i] - ends[i - 1]);
  }
  return {least, most};
}

inline void add_values(Record_writer& record, const Attribute& attribute, std::size_t item) {
  const std::pair<std::size_t, std::size_t> range = value_range(attribute, item);
  std::visit(
      [&](const auto& values) {
        for (std::size_t i = range.first; i < range.second; ++i)
          record.add(values[i]);
      },
      attribute.values);
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_WRITERS_WRITTEN_ATTRIBUTES_H
