// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "checks.h"
#include "images.h"
#include "solids.h"

#include <CGAL/Blended_charts/approximate.h>
#include <CGAL/Blended_charts/internal/base/Random.h>
#include <CGAL/Blended_charts/internal/mesh/smooth_regions.h>
#include <CGAL/Blended_charts/make_proxy.h>
#include <CGAL/Blended_charts/regions.h>
#include <CGAL/Blended_charts/targets/Any_target.h>
#include <CGAL/Blended_charts/targets/Bounded_function.h>
#include <CGAL/Blended_charts/targets/Image_function.h>
#include <CGAL/Blended_charts/targets/Mesh_distance.h>

namespace caps_test {

namespace BC = CGAL::Blended_charts;
using BC::internal::Random, BC::internal::Triangles, BC::internal::Vec3, BC::internal::caps_of,
    BC::internal::pi;
using solids::closed, solids::mesh_of, solids::tube;
using support::Point, support::Soup;
using target_checks::refuses_with, target_checks::Topology, target_checks::topology_of,
    target_checks::volume_of;
using testing::DoubleNear, testing::Pointwise;

const CGAL::Bbox_3 unit_box(-1, -1, -1, 1, 1, 1);

/// How far the faces of the caps of `surface` are from their planes.
template <class Surface>
double unevenness(const Surface& surface) {
  const std::vector<BC::Region> regions = BC::regions(surface);
  double largest = 0;
  for (std::size_t face = 0; face < surface.proxy().triangles.size(); ++face)
    if (const std::optional<std::size_t> number = BC::region_of(surface, face)) {
      const auto& [x, y, z] = regions[*number].point;
      const auto& [a, b, c] = regions[*number].axis;
      for (const std::array<double, 3>& at : {std::array{0.2, 0.3, 0.5}, {0.0, 0.6, 0.4}, {1.0, 0.0, 0.0}})
        largest = std::max(largest,
                           std::abs((surface.point({face, at}) - Point(x, y, z)) * support::Vector(a, b, c)));
    }
  return largest;
}

double cylinder(const Point& p) {
  return std::hypot(p.x(), p.y()) - 0.5;
}

TEST(Caps, OfAFunctionAreExactPlanesWithNoCreaseAngle) {
  const BC::Bounded_function target(cylinder, unit_box, closed().grid_resolution(32));
  EXPECT_THAT(target.notices().back().text, testing::HasSubstr("made up an area of 1.57"));
  EXPECT_NEAR(target(Point(0, 0, 1.25)), 0.25, 1e-9);
  const auto [surface, report] = BC::approximate<Soup>(target, BC::parameters::number_of_faces(100));
  EXPECT_TRUE(report.sound);
  ASSERT_EQ(report.regions.size(), 2U);
  for (const BC::Region& cap : report.regions) {
    EXPECT_TRUE(cap.is_cap);
    EXPECT_NEAR(cap.area, pi / 4, 5e-4);
    EXPECT_THAT(cap.point, Pointwise(DoubleNear(1e-3), cap.axis)); // Outward, at z = 1 or -1.
  }
  EXPECT_LT(unevenness(surface), 1e-12);
  EXPECT_NEAR(report.volume.value_or(0), pi / 2, 2e-3);
}

TEST(Caps, AreRoundedAndCountedIfTheFacesAreTooFewForTheirRims) {
  const BC::Bounded_function target([](const Point& p) { return p.z() - 0.3; }, unit_box,
                                    closed().grid_resolution(16));
  const auto [surface, report] =
      BC::approximate<Soup>(target, BC::parameters::number_of_faces(10).number_of_iterations(2));
  EXPECT_EQ(surface.proxy().triangles.size(), 10U);
  EXPECT_EQ(report.unjoined_regions, 5U);
  Soup proxy;
  BC::make_proxy(target, proxy, BC::parameters::number_of_faces(10));
  EXPECT_EQ(proxy.triangles.size(), 10U);
}

// Small whole numbers lay the plane through the corners and along the edges of the box.
TEST(Caps, OnBothSidesOfAnyPlaneMakeUpTheBox) {
  Random random(3);
  for (int trial = 0; trial < 40; ++trial) {
    const auto number = [&] {
      return trial % 2 == 0 ? std::round(random.uniform(-2, 2)) : random.uniform(-2, 2);
    };
    const Vec3 normal{number(), number(), number()};
    const double level = number();
    if (std::abs(level) >= std::abs(normal.x) + std::abs(normal.y) + std::abs(normal.z))
      continue;
    SCOPED_TRACE(testing::Message() << normal << " " << level);
    double volume = 0;
    for (const BC::Inside side : {BC::Inside::below, BC::Inside::above}) {
      const Triangles mesh = mesh_of(
          BC::Bounded_function([&](const Point& p) { return dot(BC::internal::to_vec3(p), normal) - level; },
                               unit_box, closed().inside(side).grid_resolution(8)));
      EXPECT_EQ(topology_of(mesh), (Topology{1, 2, 0}));
      EXPECT_GT(volume_of(mesh), 0);
      volume += volume_of(mesh);
    }
    EXPECT_NEAR(volume, 8, 1e-3);
  }
}

TEST(Caps, CloseABorderThatRunsFlatAlongAWallOrIsTangledAtAWedge) {
  for (const std::array<double, 6>& c :
       {std::array{-2.0, 0.0, -1.0, 1.0, 1.0, 0.0}, {-0.306, -1.156, 0.63, -0.312, -0.636, 1.486}}) {
    const auto function = [&](const Point& p) {
      return c[0] * p.x() + c[1] * p.y() + c[2] * p.z() + c[3] + c[4] * std::sin(3 * p.x() * p.y()) +
             c[5] * std::abs(p.z() - p.y());
    };
    EXPECT_EQ(
        topology_of(mesh_of(BC::Bounded_function(function, unit_box, closed().grid_resolution(24)))).borders,
        0);
  }
}

TEST(Caps, OfAMaskLieOnTheOuterFacesOfItsVoxelsAndKeepItsVolume) {
  // With the second slope, the mask seems to be drawn on slices five times as thick.
  for (const double slope : {0.37, 0.2}) {
    const BC::Voxel_image image =
        target_checks::image_of([&](const Vec3& p) { return std::hypot(p.x - slope * p.z, p.y) < 4.2; }, 20);
    const auto [surface, report] =
        BC::approximate<Soup>(BC::Image_function(image, closed()), BC::parameters::number_of_faces(120));
    EXPECT_TRUE(report.sound);
    ASSERT_EQ(report.regions.size(), 2U);
    for (const BC::Region& cap : report.regions)
      EXPECT_NEAR(cap.point[2], 10 * cap.axis[2], 1e-9);
    EXPECT_LT(unevenness(surface), 1e-12);
    EXPECT_NEAR(report.volume.value_or(0) / double(std::count(image.values.begin(), image.values.end(), 1)),
                1, 0.01);
  }
}

TEST(Caps, AreRegionsBesideThePrimitivesOfAScanOrOfAnExport) {
  const BC::Image_function scan(
      target_checks::image_of([](const Vec3& p) { return std::hypot(p.x, p.y) - 6; }, 20), closed());
  for (const BC::Any_target& target :
       {BC::Any_target(scan), BC::Any_target(BC::Mesh_distance(tube(1, 32, 1), closed()))}) {
    const auto [surface, report] =
        BC::approximate<Soup>(target, BC::parameters::primitives(true).number_of_faces(120));
    EXPECT_TRUE(report.sound);
    ASSERT_EQ(report.regions.size(), 3U);
    EXPECT_EQ(report.regions[0].kind, BC::Region_kind::cylinder);
    EXPECT_TRUE(!report.regions[0].is_cap && report.regions[1].is_cap && report.regions[2].is_cap);
  }
}

TEST(Crop, CutsATiltedImageWhereTheBoxIsInSpace) {
  BC::internal::Image_frame frame;
  frame.rotate(std::cos(0.3), std::sin(0.3) * Vec3{0.6, 0.8, 0});
  const BC::Voxel_image image =
      target_checks::image_of([](const Vec3& p) { return std::hypot(p.x, p.y) - 3; }, 48, frame);
  const auto cropped = BC::parameters::crop_box(CGAL::Bbox_3(-9, -9, -2, 9, 9, 3));
  EXPECT_EQ(topology_of(mesh_of(BC::Image_function(image, cropped))), (Topology{1, 0, 2}));
  const Triangles solid = mesh_of(BC::Image_function(image, cropped.close_borders(true)));
  EXPECT_EQ(caps_of(solid).size(), 2U);
  EXPECT_NEAR(volume_of(solid), 45 * pi, 0.5);
  for (const double x : {14.0, 100.0})
    EXPECT_THAT(
        [&] { BC::Image_function(image, BC::parameters::crop_box(CGAL::Bbox_3(x, 0, 0, x + 1, 1, 1))); },
        refuses_with<BC::Invalid_parameter>("holds no surface"));
}

TEST(Crop, OfACubeByAnyBoxIsTheirIntersection) {
  const Soup cube = support::cube(4);
  Random random(5);
  for (int trial = 0; trial < 30; ++trial) {
    // Every other box has its walls on the vertices.
    const auto place = [&](double low, double high) {
      const double x = random.uniform(low, high);
      return trial % 2 == 0 ? std::round(4 * x) / 4 : x;
    };
    const CGAL::Bbox_3 box(-1, place(-0.3, 0.3), place(-0.3, 0.3), place(0.6, 1.3), place(0.6, 1.3),
                           place(0.6, 1.3));
    SCOPED_TRACE(box);
    double expected = 1;
    for (int axis = 0; axis < 3; ++axis)
      expected *= std::min(box.max(axis), 1.0) - std::max(box.min(axis), 0.0);
    const Triangles mesh = mesh_of(BC::Mesh_distance(cube, closed().crop_box(box).crease_angle(30)));
    EXPECT_EQ(topology_of(mesh), (Topology{1, 2, 0}));
    EXPECT_NEAR(volume_of(mesh), expected, 1e-12);
    EXPECT_EQ(BC::internal::Smooth_regions(mesh, target_checks::Adjacency(mesh)).count, 6U);
  }
}

TEST(Crop, TakesAHugeNumberForNoWall) {
  for (const double huge : {1e3, 1e9, 1e30}) {
    const CGAL::Bbox_3 box(-huge, -huge, 0.3, 0.6, huge, 0.9);
    EXPECT_NEAR(volume_of(mesh_of(BC::Mesh_distance(support::cube(3), closed().crop_box(box)))), 0.36, 1e-12);
  }
}

TEST(Crop, ThroughASaddleLeavesAManifold) {
  const Triangles mesh =
      mesh_of(BC::Mesh_distance(support::torus(16), closed().crop_box(CGAL::Bbox_3(-0.6, -2, -1, 2, 2, 1))));
  EXPECT_EQ(topology_of(mesh), (Topology{1, 2, 0}));
}

TEST(Crop, MakesASolidOfATubeOfEitherSideAndABlockOfATerrain) {
  for (const bool reverses : {false, true}) {
    Soup mesh;
    support::append(mesh, tube(1, 48, 4), 1, {0, 0, 0}, reverses);
    EXPECT_NEAR(
        volume_of(mesh_of(BC::Mesh_distance(mesh, closed().crop_box(CGAL::Bbox_3(-2, -2, 1.1, 2, 2, 2.1))))),
        pi, 0.01);
  }
  const Soup terrain =
      support::grid(9, 9, [](double u, double v) { return Point(4 * u - 2, 4 * v - 2, u - 0.5); });
  EXPECT_NEAR(volume_of(mesh_of(BC::Mesh_distance(terrain, closed().crop_box(unit_box)))), 4, 1e-9);
}

TEST(Crop, RefusesABoxThatHoldsNothingOrHasNoRoom) {
  const auto crop = [](const CGAL::Bbox_3& box) {
    return [box] { BC::Mesh_distance(support::cube(1), BC::parameters::crop_box(box)); };
  };
  EXPECT_THAT(crop({2, 2, 2, 3, 3, 3}),
              refuses_with<BC::Invalid_parameter>("reaches from (0, 0, 0) to (1, 1, 1)"));
  EXPECT_THAT(crop({0.2, 0.2, 0.2, 0.8, 0.8, 0.8}), refuses_with<BC::Invalid_parameter>("holds no surface"));
  EXPECT_THAT(crop({0, 0, 1, 1, 1, 0}), refuses_with<BC::Invalid_parameter>("lower bound below"));
}

} // namespace caps_test
