// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_LANES_LANES_H
#define CGAL_BLENDED_CHARTS_INTERNAL_LANES_LANES_H

#include <CGAL/Blended_charts/internal/lanes/dense_kernels.h>

#include <algorithm>
#include <array>
#include <cmath>

// Clang's `flatten` reaches only one call deep, so the code within `vectorized()` stands between these.
#if defined(__clang__) && defined(__OPTIMIZE__)
#define CGAL_BLENDED_CHARTS_BEGIN_INLINED                                                                    \
  _Pragma("clang attribute push(__attribute__((always_inline)), apply_to = function)")
#define CGAL_BLENDED_CHARTS_END_INLINED _Pragma("clang attribute pop")
#else
#define CGAL_BLENDED_CHARTS_BEGIN_INLINED
#define CGAL_BLENDED_CHARTS_END_INLINED
#endif

namespace CGAL::Blended_charts::internal {

CGAL_BLENDED_CHARTS_BEGIN_INLINED

/// Four doubles on which each operation acts at once. Use them within `vectorized()`.
class Lanes {
public:
  static constexpr int size = 4;

  Lanes() = default;
  Lanes(double all) : m_values{all, all, all, all} {}
  Lanes(double a, double b, double c, double d) : m_values{a, b, c, d} {}
  // With a copy constructor of its own the class is passed in memory, whatever the instruction set.
  Lanes(const Lanes& other) : m_values(other.m_values) {}
  Lanes& operator=(const Lanes& other) = default;
  ~Lanes() = default;

  /// `value(lane)` in each lane.
  template <class Value>
  static Lanes gather(const Value& value) {
    return {value(0), value(1), value(2), value(3)};
  }

  double operator[](int lane) const { return m_values[lane]; }

#if defined(__GNUC__)
#define CGAL_BLENDED_CHARTS_APPLY(op) r.m_values = a.m_values op b.m_values
#else
#define CGAL_BLENDED_CHARTS_APPLY(op) r = gather([&](int lane) { return a[lane] op b[lane]; })
#endif
#define CGAL_BLENDED_CHARTS_OPERATOR(op)                                                                     \
  friend Lanes operator op(const Lanes& a, const Lanes& b) {                                                 \
    Lanes r;                                                                                                 \
    CGAL_BLENDED_CHARTS_APPLY(op);                                                                           \
    return r;                                                                                                \
  }
  CGAL_BLENDED_CHARTS_OPERATOR(+)
  CGAL_BLENDED_CHARTS_OPERATOR(-)
  CGAL_BLENDED_CHARTS_OPERATOR(*)
  CGAL_BLENDED_CHARTS_OPERATOR(/)
#undef CGAL_BLENDED_CHARTS_OPERATOR
#undef CGAL_BLENDED_CHARTS_APPLY

  friend Lanes sqrt(const Lanes& a) {
    return gather([&](int lane) { return std::sqrt(a[lane]); });
  }

  friend Lanes clamp(const Lanes& a, const Lanes& low, const Lanes& high) {
#if defined(__GNUC__)
    Lanes r;
    r.m_values = a.m_values > low.m_values ? a.m_values : low.m_values;
    r.m_values = r.m_values < high.m_values ? r.m_values : high.m_values;
    return r;
#else
    return gather([&](int lane) { return std::clamp(a[lane], low[lane], high[lane]); });
#endif
  }

private:
#if defined(__GNUC__)
  using Values = double __attribute__((vector_size(32), aligned(8)));
#else
  using Values = std::array<double, size>;
#endif
  Values m_values;
};

CGAL_BLENDED_CHARTS_END_INLINED

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_LANES_LANES_H
