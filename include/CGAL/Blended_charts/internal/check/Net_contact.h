// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_CHECK_NET_CONTACT_H
#define CGAL_BLENDED_CHARTS_INTERNAL_CHECK_NET_CONTACT_H

#include <CGAL/Blended_charts/internal/check/Face_net.h>
#include <CGAL/Blended_charts/internal/lanes/Float_lanes.h>

#include <algorithm>
#include <array>
#include <optional>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Whether two nets, or two parts of one, pass through each other or come near. Each net bounds itself
/// tightly along four directions: its normal, and across each of its sides. So triangles are boxes in those
/// eight coordinates, which tells slivers and thin walls apart as the axes of space would not.
class Net_contact {
public:
  /// How two faces stand to each other in the proxy.
  enum class Kinship { neighbours, same_part, other_parts };

  /// Looks as far from the triangles as `reach` times their sags.
  Net_contact(const Face_net& a, const Face_net& b, Kinship kinship, double reach)
      : m_nets{&a, &b}, m_kinship(kinship), m_reach(static_cast<float>(reach)) {
    for (std::size_t k = 0; k < 2; ++k) {
      const Face_net& net = *m_nets[k];
      set_direction(4 * k + 3, net.axis);
      for (int c = 0; c < 3; ++c)
        set_direction(4 * k + c,
                      normalized(cross(net.axis, net.points[net.lattice->on_side(next_corner(c), 0)] -
                                                     net.points[net.lattice->on_side(c, 0)])));
    }
    constexpr double rounding = 1e-6;
    m_padding = static_cast<float>(rounding * (a.box.diagonal() + b.box.diagonal()));
    thread_local std::array<std::vector<Float_lanes>, 2> places;
    const std::array<Bounds, 2> whole{place_points(a, places[0]), place_points(b, places[1])};
    if (!whole[0].meets(whole[1]))
      return;
    thread_local std::array<std::vector<Item>, 2> items;
    for (std::size_t k = 0; k < 2; ++k)
      list_triangles(*m_nets[k], places[k], whole[1 - k], items[k]);
    search(items[0], items[1]);
  }

  const std::optional<Vec3>& crossing_point() const { return m_crossing; }

  /// The least distance between triangles that may meet, over the sum of their sags.
  double clearance() const { return m_clearance; }

  /// A point of the lattice of net 0 or 1 at which they are nearest, if they are near.
  Index nearest(std::size_t net) const { return m_nearest[net]; }

private:
  struct Bounds {
    Float_lanes low = 0, high = 0;

    Bounds with(const Bounds& other) const { return {smaller(low, other.low), larger(high, other.high)}; }
    Bounds padded(float padding) const { return {low - padding, high + padding}; }
    bool meets(const Bounds& other) const {
      return larger(low, other.low).at_most(smaller(high, other.high)) == first_lanes(Float_lanes::size);
    }
  };

  struct Item {
    Bounds bounds;
    Index triangle;
  };

  void set_direction(std::size_t k, const Vec3& direction) {
    for (int axis = 0; axis < 3; ++axis)
      m_directions[axis][k] = static_cast<float>(direction[axis]);
  }

  Bounds place_points(const Face_net& net, std::vector<Float_lanes>& places) const {
    places.resize(net.points.size(), 0);
    const Float_lanes x = m_directions[0], y = m_directions[1], z = m_directions[2];
    const Vec3 origin = m_nets[0]->points[0];
    Bounds bounds{(std::numeric_limits<float>::max)(), std::numeric_limits<float>::lowest()};
    for (std::size_t i = 0; i < net.points.size(); ++i) {
      const Vec3 p = net.points[i] - origin;
      const Float_lanes place = float(p.x) * x + float(p.y) * y + float(p.z) * z;
      bounds = bounds.with({place, place});
      places[i] = place;
    }
    return bounds.padded(m_padding + m_reach * static_cast<float>(net.greatest_sag));
  }

  void list_triangles(const Face_net& net, const std::vector<Float_lanes>& places, const Bounds& within,
                      std::vector<Item>& items) const {
    items.clear();
    for (Index t = 0; t < net.lattice->triangles.size(); ++t) {
      const auto [i, j, k] = net.lattice->triangles[t];
      const Bounds bounds = Bounds{smaller(smaller(places[i], places[j]), places[k]),
                                   larger(larger(places[i], places[j]), places[k])}
                                .padded(m_padding + m_reach * net.sags[t]);
      if (bounds.meets(within))
        items.push_back({bounds, t});
    }
  }

  /// Those of `items` that meet the bounds of all `others`, moved to the front.
  static Span<Item> filtered(Span<Item> items, Span<Item> others) {
    if (others.empty())
      return {};
    Bounds bounds = others[0].bounds;
    for (const Item& other : others)
      bounds = bounds.with(other.bounds);
    const Item* end = std::partition(items.begin(), items.end(),
                                     [&](const Item& item) { return item.bounds.meets(bounds); });
    return {items.data(), std::size_t(end - items.data())};
  }

  /// Only `b` is reordered, so the halves of `a` stay runs of the lattice.
  void search(Span<Item> a, Span<Item> b) {
    b = filtered(b, a);
    constexpr std::size_t few = 6;
    if (a.size() > few && b.size() > few) {
      search(a.part(0, a.size() / 2), b);
      if (!m_crossing)
        search(a.part(a.size() / 2, a.size() - a.size() / 2), b);
      return;
    }
    for (const Item& second : b)
      for (const Item& first : a)
        if (!m_crossing && first.bounds.meets(second.bounds))
          compare(first.triangle, second.triangle);
  }

  void compare(Index first, Index second) {
    // Neighbours that run on from each other are near, but cannot cross before they have turned.
    constexpr double running_on = 0.8, facing = -0.3;
    const Vec3 of_a = m_nets[0]->normal(first), of_b = m_nets[1]->normal(second);
    const double cosine = dot(of_a, of_b);
    if (m_kinship == Kinship::neighbours && cosine > running_on)
      return;
    const Triangle a = m_nets[0]->triangle(first), b = m_nets[1]->triangle(second);
    const double gap = (std::max)(gap_from_plane(a, b[0], of_b), gap_from_plane(b, a[0], of_a));
    if (gap < -touching_share / 2)
      m_crossing = crossing(a, b, touching_share);
    const double sag = m_nets[0]->sags[first] + m_nets[1]->sags[second];
    if ((cosine < facing || m_kinship == Kinship::other_parts) && sag > touching_share &&
        gap < m_clearance * sag) {
      m_clearance = gap / sag;
      m_nearest = {m_nets[0]->lattice->triangles[first][0], m_nets[1]->lattice->triangles[second][0]};
    }
  }

  /// How far a triangle stays from a plane.
  static double gap_from_plane(const Triangle& t, const Vec3& point, const Vec3& normal) {
    const auto [least, most] =
        std::minmax({dot(normal, t[0] - point), dot(normal, t[1] - point), dot(normal, t[2] - point)});
    return (std::max)(least, -most);
  }

  std::array<const Face_net*, 2> m_nets;
  Kinship m_kinship;
  float m_reach;
  std::array<Float_lanes::Floats, 3> m_directions{};
  float m_padding = 0;
  std::optional<Vec3> m_crossing;
  double m_clearance = infinity;
  std::array<Index, 2> m_nearest{};
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_CHECK_NET_CONTACT_H
