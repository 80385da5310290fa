// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "support/meshes.h"

#include <CGAL/Blended_charts/approximate.h>
#include <CGAL/Blended_charts/internal/check/measure.h>
#include <CGAL/Blended_charts/internal/mesh/Triangle_tree.h>
#include <CGAL/Blended_charts/internal/mesh/closest_point.h>
#include <CGAL/Blended_charts/internal/proxy/decimate.h>
#include <CGAL/Blended_charts/make_proxy.h>
#include <CGAL/Blended_charts/targets/Bounded_function.h>
#include <CGAL/Blended_charts/tessellate.h>

#include <CGAL/Surface_mesh.h>

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <limits>

namespace approximate_test {

namespace BC = CGAL::Blended_charts;
using BC::parameters::number_of_faces;
using BC::parameters::tolerance;
using support::Point, support::Soup, support::bumpy_sphere, support::cube, support::grid, support::mobius,
    support::pi, support::topology, support::torus;
using testing::HasSubstr;
using testing::ThrowsMessage;

double largest_distance(const Soup& from, const Soup& to) {
  const BC::internal::Triangles mesh = BC::internal::to_triangles(to);
  const BC::internal::Triangle_tree tree(mesh);
  double largest = 0;
  for (const Point& p : from.points)
    largest = std::max(largest, norm(tree.closest(BC::internal::to_vec3(p)).offset));
  return largest;
}

/// Both ways, on a tessellation that the search has not used.
template <class Surface>
double largest_distance(const Surface& surface, const Soup& mesh) {
  Soup fine;
  BC::tessellate(surface, fine, BC::parameters::tolerance(3e-5));
  return std::max(largest_distance(fine, mesh), largest_distance(mesh, fine));
}

TEST(Approximate, MovesFacesToWhereTheyLowerTheError) {
  // Decimation spends faces on the bend of the sphere, which a patch follows for free.
  const Soup mesh = bumpy_sphere(60);
  Soup plain, adapted, decimated;
  const auto before = BC::approximate(mesh, plain, number_of_faces(120).adapt_to_fit(false)).report;
  const auto after = BC::approximate(mesh, adapted, number_of_faces(120)).report;
  EXPECT_LT(after.mean_distance, before.mean_distance);
  EXPECT_EQ(adapted.triangles.size(), 120U);
  EXPECT_EQ(topology(adapted), topology(mesh));
  EXPECT_TRUE(after.tolerance_met);
  EXPECT_EQ(after.spare_tolerance, 0);
  BC::make_proxy(mesh, decimated, number_of_faces(120));
  EXPECT_EQ(plain.points, decimated.points);
}

TEST(Approximate, KeepsASmallMeshAndAGivenProxy) {
  const Soup small = torus(6);
  Soup proxy;
  BC::approximate(small, proxy);
  EXPECT_EQ(proxy.triangles, small.triangles);
  proxy = {};
  BC::approximate(torus(20), proxy, BC::parameters::initial_proxy(std::cref(small)));
  EXPECT_EQ(proxy.triangles, small.triangles);
  EXPECT_EQ(proxy.points, small.points);
}

TEST(Approximate, KeepsACubeExactAndReportsItsEdges) {
  CGAL::Surface_mesh<Point> proxy;
  const auto is_sharp = proxy.add_property_map<CGAL::SM_Edge_index, bool>("e:is_sharp").first;
  const auto made = BC::approximate(cube(8), proxy, number_of_faces(60).crease_angle(30),
                                    BC::parameters::edge_is_constrained_map(is_sharp));
  EXPECT_LT(made.report.max_distance, 1e-6);
  double length = 0;
  for (const auto e : proxy.edges())
    if (is_sharp[e])
      length +=
          std::sqrt(CGAL::squared_distance(proxy.point(proxy.vertex(e, 0)), proxy.point(proxy.vertex(e, 1))));
  EXPECT_NEAR(length, 12, 1e-5);
}

TEST(Approximate, PrimitivesRaiseTheDefaultDegreeAndRefuseWhatCannotFollowThem) {
  const auto degree_of = [](const auto& np) {
    return BC::internal::read_approximation_options<Point>(np, 1).degree;
  };
  const auto primitives = BC::parameters::primitives(true);
  EXPECT_EQ(degree_of(BC::parameters::primitives(false)), 2);
  EXPECT_EQ(degree_of(primitives), 3);
  EXPECT_EQ(degree_of(primitives.degree(2)), 2);
  EXPECT_THAT([&] { degree_of(primitives.degree(1)); },
              ThrowsMessage<BC::Invalid_parameter>(HasSubstr("at least 2")));
  EXPECT_THAT([&] { degree_of(primitives.initial_proxy(cube(1))); },
              ThrowsMessage<BC::Invalid_parameter>(HasSubstr("initial proxy")));
}

TEST(Tolerance, IsMetBothWaysWithFacesWhereTheyAreNeeded) {
  const Soup mesh = bumpy_sphere(60);
  Soup proxy;
  const auto [surface, report] = BC::approximate(mesh, proxy, tolerance(0.003));
  ASSERT_TRUE(report.tolerance_met);
  EXPECT_GT(report.spare_tolerance, 0);
  EXPECT_LT(largest_distance(surface, mesh) + report.spare_tolerance, 0.003);
  EXPECT_EQ(topology(proxy), topology(mesh));
  // The cap about the bump has a twentieth of the area.
  const auto on_bump =
      std::count_if(proxy.points.begin(), proxy.points.end(), [](const Point& p) { return p.x() > 0.9; });
  EXPECT_GT(std::size_t(on_bump), proxy.points.size() / 8);
}

TEST(Tolerance, IsMetOnAMobiusStrip) {
  const Soup mesh = mobius(10);
  Soup proxy;
  const auto [surface, report] = BC::approximate(mesh, proxy, tolerance(0.002));
  EXPECT_TRUE(report.tolerance_met);
  EXPECT_LT(largest_distance(surface, mesh), 0.002);
  EXPECT_EQ(topology(proxy), topology(mesh));
}

TEST(Tolerance, HoldsARaggedBorderWithFewFaces) {
  const Soup mesh = grid(240, 20, [](double u, double v) {
    return Point(u, v * (0.5 + 0.024 * std::pow(std::sin(9 * pi * u), 8)), 0.1 * std::sin(3 * u));
  });
  const auto [surface, report] = BC::approximate<Soup>(mesh, tolerance(0.001));
  EXPECT_TRUE(report.tolerance_met);
  EXPECT_LT(largest_distance(surface, mesh), 0.001);
  EXPECT_LT(surface.proxy().triangles.size(), 120U);
}

TEST(Tolerance, IsMetOnAFunctionFromAGivenProxy) {
  const auto distance = [](const Point& p) { return std::hypot(std::hypot(p.x(), p.y()) - 1, p.z()) - 0.4; };
  const BC::Bounded_function target(distance, {-2, -2, -1, 2, 2, 1}, BC::parameters::grid_resolution(32));
  const Soup start = torus(4);
  Soup proxy, fine;
  const auto [surface, report] = BC::approximate(target, proxy, tolerance(2e-4).initial_proxy(start));
  EXPECT_TRUE(report.tolerance_met);
  EXPECT_GT(proxy.triangles.size(), start.triangles.size());
  BC::tessellate(surface, fine, BC::parameters::segments(7));
  for (const Point& p : fine.points)
    ASSERT_LT(std::abs(distance(p)), 2e-4);
}

TEST(Tolerance, BelowThePrecisionOfTheDataEndsAtTheBudget) {
  std::size_t most_faces = 0;
  const auto watch = [&](const BC::Fit_progress& progress) {
    most_faces = std::max(most_faces, progress.faces);
  };
  Soup proxy;
  const auto report =
      BC::approximate(torus(20), proxy, tolerance(1e-300).number_of_faces(200).visitor(watch)).report;
  EXPECT_FALSE(report.tolerance_met);
  EXPECT_EQ(report.spare_tolerance, 0);
  EXPECT_EQ(most_faces, 200U);
  EXPECT_LT(report.max_distance, 0.02);
}

TEST(Tolerance, EndsWhenTheVisitorSaysSo) {
  int calls = 0;
  Soup proxy;
  const auto report = BC::approximate(torus(20), proxy,
                                      tolerance(1e-4).number_of_faces(300).visitor(
                                          [&](const BC::Fit_progress&) { return ++calls < 3; }))
                          .report;
  EXPECT_EQ(calls, 3);
  EXPECT_TRUE(report.stopped);
  EXPECT_FALSE(report.tolerance_met);
  EXPECT_EQ(topology(proxy), std::tuple(0, 1, 0));
}

TEST(Tolerance, GivesTheSameOnAnyNumberOfThreads) {
  const auto run = [](int threads) {
    Soup proxy;
    const auto made = BC::approximate(bumpy_sphere(30), proxy, tolerance(0.01).number_of_threads(threads));
    return std::pair(proxy.points, made.report.max_distance);
  };
  EXPECT_EQ(run(1), run(0));
}

TEST(Tolerance, RefusesBadNumbersAndLeavesTheProxy) {
  Soup proxy = cube(1);
  for (const double bad :
       {0.0, -1.0, std::numeric_limits<double>::quiet_NaN(), std::numeric_limits<double>::infinity()})
    EXPECT_THAT([&] { BC::approximate(torus(10), proxy, tolerance(bad)); },
                ThrowsMessage<BC::Invalid_parameter>(HasSubstr("tolerance")));
  EXPECT_THAT([&] { BC::approximate(torus(10), proxy, tolerance(0.1).number_of_faces(6)); },
              ThrowsMessage<BC::Invalid_parameter>(HasSubstr("too few")));
  EXPECT_EQ(proxy.triangles, cube(1).triangles);
}

} // namespace approximate_test
