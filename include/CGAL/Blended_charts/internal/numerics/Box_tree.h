// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_NUMERICS_BOX_TREE_H
#define CGAL_BLENDED_CHARTS_INTERNAL_NUMERICS_BOX_TREE_H

#include <CGAL/Blended_charts/internal/base/Span.h>
#include <CGAL/Blended_charts/internal/numerics/Box.h>

#include <algorithm>
#include <array>
#include <cstdint>
#include <limits>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// A hierarchy over numbered boxes, with four children to a node. It is built from one radix sort, so the
/// time is linear. Boxes are held as floats about the centre of the whole, and padded for that rounding.
/// CGAL's `AABB_tree` is slower to build, and the fit builds trees over a surface that keeps moving.
class Box_tree {
public:
  Box_tree() = default;

  /// `box_of(i)` is the box of item `i`, and `whole` holds them all.
  template <class BoxOf>
  Box_tree(std::size_t size, const Box& whole, const BoxOf& box_of, std::size_t items_per_leaf = 4)
      : m_centre(whole.centre()), m_scale(1 / std::max(max_norm(whole.high - whole.low), 1e-300)),
        m_items_per_leaf(items_per_leaf) {
    std::vector<Keyed> keyed(size);
    std::vector<Small_box> boxes(size);
    for (Index i = 0; i < size; ++i) {
      const Box box = box_of(i);
      boxes[i] = {local(box.low, -padding), local(box.high, padding)};
      keyed[i] = {morton_code(local(box.centre(), 0)), i};
    }
    sort_by_key(keyed);
    m_items.reserve(size);
    for (const Keyed& k : keyed)
      m_items.push_back(k.item);
    if (size > 0)
      build(keyed, boxes, {0, static_cast<Index>(size)});
  }

  /// A tree that finds the whole itself, for which it asks for each box twice.
  template <class BoxOf>
  static Box_tree around(std::size_t size, const BoxOf& box_of, std::size_t items_per_leaf) {
    Box whole;
    for (Index i = 0; i < size; ++i) {
      const Box box = box_of(i);
      whole.add(box.low);
      whole.add(box.high);
    }
    return {size, whole, box_of, items_per_leaf};
  }

  /// Calls `visit(i)`, nearer boxes first, for each item whose box is within `sqrt(squared_bound)` of
  /// `point`. `visit` may lower the bound.
  template <class Visit>
  void visit_near(const Vec3& point, const double& squared_bound, const Visit& visit) const {
    const Small_point p = local(point, 0);
    const double factor = m_scale * m_scale * (1 + 8 * padding);
    traverse(
        [&](const Node& node, Lanes& rank) {
          rank = {};
          for (int axis = 0; axis < 3; ++axis)
            for (int k = 0; k < 4; ++k) {
              const float below = node.low[axis][k] - p[axis], above = p[axis] - node.high[axis][k];
              const float beyond = below > above ? below : above, gap = beyond > 0 ? beyond : 0;
              rank[k] += gap * gap;
            }
        },
        [&] { return squared_bound * factor; }, visit);
  }

  /// Calls `visit(i)` for each item whose box meets `box`.
  template <class Visit>
  void visit_overlapping(const Box& box, const Visit& visit) const {
    const Small_point low = local(box.low, -padding), high = local(box.high, padding);
    traverse(
        [&](const Node& node, Lanes& rank) {
          rank = {};
          for (int axis = 0; axis < 3; ++axis)
            for (int k = 0; k < 4; ++k)
              rank[k] += node.low[axis][k] > high[axis] || node.high[axis][k] < low[axis] ? 1.0F : 0.0F;
        },
        [] { return 0.0; }, visit);
  }

  /// Calls `visit(i)`, nearer boxes first, for each item whose box meets `origin + t direction` for some `t`
  /// in `[0, bound]`. `visit` may lower the bound.
  template <class Visit>
  void visit_along(const Vec3& origin, const Vec3& direction, const double& bound, const Visit& visit) const {
    const Vec3 o = m_scale * (origin - m_centre);
    const double length = m_scale * norm(direction);
    const Vec3 d = normalized(direction), inverse{1 / d.x, 1 / d.y, 1 / d.z};
    traverse(
        [&](const Node& node, Lanes& rank) {
          for (int k = 0; k < 4; ++k) {
            double enter = 0, leave = infinity;
            for (int axis = 0; axis < 3; ++axis) {
              const double a = (node.low[axis][k] - o[axis]) * inverse[axis],
                           b = (node.high[axis][k] - o[axis]) * inverse[axis];
              enter = std::max(enter, std::min(a, b));
              leave = std::min(leave, std::max(a, b));
            }
            rank[k] = enter <= leave ? static_cast<float>(enter * (1 - padding)) : missed;
          }
        },
        [&] { return std::min(bound * length, missed / 2.0); }, visit);
  }

  /// The items, ordered so that neighbours in the list are near in space.
  Span<const Index> items() const { return m_items; }

  std::size_t bytes() const { return m_nodes.size() * sizeof(Node) + m_items.size() * sizeof(Index); }

private:
  /// A few roundings of a float, relative to the size of the whole.
  static constexpr double padding = 2e-7;

  /// The rank of a box that a ray misses.
  static constexpr float missed = std::numeric_limits<float>::max();

  using Lanes = std::array<float, 4>;
  using Small_point = std::array<float, 3>;
  struct Small_box {
    Small_point low, high;
  };
  struct Keyed {
    std::uint64_t key;
    Index item;
  };
  struct Range {
    Index first, last;
  };

  /// Child `k` is the node `child[k]` if `count[k]` is zero, and else that many items from there on.
  struct Node {
    std::array<Lanes, 3> low, high;
    std::array<Index, 4> child;
    std::array<std::uint8_t, 4> count;
    int size;
  };

