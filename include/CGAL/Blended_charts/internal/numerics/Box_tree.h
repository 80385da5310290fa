// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_NUMERICS_BOX_TREE_H
#define CGAL_BLENDED_CHARTS_INTERNAL_NUMERICS_BOX_TREE_H

#include <CGAL/Blended_charts/internal/base/parallel.h>
#include <CGAL/Blended_charts/internal/lanes/Float_lanes.h>
#include <CGAL/Blended_charts/internal/numerics/morton_order.h>

#include <algorithm>
#include <array>
#include <cstdint>
#include <limits>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// A hierarchy over numbered boxes, with eight children to a node. It is built from one radix sort, so the
/// time is linear. Boxes are held as floats about the centre of the whole, and padded for that rounding.
/// CGAL's `AABB_tree` is slower to build, and the fit builds trees over a surface that keeps moving.
class Box_tree {
public:
  Box_tree() = default;

  /// `box_of(i)` is the box of item `i`, and may be asked on several threads. `whole` holds them all.
  template <class BoxOf>
  Box_tree(std::size_t size, const Box& whole, const BoxOf& box_of, std::size_t items_per_leaf = 4)
      : m_centre(whole.centre()), m_scale(1 / (std::max)(max_norm(whole.high - whole.low), 1e-300)),
        m_items_per_leaf(items_per_leaf) {
    std::vector<Morton_key> keyed(size);
    std::vector<Small_box> boxes(size);
    parallel_for(size, 8192, [&](std::size_t i) {
      const Box box = box_of(Index(i));
      boxes[i] = {local(box.low, -padding), local(box.high, padding)};
      keyed[i] = {morton_code(m_scale * (box.centre() - m_centre)), Index(i)};
    });
    sort_by_code(keyed);
    m_items.reserve(size);
    for (const Morton_key& k : keyed)
      m_items.push_back(k.item);
    m_nodes.reserve(size / items_per_leaf / 3);
    if (size > 0)
      build(keyed, boxes, {0, static_cast<Index>(size)});
  }

  /// A tree that finds the whole itself, for which it asks for each box twice.
  template <class BoxOf>
  static Box_tree around(std::size_t size, const BoxOf& box_of, std::size_t items_per_leaf) {
    Box whole;
    for (Index i = 0; i < size; ++i)
      whole.merge(box_of(i));
    return {size, whole, box_of, items_per_leaf};
  }

  /// Calls `visit(i)`, nearer boxes first, for each item whose box is within `sqrt(squared_bound)` of
  /// `point`. `visit` may lower the bound.
  template <class Visit>
  void visit_near(const Vec3& point, const double& squared_bound, const Visit& visit) const {
    visit_leaves_near(point, squared_bound, each_item(visit), 0);
  }

  /// The same with `visit(leaf)`. The search works outward from the node `start`, and is quickest if that is
  /// near.
  template <class Visit>
  void visit_leaves_near(const Vec3& point, const double& squared_bound, const Visit& visit,
                         Index start) const {
    const Small_point p = local(point, 0);
    const double factor = m_scale * m_scale * (1 + 8 * padding);
    traverse(
        [x = Float_lanes(p[0]), y = Float_lanes(p[1]), z = Float_lanes(p[2])](const Node& node) {
          const auto squared_gap = [&](int axis, const Float_lanes& at) {
            const Float_lanes gap = larger(larger(node.low[axis] - at, at - node.high[axis]), 0);
            return gap * gap;
          };
          return squared_gap(0, x) + squared_gap(1, y) + squared_gap(2, z);
        },
        [&] { return squared_bound * factor; }, visit, start);
  }

  /// Calls `visit(i)` for each item whose box meets `box`.
  template <class Visit>
  void visit_overlapping(const Box& box, const Visit& visit) const {
    const Small_point low = local(box.low, -padding), high = local(box.high, padding);
    traverse(
        [&](const Node& node) {
          const auto gap = [&](int axis) {
            return larger(node.low[axis] - Float_lanes(high[axis]), Float_lanes(low[axis]) - node.high[axis]);
          };
          return larger(larger(gap(0), gap(1)), gap(2));
        },
        [] { return 0.0; }, each_item(visit));
  }

