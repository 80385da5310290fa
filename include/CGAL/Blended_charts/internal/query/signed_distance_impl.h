// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_QUERY_SIGNED_DISTANCE_IMPL_H
#define CGAL_BLENDED_CHARTS_INTERNAL_QUERY_SIGNED_DISTANCE_IMPL_H

#include <CGAL/Blended_charts/internal/base/entry_point.h>
#include <CGAL/Blended_charts/internal/query/Cell_tree.h>
#include <CGAL/Blended_charts/internal/query/closest_on_surface.h>
#include <CGAL/Blended_charts/internal/query/is_enclosed.h>
#include <CGAL/Blended_charts/internal/query/signed_distance.h>
#include <CGAL/Blended_charts/internal/surface/local_shape.h>
#include <CGAL/Blended_charts/internal/tessellation/Tessellation.h>

#include <algorithm>
#include <cmath>

namespace CGAL::Blended_charts::internal {

/// The angle of a face at its corner `c` on the surface, which may exceed half a turn.
inline double opening_angle(const Surface_core& surface, Index face, int c) {
  const auto tangent = [&](double share) {
    constexpr double radius = 1e-6;
    Barycentric b{};
    b[c] = 1 - radius;
    b[next_corner(c)] = radius * (1 - share);
    b[previous_corner(c)] = radius * share;
    const Point_jet<1> jet = evaluate<1>(surface, {face, b});
    return (b[1] - (c == 1)) * jet[1] + (b[2] - (c == 2)) * jet[2];
  };
  const Vec3 middle = tangent(0.5);
  return angle_between(tangent(0), middle) + angle_between(middle, tangent(1));
}

/// The mean of the normals of the faces at a location, weighted by their angles. It tells the two sides apart
/// on creases and corners too (Baerentzen and Aanaes).
inline Vec3 pseudo_normal(const Surface_core& surface, const Location& at) {
  // A search may end this near to an edge or a vertex, and not on it.
  constexpr double margin = 1e-12;
  const Adjacency& adjacency = surface.atlas().adjacency();
  const Barycentric& b = at.barycentric;
  Vec3 sum;
  if (const auto* most = std::max_element(b.data(), b.data() + 3); *most > 1 - margin) {
    for (const Index corner : adjacency.corners(surface.proxy().faces[at.face][most - b.data()])) {
      Location own{corner / 3, {}};
      own.barycentric[corner % 3] = 1;
      sum += opening_angle(surface, own.face, int(corner % 3)) * evaluate_normal(surface, own);
    }
    return normalized(sum);
  }
  sum = evaluate_normal(surface, at);
  for (int c = 0; c < 3; ++c)
    if (const Index other = adjacency.opposite(side_of(at.face, c));
        other != no_index && b[previous_corner(c)] < margin)
      sum += evaluate_normal(surface, {other / 3, barycentric_in(surface.proxy(), at, other / 3)});
  return normalized(sum);
}

CGAL_BLENDED_CHARTS_INLINE Signed_distance signed_distance(const Surface_core& surface, const Vec3& query) {
  const Nearest nearest = closest_on_surface(surface, query);
  const Cell_tree& tree = cell_tree(surface);
  const bool is_foot = nearest.normal != Vec3{};
  const Vec3 offset = query - nearest.point;
  const Vec3 normal = is_foot              ? nearest.normal
                      : tree.is_oriented() ? pseudo_normal(surface, nearest.at)
                                           : evaluate_normal(surface, nearest.at);
  const bool is_on_surface = nearest.distance < 1e4 * tree.noise();
  bool is_behind = dot(offset, normal) < 0;
  const Vec3 away = is_foot || is_on_surface ? (is_behind ? -normal : normal) : normalized(offset);
  if (!tree.is_oriented())
    return {nearest.distance, away};
  // On the ridge of a fold the normal says nothing about the side.
  if (tree.is_closed() && std::abs(dot(away, normal)) < 0.5)
    is_behind = is_enclosed(surface, query) != tree.is_inside_out();
  return {is_behind ? -nearest.distance : nearest.distance, is_behind ? -away : away};
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_QUERY_SIGNED_DISTANCE_IMPL_H
