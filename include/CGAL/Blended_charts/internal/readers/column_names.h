// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_READERS_COLUMN_NAMES_H
#define CGAL_BLENDED_CHARTS_INTERNAL_READERS_COLUMN_NAMES_H

#include <CGAL/Blended_charts/internal/readers/table_rows.h>

#include <array>
#include <optional>
#include <string>
#include <string_view>

namespace CGAL::Blended_charts::internal {

/// The columns that a line of a table names.
struct Named_columns {
  /// Those of x, y and z, then those of the normal.
  std::array<std::optional<std::size_t>, 6> places;
  std::size_t size = 0;

  int coordinates() const {
    return int(places[0].has_value()) + int(places[1].has_value()) + int(places[2].has_value());
  }
  bool has_normal() const { return places[3] && places[4] && places[5]; }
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
  for (const char c : line.substr((std::min)(line.size(), line.find_first_not_of("#/% ")))) {
    in_brackets = in_brackets || c == '(' || c == '[';
    if (!in_brackets)
      bare += c;
    in_brackets = in_brackets && c != ')' && c != ']';
  }
  Fields fields;
  split_fields(bare, delimiter, fields);

  Named_columns columns;
  columns.size = filled_size(fields);
  for (std::size_t i = 0; i < fields.size(); ++i)
    if (const auto role = role_of_column(fields[i]); role && !columns.places[*role])
      columns.places[*role] = i;
  for (std::size_t i = 0; i < fields.size(); ++i)
    if (!columns.places[2] && is_one_of(fields[i], {"elevation", "elev", "height", "altitude"}))
      columns.places[2] = i;
  return columns;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_READERS_COLUMN_NAMES_H
