// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "Progress_bar.h"

#include <common/numbers.h>

#include <sys/ioctl.h>

#include <algorithm>
#include <iostream>
#include <unistd.h>

namespace bcs {

Progress_bar::Progress_bar(bool quiet) : m_quiet(quiet), m_is_terminal(isatty(STDERR_FILENO) != 0) {}

void Progress_bar::begin(const std::string& work) {
  if (m_is_terminal && !m_quiet)
    draw(work + "...");
}

void Progress_bar::show(const CGAL::Blended_charts::Fit_progress& progress) {
  using namespace std::chrono_literals;
  const auto now = std::chrono::steady_clock::now();
  if (m_quiet || now - m_last < (m_is_terminal ? 50ms : 5s))
    return;
  m_last = now;
  const std::string state =
      "step " + std::to_string(progress.iteration) + "/" + std::to_string(progress.number_of_iterations) +
      ", " + std::to_string(progress.faces) + " faces, distance " + short_text(progress.mean_distance);
  if (!m_is_terminal) {
    std::cerr << "Fitting: " << state << '\n';
    return;
  }
  constexpr long width = 20;
  const long full = std::min(width, width * progress.iteration / std::max(1, progress.number_of_iterations));
  draw("Fitting [" + std::string(full, '#') + std::string(width - full, '.') + "] " + state);
}

void Progress_bar::erase() {
  if (m_drawn > 0)
    std::cerr << '\r' + std::string(m_drawn, ' ') + '\r';
  m_drawn = 0;
}

void Progress_bar::draw(const std::string& text) {
  // A line that wraps could not be drawn over.
  winsize window{};
  const std::size_t columns =
      ioctl(STDERR_FILENO, TIOCGWINSZ, &window) == 0 && window.ws_col > 0 ? window.ws_col : 80;
  std::string line = text;
  m_drawn = std::min(std::max(m_drawn, line.size()), columns - 1);
  line.resize(m_drawn, ' ');
  std::cerr << '\r' + line;
}

} // namespace bcs
