// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_RENDER_COLOR_SCALE_H
#define CGAL_BLENDED_CHARTS_INTERNAL_RENDER_COLOR_SCALE_H

#include <CGAL/Blended_charts/internal/base/Span.h>
#include <CGAL/Blended_charts/internal/render/colors.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// The step of 1, 2 or 5 times a power of ten that cuts `length` into at most `parts` parts.
inline double round_step(double length, int parts) {
  const double least = length / parts, power = std::pow(10.0, std::floor(std::log10(least)));
  for (const double factor : {1, 2, 5})
    if (factor * power >= least * (1 - 1e-9))
      return factor * power;
  return 10 * power;
}

/// A range with round ends that holds all but the extremes of some values, each with a weight. `unit` is a
/// size next to which small values are noise.
inline std::array<double, 2> robust_range(std::vector<std::pair<double, double>> weighted, double unit,
                                          bool from_zero) {
  // The share that is cut off at each end. More shows the bulk better, and saturates more.
  constexpr double tail = 0.02;
  std::sort(weighted.begin(), weighted.end());
  double total = 0;
  for (auto& entry : weighted)
    entry.second = total += entry.second;
  const auto quantile = [&](double share) {
    const auto found = std::partition_point(weighted.begin(), weighted.end(),
                                            [&](const auto& e) { return e.second < share * total; });
    return found == weighted.end() ? 0 : found->first;
  };
  double low = from_zero ? 0 : quantile(tail), high = quantile(1 - tail);
  if (const double least = (std::max)({1e-3 * std::abs(low), 1e-9 * unit, 1e-200}); high - low < least) {
    high += least;
    low -= from_zero ? 0 : least;
  }
  const double step = round_step(high - low, 16);
  return {std::floor(low / step) * step, std::ceil(high / step) * step};
}

/// Colours for a range of values. If it has both signs, zero is pale, and equal sizes are equally dark.
class Color_scale {
public:
  explicit Color_scale(const std::array<double, 2>& range) : m_low(range[0]), m_high(range[1]) {
    for (int k = 0; k <= steps; ++k) {
      const double t = double(k) / steps;
      m_table.push_back(m_low < 0 && m_high > 0
                            ? diverging_color((m_low + t * (m_high - m_low)) / (std::max)(-m_low, m_high))
                            : sequential_color(t));
    }
  }

  double low() const { return m_low; }
  double high() const { return m_high; }

  /// Values beyond the range have the colour of its end.
  const Rgb& operator()(double value) const {
    const double t = (value - m_low) / (m_high - m_low);
    return m_table[t > 0 ? std::lround((std::min)(t, 1.0) * steps) : 0];
  }

private:
  static constexpr int steps = 512;

  double m_low, m_high;
  std::vector<Rgb> m_table;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_RENDER_COLOR_SCALE_H
