// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_IO_TEXT_PARSE_NUMBER_H
#define CGAL_BLENDED_CHARTS_INTERNAL_IO_TEXT_PARSE_NUMBER_H

#include <CGAL/Blended_charts/internal/io/text/ascii.h>

#include <algorithm>
#include <charconv>
#include <cstdint>
#include <locale>
#include <optional>
#include <sstream>
#include <string>
#include <string_view>

namespace CGAL::Blended_charts::internal {

/// An integer with an optional sign, and nothing else.
inline std::optional<std::int64_t> parse_integer(std::string_view word) {
  if (word.size() > 1 && word[0] == '+' && is_digit(word[1]))
    word.remove_prefix(1);
  std::int64_t value = 0;
  const auto [end, error] = std::from_chars(word.data(), word.data() + word.size(), value);
  if (error != std::errc() || end != word.data() + word.size())
    return std::nullopt;
  return value;
}

/// A number as C writes it, and nothing else, whatever the locale.
inline std::optional<double> parse_plain_number(std::string_view word) {
  double value = 0;
#ifdef __cpp_lib_to_chars
  const auto [end, error] = std::from_chars(word.data(), word.data() + word.size(), value);
  if (end != word.data() + word.size() || error == std::errc::invalid_argument)
    return std::nullopt;
  if (error == std::errc())
    return value;
#endif
  // A stream is far slower, but every library has one, and it rounds a number that is too small to zero.
  std::istringstream stream{std::string(word)};
  stream.imbue(std::locale::classic());
  if (!(stream >> value) || !stream.eof())
    return std::nullopt;
  return value;
}

/// A number, and what its spelling tells about the file's decimal mark.
struct Spelled_number {
  double value = 0;
  /// A point, a comma, or zero if it does not tell.
  char decimal_mark = 0;
  /// Whether the mark may as well separate thousands, as in 1,234.
  bool is_ambiguous = false;
};

/// Whether `digits` is one to three digits followed by groups of three, each after `mark`.
inline bool is_grouped(std::string_view digits, char mark) {
  if (digits.size() < 5 || digits.size() % 4 == 0 || digits[0] == '0')
    return false;
  for (std::size_t i = 0; i < digits.size(); ++i)
    if ((digits.size() - i) % 4 == 0 ? digits[i] != mark : !is_digit(digits[i]))
      return false;
  return true;
}

/// A number as people and their programs write it: with a plus sign, a decimal comma, separated thousands
/// or Fortran's exponent. A single point or comma is taken as the decimal mark.
inline std::optional<Spelled_number> parse_number(std::string_view word) {
  constexpr std::size_t longest = 400;
  constexpr std::size_t none = std::string_view::npos;
  const bool is_negative = !word.empty() && word[0] == '-';
  if (is_negative || (!word.empty() && word[0] == '+'))
    word.remove_prefix(1);
  if (word.empty() || word.size() > longest || word[0] == '-' || word[0] == '+' || word.back() == ',')
    return std::nullopt;

  Spelled_number number;
  std::size_t mark = word.find_last_of(".,");
  if (mark != none && word.find(word[mark]) != mark) { // A mark that repeats separates thousands.
    number.decimal_mark = word[mark] == '.' ? ',' : '.';
    mark = none;
  } else if (mark != none) {
    number.decimal_mark = word[mark];
    number.is_ambiguous = is_grouped(word, word[mark]);
  }

  std::string plain(word.substr(0, mark));
  if (const std::size_t separator = plain.find_first_of(".,' "); separator != none) {
    const char thousands = plain[separator];
    if (!is_grouped(plain, thousands))
      return std::nullopt;
    plain.erase(std::remove(plain.begin(), plain.end(), thousands), plain.end());
  }
  if (mark != none)
    plain.append(".").append(word.substr(mark + 1));
  std::replace_if(
      plain.begin(), plain.end(), [](char c) { return to_lower(c) == 'd'; }, 'e');

  const std::optional<double> value = parse_plain_number(plain);
  if (!value)
    return std::nullopt;
  number.value = is_negative ? -*value : *value;
  return number;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_IO_TEXT_PARSE_NUMBER_H
