// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "support/Turned_part.h"

#include <CGAL/Blended_charts/fit_to_implicit.h>
#include <CGAL/Blended_charts/free_coefficients.h>
#include <CGAL/Blended_charts/reduce_degree.h>
#include <CGAL/Blended_charts/regions.h>

#include <gmock/gmock.h>
#include <gtest/gtest.h>

namespace regions_test {

namespace BC = CGAL::Blended_charts;
using BC::internal::Access, BC::internal::Region_map;
using support::pi, support::Point, support::Soup, support::Surface, support::Turned_part, support::Vector;
using testing::DoubleNear, testing::ElementsAre, testing::HasSubstr, testing::Pointwise,
    testing::ThrowsMessage;
using Kind = BC::Region_kind;

/// The region of each band of a `Turned_part`, or -1.
std::vector<int> regions_of_bands(const Surface& surface) {
  std::vector<int> regions;
  for (std::size_t band = 0; band < Turned_part::bands; ++band) {
    const std::optional<std::size_t> region = BC::region_of(surface, 2 * Turned_part::columns * band + band);
    regions.push_back(region ? int(*region) : -1);
  }
  return regions;
}

auto is_at(double x, double y, double z) {
  return Pointwise(DoubleNear(2e-3), std::array{x, y, z});
}

/// Makes each side of a `cube(1)` a region.
void set_planes(Surface& cube) {
  Region_map map;
  for (std::size_t face = 0; face < 12; ++face) {
    const BC::internal::Triangles& proxy = Access::core(cube).proxy();
    if (face % 2 == 0)
      map.entries.push_back({{Kind::plane, proxy.point(face, 0), normalized(proxy.area_vector(face))}});
    map.of_face.push_back(face / 2);
  }
  Access::core(cube).set_regions(map);
}

TEST(Regions, GiveTheDimensionsOfATurnedPart) {
  const Turned_part part;
  const std::vector<BC::Region> regions = BC::regions(part.surface);
  ASSERT_EQ(regions.size(), 6U);
  const BC::Region &bore = regions[0], &flat = regions[1], &fillet = regions[2], &cone = regions[4],
                   &ball = regions[5];
  EXPECT_EQ(bore.kind, Kind::cylinder);
  EXPECT_TRUE(bore.is_concave && !regions[3].is_concave);
  EXPECT_EQ(bore.radius, 1);
  EXPECT_NEAR(bore.length, 4, 2e-3);
  EXPECT_THAT(bore.point, is_at(0, 0, 2));
  EXPECT_EQ(bore.input_deviation, 0.125);
  EXPECT_THAT(flat.point, is_at(0, 0, 0));
  EXPECT_THAT(flat.axis, ElementsAre(0, 0, -1));
  EXPECT_THAT(fillet.point, ElementsAre(0, 0, 1));
  EXPECT_EQ(fillet.radius, 3);
  EXPECT_EQ(fillet.minor_radius, 1);
  EXPECT_THAT(cone.point, is_at(0, 0, 3));
  EXPECT_NEAR(cone.radius, 3.5, 2e-3);
  EXPECT_NEAR(cone.half_angle, 26.565051, 1e-6);
  EXPECT_EQ(ball.radius, 5);
  EXPECT_THAT(ball.axis, ElementsAre(0, 0, 0));

  // By Pappus's theorem, and for the sphere Archimedes's.
  const std::array areas{8 * pi, 8 * pi, pi * (3 * pi + 2), 8 * pi, 7 * std::sqrt(5.0) * pi, 8 * pi};
  for (std::size_t r = 0; r < regions.size(); ++r) {
    EXPECT_NEAR(regions[r].area / areas[r], 1, 1e-3) << r;
    EXPECT_LT(regions[r].deviation, 0.01) << r;
  }
}

TEST(Regions, TheDeviationIsMeasuredOnTheSurface) {
  Turned_part part;
  Region_map map = Turned_part::region_map();
  map.entries[3].primitive.radius += 0.5;
  Access::core(part.surface).set_regions(map);
  EXPECT_NEAR(BC::regions(part.surface)[3].deviation, 0.5, 0.005);
}

TEST(Regions, AnEditOfAPatchDropsThoseThatItChanges) {
  const Turned_part part;
  EXPECT_THAT(regions_of_bands(part.surface), ElementsAre(0, 1, 2, 3, 4, 5, -1));
  EXPECT_THROW(BC::region_of(part.surface, part.proxy.triangles.size()), BC::Invalid_parameter);
  const std::size_t v = Turned_part::vertex(2);
  const auto edited = [&](std::size_t sector, std::size_t monomial) {
    Surface surface = part.surface;
    std::vector<Vector> coefficients = surface.coefficients(v, sector);
    coefficients[monomial] += Vector(0, 0, 1e-9);
    surface.set_coefficients(v, coefficients, sector);
    return surface;
  };
  // The two sides of a crease share the constant, but not the term in `uv`.
  EXPECT_THAT(regions_of_bands(edited(0, 0)), ElementsAre(0, -1, -1, 1, 2, 3, -1));
  EXPECT_EQ(BC::regions(edited(0, 0)).at(1).radius, 4);
  EXPECT_THAT(
      (std::array{regions_of_bands(edited(0, 4)), regions_of_bands(edited(1, 4))}),
      testing::UnorderedElementsAre(ElementsAre(0, -1, 1, 2, 3, 4, -1), ElementsAre(0, 1, -1, 2, 3, 4, -1)));

  Surface surface = part.surface;
  std::vector<Vector> all = BC::free_coefficients(surface);
  all.front() += Vector(0, 0, 1e-9);
  BC::set_free_coefficients(surface, all);
  EXPECT_THAT(regions_of_bands(surface), ElementsAre(-1, 0, 1, 2, 3, 4, -1));
}

TEST(Regions, AMoveDropsThoseOfThePatchesThatFollowIt) {
  Turned_part part;
  part.proxy.points[Turned_part::vertex(3)] += Vector(0.01, 0, 0);
  part.surface.update();
  EXPECT_THAT(regions_of_bands(part.surface), ElementsAre(0, -1, -1, -1, -1, 1, -1));

  for (Point& p : part.proxy.points)
    p += Vector(0, 0, 1);
  part.surface.update();
  EXPECT_TRUE(BC::regions(part.surface).empty());
}

TEST(Regions, AnEditThatChangesNothingKeepsThem) {
  Turned_part part;
  Surface& surface = part.surface;
  surface.set_degree(6);
  BC::reduce_degree(surface, 6);
  surface.set_degree(4);
  surface.update();
  BC::set_free_coefficients(surface, BC::free_coefficients(surface));
  for (std::size_t v = 0; v < part.proxy.points.size(); ++v)
    surface.set_patch(v, surface.patch(v, 1), 1);
  part.proxy.points[0] = part.proxy.points[1];
  EXPECT_THROW(surface.update(), BC::Invalid_mesh);
  EXPECT_THAT(regions_of_bands(surface), ElementsAre(0, 1, 2, 3, 4, 5, -1));

  surface.set_degree(3);
  EXPECT_TRUE(BC::regions(surface).empty());
}

TEST(Regions, AFitDropsThem) {
  const Soup cube = support::cube(1);
  Surface surface(cube, BC::parameters::crease_angle(30));
  set_planes(surface);
  const auto ball = [](const Point& p) { return support::length(p - Point(0.5, 0.5, 0.5)) - 0.8; };
  BC::fit_to_implicit(surface, ball, BC::parameters::number_of_iterations(0));
  EXPECT_EQ(BC::regions(surface).size(), 6U);
  BC::fit_to_implicit(surface, ball, BC::parameters::number_of_iterations(2));
  EXPECT_TRUE(BC::regions(surface).empty());
}

TEST(Regions, AnOutlineMustBeACrease) {
  const Soup cube = support::cube(1);
  Surface surface(cube);
  EXPECT_THAT([&] { set_planes(surface); },
              ThrowsMessage<BC::Invalid_parameter>(HasSubstr("no crease or border")));
  EXPECT_FALSE(BC::region_of(surface, 0));
}

} // namespace regions_test
