// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_ELASTICITY_MATERIAL_H
#define CGAL_BLENDED_CHARTS_INTERNAL_ELASTICITY_MATERIAL_H

#include <CGAL/Blended_charts/exceptions.h>
#include <CGAL/Blended_charts/internal/base/message.h>
#include <CGAL/Blended_charts/internal/numerics/Vec3.h>
#include <CGAL/Blended_charts/internal/numerics/finite.h>

#include <algorithm>
#include <array>
#include <cmath>

namespace CGAL::Blended_charts::internal {

/// A symmetric tensor in orthonormal coordinates of a plane.
struct Plane_tensor {
  double xx = 0, xy = 0, yy = 0;

  /// The least and the greatest eigenvalue.
  std::array<double, 2> eigenvalues() const {
    const double mean = (xx + yy) / 2, spread = std::hypot((xx - yy) / 2, xy);
    return {mean - spread, mean + spread};
  }

  /// The angle from `x` to the eigenvector of the greatest.
  double angle() const { return std::atan2(2 * xy, xx - yy) / 2; }

  /// The tensor with zeros for its negative eigenvalues.
  Plane_tensor positive_part() const {
    const auto [least, greatest] = eigenvalues();
    if (least >= 0 || greatest <= 0)
      return least >= 0 ? *this : Plane_tensor();
    const double factor = greatest / (greatest - least);
    return {factor * (xx - least), factor * xy, factor * (yy - least)};
  }
};

/// The strain of a map that takes two orthonormal tangents to `image`.
inline Plane_tensor green_lagrange(const std::array<Vec3, 2>& image) {
  return {(squared_norm(image[0]) - 1) / 2, dot(image[0], image[1]) / 2, (squared_norm(image[1]) - 1) / 2};
}

/// A Saint Venant-Kirchhoff membrane in plane stress, by its Lamé parameters.
struct Material {
  /// \throws Invalid_parameter
  Material(double young_modulus, double poisson_ratio)
      : mu(young_modulus / (2 * (1 + poisson_ratio))),
        lambda(young_modulus * poisson_ratio / (1 - squared(poisson_ratio))) {
    if (!(young_modulus > 0 && is_finite(young_modulus)))
      throw Invalid_parameter(message("Young's modulus is ", young_modulus, ", but must be positive"));
    if (!(is_finite(poisson_ratio) && poisson_ratio > -1 && poisson_ratio <= 0.5))
      throw Invalid_parameter(
          message("Poisson's ratio is ", poisson_ratio, ", but must be above -1 and at most 0.5"));
  }

  double energy_density(const Plane_tensor& e) const {
    return mu * (e.xx * e.xx + 2 * e.xy * e.xy + e.yy * e.yy) + lambda / 2 * squared(e.xx + e.yy);
  }

  /// The second Piola-Kirchhoff stress.
  Plane_tensor stress(const Plane_tensor& e) const {
    const double pressure = lambda * (e.xx + e.yy);
    return {2 * mu * e.xx + pressure, 2 * mu * e.xy, 2 * mu * e.yy + pressure};
  }

  double mu, lambda;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_ELASTICITY_MATERIAL_H
