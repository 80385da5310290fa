// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_BASE_UNION_FIND_H
#define CGAL_BLENDED_CHARTS_INTERNAL_BASE_UNION_FIND_H

#include <CGAL/Blended_charts/internal/base/Span.h>

#include <algorithm>
#include <numeric>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Disjoint sets of indices. The root of a set is its lowest member, whatever the order of the unions; that
/// of `boost::disjoint_sets` is not.
class Union_find {
public:
  explicit Union_find(std::size_t size) : m_parent(size) {
    std::iota(m_parent.begin(), m_parent.end(), Index(0));
  }

  Index root(Index i) {
    while (m_parent[i] != i)
      i = m_parent[i] = m_parent[m_parent[i]];
    return i;
  }

  void unite(Index a, Index b) {
    a = root(a);
    b = root(b);
    m_parent[(std::max)(a, b)] = (std::min)(a, b);
  }

  /// Sets `numbers` to the set of each member, counted from zero in the order of the roots. Returns how many
  /// sets there are.
  Index number_sets(std::vector<Index>& numbers) {
    numbers.resize(m_parent.size());
    Index count = 0;
    for (Index i = 0; i < numbers.size(); ++i)
      numbers[i] = root(i) == i ? count++ : numbers[root(i)];
    return count;
  }

private:
  std::vector<Index> m_parent;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_BASE_UNION_FIND_H
