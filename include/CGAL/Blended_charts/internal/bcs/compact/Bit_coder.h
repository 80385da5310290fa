// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_BCS_COMPACT_BIT_CODER_H
#define CGAL_BLENDED_CHARTS_INTERNAL_BCS_COMPACT_BIT_CODER_H

#include <CGAL/Blended_charts/exceptions.h>
#include <CGAL/Blended_charts/internal/files/Binary_reader.h>

#include <algorithm>
#include <cstdint>
#include <string>
#include <utility>

namespace CGAL::Blended_charts::internal {

/// The chance that a bit is set, learnt from the bits before it: fast at first, then as a running mean.
class Bit_model {
public:
  static constexpr std::int32_t certain = 1 << 16;

  std::uint32_t chance() const { return static_cast<std::uint32_t>(m_chance); }

  void learn(bool bit) {
    m_chance += ((bit ? certain - margin : margin) - m_chance) / m_memory;
    m_memory = (std::min)(m_memory + 1, longest_memory);
  }

private:
  /// Keeps a surprise from costing more than ten bits.
  static constexpr std::int32_t margin = 64;
  /// Trades the noise of the estimate against following a change.
  static constexpr std::int32_t longest_memory = 256;

  std::int32_t m_chance = certain / 2, m_memory = 2;
};

/// Binary arithmetic coding, in integers only. The encoder and the decoder have one interface, so the format
/// is written down once: `code()` takes the value to write, which the decoder ignores, and returns the value
/// that the file has.
class Bit_coder {
public:
  virtual ~Bit_coder() = default;

  bool code(Bit_model& model, bool bit) {
    bit = narrow(model.chance(), bit);
    model.learn(bit);
    return bit;
  }

  /// The lowest `count` bits of `value`, each at even odds.
  std::uint64_t code_plain(int count, std::uint64_t value) {
    std::uint64_t result = 0;
    while (count-- > 0)
      result = 2 * result + (narrow(Bit_model::certain / 2, (value >> count & 1U) != 0) ? 1 : 0);
    return result;
  }

  /// A check of what was decoded.
  /// \throws Error unless it `holds`.
  static void require(bool holds, const char* cause) {
    if (!holds)
      throw Error(cause);
  }

protected:
  /// Whether the bit is set; if so, the interval shrinks to its part up to `middle`.
  virtual bool decide(std::uint32_t middle, bool bit) = 0;
  /// Called with each leading byte on which both ends of the interval agree.
  virtual void shift(std::uint8_t settled) = 0;

  std::uint32_t low() const { return m_low; }

private:
  bool narrow(std::uint32_t chance, bool bit) {
    const auto middle = static_cast<std::uint32_t>(m_low + (std::uint64_t(m_high - m_low) * chance >> 16U));
    bit = decide(middle, bit);
    if (bit)
      m_high = middle;
    else
      m_low = middle + 1;
    for (; (m_low ^ m_high) >> 24U == 0; m_low <<= 8U, m_high = m_high << 8U | 0xffU)
      shift(static_cast<std::uint8_t>(m_low >> 24U));
    return bit;
  }

  std::uint32_t m_low = 0, m_high = 0xffffffff;
};

class Bit_encoder final : public Bit_coder {
public:
  std::string finish() && {
    for (const unsigned place : {24U, 16U, 8U, 0U})
      shift(static_cast<std::uint8_t>(low() >> place));
    return std::move(m_bytes);
  }

private:
  bool decide(std::uint32_t, bool bit) override { return bit; }
  void shift(std::uint8_t settled) override { m_bytes += static_cast<char>(settled); }

  std::string m_bytes;
};

class Bit_decoder final : public Bit_coder {
public:
  explicit Bit_decoder(const Binary_reader& in)
      : m_in(in), m_value(load<std::uint32_t>(m_in.take(4).data(), Byte_order::big)) {}

  bool is_at_end() const { return m_in.left() == 0; }

private:
  bool decide(std::uint32_t middle, bool) override { return m_value <= middle; }
  void shift(std::uint8_t) override { m_value = m_value << 8U | m_in.read<std::uint8_t>(); }

  Binary_reader m_in;
  std::uint32_t m_value;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_BCS_COMPACT_BIT_CODER_H
