// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_FIT_SELF_INTERSECTIONS_H
#define CGAL_BLENDED_CHARTS_INTERNAL_FIT_SELF_INTERSECTIONS_H

#include <CGAL/Blended_charts/internal/fit/Tessellated_surface.h>

#include <algorithm>
#include <optional>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Where a side of face `a` passes clean through face `b`.
inline std::optional<Vec3> piercing(const Triangles& mesh, Index a, Index b) {
  const Vec3 &origin = mesh.point(b, 0), first = mesh.point(b, 1) - origin,
             second = mesh.point(b, 2) - origin;
  const Vec3 normal = normalized(cross(normalized(first), second));
  // Neighbours in a flat region lie on either side of each other by rounding alone.
  const double rounding = 1e-6 * max_norm(first) + 1e-14 * max_norm(origin);
  std::array<double, 3> height{};
  for (int c = 0; c < 3; ++c)
    height[c] = dot(normal, mesh.point(a, c) - origin);
  for (int c = 0; c < 3; ++c) {
    const double from = height[c], to = height[next_corner(c)];
    if (std::min(from, to) > -rounding || std::max(from, to) < rounding)
      continue;
    const Vec3 point =
                   mesh.point(a, c) + from / (from - to) * (mesh.point(a, next_corner(c)) - mesh.point(a, c)),
               p = point - origin;
    if (dot(normal, cross(first, p)) > 0 && dot(normal, cross(p, second)) > 0 &&
        dot(normal, cross(second - first, p - first)) > 0)
      return point;
  }
  return std::nullopt;
}

/// A point in each face of the proxy over which the tessellation passes through itself.
inline std::vector<Vec3> self_intersections(const Tessellated_surface& surface, std::size_t proxy_faces) {
  const Triangles& mesh = surface.tessellation().mesh;
  const std::size_t per_face = mesh.faces.size() / proxy_faces;
  std::vector<std::optional<Vec3>> found(proxy_faces);
  parallel_for(proxy_faces, 4, [&](std::size_t f) {
    for (auto a = static_cast<Index>(f * per_face); a < (f + 1) * per_face && !found[f]; ++a)
      surface.tree().boxes().visit_overlapping(face_box(mesh, a), [&](Index b) {
        const Face& other = mesh.faces[b];
        for (const Index v : mesh.faces[a])
          if (v == other[0] || v == other[1] || v == other[2])
            return;
        if (!found[f])
          found[f] = piercing(mesh, a, b);
      });
  });
  std::vector<Vec3> points;
  for (const std::optional<Vec3>& point : found)
    if (point)
      points.push_back(*point);
  return points;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_FIT_SELF_INTERSECTIONS_H