  /// Calls `visit(i)`, nearer boxes first, for each item whose box meets `origin + t direction` for some `t`
  /// in `[0, bound]`. `visit` may lower the bound.
  template <class Visit>
  void visit_along(const Vec3& origin, const Vec3& direction, const double& bound, const Visit& visit) const {
    const Vec3 o = m_scale * (origin - m_centre);
    const double length = m_scale * norm(direction);
    const Vec3 d = normalized(direction), inverse{1 / d.x, 1 / d.y, 1 / d.z};
    traverse(
        [&](const Node& node) {
          Float_lanes::Floats rank;
          rank.fill(missed);
          for (int k = 0; k < node.size; ++k) {
            double enter = 0, leave = infinity;
            for (int axis = 0; axis < 3; ++axis) {
              const double a = (node.low[axis][k] - o[axis]) * inverse[axis],
                           b = (node.high[axis][k] - o[axis]) * inverse[axis];
              enter = (std::max)(enter, (std::min)(a, b));
              leave = (std::min)(leave, (std::max)(a, b));
            }
            rank[k] = enter <= leave ? static_cast<float>(enter * (1 - padding)) : missed;
          }
          return Float_lanes(rank);
        },
        [&] { return (std::min)(bound * length, missed / 2.0); }, each_item(visit));
  }

  /// For each item, the node that its leaf hangs from.
  std::vector<Index> nodes_of_items() const {
    std::vector<Index> nodes(m_items.size());
    for (Index n = 0; n < m_nodes.size(); ++n)
      for (const Index child : m_nodes[n].child)
        if (child >= leaf_mark)
          for (const Index item : items(child - leaf_mark))
            nodes[item] = n;
    return nodes;
  }

  std::size_t number_of_leaves() const { return m_leaf_starts.size() - 1; }
  Span<const Index> items(Index leaf) const {
    return Span<const Index>(m_items).part(m_leaf_starts[leaf],
                                           m_leaf_starts[leaf + 1] - m_leaf_starts[leaf]);
  }

  std::size_t bytes() const {
    return m_nodes.size() * sizeof(Node) + (m_items.size() + m_leaf_starts.size()) * sizeof(Index);
  }

private:
  /// A few roundings of a float, relative to the size of the whole.
  static constexpr double padding = 2e-7;

  /// The rank of a box that a ray misses.
  static constexpr float missed = (std::numeric_limits<float>::max)();

  static constexpr int width = Float_lanes::size;
  using Small_point = std::array<float, 3>;
  struct Small_box {
    Small_point low, high;
  };
  struct Range {
    Index first, last;
  };

  /// Marks the number of a leaf among those of nodes.
  static constexpr Index leaf_mark = 1U << 31U;

  struct Node {
    /// Lanes that have no child hold a box far away, so that they do not rank lowest.
    std::array<Float_lanes::Floats, 3> low, high;
    std::array<Index, width> child;
    int size;
    /// The node above, and the lane in which that has this one.
    Index parent;
    int lane;
  };

  Small_point local(const Vec3& p, double shift) const {
    const Vec3 q = m_scale * (p - m_centre);
    return {static_cast<float>(q.x + shift), static_cast<float>(q.y + shift),
            static_cast<float>(q.z + shift)};
  }

  /// Where the highest bit that differs within `range` changes.
  static Index split(const std::vector<Morton_key>& keyed, const Range& range) {
    const std::uint64_t low = keyed[range.first].code, high = keyed[range.last - 1].code;
    if (low == high)
      return range.first + (range.last - range.first) / 2;
    const auto found =
        std::partition_point(keyed.begin() + range.first, keyed.begin() + range.last,
                             [&](const Morton_key& k) { return (k.code ^ low) < (k.code ^ high); });
    return static_cast<Index>(found - keyed.begin());
  }

