// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_CURVE_EXTRUDED_FUNCTION_H
#define CGAL_BLENDED_CHARTS_INTERNAL_CURVE_EXTRUDED_FUNCTION_H

#include <CGAL/Kernel_traits.h>

#include <utility>

namespace CGAL::Blended_charts::internal {

/// A function of the plane as an `ImplicitFunction` of space, so that curves get the differences and the
/// checks that surfaces have. It refers to the function.
template <class Point_2, class Function>
struct Extruded_function {
  using Kernel = typename Kernel_traits<Point_2>::Kernel;
  using Point_3 = typename Kernel::Point_3;

  const Function& function;

  auto operator()(const Point_3& p) const { return function(Point_2(p.x(), p.y())); }

  template <class F = Function, class = decltype(std::declval<const F&>().gradient(std::declval<Point_2>()))>
  typename Kernel::Vector_3 gradient(const Point_3& p) const {
    const auto g = function.gradient(Point_2(p.x(), p.y()));
    return {g.x(), g.y(), typename Kernel::FT(0)};
  }
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_CURVE_EXTRUDED_FUNCTION_H
