// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_READERS_UNPACK_LZF_H
#define CGAL_BLENDED_CHARTS_INTERNAL_READERS_UNPACK_LZF_H

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

namespace CGAL::Blended_charts::internal {

/// The `size` bytes that `packed` holds in the LZF format, or nothing if it is damaged. The format has two
/// kinds of token, so this spares every reader of points a dependency on liblzf.
inline std::optional<std::string> unpack_lzf(std::string_view packed, std::size_t size) {
  std::string bytes;
  std::size_t at = 0;
  const auto next = [&]() -> std::size_t {
    return at++ < packed.size() ? static_cast<unsigned char>(packed[at - 1]) : 0;
  };
  while (at < packed.size() && bytes.size() <= size) {
    const std::size_t token = next();
    if (token < 32) { // A run of literal bytes.
      bytes += packed.substr(at, token + 1);
      at += token + 1;
      continue;
    }
    std::size_t length = (token >> 5U) + 2;
    if (length == 9)
      length += next();
    const std::size_t distance = ((token & 31U) << 8U) + next() + 1;
    if (distance > bytes.size())
      return std::nullopt;
    for (; length > 0; --length) // The copy may overlap its own start.
      bytes += bytes[bytes.size() - distance];
  }
  if (at != packed.size() || bytes.size() != size)
    return std::nullopt;
  return bytes;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_READERS_UNPACK_LZF_H
