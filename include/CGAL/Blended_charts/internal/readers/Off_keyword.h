// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_READERS_OFF_KEYWORD_H
#define CGAL_BLENDED_CHARTS_INTERNAL_READERS_OFF_KEYWORD_H

#include <CGAL/Blended_charts/internal/files/text/ascii.h>

#include <optional>
#include <string_view>

namespace CGAL::Blended_charts::internal {

/// What the keyword `[ST][C][N][4][n]OFF` says about each vertex.
struct Off_keyword {
  bool has_texture = false, has_colour = false, has_normal = false, has_weight = false, has_dimension = false;
};

/// Removes the keyword from the start of `line`, if it is there. Some writers join the counts to it.
inline std::optional<Off_keyword> take_off_keyword(std::string_view& line) {
  std::string_view rest = line;
  const auto take = [&](std::string_view prefix) {
    const bool found = begins_with(rest, prefix);
    rest.remove_prefix(found ? prefix.size() : 0);
    return found;
  };
  Off_keyword keyword;
  keyword.has_texture = take("st");
  keyword.has_colour = take("c");
  keyword.has_normal = !rest.empty() && rest[0] == 'N' && take("n");
  keyword.has_colour = take("c") || keyword.has_colour;
  keyword.has_weight = take("4");
  keyword.has_dimension = take("n");
  if (!take("off") || !(rest.empty() || is_space(rest[0]) || is_digit(rest[0])))
    return std::nullopt;
  line = rest;
  return keyword;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_READERS_OFF_KEYWORD_H
