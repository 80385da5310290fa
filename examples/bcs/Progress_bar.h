// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef BLENDED_CHARTS_EXAMPLES_BCS_PROGRESS_BAR_H
#define BLENDED_CHARTS_EXAMPLES_BCS_PROGRESS_BAR_H

#include <CGAL/Blended_charts/Fit_progress.h>

#include <chrono>
#include <string>

namespace bcs {

/// Progress on standard error: on a terminal one line that is drawn again and again, and at last erased;
/// elsewhere a line every few seconds.
class Progress_bar {
public:
  explicit Progress_bar(bool quiet);
  Progress_bar(const Progress_bar&) = delete;
  Progress_bar& operator=(const Progress_bar&) = delete;
  ~Progress_bar() { erase(); }

  /// Names work whose length is not known.
  void begin(const std::string& work);
  void show(const CGAL::Blended_charts::Fit_progress& progress);
  void erase();

private:
  void draw(const std::string& text);

  bool m_quiet, m_is_terminal;
  std::size_t m_drawn = 0;
  std::chrono::steady_clock::time_point m_last = std::chrono::steady_clock::now();
};

} // namespace bcs

#endif // BLENDED_CHARTS_EXAMPLES_BCS_PROGRESS_BAR_H
