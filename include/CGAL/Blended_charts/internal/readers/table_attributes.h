// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_READERS_TABLE_ATTRIBUTES_H
#define CGAL_BLENDED_CHARTS_INTERNAL_READERS_TABLE_ATTRIBUTES_H

#include <CGAL/Blended_charts/internal/readers/Table_layout.h>
#include <CGAL/Blended_charts/internal/readers/Text_columns.h>
#include <CGAL/Blended_charts/internal/readers/colour_attributes.h>

#include <algorithm>
#include <string>
#include <string_view>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Whether the three attributes from `first` on are named as a colour, such as "R", "G" and "B".
inline bool are_named_as_colour(const std::vector<Attribute>& attributes, std::size_t first) {
  for (std::size_t i = 0; i < 3; ++i) {
    const std::string_view channel = colour_channels[i];
    if (!is_one_of(attributes[first + i].name, {channel, channel.substr(0, 1)}))
      return false;
  }
  return true;
}

/// Finds the colour among the attributes of a table: three that are named so; or else three with no names
/// that alone hold bytes, or that stand where the format of the `extension` has its colour.
inline void find_table_colour(std::vector<Attribute>& attributes, const std::vector<bool>& is_unnamed,
                              std::string_view extension) {
  const auto may_be_channel = [&](std::size_t i) {
    return i < attributes.size() && is_unnamed[i] && holds_bytes(attributes[i]);
  };
  for (std::size_t i = 0; i + 3 <= attributes.size(); ++i) {
    const Span<Attribute> three(&attributes[i], 3);
    if (are_named_as_colour(attributes, i) && std::all_of(three.begin(), three.end(), holds_bytes)) {
      const bool has_alpha = i + 3 < attributes.size() && is_word(attributes[i + 3].name, "alpha");
      return make_colour({&attributes[i], has_alpha ? 4U : 3U}, false);
    }
    if (!is_unnamed[i] || !is_unnamed[i + 1] || !is_unnamed[i + 2])
      continue;
    if (extension == "xyzrgb" && i == 0)
      return make_colour(three, true);
    const bool follows_intensity = extension == "pts" && i == 1 && is_unnamed[0];
    if (may_be_channel(i) && may_be_channel(i + 1) && may_be_channel(i + 2) && !may_be_channel(i + 3) &&
        (follows_intensity || i == 0 || !may_be_channel(i - 1))) {
      if (follows_intensity)
        attributes[0].name = "intensity";
      return make_colour(three, false);
    }
  }
}

/// Makes attributes of the further `columns` of a table that hold numbers, and names the others in a note.
inline void add_table_attributes(Text_columns columns, const Table_layout& layout, std::string_view extension,
                                 char decimal_mark, Soup& soup) {
  std::vector<std::string> names = layout.names, lost;
  names.resize((std::max)(names.size(), columns.size()));
  for (std::size_t axis = 0; layout.normal && axis < 3; ++axis)
    if (const std::size_t column = (*layout.normal)[axis]; column < names.size() && names[column].empty())
      names[column] = {'n', "xyz"[axis]};
  std::vector<bool> is_unnamed;
  for (std::size_t i = 0; i < columns.size(); ++i)
    if (columns.has_numbers(i, decimal_mark)) {
      // What stands before the point numbers it, and is no colour.
      is_unnamed.push_back(names[i].empty() && i > layout.position[0]);
      soup.vertex_attributes.push_back(
          columns.take(i, soup.points.size(), names[i].empty() ? message("column_", i + 1) : names[i]));
    } else if (!columns.is_empty(i)) {
      lost.push_back(names[i].empty() ? message("the text of column ", i + 1)
                                      : "the text of the column " + in_quotes(names[i]));
    }
  find_table_colour(soup.vertex_attributes, is_unnamed, extension);
  note_not_kept(soup, lost);
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_READERS_TABLE_ATTRIBUTES_H
