// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

// The vertices of a mesh are measurements, and its facets are not.

#include "support/measured_shapes.h"

#include <CGAL/Blended_charts/approximate.h>
#include <CGAL/Blended_charts/project.h>

#include <gtest/gtest.h>

#include <algorithm>
#include <cmath>
#include <vector>

namespace facets_test {

namespace BC = CGAL::Blended_charts;
namespace np = BC::parameters;
using support::Kernel, support::Point, support::Soup, support::Vector, support::bumpy_sphere, support::cube,
    support::grid, support::noisy, support::on_sphere, support::pi, support::torus, support::unit;
using Curvatures = std::vector<BC::Curvatures<Kernel>>;

template <class Surface>
Curvatures curvatures_at(const Surface& surface, const std::vector<Point>& points) {
  Curvatures found(points.size());
  BC::project(surface, points, np::curvatures_map(found.data()));
  return found;
}

/// `12 n^2` uneven facets on the ellipsoid with the half-axes 3, 2 and 1.5.
Soup egg(int n) {
  Soup mesh = noisy(cube(n), 0.1 / n);
  for (Point& p : mesh.points) {
    const Vector d = unit(p - Point(0.5, 0.5, 0.5));
    p = {3 * d.x(), 2 * d.y(), 1.5 * d.z()};
  }
  return mesh;
}

/// The mean of the error of the mean curvature over the mean of that curvature, in percent.
template <class Surface>
double error_on_egg(const Surface& surface) {
  const std::vector<Point> points = egg(13).points;
  const Curvatures found = curvatures_at(surface, points);
  double error = 0, size = 0;
  for (std::size_t i = 0; i < points.size(); ++i) {
    const Point& p = points[i];
    const Vector gradient(p.x() / 9, p.y() / 4, p.z() / 2.25);
    const double exact =
        (15.25 - (p - CGAL::ORIGIN).squared_length()) / (162 * std::pow(gradient.squared_length(), 1.5));
    error += std::abs(found[i].mean - exact);
    size += exact;
  }
  return 100 * error / size;
}

TEST(Facets, TheErrorOfCurvatureFallsSmoothlyFromCoarseToFine) {
  double last = 0;
  for (const int n : {6, 8, 11, 15, 20, 28}) {
    const double error =
        error_on_egg(BC::approximate<Soup>(egg(n), np::degree(3).number_of_faces(150)).surface);
    EXPECT_LT(error, last > 0 ? 1.2 * last : 5) << n;
    EXPECT_GT(error, last / 2.5) << n;
    last = error;
  }
  EXPECT_LT(last, 1);
}

TEST(Facets, ShowOnlyIfTheInputIsToBeFollowed) {
  EXPECT_LT(error_on_egg(BC::approximate<Soup>(egg(6), np::degree(3)).surface), 5);
  EXPECT_GT(error_on_egg(BC::approximate<Soup>(egg(6), np::degree(3).smoothing(0)).surface), 20);
}

TEST(Facets, TheLongOnesOfACapsuleMakeACylinder) {
  constexpr int rings = 6;
  const Soup capsule = grid(24, 2 * rings + 1, [](double u, double v) {
    const double ring = std::round(v * (2 * rings + 1)), is_below = ring > rings ? 1 : 0;
    return Point(0, 0, 12 - 24 * is_below) + 3 * on_sphere(u, (ring - is_below) / (2 * rings));
  });
  std::vector<Point> side;
  for (double z = -10; z < 10; z += 0.1)
    side.emplace_back(3 * std::cos(7 * z), 3 * std::sin(7 * z), z);
  double error = 0;
  for (const auto& found :
       curvatures_at(BC::approximate<Soup>(capsule, np::degree(3).number_of_faces(200)).surface, side))
    error += std::abs(3 * found.max - 1) / double(side.size());
  EXPECT_LT(error, 0.03);
}

TEST(Borders, ASaddleKeepsItsCornersAndItsCurvatureUpToTheBorder) {
  const Soup saddle = grid(
      30, 30, [](double u, double v) { return Point(2 * u - 1, 2 * v - 1, (2 * u - 1) * (2 * v - 1) / 2); });
  const auto [surface, report] = BC::approximate<Soup>(saddle, np::degree(3).number_of_faces(150));
  EXPECT_EQ(report.border_corners, 4U);
  EXPECT_EQ(surface.proxy().corners.size(), 4U);
  const Curvatures found = curvatures_at(surface, saddle.points);
  for (std::size_t i = 0; i < found.size(); ++i) {
    const Point& p = saddle.points[i];
    const double exact = -0.25 / std::pow(1 + (p.x() * p.x() + p.y() * p.y()) / 4, 2);
    ASSERT_NEAR(found[i].gaussian / exact, 1, 0.15) << p;
  }
}

TEST(Borders, JagsAreNoCornersAndACreaseAngleDecidesAlone) {
  const auto quick = np::number_of_faces(40).number_of_iterations(0).adapt_to_fit(false);
  const Soup jagged = grid(200, 4, [](double u, double v) {
    const double r = v * (1 + 0.03 * std::cos(200 * pi * u));
    return Point(r * std::cos(2 * pi * u), r * std::sin(2 * pi * u), 0);
  });
  EXPECT_EQ(BC::approximate<Soup>(jagged, quick).report.border_corners, 0U);
  const Soup square = grid(10, 10, [](double u, double v) { return Point(u, v, 0); });
  EXPECT_EQ(BC::approximate<Soup>(square, quick.crease_angle(120)).surface.proxy().corners.size(), 0U);
}

TEST(Tips, OnlyThatOfAConeIsCounted) {
  const auto quick = np::number_of_faces(60).number_of_iterations(0).adapt_to_fit(false);
  for (const double height : {0.6, 3.0})
    for (const int rows : {2, 12}) {
      const Soup cone = grid(40, rows, [&](double u, double v) {
        const double r = 1 - std::abs(2 * v - 1);
        return Point(r * std::cos(2 * pi * u), r * std::sin(2 * pi * u), v > 0.5 ? height * (1 - r) : 0);
      });
      EXPECT_EQ(BC::approximate<Soup>(cone, quick.crease_angle(30)).report.rounded_tips, 1U)
          << height << ", " << rows;
    }
  for (const Soup& mesh : {egg(2), torus(6), bumpy_sphere(80)})
    EXPECT_EQ(BC::approximate<Soup>(mesh, quick).report.rounded_tips, 0U)
        << mesh.triangles.size() << " faces";
  EXPECT_EQ(BC::approximate<Soup>(cube(4), quick.crease_angle(30)).report.rounded_tips, 0U);
}

} // namespace facets_test