  Small_point local(const Vec3& p, double shift) const {
    const Vec3 q = m_scale * (p - m_centre);
    return {static_cast<float>(q.x + shift), static_cast<float>(q.y + shift),
            static_cast<float>(q.z + shift)};
  }

  /// Sixteen bits of each coordinate, interleaved.
  static std::uint64_t morton_code(const Small_point& p) {
    std::uint64_t code = 0;
    for (const float coordinate : p) {
      auto x = static_cast<std::uint64_t>(std::clamp((coordinate + 0.5F) * 65536, 0.0F, 65535.0F));
      x = (x | x << 16U) & 0x0000ff0000ffU;
      x = (x | x << 8U) & 0x00f00f00f00fU;
      x = (x | x << 4U) & 0x0c30c30c30c3U;
      x = (x | x << 2U) & 0x249249249249U;
      code = code << 1U | x;
    }
    return code;
  }

  static void sort_by_key(std::vector<Keyed>& keyed) {
    constexpr unsigned bits = 12, mask = (1U << bits) - 1;
    std::vector<Keyed> sorted(keyed.size());
    for (unsigned shift = 0; shift < 48; shift += bits) {
      std::vector<Index> place(mask + 2, 0);
      for (const Keyed& k : keyed)
        ++place[(k.key >> shift & mask) + 1];
      for (std::size_t i = 1; i < place.size(); ++i)
        place[i] += place[i - 1];
      for (const Keyed& k : keyed)
        sorted[place[k.key >> shift & mask]++] = k;
      keyed.swap(sorted);
    }
  }

  /// Where the highest bit that differs within `range` changes.
  static Index split(const std::vector<Keyed>& keyed, const Range& range) {
    const std::uint64_t low = keyed[range.first].key, high = keyed[range.last - 1].key;
    if (low == high)
      return range.first + (range.last - range.first) / 2;
    const auto found = std::partition_point(keyed.begin() + range.first, keyed.begin() + range.last,
                                            [&](const Keyed& k) { return (k.key ^ low) < (k.key ^ high); });
    return static_cast<Index>(found - keyed.begin());
  }

  static void unite(Small_box& a, const Small_box& b) {
    for (int axis = 0; axis < 3; ++axis) {
      a.low[axis] = std::min(a.low[axis], b.low[axis]);
      a.high[axis] = std::max(a.high[axis], b.high[axis]);
    }
  }

  /// Appends the subtree over `range`, and returns its box.
  Small_box build(const std::vector<Keyed>& keyed, const std::vector<Small_box>& boxes, const Range& range) {
    std::array<Range, 4> parts{range};
    Node node{{}, {}, {}, {}, 1};
    for (; node.size < 4; ++node.size) {
      Range& largest =
          *std::max_element(parts.begin(), parts.begin() + node.size, [](const Range& a, const Range& b) {
            return a.last - a.first < b.last - b.first;
          });
      if (largest.last - largest.first <= m_items_per_leaf)
        break;
      parts[node.size] = {split(keyed, largest), largest.last};
      largest.last = parts[node.size].first;
    }
    const std::size_t place = m_nodes.size();
    m_nodes.emplace_back();
    Small_box whole = boxes[m_items[range.first]];
    for (int k = 0; k < node.size; ++k) {
      Small_box box = boxes[m_items[parts[k].first]];
      if (parts[k].last - parts[k].first <= m_items_per_leaf) {
        node.child[k] = parts[k].first;
        node.count[k] = static_cast<std::uint8_t>(parts[k].last - parts[k].first);
        for (Index i = parts[k].first + 1; i < parts[k].last; ++i)
          unite(box, boxes[m_items[i]]);
      } else {
        node.child[k] = static_cast<Index>(m_nodes.size());
        box = build(keyed, boxes, parts[k]);
      }
      for (int axis = 0; axis < 3; ++axis) {
        node.low[axis][k] = box.low[axis];
        node.high[axis][k] = box.high[axis];
      }
      unite(whole, box);
    }
    m_nodes[place] = node;
    return whole;
  }

  /// Goes depth first into the children whose rank is at most `limit()`, lower ranks first.
  template <class Rank, class Limit, class Visit>
  void traverse(const Rank& rank_children, const Limit& limit, const Visit& visit) const {
    struct Pending {
      float rank;
      Index child, count;
    };
    // Each level uses up a bit of the key or halves a range, and leaves three children waiting.
    std::array<Pending, 3 * (48 + 32) + 4> stack;
    std::size_t top = 0;
    if (!m_nodes.empty())
      stack[top++] = {0, 0, 0};
    while (top > 0) {
      const Pending pending = stack[--top];
      const double highest = limit();
      if (pending.rank > highest)
        continue;
      if (pending.count > 0) {
        for (Index i = 0; i < pending.count; ++i)
          visit(m_items[pending.child + i]);
        continue;
      }
      const Node& node = m_nodes[pending.child];
      Lanes rank;
      rank_children(node, rank);
      const std::size_t bottom = top;
      for (int k = 0; k < node.size; ++k) {
        if (!(rank[k] <= highest))
          continue;
        std::size_t i = top++;
        for (; i > bottom && stack[i - 1].rank < rank[k]; --i)
          stack[i] = stack[i - 1];
        stack[i] = {rank[k], node.child[k], node.count[k]};
      }
    }
  }

  Vec3 m_centre;
  double m_scale = 1;
  std::size_t m_items_per_leaf = 4;
  std::vector<Node> m_nodes;
  std::vector<Index> m_items;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_NUMERICS_BOX_TREE_H
