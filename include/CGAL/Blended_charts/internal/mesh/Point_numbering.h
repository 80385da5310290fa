// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_MESH_POINT_NUMBERING_H
#define CGAL_BLENDED_CHARTS_INTERNAL_MESH_POINT_NUMBERING_H

#include <CGAL/Blended_charts/internal/base/Random.h>
#include <CGAL/Blended_charts/internal/base/Span.h>
#include <CGAL/Blended_charts/internal/base/Vec3.h>

#include <cstdint>
#include <cstring>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Gives equal points the same number, in the order in which they first come.
class Point_numbering {
public:
  /// Makes room for `expected` different points. More may come.
  explicit Point_numbering(std::size_t expected = 0) { make_room(expected); }

  Index number(const Vec3& point) {
    Index& slot = find(point);
    if (slot != no_index)
      return slot;
    slot = static_cast<Index>(m_points.size());
    m_points.push_back(point);
    if (2 * m_points.size() > m_slots.size())
      make_room(2 * m_points.size());
    return static_cast<Index>(m_points.size() - 1);
  }

  /// The different points, by number.
  std::vector<Vec3>& points() { return m_points; }

private:
  void make_room(std::size_t count) {
    std::size_t size = 64;
    while (size < 2 * count)
      size *= 2;
    m_slots.assign(size, no_index);
    for (Index i = 0; i < m_points.size(); ++i)
      find(m_points[i]) = i;
  }

  Index& find(const Vec3& point) {
    std::uint64_t hash = 0;
    for (int axis = 0; axis < 3; ++axis) {
      const double value = point[axis] == 0 ? 0.0 : point[axis]; // Minus zero has other bits.
      std::uint64_t bits = 0;
      std::memcpy(&bits, &value, sizeof(bits));
      hash = Random(hash ^ bits).next();
    }
    for (;; ++hash) {
      Index& slot = m_slots[hash & (m_slots.size() - 1)];
      if (slot == no_index || m_points[slot] == point)
        return slot;
    }
  }

  std::vector<Vec3> m_points;
  std::vector<Index> m_slots;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_MESH_POINT_NUMBERING_H
