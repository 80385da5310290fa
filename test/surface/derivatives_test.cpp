// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "surface/seams.h"

namespace derivatives_test {

namespace BC = CGAL::Blended_charts;
using support::Kernel, support::Location, support::Point, support::Soup, support::Surface, support::Vector,
    support::bipyramid, support::length, support::locations_of, support::mobius, support::random_locations,
    support::random_surface, support::shake;
using surface_test::Any_surface, surface_test::all_blendings, surface_test::all_parameterizations,
    surface_test::all_valences, surface_test::any_surface, surface_test::derivative_along;
Location moved(const Location& at, double s, double t) {
  return {at.first, {at.second[0] - s - t, at.second[1] + s, at.second[2] + t}};
}

void expect_derivatives_match_differences(const Any_surface& surface) {
  constexpr double h = 1e-6;
  for (const Location& at : random_locations(surface.proxy(), 3, 0.02)) {
    const auto d = surface.derivatives(at), s0 = surface.derivatives(moved(at, -h, 0)),
               s1 = surface.derivatives(moved(at, h, 0)), t0 = surface.derivatives(moved(at, 0, -h)),
               t1 = surface.derivatives(moved(at, 0, h));
    ASSERT_LT(length(d.point - surface.point(at)), 1e-14);
    ASSERT_LT(length(d.ds - (s1.point - s0.point) / (2 * h)), 1e-7);
    ASSERT_LT(length(d.dt - (t1.point - t0.point) / (2 * h)), 1e-7);
    ASSERT_LT(length(d.dss - (s1.ds - s0.ds) / (2 * h)), 1e-6);
    ASSERT_LT(length(d.dst - (t1.ds - t0.ds) / (2 * h)), 1e-6);
    ASSERT_LT(length(d.dtt - (t1.dt - t0.dt) / (2 * h)), 1e-6);
    const auto along = [&](double step, int order) {
      return derivative_along(surface, moved(at, 0.6 * step, -0.8 * step), {0.2, 0.6, -0.8}, order);
    };
    ASSERT_LT(length(along(0, 3) - (along(h, 2) - along(-h, 2)) / (2 * h)), 1e-4);
  }
}

TEST(Derivatives, MatchDifferencesForEveryModelAndValence) {
  for (const Soup& proxy : all_valences())
    for (const auto& blending : all_blendings())
      for (const auto& parameterization : all_parameterizations())
        expect_derivatives_match_differences(any_surface(proxy, blending, parameterization));
}

TEST(Derivatives, MatchDifferencesAtEveryDegreeOnAStripWithNoOrientation) {
  const Soup proxy = mobius(2);
  for (int degree = 0; degree <= BC::limits::degree; ++degree) {
    Any_surface surface(proxy, BC::parameters::degree(degree));
    shake(surface, degree, 0.3);
    expect_derivatives_match_differences(surface);
  }
}

TEST(Derivatives, AtAVertexAreTheTangentsOfTheFacesEdges) {
  for (const Soup& proxy : all_valences()) {
    const Surface surface = random_surface(proxy);
    constexpr double h = 1e-7;
    const Location at{2, {1, 0, 0}};
    const auto d = surface.derivatives(at);
    EXPECT_LT(length(d.ds - (surface.point(moved(at, h, 0)) - d.point) / h), 1e-6);
    EXPECT_LT(length(d.dt - (surface.point(moved(at, 0, h)) - d.point) / h), 1e-6);
    EXPECT_LT(length(d.dss - (surface.derivatives(moved(at, h, 0)).ds - d.ds) / h), 1e-5);
  }
}

TEST(Curvatures, AreThoseOfAKnownPatchAtItsVertex) {
  for (const Soup& proxy : all_valences()) {
    Surface surface(proxy);
    // The graph z = -(3 x^2 - y^2) / 2, with x = 2 u and y = v.
    surface.set_patch(0, {{0, 0, 1}, {{0, 0, 0}, {2, 0, 0}, {0, 1, 0}, {0, 0, -6}, {0, 0, 0}, {0, 0, 0.5}}});
    for (const Location& at : locations_of(proxy, 0)) {
      const BC::Curvatures<Kernel> k = surface.curvatures(at);
      EXPECT_LT(length(surface.point(at) - Point(0, 0, 1)), 1e-14);
      EXPECT_LT(length(surface.normal(at) - Vector(0, 0, 1)), 1e-14);
      EXPECT_THAT((std::array{k.min, k.max, k.mean, k.gaussian, std::abs(k.max_direction.x())}),
                  testing::Pointwise(testing::DoubleNear(1e-13), {-1, 3, 1, -3, 1}));
    }
  }
}

TEST(Curvatures, FollowFromTheFundamentalFormsAndTurnTheNormal) {
  for (const Soup& proxy : all_valences()) {
    const Surface surface = random_surface(proxy);
    for (const Location& at : random_locations(proxy, 4, 0.01)) {
      const auto [first, second] = surface.fundamental_forms(at);
      const auto [e, f, g] = first;
      const auto [l, m, n] = second;
      const double area = e * g - f * f;
      const BC::Curvatures<Kernel> k = surface.curvatures(at);
      const double size = 1 + std::max(std::abs(k.min), std::abs(k.max));
      ASSERT_NEAR(k.gaussian, (l * n - m * m) / area, 1e-9 * size * size);
      ASSERT_NEAR(k.mean, -(e * n - 2 * f * m + g * l) / (2 * area), 1e-9 * size);
      ASSERT_LT(length(CGAL::cross_product(k.min_direction, k.max_direction) - surface.normal(at)), 1e-12);

      // Rodrigues: along a principal direction, the normal moves by the curvature times the step.
      const auto d = surface.derivatives(at);
      const double h = 1e-6 / size, p = k.max_direction * d.ds, q = k.max_direction * d.dt;
      const double s = h * (g * p - f * q) / area, t = h * (e * q - f * p) / area;
      const Vector turn = (surface.normal(moved(at, s, t)) - surface.normal(moved(at, -s, -t))) / (2 * h);
      ASSERT_LT(length(turn - k.max * k.max_direction), 1e-5 * size);
    }
  }
}

TEST(Curvatures, AreFiniteOnVerticesAndEdgesForEveryModelAndDegree) {
  const Soup proxy = bipyramid(5);
  for (const auto& blending : all_blendings())
    for (const auto& parameterization : all_parameterizations())
      for (const int degree : {3, 1, 0}) {
        Any_surface surface = any_surface(proxy, blending, parameterization);
        surface.set_degree(degree);
        for (const double t : {0.0, 1e-300, 1e-20, 0.135, 0.5, 1.0}) {
          const Location at{0, {1 - t, t, 0}};
          ASSERT_NEAR(length(surface.normal(at)), 1, 1e-12);
          ASSERT_TRUE(std::isfinite(surface.curvatures(at).gaussian + length(surface.derivatives(at).dtt)));
        }
      }
}

} // namespace derivatives_test
