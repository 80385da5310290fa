// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_TARGET_DIFFERENTIATE_H
#define CGAL_BLENDED_CHARTS_INTERNAL_TARGET_DIFFERENTIATE_H

#include <CGAL/Blended_charts/exceptions.h>
#include <CGAL/Blended_charts/internal/base/message.h>
#include <CGAL/Blended_charts/internal/numerics/finite.h>
#include <CGAL/Blended_charts/internal/target/Field.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// A field at some points, with its derivatives.
struct Field_derivatives {
  std::vector<double> values;
  std::vector<Vec3> gradients;
  /// Empty unless they were asked for.
  std::vector<Sym3> hessians;
};

/// Asks `field` for what it offers of the wanted derivatives, in one batch.
/// \throws Invalid_target if an answer is not finite.
inline Field_derivatives ask_field(const Field& field, Span<const Vec3> points, bool gradients,
                                   bool hessians) {
  Field_derivatives out{std::vector<double>(points.size()), std::vector<Vec3>(gradients ? points.size() : 0),
                        std::vector<Sym3>(hessians ? points.size() : 0)};
  field.evaluate(points, out.values, out.gradients, out.hessians);
  for (std::size_t i = 0; i < points.size(); ++i) {
    if (!is_finite(out.values[i]))
      throw Invalid_target(
          message("the target is ", is_nan(out.values[i]) ? "NaN" : "infinite", " at ", points[i]));
    if ((gradients && !is_finite(out.gradients[i])) ||
        (hessians && !is_finite(out.hessians[i] * Vec3{1, 1, 1})))
      throw Invalid_target(message("a derivative of the target is not finite at ", points[i]));
  }
  return out;
}

/// The step of central differences for features of size `length`, which balances rounding against truncation.
inline double difference_step(const Field& field, const Vec3& point, double length, bool second) {
  const double noise = field.abilities().precision * (10 + max_norm(point) / length);
  return length * (std::min)(0.1, second ? (std::max)(1e-3, std::pow(noise, 0.25)) : std::cbrt(noise));
}

/// The values and gradients, and the Hessians if wanted; by central differences where the field offers none.
inline Field_derivatives differentiate(const Field& field, Span<const Vec3> points, double length,
                                       bool with_hessians) {
  const Field::Abilities offered = field.abilities();
  if (points.empty() || (offered.gradient && (offered.hessian || !with_hessians)))
    return ask_field(field, points, true, with_hessians);

  // The stencil is the point, then steps both ways along each axis and, for second differences, each
  // diagonal.
  const bool by_values = with_hessians && !offered.gradient && !offered.hessian;
  constexpr std::array<Vec3, 6> directions{
      {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}, {1, 1, 0}, {1, 0, 1}, {0, 1, 1}}};
  const std::size_t pairs = by_values ? 6 : 3, stride = 2 * pairs + 1;
  const double step = difference_step(field, points[0], length, by_values);
  std::vector<Vec3> stencils;
  stencils.reserve(stride * points.size());
  for (const Vec3& point : points) {
    stencils.push_back(point);
    for (std::size_t k = 0; k < pairs; ++k)
      stencils.insert(stencils.end(), {point + step * directions[k], point - step * directions[k]});
  }
  const Field_derivatives around = ask_field(field, stencils, offered.gradient, false);

  Field_derivatives out;
  if (with_hessians && offered.hessian)
    out.hessians = ask_field(field, points, false, true).hessians;
  for (std::size_t first = 0; first < stencils.size(); first += stride) {
    const double* f = &around.values[first];
    out.values.push_back(f[0]);
    if (offered.gradient) {
      const Vec3* g = &around.gradients[first];
      out.gradients.push_back(g[0]);
      out.hessians.push_back((0.5 / step) *
                             (outer(g[1] - g[2], directions[0]) + outer(g[3] - g[4], directions[1]) +
                              outer(g[5] - g[6], directions[2])));
      continue;
    }
    out.gradients.push_back(Vec3{f[1] - f[2], f[3] - f[4], f[5] - f[6]} / (2 * step));
    if (by_values) {
      const auto second = [&](int k) { return (f[2 * k + 1] - 2 * f[0] + f[2 * k + 2]) / step / step; };
      const double xx = second(0), yy = second(1), zz = second(2);
      out.hessians.push_back(
          {xx, (second(3) - xx - yy) / 2, (second(4) - xx - zz) / 2, yy, (second(5) - yy - zz) / 2, zz});
    }
  }
  return out;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_TARGET_DIFFERENTIATE_H
