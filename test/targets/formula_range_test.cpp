// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "checks.h"

#include <CGAL/Blended_charts/internal/base/Random.h>
#include <CGAL/Blended_charts/internal/target/Formula_field.h>

namespace formula_range_test {

using CGAL::Blended_charts::internal::Box, CGAL::Blended_charts::internal::Formula_field,
    CGAL::Blended_charts::internal::Interval, CGAL::Blended_charts::internal::Random,
    CGAL::Blended_charts::internal::Vec3;

std::vector<std::string> formulas() {
  std::vector<std::string> all{"x^2 + y^3 - z^4 + 3*x - 2",
                               "(x^2 + y^2 + z^2 + 0.91)^2 - 4*(x^2 + y^2)",
                               "-x*y*z + (+y)",
                               "x/y - 1/(z^2 + 1)",
                               "(x + y)^-2 + z^-3",
                               "x^y + 2^z + y^0.5",
                               "pow(x - y, 5) + pow(z, 0)",
                               "min(x, y, z) + max(x, -y) + sum(x, y) - avg(x, y, z)",
                               "hypot(x, y - 1)",
                               "atan2(y, x)",
                               "mod(x, 0.7) + mod(y, z)",
                               "x < y ? z : y >= 0 ? 1 : 2",
                               "(x <= z) + 2*(x > y) - (floor(x) == 1) + 3*(floor(y) != 0)",
                               "(x > 0 && y > 0) + (floor(x) || floor(z))",
                               "exp(400*x) - exp(400*y)"};
  for (const std::string name :
       {"sqrt", "cbrt", "abs", "sign", "exp",  "log",  "ln",   "log2", "log10", "floor", "ceil",  "rint",
        "sin",  "cos",  "tan", "asin", "acos", "atan", "sinh", "cosh", "tanh",  "asinh", "acosh", "atanh"})
    all.push_back(name + "(2*x - y*z)");
  return all;
}

Box random_box(Random& random, double side) {
  const Vec3 low{random.uniform(-2, 2), random.uniform(-2, 2), random.uniform(-2, 2)};
  return {low, low + side * Vec3{random.uniform(0.1, 1), random.uniform(0.1, 1), random.uniform(0.1, 1)}};
}

TEST(FormulaRange, HoldsEveryValueInItsBox) {
  Random random(1);
  for (const std::string& text : formulas()) {
    const Formula_field field(text);
    int defined = 0;
    for (int trial = 0; trial < 300; ++trial) {
      const Box box = random_box(random, std::pow(10, random.uniform(-2, 0.5)));
      const Interval range = field.range_over(box).value_or(0);
      for (int sample = 0; sample < 10; ++sample) {
        Vec3 point;
        for (int axis = 0; axis < 3; ++axis)
          point[axis] = random.uniform(box.low[axis], box.high[axis]);
        double value = 0;
        field.evaluate({&point, 1}, {&value, 1}, {}, {});
        if (!(std::abs(value) < 1e100))
          continue;
        ++defined;
        ASSERT_TRUE(range.low <= value && value <= range.high)
            << text << " is " << value << " at " << point << ", outside " << range.low << " to "
            << range.high;
      }
    }
    EXPECT_GT(defined, 200) << text;
  }
}

TEST(FormulaRange, ShrinksWithItsBox) {
  const Vec3 point{0.61, 0.83, 0.72}, side{1e-9, 1e-9, 1e-9};
  for (const std::string& text : formulas())
    if (text.rfind("acosh", 0) != 0 && text.rfind("exp(400", 0) != 0) {
      EXPECT_LT(Formula_field(text).range_over({point, point + side}).value_or(Interval(0, 1)).width(), 1e-6)
          << text;
    }
}

TEST(FormulaRange, TermsThatCancelDoNotWidenIt) {
  // This is (x - y)², which is at most 1e-4 here. Plain intervals would be 0.08 wide.
  const Formula_field field("x^2 - 2*x*y + y^2");
  EXPECT_LT(field.range_over({{1, 1, 0}, {1.01, 1.01, 1}}).value_or(Interval(0, 1)).width(), 1e-3);
}

} // namespace formula_range_test
