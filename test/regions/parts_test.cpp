// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "step/open_cascade.h"
#include "support/parts.h"

#include <CGAL/Blended_charts/IO/read_mesh.h>
#include <CGAL/Blended_charts/IO/write_STEP.h>
#include <CGAL/Blended_charts/approximate.h>
#include <CGAL/Blended_charts/internal/files/read_file.h>
#include <CGAL/Blended_charts/internal/numerics/quantile.h>
#include <CGAL/Blended_charts/regions.h>

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <cmath>
#include <vector>

namespace parts_test {

namespace BC = CGAL::Blended_charts;
using open_cascade::Reading, support::Point, support::Profile, support::Soup, support::pi, testing::HasSubstr,
    testing::Not;

class Part : public testing::Test {
protected:
  std::string path() const { return m_folder / "part.step"; }

  std::string text() const { return BC::internal::read_file(path()); }

  void expect_solid(double volume, double faces) const {
    const Reading read(path(), open_cascade::volume);
    EXPECT_EQ(read["valid"], 1);
    EXPECT_EQ(read["SOLID"], 1);
    EXPECT_EQ(read["FACE"], faces);
    EXPECT_NEAR(read["volume"] / volume, 1, 1e-4);
  }

private:
  support::Scratch_folder m_folder;
};

TEST_F(Part, AFlatIsFlatAndACylinderHasItsRadiusUpToATangentEdge) {
  const auto [surface, report] = BC::approximate<Soup>(support::link(), BC::parameters::primitives(true));
  EXPECT_TRUE(report.soundness_proven);
  ASSERT_EQ(report.regions.size(), 6U);
  for (const BC::Region& region : report.regions)
    EXPECT_LT(region.deviation, region.kind == BC::Region_kind::plane ? 1e-12 : 1e-3);
  std::vector<double> errors;
  for (std::size_t f = 0; f < surface.proxy().triangles.size(); ++f)
    for (const std::array<double, 3>& b : {std::array{0.3, 0.3, 0.4}, {0.9, 0.05, 0.05}, {0.0, 0.5, 0.5}}) {
      const bool is_flat =
          report.regions.at(BC::region_of(surface, f).value()).kind == BC::Region_kind::plane;
      const double curvature = 2 * std::abs(surface.curvatures({f, b}).mean);
      if (is_flat)
        ASSERT_LT(curvature, 1e-9);
      else
        errors.push_back(std::abs(curvature - 1));
    }
  EXPECT_LT(BC::internal::median(errors), 0.01);
  EXPECT_LT(BC::internal::quantile(errors, 0.95), 0.1);

  const BC::STEP_report written = BC::IO::write_STEP(path(), surface);
  EXPECT_EQ(written.planar_faces, 4U);
  EXPECT_EQ(written.cylindrical_faces, 2U);
  EXPECT_THAT(text(), testing::AllOf(HasSubstr("=CIRCLE("), HasSubstr("=LINE("), Not(HasSubstr("B_SPLINE"))));
  expect_solid(8 + pi, 6);
}

TEST_F(Part, TheToleranceIsProvenAgainstTheFacetsAndASlantedCutIsAnEllipse) {
  Profile circle;
  support::add_arc(circle, 0, 0, 1, 0, 360, 48);
  const auto [surface, report] =
      BC::approximate<Soup>(support::extruded(circle, 2, 0.5),
                            BC::parameters::primitives(true).tolerance(0.005).number_of_faces(200));
  const double sag = 1 - std::cos(pi / 48);
  EXPECT_TRUE(report.tolerance_met);
  EXPECT_GT(report.max_distance, 0.9 * sag);
  EXPECT_THAT(report.distance_bound,
              testing::Optional(testing::AllOf(testing::Ge(report.max_distance), testing::Le(0.005))));
  EXPECT_LE(surface.proxy().triangles.size(), 200U);

  BC::IO::write_STEP(path(), surface);
  EXPECT_THAT(text(), testing::AllOf(HasSubstr("=ELLIPSE("), Not(HasSubstr("B_SPLINE"))));
  expect_solid(2 * pi, 3);
}

TEST_F(Part, EdgesThatEndInACuspDoNotCross) {
  // A piece of the crescent between two cylinders that touch. Floats make them overlap.
  const support::Scratch_folder folder;
  open_cascade::run(folder, R"(
pcylinder outer 20 5 30
pcylinder inner 6 5
ttranslate inner 14 0 0
box half 14 0 0 10 20 5
bcut s outer inner
bcommon s s half
ttranslate s 50 -100 3
incmesh s 0.0038 -a 20
writestl s part.stl 1)");
  Soup mesh;
  BC::IO::read_mesh(folder / "part.stl", mesh);
  BC::IO::write_STEP(path(), BC::approximate<Soup>(mesh, BC::parameters::primitives(true)).surface);
  EXPECT_EQ(text().find("B_SPLINE"), std::string::npos);
  expect_solid(5 * (100 * pi / 3 - 98 * std::tan(pi / 6) - 9 * pi), 6);
}

TEST_F(Part, APlaneWhoseCornersCoincideIsNotWrittenAsOneFace) {
  const Profile bow_tie{{1, -1}, {1, 1}, {0, 1e-5}, {-1, 1}, {-1, -1}, {0, -1e-5}};
  const auto surface = BC::approximate<Soup>(support::extruded(bow_tie, 1),
                                             BC::parameters::primitives(true).number_of_faces(60))
                           .surface;
  EXPECT_GT(BC::IO::write_STEP(path(), surface).unjoined_regions, 0U);
}

TEST_F(Part, ATorusIsNotWrittenOverItsPole) {
  Profile half_apple{{0, 0}, {1.1, 0}};
  support::add_arc(half_apple, 0.1, 0, 1, 0, std::acos(-0.1) * 180 / pi, 12);
  half_apple.back()[0] = 0;
  const auto [surface, report] = BC::approximate<Soup>(support::turned(half_apple, 24),
                                                       BC::parameters::primitives(true).number_of_faces(100));
  ASSERT_EQ(report.regions.size(), 2U);
  EXPECT_EQ(BC::IO::write_STEP(path(), surface).unjoined_regions, 1U);
  const Reading read(path());
  EXPECT_EQ(read["valid"], 1);
  EXPECT_EQ(read["SOLID"], 1);
}

TEST_F(Part, AWholeSphereOrTorusIsOneFace) {
  Soup ball;
  support::add_sphere(ball, CGAL::ORIGIN, 1, 12);
  for (const auto& [mesh, volume] : {std::pair(ball, 4 * pi / 3), {support::torus(16), 2 * pi * pi * 0.16}}) {
    BC::IO::write_STEP(
        path(), BC::approximate<Soup>(mesh, BC::parameters::primitives(true).number_of_faces(60)).surface);
    expect_solid(volume, 1);
  }
}

} // namespace parts_test
