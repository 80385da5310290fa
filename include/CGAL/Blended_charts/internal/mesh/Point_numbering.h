// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_MESH_POINT_NUMBERING_H
#define CGAL_BLENDED_CHARTS_INTERNAL_MESH_POINT_NUMBERING_H

#include <CGAL/Blended_charts/internal/base/Random.h>
#include <CGAL/Blended_charts/internal/base/Span.h>
#include <CGAL/Blended_charts/internal/base/Vec3.h>

#include <algorithm>
#include <array>
#include <cstdint>
#include <cstring>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Gives equal points the same number, in the order in which they first come.
class Point_numbering {
public:
  /// Makes room for `expected` different points. More may come.
  explicit Point_numbering(std::size_t expected = 0) { make_room(expected); }

  Index number(const Vec3& point) { return number(point, hash_of(point)); }

  /// Appends the numbers of the `count` points that calls of `next()` give. In a table that is larger than
  /// the cache this is faster, since the slots of a batch are fetched together.
  template <class Next>
  void append_numbers(std::size_t count, const Next& next, std::vector<Index>& numbers) {
    constexpr std::size_t batch = 96;
    std::array<std::pair<Vec3, std::uint64_t>, batch> pending;
    numbers.reserve(numbers.size() + count);
    for (std::size_t first = 0; first < count; first += batch) {
      const std::size_t size = std::min(batch, count - first);
      for (std::size_t i = 0; i < size; ++i) {
        const Vec3 point = next();
        pending[i] = {point, hash_of(point)};
#ifdef __GNUC__
        __builtin_prefetch(&m_slots[pending[i].second & (m_slots.size() - 1)]);
#endif
      }
      for (std::size_t i = 0; i < size; ++i)
        numbers.push_back(number(pending[i].first, pending[i].second));
    }
  }

  /// The different points, by number.
  std::vector<Vec3>& points() {
    return m_points;
  }

private:
  Index number(const Vec3& point, std::uint64_t hash) {
    Index& slot = find(point, hash);
    if (slot != no_index)
      return slot;
    slot = static_cast<Index>(m_points.size());
    m_points.push_back(point);
    if (2 * m_points.size() > m_slots.size())
      make_room(2 * m_points.size());
    return static_cast<Index>(m_points.size() - 1);
  }

  void make_room(std::size_t count) {
    m_points.reserve(count);
    std::size_t size = 64;
    while (size < 2 * count)
      size *= 2;
    m_slots.assign(size, no_index);
    for (Index i = 0; i < m_points.size(); ++i)
      find(m_points[i], hash_of(m_points[i])) = i;
  }

  static std::uint64_t hash_of(const Vec3& point) {
    std::uint64_t hash = 0;
    for (int axis = 0; axis < 3; ++axis) {
      const double value = point[axis] == 0 ? 0.0 : point[axis]; // Minus zero has other bits.
      std::uint64_t bits = 0;
      std::memcpy(&bits, &value, sizeof(bits));
      hash = Random(hash ^ bits).next();
    }
    return hash;
  }

  Index& find(const Vec3& point, std::uint64_t hash) {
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
