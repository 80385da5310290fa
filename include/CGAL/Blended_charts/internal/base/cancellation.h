// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_BASE_CANCELLATION_H
#define CGAL_BLENDED_CHARTS_INTERNAL_BASE_CANCELLATION_H

#include <CGAL/Blended_charts/exceptions.h>

#include <atomic>
#include <cstddef>
#include <functional>
#include <thread>
#include <utility>

namespace CGAL::Blended_charts::internal {

/// What the threads that work for one `Cancellation_scope` share. TBB's own cancellation would reach only its
/// loops, and end them silently.
class Cancellation {
public:
  explicit Cancellation(std::function<bool()> is_wanted) : m_is_wanted(std::move(is_wanted)) {}

  /// Only the thread that made this asks the user's function. The others see its last answer.
  bool is_requested() {
    if (!m_is_requested.load(std::memory_order_relaxed) && std::this_thread::get_id() == m_owner && ask())
      m_is_requested.store(true, std::memory_order_relaxed);
    return m_is_requested.load(std::memory_order_relaxed);
  }

  /// The one for which this thread works now, or null.
  static Cancellation*& current() {
    thread_local Cancellation* cancellation = nullptr;
    return cancellation;
  }

  /// Makes this thread work for another one, or for none, while it exists.
  class Adoption {
  public:
    explicit Adoption(Cancellation* cancellation) : m_before(std::exchange(current(), cancellation)) {}
    Adoption(const Adoption&) = delete;
    Adoption& operator=(const Adoption&) = delete;
    ~Adoption() { current() = m_before; }

  private:
    Cancellation* m_before;
  };

private:
  /// The function may call the package in its turn.
  bool ask() const {
    const Adoption none(nullptr);
    return m_is_wanted && m_is_wanted();
  }

  std::function<bool()> m_is_wanted;
  std::thread::id m_owner = std::this_thread::get_id();
  std::atomic<bool> m_is_requested{false};
};

/// A place where work may end. Each piece of a parallel loop begins with one, so only long serial loops need
/// their own. It must not be reached while an argument of the user's is half changed. \throws Cancelled
inline void cancellation_point() {
  if (Cancellation* cancellation = Cancellation::current();
      cancellation != nullptr && cancellation->is_requested())
    throw Cancelled("the work was cancelled");
}

/// The same in a loop whose steps are too short to ask at each. `step` counts them.
inline void cancellation_point(std::size_t step) {
  constexpr std::size_t period = 1024;
  if (step % period == 0)
    cancellation_point();
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_BASE_CANCELLATION_H
