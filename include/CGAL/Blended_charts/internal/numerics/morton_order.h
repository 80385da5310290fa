// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_NUMERICS_MORTON_ORDER_H
#define CGAL_BLENDED_CHARTS_INTERNAL_NUMERICS_MORTON_ORDER_H

#include <CGAL/Blended_charts/internal/base/Span.h>
#include <CGAL/Blended_charts/internal/numerics/Box.h>

#include <algorithm>
#include <cstdint>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// An item and its place on a curve that fills a box, along which neighbours are near in space.
struct Morton_key {
  std::uint64_t code;
  Index item;
};

/// Sixteen bits of each coordinate, interleaved, for a point of the unit cube about the origin.
inline std::uint64_t morton_code(const Vec3& point) {
  std::uint64_t code = 0;
  for (const double coordinate : {point.x, point.y, point.z}) {
    auto x = static_cast<std::uint64_t>(
        static_cast<int>((std::min)(65535.0, (std::max)(0.0, (coordinate + 0.5) * 65536))));
    x = (x | x << 16U) & 0x0000ff0000ffU;
    x = (x | x << 8U) & 0x00f00f00f00fU;
    x = (x | x << 4U) & 0x0c30c30c30c3U;
    x = (x | x << 2U) & 0x249249249249U;
    code = code << 1U | x;
  }
  return code;
}

/// A stable radix sort by the codes.
inline void sort_by_code(std::vector<Morton_key>& keys) {
  constexpr unsigned bits = 12, mask = (1U << bits) - 1;
  std::vector<Morton_key> sorted(keys.size());
  for (unsigned shift = 0; shift < 48; shift += bits) {
    std::vector<Index> place(mask + 2, 0);
    for (const Morton_key& key : keys)
      ++place[(key.code >> shift & mask) + 1];
    for (std::size_t i = 1; i < place.size(); ++i)
      place[i] += place[i - 1];
    for (const Morton_key& key : keys)
      sorted[place[key.code >> shift & mask]++] = key;
    keys.swap(sorted);
  }
}

/// `items`, in such an order that each mostly lies near the one before.
template <class Item, class PointOf>
std::vector<Item> in_morton_order(const std::vector<Item>& items, const PointOf& point_of) {
  Box box;
  for (const Item& item : items)
    box.add(point_of(item));
  const double scale = 1 / (std::max)(max_norm(box.high - box.low), 1e-300);
  std::vector<Morton_key> keys(items.size());
  for (Index i = 0; i < keys.size(); ++i)
    keys[i] = {morton_code(scale * (point_of(items[i]) - box.centre())), i};
  sort_by_code(keys);
  std::vector<Item> sorted(items.size());
  for (std::size_t i = 0; i < keys.size(); ++i)
    sorted[i] = items[keys[i].item];
  return sorted;
}

inline std::vector<Vec3> in_morton_order(const std::vector<Vec3>& points) {
  return in_morton_order(points, [](const Vec3& point) { return point; });
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_NUMERICS_MORTON_ORDER_H
