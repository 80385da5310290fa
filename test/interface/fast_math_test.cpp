// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

// This file is compiled with -ffast-math.

#include "support/Scratch_folder.h"
#include "support/random_surface.h"

#include <CGAL/Blended_charts/integrate.h>
#include <CGAL/Blended_charts/internal/numerics/Box_tree.h>
#include <CGAL/Blended_charts/internal/query/to_target.h>
#include <CGAL/Blended_charts/internal/readers/read_soup.h>
#include <CGAL/Blended_charts/internal/target/answer_all.h>
#include <CGAL/Blended_charts/ray_hits.h>

#include <gmock/gmock.h>

#include <cstdlib>

namespace fast_math_test {

namespace BC = CGAL::Blended_charts;
using support::Kernel, support::Location, support::Point, support::Scratch_folder, support::Soup,
    support::Surface, support::bipyramid;
using testing::HasSubstr;
using testing::ThrowsMessage;

/// A number that the compiler cannot foresee.
double number(const char* text) {
  return std::strtod(text, nullptr);
}

TEST(FastMath, NumbersAreToldFromWhatIsNone) {
  for (const char* text : {"0", "-1", "1.7e308", "1e-320"})
    EXPECT_TRUE(BC::internal::is_finite(number(text)) && !BC::internal::is_nan(number(text))) << text;
  for (const char* text : {"inf", "-inf"})
    EXPECT_FALSE(BC::internal::is_finite(number(text)) || BC::internal::is_nan(number(text))) << text;
  for (const char* text : {"nan", "-nan"})
    EXPECT_TRUE(!BC::internal::is_finite(number(text)) && BC::internal::is_nan(number(text))) << text;
}

TEST(FastMath, ATargetThatIsNotFiniteIsCalledSo) {
  // This is how a fit asks, and it spares the test the compilation of the solver.
  const auto ask = [](const char* text) {
    const auto function = [value = number(text)](const Point&) { return value; };
    std::vector<BC::internal::Probe> probes(1);
    BC::internal::answer_all(*BC::internal::to_target<Point>(function, BC::parameters::default_values()),
                             probes, {});
  };
  EXPECT_THAT([&] { ask("nan"); }, ThrowsMessage<BC::Invalid_target>(HasSubstr("is NaN")));
  EXPECT_THAT([&] { ask("inf"); }, ThrowsMessage<BC::Invalid_target>(HasSubstr("is infinite")));
}

TEST(FastMath, ArgumentsThatAreNaNAreRefused) {
  const double nan = number("nan");
  Soup proxy = bipyramid(4);
  const Surface surface(proxy);
  EXPECT_THROW(surface.point({0, {nan, 0.5, 0.5}}), BC::Invalid_parameter);
  EXPECT_THROW(surface.point({0, {0.5, 0.5, nan}}), BC::Invalid_parameter);
  EXPECT_THROW(surface(Point(0, nan, 0)), BC::Invalid_parameter);
  EXPECT_THROW(BC::ray_hits(surface, Kernel::Ray_3(Point(0, 0, 0), Point(1, nan, 0))), BC::Invalid_parameter);
  EXPECT_THROW(BC::ray_hits(surface, Kernel::Ray_3(Point(0, 0, 0), Point(0, 0, 0))), BC::Invalid_parameter);
  EXPECT_THROW(BC::integrate(
                   surface, [](const Location&) { return 1; }, BC::parameters::tolerance(nan)),
               BC::Invalid_parameter);
  EXPECT_THROW(Surface(proxy, BC::parameters::crease_angle(nan)), BC::Invalid_parameter);
  EXPECT_THROW(Surface(proxy, BC::parameters::patch_scale(nan)), BC::Invalid_parameter);
  EXPECT_THROW(BC::Exponential_blending{nan}, BC::Invalid_parameter);
  EXPECT_THROW(BC::Trigonometric_blending{nan}, BC::Invalid_parameter);
  proxy.points[1] = Point(nan, 0, 0);
  EXPECT_THROW(Surface{proxy}, BC::Invalid_mesh);
}

TEST(FastMath, AMeshFileWithNaNIsRefused) {
  const Scratch_folder folder;
  const std::string path = folder.add("a.off", "OFF\n3 1 0\n0 0 0\n1 nan 0\n0 1 0\n3 0 1 2\n");
  EXPECT_THROW(BC::internal::read_soup(path), BC::File_error);
}

TEST(FastMath, ARayStillSkipsTheBoxesThatItMisses) {
  using BC::internal::Box;
  const auto cube = [](BC::internal::Index i) { return Box{{2.0 * i, 0, 0}, {2.0 * i + 1, 1, 1}}; };
  const BC::internal::Box_tree tree(64, Box{cube(0).low, cube(63).high}, cube, 1);
  std::vector<BC::internal::Index> met;
  tree.visit_along({10.5, 0.5, -1}, {0, 0, 1}, number("inf"),
                   [&](BC::internal::Index i) { met.push_back(i); });
  EXPECT_THAT(met, testing::ElementsAre(5));
}

} // namespace fast_math_test
