// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_REGIONS_MARKS_H
#define CGAL_BLENDED_CHARTS_INTERNAL_REGIONS_MARKS_H

#include <CGAL/Blended_charts/internal/base/Span.h>

#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// A set of indices that can be emptied at no cost.
class Marks {
public:
  explicit Marks(std::size_t size) : m_stamps(size, 0) {}

  void clear() { ++m_stamp; }
  bool contains(Index i) const { return m_stamps[i] == m_stamp; }
  /// \returns whether `i` is new
  bool insert(Index i) { return std::exchange(m_stamps[i], m_stamp) != m_stamp; }

private:
  std::vector<std::size_t> m_stamps;
  std::size_t m_stamp = 1;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_REGIONS_MARKS_H
