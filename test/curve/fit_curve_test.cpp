// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "curves.h"

#include <CGAL/Blended_charts/fit_curve_to_implicit.h>

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <stdexcept>

namespace fit_curve_test {

namespace BC = CGAL::Blended_charts;
using curves::Curve, curves::Point_2, curves::Polyline, curves::Vector_2, curves::length, curves::locations,
    curves::polygon;

double circle(const Point_2& p) {
  return std::hypot(p.x(), p.y()) - 1;
}

template <class Distance>
double largest(const Curve& curve, const Distance& distance) {
  double result = 0;
  for (const Curve::Location& at : locations(curve, 101))
    result = std::max(result, std::abs(distance(curve.point(at))));
  return result;
}

TEST(CurveFit, ACircleGetsItsNormalAndCurvature) {
  Curve curve(polygon(8, 1.2, 0.9), BC::parameters::degree(5));
  const BC::Fit_report report = BC::fit_to_implicit(curve, circle);
  EXPECT_LT(report.max_distance, 1e-5);
  EXPECT_EQ(report.flipped_percent, 0);
  EXPECT_TRUE(report.folds.empty() && report.self_intersections.empty());
  for (const Curve::Location& at : locations(curve)) {
    EXPECT_LT(length(curve.normal(at) - (curve.point(at) - CGAL::ORIGIN)), 1e-4);
    EXPECT_NEAR(curve.curvature(at), 1, 1e-3);
  }
}

TEST(CurveFit, TheErrorFallsWithTheDegreeAndIsReportedTruly) {
  double last = 1;
  for (const int degree : {0, 1, 2, 3}) {
    Curve curve(polygon(6), BC::parameters::degree(degree));
    const BC::Fit_report report = BC::fit_to_implicit(curve, circle);
    EXPECT_NEAR(report.max_distance / largest(curve, circle), 1, 0.05) << degree;
    EXPECT_THAT(report.mean_distance / report.max_distance, testing::AllOf(testing::Gt(0.1), testing::Lt(1)));
    EXPECT_LT(report.max_distance, last / 1.5) << degree;
    last = report.max_distance;
  }
}

TEST(CurveFit, NeedsNoTrueDistanceAndNoParticularScaleOrSign) {
  for (const double size : {1e-6, 1.0, 1e6})
    for (const double factor : {1e-9, -1e9}) {
      const auto level = [&](const Point_2& p) { return std::hypot(p.x() / 2, p.y()) / size; };
      Curve curve(polygon(10, 2 * size, size), BC::parameters::degree(4));
      const BC::Fit_report report =
          BC::fit_to_implicit(curve, [&](const Point_2& p) { return factor * (level(p) * level(p) - 1); });
      EXPECT_LT(largest(curve, [&](const Point_2& p) { return level(p) - 1; }), 1e-4);
      EXPECT_EQ(report.flipped_percent, 0);
    }
}

TEST(CurveFit, ReachesIntoSpikes) {
  const auto radius = [](double angle) { return 1 + std::exp(6 * (std::cos(3 * angle) - 1)); };
  Polyline points;
  for (const Point_2& p : polygon(18))
    points.push_back(CGAL::ORIGIN + radius(std::atan2(p.y(), p.x())) * (p - CGAL::ORIGIN));
  Curve curve(points, BC::parameters::degree(5));
  const BC::Fit_report report = BC::fit_to_implicit(
      curve, [&](const Point_2& p) { return circle(p) + 1 - radius(std::atan2(p.y(), p.x())); });
  EXPECT_LT(report.max_distance, 1e-3);
  EXPECT_EQ(report.flipped_percent, 0);
  EXPECT_NEAR(largest(curve, circle), 1, 2e-3); // the tips lie on the circle of radius 2
}

TEST(CurveFit, IsNotStoppedByTheKinksOfADistanceToAPolygon) {
  const auto rounded_square = [](const Point_2& p) {
    const double x = std::abs(p.x()) - 0.6, y = std::abs(p.y()) - 0.6;
    return std::hypot(std::max(x, 0.0), std::max(y, 0.0)) + std::min(std::max(x, y), 0.0) - 0.1;
  };
  Curve curve(polygon(8, 0.6, 0.7), BC::parameters::degree(5)); // it starts across the kinks inside
  BC::fit_to_implicit(curve, rounded_square);
  EXPECT_LT(largest(curve, rounded_square), 2e-3);
}

TEST(CurveFit, AnOpenCurveKeepsItsEndsWithOrWithoutASign) {
  const Polyline arc{{1.1, 0}, {0.8, 0.7}, {0, 0.9}, {-0.7, 0.8}, {-0.9, 0}};
  for (const bool is_unsigned : {false, true}) {
    Curve curve(arc, BC::parameters::degree(4));
    BC::fit_to_implicit(curve,
                        [&](const Point_2& p) { return is_unsigned ? std::abs(circle(p)) : circle(p); });
    EXPECT_LT(largest(curve, circle), 1e-4) << is_unsigned;
    EXPECT_LT(length(curve.point({0, 0}) - Point_2(1, 0)), 1e-2) << is_unsigned;
    EXPECT_LT(length(curve.point({3, 1}) - Point_2(-1, 0)), 1e-2) << is_unsigned;
  }
}

TEST(CurveFit, ReachesATargetThatLiesFarToOneSide) {
  for (const double radius : {0.3, 3.0}) {
    Curve curve(polygon(16, radius, radius), BC::parameters::degree(4));
    EXPECT_EQ(BC::fit_to_implicit(curve, circle).flipped_percent, 0);
    EXPECT_LT(largest(curve, circle), 1e-4) << radius;
  }
}

TEST(CurveFit, UsesTheTargetsOwnGradient) {
  struct Circle {
    int* gradients;
    double operator()(const Point_2& p) const { return circle(p); }
    Vector_2 gradient(const Point_2& p) const {
      ++*gradients;
      return (p - CGAL::ORIGIN) / (circle(p) + 1);
    }
  };
  int gradients = 0;
  Curve curve(polygon(8), BC::parameters::degree(4));
  BC::fit_to_implicit(curve, Circle{&gradients});
  EXPECT_GT(gradients, 0);
  EXPECT_LT(largest(curve, circle), 1e-4);
}

TEST(CurveFit, AVisitorSeesEachStepAndCanStop) {
  Curve curve(polygon(6, 1.3, 1.3));
  std::vector<int> seen;
  const BC::Fit_report report =
      BC::fit_to_implicit(curve, circle, BC::parameters::visitor([&](const BC::Fit_progress& progress) {
                            seen.push_back(progress.iteration);
                            return progress.iteration < 3;
                          }));
  EXPECT_THAT(seen, testing::ElementsAre(1, 2, 3));
  EXPECT_TRUE(report.stopped);
  EXPECT_EQ(report.iterations, 3);
  EXPECT_LT(largest(curve, circle), 0.03);
}

TEST(CurveFit, ReportsALoopAsAFoldAndACrossing) {
  const Polyline points{{-3, 0}, {-1, 0}, {1, 1}, {0, 2}, {-1, 1}, {1, 0}, {3, 0}};
  Curve curve(points);
  const BC::Fit_report report = BC::fit_to_implicit(
      curve, [](const Point_2& p) { return p.y(); }, CGAL::parameters::number_of_iterations(0));
  EXPECT_EQ(curve.coefficients(2), Curve(points).coefficients(2));
  EXPECT_NEAR(report.max_distance, 2, 1e-3);
  EXPECT_GT(report.flipped_percent, 10);
  EXPECT_FALSE(report.folds.empty());
  ASSERT_EQ(report.self_intersections.size(), 2U);
  for (const auto& crossing : report.self_intersections)
    EXPECT_NEAR(crossing[0], 0, 0.05); // the curve is symmetric
}

TEST(CurveFit, ABadTargetOrParameterLeavesTheCurveAsItWas) {
  Curve curve(polygon(6, 1.3, 1.3));
  const Curve::Coefficients before = curve.coefficients(0);
  bool has_stepped = false;
  const auto np = BC::parameters::visitor([&](const BC::Fit_progress&) { has_stepped = true; });
  EXPECT_THROW(BC::fit_to_implicit(
                   curve, [&](const Point_2& p) { return has_stepped ? NAN : circle(p); }, np),
               BC::Invalid_target);
  EXPECT_TRUE(has_stepped);
  EXPECT_THAT(
      [&] {
        BC::fit_to_implicit(curve, [](const Point_2&) -> double { throw std::logic_error("no data"); });
      },
      testing::ThrowsMessage<BC::Invalid_target>(testing::HasSubstr("no data")));
  EXPECT_THROW(BC::fit_to_implicit(curve, [](const Point_2&) { return 1.0; }), BC::Invalid_target);
  EXPECT_THROW(BC::fit_to_implicit(curve, circle, BC::parameters::number_of_iterations(-1)),
               BC::Invalid_parameter);
  EXPECT_THROW(BC::fit_to_implicit(curve, circle, BC::parameters::normal_weight(NAN)), BC::Invalid_parameter);
  EXPECT_THROW(BC::fit_to_implicit(curve, circle, BC::parameters::solver(BC::Solver::adam)),
               BC::Invalid_parameter);
  EXPECT_EQ(curve.coefficients(0), before);
}

} // namespace fit_curve_test
