// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_READERS_PLY_VALUES_H
#define CGAL_BLENDED_CHARTS_INTERNAL_READERS_PLY_VALUES_H

#include <CGAL/Blended_charts/internal/files/Binary_reader.h>
#include <CGAL/Blended_charts/internal/files/text/Text_reader.h>
#include <CGAL/Blended_charts/internal/numerics/finite.h>
#include <CGAL/Blended_charts/internal/readers/Ply_header.h>
#include <CGAL/Blended_charts/internal/readers/attribute_values.h>

#include <cmath>
#include <cstdint>
#include <utility>

namespace CGAL::Blended_charts::internal {

// The two encodings of a PLY body, behind one interface.

class Ply_text_values : public Text_reader {
public:
  /// `by_line` expects one item a line, which may have more values than the header declares; otherwise line
  /// breaks mean nothing.
  Ply_text_values(const Text_reader& after_header, bool by_line)
      : Text_reader(after_header), m_by_line(by_line) {
    line() = {};
  }

  /// Passes over the rest of the line. The items of an element must have equally many values left, or a count
  /// is wrong and a line belongs to another element.
  void end_item(bool is_first) {
    if (!m_by_line)
      return;
    std::size_t extra = 0;
    while (!word().empty())
      ++extra;
    if (!is_first && extra != m_extra)
      fail("the line does not have the values that the header declares");
    m_extra = extra;
    m_is_in_item = false;
  }

  double read_coordinate(Ply_type) { return coordinate(next()); }
  double read_number(Ply_type) { return number_or_nan(value()); }
  std::int64_t read_integer(Ply_type, const char* what) { return integer(next(), what); }
  void read_into(Attribute& attribute, Ply_type) { append_spelled(attribute, value()); }

  void skip(Ply_type, std::uint64_t count) {
    for (; count > 0; --count)
      value();
  }

  void expect_end() {
    if (!word_on_any_line().empty())
      fail("there are more values than the header declares");
  }

private:
  std::string_view next() {
    return m_by_line && std::exchange(m_is_in_item, true) ? word() : word_on_any_line();
  }

  std::string_view value() {
    const std::string_view found = next();
    if (found.empty())
      fail_expecting("a value", found);
    return found;
  }

  bool m_by_line, m_is_in_item = false;
  std::size_t m_extra = 0;
};

class Ply_binary_values : public Binary_reader {
public:
  Ply_binary_values(const Source& source, std::size_t offset, Byte_order order)
      : Binary_reader(source, offset, order), m_order(order) {}

  void end_item(bool) const {}

  double read_coordinate(Ply_type type) { return checked_coordinate(read_number(type)); }

  double read_number(Ply_type type) {
    switch (type) {
    case Ply_type::int8:
      return read<std::int8_t>();
    case Ply_type::uint8:
      return read<std::uint8_t>();
    case Ply_type::int16:
      return read<std::int16_t>();
    case Ply_type::uint16:
      return read<std::uint16_t>();
    case Ply_type::int32:
      return read<std::int32_t>();
    case Ply_type::uint32:
      return read<std::uint32_t>();
    case Ply_type::int64:
      return static_cast<double>(read<std::int64_t>());
    case Ply_type::uint64:
      return static_cast<double>(read<std::uint64_t>());
    case Ply_type::float32:
      return read<float>();
    default:
      return read<double>();
    }
  }

  std::int64_t read_integer(Ply_type type, const char* what) {
    const double value = read_number(type);
    if (!(is_finite(value) && std::abs(value) < 1e18) ||
        value != static_cast<double>(static_cast<std::int64_t>(value)))
      fail("expected ", what, ", found ", value);
    return static_cast<std::int64_t>(value);
  }

  /// `attribute` has numbers of that type.
  void read_into(Attribute& attribute, Ply_type type) {
    append_stored(attribute, take(bytes_of(type)).data(), m_order);
  }

  void skip(Ply_type type, std::uint64_t count) { take(count * bytes_of(type)); }

private:
  Byte_order m_order;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_READERS_PLY_VALUES_H
