// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_FILES_BINARY_READER_H
#define CGAL_BLENDED_CHARTS_INTERNAL_FILES_BINARY_READER_H

#include <CGAL/Blended_charts/internal/files/Source.h>
#include <CGAL/Blended_charts/internal/files/bytes.h>

#include <algorithm>
#include <string_view>

namespace CGAL::Blended_charts::internal {

/// Goes through the numbers of a binary file, never past its end, and names the byte in every error.
class Binary_reader {
public:
  Binary_reader(const Source& source, std::size_t offset, Byte_order order = Byte_order::little)
      : m_source(source), m_offset(offset), m_order(order) {}

  std::size_t left() const { return m_source.bytes.size() - m_offset; }

  std::string_view take(std::uint64_t size) {
    if (size > left())
      fail("the file is cut short");
    m_offset += size;
    return {m_source.bytes.data() + m_offset - size, static_cast<std::size_t>(size)};
  }

  template <class T>
  T read() {
    return load<T>(take(sizeof(T)).data(), m_order);
  }

  /// From now on a coordinate may be missing, as in a point cloud, and is then NaN.
  void allow_missing_coordinates() { m_allows_missing = true; }

  /// `value`, which was just read, if it can be a coordinate.
  double checked_coordinate(double value) const {
    if (m_allows_missing && is_missing(value))
      return std::nan("");
    if (!is_coordinate(value))
      fail("the coordinate ", value, " is not a finite number below ", IO::limits::coordinate);
    return value;
  }

  /// Refuses more than padding after the last element: a count is wrong, and part of the model would be lost.
  void expect_end() const {
    const std::string_view rest = m_source.bytes.substr(m_offset);
    if (rest.find_first_not_of(std::string_view("\0 \r\n", 4)) != std::string_view::npos)
      fail(rest.size(), " bytes follow the last element that the header declares");
  }

  template <class... Parts>
  [[noreturn]] void fail(const Parts&... cause) const {
    m_source.fail("byte ", m_offset, ": ", cause...);
  }

private:
  Source m_source;
  std::size_t m_offset;
  Byte_order m_order;
  bool m_allows_missing = false;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_FILES_BINARY_READER_H
