// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_PROXY_IS_GENTLE_H
#define CGAL_BLENDED_CHARTS_INTERNAL_PROXY_IS_GENTLE_H

#include <CGAL/Blended_charts/internal/proxy/Star_shape.h>

#include <algorithm>
#include <array>

namespace CGAL::Blended_charts::internal {

/// The cosines of the sharpest bends that decimation should make. Sharper ones save faces on fingers and
/// small holes, but leave the flat proxy too far from the surface to be a start for it.
struct Gentleness {
  /// Between two faces, 80 degrees; and in a crease or a border, 65.
  double flatness = 0.17, turn = 0.42;
  /// In one that is to become a single edge, 20.
  static constexpr double last_turn = 0.94;
};

/// The neighbour of `v`, which lies on one line, that is next on it after `from`.
inline Index next_on_line(const Ring_mesh& mesh, Index v, Index from) {
  for (const Spoke& spoke : mesh.ring(v))
    if (spoke.is_line && spoke.to != from)
      return spoke.to;
  return no_index;
}

/// The cosine of the angle by which the way through three points turns.
inline double turn_cosine(const Vec3& before, const Vec3& at, const Vec3& after) {
  return dot(normalized(at - before), normalized(after - at));
}

/// Whether the line through `a` stays gentle if `a` and `b` merge at `point`.
inline bool keeps_line_gentle(const Ring_mesh& mesh, Index a, Index b, const Vec3& point,
                              const Gentleness& gentle = {}) {
  const Index behind = next_on_line(mesh, a, b);
  double old = turn_cosine(mesh.point(behind), mesh.point(a), mesh.point(b)), made = 1;
  if (mesh.freedom(behind) == Freedom::none && mesh.freedom(b) == Freedom::none)
    return old >= Gentleness::last_turn;
  const auto compare = [&](Index v, Index from, const Vec3& new_from, const Vec3& new_at) {
    if (mesh.freedom(v) != Freedom::line)
      return;
    const Vec3& next = mesh.point(next_on_line(mesh, v, from));
    old = (std::min)(old, turn_cosine(mesh.point(from), mesh.point(v), next));
    made = (std::min)(made, turn_cosine(new_from, new_at, next));
  };
  compare(behind, a, point, mesh.point(behind));
  compare(b, a, mesh.point(behind), point);
  if (mesh.freedom(b) == Freedom::line) {
    const Index ahead = next_on_line(mesh, b, a);
    compare(ahead, b, point, mesh.point(ahead));
  }
  return made >= (std::min)(gentle.turn, old);
}

/// Whether merging `a` and `b` at `point`, into faces of the shape `made`, brings no sharp bend where there
/// was none.
inline bool is_gentle(const Ring_mesh& mesh, Index a, Index b, const Vec3& point, const Star_shape& made,
                      const Gentleness& gentle) {
  constexpr double slack = 0.02; // lets a vertex slide along a sharp edge that is no crease
  if (made.flatness < gentle.flatness &&
      made.flatness < worst_of(star_shape(mesh, a), star_shape(mesh, b)).flatness - slack)
    return false;
  return mesh.freedom(a) != Freedom::line || keeps_line_gentle(mesh, a, b, point, gentle);
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_PROXY_IS_GENTLE_H
