// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "../support/meshes.h"
#include "checks.h"
#include "clouds.h"

#include <CGAL/Blended_charts/targets/Mesh_distance.h>

namespace mesh_distance_test {

namespace BC = CGAL::Blended_charts;
using BC::internal::Random, BC::internal::Vec3, BC::internal::from_vec3, BC::internal::max_norm,
    BC::internal::pi, BC::internal::to_vec3;
using support::Point;
using support::Soup;
using target_checks::gaussian_vector;

/// From the centre of the unit cube.
double cube_distance(const Vec3& p) {
  const Vec3 beyond{std::abs(p.x) - 0.5, std::abs(p.y) - 0.5, std::abs(p.z) - 0.5};
  return max_norm(p) < 0.5
             ? max_norm(p) - 0.5
             : std::hypot(std::max(beyond.x, 0.0), std::max(beyond.y, 0.0), std::max(beyond.z, 0.0));
}

TEST(MeshDistance, IsTheSignedDistanceOfACubeAtAnyScaleAndPlace) {
  for (const double scale : {1e-9, 1.0, 1e9}) {
    const Vec3 centre = scale * Vec3{1000, -2000, 300};
    Soup cube = support::cube(3);
    for (Point& p : cube.points)
      p = from_vec3<Point>(centre + scale * (to_vec3(p) - Vec3{0.5, 0.5, 0.5}));
    const BC::Mesh_distance distance(cube);
    Random random(3);
    for (int i = 0; i < 500; ++i) {
      const Vec3 p = 0.5 * gaussian_vector(random);
      const Point at = from_vec3<Point>(centre + scale * p);
      ASSERT_NEAR(distance(at) / scale, cube_distance(p), 1e-11) << p;
      // A step of that length down the gradient ends on the cube.
      ASSERT_NEAR(cube_distance(p - cube_distance(p) * to_vec3(distance.gradient(at))), 0, 1e-9) << p;
    }
  }
}

TEST(MeshDistance, TheSignIsRightAboutANeedle) {
  const Soup needle{{{0, 0, 0}, {0.1, 0, 0}, {0, 0.1, 0}, {0, 0, 5}},
                    {{0, 2, 1}, {0, 1, 3}, {1, 2, 3}, {2, 0, 3}}};
  const BC::Mesh_distance distance(needle);
  Random random(5);
  for (int i = 0; i < 2000; ++i) {
    const Vec3 p = to_vec3(needle.points[i % 4]) + 0.05 * gaussian_vector(random);
    const bool is_within = std::min({p.x, p.y, p.z}) > 0 && (p.x + p.y) / 0.1 + p.z / 5 < 1;
    ASSERT_EQ(distance(from_vec3<Point>(p)) < 0, is_within) << p;
  }
}

TEST(MeshDistance, AnOpenMeshHasTwoSidesAndAMobiusStripNone) {
  const BC::Mesh_distance sheet(support::open_fan(4, pi));
  EXPECT_DOUBLE_EQ(sheet(Point(0, 0.5, 2)), 2);
  EXPECT_DOUBLE_EQ(sheet(Point(0, -3, -4)), -5);
  EXPECT_EQ(sheet.gradient(Point(0, 0.5, 0)), support::Vector(0, 0, 1));
  const BC::Mesh_distance strip(support::mobius(8));
  for (const double z : {-0.1, 0.1})
    EXPECT_NEAR(strip(Point(1, 0, z)), 0.1, 1e-3);
}

TEST(MeshDistance, OutlivesItsMeshAndKnowsItsBox) {
  const BC::Mesh_distance<Soup> copy = [] {
    const BC::Mesh_distance original(support::cube(1));
    return BC::Mesh_distance<Soup>(original);
  }();
  EXPECT_EQ(copy.bbox(), CGAL::Bbox_3(0, 0, 0, 1, 1, 1));
  EXPECT_DOUBLE_EQ(copy(CGAL::Simple_cartesian<float>::Point_3(0.5F, 0.5F, 3)), 2);
}

TEST(MeshDistance, ABadMeshIsRefused) {
  EXPECT_THROW(BC::Mesh_distance{Soup()}, BC::Invalid_mesh);
  Soup cube = support::cube(1);
  cube.points[2] = Point(0, std::nan(""), 0);
  EXPECT_THROW(BC::Mesh_distance{cube}, BC::Invalid_mesh);
  cube = support::cube(1);
  cube.triangles[0][0] = 99;
  EXPECT_THROW(BC::Mesh_distance{cube}, BC::Invalid_mesh);
}

} // namespace mesh_distance_test
