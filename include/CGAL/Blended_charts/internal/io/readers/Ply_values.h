// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_IO_READERS_PLY_VALUES_H
#define CGAL_BLENDED_CHARTS_INTERNAL_IO_READERS_PLY_VALUES_H

#include <CGAL/Blended_charts/internal/io/Binary_reader.h>
#include <CGAL/Blended_charts/internal/io/readers/Ply_header.h>
#include <CGAL/Blended_charts/internal/io/text/Text_reader.h>

#include <cmath>
#include <cstdint>

namespace CGAL::Blended_charts::internal {

// The two encodings of a PLY body, behind one interface.

class Ply_text_values : public Text_reader {
public:
  explicit Ply_text_values(const Text_reader& after_header) : Text_reader(after_header) { line() = {}; }

  double read_coordinate(Ply_type) { return coordinate(word_on_any_line()); }
  double read_number(Ply_type) { return number_or_nan(value()); }
  std::int64_t read_integer(Ply_type, const char* what) { return integer(word_on_any_line(), what); }

  void skip(Ply_type, std::uint64_t count) {
    for (; count > 0; --count)
      value();
  }

  void expect_end() {
    if (!word_on_any_line().empty())
      fail("there are more values than the header declares");
  }

private:
  std::string_view value() {
    const std::string_view found = word_on_any_line();
    if (found.empty())
      fail_expecting("a value", found);
    return found;
  }
};

class Ply_binary_values : public Binary_reader {
public:
  using Binary_reader::Binary_reader;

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
    if (!(std::abs(value) < 1e18) || value != static_cast<double>(static_cast<std::int64_t>(value)))
      fail("expected ", what, ", found ", value);
    return static_cast<std::int64_t>(value);
  }

  void skip(Ply_type type, std::uint64_t count) { take(count * bytes_of(type)); }
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_IO_READERS_PLY_VALUES_H
