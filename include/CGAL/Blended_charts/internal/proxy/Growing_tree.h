// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_PROXY_GROWING_TREE_H
#define CGAL_BLENDED_CHARTS_INTERNAL_PROXY_GROWING_TREE_H

#include <CGAL/Blended_charts/internal/numerics/Box.h>

#include <algorithm>
#include <numeric>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// A hierarchy over items whose boxes may grow, as those of `Box_tree` and of CGAL's `AABB_tree` may not.
class Growing_tree {
public:
  /// `places[i]` is where item `items[i]` lies. All boxes start empty.
  Growing_tree(std::vector<Index> items, const std::vector<Vec3>& places)
      : m_leaf_of(places.size(), no_index) {
    while (items_per_leaf * m_first_leaf < items.size())
      m_first_leaf *= 2;
    m_boxes.resize(2 * m_first_leaf);
    m_items.resize(m_first_leaf);
    distribute(1, items, places);
  }

  /// Adds an item beside one that is there.
  void insert(Index item, Index neighbour) {
    m_leaf_of.resize(std::max<std::size_t>(m_leaf_of.size(), item + 1), no_index);
    if (m_leaf_of[item] == no_index)
      m_items[(m_leaf_of[item] = m_leaf_of[neighbour]) - m_first_leaf].push_back(item);
  }

  /// Makes the box of `item` hold `box`.
  void grow(Index item, const Box& box) {
    for (std::size_t node = m_leaf_of[item]; node > 0; node /= 2) {
      const Box old = m_boxes[node];
      m_boxes[node].merge(box);
      if (old.low == m_boxes[node].low && old.high == m_boxes[node].high)
        return;
    }
  }

  /// Whether `test(item)` holds for an item whose box may meet `box`.
  template <class Test>
  bool any_overlapping(const Box& box, const Test& test, std::size_t node = 1) const {
    if (!overlap(box, m_boxes[node]))
      return false;
    if (node < m_first_leaf)
      return any_overlapping(box, test, 2 * node) || any_overlapping(box, test, 2 * node + 1);
    return std::any_of(m_items[node - m_first_leaf].begin(), m_items[node - m_first_leaf].end(), test);
  }

private:
  static constexpr std::size_t items_per_leaf = 2;

  void distribute(std::size_t node, Span<Index> items, const std::vector<Vec3>& places) {
    if (node >= m_first_leaf) {
      m_items[node - m_first_leaf].assign(items.begin(), items.end());
      for (const Index item : items)
        m_leaf_of[item] = static_cast<Index>(node);
      return;
    }
    Box box;
    for (const Index item : items)
      box.add(places[item]);
    const Vec3 size = box.high - box.low;
    const int axis = size.x > (std::max)(size.y, size.z) ? 0 : size.y > size.z ? 1 : 2;
    const std::size_t half = items.size() / 2;
    std::nth_element(items.begin(), items.begin() + half, items.end(),
                     [&](Index a, Index b) { return places[a][axis] < places[b][axis]; });
    distribute(2 * node, items.part(0, half), places);
    distribute(2 * node + 1, items.part(half, items.size() - half), places);
  }

  /// Node `i` has the children `2 i` and `2 i + 1`.
  std::size_t m_first_leaf = 1;
  std::vector<Box> m_boxes;
  std::vector<std::vector<Index>> m_items;
  std::vector<Index> m_leaf_of;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_PROXY_GROWING_TREE_H
