// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_BASE_HELD_H
#define CGAL_BLENDED_CHARTS_INTERNAL_BASE_HELD_H

#include <memory>
#include <utility>

namespace CGAL::Blended_charts::internal {

/// Refers to an object that is the caller's, or that the copies of this handle own together.
template <class T>
class Held {
public:
  explicit Held(const T& object) : m_object(&object) {}
  explicit Held(std::shared_ptr<const T> owner) : m_object(owner.get()), m_owner(std::move(owner)) {}
  Held(const Held& other) = default;
  ~Held() = default;

  /// A mere reference to the object that this handle owns does not end that ownership.
  Held& operator=(const Held& other) noexcept {
    if (this != &other && (other.m_object != m_object || other.m_owner)) {
      m_object = other.m_object;
      m_owner = other.m_owner;
    }
    return *this;
  }

  const T& operator*() const { return *m_object; }

private:
  const T* m_object;
  std::shared_ptr<const T> m_owner;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_BASE_HELD_H
