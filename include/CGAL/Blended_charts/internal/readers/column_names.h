// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_READERS_COLUMN_NAMES_H
#define CGAL_BLENDED_CHARTS_INTERNAL_READERS_COLUMN_NAMES_H

#include <CGAL/Blended_charts/internal/readers/table_rows.h>

#include <algorithm>
#include <array>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// The columns that a line of a table names.
struct Named_columns {
  /// Those of x, y and z, then those of the normal.
  std::array<std::optional<std::size_t>, 6> places;
  /// The names of all columns, up to the last that has one.
  std::vector<std::string> names;

  std::size_t size() const { return names.size(); }

  int coordinates() const {
    return int(places[0].has_value()) + int(places[1].has_value()) + int(places[2].has_value());
  }
  bool has_normal() const { return places[3] && places[4] && places[5]; }

  /// Makes room for a first column that has no name.
  void shift() {
    names.insert(names.begin(), "");
    for (std::optional<std::size_t>& place : places)
      if (place)
        ++*place;
  }
};

/// The place in `Named_columns` of a name such as "X", "pos_x", "x_mm", "Points:0", "Easting" or "Normal X".
inline std::optional<std::size_t> role_of_column(std::string_view field) {
  std::string name;
  for (const char c : field)
    if (is_letter(c) || is_digit(c))
      name += to_lower(c);
  if (is_one_of(name, {"easting", "east"}))
    return 0;
  if (is_one_of(name, {"northing", "north"}))
    return 1;
  for (std::size_t axis = 0; axis < 3; ++axis) {
    if (name == "points" + std::to_string(axis))
      return axis;
    if (name == "normals" + std::to_string(axis))
      return 3 + axis;
    for (std::size_t at = 0; at < name.size(); ++at) {
      if (name[at] != "xyz"[axis])
        continue;
      const std::string rest = name.substr(0, at) + name.substr(at + 1);
      if (is_one_of(rest, {"", "p", "pos", "position", "point", "coord", "coordinate", "vertex", "value", "m",
                           "mm", "cm", "um", "in", "ft"}))
        return axis;
      if (is_one_of(rest, {"n", "nor", "norm", "normal", "normals"}))
        return 3 + axis;
    }
  }
  return std::nullopt;
}

/// Whether a name is empty or only numbers its column, as "V1" of R, "0" of pandas and "Column1" of Excel.
inline bool is_placeholder(std::string_view name) {
  const std::size_t stem = name.find_last_not_of("0123456789") + 1;
  return name.empty() || (stem < name.size() && is_one_of(trimmed(name.substr(0, stem)),
                                                          {"", "v", "x", "var", "col", "column", "field"}));
}

/// Whether two names differ only in the letters x and y, written in the same case.
inline bool are_x_and_y(std::string_view x, std::string_view y) {
  return std::equal(x.begin(), x.end(), y.begin(), y.end(),
                    [](char a, char b) { return a == b || (to_lower(a) == 'x' && b == a + 1); });
}

/// Whether `line` has the words for both longitude and latitude.
inline bool names_degrees(std::string_view line) {
  bool has_longitude = false, has_latitude = false;
  for (std::size_t first = 0, last = 0; first < line.size(); first = ++last) {
    while (last < line.size() && is_letter(line[last]))
      ++last;
    const std::string_view word = line.substr(first, last - first);
    has_longitude = has_longitude || is_one_of(word, {"longitude", "lon", "long", "lng"});
    has_latitude = has_latitude || is_one_of(word, {"latitude", "lat"});
  }
  return has_longitude && has_latitude;
}

/// The names in `line`. Units in brackets, and the marks of a comment before the first name, do not count.
inline Named_columns named_columns(std::string_view line, char delimiter) {
  std::string bare;
  bool in_brackets = false;
  for (const char c : without_comment_mark(line)) {
    in_brackets = in_brackets || c == '(' || c == '[';
    if (!in_brackets)
      bare += c;
    in_brackets = in_brackets && c != ')' && c != ']';
  }
  Fields fields;
  split_fields(bare, delimiter, fields);

  Named_columns columns;
  columns.names.assign(fields.begin(), fields.begin() + static_cast<std::ptrdiff_t>(filled_size(fields)));
  for (std::size_t i = 0; i < fields.size(); ++i)
    if (const auto role = role_of_column(fields[i]); role && !columns.places[*role])
      columns.places[*role] = i;
  for (std::size_t i = 0; i < fields.size(); ++i)
    if (!columns.places[2] && is_one_of(fields[i], {"elevation", "elev", "height", "altitude"}))
      columns.places[2] = i;
  // R calls the row numbers of a table that it has read back "X", which then stands before the true "x".
  if (const auto y = columns.places[1]) {
    const auto x = std::find_if(fields.begin(), fields.end(), [&](std::string_view name) {
      return role_of_column(name) == std::size_t(0) && are_x_and_y(name, fields[*y]);
    });
    if (x != fields.end())
      columns.places[0] = static_cast<std::size_t>(x - fields.begin());
  }
  return columns;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_READERS_COLUMN_NAMES_H
