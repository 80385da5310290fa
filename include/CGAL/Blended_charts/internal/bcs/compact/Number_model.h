// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_BCS_COMPACT_NUMBER_MODEL_H
#define CGAL_BLENDED_CHARTS_INTERNAL_BCS_COMPACT_NUMBER_MODEL_H

#include <CGAL/Blended_charts/internal/bcs/compact/Bit_coder.h>

#include <array>
#include <cstdint>
#include <cstdlib>

namespace CGAL::Blended_charts::internal {

/// The largest integer in a compact file has this many bits, so that its product with a step is exact.
inline constexpr int compact_integer_bits = 49;

/// The place of the highest set bit, or zero.
inline int highest_bit(std::uint64_t value) {
  int place = 0;
  while ((value >>= 1U) != 0)
    ++place;
  return place;
}

/// Codes integers, and learns how large they tend to be. Of `value + 1`, the length is coded in unary; the
/// bit after the leading one is learnt too, and the others are plain.
class Number_model {
public:
  std::uint64_t code(Bit_coder& coder, std::uint64_t value) {
    const std::uint64_t shifted = value + 1;
    const int wanted = highest_bit(shifted);
    int length = 0;
    while (length < longest && coder.code(m_is_longer[length], length < wanted))
      ++length;
    if (length == 0)
      return 0;
    const std::uint64_t lead = coder.code(m_second_bit[length], (shifted >> (length - 1) & 1U) != 0) ? 3 : 2;
    return (lead << (length - 1)) + coder.code_plain(length - 1, shifted) - 1;
  }

  /// The magnitude, whose lowest `plain_bits` are taken to be noise, and then the sign.
  std::int64_t code_signed(Bit_coder& coder, std::int64_t value, int plain_bits = 0) {
    const auto wanted = static_cast<std::uint64_t>(std::abs(value));
    const std::uint64_t upper = code(coder, wanted >> plain_bits);
    Bit_coder::require(highest_bit(upper) + plain_bits <= longest, "a number is too large");
    const auto size = static_cast<std::int64_t>((upper << plain_bits) + coder.code_plain(plain_bits, wanted));
    return size != 0 && coder.code_plain(1, value < 0 ? 1 : 0) != 0 ? -size : size;
  }

  /// `value`, as its difference from `guess`.
  std::int64_t code_near(Bit_coder& coder, std::int64_t guess, std::int64_t value, int plain_bits = 0) {
    value = guess + code_signed(coder, value - guess, plain_bits);
    Bit_coder::require(highest_bit(static_cast<std::uint64_t>(std::abs(value))) < compact_integer_bits,
                       "a number is too large");
    return value;
  }

private:
  /// Enough for the difference between a number and any guess.
  static constexpr int longest = compact_integer_bits + 3;

  std::array<Bit_model, longest + 1> m_is_longer, m_second_bit;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_BCS_COMPACT_NUMBER_MODEL_H
