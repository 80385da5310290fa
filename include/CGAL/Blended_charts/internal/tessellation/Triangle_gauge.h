// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_TESSELLATION_TRIANGLE_GAUGE_H
#define CGAL_BLENDED_CHARTS_INTERNAL_TESSELLATION_TRIANGLE_GAUGE_H

#include <CGAL/Blended_charts/internal/basis/sample_patterns.h>
#include <CGAL/Blended_charts/internal/mesh/closest_point.h>
#include <CGAL/Blended_charts/internal/surface/local_shape.h>
#include <CGAL/Blended_charts/internal/tessellation/Tessellation.h>

#include <algorithm>
#include <array>
#include <cmath>

namespace CGAL::Blended_charts::internal {

/// How far a triangle is from its piece of the surface.
struct Triangle_error {
  double distance = 0;
  /// The side that strays too far from a crease or a border, if one does.
  Index feature_side = no_index;
};

/// Measures one triangle of a tessellation against the surface.
class Triangle_gauge {
public:
  Triangle_gauge(const Surface_core& surface, const Tessellation& tessellation, Index triangle)
      : m_surface(surface), m_tessellation(tessellation), m_mesh(tessellation.mesh), m_triangle(triangle),
        m_normal(normalized(m_mesh.area_vector(triangle))) {
    for (int c = 0; c < 3; ++c)
      m_corners[c] = barycentric_in(surface.proxy(), tessellation.locations[m_mesh.faces[triangle][c]],
                                    tessellation.proxy_faces[triangle]);
  }

  /// The longest side in the face, in edges of the proxy.
  double extent() const {
    double longest = 0;
    for (int c = 0; c < 3; ++c)
      longest = (std::max)(longest, corner_distance(m_corners[next_corner(c)][1] - m_corners[c][1],
                                                    m_corners[next_corner(c)][2] - m_corners[c][2]));
    return longest;
  }

  /// The error, or some value above `bound` as soon as one is met.
  Triangle_error measure(double bound) const {
    // The samples per side: at least this many, and this many on an edge of the proxy.
    constexpr int least_segments = 4, segments_per_edge = 20;
    const int n = (std::max)(least_segments, 2 * int(std::ceil(extent() * segments_per_edge / 2)));
    for (int c = 0; c < 3; ++c)
      if (const Index side = side_of(m_triangle, c); lies_on_feature(m_surface, m_tessellation, side))
        if (const double distance = from_side(c, 2 * n, 1); distance > bound)
          return {distance, side};

    // Most triangles that fail do so at the middle of a side, which is cheap to see.
    if (const double height = (std::max)({from_side(0, 2, 0), from_side(1, 2, 0), from_side(2, 2, 0)});
        height > bound)
      return {height};

    const Barycentric centre{1.0 / 3, 1.0 / 3, 1.0 / 3};
    double cosine = cosine_at(centre);
    if (cosine < least_cosine && longest_side() > tilted_size * bound)
      return {2 * bound};
    for (int c = 0; c < 3; ++c)
      cosine = (std::min)({cosine, cosine_at(point_on_side(c, 0)), cosine_at(point_on_side(c, 0.5))});
    // Sliding along the surface is no error, as far as the triangle is parallel to it.
    const double tilt = cosine < least_cosine ? 1 : std::sqrt((std::max)(1 - cosine * cosine, 0.0));
    double worst = 0;
    for (int c = 0; c < 3; ++c)
      worst = (std::max)(worst, from_side(c, n, tilt));
    for (int i = 1; i < n && worst <= bound; ++i)
      for (int j = 1; i + j < n; ++j)
        worst = (std::max)(worst, from_triangle({double(i) / n, double(j) / n, double(n - i - j) / n}, tilt));
    return {(std::max)(worst, from_triangle(centre, tilt))};
  }

private:
  /// A triangle that is turned farther from the surface is split until its sides are only `tilted_size`
  /// tolerances long.
  static constexpr double least_cosine = 0.7, tilted_size = 4;

  Location location(const Barycentric& weights) const {
    Location at{m_tessellation.proxy_faces[m_triangle], {}};
    for (int d = 0; d < 3; ++d)
      at.barycentric[d] =
          weights[0] * m_corners[0][d] + weights[1] * m_corners[1][d] + weights[2] * m_corners[2][d];
    return at;
  }

  Vec3 side(int c) const { return m_mesh.point(m_triangle, next_corner(c)) - m_mesh.point(m_triangle, c); }
  double longest_side() const { return (std::max)({norm(side(0)), norm(side(1)), norm(side(2))}); }

  double cosine_at(const Barycentric& weights) const {
    return dot(m_normal, evaluate_normal(m_surface, location(weights)));
  }

  /// The length of `offset`, of whose part along the triangle only the share `tilt` counts.
  double error(const Vec3& offset, double tilt) const {
    const double height = dot(offset, m_normal);
    return (std::min)(norm(offset), std::abs(height) + tilt * norm(offset - height * m_normal));
  }

  /// A curve that bows into the triangle counts too: along a fold, nothing else lies under the side.
  double from_side(int c, int segments, double tilt) const {
    double worst = 0;
    for (int k = 1; k < segments; ++k) {
      const Vec3 p = evaluate_point(m_surface, location(point_on_side(c, double(k) / segments))) -
                     m_mesh.point(m_triangle, c);
      worst = (std::max)(worst, error(p - closest_on_segment(side(c), p) * side(c), tilt));
    }
    return worst;
  }

  double from_triangle(const Barycentric& weights, double tilt) const {
    return error(closest_on_face(m_mesh, m_triangle, evaluate_point(m_surface, location(weights))).offset,
                 tilt);
  }

  const Surface_core& m_surface;
  const Tessellation& m_tessellation;
  const Triangles& m_mesh;
  Index m_triangle;
  Vec3 m_normal;
  std::array<Barycentric, 3> m_corners{};
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_TESSELLATION_TRIANGLE_GAUGE_H
