// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

// Borders, creases, corners, and targets that have no inside.

#include "fitting.h"

#include <CGAL/Blended_charts/internal/target/Mesh_target.h>

#include <set>

namespace features_test {

namespace BC = CGAL::Blended_charts;
namespace np = BC::parameters;
using fitting::border_locations, fitting::distances, fitting::proxy_of, fitting::ring, fitting::sphere;
using support::Location, support::Point, support::Soup, support::Surface, support::capped_cylinder,
    support::cube, support::grid, support::length, support::locations_of, support::mobius, support::on_sphere,
    support::pi, support::torus, support::vertex_at;

/// The part of the unit sphere above that height.
Soup cap(double height, int n) {
  return grid(4 * n, n,
              [&](double u, double v) { return CGAL::ORIGIN + on_sphere(u, v * std::acos(height) / pi); });
}

double equator(const Point& p) {
  return std::hypot(std::hypot(p.x(), p.y()) - 1, p.z());
}

template <class Distance>
double border_error(const Surface& surface, const Distance& distance) {
  const std::vector<Location> locations = border_locations(surface.proxy());
  double largest = locations.empty() ? INFINITY : 0;
  for (const Location& at : locations)
    largest = std::max(largest, distance(surface.point(at)));
  return largest;
}

TEST(Borders, GoToAnUnsignedDistanceOrToAPolyline) {
  std::vector<Point> circle;
  for (int k = 0; k <= 500; ++k)
    circle.push_back(CGAL::ORIGIN + on_sphere(k / 500.0, 0.5));
  for (const double height : {0.2, -0.2}) { // the proxy stops short of the equator, or goes past it
    const Soup proxy = proxy_of(cap(height, 10), 60);
    Surface by_distance(proxy, np::degree(3)), by_polyline(proxy, np::degree(3)), free(proxy, np::degree(3));
    BC::fit_to_implicit(by_distance, sphere, np::border_target(&equator));
    BC::fit_to_implicit(by_polyline, sphere, np::border_target(circle));
    BC::fit_to_implicit(free, sphere);
    EXPECT_LT(border_error(by_distance, equator), 1e-3);
    EXPECT_LT(border_error(by_polyline, equator), 1e-3);
    EXPECT_GT(border_error(free, equator), 0.1);
    EXPECT_LT(distances(by_distance, sphere).max, 1e-3);
  }
}

TEST(Borders, AFunctionThatIsPassedByValueLivesThroughTheFit) {
  // It knows the addresses of its living copies, so it can tell a call on a dead one without reading that.
  static std::set<const void*> living;
  static int dead_calls = 0;
  struct Equator {
    Equator() { living.insert(this); }
    Equator(const Equator&) : Equator() {}
    Equator& operator=(const Equator&) = delete;
    ~Equator() { living.erase(this); }
    double operator()(const Point& p) const {
      dead_calls += living.count(this) == 0 ? 1 : 0;
      return equator(p);
    }
  };
  const Soup proxy = proxy_of(cap(0.2, 10), 30);
  Surface surface(proxy);
  BC::fit_to_implicit(surface, sphere, np::border_target(Equator()));
  EXPECT_EQ(dead_calls, 0);
  EXPECT_LT(border_error(surface, equator), 1e-2);
}

TEST(Borders, AMeshSuppliesItsOwn) {
  const Soup dense = cap(0, 50), proxy = proxy_of(dense, 60);
  Surface surface(proxy, np::degree(3));
  EXPECT_LT(BC::fit_to_implicit(surface, BC::Mesh_distance(dense)).max_distance, 1e-3);
  EXPECT_LT(border_error(surface, equator), 1e-3);
}

TEST(Borders, TheirCornersStaySharp) {
  const Soup dense = grid(60, 60, [](double u, double v) { return Point(u, v, 0.3 * u * v); });
  const Soup proxy = proxy_of(dense, 30, 45);
  Surface surface(proxy, np::degree(3));
  BC::fit_to_implicit(surface, BC::Mesh_distance(dense, np::crease_angle(45)));
  for (const Point& corner : {Point(0, 0, 0), Point(1, 0, 0), Point(0, 1, 0), Point(1, 1, 0.3)})
    EXPECT_LT(length(surface.point(locations_of(proxy, vertex_at(proxy, corner))[0]) - corner), 1e-4);
}

TEST(Unsigned, ADistanceOrItsSquareServesAsWellAsASignedOne) {
  const Soup proxy = torus(6);
  for (const double power : {1.0, 2.0}) {
    Surface surface(proxy, np::degree(3));
    const BC::Fit_report report =
        BC::fit_to_implicit(surface, [&](const Point& p) { return std::pow(std::abs(ring(p)), power); });
    EXPECT_LT(distances(surface, ring).max, 1e-3) << power;
    EXPECT_EQ(report.flipped_percent, 0) << power;
  }
}

TEST(Unsigned, AMoebiusStripFits) {
  const Soup dense = mobius(30), proxy = proxy_of(dense, 100);
  Surface surface(proxy, np::degree(3));
  const BC::Fit_report report = BC::fit_to_implicit(surface, BC::Mesh_distance(dense));
  EXPECT_LT(report.max_distance, 1e-3);
  EXPECT_EQ(report.flipped_percent, 0);
}

TEST(Creases, ACubeIsExact) {
  const auto to_cube = [](const Point& p) {
    return std::max({std::abs(p.x() - 0.5), std::abs(p.y() - 0.5), std::abs(p.z() - 0.5)}) - 0.5;
  };
  const Soup dense = cube(10);
  for (const int faces : {12, 100})
    for (const int degree : {1, 2, 3}) {
      const Soup proxy = proxy_of(dense, faces, 30);
      Surface surface(proxy, np::degree(degree));
      const BC::Fit_report report =
          BC::fit_to_implicit(surface, BC::Mesh_distance(dense, np::crease_angle(30)));
      EXPECT_LT(distances(surface, to_cube).max, 1e-6) << faces << " faces, degree " << degree;
      EXPECT_LT(report.max_distance, 1e-6) << faces << " faces, degree " << degree;
      EXPECT_EQ(report.flipped_percent, 0);
    }
}

TEST(Creases, ACappedCylinderIsWithinATenThousandthOfItsDiagonal) {
  const auto to_cylinder = [](const Point& p) {
    return std::max(std::hypot(p.x(), p.y()) - 1, std::abs(p.z() - 1) - 1);
  };
  const Soup dense = capped_cylinder(400), proxy = proxy_of(dense, 200, 30);
  Surface surface(proxy, np::degree(3));
  const BC::Fit_report report = BC::fit_to_implicit(surface, BC::Mesh_distance(dense, np::crease_angle(30)));
  EXPECT_LT(distances(surface, to_cylinder).max, 1e-4 * std::sqrt(12));
  EXPECT_LT(report.max_distance, 1e-4 * std::sqrt(12));
  EXPECT_EQ(report.flipped_percent, 0);
}

TEST(Features, ABoundSeesANarrowNotchInABorder) {
  namespace in = BC::internal;
  constexpr double depth = 0.008;
  // The notch lies half way between two of the twelve samples that a side has without a bound.
  const Soup notched = grid(200, 200, [&](double u, double v) {
    return Point(u, v + (1 - v) * depth * std::max(1 - std::abs(u - 0.25) / 0.02, 0.0), 0);
  });
  const Soup square = grid(1, 1, [](double u, double v) { return Point(u, v, 0); });
  const Surface start(square);
  in::Surface_core surface = in::Access::core(start);
  in::Fit_options options;
  options.distance_bound = depth / 2;
  options.border_weight = 3;
  EXPECT_LT(in::fit(surface, in::Mesh_target(in::to_triangles(notched)), options).max_distance, 0.92 * depth);
}

} // namespace features_test
