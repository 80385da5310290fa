// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_MESH_POINT_NUMBERING_H
#define CGAL_BLENDED_CHARTS_INTERNAL_MESH_POINT_NUMBERING_H

#include <CGAL/Blended_charts/internal/base/Random.h>
#include <CGAL/Blended_charts/internal/base/Span.h>
#include <CGAL/Blended_charts/internal/base/prefetch.h>
#include <CGAL/Blended_charts/internal/numerics/Vec3.h>

#include <array>
#include <cstdint>
#include <cstring>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// A sequence of points, with each different one stored once.
struct Numbered_points {
  /// The different points, in the order in which they first came.
  std::vector<Vec3> points;
  /// For each element of the sequence, its place in `points`.
  std::vector<Index> numbers;
};

/// Gives equal points the same number. A large table does not fit in the cache, so points wait in a batch
/// while their slots are fetched, and a slot tells by its hash whether its point is worth a look.
class Point_numbering {
public:
  /// Makes room for a sequence of `count` points, of which `different` differ. More may come.
  explicit Point_numbering(std::size_t count = 0, std::size_t different = 0) {
    m_result.points.reserve(different);
    m_result.numbers.reserve(count);
    make_room(different);
  }

  void add(const Vec3& point) {
    const std::uint32_t hash = hash_of(point);
    prefetch(m_slots[hash & (m_slots.size() - 1)]);
    m_batch[m_waiting++] = {point, hash};
    if (m_waiting == m_batch.size())
      number_batch();
  }

  /// Ends the sequence, and leaves this object unusable.
  Numbered_points finish() {
    number_batch();
    m_slots = std::vector<Slot>();
    return std::move(m_result);
  }

private:
  struct Slot {
    std::uint32_t hash = 0;
    Index number = no_index;
  };

  static std::uint32_t hash_of(const Vec3& point) {
    std::uint64_t hash = 0;
    for (int axis = 0; axis < 3; ++axis) {
      const double value = point[axis] == 0 ? 0.0 : point[axis]; // Minus zero has other bits.
      std::uint64_t bits = 0;
      std::memcpy(&bits, &value, sizeof(bits));
      hash = Random(hash ^ bits).next();
    }
    return static_cast<std::uint32_t>(hash);
  }

  void number_batch() {
    for (std::size_t i = 0; i < m_waiting; ++i)
      m_result.numbers.push_back(number(m_batch[i].first, m_batch[i].second));
    m_waiting = 0;
  }

  Index number(const Vec3& point, std::uint32_t hash) {
    std::vector<Vec3>& points = m_result.points;
    Slot& slot = find(hash, [&](const Slot& s) { return s.hash == hash && points[s.number] == point; });
    if (slot.number != no_index)
      return slot.number;
    slot = {hash, static_cast<Index>(points.size())};
    points.push_back(point);
    if (2 * points.size() > m_slots.size())
      make_room(points.size());
    return static_cast<Index>(points.size() - 1);
  }

  void make_room(std::size_t different) {
    std::size_t size = 64;
    while (size < 2 * different)
      size *= 2;
    for (const Slot& slot : std::exchange(m_slots, std::vector<Slot>(size)))
      if (slot.number != no_index)
        find(slot.hash, [](const Slot&) { return false; }) = slot;
  }

  /// The first slot for `hash` that is empty or a match.
  template <class Predicate>
  Slot& find(std::size_t hash, const Predicate& is_match) {
    for (;; ++hash)
      if (Slot& slot = m_slots[hash & (m_slots.size() - 1)]; slot.number == no_index || is_match(slot))
        return slot;
  }

  Numbered_points m_result;
  std::vector<Slot> m_slots;
  std::array<std::pair<Vec3, std::uint32_t>, 96> m_batch{};
  std::size_t m_waiting = 0;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_MESH_POINT_NUMBERING_H
