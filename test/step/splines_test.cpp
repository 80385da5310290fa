// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include <CGAL/Blended_charts/internal/step/Band_least_squares.h>
#include <CGAL/Blended_charts/internal/step/Exchange_file.h>
#include <CGAL/Blended_charts/internal/step/Regularity_prover.h>
#include <CGAL/Blended_charts/internal/step/polygons.h>
#include <CGAL/Blended_charts/internal/step/splines.h>

#include <gtest/gtest.h>

#include <cmath>
#include <utility>
#include <vector>

namespace splines_test {

namespace step = CGAL::Blended_charts::internal::step;
using CGAL::Blended_charts::internal::Vec3;

/// The least-squares spline of `exact(u, v)`.
template <class Function>
step::Spline_surface spline_of(const Function& exact) {
  const step::Knots u({0, 0.1, 0.45, 1}), v({0, 0.7, 1});
  step::Band_least_squares system(u.size() * v.size(), step::spline_degree * (v.size() + 1));
  for (int i = 0; i <= 40; ++i)
    for (int j = 0; j <= 40; ++j) {
      const step::Spline_basis a = u.basis(i / 40.0), b = v.basis(j / 40.0);
      system.add(a.first * v.size() + b.first, v.size(), a.value, b.value, exact(i / 40.0, j / 40.0),
                 1 + i % 3);
    }
  return {u, v, {{}, std::move(system).solve(), 1e-13}};
}

/// The Jacobian is `(u - 0.3)^2 + (v - 0.6)^2 + least`.
inline step::Spline_surface stalling_spline(double least) {
  return spline_of([&](double u, double v) {
    return Vec3{std::pow(u - 0.3, 3) / 3 + u * (std::pow(v - 0.6, 2) + least), v, 0};
  });
}

inline std::vector<Vec3> rectangle(double left, double bottom, double right, double top) {
  return {{left, bottom, 0}, {right, bottom, 0}, {right, top, 0}, {left, top, 0}};
}

TEST(StepSplines, LeastSquaresReproduceAPolynomialAndItsDerivatives) {
  const auto exact = [](double u, double v) {
    return Vec3{u, v, std::pow(u, 5) - 2 * u * u * std::pow(v, 4)};
  };
  const step::Spline_surface spline = spline_of(exact);
  for (const Vec3& at : {Vec3{0, 0, 0}, {0.07, 0.81, 0}, {0.45, 0.33, 0}, {0.93, 1, 0}}) {
    const auto [point, by_u, by_v] = spline.jet(at);
    EXPECT_LT(norm(point - exact(at.x, at.y)), 1e-9);
    EXPECT_LT(norm(by_u - Vec3{1, 0, 5 * std::pow(at.x, 4) - 4 * at.x * std::pow(at.y, 4)}), 1e-8);
    EXPECT_LT(norm(by_v - Vec3{0, 1, -8 * at.x * at.x * std::pow(at.y, 3)}), 1e-8);
  }
  const Vec3 at{0.4, 0.6, 0};
  EXPECT_LT(norm(spline.foot(spline(at) + 0.01 * spline.normal(at), {0.5, 0.5, 0}, 0).uv - at), 1e-4);
}

TEST(StepSplines, AFoldThatSamplesWouldMissIsToldFromAStall) {
  const std::vector<std::vector<Vec3>> trim{rectangle(0.02, 0.02, 0.98, 0.98)};
  EXPECT_TRUE(step::Regularity_prover(stalling_spline(1e-5), trim, 0, 8).folds().empty());
  const std::vector<Vec3> folds = step::Regularity_prover(stalling_spline(-1e-8), trim, 0, 8).folds();
  ASSERT_EQ(folds.size(), 1U);
  EXPECT_LT(norm(folds[0] - Vec3{0.3, 0.6, 0}), 0.005);
}

TEST(StepSplines, AFoldCountsOnlyWithinTheTrimAndItsMargin) {
  const step::Spline_surface spline = stalling_spline(-1e-6);
  const auto folds = [&](const std::vector<std::vector<Vec3>>& trim, double margin) {
    return !step::Regularity_prover(spline, trim, margin, 8).folds().empty();
  };
  EXPECT_FALSE(folds({rectangle(0.32, 0, 1, 1)}, 0.01));
  EXPECT_TRUE(folds({rectangle(0.32, 0, 1, 1)}, 0.03));
  EXPECT_FALSE(folds({rectangle(0, 0, 1, 1), rectangle(0.25, 0.55, 0.35, 0.65)}, 0.01));
}

TEST(StepSplines, KnotsAreAddedWhereTheErrorIs) {
  const step::Knots knots({0, 0.5, 1});
  EXPECT_EQ(knots.refined({0.9, 1}).breaks(), knots.breaks());
  EXPECT_GT(knots.refined({1e6, 0}).position(0.5), 2.9);
  EXPECT_EQ(knots.bisected({0, 2}).breaks(), (std::vector<double>{0, 0.5, 0.75, 1}));
}

TEST(StepSplines, OutlinesCrossOnlyIfTheirSidesDo) {
  const std::vector<Vec3> square{{0, 0, 0}, {1, 0, 0}, {2, 0, 0}, {2, 2, 0}, {0, 2, 0}};
  EXPECT_FALSE(step::sides_cross({square, {{0.5, 0.5, 0}, {1, 1.5, 0}, {1.5, 0.5, 0}}}));
  EXPECT_TRUE(step::sides_cross({square, {{0.5, 0.5, 0}, {1, 2.5, 0}, {1.5, 0.5, 0}}}));
  EXPECT_TRUE(step::sides_cross({{{0, 0, 0}, {1, 1, 0}, {1, 0, 0}, {0, 1, 0}}}));
}

TEST(StepSplines, ALineTurnsBackOnlyByMoreThanItsSlack) {
  const std::vector<Vec3> line{{0, 0, 0}, {1, 0, 0}, {0.9, 0.01, 0}, {2, 0.5, 0}};
  EXPECT_TRUE(step::turns_back(line, 0.05));
  EXPECT_FALSE(step::turns_back(line, 0.2));
}

TEST(StepText, RealsAlwaysHaveAPoint) {
  EXPECT_EQ(step::real(100, 0), "100.");
  EXPECT_EQ(step::real(-0.125, 8), "-0.125");
  EXPECT_EQ(step::real(-1e-9, 3), "0.");
}

TEST(StepText, StringsHoldNothingButPrintableAscii) {
  EXPECT_EQ(step::quoted("a'\\\n"), R"('a\X2\0027\X0\\X2\005C\X0\\X2\000A\X0\')");
  EXPECT_EQ(step::quoted("\xc3\xa9\xf0\x9f\x99\x82"), R"('\X2\00E9\X0\\X4\0001F642\X0\')");
}

} // namespace splines_test
