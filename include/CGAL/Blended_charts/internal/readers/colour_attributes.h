// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_READERS_COLOUR_ATTRIBUTES_H
#define CGAL_BLENDED_CHARTS_INTERNAL_READERS_COLOUR_ATTRIBUTES_H

#include <CGAL/Blended_charts/internal/base/Span.h>
#include <CGAL/Blended_charts/internal/readers/Text_columns.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>
#include <string>
#include <vector>

namespace CGAL::Blended_charts::internal {

inline constexpr std::array<const char*, 4> colour_channels{"red", "green", "blue", "alpha"};

/// Whether all values are whole and from 0 to 255, but for those that are missing.
inline bool holds_bytes(const Attribute& attribute) {
  return holds_for_values(attribute, [](double value) {
    return is_nan(value) || (value >= 0 && value <= UINT8_MAX && value == std::floor(value));
  });
}

/// The same for values from 0 to 1.
inline bool holds_fractions(const Attribute& attribute) {
  return holds_for_values(attribute,
                          [](double value) { return is_nan(value) || (value >= 0 && value <= 1); });
}

/// Names three or four attributes as the channels of a colour, and makes them the bytes that viewers expect
/// if they are bytes or, where `may_be_fractions`, run from 0 to 1. A missing value becomes 0 in a colour and
/// 255 in alpha.
inline void make_colour(Span<Attribute> channels, bool may_be_fractions) {
  const auto all_hold = [&](auto predicate) {
    return std::all_of(channels.begin(), channels.begin() + 3, predicate);
  };
  const bool are_fractions = may_be_fractions && all_hold(holds_fractions), are_bytes = all_hold(holds_bytes);
  for (std::size_t i = 0; i < (std::min)(channels.size(), colour_channels.size()); ++i) {
    Attribute& channel = channels[i];
    channel.name = colour_channels[i];
    // Some writers give alpha from 0 to 1 beside bytes, or 255 beside fractions.
    const bool is_scaled = (are_fractions || (i == 3 && may_be_fractions)) && holds_fractions(channel);
    if (!(are_fractions || are_bytes) || !(is_scaled || holds_bytes(channel)))
      continue;
    for (double& value : convert_to<double>(channel))
      value = is_nan(value) ? (i == 3 ? UINT8_MAX : 0) : std::round(is_scaled ? UINT8_MAX * value : value);
    convert_to<std::uint8_t>(channel);
  }
}

/// Makes attributes of the values that follow what a line of OFF or OBJ must have. `names` has one for each
/// of the first columns; of those from "red" on, three or four are a colour. Returns whether all were
/// numbers.
inline bool add_trailing_values(Text_columns& columns, std::size_t rows,
                                const std::vector<std::string>& names, std::vector<Attribute>& attributes) {
  bool are_all_kept = true;
  for (std::size_t i = 0; i < columns.size(); ++i)
    if (columns.has_numbers(i))
      attributes.push_back(columns.take(i, rows, i < names.size() ? names[i] : message("value_", i + 1)));
    else
      are_all_kept = are_all_kept && columns.is_empty(i);
  const auto red = std::find_if(attributes.begin(), attributes.end(), [](const Attribute& attribute) {
    return attribute.name == colour_channels[0];
  });
  std::size_t size = 0;
  for (auto next = red; next != attributes.end() && size < 4 && next->name == colour_channels[size]; ++next)
    ++size;
  if (size >= 3)
    make_colour({&*red, size}, true);
  return are_all_kept;
}

/// The names of `size` values that are a colour if they are three or four, and else none.
inline std::vector<std::string> colour_names(std::size_t size) {
  return {colour_channels.begin(), colour_channels.begin() + (size == 3 || size == 4 ? size : 0)};
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_READERS_COLOUR_ATTRIBUTES_H
