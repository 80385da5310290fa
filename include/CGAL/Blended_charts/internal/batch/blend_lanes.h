// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_BATCH_BLEND_LANES_H
#define CGAL_BLENDED_CHARTS_INTERNAL_BATCH_BLEND_LANES_H

#include <CGAL/Blended_charts/internal/batch/Corner_lanes.h>

#include <algorithm>
#include <array>
#include <cstddef>
#include <type_traits>

namespace CGAL::Blended_charts::internal {

CGAL_BLENDED_CHARTS_BEGIN_INLINED

// The blend at four locations at once, for the orders 0 and 2. `Degree` is `int` or a constant.

/// Calls `body(degree)`, with a constant for the usual degrees so that their loops unroll.
template <class Body>
void with_degree(int degree, const Body& body) {
  if (degree == 2)
    vectorized([&] { body(std::integral_constant<int, 2>()); });
  else if (degree == 3)
    vectorized([&] { body(std::integral_constant<int, 3>()); });
  else if (degree == 4)
    vectorized([&] { body(std::integral_constant<int, 4>()); });
  else
    vectorized([&] { body(degree); });
}

/// Calls `body(0)` to `body(last)`; with constants and no loop if `last` is a constant.
template <class Body>
void count_to(int last, const Body& body) {
  for (int i = 0; i <= last; ++i)
    body(i);
}

template <int Last, class Body>
void count_to(std::integral_constant<int, Last> last, const Body& body) {
  if constexpr (Last > 0)
    count_to(std::integral_constant<int, Last - 1>(), body);
  body(last);
}

/// One step of Horner's rule on a polynomial in `x`, its derivative and half its second derivative. Those
/// that are still zero after `steps` steps are not read.
template <std::size_t Size>
void horner_step(std::array<Lanes, Size>& p, const Lanes& x, const Lanes& coefficient, int steps) {
  if constexpr (Size > 2)
    p[2] = steps > 2 ? p[2] * x + p[1] : steps == 2 ? p[1] : 0.0;
  if constexpr (Size > 1)
    p[1] = steps > 1 ? p[1] * x + p[0] : steps == 1 ? p[0] : 0.0;
  p[0] = steps > 0 ? p[0] * x + coefficient : coefficient;
}

/// The polynomial with the `coefficient(m)`, and its derivatives by `u` and `v`.
template <int Order, class Degree, class Coefficient>
Lane_jet<Order> polynomial_lanes(Degree degree, const Coefficient& coefficient, const Lanes& u,
                                 const Lanes& v) {
  std::array<Lanes, Order + 1> p{}, in_v{};
  std::array<Lanes, 2> by_v{};
  std::array<Lanes, 1> by_vv{};
  count_to(degree, [&](auto row) {
    count_to(row, [&](int step) {
      horner_step(in_v, v, coefficient(monomial_index(degree - row, row - step)), step);
    });
    horner_step(p, u, in_v[0], row);
    if constexpr (Order == 2) {
      horner_step(by_v, u, in_v[1], row - 1);
      horner_step(by_vv, u, in_v[2], row - 2);
    }
  });
  if constexpr (Order == 2)
    return {p[0], p[1], by_v[0], p[2] + p[2], by_v[1], by_vv[0] + by_vv[0]};
  else
    return p;
}

/// Adds the corner's weight times `p`, whose derivatives are by `u` and `v`, to `sum`.
inline void add_weighted(const Corner_lanes<2>& corner, const Lane_jet<2>& p, Lane_jet<2>& sum) {
  const auto& [w, u, v] = corner;
  const Lanes s = p[1] * u[1] + p[2] * v[1], t = p[1] * u[2] + p[2] * v[2];
  const Lanes us = p[3] * u[1] + p[4] * v[1], vs = p[4] * u[1] + p[5] * v[1];
  const Lanes ut = p[3] * u[2] + p[4] * v[2], vt = p[4] * u[2] + p[5] * v[2];
  const Lanes ss = us * u[1] + vs * v[1] + p[1] * u[3] + p[2] * v[3];
  const Lanes st = us * u[2] + vs * v[2] + p[1] * u[4] + p[2] * v[4];
  const Lanes tt = ut * u[2] + vt * v[2] + p[1] * u[5] + p[2] * v[5];
  sum[0] = sum[0] + w[0] * p[0];
  sum[1] = sum[1] + w[1] * p[0] + w[0] * s;
  sum[2] = sum[2] + w[2] * p[0] + w[0] * t;
  sum[3] = sum[3] + w[3] * p[0] + (w[1] + w[1]) * s + w[0] * ss;
  sum[4] = sum[4] + w[4] * p[0] + w[1] * t + w[2] * s + w[0] * st;
  sum[5] = sum[5] + w[5] * p[0] + (w[2] + w[2]) * t + w[0] * tt;
}

/// The patches of a face's corners.
struct Face_patches {
  Face_patches(const Surface_core& surface, Index face) : origin(surface.proxy().point(face, 0)) {
    for (int c = 0; c < 3; ++c) {
      coefficients[c] = surface.world(surface.atlas().corner(face, c).chart);
      constant[c] = surface.proxy().point(face, c) - origin + *coefficients[c];
    }
  }

  double coefficient(int c, int monomial, int axis) const {
    return monomial == 0 ? constant[c][axis] : coefficients[c][monomial][axis];
  }

  /// The constants are taken from here, which keeps the derivatives exact on a model that is far away.
  Vec3 origin;
  std::array<Vec3, 3> constant;
  std::array<const Vec3*, 3> coefficients;
};

/// Writes `out[0]` to `out[3]`. `patches(lane)` gives the `Face_patches` of a lane. The corners may have a
/// higher order than the result.
template <int Order, int CornerOrder, class Degree, class Patches>
void blend_lanes(Degree degree, const Patches& patches,
                 const std::array<const Corner_lanes<CornerOrder>*, 3>& corners, Point_jet<Order>* out) {
  CGAL_BLENDED_CHARTS_UNROLL
  for (int axis = 0; axis < 3; ++axis) {
    Lane_jet<Order> sum{};
    for (int c = 0; c < 3; ++c) {
      const auto coefficient = [&](int m) {
        return Lanes::gather([&](int lane) { return patches(lane).coefficient(c, m, axis); });
      };
      const Corner_lanes<CornerOrder>& corner = *corners[c];
      const Lane_jet<Order> p = polynomial_lanes<Order>(degree, coefficient, corner.u[0], corner.v[0]);
      if constexpr (Order == 0)
        sum[0] = sum[0] + corner.weight[0] * p[0];
      else
        add_weighted(corner, p, sum);
    }
    sum[0] = sum[0] + Lanes::gather([&](int lane) { return patches(lane).origin[axis]; });
    CGAL_BLENDED_CHARTS_UNROLL
    for (std::size_t k = 0; k < sum.size(); ++k) {
      CGAL_BLENDED_CHARTS_UNROLL
      for (int lane = 0; lane < Lanes::size; ++lane)
        out[lane][k][axis] = sum[k][lane];
    }
  }
}

CGAL_BLENDED_CHARTS_END_INLINED

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_BATCH_BLEND_LANES_H
