// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "open_cascade.h"
#include "support/Turned_part.h"

#include <CGAL/Blended_charts/IO/write_STEP.h>

#include <gtest/gtest.h>

#include <cmath>

namespace elementary_faces_test {

namespace BC = CGAL::Blended_charts;
using open_cascade::Reading, support::Turned_part, support::pi;

/// That of `Turned_part`, by the discs of its bands.
inline double volume_of_turned_part() {
  const auto frustum = [](double r, double s, double height) { return height * (r * r + r * s + s * s) / 3; };
  const double fillet = 9 + 3 * pi / 2 + 2.0 / 3, ball = 25 * 0.8 - (std::pow(4.8, 3) - 64) / 3;
  return pi * (fillet + 16 + frustum(4, 3, 2) + ball - frustum(1.4, 1, 0.8) - 4);
}

TEST(ElementaryFaces, EachRegionIsOneFaceAndSplinesCloseTheRest) {
  const Turned_part part;
  const support::Scratch_folder folder;
  const BC::STEP_report report = BC::IO::write_STEP(folder / "part.step", part.surface);
  EXPECT_EQ(report.planar_faces, 1U);
  EXPECT_EQ(report.cylindrical_faces, 2U);
  EXPECT_EQ(report.conical_faces + report.spherical_faces + report.toroidal_faces, 3U);
  EXPECT_EQ(report.unjoined_regions, 0U);
  EXPECT_LT(report.faces, 6 + 2 * Turned_part::columns) << "a spline covers several charts";
  EXPECT_LE(report.gap, report.tolerance);

  const Reading read(folder / "part.step", open_cascade::halves);
  EXPECT_EQ(read["valid"], 1);
  EXPECT_EQ(read["FACE"], double(report.faces));
  EXPECT_NEAR(read["volume"], volume_of_turned_part(), 0.01);
  EXPECT_NEAR(read["half"], volume_of_turned_part() / 2, 0.02);

  [[maybe_unused]] const auto [solids, cavities, open_shells, faces, planar, tolerance, distance, gap, angle,
                               kinks] = report;
  EXPECT_EQ(solids, 1U);
}

TEST(ElementaryFaces, ARegionThatMissesItsNeighbourIsWrittenAsSplines) {
  Turned_part part;
  BC::internal::Region_map regions = Turned_part::region_map();
  // The fillet now ends short of the flat and of the shaft.
  regions.entries[2].primitive.minor_radius = 0.99;
  BC::internal::Access::core(part.surface).set_regions(regions);
  const support::Scratch_folder folder;
  const BC::STEP_report report = BC::IO::write_STEP(folder / "part.step", part.surface);
  EXPECT_GE(report.unjoined_regions, 1U);
  EXPECT_EQ(report.conical_faces + report.spherical_faces, 2U);
  const Reading read(folder / "part.step", open_cascade::volume);
  EXPECT_EQ(read["valid"], 1);
  EXPECT_EQ(read["SOLID"], 1);
  EXPECT_NEAR(read["volume"], volume_of_turned_part(), 1);
}

} // namespace elementary_faces_test
