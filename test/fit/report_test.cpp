// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "fitting.h"

namespace report_test {

namespace BC = CGAL::Blended_charts;
namespace np = BC::parameters;
using fitting::ball, fitting::distances, fitting::proxy_of, fitting::sphere;
using support::Point, support::Soup, support::Surface, support::Vector, support::add_sphere,
    support::bipyramid, support::greatest_difference, support::grid, support::length, support::vertex_at;

TEST(Report, NoIterationsOnlyMeasure) {
  const Soup flat = grid(4, 4, [](double u, double v) { return Point(u, v, 0); });
  Surface surface(flat);
  const BC::Fit_report report = BC::fit_to_implicit(
      surface, [](const Point& p) { return (p.z() - p.x()) * 7; }, np::number_of_iterations(0));
  EXPECT_EQ(report.iterations, 0);
  EXPECT_EQ(greatest_difference(surface, Surface(flat)), 0);
  EXPECT_NEAR(report.mean_distance, std::sqrt(0.5) / 2, 0.01);
  EXPECT_NEAR(report.max_distance, std::sqrt(0.5), 0.02);
}

TEST(Report, DistancesRunBothWaysToAMesh) {
  Soup dense = ball(30);
  const Soup proxy = proxy_of(dense, 60);
  add_sphere(dense, {5, 0, 0}, 0.1, 4);
  Surface surface(proxy);
  EXPECT_NEAR(BC::fit_to_implicit(surface, BC::Mesh_distance(dense)).max_distance, 4.1, 0.01);
  EXPECT_LT(distances(surface, sphere).max, 0.01) << "a part that the proxy lacks must not drag the surface";
}

TEST(Report, AFitThatGainsNoMoreHasConverged) {
  const Soup proxy = bipyramid(5);
  Surface surface(proxy, np::degree(1));
  const BC::Fit_report report = BC::fit_to_implicit(surface, sphere, np::number_of_iterations(500));
  EXPECT_TRUE(report.converged);
  EXPECT_LT(report.iterations, 500);
  Surface fresh(proxy, np::degree(1));
  EXPECT_FALSE(BC::fit_to_implicit(fresh, sphere, np::number_of_iterations(2)).converged);
}

TEST(Report, TellsWhereTheSurfaceFolds) {
  const Soup flat = grid(8, 8, [](double u, double v) { return Point(u, v, 0); });
  Surface surface(flat);
  const auto measured = [&] {
    return BC::fit_to_implicit(
        surface, [](const Point& p) { return p.z(); }, np::number_of_iterations(0));
  };
  EXPECT_TRUE(measured().folds.empty());

  const std::size_t vertex = vertex_at(flat, {0.25, 0.75, 0});
  auto patch = surface.patch(vertex);
  patch.origin += Vector(0.1, 0, 0);
  surface.set_patch(vertex, patch);
  const BC::Fit_report report = measured();
  EXPECT_GT(report.flipped_percent, 0);
  ASSERT_FALSE(report.folds.empty());
  for (const auto& [x, y, z] : report.folds)
    EXPECT_LT(length(Point(x, y, z) - Point(0.35, 0.75, 0)), 0.15);
}

TEST(Report, TellsWhereTheSurfaceIntersectsItself) {
  const auto crossings = [](double apart) {
    Soup dense = ball(20);
    add_sphere(dense, {apart, 0, 0}, 1, 21);
    const Soup proxy = proxy_of(dense, 200);
    Surface surface(proxy);
    return BC::fit_to_implicit(surface, BC::Mesh_distance(dense), np::number_of_iterations(4))
        .self_intersections;
  };
  EXPECT_TRUE(crossings(2.1).empty());
  const auto points = crossings(1.2);
  ASSERT_FALSE(points.empty());
  for (const auto& [x, y, z] : points) {
    EXPECT_NEAR(x, 0.6, 0.03);
    EXPECT_NEAR(std::hypot(y, z), 0.8, 0.03);
  }
}

} // namespace report_test
