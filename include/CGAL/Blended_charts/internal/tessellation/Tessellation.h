// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_TESSELLATION_TESSELLATION_H
#define CGAL_BLENDED_CHARTS_INTERNAL_TESSELLATION_TESSELLATION_H

#include <CGAL/Blended_charts/internal/surface/Surface_core.h>

#include <vector>

namespace CGAL::Blended_charts::internal {

/// Triangles with their vertices on a surface.
struct Tessellation {
  Triangles mesh;
  /// The location of each vertex. Where creases are split, its face lies on the vertex's own side.
  std::vector<Location> locations;
  /// The face of the proxy that each triangle lies in. For a triangle that crosses edges of the proxy it is
  /// the face under its centre, and no crease lies between the two.
  std::vector<Index> proxy_faces;
  /// Only where triangles cross edges of the proxy: the location of each corner, on its triangle's side of
  /// any crease. Of the functions below, only `corner_location()` then applies.
  std::vector<Location> corner_locations = {};
};

/// The barycentric coordinates of `at` in `face`, which holds it too.
inline Barycentric barycentric_in(const Triangles& proxy, const Location& at, Index face) {
  if (at.face == face)
    return at.barycentric;
  Barycentric b{};
  for (int c = 0; c < 3; ++c)
    for (int d = 0; d < 3; ++d)
      if (proxy.faces[face][c] == proxy.faces[at.face][d])
        b[c] = at.barycentric[d];
  return b;
}

/// The location of a corner of a triangle, on that triangle's side of any crease.
inline Location corner_location(const Triangles& proxy, const Tessellation& tessellation, Index corner) {
  if (!tessellation.corner_locations.empty())
    return tessellation.corner_locations[corner];
  const Index face = tessellation.proxy_faces[corner / 3];
  return {face,
          barycentric_in(proxy, tessellation.locations[side_source(tessellation.mesh.faces, corner)], face)};
}

/// The location of a point of one of the triangles.
inline Location location_in(const Triangles& proxy, const Tessellation& tessellation, Index triangle,
                            const Barycentric& weights) {
  Location at{tessellation.proxy_faces[triangle], {}};
  for (int c = 0; c < 3; ++c) {
    const Barycentric b =
        barycentric_in(proxy, tessellation.locations[tessellation.mesh.faces[triangle][c]], at.face);
    for (int d = 0; d < 3; ++d)
      at.barycentric[d] += weights[c] * b[d];
  }
  return at;
}

/// The side of the proxy that a side of a triangle lies on, or `no_index`.
inline Index proxy_side_of(const Triangles& proxy, const Tessellation& tessellation, Index side) {
  const Index face = tessellation.proxy_faces[side / 3];
  const Barycentric a = corner_location(proxy, tessellation, side).barycentric,
                    b = corner_location(proxy, tessellation, next_side(side)).barycentric;
  for (int c = 0; c < 3; ++c)
    if (a[c] == 0 && b[c] == 0)
      return side_of(face, next_corner(c));
  return no_index;
}

/// Whether a side of a triangle lies on a crease or a border.
inline bool lies_on_feature(const Surface_core& surface, const Tessellation& tessellation, Index side) {
  const Index below = proxy_side_of(surface.proxy(), tessellation, side);
  return below != no_index && surface.atlas().is_feature(below);
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_TESSELLATION_TESSELLATION_H
