// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_BASE_SPAN_H
#define CGAL_BLENDED_CHARTS_INTERNAL_BASE_SPAN_H

#include <cstddef>
#include <cstdint>
#include <limits>
#include <type_traits>
#include <utility>

namespace CGAL::Blended_charts::internal {

/// The number of a vertex, a face or a chart.
using Index = std::uint32_t;
inline constexpr Index no_index = (std::numeric_limits<Index>::max)();

/// A view of consecutive elements, as `std::span` is from C++20 on, and `boost::span` from Boost 1.78.
template <class T>
class Span {
public:
  Span() = default;
  Span(T* data, std::size_t size) : m_data(data), m_size(size) {}

  template <class Range,
            class = std::enable_if_t<std::is_convertible_v<decltype(std::declval<Range&>().data()), T*> &&
                                     !std::is_same_v<std::decay_t<Range>, Span>>>
  Span(Range&& range)
      : m_data(range.data()), m_size(range.size()) {} // NOLINT(bugprone-forwarding-reference-overload)

  T* data() const { return m_data; }
  std::size_t size() const { return m_size; }
  bool empty() const { return m_size == 0; }
  T* begin() const { return m_data; }
  T* end() const { return m_data + m_size; }
  T& operator[](std::size_t i) const { return m_data[i]; }

  /// The `count` elements from `first` on. An empty span stays empty, so optional outputs can be cut too.
  Span part(std::size_t first, std::size_t count) const {
    return empty() ? Span() : Span(m_data + first, count);
  }

private:
  T* m_data = nullptr;
  std::size_t m_size = 0;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_BASE_SPAN_H
