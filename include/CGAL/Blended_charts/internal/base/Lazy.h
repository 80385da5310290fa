// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_BASE_LAZY_H
#define CGAL_BLENDED_CHARTS_INTERNAL_BASE_LAZY_H

#include <CGAL/Blended_charts/internal/base/parallel.h>

#include <atomic>
#include <memory>
#include <mutex>

namespace CGAL::Blended_charts::internal {

/// An immutable value that is made on first use, by one of the threads that ask. Copies share it. `T` may be
/// incomplete until `get()` is called. A `std::once_flag` could be neither copied nor reset.
template <class T>
class Lazy {
public:
  Lazy() = default;
  Lazy(const Lazy& other) noexcept { *this = other; }
  ~Lazy() = default;

  Lazy& operator=(const Lazy& other) noexcept {
    if (this != &other) {
      const T* value = other.m_value.load(std::memory_order_acquire);
      m_owner = value != nullptr ? other.m_owner : nullptr;
      m_value.store(value, std::memory_order_release);
    }
    return *this;
  }

  /// `make()` gives the value. It may run in parallel itself.
  template <class Make>
  const T& get(const Make& make) const {
    if (const T* value = m_value.load(std::memory_order_acquire))
      return *value;
    const std::lock_guard<std::mutex> lock(m_mutex);
    if (!m_owner) {
      // Otherwise this thread could take up another caller's task while it waits, and meet its own lock.
      isolated([&] { m_owner = std::make_shared<const T>(make()); });

      m_value.store(m_owner.get(), std::memory_order_release);
    }
    return *m_owner;
  }

  /// Forgets the value. No other thread may be in `get()`.
  void reset() {
    if (m_value.load(std::memory_order_relaxed) != nullptr && m_value.exchange(nullptr) != nullptr)
      m_owner.reset();
  }

private:
  mutable std::mutex m_mutex;
  mutable std::shared_ptr<const T> m_owner;
  mutable std::atomic<const T*> m_value{nullptr};
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_BASE_LAZY_H
