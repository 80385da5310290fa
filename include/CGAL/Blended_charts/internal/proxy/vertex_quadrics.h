// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_PROXY_VERTEX_QUADRICS_H
#define CGAL_BLENDED_CHARTS_INTERNAL_PROXY_VERTEX_QUADRICS_H

#include <CGAL/Blended_charts/internal/base/parallel.h>
#include <CGAL/Blended_charts/internal/proxy/Quadric.h>
#include <CGAL/Blended_charts/internal/proxy/Ring_mesh.h>

#include <cmath>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// A crease or a border counts as a strip this many proxy edges wide. More keeps lines at the surface's cost.
inline constexpr double line_width = 1;

/// The edge length of `faces` equilateral triangles that have the area of `mesh`.
inline double typical_edge_length(const Ring_mesh& mesh, std::size_t faces) {
  double area = 0;
  for (Index v = 0; v < mesh.size(); ++v)
    for_each_face(mesh.ring(v), [&](Index x, Index y) {
      if (v < x && v < y)
        area += norm(cross(mesh.point(x) - mesh.point(v), mesh.point(y) - mesh.point(v))) / 2;
    });
  return std::sqrt(4 * area / (sqrt3 * faces));
}

/// The planes of the faces about `v`, and along each line a plane at a right angle to the face, through which
/// the line's curvature counts.
inline Quadric vertex_quadric(const Ring_mesh& mesh, Index v, double proxy_edge_length) {
  Quadric quadric;
  const Ring& ring = mesh.ring(v);
  for (std::size_t i = 0; i < ring.size(); ++i) {
    const Spoke &first = ring[i], &second = ring[after(ring, i)];
    if (first.is_gap() || second.is_gap())
      continue;
    const Vec3 normal = cross(mesh.point(first.to) - mesh.point(v), mesh.point(second.to) - mesh.point(v));
    const double twice_area = norm(normal);
    if (twice_area == 0)
      continue;
    const Vec3 unit = (1 / twice_area) * normal;
    quadric.add_plane(unit, twice_area / 6);
    quadric.mass += twice_area / 6;
    for (const Spoke& spoke : {first, second}) {
      if (spoke.is_line) {
        const Vec3 edge = mesh.point(spoke.to) - mesh.point(v);
        quadric.add_plane(normalized(cross(unit, edge)), line_width * proxy_edge_length * norm(edge) / 2);
      }
    }
  }
  return quadric;
}

inline std::vector<Quadric> vertex_quadrics(const Ring_mesh& mesh, double proxy_edge_length) {
  std::vector<Quadric> quadrics(mesh.size());
  parallel_for(quadrics.size(), 4096, [&](std::size_t v) {
    quadrics[v] = vertex_quadric(mesh, static_cast<Index>(v), proxy_edge_length);
  });
  return quadrics;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_PROXY_VERTEX_QUADRICS_H
