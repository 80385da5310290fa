// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "fitting.h"

namespace curvature_test {

namespace BC = CGAL::Blended_charts;
namespace np = BC::parameters;
using fitting::curvature_error, fitting::mapped, fitting::proxy_of;
using support::Point, support::Soup, support::Surface, support::Vector, support::torus;

double torus_curvature(const Point& p) {
  const double from_axis = std::hypot(p.x(), p.y());
  return (1 + (from_axis - 1) / from_axis) / 0.4 / 2;
}

TEST(Curvature, OfAPolynomialTorusIsWithinOnePercentAtAnyScale) {
  for (const double size : {1e-3, 1e3}) {
    const Soup proxy = proxy_of(
        mapped(torus(30), [&](const Point& p) { return CGAL::ORIGIN + size * (p - CGAL::ORIGIN); }), 200);
    const auto quartic = [&](const Point& p) {
      const double q = (p - CGAL::ORIGIN).squared_length() + 0.84 * size * size;
      return q * q - 4 * size * size * (p.x() * p.x() + p.y() * p.y());
    };
    Surface surface(proxy, np::degree(3));
    BC::fit_to_implicit(surface, quartic, np::is_thread_safe(true));
    EXPECT_LT(curvature_error(surface,
                              [&](const Point& p) {
                                return torus_curvature(CGAL::ORIGIN + (p - CGAL::ORIGIN) / size) / size;
                              }),
              0.01);
  }
}

TEST(Curvature, TheTermGainsMuchAndCostsLittle) {
  const Soup dense = torus(100), proxy = proxy_of(dense, 200);
  const BC::Mesh_distance target(dense);
  Surface with(proxy, np::degree(3)), without(proxy, np::degree(3));
  EXPECT_LT(BC::fit_to_implicit(with, target).mean_distance,
            1.15 * BC::fit_to_implicit(without, target, np::curvature_weight(0)).mean_distance);
  EXPECT_LT(curvature_error(with, torus_curvature), curvature_error(without, torus_curvature) / 2);
}

TEST(Curvature, ARoughTargetLosesNothing) {
  BC::internal::Random random(1);
  const Soup dense = mapped(torus(60), [&](const Point& p) {
    return p + 0.01 * Vector{random.uniform(-1, 1), random.uniform(-1, 1), random.uniform(-1, 1)};
  });
  const Soup proxy = proxy_of(dense, 150);
  const BC::Mesh_distance target(dense);
  Surface with(proxy, np::degree(3)), without(proxy, np::degree(3));
  EXPECT_LT(BC::fit_to_implicit(with, target).mean_distance,
            1.02 * BC::fit_to_implicit(without, target, np::curvature_weight(0)).mean_distance);
}

} // namespace curvature_test
