// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_REMESHING_FOOT_H
#define CGAL_BLENDED_CHARTS_INTERNAL_REMESHING_FOOT_H

#include <CGAL/Blended_charts/internal/query/descend.h>
#include <CGAL/Blended_charts/internal/surface/local_shape.h>
#include <CGAL/Blended_charts/internal/tessellation/Tessellation.h>

#include <algorithm>
#include <cmath>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// A point of a surface, seen from one of its sides. It needs no orientation of the whole surface.
struct Foot {
  Location at;
  /// Whether it is seen from the side from which the corners of its face run clockwise.
  bool is_flipped = false;
  Vec3 point;
  /// The unit normal, toward the side that it is seen from.
  Vec3 normal;
};

inline Foot foot_at(const Surface_core& surface, const Location& at, bool is_flipped) {
  return {at, is_flipped, evaluate_point(surface, at), (is_flipped ? -1 : 1) * evaluate_normal(surface, at)};
}

/// Whether `at` lies on a side of its face that is a crease or a border.
inline bool touches_feature(const Surface_core& surface, const Location& at) {
  for (int c = 0; c < 3; ++c)
    if (at.barycentric[previous_corner(c)] == 0 && surface.atlas().is_feature(side_of(at.face, c)))
      return true;
  return false;
}

/// Goes downhill in the distance to a query, from face to face and never across a crease. Unlike the closest
/// point of the whole surface, the point where it ends is not on the other sheet of a thin wall.
class Surface_walk {
public:
  /// The last step of Newton's method is shorter than this, in edges of the proxy. `rough` is enough to
  /// place a vertex, which lies on the surface wherever the walk ends.
  static constexpr double rough = 0.05, precise = 2e-3;

  Surface_walk(const Surface_core& surface, const Foot& start, const Vec3& query, double last_step)
      : m_surface(surface), m_query(query), m_last_step(last_step),
        m_end(descent(start.at, start.is_flipped)) {
    while (go_on()) {
    }
  }

  Foot foot() const { return foot_at(m_surface, m_end.at, m_end.is_flipped); }
  double distance() const { return m_end.distance; }

private:
  struct Stop {
    Location at;
    bool is_flipped;
    double distance;
  };

  Stop descent(const Location& from, bool is_flipped) const {
    // Face coordinates bend on the scale of the distance to the nearest vertex.
    const auto last_step = [&](const Barycentric& b) {
      return m_last_step * (1 - (std::max)({b[0], b[1], b[2]})) + 1e-13;
    };
    const auto jet_at = [&](const Barycentric& b) { return evaluate<2>(m_surface, {from.face, b}); };
    const Descent end = descend(jet_at, from.barycentric, m_query, last_step, 0);
    // What Newton's method leaves along the tangents would be most of a small distance.
    const Vec3 offset = end.point - m_query, normal = normalized(end.normal);
    const bool is_below = end.has_converged && end.is_inside() && normal != Vec3{};
    return {{from.face, end.at}, is_flipped, is_below ? std::abs(dot(offset, normal)) : norm(offset)};
  }

  /// Tries the other faces that hold the present point, and returns whether one leads nearer.
  bool go_on() {
    // Less gain than this is rounding, or the walk zigzags along an edge.
    constexpr double least_gain = 1e-6;
    const Stop here = m_end;
    const auto enter = [&](Index face, bool turns_over) {
      const Stop stop =
          descent({face, barycentric_in(m_surface.proxy(), here.at, face)}, here.is_flipped != turns_over);
      if (stop.distance < m_end.distance)
        m_end = stop;
    };
    const Atlas& atlas = m_surface.atlas();
    const std::vector<Face>& faces = m_surface.proxy().faces;
    const Barycentric& b = here.at.barycentric;
    for (int c = 0; c < 3; ++c) {
      const Index side = side_of(here.at.face, c), other = atlas.adjacency().opposite(side);
      if (b[previous_corner(c)] != 0 || b[c] == 0)
        continue;
      if (b[next_corner(c)] == 0) {
        const Chart_corner& corner = atlas.corner(here.at.face, c);
        for (const Ring_walker::Step& step : atlas.ring(corner.chart))
          if (step.corner != side)
            enter(step.corner / 3, step.flipped != corner.flipped);
      } else if (!atlas.is_feature(side)) {
        enter(other / 3, side_source(faces, other) == side_source(faces, side));
      }
    }
    return m_end.distance < (1 - least_gain) * here.distance;
  }

  const Surface_core& m_surface;
  Vec3 m_query;
  double m_last_step;
  Stop m_end;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_REMESHING_FOOT_H
