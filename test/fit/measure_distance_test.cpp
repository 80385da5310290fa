// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "fitting.h"

#include <CGAL/Blended_charts/measure_distance.h>

#include <gmock/gmock.h>

namespace measure_distance_test {

namespace BC = CGAL::Blended_charts;
namespace np = BC::parameters;
using fitting::ball, fitting::sphere;
using support::Point, support::Soup, support::Surface, support::grid;

/// The square of that side in the plane at that height.
Soup square(double side, double height) {
  return grid(3, 3, [&](double u, double v) { return Point(side * u, side * v, height); });
}

TEST(MeasureDistance, GivesTheGapToAFunctionWhateverItsSlope) {
  const Soup proxy = square(1, 0);
  const BC::Distance_report found =
      BC::measure_distance(Surface(proxy), [](const Point& p) { return 7 * (p.z() - 0.25); });
  EXPECT_NEAR(found.mean_distance, 0.25, 1e-6);
  EXPECT_NEAR(found.max_distance, 0.25, 1e-6);
  EXPECT_EQ(found.flipped_percent, 0);
}

TEST(MeasureDistance, RunsBothWaysToAMeshAndToAnotherSurface) {
  const Soup small = square(1, 0), large = square(2, 0);
  const Surface surface(small);
  // The far corner of the large square. Before a fit, a surface ends only near the border of its proxy.
  const double corner = std::sqrt(CGAL::squared_distance(
      surface.point(support::locations_of(small, support::vertex_at(small, {1, 1, 0})).at(0)),
      Point(2, 2, 0)));
  EXPECT_NEAR(BC::measure_distance(surface, BC::Mesh_distance(large)).max_distance, corner, 0.01);
  EXPECT_NEAR(BC::measure_distance(surface, Surface(large)).max_distance, corner, 0.2);
  EXPECT_LT(BC::measure_distance(surface, surface).max_distance, 1e-3);
}

TEST(MeasureDistance, AgreesWithTheReportOfAFit) {
  const Soup proxy = ball(4);
  Surface surface(proxy);
  const auto unsigned_sphere = [](const Point& p) { return std::abs(sphere(p)); };
  const BC::Fit_report report =
      BC::fit_to_implicit(surface, unsigned_sphere, np::number_of_iterations(3).is_unsigned(true));
  const BC::Distance_report found = BC::measure_distance(surface, unsigned_sphere, np::is_unsigned(true));
  EXPECT_NEAR(found.mean_distance, report.mean_distance, 1e-9);
  EXPECT_NEAR(found.max_distance, report.max_distance, 1e-9);
  EXPECT_NEAR(found.max_distance, fitting::distances(surface, sphere).max, 0.3 * found.max_distance);
}

TEST(MeasureDistance, RefusesATargetWithNoZeros) {
  const Soup proxy = ball(4);
  EXPECT_THAT([&] { BC::measure_distance(Surface(proxy), [](const Point&) { return 1.0; }); },
              testing::ThrowsMessage<BC::Invalid_target>(testing::HasSubstr("constant")));
}

} // namespace measure_distance_test
