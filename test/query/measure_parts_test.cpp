// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "query/specimens.h"

#include <CGAL/Blended_charts/area.h>
#include <CGAL/Blended_charts/mass_properties.h>
#include <CGAL/Blended_charts/measure_parts.h>

#include <gmock/gmock.h>

namespace measure_parts_test {

namespace BC = CGAL::Blended_charts;
using support::append, support::cube, support::Soup, support::Surface;
using testing::DoubleNear, testing::Optional;

BC::Part_report measure_creased(const Soup& proxy) {
  return BC::measure_parts(Surface(proxy, BC::parameters::crease_angle(30)));
}

TEST(MeasureParts, AgreesWithTheAdaptiveQuadrature) {
  for (const specimens::Specimen& specimen : specimens::all()) {
    SCOPED_TRACE(specimen.name);
    const BC::Part_report report = BC::measure_parts(specimen.surface);
    ASSERT_EQ(report.parts.size(), 1U);
    EXPECT_NEAR(report.area / BC::area(specimen.surface), 1, 1e-5);
    ASSERT_EQ(report.volume.has_value(), specimen.is_closed());
    if (report.volume) {
      EXPECT_NEAR(*report.volume / BC::mass_properties(specimen.surface).volume, 1, 1e-5);
    }
  }
}

TEST(MeasureParts, SubtractsCavitiesWhicheverWayTheyFace) {
  for (const bool cavity_faces_inward : {true, false}) {
    Soup proxy;
    append(proxy, cube(1), 3, {1, 1, 1}, cavity_faces_inward);
    append(proxy, cube(1), 5, {0, 0, 0});
    append(proxy, cube(1), 1, {2, 2, 2}); // It floats in the cavity.
    append(proxy, cube(1), 2, {7, 0, 0}, true);
    const BC::Part_report report = measure_creased(proxy);
    EXPECT_NEAR(report.area, 6 * (9 + 25 + 1 + 4), 1e-9);
    EXPECT_THAT(report.volume, Optional(DoubleNear(125 - 27 + 1 + 8, 1e-9)));
    const std::array<double, 4> sides{3, 5, 1, 2};
    ASSERT_EQ(report.parts.size(), sides.size());
    for (std::size_t p = 0; p < sides.size(); ++p) {
      EXPECT_NEAR(report.parts[p].area, 6 * sides[p] * sides[p], 1e-9);
      EXPECT_THAT(report.parts[p].volume, Optional(DoubleNear(std::pow(sides[p], 3), 1e-9)));
      EXPECT_EQ(report.parts[p].is_cavity, p == 0);
    }
  }
}

TEST(MeasureParts, AnOpenPartLeavesTheWholeWithNoVolume) {
  Soup proxy = support::open_fan(3, 2);
  append(proxy, cube(1), 2, {3, 0, 0});
  const BC::Part_report report = measure_creased(proxy);
  EXPECT_FALSE(report.volume);
  EXPECT_FALSE(report.parts.at(0).volume);
  EXPECT_THAT(report.parts.at(1).volume, Optional(DoubleNear(8, 1e-9)));
}

TEST(MeasureParts, AVolumeNeedsFacesThatCouldAgreeButNeedNot) {
  Soup mixed = cube(2);
  for (std::size_t f = 0; f < mixed.triangles.size(); f += 3)
    std::swap(mixed.triangles[f][0], mixed.triangles[f][1]);
  EXPECT_THAT(measure_creased(mixed).volume, Optional(DoubleNear(1, 1e-9)));

  // The projective plane, on six vertices.
  const Soup one_sided{
      {{0, 0, 1}, {1, 0, 0}, {0.3, 1, 0}, {-0.8, 0.6, 0}, {-0.8, -0.6, 0.2}, {0.3, -1, -0.3}},
      {{0, 1, 2},
       {0, 2, 3},
       {0, 3, 4},
       {0, 4, 5},
       {0, 5, 1},
       {1, 2, 4},
       {2, 3, 5},
       {3, 4, 1},
       {4, 5, 2},
       {5, 1, 3}}};
  ASSERT_EQ(support::topology(one_sided), std::tuple(1, 1, 0));
  EXPECT_FALSE(BC::measure_parts(Surface(one_sided)).volume);
}

TEST(MeasureParts, KeepsItsDigitsInSurveyCoordinates) {
  Soup proxy = cube(1);
  append(proxy, cube(1), 0.125, {450000, 5400000, 300});
  EXPECT_THAT(measure_creased(proxy).parts.at(1).volume, Optional(DoubleNear(1.0 / 512, 1e-12)));
}

TEST(MeasureParts, DoesNotDependOnTheThreads) {
  const Surface& surface = specimens::all().front().surface;
  const BC::Part_report one = BC::measure_parts(surface, BC::parameters::number_of_threads(1)),
                        three = BC::measure_parts(surface, BC::parameters::number_of_threads(3));
  EXPECT_EQ(one.area, three.area);
  EXPECT_EQ(one.volume, three.volume);
}

} // namespace measure_parts_test
