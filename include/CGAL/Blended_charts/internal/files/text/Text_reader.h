// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_FILES_TEXT_TEXT_READER_H
#define CGAL_BLENDED_CHARTS_INTERNAL_FILES_TEXT_TEXT_READER_H

#include <CGAL/Blended_charts/internal/base/cancellation.h>
#include <CGAL/Blended_charts/internal/files/Source.h>
#include <CGAL/Blended_charts/internal/files/text/ascii.h>
#include <CGAL/Blended_charts/internal/files/text/parse_number.h>
#include <CGAL/Blended_charts/internal/numerics/Vec3.h>
#include <CGAL/Blended_charts/internal/numerics/finite.h>

#include <cmath>
#include <cstdint>
#include <limits>
#include <string_view>

namespace CGAL::Blended_charts::internal {

/// Goes through ASCII text by lines and words, reads its numbers, and names the line in every error. Lines
/// may end in LF, CR LF or CR, mixed too.
class Text_reader {
public:
  explicit Text_reader(const Source& source) : m_source(source), m_rest(source.bytes) {}

  const Source& source() const { return m_source; }
  std::size_t line_number() const { return m_line_number; }
  /// What is left of the present line.
  std::string_view& line() { return m_line; }
  /// The text after the present line.
  std::string_view rest() const { return m_rest; }

  /// Goes to the next line, whatever it holds.
  bool next_raw_line() {
    m_line = {};
    if (m_rest.empty())
      return false;
    std::size_t size = 0;
    while (size < m_rest.size() && !is_line_end(m_rest[size]))
      ++size;
    m_line = m_rest.substr(0, size);
    m_rest.remove_prefix((std::min)(m_rest.size(), size + (m_rest.substr(size, 2) == "\r\n" ? 2 : 1)));
    cancellation_point(++m_line_number);
    return true;
  }

  /// Goes to the next line that holds more than a comment or the fence of a pasted block of Markdown.
  bool next_line() {
    while (next_raw_line()) {
      m_line = trimmed(m_line.substr(0, find_comment(m_line)));
      if (!m_line.empty() && !begins_with(m_line, "```"))
        return true;
    }
    return false;
  }

  /// The next word of the present line, or nothing.
  std::string_view word() { return take_word(m_line); }

  /// The next word of this line or a later one, or nothing at the end of the file.
  std::string_view word_on_any_line() {
    const std::string_view found = word();
    return found.empty() && next_line() ? word() : found;
  }

  /// `word` as an integer, which may be spelled as `3.0`.
  std::int64_t integer(std::string_view word, const char* what) const {
    if (const auto value = parse_integer(word))
      return *value;
    const auto real = parse_plain_number(word);
    if (!real || !(std::abs(*real) < 1e18) || *real != std::floor(*real))
      fail_expecting(what, word);
    return static_cast<std::int64_t>(*real);
  }

  std::uint64_t count(std::string_view word, const char* what) const {
    const std::int64_t value = integer(word, what);
    if (value < 0)
      fail_expecting(what, word);
    return static_cast<std::uint64_t>(value);
  }

  /// From now on a coordinate may be missing, as in a point cloud, and is then NaN.
  void allow_missing_coordinates() { m_allows_missing = true; }

  /// `word` as a coordinate. All those of a file must have the same decimal mark.
  double coordinate(std::string_view word) {
    std::optional<double> value = parse_plain_number(word);
    if (value && m_mark != '.' && word.find('.') != std::string_view::npos)
      note_mark('.', word);
    else if (value && m_mark != '.' && *value != 0)
      m_has_whole_numbers = true;
    else if (!value)
      value = unusual_number(word);
    if (m_allows_missing && is_missing(*value))
      return std::nan("");
    if (!is_finite(*value))
      fail("the coordinate ", in_quotes(word), " is not a finite number");
    if (!is_coordinate(*value))
      fail("the coordinate ", in_quotes(word), " is past the limit of ", IO::limits::coordinate);
    return *value;
  }

  /// The next three words of the line as a point.
  Vec3 point() { return {coordinate(word()), coordinate(word()), coordinate(word())}; }

  /// `word` as a number that the file can do without, such as part of a normal: NaN if it is none.
  static double number_or_nan(std::string_view word) {
    if (const auto value = parse_plain_number(word))
      return *value;
    const auto number = parse_number(word);
    return number ? number->value : std::numeric_limits<double>::quiet_NaN();
  }

  /// The next three words of the line as a normal.
  Vec3 normal() { return {number_or_nan(word()), number_or_nan(word()), number_or_nan(word())}; }

  /// That of the coordinates so far, or zero if none has shown one.
  char decimal_mark() const { return m_mark; }

  /// Refuses coordinates such as "1,234" and "567", if no other tells what their commas mean.
  void check_commas_are_decimal() const {
    if (m_mark == ',' && !m_mark_is_certain && m_has_whole_numbers)
      m_source.fail("line ", m_mark_line, ": the comma in ", in_quotes(m_mark_word),
                    " may mark decimals or thousands; save the file with decimal points and no separators");
  }

  template <class... Parts>
  [[noreturn]] void fail(const Parts&... cause) const {
    m_source.fail("line ", m_line_number, ": ", cause...);
  }

  [[noreturn]] void fail_expecting(const char* what, std::string_view found) const {
    if (!found.empty())
      fail("expected ", what, ", found ", in_quotes(found));
    fail(what, " is missing", m_rest.empty() && m_line.empty() ? ": the file may be cut short" : "");
  }

private:
  double unusual_number(std::string_view word) {
    const std::optional<Spelled_number> number = parse_number(word);
    if (!number)
      fail_expecting("a coordinate", word);
    if (number->decimal_mark != 0) {
      note_mark(number->decimal_mark, word);
      m_mark_is_certain = m_mark_is_certain || !number->is_ambiguous;
    }
    return number->value;
  }

  void note_mark(char mark, std::string_view word) {
    if (m_mark == mark)
      return;
    if (m_mark != 0)
      fail(in_quotes(word), " and ", in_quotes(m_mark_word), " on line ", m_mark_line,
           " differ in their decimal mark; save the file with decimal points and no thousands separators");
    m_mark = mark;
    m_mark_word = word;
    m_mark_line = m_line_number;
  }

  Source m_source;
  std::string_view m_rest, m_line;
  std::size_t m_line_number = 0;
  bool m_allows_missing = false;

  /// The decimal mark, and the first number that showed it.
  char m_mark = 0;
  std::string_view m_mark_word;
  std::size_t m_mark_line = 0;
  bool m_mark_is_certain = false, m_has_whole_numbers = false;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_FILES_TEXT_TEXT_READER_H
