// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "support/measured_shapes.h"

#include <CGAL/Blended_charts/approximate.h>
#include <CGAL/Blended_charts/area.h>
#include <CGAL/Blended_charts/closest_location.h>
#include <CGAL/Blended_charts/estimate_noise.h>
#include <CGAL/Blended_charts/internal/fairing/take_back.h>
#include <CGAL/Blended_charts/internal/mesh/Triangle_tree.h>
#include <CGAL/Blended_charts/project.h>

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <limits>
#include <vector>

namespace smoothing_test {

namespace BC = CGAL::Blended_charts;
using support::Kernel, support::Point, support::Soup, support::Wavy_ball, support::bumpy_sphere,
    support::capped_cylinder, support::cube, support::grid, support::noisy, support::pi, support::torus,
    support::unit, support::vertex_at;
namespace np = BC::parameters;

template <class Surface>
double curvature_error(const Surface& surface) {
  const std::vector<Point> points = Wavy_ball::cloud(2000, 0);
  std::vector<BC::Curvatures<Kernel>> found(points.size());
  BC::project(surface, points, np::curvatures_map(found.data()));
  std::vector<double> means(points.size());
  std::transform(found.begin(), found.end(), means.begin(), [](const auto& k) { return k.mean; });
  return Wavy_ball::error_in_percent(points, means);
}

/// The mean of the signed distances from the surface to the vertices of `mesh`.
template <class Surface>
double mean_offset(const Surface& surface, const Soup& mesh) {
  std::vector<double> distances(mesh.points.size());
  BC::project(surface, mesh, np::distance_map(distances.data()));
  return std::accumulate(distances.begin(), distances.end(), 0.0) / double(distances.size());
}

TEST(Smoothing, IsFoundOnAScanAndZeroFollowsTheNoise) {
  const Soup scan = noisy(Wavy_ball::mesh(60), 0.0018);
  const auto [surface, report] = BC::approximate<Soup>(scan, np::degree(3));
  EXPECT_NEAR(report.noise, 0.0018, 0.0002);
  EXPECT_EQ(report.noise, BC::estimate_noise(scan));
  EXPECT_GT(report.smoothing, 0);
  EXPECT_LT(curvature_error(surface), 3);
  // The distances are still those from the input.
  EXPECT_GT(report.max_distance, 3 * 0.0018);

  const auto raw = BC::approximate<Soup>(scan, np::degree(3).smoothing(0));
  EXPECT_EQ(raw.report.smoothing, 0);
  EXPECT_GT(curvature_error(raw.surface), 15);
}

TEST(Smoothing, TheErrorOfCurvatureRisesSmoothlyWithTheNoise) {
  const Soup mesh = Wavy_ball::mesh(30);
  double last = 0;
  for (const double noise : {0.0, 4e-5, 1.2e-4, 4e-4, 1.2e-3, 4e-3}) {
    const double error = curvature_error(
        BC::approximate<Soup>(noisy(mesh, noise), np::degree(3).number_of_faces(200)).surface);
    EXPECT_LT(error, last > 0 ? 2 * last : 3) << noise;
    EXPECT_GT(error, 0.8 * last) << noise;
    last = error;
  }
}

TEST(Smoothing, TheNoiseThatIsFoundHasNoJump) {
  const Soup mesh = Wavy_ball::mesh(20);
  double last = 0;
  for (double noise = 5e-5; noise < 3e-3; noise *= 1.08) {
    const double share = BC::estimate_noise(noisy(mesh, noise)) / noise;
    EXPECT_NEAR(share, last, 0.5) << noise;
    last = share;
  }
  EXPECT_NEAR(last, 1, 0.15);
}

TEST(Smoothing, TakesNoKnurlForNoiseButFindsNoiseOfItsSize) {
  for (const int period : {3, 4, 6}) {
    const auto tube = [&](double height) {
      return grid(120, 40, [&](double u, double v) {
        const double r = 10 + height * std::cos(240 * pi * u / period) * std::cos(80 * pi * v / period);
        return Point(r * std::cos(2 * pi * u), r * std::sin(2 * pi * u), 21 * v);
      });
    };
    EXPECT_EQ(BC::estimate_noise(tube(0.15)), 0) << period;
    EXPECT_NEAR(BC::estimate_noise(noisy(tube(0), 0.075)), 0.075, 0.01);
  }
}

TEST(Smoothing, RemovesTheFacetsOfACoarseMesh) {
  EXPECT_LT(curvature_error(BC::approximate<Soup>(Wavy_ball::mesh(16), np::degree(3)).surface), 4);
}

TEST(Smoothing, MoreFacesBringNoFacetsBack) {
  const auto options = np::degree(3).number_of_faces(2000);
  EXPECT_LT(curvature_error(BC::approximate<Soup>(Wavy_ball::mesh(16), options).surface), 4);
}

TEST(Smoothing, ShrinksNeitherABallNorAThinTube) {
  constexpr double noise = 0.002;
  Soup ball = cube(24);
  for (Point& p : ball.points)
    p = CGAL::ORIGIN + unit(p - Point(0.5, 0.5, 0.5));
  const Soup tube = grid(240, 16, [](double u, double v) {
    const double r = 1 + 0.06 * std::cos(2 * pi * v);
    return Point(r * std::cos(2 * pi * u), r * std::sin(2 * pi * u), 0.06 * std::sin(2 * pi * v));
  });
  for (const Soup& mesh : {ball, tube}) {
    const auto [surface, report] = BC::approximate<Soup>(noisy(mesh, noise), np::number_of_faces(300));
    EXPECT_GT(report.smoothing, 0);
    EXPECT_TRUE(report.sound);
    // Vertices lie outside the facets, so the measure is a fit to the mesh as it was.
    const auto clean = BC::approximate<Soup>(mesh, np::smoothing(0).number_of_faces(300));
    EXPECT_NEAR(mean_offset(surface, mesh), mean_offset(clean.surface, mesh), 0.1 * noise);
  }
}

TEST(Smoothing, KeepsCreasesSharp) {
  const auto [surface, report] =
      BC::approximate<Soup>(noisy(cube(30), 5e-4), np::crease_angle(45).number_of_faces(100));
  EXPECT_GT(report.smoothing, 0);
  EXPECT_NEAR(BC::area(surface), 6, 0.01);
}

TEST(Smoothing, TakesNoModelForNoise) {
  for (const Soup& mesh : {cube(20), capped_cylinder(600), torus(6), torus(80), bumpy_sphere(60)})
    EXPECT_EQ(BC::estimate_noise(mesh), 0) << mesh.triangles.size() << " faces";
}

TEST(Smoothing, ThatIsGivenRemovesWhatIsSmallerAndKeepsWhatIsLarger) {
  // Waves of the lengths 0.05 and 1.
  const auto sheet = [](double ripple) {
    return grid(160, 80, [&](double u, double v) {
      return Point(2 * u, v, 0.05 * std::sin(4 * pi * u) + ripple * std::sin(80 * pi * u));
    });
  };
  const auto [surface, report] = BC::approximate<Soup>(sheet(0.002), np::degree(3).smoothing(0.15));
  EXPECT_EQ(report.smoothing, 0.15);
  for (double x = 0.3; x < 1.7; x += 0.013) {
    const Point p(x, 0.5, 0.05 * std::sin(2 * pi * x));
    ASSERT_LT(BC::closest_location(surface, p).distance, 3e-4) << x;
  }
}

TEST(Smoothing, LeavesAToleranceMeasuredAgainstTheInput) {
  const Soup scan = noisy(Wavy_ball::mesh(40), 0.001);
  const auto [surface, report] = BC::approximate<Soup>(scan, np::tolerance(0.006).degree(3));
  ASSERT_TRUE(report.tolerance_met);
  std::vector<double> distances(scan.points.size());
  BC::project(surface, scan, np::distance_map(distances.data()));
  EXPECT_THAT(distances, testing::Each(testing::DoubleNear(0, 0.006)));
  EXPECT_LT(surface.proxy().triangles.size(), 400U);
}

TEST(Smoothing, OfFacetsLeavesRoomForTheFitWithinATolerance) {
  const auto [surface, report] = BC::approximate<Soup>(torus(24), np::tolerance(0.006));
  EXPECT_EQ(report.smoothing, 0);
  EXPECT_TRUE(report.tolerance_met);
  EXPECT_LT(surface.proxy().triangles.size(), 72U);
}

TEST(Smoothing, OfFacetsDoesNotSetTheirPointsAgainstTheRoundedShape) {
  const auto [surface, report] = BC::approximate<Soup>(torus(32), np::tolerance(0.003));
  EXPECT_EQ(report.smoothing, 0);
  EXPECT_TRUE(report.tolerance_met);
  EXPECT_LT(surface.proxy().triangles.size(), 200U);
}

TEST(Smoothing, TakesBackASlideThatCutsOffATipAndNoOther) {
  using BC::internal::Triangle_tree, BC::internal::Triangles, BC::internal::limit_slides, BC::internal::norm,
      BC::internal::to_triangles;
  const auto spiked =
      grid(20, 20, [](double u, double v) { return Point(u, v, u == 0.5 && v == 0.5 ? 0.2 : 0); });
  const Triangles input = to_triangles(spiked);
  const std::size_t tip = vertex_at(spiked, {0.5, 0.5, 0.2}), on_plane = vertex_at(spiked, {0.1, 0.1, 0});
  Triangles slid = input;
  slid.points[tip] = {0.525, 0.5, 0.1}; // still on the input
  slid.points[on_plane].x += 0.02;
  limit_slides(slid, input.points, Triangle_tree(input), 0.005);
  EXPECT_NEAR(norm(slid.points[tip] - input.points[tip]), 0.005, 1e-9);
  EXPECT_NEAR(slid.points[on_plane].x, 0.12, 1e-9);
}

TEST(Smoothing, RefusesWhatIsNoLength) {
  for (const double bad :
       {-1.0, std::numeric_limits<double>::quiet_NaN(), std::numeric_limits<double>::infinity()})
    EXPECT_THAT([&] { BC::approximate<Soup>(torus(10), np::smoothing(bad)); },
                testing::ThrowsMessage<BC::Invalid_parameter>(testing::HasSubstr("smoothing")));
}

} // namespace smoothing_test
