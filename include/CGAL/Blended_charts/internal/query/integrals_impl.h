// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_QUERY_INTEGRALS_IMPL_H
#define CGAL_BLENDED_CHARTS_INTERNAL_QUERY_INTEGRALS_IMPL_H

#include <CGAL/Blended_charts/internal/base/entry_point.h>
#include <CGAL/Blended_charts/internal/numerics/Box.h>
#include <CGAL/Blended_charts/internal/numerics/finite.h>
#include <CGAL/Blended_charts/internal/query/Quadrature.h>
#include <CGAL/Blended_charts/internal/query/integrals.h>

#include <array>
#include <cmath>
#include <functional>

namespace CGAL::Blended_charts::internal {

CGAL_BLENDED_CHARTS_INLINE double integrate(const Surface_core& surface,
                                            const std::function<double(const Location&)>& function,
                                            double tolerance, bool is_thread_safe) {
  if (!(is_finite(tolerance) && tolerance > 0 && tolerance < 1))
    throw Invalid_parameter(
        message("the tolerance is ", tolerance, ", but must lie strictly between 0 and 1"));
  const auto density = [&](const Location& at) {
    const double value = function(at);
    if (!is_finite(value))
      throw Invalid_parameter(message("the function is not finite at ", evaluate_point(surface, at)));
    return std::array<double, 1>{value * area_element(surface, at)};
  };
  return Quadrature<1>::integrate(surface.number_of_faces(), density, tolerance, is_thread_safe)[0];
}

CGAL_BLENDED_CHARTS_INLINE Moments moments(const Surface_core& surface) {
  const Adjacency& adjacency = surface.atlas().adjacency();
  if (!adjacency.is_closed())
    throw Invalid_mesh("the surface has a border, so it bounds no volume");
  if (!adjacency.is_oriented(surface.proxy().faces))
    throw Invalid_mesh("the faces have no common orientation, so they bound no volume");
  Box box;
  for (Index f = 0; f < surface.number_of_faces(); ++f)
    box.add(evaluate_point(surface, {f, {0.5, 0.25, 0.25}}));
  // About the centre and in units of the size, all ten integrals count alike and none cancels.
  const Vec3 centre = box.centre();
  const double size = box.diagonal() > 0 ? box.diagonal() : 1;
  const auto density = [&](const Location& at) {
    const Point_jet<1> jet = evaluate<1>(surface, at);
    const Vec3 p = (jet[0] - centre) / size;
    const double flux = dot(p, cross(jet[1] / size, jet[2] / size));
    const Vec3 first = flux / 4 * p;
    const Sym3 s = flux / 5 * outer(p, p);
    return std::array<double, 10>{flux / 3, first.x, first.y, first.z, s.xx, s.xy, s.xz, s.yy, s.yz, s.zz};
  };
  const std::array<double, 10> m =
      Quadrature<10>::integrate(surface.number_of_faces(), density, default_quadrature_tolerance);
  const Vec3 mean = m[0] != 0 ? Vec3{m[1], m[2], m[3]} / m[0] : Vec3{};
  return {std::pow(size, 3) * m[0], centre + size * mean,
          std::pow(size, 5) * (Sym3{m[4], m[5], m[6], m[7], m[8], m[9]} + (-m[0]) * outer(mean, mean))};
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_QUERY_INTEGRALS_IMPL_H
