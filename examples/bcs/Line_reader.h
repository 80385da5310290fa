// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef BLENDED_CHARTS_EXAMPLES_BCS_LINE_READER_H
#define BLENDED_CHARTS_EXAMPLES_BCS_LINE_READER_H

#include <CGAL/Blended_charts/IO/limits.h>
#include <CGAL/Blended_charts/exceptions.h>

#include <cstddef>
#include <istream>
#include <string>
#include <utility>

namespace bcs {

/// Reads lines as they arrive, in UTF-8 or UTF-16 and with the line ends of any system.
class Line_reader {
public:
  explicit Line_reader(std::istream& in) : m_in(in.rdbuf()) {}

  /// Returns false at the end of the input.
  bool read(std::string& line) {
    line.clear();
    ++m_number;
    int c = m_number == 1 ? first_character() : next_character();
    if (m_after_return && c == '\n')
      c = next_character();
    for (; c != end && c != '\n' && c != '\r'; c = next_character()) {
      if (line.size() == longest)
        fail("it is longer than " + std::to_string(longest) + " characters");
      line += c == no_break_space && m_encoding != Encoding::bytes ? ' ' : c < 0x100 ? char(c) : '?';
    }
    m_after_return = c == '\r';
    return c != end || !line.empty();
  }

  /// The bytes that were read, as they came, unless they have passed the limit.
  const std::string& kept() const { return m_kept; }
  void limit_kept(std::size_t bytes) { m_limit = bytes; }

  /// Those bytes and all that follow.
  std::string read_all() {
    for (int c = take(); c != end; c = take())
      if (m_kept.size() > CGAL::Blended_charts::IO::limits::file_bytes)
        fail("the input is larger than a file may be");
    return std::move(m_kept);
  }

  /// Whether the next read may have to wait. A line feed may be all that is left of the last line.
  bool may_wait() const { return m_in->in_avail() <= 2; }

  /// Throws an error about the last line.
  [[noreturn]] void fail(const std::string& cause) const {
    throw CGAL::Blended_charts::File_error("standard input, line " + std::to_string(m_number) + ": " + cause);
  }

private:
  enum class Encoding { bytes, little_endian, big_endian };
  static constexpr int end = std::char_traits<char>::eof(), no_break_space = 0xa0;
  static constexpr std::size_t longest = 1U << 16U;

  int take() {
    const int c = m_in->sbumpc();
    if (m_kept.size() >= m_limit) {
      m_kept = std::string();
      m_limit = 0;
    } else if (c != end) {
      m_kept += char(c);
    }
    return c;
  }

  int next_character() {
    const int first = take();
    if (m_encoding == Encoding::bytes || first == end)
      return first;
    const int second = take();
    if (second == end)
      fail("the text ends in the middle of a UTF-16 character");
    return m_encoding == Encoding::little_endian ? first + 0x100 * second : 0x100 * first + second;
  }

  /// Takes the encoding from the byte-order mark, or else from a zero byte.
  int first_character() {
    const int first = take();
    const int second = first == end || first == '\n' ? end : m_in->sgetc();
    if (first == 0xef && second == 0xbb) {
      take();
      take();
      return next_character();
    }
    const bool is_marked = (first == 0xff && second == 0xfe) || (first == 0xfe && second == 0xff);
    if (!is_marked && (second == end || (first == 0) == (second == 0)))
      return first;
    take();
    m_encoding = first == 0xff || second == 0 ? Encoding::little_endian : Encoding::big_endian;
    return is_marked ? next_character() : first + second;
  }

  std::streambuf* m_in;
  Encoding m_encoding = Encoding::bytes;
  std::size_t m_number = 0, m_limit = std::string::npos;
  bool m_after_return = false;
  std::string m_kept;
};

} // namespace bcs

#endif // BLENDED_CHARTS_EXAMPLES_BCS_LINE_READER_H
