// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_MESH_FIND_FEATURES_H
#define CGAL_BLENDED_CHARTS_INTERNAL_MESH_FIND_FEATURES_H

#include <CGAL/Blended_charts/exceptions.h>
#include <CGAL/Blended_charts/internal/base/message.h>
#include <CGAL/Blended_charts/internal/mesh/Adjacency.h>
#include <CGAL/Blended_charts/internal/numerics/finite.h>

#include <algorithm>

namespace CGAL::Blended_charts::internal {

/// \throws Invalid_parameter unless the angle lies in (0, 180].
inline void check_crease_angle(double degrees) {
  if (!(is_finite(degrees) && degrees > 0 && degrees <= 180))
    throw Invalid_parameter(
        message("the crease angle is ", degrees, " degrees, but must be above 0 and at most 180"));
}

/// The unit vector from `a` to `b`, at any scale.
inline Vec3 direction(const Vec3& a, const Vec3& b) {
  return a == b ? Vec3{} : normalized((b - a) / max_norm(b - a));
}

/// The angle by which the surface turns across an inner side, whichever way the two faces are oriented. It is
/// zero beside a face so thin that rounding decides its normal.
inline double turn_across(const Triangles& mesh, const Adjacency& adjacency, Index side) {
  constexpr double least_sine = 1e-6;
  const Vec3& from = mesh.points[side_source(mesh.faces, side)];
  const auto toward_apex = [&](Index s) {
    return direction(from, mesh.points[side_source(mesh.faces, previous_side(s))]);
  };
  const Vec3 along = direction(from, mesh.points[side_target(mesh.faces, side)]);
  const Vec3 left = cross(along, toward_apex(side)),
             right = cross(toward_apex(adjacency.opposite(side)), along);
  return (std::min)(norm(left), norm(right)) < least_sine ? 0 : angle_between(left, right);
}

/// Adds to the corners the vertices at which a crease or a border turns by more than so many `degrees`. The
/// corners and the sharp edges end sorted, without repeats.
void add_corners(Triangles& mesh, const Adjacency& adjacency, double degrees);

/// Adds to the sharp edges those across which the surface turns by more than the angle, and to the corners
/// the vertices at which a crease or a border does. Both lists end sorted, without repeats. Vertices where
/// creases meet or end are not listed: the edges show them.
/// \throws Invalid_parameter if the angle is out of range.
void add_features(Triangles& mesh, double crease_angle_degrees);

} // namespace CGAL::Blended_charts::internal

#ifndef CGAL_BLENDED_CHARTS_COMPILED
#include <CGAL/Blended_charts/internal/mesh/find_features_impl.h>
#endif

#endif // CGAL_BLENDED_CHARTS_INTERNAL_MESH_FIND_FEATURES_H
