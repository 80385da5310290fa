// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_FILES_OUTPUT_PARTIAL_FILE_H
#define CGAL_BLENDED_CHARTS_INTERNAL_FILES_OUTPUT_PARTIAL_FILE_H

#include <array>
#include <atomic>

#if defined(__unix__) || defined(__APPLE__)
#include <unistd.h>
#endif

namespace CGAL::Blended_charts::internal {

/// Keeps the name of a temporary file where a signal handler can find it, while this object lives.
class Partial_file {
public:
  /// `path` must outlive the object.
  explicit Partial_file(const char* path) {
    for (std::atomic<const char*>& slot : s_paths)
      if (const char* vacant = nullptr; slot.compare_exchange_strong(vacant, path)) {
        m_slot = &slot;
        break;
      }
  }

  Partial_file(const Partial_file&) = delete;
  Partial_file& operator=(const Partial_file&) = delete;

  ~Partial_file() {
    if (m_slot != nullptr)
      m_slot->store(nullptr);
  }

  static void remove_all() noexcept {
#if defined(__unix__) || defined(__APPLE__)
    for (const std::atomic<const char*>& slot : s_paths)
      if (const char* path = slot.load())
        unlink(path);
#endif
  }

private:
  // A handler cannot lock or allocate, so the files being written at one time have a fixed number of slots.
  static inline std::array<std::atomic<const char*>, 64> s_paths{};
  std::atomic<const char*>* m_slot = nullptr;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_FILES_OUTPUT_PARTIAL_FILE_H
