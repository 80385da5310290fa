// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_LANES_FLOAT_LANES_H
#define CGAL_BLENDED_CHARTS_INTERNAL_LANES_FLOAT_LANES_H

#include <algorithm>
#include <array>
#include <cstdint>

#if (defined(__SSE2__) || defined(_M_X64)) && !defined(CGAL_BLENDED_CHARTS_NO_INTRINSICS)
#define CGAL_BLENDED_CHARTS_SSE
#include <emmintrin.h>
#endif

namespace CGAL::Blended_charts::internal {

// A search looks at eight things in one go. Compilers do not turn its minima and its sets of lanes into
// vector instructions by themselves, so those of SSE2, which every x86-64 processor has, are named here.

/// Some of eight lanes, with a bit for each.
using Lane_set = unsigned;

inline Lane_set first_lanes(std::size_t count) {
  return (1U << count) - 1;
}

/// The first lane of `set`, which is not empty.
inline int first_of(Lane_set set) {
#if defined(__GNUC__)
  return __builtin_ctz(set);
#else
  int lane = 0;
  while ((set >> lane & 1U) == 0)
    ++lane;
  return lane;
#endif
}

/// Eight floats on which each operation acts at once.
class Float_lanes {
public:
  static constexpr int size = 8;
  using Floats = std::array<float, size>;
  using Shorts = std::array<std::int16_t, size>;

#ifdef CGAL_BLENDED_CHARTS_SSE
  Float_lanes(float all) : m_low(_mm_set1_ps(all)), m_high(m_low) {}
  Float_lanes(const Floats& values) : m_low(_mm_loadu_ps(values.data())), m_high(_mm_loadu_ps(&values[4])) {}
  Float_lanes(const Shorts& values) {
    const __m128i all = _mm_loadu_si128(reinterpret_cast<const __m128i*>(values.data()));
    m_low = _mm_cvtepi32_ps(_mm_srai_epi32(_mm_unpacklo_epi16(all, all), 16));
    m_high = _mm_cvtepi32_ps(_mm_srai_epi32(_mm_unpackhi_epi16(all, all), 16));
  }

  Floats values() const {
    Floats out;
    _mm_storeu_ps(out.data(), m_low);
    _mm_storeu_ps(&out[4], m_high);
    return out;
  }

  /// The lanes that are at most those of `limit`.
  Lane_set at_most(const Float_lanes& limit) const {
    return Lane_set(_mm_movemask_ps(_mm_cmple_ps(m_low, limit.m_low))) |
           Lane_set(_mm_movemask_ps(_mm_cmple_ps(m_high, limit.m_high))) << 4U;
  }

  /// The least value, in all lanes.
  Float_lanes least() const {
    __m128 all = _mm_min_ps(m_low, m_high);
    all = _mm_min_ps(all, _mm_shuffle_ps(all, all, _MM_SHUFFLE(1, 0, 3, 2)));
    all = _mm_min_ps(all, _mm_shuffle_ps(all, all, _MM_SHUFFLE(2, 3, 0, 1)));
    return {all, all};
  }

#define CGAL_BLENDED_CHARTS_OPERATION(name, instruction, value)                                              \
  friend Float_lanes name(const Float_lanes& a, const Float_lanes& b) {                                      \
    return {instruction(a.m_low, b.m_low), instruction(a.m_high, b.m_high)};                                 \
  }
#else
  Float_lanes(float all) {
    m_values.fill(all);
  }
  Float_lanes(const Floats& values) : m_values(values) {}
  Float_lanes(const Shorts& values) {
    std::copy(values.begin(), values.end(), m_values.begin());
  }

  Floats values() const {
    return m_values;
  }

  Lane_set at_most(const Float_lanes& limit) const {
    Lane_set set = 0;
    for (int k = 0; k < size; ++k)
      set |= Lane_set(m_values[k] <= limit.m_values[k]) << k;
    return set;
  }

  Float_lanes least() const {
    return *std::min_element(m_values.begin(), m_values.end());
  }

#define CGAL_BLENDED_CHARTS_OPERATION(name, instruction, value)                                              \
  friend Float_lanes name(Float_lanes first, const Float_lanes& second) {                                    \
    for (int k = 0; k < size; ++k) {                                                                         \
      const float a = first.m_values[k], b = second.m_values[k];                                             \
      first.m_values[k] = (value);                                                                           \
    }                                                                                                        \
    return first;                                                                                            \
  }
#endif
  CGAL_BLENDED_CHARTS_OPERATION(operator+, _mm_add_ps, a + b)
  CGAL_BLENDED_CHARTS_OPERATION(operator-, _mm_sub_ps, a - b)
  CGAL_BLENDED_CHARTS_OPERATION(operator*, _mm_mul_ps, (a * b))
  CGAL_BLENDED_CHARTS_OPERATION(larger, _mm_max_ps, a > b ? a : b)
  CGAL_BLENDED_CHARTS_OPERATION(smaller, _mm_min_ps, a < b ? a : b)
#undef CGAL_BLENDED_CHARTS_OPERATION

  /// Removes a lane from `set`, which is not empty, and returns it: the least of all, if that is in the set.
  int take_least(Lane_set& set) const {
    const Lane_set lowest = set & at_most(least());
    const int lane = first_of(lowest != 0 ? lowest : set);
    set &= ~(1U << lane);
    return lane;
  }

private:
#ifdef CGAL_BLENDED_CHARTS_SSE
  Float_lanes(__m128 low, __m128 high) : m_low(low), m_high(high) {}

  __m128 m_low, m_high;
#else
  Floats m_values;
#endif
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_LANES_FLOAT_LANES_H
