// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef BLENDED_CHARTS_EXAMPLES_COMMON_NUMBERS_H
#define BLENDED_CHARTS_EXAMPLES_COMMON_NUMBERS_H

#include <array>
#include <charconv>
#include <cmath>
#include <optional>
#include <string>
#include <string_view>

namespace bcs {

/// The finite number that is the whole of `text`, whatever the locale.
inline std::optional<double> parse_number(std::string_view text) {
  if (text.size() > 1 && text[0] == '+' && text[1] != '-')
    text.remove_prefix(1);
  double value = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
  if (error != std::errc() || end != text.data() + text.size() || !std::isfinite(value))
    return std::nullopt;
  return value;
}

/// The shortest text that reads back as `value`, but with no exponent on a count.
inline std::string exact_text(double value) {
  if (value >= 1 && value < 1e15 && value == std::floor(value))
    return std::to_string(static_cast<long long>(value));
  std::array<char, 32> digits{};
  return {digits.data(), std::to_chars(digits.data(), digits.data() + digits.size(), value).ptr};
}

/// `value` to a few digits, for people.
inline std::string short_text(double value, int precision = 3) {
  std::array<char, 32> digits{};
  return {digits.data(), std::to_chars(digits.data(), digits.data() + digits.size(), value,
                                       std::chars_format::general, precision)
                             .ptr};
}

/// Such as "1 face" and "2 faces".
inline std::string counted(std::size_t count, const std::string& noun) {
  return std::to_string(count) + ' ' + noun + (count == 1 ? "" : "s");
}

} // namespace bcs

#endif // BLENDED_CHARTS_EXAMPLES_COMMON_NUMBERS_H
