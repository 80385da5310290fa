// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_FILES_BYTES_H
#define CGAL_BLENDED_CHARTS_INTERNAL_FILES_BYTES_H

#include <boost/integer.hpp>

#include <cstdint>
#include <cstring>
#include <string>

namespace CGAL::Blended_charts::internal {

enum class Byte_order { little, big };

/// The unsigned integer that is as large as `T`.
template <class T>
using Bits_of = typename boost::uint_t<8 * sizeof(T)>::exact;

/// The number that is stored at `bytes`, whatever the machine's own byte order. Boost.Endian takes the order
/// at compile time, and floats only in releases later than the oldest that CGAL allows.
template <class T>
T load(const char* bytes, Byte_order order = Byte_order::little) {
  std::uint64_t wide = 0;
  for (std::size_t i = 0; i < sizeof(T); ++i)
    wide = wide << 8U | static_cast<unsigned char>(bytes[order == Byte_order::big ? i : sizeof(T) - 1 - i]);
  const auto bits = static_cast<Bits_of<T>>(wide);
  T value;
  std::memcpy(&value, &bits, sizeof(T));
  return value;
}

/// Appends `value` in little-endian order.
template <class T>
void store(std::string& bytes, T value) {
  Bits_of<T> bits;
  std::memcpy(&bits, &value, sizeof(T));
  for (std::size_t i = 0; i < sizeof(T); ++i)
    bytes += static_cast<char>(static_cast<std::uint64_t>(bits) >> (8 * i) & 0xffU);
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_FILES_BYTES_H
