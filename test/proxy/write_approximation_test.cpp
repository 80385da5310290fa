// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "support/Scratch_folder.h"
#include "support/random_surface.h"

#include <CGAL/Blended_charts.h>
#include <CGAL/Blended_charts/IO/read_bcs.h>
#include <CGAL/Blended_charts/IO/write_bcs.h>
#include <CGAL/Blended_charts/free_coefficients.h>

#include <fstream>
#include <gtest/gtest.h>
#include <sstream>

namespace write_approximation_test {

namespace BC = CGAL::Blended_charts;
namespace np = BC::parameters;
using support::Scratch_folder, support::Soup, support::torus;

TEST(WriteApproximation, ACompactFileKeepsTheToleranceAndTheReportIsOfTheFile) {
  const Scratch_folder folder;
  const Soup mesh = torus(20);
  const auto [surface, report] = BC::approximate<Soup>(mesh, np::tolerance(0.02));
  const BC::Approximation_report written =
      BC::IO::write_approximation(folder / "a.bcs", surface, report, mesh);
  BC::IO::write_bcs(folder / "exact.bcs", surface);
  EXPECT_LT(5 * BC::IO::read_bcs_info(folder / "a.bcs").bytes,
            BC::IO::read_bcs_info(folder / "exact.bcs").bytes);

  const auto read = BC::IO::read_bcs<Soup>(folder / "a.bcs");
  const BC::Distance_report found = BC::measure_distance(read, BC::Mesh_distance(mesh));
  EXPECT_GT(written.rounding, 0);
  EXPECT_DOUBLE_EQ(written.max_distance, report.max_distance + written.rounding);
  EXPECT_DOUBLE_EQ(written.spare_tolerance, report.spare_tolerance - written.rounding);
  EXPECT_LE(found.max_distance, written.max_distance);
  EXPECT_LE(written.max_distance, 0.02);
  EXPECT_EQ(written.mean_distance, found.mean_distance);
  EXPECT_NE(written.mean_distance, report.mean_distance);
  EXPECT_EQ(written.iterations, report.iterations);
  EXPECT_TRUE(written.sound && written.tolerance_met && BC::check_soundness(read).sound);
}

TEST(WriteApproximation, TheRegionsInTheReportAreThoseOfTheFile) {
  const Soup cube = support::cube(1);
  auto [surface, report] = BC::approximate<Soup>(cube, np::crease_angle(30));
  BC::internal::Region_map map{{{{BC::Region_kind::plane, {}, {-1, 0, 0}}}},
                               std::vector(12, BC::internal::no_index)};
  map.of_face[0] = map.of_face[1] = 0;
  support::shake(surface, 1, 1e-3);
  BC::internal::Access::core(surface).set_regions(map);
  report.regions = BC::regions(surface);
  report.spare_tolerance = report.mean_distance = report.max_distance = 0.01;

  const Scratch_folder folder;
  const auto written = BC::IO::write_approximation(folder / "a.bcs", surface, report, cube).regions;
  ASSERT_EQ(written.size(), 1U);
  EXPECT_EQ(written[0].deviation, BC::regions(BC::IO::read_bcs<Soup>(folder / "a.bcs")).at(0).deviation);
  EXPECT_NE(written[0].deviation, report.regions[0].deviation);
}

TEST(WriteApproximation, WithNoToleranceOrOneThatWasMissedTheFileIsExact) {
  const Scratch_folder folder;
  const BC::Mesh_distance target(torus(12));
  for (const std::optional<double> tolerance : {std::optional<double>(), std::optional(1e-6)}) {
    const auto [surface, report] =
        BC::approximate<Soup>(target, np::number_of_faces(60).number_of_iterations(3).tolerance(tolerance));
    const BC::Approximation_report written =
        BC::IO::write_approximation(folder / "a.bcs", surface, report, target);
    EXPECT_FALSE(BC::IO::read_bcs_info(folder / "a.bcs").is_compact);
    EXPECT_EQ(written.rounding, 0);
    EXPECT_EQ(written.max_distance, report.max_distance);
    EXPECT_EQ(written.tolerance_met, !tolerance);
  }
}

TEST(WriteApproximation, AStreamGetsAndGivesWhatAFileDoes) {
  const support::Scratch_folder folder;
  const support::Soup input = support::bumpy_sphere(8);
  const auto [surface, report] = BC::approximate<support::Soup>(input, BC::parameters::tolerance(0.1));
  const std::string path = folder / "a.bcs";
  std::stringstream stream;
  EXPECT_EQ(BC::IO::write_approximation(stream, surface, report, input).rounding,
            BC::IO::write_approximation(path, surface, report, input).rounding);
  EXPECT_EQ(BC::free_coefficients(BC::IO::read_bcs<support::Soup>(stream)),
            BC::free_coefficients(BC::IO::read_bcs<support::Soup>(path)));

  // It has been read to its end.
  EXPECT_THROW(BC::IO::read_bcs<support::Soup>(stream), BC::File_error);
  std::ifstream of_folder(folder / "");
  EXPECT_THROW(BC::IO::read_bcs<support::Soup>(of_folder), BC::File_error);
  stream.setstate(std::ios::badbit);
  EXPECT_THROW(BC::IO::write_bcs(stream, surface), BC::File_error);
}

} // namespace write_approximation_test
