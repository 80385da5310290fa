// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_PROXY_STAR_SHAPE_H
#define CGAL_BLENDED_CHARTS_INTERNAL_PROXY_STAR_SHAPE_H

#include <CGAL/Blended_charts/internal/proxy/Ring_mesh.h>

#include <algorithm>

namespace CGAL::Blended_charts::internal {

/// An edit may not leave a face of less quality than this, unless there was one.
inline constexpr double least_quality = 0.05;
/// Two neighbours whose normals have less than this cosine, that of 155 degrees, count as folded.
inline constexpr double fold_cosine = -0.9;

/// The unit normal of a triangle, and its quality: one if it is equilateral, zero if it has no area.
struct Face_shape {
  Vec3 normal;
  double quality = 0;

  Face_shape() = default;
  Face_shape(const Vec3& a, const Vec3& b, const Vec3& c) {
    const Vec3 u = b - a, v = c - a, n = cross(u, v);
    if (const double twice_area = norm(n); twice_area > 0) {
      normal = (1 / twice_area) * n;
      quality = sqrt3 * twice_area / (dot(u, u) + dot(v, v) - dot(u, v));
    }
  }
};

/// The worst of some faces.
struct Star_shape {
  double quality = 1;
  /// The least cosine between the normals of neighbours that no crease separates.
  double flatness = 1;

  bool is_sound() const { return quality >= least_quality && flatness >= fold_cosine; }

  /// Whether these faces may take the place of `old`. Faults of the input must not stop its decimation.
  bool can_replace(const Star_shape& old) const {
    return quality >= (std::min)(least_quality, old.quality < least_quality ? old.quality / 2 : 1) &&
           flatness >= (std::min)(fold_cosine, old.flatness);
  }
};

inline Star_shape worst_of(const Star_shape& a, const Star_shape& b) {
  return {(std::min)(a.quality, b.quality), (std::min)(a.flatness, b.flatness)};
}

/// The flatness of an edge whose faces' normals have that cosine. A crease is flat until it all but closes.
inline double flatness_of(const Spoke& edge, double cosine) {
  return edge.is_line && cosine >= fold_cosine ? 1 : cosine;
}

/// The cosine between `normal`, of a face that runs from `x` to `y`, and that of the face beyond this edge.
/// The first face takes the place of one whose third vertex is `inside` or `also_inside`.
inline double flatness_across(const Ring_mesh& mesh, Index x, Index y, const Vec3& normal, Index inside,
                              Index also_inside) {
  const Ring& ring = mesh.ring(x);
  const std::size_t i = place_of(ring, y);
  const Index ahead = ring[after(ring, i)].to;
  const Index beyond = ahead == inside || ahead == also_inside ? ring[before(ring, i)].to : ahead;
  if (beyond == no_index)
    return 1;
  return flatness_of(ring[i], dot(normal, normalized(cross(mesh.point(beyond) - mesh.point(x),
                                                           mesh.point(y) - mesh.point(x)))));
}

/// The shape of the faces from `centre` to `ring`, among themselves.
template <class Visit>
Star_shape star_shape(const Ring_mesh& mesh, const Vec3& centre, const Ring& ring, const Visit& visit_face) {
  Star_shape shape;
  Vec3 first, last;
  for (std::size_t i = 0; i < ring.size(); ++i) {
    const Spoke& next = ring[after(ring, i)];
    if (ring[i].is_gap() || next.is_gap())
      continue;
    const Face_shape face(centre, mesh.point(ring[i].to), mesh.point(next.to));
    shape.quality = (std::min)(shape.quality, face.quality);
    if (i == 0)
      first = face.normal;
    else if (!ring[i - 1].is_gap())
      shape.flatness = (std::min)(shape.flatness, flatness_of(ring[i], dot(last, face.normal)));
    last = face.normal;
    visit_face(ring[i].to, next.to, face.normal, shape);
  }
  if (!ring[0].is_gap() && !ring[1].is_gap() && !ring.back().is_gap())
    shape.flatness = (std::min)(shape.flatness, flatness_of(ring[0], dot(last, first)));
  return shape;
}

/// The shape of the faces from `centre` to `ring`, and of their joints with the faces beyond, where they take
/// the place of the faces about `a` and `b`.
inline Star_shape star_shape(const Ring_mesh& mesh, const Vec3& centre, const Ring& ring, Index a, Index b) {
  return star_shape(mesh, centre, ring, [&](Index x, Index y, const Vec3& normal, Star_shape& shape) {
    shape.flatness = (std::min)(shape.flatness, flatness_across(mesh, x, y, normal, a, b));
  });
}

inline Star_shape star_shape(const Ring_mesh& mesh, Index v) {
  return star_shape(mesh, mesh.point(v), mesh.ring(v), v, v);
}

/// Whether no face about `v` turns over if `v` goes to `point`. Faces with the vertex `spared` do not count,
/// nor do those too thin to have a side.
inline bool keeps_sides(const Ring_mesh& mesh, Index v, const Vec3& point, Index spared = no_index) {
  bool keeps = true;
  for_each_face(mesh.ring(v), [&](Index x, Index y) {
    const Vec3 rim = mesh.point(y) - mesh.point(x);
    const Vec3 old = cross(rim, mesh.point(v) - mesh.point(x));
    if (x != spared && y != spared && dot(old, cross(rim, point - mesh.point(x))) < 0 &&
        squared_norm(old) > squared(1e-6 * squared_norm(rim)))
      keeps = false;
  });
  return keeps;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_PROXY_STAR_SHAPE_H
