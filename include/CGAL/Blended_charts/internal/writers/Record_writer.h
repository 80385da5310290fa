// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_WRITERS_RECORD_WRITER_H
#define CGAL_BLENDED_CHARTS_INTERNAL_WRITERS_RECORD_WRITER_H

#include <CGAL/Blended_charts/internal/files/Output_file.h>
#include <CGAL/Blended_charts/internal/files/bytes.h>
#include <CGAL/Blended_charts/internal/numerics/Vec3.h>

#include <array>
#include <charconv>
#include <iomanip>
#include <string>
#include <string_view>
#include <type_traits>

namespace CGAL::Blended_charts::internal {

/// Writes records: lines of values with spaces between them, or the same values as little-endian bytes. A
/// number in a line has the fewest digits that read back as the same number, whatever the locale.
class Record_writer {
public:
  explicit Record_writer(Output_file& file, bool is_binary = false) : m_file(file), m_is_binary(is_binary) {}

  template <class... Values>
  void operator()(const Values&... values) {
    (append(values), ...);
    end();
  }

  /// Adds to a record, which `end()` then writes.
  template <class Value>
  void add(const Value& value) {
    append(value);
  }

  void end() {
    if (!m_is_binary && !m_record.empty())
      m_record.back() = '\n';
    m_file.write(m_record);
    m_record.clear();
  }

private:
  void append(const Vec3& v) {
    for (const double value : {v.x, v.y, v.z})
      append(value);
  }

  template <class T, std::size_t Size, class = std::enable_if_t<std::is_arithmetic_v<T>>>
  void append(const std::array<T, Size>& values) {
    for (const T value : values)
      append(value);
  }

  void append(std::string_view words) { m_record.append(words) += ' '; }

  template <class T, class = std::enable_if_t<std::is_arithmetic_v<T>>>
  void append(T value) {
    if (m_is_binary) {
      store(m_record, value);
      return;
    }
#ifdef __cpp_lib_to_chars
    std::array<char, 32> digits;
    const char* end = std::to_chars(digits.data(), digits.data() + digits.size(), value).ptr;
    append(std::string_view(digits.data(), static_cast<std::size_t>(end - digits.data())));
#else
    append(message(std::setprecision(17), +value));
#endif
  }

  Output_file& m_file;
  bool m_is_binary;
  std::string m_record;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_WRITERS_RECORD_WRITER_H
