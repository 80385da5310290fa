// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef BLENDED_CHARTS_BENCHMARK_PROCESS_COST_H
#define BLENDED_CHARTS_BENCHMARK_PROCESS_COST_H

#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <chrono>
#include <filesystem>
#include <functional>
#include <stdexcept>
#include <string>

namespace process_cost {

/// The time on the wall clock that `action` takes.
inline double seconds_of(const std::function<void()>& action) {
  const auto start = std::chrono::steady_clock::now();
  action();
  return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
}

struct Cost {
  /// The processor time, and the peak of resident memory.
  double seconds = 0, megabytes = 0;
  /// What the action returned, unless it became another program.
  std::array<double, 2> result{};
};

/// Runs `action` in a process of its own, which has a peak of memory of its own. The caller must have no
/// threads.
inline Cost measured(const std::function<std::array<double, 2>()>& action) {
  std::array<int, 2> channel{};
  if (pipe(channel.data()) != 0)
    throw std::runtime_error("cannot make a pipe");
  Cost cost;
  const pid_t child = fork();
  if (child == 0) {
    cost.result = action();
    _exit(write(channel[1], cost.result.data(), sizeof cost.result) < 0 ? 1 : 0);
  }
  close(channel[1]);
  const bool is_read = read(channel[0], cost.result.data(), sizeof cost.result) >= 0;
  close(channel[0]);
  int status = 0;
  rusage usage{};
  if (wait4(child, &status, 0, &usage) != child || status != 0 || !is_read)
    throw std::runtime_error("the measured process failed");
  const auto seconds = [](const timeval& time) { return double(time.tv_sec) + 1e-6 * double(time.tv_usec); };
  cost.seconds = seconds(usage.ru_utime) + seconds(usage.ru_stime);
  cost.megabytes = double(usage.ru_maxrss) * 1024 / 1e6;
  return cost;
}

inline Cost cost_of(const std::function<void()>& action) {
  return measured([&] {
    action();
    return std::array<double, 2>{};
  });
}

/// A path for a file that measured processes share. Ask for it before they start.
inline std::string scratch_path(const std::string& name) {
  return std::filesystem::temp_directory_path() / ("blended_charts_" + std::to_string(getpid()) + name);
}

} // namespace process_cost

#endif // BLENDED_CHARTS_BENCHMARK_PROCESS_COST_H
