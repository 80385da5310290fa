// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_IO_OUTPUT_REMOVAL_ON_SIGNAL_H
#define CGAL_BLENDED_CHARTS_INTERNAL_IO_OUTPUT_REMOVAL_ON_SIGNAL_H

#include <array>
#include <atomic>
#include <csignal>
#include <mutex>
#include <unistd.h>

namespace CGAL::Blended_charts::internal {

/// Removes a temporary file if a signal such as Ctrl-C ends the process while this object lives. It takes
/// only signals that the program has left to their default action, and gives them back.
class Removal_on_signal {
public:
  /// `path` must outlive the object.
  explicit Removal_on_signal(const char* path) {
    const std::lock_guard<std::mutex> lock(s_mutex);
    if (s_users++ == 0)
      replace_handlers(SIG_DFL, remove_and_end);
    for (std::atomic<const char*>& slot : s_paths)
      if (slot.load() == nullptr) {
        slot.store(path);
        m_slot = &slot;
        break;
      }
  }

  Removal_on_signal(const Removal_on_signal&) = delete;
  Removal_on_signal& operator=(const Removal_on_signal&) = delete;

  ~Removal_on_signal() {
    const std::lock_guard<std::mutex> lock(s_mutex);
    if (m_slot != nullptr)
      m_slot->store(nullptr);
    if (--s_users == 0)
      replace_handlers(remove_and_end, SIG_DFL);
  }

private:
  using Handler = void (*)(int);

  static void replace_handlers(Handler from, Handler to) {
    for (const int number : {SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGXFSZ}) {
      struct sigaction action {};
      if (sigaction(number, nullptr, &action) == 0 && action.sa_handler == from) {
        action.sa_handler = to;
        sigaction(number, &action, nullptr);
      }
    }
  }

  static void remove_and_end(int number) {
    for (const std::atomic<const char*>& slot : s_paths)
      if (const char* path = slot.load())
        unlink(path);
    std::signal(number, SIG_DFL);
    std::raise(number);
  }

  // A handler cannot lock or allocate, so the files being written at one time have a fixed number of slots.
  static inline std::array<std::atomic<const char*>, 64> s_paths{};
  static inline std::mutex s_mutex;
  static inline int s_users = 0;
  std::atomic<const char*>* m_slot = nullptr;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_IO_OUTPUT_REMOVAL_ON_SIGNAL_H
