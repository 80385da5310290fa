// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "support/Scratch_folder.h"
#include "support/random_surface.h"

#include <CGAL/Blended_charts.h>
#include <CGAL/Blended_charts/IO/write_SVG.h>
#include <CGAL/Blended_charts/fit_curve_to_implicit.h>
#include <CGAL/Blended_charts/internal/files/read_file.h>
#include <CGAL/Blended_charts/relax.h>

#include <gtest/gtest.h>

#include <optional>

namespace defaults_test {

namespace BC = CGAL::Blended_charts;
using support::Kernel, support::Location, support::Scratch_folder, support::Soup, support::Surface,
    support::bipyramid, support::greatest_difference, support::random_surface;
namespace np = BC::parameters;

/// Each test calls a function with no parameters, and with the defaults that its reference names.
class SpeltOutDefaults : public testing::Test {
protected:
  bool are_equal(const std::string& a, const std::string& b) const {
    return BC::internal::read_file(folder / a) == BC::internal::read_file(folder / b);
  }

  const Scratch_folder folder;
  const Soup proxy = bipyramid(4);
  const Surface surface = random_surface(proxy, 2);
  const std::optional<double> none;
};

TEST_F(SpeltOutDefaults, MakeTheSameSurface) {
  const Surface spelt(proxy, np::degree(2)
                                 .patch_scale(0.5)
                                 .crease_angle(none)
                                 .blending(BC::Smooth_transition_blending())
                                 .parameterization(BC::Equilateral_one_ring_parameterization()));
  EXPECT_EQ(greatest_difference(Surface(proxy), spelt), 0);
}

TEST_F(SpeltOutDefaults, MakeTheSameMesh) {
  Soup plain, spelt, without_tolerance;
  BC::tessellate(surface, plain);
  BC::tessellate(surface, spelt, np::segments(8).split_creases(false));
  BC::tessellate(surface, without_tolerance, np::tolerance(none));
  EXPECT_EQ(plain.points, spelt.points);
  EXPECT_EQ(plain.points, without_tolerance.points);
  BC::tessellate_patches(surface, plain);
  BC::tessellate_patches(surface, spelt, np::segments(8));
  EXPECT_EQ(plain.points, spelt.points);
}

TEST_F(SpeltOutDefaults, GiveTheSameAnswers) {
  const auto height = [&](const Location& at) { return surface.point(at).z(); };
  EXPECT_EQ(BC::integrate(surface, height),
            BC::integrate(surface, height, np::tolerance(1e-6).is_thread_safe(false)));
  EXPECT_EQ(BC::sample_locations(surface, 5), BC::sample_locations(surface, 5, np::random_seed(0)));
}

TEST_F(SpeltOutDefaults, WriteTheSameFiles) {
  BC::IO::write_bcs(folder / "a.bcs", surface);
  BC::IO::write_bcs(folder / "b.bcs", surface, np::tolerance(none));
  EXPECT_TRUE(are_equal("a.bcs", "b.bcs"));
  BC::IO::write_mesh(folder / "a.ply", surface);
  BC::IO::write_mesh(folder / "b.ply", surface, np::segments(8).use_binary_mode(true));
  EXPECT_TRUE(are_equal("a.ply", "b.ply"));
  BC::IO::write_mesh(folder / "a.msh", surface);
  BC::IO::write_mesh(folder / "b.msh", surface, np::segments(2));
  EXPECT_TRUE(are_equal("a.msh", "b.msh"));
}

TEST_F(SpeltOutDefaults, RelaxAlike) {
  const Surface rest(proxy);
  const auto material = np::young_modulus(1).poisson_ratio(0.5).samples_per_face(256).number_of_threads(0);
  EXPECT_EQ(BC::Deformation(rest, surface).energy(), BC::Deformation(rest, surface, material).energy());
  Surface plain = surface, spelt = surface;
  BC::relax(plain, rest, np::samples_per_face(9));
  BC::relax(spelt, rest, np::samples_per_face(9).number_of_iterations(50));
  EXPECT_EQ(greatest_difference(plain, spelt), 0);
}

TEST_F(SpeltOutDefaults, FitAndDrawTheSameCurve) {
  using Point_2 = Kernel::Point_2;
  const std::vector<Point_2> square{{1, 0}, {0, 1}, {-1, 0}, {0, -1}, {1, 0}};
  const auto ellipse = [](const Point_2& p) { return std::hypot(p.x(), 2 * p.y()) - 1; };
  BC::Blended_chart_curve<Point_2> plain(square), spelt(square, np::degree(2).patch_scale(0.5));
  BC::fit_to_implicit(plain, ellipse);
  BC::fit_to_implicit(
      spelt, ellipse,
      np::number_of_iterations(100).normal_weight(0.03).curvature_weight(0.01).fold_weight(0.3));
  EXPECT_EQ(plain.coefficients(1), spelt.coefficients(1));
  BC::IO::write_SVG(folder / "a.svg", plain);
  BC::IO::write_SVG(folder / "b.svg", spelt, np::segments(16).show_proxy(false));
  EXPECT_TRUE(are_equal("a.svg", "b.svg"));
}

} // namespace defaults_test
