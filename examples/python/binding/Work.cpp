// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "Work.h"

#include <CGAL/Blended_charts/Cancellation_scope.h>

#ifdef CGAL_LINKED_WITH_TBB
#include <tbb/task_arena.h>
#endif

#include <thread>

namespace bcs::python {
namespace {

// The interpreter's lock guards both.
int running_jobs = 0;
std::optional<std::thread::id> exiting_thread;

void raise_if_ended() {
  if (PyErr_CheckSignals() != 0)
    throw py::error_already_set();
  if (exiting_thread && *exiting_thread != std::this_thread::get_id()) {
    PyErr_SetNone(PyExc_SystemExit);
    throw py::error_already_set();
  }
}

void run_on([[maybe_unused]] int threads, const std::function<void()>& job) {
#ifdef CGAL_LINKED_WITH_TBB
  if (threads > 0 && threads < tbb::this_task_arena::max_concurrency())
    return tbb::task_arena(threads).execute(job);
#endif
  job();
}

} // namespace

void Work::run_unlocked(const std::function<void()>& job) {
  raise_if_ended();
  ++running_jobs;
  try {
    const py::gil_scoped_release unlocked;
    const CGAL::Blended_charts::Cancellation_scope scope([this] { return should_end(); });
    run_on(m_threads, job);
  } catch (...) {
    if (!m_error)
      m_error = std::current_exception();
  }
  --running_jobs;
  if (m_error)
    std::rethrow_exception(std::exchange(m_error, nullptr));
}

bool Work::try_python(const std::function<void()>& call) {
  if (m_error)
    return false;
  const py::gil_scoped_acquire locked;
  try {
    call();
  } catch (...) {
    m_error = std::current_exception();
  }
  return !m_error;
}

void Work::call_python(const std::function<void()>& call) {
  if (!try_python(call))
    throw CGAL::Blended_charts::Cancelled("a call of Python has failed");
}

bool Work::should_end() {
  // While another thread runs Python, it takes 5 ms to get the lock.
  constexpr std::chrono::milliseconds period(100);
  const auto now = std::chrono::steady_clock::now();
  if (now - m_last_poll < period)
    return false;
  m_last_poll = now;
  return !try_python(raise_if_ended);
}

void Work::end_all_at_exit() {
  py::module_::import("atexit").attr("register")(py::cpp_function([] {
    exiting_thread = std::this_thread::get_id();
    while (running_jobs > 0) {
      raise_if_ended();
      const py::gil_scoped_release unlocked;
      std::this_thread::sleep_for(std::chrono::milliseconds(5));
    }
  }));
  // A child has none of its parent's other threads.
  if (const py::module_ os = py::module_::import("os"); py::hasattr(os, "register_at_fork"))
    os.attr("register_at_fork")(py::arg("after_in_child") = py::cpp_function([] { running_jobs = 0; }));
}

} // namespace bcs::python
