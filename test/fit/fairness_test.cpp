// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "fitting.h"

#include "support/measured_shapes.h"

#include <CGAL/Blended_charts/least_radius.h>
#include <CGAL/Blended_charts/targets/Mesh_distance.h>

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <limits>
#include <vector>

namespace fairness_test {

namespace BC = CGAL::Blended_charts;
namespace np = BC::parameters;
using fitting::ball, fitting::proxy_of, fitting::ring;
using support::Location, support::Point, support::Soup, support::Surface, support::capped_cylinder,
    support::cube, support::noisy, support::random_locations, support::torus;

TEST(Fairness, MoreOfItOpensTheSharpestBendAndCostsDistance) {
  const Soup rough = noisy(cube(12), 0.008), proxy = proxy_of(rough, 80);
  const BC::Mesh_distance target(rough);
  std::vector<BC::Fit_report> reports;
  for (const double fairness : {0, 1, 8}) {
    Surface surface(proxy);
    reports.push_back(BC::fit_to_implicit(surface, target, np::fairness(fairness)));
  }
  EXPECT_GT(reports[1].least_radius, 3 * reports[0].least_radius);
  EXPECT_LT(reports[1].mean_distance, 1.35 * reports[0].mean_distance);
  EXPECT_GT(reports[2].least_radius, 1.5 * reports[1].least_radius);
  EXPECT_GT(reports[2].mean_distance, reports[1].mean_distance);
}

TEST(Fairness, VanishesOnAnExactSmoothTarget) {
  const Soup proxy = proxy_of(torus(30), 120);
  Surface with(proxy, np::degree(3)), without(proxy, np::degree(3));
  EXPECT_LT(BC::fit_to_implicit(with, ring, np::is_thread_safe(true)).mean_distance,
            1.1 * BC::fit_to_implicit(without, ring, np::is_thread_safe(true).fairness(0)).mean_distance);
  EXPECT_NEAR(BC::least_radius(with), 0.4, 0.01);
}

TEST(Fairness, NeverActsAcrossACrease) {
  const Soup dense = capped_cylinder(200), proxy = proxy_of(dense, 80, 30);
  Surface surface(proxy, np::degree(3));
  const BC::Fit_report report =
      BC::fit_to_implicit(surface, BC::Mesh_distance(dense, np::crease_angle(30)), np::fairness(10));
  EXPECT_LT(report.max_distance, 2e-3);
  EXPECT_GT(report.least_radius, 0.8);
}

TEST(Fairness, LeavesAdamWithThePapersEnergy) {
  const Soup proxy = ball(3);
  const BC::Mesh_distance target(noisy(ball(8), 0.02));
  const auto adam = np::solver(BC::Solver::adam).number_of_iterations(2).samples_per_face(100);
  Surface with(proxy), without(proxy);
  BC::fit_to_implicit(with, target, adam.fairness(5));
  BC::fit_to_implicit(without, target, adam.fairness(0));
  for (const Location& at : random_locations(proxy, 1))
    ASSERT_EQ(with.point(at), without.point(at));
}

TEST(Fairness, MustBeAWeight) {
  const Soup proxy = ball(3);
  Surface surface(proxy);
  for (const double bad :
       {-1.0, std::numeric_limits<double>::quiet_NaN(), std::numeric_limits<double>::infinity()})
    EXPECT_THAT([&] { BC::fit_to_implicit(surface, fitting::sphere, np::fairness(bad)); },
                testing::ThrowsMessage<BC::Invalid_parameter>(testing::HasSubstr("fairness")));
}

TEST(LeastRadius, IsNoMoreThanAnySampleShowsAndNotFarBelow) {
  const Soup proxy = noisy(ball(4), 0.05);
  const Surface surface(proxy, np::degree(3));
  double curvature = 0;
  for (const Location& at : random_locations(proxy, 400)) {
    const auto found = surface.curvatures(at);
    curvature = std::max({curvature, -found.min, found.max});
  }
  EXPECT_LE(BC::least_radius(surface), 1 / curvature);
  EXPECT_GT(BC::least_radius(surface), 0.6 / curvature);
}

TEST(LeastRadius, DoesNotCountCreases) {
  const Soup proxy = cube(1);
  EXPECT_GT(BC::least_radius(Surface(proxy, np::crease_angle(30))), 1e6);
  EXPECT_EQ(BC::least_radius(Surface(proxy, np::degree(0))), std::numeric_limits<double>::infinity());
}

} // namespace fairness_test
