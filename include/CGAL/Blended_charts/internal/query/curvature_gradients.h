// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_QUERY_CURVATURE_GRADIENTS_H
#define CGAL_BLENDED_CHARTS_INTERNAL_QUERY_CURVATURE_GRADIENTS_H

#include <CGAL/Blended_charts/internal/surface/local_shape.h>

#include <array>

namespace CGAL::Blended_charts::internal {

/// The gradients of the mean and of the Gaussian curvature along the surface. They are zero where the
/// tangents are dependent.
inline std::array<Vec3, 2> curvature_gradients(const Surface_core& surface, const Location& at) {
  const Point_jet<3> c = evaluate_regular<3>(surface, at);
  const Vec3 n = tangent_plane_normal(c[1], c[2]);
  if (surface.degree() == 0 || n == Vec3{})
    return {};
  // The dual basis of the tangents turns partial derivatives into a gradient.
  const double area = dot(n, cross(c[1], c[2]));
  const Vec3 dual_s = cross(c[2], n) / area, dual_t = cross(n, c[1]) / area;
  // Each of these is a vector with its two derivatives.
  using Moving = std::array<Vec3, 3>;
  const Moving s{c[1], c[3], c[4]}, t{c[2], c[4], c[5]};
  const Moving inward{-n, dot(n, c[3]) * dual_s + dot(n, c[4]) * dual_t,
                      dot(n, c[4]) * dual_s + dot(n, c[5]) * dual_t};
  const auto product = [](const Moving& a, const Moving& b) {
    return Jet<1>::affine(dot(a[0], b[0]), dot(a[1], b[0]) + dot(a[0], b[1]),
                          dot(a[2], b[0]) + dot(a[0], b[2]));
  };
  const Jet<1> e = product(s, s), f = product(s, t), g = product(t, t);
  const Jet<1> ss = product(inward, {c[3], c[6], c[7]}), st = product(inward, {c[4], c[7], c[8]}),
               tt = product(inward, {c[5], c[8], c[9]});
  const auto gradient = [&](const Jet<1>& numerator) {
    const Jet<1> curvature = (numerator / squared(area)) / ((e * g - f * f) / squared(area));
    return curvature.d[1] * dual_s + curvature.d[2] * dual_t;
  };
  return {gradient((ss * g - 2 * st * f + tt * e) / 2), gradient(ss * tt - st * st)};
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_QUERY_CURVATURE_GRADIENTS_H