  static void unite(Small_box& a, const Small_box& b) {
    for (int axis = 0; axis < 3; ++axis) {
      a.low[axis] = (std::min)(a.low[axis], b.low[axis]);
      a.high[axis] = (std::max)(a.high[axis], b.high[axis]);
    }
  }

  /// Appends the subtree over `range`, and returns its box.
  Small_box build(const std::vector<Morton_key>& keyed, const std::vector<Small_box>& boxes,
                  const Range& range) {
    std::array<Range, width> parts{range};
    Node node{{}, {}, {}, 1, 0, 0};
    constexpr float far_away = 1e15F;
    node.low[0].fill(far_away);
    for (; node.size < width; ++node.size) {
      const auto largest =
          std::max_element(parts.begin(), parts.begin() + node.size, [](const Range& a, const Range& b) {
            return a.last - a.first < b.last - b.first;
          });
      if (largest->last - largest->first <= m_items_per_leaf)
        break;
      std::copy_backward(largest, parts.begin() + node.size, parts.begin() + node.size + 1);
      largest->last = std::next(largest)->first = split(keyed, *largest);
    }
    const std::size_t place = m_nodes.size();
    m_nodes.emplace_back();
    Small_box whole = boxes[m_items[range.first]];
    for (int k = 0; k < node.size; ++k) {
      Small_box box = boxes[m_items[parts[k].first]];
      if (parts[k].last - parts[k].first <= m_items_per_leaf) {
        node.child[k] = leaf_mark | static_cast<Index>(number_of_leaves());
        m_leaf_starts.push_back(parts[k].last);
        for (Index i = parts[k].first + 1; i < parts[k].last; ++i)
          unite(box, boxes[m_items[i]]);
      } else {
        node.child[k] = static_cast<Index>(m_nodes.size());
        box = build(keyed, boxes, parts[k]);
        m_nodes[node.child[k]].parent = Index(place);
        m_nodes[node.child[k]].lane = k;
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

  template <class Visit>
  auto each_item(const Visit& visit) const {
    return [this, &visit](Index leaf) {
      for (const Index item : items(leaf))
        visit(item);
    };
  }

  /// Visits the leaves whose rank is at most `limit()`: those below `start`, then those below its parent, and
  /// so on. It goes depth first, and into the child of the lowest rank first.
  template <class Rank, class Limit, class Visit>
  void traverse(const Rank& rank_children, const Limit& limit, const Visit& visit, Index start = 0) const {
    struct Pending {
      float rank;
      Index child;
    };
    // Each level uses up a bit of the key or halves a range, and leaves the other children waiting.
    std::array<Pending, (width - 1) * (48 + 32) + 1> stack;
    std::size_t top = 0;
    auto highest = float(limit());
    Lane_set done = 0;
    for (Index next = start; !m_nodes.empty();) {
      if (next >= leaf_mark) {
        visit(next - leaf_mark);
        highest = float(limit());
      } else {
        const Node& node = m_nodes[next];
        const Float_lanes ranks = rank_children(node);
        if (Lane_set children = ranks.at_most(highest) & first_lanes(node.size) & ~std::exchange(done, 0);
            children != 0) {
          next = node.child[ranks.take_least(children)];
          for (const Float_lanes::Floats rank = ranks.values(); children != 0; children &= children - 1)
            stack[top++] = {rank[first_of(children)], node.child[first_of(children)]};
          continue;
        }
      }
      while (top > 0 && stack[top - 1].rank > highest)
        --top;
      if (top > 0) {
        next = stack[--top].child;
      } else if (start != 0) {
        done = 1U << m_nodes[start].lane;
        next = start = m_nodes[start].parent;
      } else {
        return;
      }
    }
  }

  Vec3 m_centre;
  double m_scale = 1;
  std::size_t m_items_per_leaf = 4;
  std::vector<Node> m_nodes;
  std::vector<Index> m_items, m_leaf_starts{0};
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_NUMERICS_BOX_TREE_H
