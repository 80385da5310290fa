// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_BASIS_FACE_DOMAIN_H
#define CGAL_BLENDED_CHARTS_INTERNAL_BASIS_FACE_DOMAIN_H

#include <CGAL/Blended_charts/internal/numerics/Vec3.h>

#include <array>
#include <cmath>

namespace CGAL::Blended_charts::internal {

using Barycentric = std::array<double, 3>;

/// The distance from a corner in the equilateral triangle with unit sides, given the barycentric
/// coordinates of the two other corners.
template <class T>
T corner_distance(const T& b1, const T& b2) {
  using std::sqrt;
  return sqrt(b1 * b1 + b1 * b2 + b2 * b2);
}

/// The angle at that corner, from the edge on which `b2` is zero.
template <class T>
T corner_angle(const T& b1, const T& b2) {
  using std::atan2;
  return atan2(b2 * (sqrt3 / 2), b1 + b2 * 0.5);
}

/// The point of a face for two numbers in [0, 1]; uniform if they are.
inline Barycentric fold_into_face(double s, double t) {
  return s + t > 1 ? Barycentric{s + t - 1, 1 - s, 1 - t} : Barycentric{1 - s - t, s, t};
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_BASIS_FACE_DOMAIN_H
