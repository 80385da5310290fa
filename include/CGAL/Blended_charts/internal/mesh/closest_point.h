// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_MESH_CLOSEST_POINT_H
#define CGAL_BLENDED_CHARTS_INTERNAL_MESH_CLOSEST_POINT_H

#include <CGAL/Blended_charts/internal/mesh/Triangles.h>
#include <CGAL/Blended_charts/internal/numerics/Box.h>

#include <algorithm>
#include <array>

namespace CGAL::Blended_charts::internal {

/// A point of a mesh, found for a query.
struct Closest_point {
  Index face = no_index;
  /// Coordinates that are zero are exactly so.
  std::array<double, 3> barycentric{};
  /// From the point of the mesh to the query.
  Vec3 offset;
  double squared_distance = infinity;
};

/// The `t` in [0, 1] for which `t edge` is nearest to `p`.
inline double closest_on_segment(const Vec3& edge, const Vec3& p) {
  const double along = dot(edge, p), length = squared_norm(edge);
  return along <= 0 ? 0 : along >= length ? 1 : along / length;
}

/// The point of one face that is nearest to `query`. The face may be degenerate.
inline Closest_point closest_on_face(const Triangles& mesh, Index face, const Vec3& query) {
  const Vec3& origin = mesh.point(face, 0);
  const Vec3 a = mesh.point(face, 1) - origin, b = mesh.point(face, 2) - origin, p = query - origin;
  const double aa = dot(a, a), ab = dot(a, b), bb = dot(b, b), ap = dot(a, p), bp = dot(b, p);
  const double determinant = aa * bb - ab * ab, s = bb * ap - ab * bp, t = aa * bp - ab * ap;
  const bool is_flat = !(determinant > 1e-14 * aa * bb);

  Closest_point best;
  const auto consider = [&](double b0, double b1, double b2) {
    const Vec3 offset = p - b1 * a - b2 * b;
    if (const double d = squared_norm(offset); d < best.squared_distance)
      best = {face, {b0, b1, b2}, offset, d};
  };
  if (!is_flat && s >= 0 && t >= 0 && s + t <= determinant) {
    const double inverse = 1 / determinant;
    consider((determinant - s - t) * inverse, s * inverse, t * inverse);
    return best;
  }
  // The nearest point lies on a side whose line separates the query from the face.
  if (is_flat || t < 0) {
    const double u = closest_on_segment(a, p);
    consider(1 - u, u, 0);
  }
  if (is_flat || s < 0) {
    const double u = closest_on_segment(b, p);
    consider(1 - u, 0, u);
  }
  if (is_flat || s + t > determinant) {
    const double u = closest_on_segment(b - a, p - a);
    consider(0, 1 - u, u);
  }
  return best;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_MESH_CLOSEST_POINT_H
