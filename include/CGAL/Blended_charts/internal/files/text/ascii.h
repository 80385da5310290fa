// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_FILES_TEXT_ASCII_H
#define CGAL_BLENDED_CHARTS_INTERNAL_FILES_TEXT_ASCII_H

#include <algorithm>
#include <initializer_list>
#include <string_view>

namespace CGAL::Blended_charts::internal {

// These do not depend on the locale, as those of <cctype> do.

constexpr bool is_digit(char c) {
  return c >= '0' && c <= '9';
}
constexpr char to_lower(char c) {
  return c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
}
constexpr bool is_letter(char c) {
  return to_lower(c) >= 'a' && to_lower(c) <= 'z';
}
constexpr bool is_line_end(char c) {
  return c == '\n' || c == '\r';
}
constexpr bool is_space(char c) {
  return c == ' ' || (c >= '\t' && c <= '\r');
}

/// Whether `text` begins with `lower`, in any case.
inline bool begins_with(std::string_view text, std::string_view lower) {
  return text.size() >= lower.size() && std::equal(lower.begin(), lower.end(), text.begin(),
                                                   [](char a, char b) { return a == to_lower(b); });
}

/// Whether `text` is `lower`, in any case.
inline bool is_word(std::string_view text, std::string_view lower) {
  return text.size() == lower.size() && begins_with(text, lower);
}

inline bool is_one_of(std::string_view text, std::initializer_list<std::string_view> lower) {
  return std::any_of(lower.begin(), lower.end(), [&](std::string_view word) { return is_word(text, word); });
}

inline std::string_view trimmed(std::string_view text) {
  while (!text.empty() && is_space(text.front()))
    text.remove_prefix(1);
  while (!text.empty() && is_space(text.back()))
    text.remove_suffix(1);
  return text;
}

/// Removes the first word from `text` and returns it. It is empty if there is none.
inline std::string_view take_word(std::string_view& text) {
  const char* first = text.data();
  const char* const end = first + text.size();
  while (first != end && is_space(*first))
    ++first;
  const char* last = first;
  while (last != end && !is_space(*last))
    ++last;
  text = {last, static_cast<std::size_t>(end - last)};
  return {first, static_cast<std::size_t>(last - first)};
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_FILES_TEXT_ASCII_H
