// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "checks.h"

#include <CGAL/Blended_charts/internal/base/parallel.h>
#include <CGAL/Blended_charts/targets/Formula.h>

#include <CGAL/Simple_cartesian.h>

#include <locale>

namespace formula_test {

using namespace target_checks;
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
