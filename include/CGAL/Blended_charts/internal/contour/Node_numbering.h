// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_CONTOUR_NODE_NUMBERING_H
#define CGAL_BLENDED_CHARTS_INTERNAL_CONTOUR_NODE_NUMBERING_H

#include <CGAL/Blended_charts/internal/contour/Grid.h>

#include <vector>

namespace CGAL::Blended_charts::internal {

/// Numbers distinct keys in the order in which they come. Contouring spends its time here, hence a flat
/// table.
class Node_numbering {
public:
  /// The number of `key`, or `no_index`.
  Index find(Node key) const { return m_slots[slot_of(key)]; }

  /// The number of `key`, which is the next free one if the key is new.
  Index insert(Node key) {
    if (2 * m_keys.size() >= m_slots.size())
      grow();
    Index& number = m_slots[slot_of(key)];
    if (number == no_index) {
      number = Index(m_keys.size());
      m_keys.push_back(key);
    }
    return number;
  }

  /// Inserts `key`, and tells whether it was new.
  bool add(Node key) {
    const std::size_t before = size();
    return insert(key) == before;
  }

  std::size_t size() const { return m_keys.size(); }
  const std::vector<Node>& keys() const { return m_keys; }

private:
  std::size_t slot_of(Node key) const {
    std::size_t slot = (key * 0x9e3779b97f4a7c15U) >> (64U - m_bits);
    while (m_slots[slot] != no_index && m_keys[m_slots[slot]] != key)
      slot = (slot + 1) & (m_slots.size() - 1);
    return slot;
  }

  void grow() {
    m_slots.assign(std::size_t(1) << ++m_bits, no_index);
    for (Index number = 0; number < m_keys.size(); ++number)
      m_slots[slot_of(m_keys[number])] = number;
  }

  unsigned m_bits = 8;
  std::vector<Index> m_slots = std::vector<Index>(std::size_t(1) << m_bits, no_index);
  std::vector<Node> m_keys;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_CONTOUR_NODE_NUMBERING_H
