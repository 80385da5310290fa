// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "checks.h"

#include <CGAL/Blended_charts/internal/base/parallel.h>
#include <CGAL/Blended_charts/select_parts.h>
#include <CGAL/Blended_charts/targets/Bounded_function.h>
#include <CGAL/Blended_charts/targets/Formula.h>

#include <CGAL/Simple_cartesian.h>

#include <locale>

namespace formula_test {

namespace BC = CGAL::Blended_charts;
using BC::internal::Access, BC::internal::Target_handle, BC::internal::Triangles, BC::internal::parallel_for,
    BC::internal::pi;
using target_checks::Topology, target_checks::refuses_with, target_checks::topology_of,
    target_checks::volume_of;
using Point = CGAL::Simple_cartesian<double>::Point_3;

double value_of(const std::string& text) {
  return BC::Formula(text)(Point(2, 3, -0.5));
}

TEST(Formula, FollowsTheUsualNotation) {
  EXPECT_EQ(value_of("-x^2 + 2*y - z/2"), 2.25);
  EXPECT_EQ(value_of("2^y^2"), 512);
  EXPECT_EQ(value_of("max(x, y, 1) + min(abs(z), 1.5e-1*10)"), 3.5);
  EXPECT_EQ(value_of("x <= 2 && y != 4 ? floor(z) : 7"), -1);
  EXPECT_EQ(value_of("pow(x, 3) +\n hypot(y, 4) + mod(z, 2) + ceil(z)"), 14.5);
  EXPECT_NEAR(value_of("sin(pi) + sin(_pi) + log(e) + cbrt(-8) + atan2(0, x)"), -1, 1e-15);
}

TEST(Formula, ABlankMayComeBeforeABracket) {
  EXPECT_EQ(value_of("sqrt (x + 2) * max\t (y, log2  (x)) = (1)"), 5);
  EXPECT_THAT([] { value_of("sqrt   (w)"); }, refuses_with<BC::Invalid_parameter>("\"w\" near character 9"));
}

template <class NamedParameters>
Triangles contour_of(const std::string& text, const NamedParameters& np) {
  return *Access::target<Target_handle>(
              BC::Bounded_function(BC::Formula(text), {-2, -2, -1, 2, 2, 1}, np.grid_resolution(48)))
              ->mesh();
}

TEST(Formula, CapsCloseASolidOfEitherSignAndAnyScale) {
  for (const char* cylinder : {"x^2 + y^2 - 1", "1e6 * (1 - x^2 - y^2)"}) {
    const Triangles mesh = contour_of(cylinder, BC::parameters::close_borders(true));
    EXPECT_EQ(topology_of(mesh), (Topology{1, 2, 0}));
    EXPECT_NEAR(volume_of(mesh), 2 * pi, 0.03);
  }
  EXPECT_NEAR(volume_of(contour_of("z - 0.5", BC::parameters::close_borders(true))), 24, 0.1);
  // It has 63 % of the walls: a ball of radius 1.34, less six caps of height 0.34.
  const BC::Bounded_function tight(BC::Formula("x^2 + y^2 + z^2 - 1.34^2"), {-1, -1, -1, 1, 1, 1},
                                   BC::parameters::close_borders(true).grid_resolution(32));
  EXPECT_NEAR(volume_of(*Access::target<Target_handle>(tight)->mesh()),
              4 * pi / 3 * std::pow(1.34, 3) - 2 * pi * 0.34 * 0.34 * (3 * 1.34 - 0.34), 0.03);
}

TEST(Formula, AGyroidSheetOfEitherSignIsTheSolidAndNotItsVoids) {
  const std::string gyroid =
      "abs(sin(2*pi/7*x)*cos(2*pi/7*y) + sin(2*pi/7*y)*cos(2*pi/7*z) + sin(2*pi/7*z)*cos(2*pi/7*x))";
  for (const auto& [text, side] :
       {std::pair{gyroid + " - 0.4635", "below"}, {"0.4635 - " + gyroid, "above"}}) {
    const BC::Bounded_function sheet(BC::Formula(text), {0, 0, 0, 7, 7, 7},
                                     BC::parameters::close_borders(true).grid_resolution(48));
    EXPECT_THAT(sheet.notices().at(0).text, testing::HasSubstr(side));
    EXPECT_NEAR(volume_of(*Access::target<Target_handle>(sheet)->mesh()), 102.8, 0.5) << side;
  }
}

TEST(Formula, PartsAndCavitiesAreChosen) {
  const std::string balls =
      "min(abs(sqrt((x+1)^2 + y^2 + z^2) - 0.7) - 0.2, sqrt((x-1)^2 + y^2 + z^2) - 0.3)";
  const auto cubes = [](const Triangles& mesh) { return volume_of(mesh) / (4 * pi / 3); };
  EXPECT_NEAR(cubes(contour_of(balls, BC::parameters::fill_cavities(true))), 0.729 + 0.027, 0.01);
  EXPECT_NEAR(cubes(contour_of(balls, BC::parameters::number_of_parts(2))), 0.729 - 0.125, 0.01);
}

TEST(SelectParts, OnlyWhatLiesWhollyWithinIsFilledAndCreasesStay) {
  BC::Indexed_triangles<Point> mesh;
  const auto add_tetrahedron = [&](double at, double size) {
    const std::size_t v = mesh.points.size();
    mesh.points.insert(mesh.points.end(),
                       {{at, at, at}, {at + size, at, at}, {at, at + size, at}, {at, at, at + size}});
    mesh.triangles.insert(mesh.triangles.end(),
                          {{v, v + 2, v + 1}, {v, v + 1, v + 3}, {v + 1, v + 2, v + 3}, {v, v + 3, v + 2}});
    mesh.sharp_edges.push_back({v, v + 1});
  };
  add_tetrahedron(1, 1);  // within
  add_tetrahedron(0, 10); // the largest
  add_tetrahedron(2, 6);  // sticks out
  add_tetrahedron(7, 1);  // only within the largest's box
  const BC::Selection_report filled = BC::select_parts(mesh, BC::parameters::fill_cavities(true));
  EXPECT_EQ(filled.inner_parts, 1U);
  EXPECT_EQ(mesh.triangles.size(), 12U);
  EXPECT_EQ(BC::select_parts(mesh, BC::parameters::number_of_parts(1)).small_parts, 2U);
  ASSERT_EQ(mesh.sharp_edges.size(), 1U);
  EXPECT_EQ(mesh.points[mesh.sharp_edges[0][0]].x() + mesh.points[mesh.sharp_edges[0][1]].x(), 10);
  EXPECT_THROW(BC::select_parts(mesh, BC::parameters::number_of_parts(0)), BC::Invalid_parameter);
}

TEST(Formula, AnEquationIsItsLeftSideMinusItsRight) {
  EXPECT_EQ(value_of("x = y - 4"), 3);
  EXPECT_EQ(value_of("(x == 2) = (y >= 4)"), 1);
}

TEST(Formula, NumbersHaveAPointInEveryLocale) {
  struct Commas : std::numpunct<char> {
    char do_decimal_point() const override { return ','; }
    char do_thousands_sep() const override { return '.'; }
    std::string do_grouping() const override { return "\3"; }
  };
  const std::locale before = std::locale::global(std::locale(std::locale::classic(), new Commas));
  EXPECT_EQ(value_of("1.125 * max(x,1)"), 2.25);
  std::locale::global(before);
}

TEST(Formula, ThreadsDoNotShareVariables) {
  const BC::Formula formula("x + 2*y");
  std::vector<double> errors(20'000);
  parallel_for(errors.size(), 16, [&](std::size_t i) {
    errors[i] = std::abs(formula(Point(double(i), double(i), 0)) - 3.0 * double(i));
  });
  EXPECT_EQ(*std::max_element(errors.begin(), errors.end()), 0);
}

TEST(Formula, MistakesAreNamed) {
  const std::pair<std::string, std::string> cases[] = {
      {"x + w", "\"w\" near character 5"},
      {"1 = x + w", "\"w\" near character 9"},
      {"2x", "2*x"},
      {"x**2", "x^2"},
      {"0,5*x", "decimals with a point"},
      {"", "empty"},
      {"x =", "empty"},
      {"x +", "ends too early"},
      {"(x + 1", "parenthesis"},
      {"x) = (y", "parenthesis"},
      {"x = y = z", "more than one"},
      {"x\xc2\xb2", "character 2"},
      {std::string(BC::limits::formula_length + 1, ' '), "limit is 10000"}};
  for (const auto& c : cases)
    EXPECT_THAT([&] { value_of(c.first); }, refuses_with<BC::Invalid_parameter>(c.second)) << c.first;
}

TEST(Formula, TheDeepestNestingWithinTheLimitIsRead) {
  const std::size_t depth = BC::limits::formula_length / 2 - 1;
  EXPECT_EQ(value_of(std::string(depth, '(') + "x" + std::string(depth, ')')), 2);
}

} // namespace formula_test
