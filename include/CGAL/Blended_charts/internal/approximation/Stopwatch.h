// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_APPROXIMATION_STOPWATCH_H
#define CGAL_BLENDED_CHARTS_INTERNAL_APPROXIMATION_STOPWATCH_H

#include <chrono>
#include <utility>

namespace CGAL::Blended_charts::internal {

class Stopwatch {
public:
  /// The wall time in seconds since the last call, or the construction.
  double lap() {
    const Clock::time_point start = std::exchange(m_start, Clock::now());
    return std::chrono::duration<double>(m_start - start).count();
  }

private:
  using Clock = std::chrono::steady_clock;
  Clock::time_point m_start = Clock::now();
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_APPROXIMATION_STOPWATCH_H
