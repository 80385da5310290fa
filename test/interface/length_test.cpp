// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "support/Scratch_folder.h"
#include "support/random_surface.h"

#include <CGAL/Blended_charts.h>
#include <CGAL/Blended_charts/internal/files/read_file.h>

#include <gtest/gtest.h>

#include <cmath>
#include <optional>

namespace length_test {

namespace BC = CGAL::Blended_charts;
namespace np = BC::parameters;
using BC::percent_of_diagonal, BC::internal::read_file;
using support::Point, support::Scratch_folder, support::Soup, support::Surface, support::bipyramid;

double diagonal(const CGAL::Bbox_3& box) {
  return std::hypot(box.x_span(), box.y_span(), box.z_span());
}

TEST(Length, IsANumberOrAShareOfTheDiagonal) {
  EXPECT_EQ(BC::Length(3).in_units(50), 3);
  EXPECT_FALSE(BC::Length(3).is_relative());
  EXPECT_DOUBLE_EQ(percent_of_diagonal(3).in_units(50), 1.5);
  EXPECT_TRUE(percent_of_diagonal(3).is_relative());
}

TEST(Length, TheBoxOfASurfaceIsThatOfItsPointsAndNotOfItsProxy) {
  const Soup proxy = bipyramid(8);
  Surface surface(proxy, np::degree(3));
  BC::fit_to_implicit(surface, [](const Point& p) { return std::hypot(p.x(), p.y(), p.z()) - 1.5; });
  const CGAL::Bbox_3 box = BC::approximate_bbox(surface);
  for (int axis = 0; axis < 3; ++axis) {
    EXPECT_NEAR(box.min(axis), -1.5, 0.03);
    EXPECT_NEAR(box.max(axis), 1.5, 0.03);
  }
}

TEST(Length, InApproximateItRefersToTheInput) {
  const Soup mesh = support::torus(12);
  const double size = std::sqrt(2 * 2.8 * 2.8 + 0.8 * 0.8);
  const auto relative = np::tolerance(percent_of_diagonal(2)).smoothing(percent_of_diagonal(1));
  for (const BC::Approximation_report& report :
       {BC::approximate<Soup>(mesh, relative).report,
        BC::approximate<Soup>(BC::Mesh_distance(mesh), relative).report}) {
    EXPECT_NEAR(report.tolerance.value(), 0.02 * size, 1e-12);
    EXPECT_NEAR(report.smoothing, 0.01 * size, 1e-12);
    EXPECT_LT(report.max_distance, 0.02 * size);
  }
  EXPECT_THROW(BC::approximate<Soup>(mesh, np::tolerance(percent_of_diagonal(0))), BC::Invalid_parameter);
  EXPECT_THROW(BC::approximate<Soup>(mesh, np::smoothing(percent_of_diagonal(-1))), BC::Invalid_parameter);
}

TEST(Length, ElsewhereItRefersToTheSurface) {
  const Scratch_folder folder;
  const Soup proxy = bipyramid(4);
  const Surface surface(proxy);
  const double units = 0.5 / 100 * diagonal(BC::approximate_bbox(surface));
  const auto relative = np::tolerance(std::optional(percent_of_diagonal(0.5)));

  Soup by_share, by_units;
  BC::tessellate(surface, by_share, relative);
  BC::tessellate(surface, by_units, np::tolerance(units));
  EXPECT_EQ(by_share.points, by_units.points);

  BC::IO::write_mesh(folder / "a.off", surface, relative);
  BC::IO::write_mesh(folder / "b.off", surface, np::tolerance(units));
  EXPECT_EQ(read_file(folder / "a.off"), read_file(folder / "b.off"));

  BC::IO::write_bcs(folder / "a.bcs", surface, relative);
  BC::IO::write_bcs(folder / "b.bcs", surface, np::tolerance(units));
  EXPECT_EQ(read_file(folder / "a.bcs"), read_file(folder / "b.bcs"));

  EXPECT_EQ(BC::IO::write_STEP(folder / "a.step", surface, relative).tolerance, units);
}

} // namespace length_test
