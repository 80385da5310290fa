// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_FILES_NUMBER_TYPE_H
#define CGAL_BLENDED_CHARTS_INTERNAL_FILES_NUMBER_TYPE_H

#include <cstdint>
#include <cstring>

namespace CGAL::Blended_charts::internal {

/// How a binary number is stored.
struct Number_type {
  enum class Kind { unsigned_integer, signed_integer, real };
  Kind kind = Kind::unsigned_integer;
  unsigned bytes = 1;
  bool is_big_endian = false;

  double decode(const char* data) const {
    std::uint64_t bits = 0;
    for (unsigned i = 0; i < bytes; ++i)
      bits = bits << 8U | static_cast<unsigned char>(data[is_big_endian ? i : bytes - 1 - i]);
    if (kind == Kind::real)
      return bytes == 4 ? with_bits<float>(std::uint32_t(bits)) : with_bits<double>(bits);
    if (kind == Kind::unsigned_integer)
      return double(bits);
    const std::uint64_t sign = std::uint64_t(1) << (8 * bytes - 1);
    return double(with_bits<std::int64_t>((bits ^ sign) - sign));
  }

private:
  template <class Number, class Bits>
  static Number with_bits(Bits bits) {
    Number number{};
    std::memcpy(&number, &bits, sizeof number);
    return number;
  }
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_FILES_NUMBER_TYPE_H
