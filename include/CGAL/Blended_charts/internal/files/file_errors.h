// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_FILES_FILE_ERRORS_H
#define CGAL_BLENDED_CHARTS_INTERNAL_FILES_FILE_ERRORS_H

#include <CGAL/Blended_charts/exceptions.h>
#include <CGAL/Blended_charts/internal/base/message.h>

#include <string>
#include <string_view>
#include <system_error>

namespace CGAL::Blended_charts::internal {

/// `text` with its control characters replaced, so that it stays on one line.
inline std::string on_one_line(std::string_view text) {
  std::string line(text);
  for (char& c : line)
    if (static_cast<unsigned char>(c) < 0x20 || c == 0x7f)
      c = '?';
  return line;
}

/// A piece of a file as a message shows it: in quotes, short, and in ASCII.
inline std::string in_quotes(std::string_view text) {
  constexpr std::size_t longest = 40;
  std::string shown = on_one_line(text.substr(0, longest));
  for (char& c : shown)
    if (static_cast<unsigned char>(c) >= 0x80)
      c = '?';
  return '"' + shown + (text.size() > longest ? "...\"" : "\"");
}

/// Such as "1 point" and "2 points".
inline std::string count_of(std::size_t count, const char* noun) {
  return message(count, ' ', noun, count == 1 ? "" : "s");
}

/// Throws a `File_error` that reads "path: cause".
template <class... Parts>
[[noreturn]] void throw_file_error(std::string_view path, const Parts&... cause) {
  throw File_error(on_one_line(message(path, ": ", cause...)));
}

/// The same where the system has refused with `code`, or would.
template <class... Parts>
[[noreturn]] void throw_refusal(std::string_view path, std::error_code code, const Parts&... cause) {
  throw File_error(on_one_line(message(path, ": ", cause...)), std::string(path), code);
}

/// The same in the system's own words, after `what` failed.
[[noreturn]] inline void throw_system_error(std::string_view path, const char* what, std::error_code code) {
  throw_refusal(path, code, what, ": ", code.message());
}

/// The same for a value of `errno`.
[[noreturn]] inline void throw_system_error(std::string_view path, const char* what, int code) {
  throw_system_error(path, what, std::error_code(code, std::generic_category()));
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_FILES_FILE_ERRORS_H
