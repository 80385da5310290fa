// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_STEP_KITES_H
#define CGAL_BLENDED_CHARTS_INTERNAL_STEP_KITES_H

#include <CGAL/Blended_charts/internal/regions/Exact_map.h>
#include <CGAL/Blended_charts/internal/surface/evaluate.h>

#include <array>

namespace CGAL::Blended_charts::internal::step {

/// A place in a kite, by coordinates in the unit square.
struct Kite_place {
  Index kite = 0;
  double s = 0, t = 0;
};

/// The points of a surface, for an `Exact_map`.
struct Surface_points {
  const Surface_core& surface;
  Vec3 operator()(Index face, const Barycentric& b) const { return evaluate_point(surface, {face, b}); }
};

/// An oriented surface as a mesh of quadrilaterals, of which every CAD face is a union.
///
/// The lines from the centre of a face to the middles of its sides cut it into three kites, which have the
/// numbers of their corners. Arc `4 k + i` is a side of kite `k`. The four run counterclockwise: from the
/// vertex to the middle of a side, to the centre, to the middle of the other side, and back. Arcs end in
/// nodes.
class Kites {
public:
  /// The points are those of `surface`, or else those to which `exact` takes them. Both must outlive this.
  explicit Kites(const Surface_core& surface, const Exact_map* exact = nullptr)
      : m_surface(surface), m_exact(exact), m_adjacency(surface.atlas().adjacency()) {}

  const Surface_core& surface() const { return m_surface; }
  std::size_t size() const { return m_adjacency.number_of_sides(); }

  static Index kite_of(Index arc) { return arc / 4; }
  static Index next(Index arc) { return arc % 4 == 3 ? arc - 3 : arc + 1; }

  /// The arc of the neighbouring kite, which runs the other way, or `no_index` on a border.
  Index opposite(Index arc) const {
    const Index kite = kite_of(arc);
    if (!follows_proxy(arc))
      return arc % 4 == 1 ? 4 * next_side(kite) + 2 : 4 * previous_side(kite) + 1;
    const Index other = m_adjacency.opposite(side_under(arc));
    return other == no_index ? no_index : arc % 4 == 0 ? 4 * next_side(other) + 3 : 4 * other;
  }

  /// Whether an arc lies on a crease or a border.
  bool is_feature(Index arc) const {
    return follows_proxy(arc) && m_surface.atlas().is_feature(side_under(arc));
  }

  /// Whether `second`, which begins where `first` ends, continues it as one smooth curve.
  bool continues(Index first, Index second) const {
    if (second % 4 == 0)
      return is_feature(first) && is_feature(second) && !m_surface.atlas().is_corner(source(second));
    return second % 4 != 2 && follows_proxy(first) == follows_proxy(second);
  }

  /// An upper bound on the numbers of the nodes.
  std::size_t number_of_nodes() const { return m_surface.proxy().points.size() + size() + size() / 3; }

  /// The node at which an arc begins. Those at vertices have the vertices' numbers.
  Index source(Index arc) const {
    const Index kite = kite_of(arc), vertices = Index(m_surface.proxy().points.size());
    if (arc % 2 == 1)
      return vertices + (std::min)(side_under(arc), m_adjacency.opposite(side_under(arc)));
    return arc % 4 == 0 ? side_source(m_surface.proxy().faces, kite) : vertices + Index(size()) + kite / 3;
  }

  /// The place at the share `x` of the way along an arc.
  static Kite_place along(Index arc, double x) {
    const Index kite = kite_of(arc);
    return std::array<Kite_place, 4>{
        {{kite, x, 0}, {kite, 1, x}, {kite, 1 - x, 1}, {kite, 0, 1 - x}}}[arc % 4];
  }

  static Location location(const Kite_place& place) {
    const int c = int(place.kite % 3);
    const double ahead = place.s * (3 - place.t) / 6, behind = place.t * (3 - place.s) / 6;
    Location at{place.kite / 3, {}};
    at.barycentric[c] = 1 - ahead - behind;
    at.barycentric[next_corner(c)] = ahead;
    at.barycentric[previous_corner(c)] = behind;
    return at;
  }

  Vec3 point(const Kite_place& place) const {
    const Location at = location(place);
    return m_exact != nullptr ? (*m_exact)(at.face, at.barycentric, Surface_points{m_surface})
                              : evaluate_point(m_surface, at);
  }

  /// The coordinates in the chart of the kite's vertex, mirrored if that turns against the faces.
  Vec3 in_chart(const Kite_place& place) const {
    const int c = int(place.kite % 3);
    const Chart_corner& corner = m_surface.atlas().corner(place.kite / 3, c);
    const Jet_pair<0> uv =
        chart_coordinates(m_surface.model(), corner, c, barycentric_jets<0>(location(place).barycentric));
    return {uv[0].d[0], corner.flipped ? -uv[1].d[0] : uv[1].d[0], 0};
  }

private:
  static bool follows_proxy(Index arc) { return arc % 4 == 0 || arc % 4 == 3; }

  /// The side of the proxy on which an arc begins.
  static Index side_under(Index arc) { return arc % 4 < 2 ? kite_of(arc) : previous_side(kite_of(arc)); }

  const Surface_core& m_surface;
  const Exact_map* m_exact;
  const Adjacency& m_adjacency;
};

} // namespace CGAL::Blended_charts::internal::step

#endif // CGAL_BLENDED_CHARTS_INTERNAL_STEP_KITES_H
