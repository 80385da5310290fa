// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef BLENDED_CHARTS_EXAMPLES_PYTHON_BINDING_WORK_H
#define BLENDED_CHARTS_EXAMPLES_PYTHON_BINDING_WORK_H

#include <pybind11/pybind11.h>

#include <chrono>
#include <exception>
#include <functional>
#include <optional>
#include <type_traits>
#include <utility>

namespace bcs::python {

namespace py = pybind11;

/// One call into the library. It runs without the interpreter's lock, and ends on Ctrl-C.
class Work {
public:
  /// Zero sets no limit.
  explicit Work(int threads = 0) : m_threads(threads) {}

  /// Returns what `job` does. That must touch no Python object but through `call_python()`.
  template <class Job>
  auto run(const Job& job) {
    if constexpr (std::is_void_v<decltype(job())>) {
      run_unlocked(job);
    } else {
      std::optional<decltype(job())> result;
      run_unlocked([&] { result.emplace(job()); });
      return std::move(*result);
    }
  }

  /// Runs `call` with the lock, from within a job and on its thread. An exception ends the job, and comes out
  /// of `run()` as itself, whatever the library has made of it.
  void call_python(const std::function<void()>& call);

  /// Makes the interpreter end the work of its daemon threads before it exits, which would else abort the
  /// process.
  static void end_all_at_exit();

private:
  void run_unlocked(const std::function<void()>& job);
  bool try_python(const std::function<void()>& call);
  bool should_end();

  int m_threads;
  std::chrono::steady_clock::time_point m_last_poll = std::chrono::steady_clock::now();
  std::exception_ptr m_error;
};

} // namespace bcs::python

#endif // BLENDED_CHARTS_EXAMPLES_PYTHON_BINDING_WORK_H
