// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_REMESHING_FEATURE_CURVES_H
#define CGAL_BLENDED_CHARTS_INTERNAL_REMESHING_FEATURE_CURVES_H

#include <CGAL/Blended_charts/internal/basis/sample_patterns.h>
#include <CGAL/Blended_charts/internal/remeshing/Foot.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// A point of a crease or a border, with a direction along it and one of its two banks.
struct Curve_place {
  Index curve = no_index;
  /// It grows by one along each edge of the proxy.
  double parameter = 0;
  bool ascends = true;
  /// A border has only bank 0.
  int bank = 0;

  Curve_place at(double other) const { return {curve, other, ascends, bank}; }

  /// The same point, looking back along the other bank.
  Curve_place reversed() const { return {curve, parameter, !ascends, 1 - bank}; }
};

/// The creases and borders of a surface, as curves that end where they meet or have a corner. A loop with no
/// such point begins and ends at one of its vertices.
class Feature_curves {
public:
  explicit Feature_curves(const Surface_core& surface)
      : m_surface(surface), m_faces(surface.proxy().faces), m_starts(3 * m_faces.size()) {
    const Atlas& atlas = surface.atlas();
    std::vector<int> halves(surface.proxy().points.size(), 0);
    for (Index side = 0; side < m_starts.size(); ++side)
      if (atlas.is_feature(side))
        for (const Index v : side_edge(m_faces, side))
          halves[v] += atlas.is_border(side) ? 2 : 1;
    for (Index v = 0; v < halves.size(); ++v)
      m_is_end.push_back(halves[v] != 0 && (halves[v] != 4 || atlas.is_corner(v)));
    for (const bool takes_loops : {false, true})
      for (Index side = 0; side < m_starts.size(); ++side)
        for (const Index v : side_edge(m_faces, side))
          if (atlas.is_feature(side) && m_starts[side].curve == no_index && (takes_loops || m_is_end[v]))
            trace(side, v);
  }

  /// Whether a curve ends at a vertex of the proxy.
  bool is_end(Index vertex) const { return m_is_end[vertex]; }

  /// The place at `b` on a side of the proxy, looking along that side and with its face as the bank.
  Curve_place place(Index side, const Barycentric& b) const {
    const Curve_place& start = m_starts[side];
    const double share = b[next_corner(int(side % 3))];
    return start.at(start.parameter + (start.ascends ? share : -share));
  }

  bool has_bank(const Curve_place& place) const { return m_sides[place.curve][0][place.bank] != no_index; }

  /// The foot on the bank of `place`, seen so that the bank lies to the left. \pre `has_bank(place)`
  Foot foot(const Curve_place& place) const {
    const auto [side, at] = locate(place);
    return foot_at(m_surface, at, m_starts[side].ascends != place.ascends);
  }

  Vec3 point(const Curve_place& place) const {
    return evaluate_point(m_surface, locate({place.curve, place.parameter}).second);
  }

  /// The unit tangent in the direction of `place`.
  Vec3 tangent(const Curve_place& place) const {
    // In edges of the proxy. It is well above rounding, and well below the scale on which a curve bends.
    constexpr double step = 1e-4;
    const double next = std::clamp(place.parameter + (place.ascends ? step : -step), 0.0,
                                   double(m_sides[place.curve].size()));
    return normalized(point(place.at(next)) - point(place));
  }

  /// The parameter between `from` and `to` at which the distances to those two are as `share` to `1 - share`.
  double divide(const Curve_place& from, double to, double share) const {
    constexpr int halvings = 14;
    const Vec3 first = point(from), last = point(from.at(to));
    double low = from.parameter, high = to;
    for (int k = 0; k < halvings; ++k) {
      const double middle = (low + high) / 2;
      const Vec3 p = point(from.at(middle));
      ((1 - share) * norm(p - first) < share * norm(p - last) ? low : high) = middle;
    }
    return (low + high) / 2;
  }

private:
  std::pair<Index, Location> locate(const Curve_place& place) const {
    const std::vector<std::array<Index, 2>>& sides = m_sides[place.curve];
    const Index side = sides[(std::min)(std::size_t(place.parameter), sides.size() - 1)][place.bank];
    const double share = std::abs(place.parameter - m_starts[side].parameter);
    return {side, {side / 3, point_on_side(int(side % 3), share)}};
  }

  /// The next crease or border about `vertex`, from `side` on through its own face.
  Index next_feature(Index side, Index vertex) const {
    for (;; side = m_surface.atlas().adjacency().opposite(side)) {
      side = side_source(m_faces, side) == vertex ? previous_side(side) : next_side(side);
      if (m_surface.atlas().is_feature(side))
        return side;
    }
  }

  void trace(Index side, Index vertex) {
    m_is_end[vertex] = true;
    std::vector<std::array<Index, 2>> sides;
    for (;; side = next_feature(side, vertex)) {
      const std::array<Index, 2> banks{side, m_surface.atlas().adjacency().opposite(side)};
      for (int bank = 0; bank < 2 && banks[bank] != no_index; ++bank) {
        const bool ascends = side_source(m_faces, banks[bank]) == vertex;
        m_starts[banks[bank]] = {Index(m_sides.size()), double(sides.size() + (ascends ? 0 : 1)), ascends,
                                 bank};
      }
      sides.push_back(banks);
      vertex = far_end(m_faces, side, vertex);
      if (m_is_end[vertex])
        break;
    }
    m_sides.push_back(std::move(sides));
  }

  const Surface_core& m_surface;
  const std::vector<Face>& m_faces;
  /// For each side of the proxy that lies on a curve, the place of its source.
  std::vector<Curve_place> m_starts;
  /// For each curve and each of its edges, the sides of the proxy on the two banks.
  std::vector<std::vector<std::array<Index, 2>>> m_sides;
  std::vector<bool> m_is_end;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_REMESHING_FEATURE_CURVES_H
