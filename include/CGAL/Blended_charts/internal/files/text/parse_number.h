// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_FILES_TEXT_PARSE_NUMBER_H
#define CGAL_BLENDED_CHARTS_INTERNAL_FILES_TEXT_PARSE_NUMBER_H

#include <CGAL/Blended_charts/internal/files/text/ascii.h>

#include <algorithm>
#include <charconv>
#include <cstdint>
#include <limits>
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

/// Whether the `#` at `mark` is part of a number. Microsoft's C library wrote infinities and NaNs as
/// `1.#INF00`, `-1.#IND` or `1.#QNAN0`, and rounded those to such as `1.#J`.
inline bool is_mark_of_non_number(std::string_view text, std::size_t mark) {
  return mark >= 2 && mark + 1 < text.size() && text[mark - 2] == '1' &&
         (text[mark - 1] == '.' || text[mark - 1] == ',') && (mark == 2 || !is_digit(text[mark - 3])) &&
         ((text[mark + 1] >= 'I' && text[mark + 1] <= 'T') || begins_with(text.substr(mark + 1), "in") ||
          begins_with(text.substr(mark + 1), "qnan"));
}

/// Where the comment of a line begins, if it has one.
inline std::size_t find_comment(std::string_view line) {
  std::size_t mark = line.find('#');
  while (mark != std::string_view::npos && is_mark_of_non_number(line, mark))
    mark = line.find('#', mark + 1);
  return mark;
}

/// Whether `word`, which has no sign, is how some program writes an infinity or a NaN.
inline bool is_non_number(std::string_view word) {
  if (word.size() > 3 && word[2] == '#')
    return is_mark_of_non_number(word, 2) && word.find_first_of(" \t,;|", 3) == std::string_view::npos;
  return is_one_of(word, {"nan", "inf", "infinity", "nan(ind)", "nan(snan)", "qnan", "nanq"});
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

  if (is_non_number(word))
    return Spelled_number{std::numeric_limits<double>::quiet_NaN()};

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

#endif // CGAL_BLENDED_CHARTS_INTERNAL_FILES_TEXT_PARSE_NUMBER_H
