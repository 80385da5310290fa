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

  /// The corner at which the point lies, and the side on which it lies; -1 for none.
  int corner() const {
    const auto& b = barycentric;
    return b[1] == 0 && b[2] == 0 ? 0 : b[2] == 0 && b[0] == 0 ? 1 : b[0] == 0 && b[1] == 0 ? 2 : -1;
  }
  int side() const {
    return barycentric[2] == 0 ? 0 : barycentric[0] == 0 ? 1 : barycentric[1] == 0 ? 2 : -1;
  }
};

/// The `t` in [0, 1] for which `t edge` is nearest to `p`.
inline double closest_on_segment(const Vec3& edge, const Vec3& p) {
  const double along = dot(edge, p), length = squared_norm(edge);
  return along <= 0 ? 0 : along >= length ? 1 : along / length;
}

/// A query as a face sees it.
struct Face_view {
  Face_view(const Triangles& mesh, Index face, const Vec3& query)
      : a(mesh.point(face, 1) - mesh.point(face, 0)), b(mesh.point(face, 2) - mesh.point(face, 0)),
        p(query - mesh.point(face, 0)) {
    const double aa = dot(a, a), ab = dot(a, b), bb = dot(b, b), ap = dot(a, p), bp = dot(b, p);
    const double determinant = aa * bb - ab * ab, s = bb * ap - ab * bp, t = aa * bp - ab * ap;
    is_flat = !(determinant > 1e-14 * aa * bb);
    const double inverse = is_flat ? 0 : 1 / determinant;
    foot = {(determinant - s - t) * inverse, s * inverse, t * inverse};
  }

  Vec3 offset_from(double b1, double b2) const { return p - b1 * a - b2 * b; }

  /// The sides from the first corner, and the query from there.
  Vec3 a, b, p;
  /// The barycentric coordinates of the nearest point of the face's plane, or zeros if it has none.
  std::array<double, 3> foot;
  bool is_flat;
};

/// Improves `best` to the point of one face that is nearest to `query`, if its squared distance is below
/// `share` of that of `best`. The face may be degenerate.
inline void improve_on_face(Closest_point& best, const Triangles& mesh, Index face, const Vec3& query,
                            double share = 1) {
  const Face_view view(mesh, face, query);
  const auto consider = [&, limit = share * best.squared_distance](double b0, double b1, double b2) {
    const Vec3 offset = view.offset_from(b1, b2);
    if (const double d = squared_norm(offset); d < (std::min)(limit, best.squared_distance))
      best = {face, {b0, b1, b2}, offset, d};
  };
  const auto [b0, b1, b2] = view.foot;
  if (!view.is_flat && b0 >= 0 && b1 >= 0 && b2 >= 0)
    return consider(b0, b1, b2);
  // The nearest point lies on a side whose line separates the query from the face.
  if (view.is_flat || b2 < 0) {
    const double u = closest_on_segment(view.a, view.p);
    consider(1 - u, u, 0);
  }
  if (view.is_flat || b1 < 0) {
    const double u = closest_on_segment(view.b, view.p);
    consider(1 - u, 0, u);
  }
  if (view.is_flat || b0 < 0) {
    const double u = closest_on_segment(view.b - view.a, view.p - view.a);
    consider(0, 1 - u, u);
  }
}

inline Closest_point closest_on_face(const Triangles& mesh, Index face, const Vec3& query) {
  Closest_point best;
  improve_on_face(best, mesh, face, query);
  return best;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_MESH_CLOSEST_POINT_H
