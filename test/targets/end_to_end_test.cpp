// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "../../examples/common/shapes.h"
#include "clouds.h"
#include "fitting.h"
#include "images.h"

#include <CGAL/Blended_charts/approximate.h>
#include <CGAL/Blended_charts/targets/Formula.h>
#include <CGAL/Blended_charts/targets/Image_function.h>
#include <CGAL/Blended_charts/targets/Point_set_distance.h>

namespace end_to_end_test {

namespace BC = CGAL::Blended_charts;
using BC::internal::Adjacency, BC::internal::Image_frame, BC::internal::Index, BC::internal::Triangles,
    BC::internal::Vec3, BC::internal::bounding_box, BC::internal::from_vec3, BC::internal::norm,
    BC::internal::side_source, BC::internal::to_triangles, BC::internal::to_vec3;
using target_checks::Function, target_checks::Topology, target_checks::deviation_of,
    target_checks::fitted_mesh, target_checks::image_of, target_checks::noisy_torus,
    target_checks::topology_of, target_checks::torus_distance, target_checks::volume_of;
using Point = CGAL::Simple_cartesian<double>::Point_3;

const double torus_diagonal = norm({0.96, 0.26, 0.96});

double deviation_on_border(const Triangles& mesh, const Function& distance) {
  const Adjacency adjacency(mesh);
  double largest = 0;
  for (Index side = 0; side < adjacency.number_of_sides(); ++side)
    if (adjacency.is_border(side))
      largest = std::max(largest, distance(mesh.points[side_source(mesh.faces, side)]));
  return largest;
}

TEST(FitTarget, APolynomialGivesItsTorus) {
  const BC::Formula quartic("(x^2 + y^2 + z^2 + 0.35^2 - 0.13^2)^2 = 0.49 * (x^2 + z^2)");
  const Triangles mesh = fitted_mesh(BC::Bounded_function(quartic, {-1, -1, -1, 1, 1, 1}), 300);
  EXPECT_EQ(topology_of(mesh), (Topology{1, 0, 0}));
  EXPECT_GT(volume_of(mesh), 0);
  EXPECT_LT(deviation_of(mesh, torus_distance).mean, 2e-4 * torus_diagonal);
}

TEST(FitTarget, ASurfaceThatTheBoxCutsEndsOnItsWalls) {
  const Triangles mesh =
      fitted_mesh(BC::Bounded_function(BC::Formula("x^2 + y^2 - z^2 = 0.25"), {-2, -2, -1, 2, 2, 1}), 200);
  EXPECT_EQ(topology_of(mesh), (Topology{1, 0, 2}));
  EXPECT_LT(deviation_on_border(mesh,
                                [](const Vec3& p) {
                                  return std::hypot(std::abs(p.z) - 1,
                                                    std::hypot(p.x, p.y) - std::sqrt(1.25));
                                }),
            1e-3 * bounding_box(mesh.points).diagonal());
}

TEST(FitTarget, AFunctionNeedNotBeDefinedOutsideItsBox) {
  const Triangles mesh =
      fitted_mesh(BC::Bounded_function(BC::Formula("y = sqrt(x)"), {0, -1, -1, 1, 2, 1}), 60);
  EXPECT_EQ(topology_of(mesh), (Topology{1, 1, 1}));
  EXPECT_LT(deviation_of(mesh, [](const Vec3& p) { return (p.x - p.y * p.y) / std::hypot(1, 2 * p.y); }).mean,
            3e-4);
}

/// No less than the distance to the Möbius strip, or to its border: it is measured within the half plane
/// through the axis.
double mobius_distance(const Vec3& p, bool to_border) {
  const double half_angle = std::atan2(p.y, p.x) / 2, c = std::cos(half_angle), s = std::sin(half_angle);
  const double out = std::hypot(p.x, p.y) - 1, beyond = std::abs(c * out + s * p.z) - 0.25;
  return std::hypot(s * out - c * p.z, to_border ? beyond : std::max(beyond, 0.0));
}

void expect_the_mobius_strip(const Triangles& mesh) {
  EXPECT_EQ(topology_of(mesh), (Topology{1, 0, 1}));
  EXPECT_FALSE(Adjacency(mesh).is_oriented(mesh.faces));
  EXPECT_LT(deviation_of(mesh, [](const Vec3& p) { return mobius_distance(p, false); }).largest, 1e-3);
  EXPECT_LT(deviation_on_border(mesh, [](const Vec3& p) { return mobius_distance(p, true); }), 1e-3);
}

TEST(FitTarget, TheMobiusStripAndItsBorderAreWithinAThousandth) {
  expect_the_mobius_strip(fitted_mesh(bcs::make_shape("mobius"), 220));
}

TEST(FitTarget, TwoUnsignedFunctionsGiveTheMobiusStripAndItsBorder) {
  BC::Indexed_triangles<Point> proxy, fine;
  BC::make_proxy(bcs::mobius_strip(), proxy, BC::parameters::number_of_faces(220));
  BC::Blended_chart_surface<BC::Indexed_triangles<Point>> surface(proxy);
  BC::fit_to_implicit(
      surface, [](const Point& p) { return mobius_distance(to_vec3(p), false); },
      BC::parameters::border_target([](const Point& p) { return mobius_distance(to_vec3(p), true); }));
  BC::tessellate(surface, fine);
  expect_the_mobius_strip(to_triangles(fine, CGAL::parameters::default_values()));
}

TEST(FitTarget, TheReportOfAnExactCubeHasNoErrorAlongItsCreases) {
  const BC::Formula cube("max(abs(x), abs(y), abs(z)) - 0.7");
  BC::Indexed_triangles<Point> proxy;
  const auto made = BC::approximate(BC::Bounded_function(cube, CGAL::Bbox_3(-1, -1, -1, 1, 1, 1)), proxy,
                                    BC::parameters::number_of_faces(500).crease_angle(30));
  EXPECT_LT(made.report.max_distance, 1e-7);
}

TEST(FitTarget, ANoisyScanGivesASurfaceWithinAQuarterOfTheNoise) {
  const double noise = 0.002 * torus_diagonal;
  std::vector<Point> points;
  for (const Vec3& p : noisy_torus(20'000, noise, 0.01))
    points.push_back(from_vec3<Point>(p));
  const Triangles mesh = fitted_mesh(BC::Point_set_distance(points), 150);
  EXPECT_EQ(topology_of(mesh), (Topology{1, 0, 0}));
  EXPECT_LT(deviation_of(mesh, torus_distance).mean, noise / 4);
}

TEST(FitTarget, AMaskGivesASurfaceWithinATenthOfAVoxel) {
  constexpr double voxel = 0.02;
  const Image_frame mirrored{{}, {{{-voxel, 0, 0}, {0, voxel, 0}, {0, 0, voxel}}}};
  const Triangles mesh = fitted_mesh(
      BC::Image_function(image_of([](const Vec3& p) { return torus_distance(p) < 0; }, 56, mirrored)), 300);
  EXPECT_EQ(topology_of(mesh), (Topology{1, 0, 0}));
  EXPECT_GT(volume_of(mesh), 0);
  EXPECT_LT(deviation_of(mesh, torus_distance).mean, voxel / 10);
}

} // namespace end_to_end_test
