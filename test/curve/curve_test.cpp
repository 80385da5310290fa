// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "curves.h"

#include <CGAL/Blended_charts/blending/Any_blending.h>

#include <CGAL/Exact_predicates_exact_constructions_kernel.h>

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <list>

namespace curve_test {

namespace BC = CGAL::Blended_charts;
using curves::Curve, curves::Kernel, curves::Point_2, curves::Polyline, curves::Vector_2, curves::length,
    curves::locations, curves::polygon, curves::shaken;
using testing::HasSubstr;
using testing::ThrowsMessage;
using Any_curve = BC::Blended_chart_curve<Point_2, BC::Any_blending>;

Any_curve random_curve(const BC::Any_blending& blending, int degree = 4) {
  return shaken(Any_curve(polygon(7, 2, 1), BC::parameters::degree(degree).blending(blending)));
}

/// The largest jumps of the point and of its two derivatives across a vertex.
std::array<double, 3> jumps(const Any_curve& curve) {
  std::array<double, 3> largest{};
  for (std::size_t v = 1; v < curve.number_of_vertices(); ++v) {
    const Any_curve::Location before{v - 1, 1}, after{v, 0};
    largest[0] = std::max(largest[0], length(curve.point(before) - curve.point(after)));
    for (int d = 0; d < 2; ++d)
      largest[d + 1] =
          std::max(largest[d + 1], length(curve.derivatives(before)[d] - curve.derivatives(after)[d]));
  }
  return largest;
}

TEST(Curve, IsClosedExactlyIfThePolylineEndsWhereItBegan) {
  Polyline points = polygon(5);
  const Curve loop(points);
  EXPECT_TRUE(loop.is_closed());
  EXPECT_EQ(loop.number_of_vertices(), 5U);
  EXPECT_EQ(loop.number_of_segments(), 5U);
  EXPECT_LT(length(loop.point({4, 1}) - loop.point({0, 0})), 1e-15);
  points.pop_back();
  const Curve arc(points);
  EXPECT_FALSE(arc.is_closed());
  EXPECT_EQ(arc.number_of_vertices(), 5U);
  EXPECT_EQ(arc.number_of_segments(), 4U);
}

TEST(Curve, StartsAsTheParabolaThatItsVerticesLieOn) {
  const Curve curve(Polyline{{-2, 4}, {-1, 1}, {0, 0}, {1, 1}, {2, 4}});
  for (const Curve::Location& at : locations(curve))
    if (at.segment == 1 || at.segment == 2) {
      const double x = at.t + double(at.segment) - 2;
      EXPECT_LT(length(curve.point(at) - Point_2(x, x * x)), 1e-14);
      EXPECT_LT(length(curve.tangent(at) - Vector_2(1, 2 * x) / std::hypot(1, 2 * x)), 1e-14);
      EXPECT_LT(length(curve.normal(at) - Vector_2(2 * x, -1) / std::hypot(1, 2 * x)), 1e-14);
      EXPECT_NEAR(curve.curvature(at), 2 / std::pow(1 + 4 * x * x, 1.5), 1e-13);
    }
}

TEST(Curve, IsThePapersBlendOfItsPatches) {
  Curve curve(Polyline{{1, 1}, {1, 3}}, BC::parameters::degree(1).patch_scale(0.25));
  curve.set_coefficients(0, {{0, 1}, {2, 0}}); // one unit is 0.5, along +y and along -x
  curve.set_coefficients(1, {{1, 0}, {0, 4}});
  EXPECT_EQ(curve.patch_point(0, 0.3), Point_2(0.5, 1.3));
  const auto f = [](double t) { return std::exp(-1 / t); };
  const double s = (0.3 - (1 - 0.73) / 2) / 0.73, w = f(1 - s) / (f(s) + f(1 - s));
  const Point_2 expected = CGAL::barycenter(Point_2(0.5, 1.3), w, Point_2(1 + 2 * 0.7, 3.5));
  EXPECT_LT(length(curve.point({0, 0.3}) - expected), 1e-14);
}

TEST(Curve, DerivativesAgreeWithDifferences) {
  const double h = 1e-6;
  for (const BC::Any_blending& blending :
       std::initializer_list<BC::Any_blending>{BC::Smooth_transition_blending(), BC::Trigonometric_blending(),
                                               BC::Barycentric_blending(), BC::Exponential_blending()})
    for (const int degree : {0, 1, 2, 5, 10}) {
      const Any_curve curve = random_curve(blending, degree);
      for (const Any_curve::Location& at : locations(curve)) {
        const Any_curve::Location a{at.segment, std::max(0.0, at.t - h)},
            b{at.segment, std::min(1.0, at.t + h)};
        const auto [first, second] = curve.derivatives(at);
        const bool is_central = at.t > 0 && at.t < 1;
        EXPECT_LT(length(first - (curve.point(b) - curve.point(a)) / (b.t - a.t)), is_central ? 1e-7 : 1e-4);
        EXPECT_LT(length(second - (curve.derivatives(b)[0] - curve.derivatives(a)[0]) / (b.t - a.t)),
                  is_central ? 1e-6 : 0.05);
      }
    }
}

TEST(Curve, EachBlendingHasTheContinuityThatItClaims) {
  EXPECT_THAT(jumps(random_curve(BC::Smooth_transition_blending())), testing::Each(testing::Lt(1e-13)));
  EXPECT_THAT(jumps(random_curve(BC::Barycentric_blending())),
              testing::ElementsAre(testing::Lt(1e-13), testing::Gt(1e-2), testing::_));
  EXPECT_GT(jumps(random_curve(BC::Exponential_blending()))[0], 1e-4);

  const Any_curve curve = random_curve(BC::Trigonometric_blending());
  const double rim = (1 - 0.73) / 2;
  const auto inside = curve.derivatives({0, rim - 1e-9}), outside = curve.derivatives({0, rim + 1e-9});
  EXPECT_LT(length(inside[0] - outside[0]), 1e-7);
  EXPECT_GT(length(inside[1] - outside[1]), 1e-2);
}

TEST(Curve, FollowsARigidMotionAndAScalingOfItsVertices) {
  const Kernel::Aff_transformation_2 motion(3 * 0.6, -3 * 0.8, 5, 3 * 0.8, 3 * 0.6, -7);
  const Curve curve = shaken(Curve(polygon(6, 2, 1), BC::parameters::degree(3)));
  Curve moved = curve;
  for (std::size_t v = 0; v < curve.number_of_vertices(); ++v)
    moved.move_vertex(v, motion(curve.vertex(v)));
  for (const Curve::Location& at : locations(curve)) {
    EXPECT_LT(length(moved.point(at) - motion(curve.point(at))), 1e-13);
    EXPECT_NEAR(3 * moved.curvature(at), curve.curvature(at), 1e-10);
  }
}

TEST(Curve, AChangeToOnePatchMovesOnlyItsTwoSegments) {
  const Curve curve(polygon(6));
  Curve changed = curve;
  changed.set_coefficients(0, {{1, 1}, {2, 0}, {0, 1}});
  EXPECT_EQ(changed.coefficients(0), (Curve::Coefficients{{1, 1}, {2, 0}, {0, 1}}));
  for (std::size_t segment = 0; segment < 6; ++segment)
    EXPECT_EQ(changed.point({segment, 0.5}) != curve.point({segment, 0.5}), segment == 0 || segment == 5);
}

TEST(Curve, StaysFiniteWhereItStandsStillOrTurnsStraightBack) {
  const Curve still(polygon(4), BC::parameters::degree(0));
  EXPECT_EQ(still.tangent({0, 0}), CGAL::NULL_VECTOR);
  EXPECT_EQ(still.curvature({0, 0}), 0);
  const Curve hairpin(Polyline{{0, 0}, {2, 0}, {1, 0}});
  for (const Curve::Location& at : locations(hairpin))
    EXPECT_EQ(hairpin.point(at).y(), 0);
}

TEST(Curve, IsTheSameInEveryKernelAndFromAnyRange) {
  using Exact = CGAL::Epeck::Point_2;
  using Single = CGAL::Simple_cartesian<float>::Point_2;
  const Point_2 expected = Curve(Polyline{{0, 0}, {2, 1}, {3, -1}}).point({1, 0.4});
  const Exact exact =
      BC::Blended_chart_curve<Exact>(std::list<Exact>{{0, 0}, {2, 1}, {3, -1}}).point({1, 0.4});
  const Single single =
      BC::Blended_chart_curve<Single>(std::list<Single>{{0, 0}, {2, 1}, {3, -1}}).point({1, 0.4});
  EXPECT_EQ(exact, Exact(expected.x(), expected.y()));
  EXPECT_EQ(single, Single(float(expected.x()), float(expected.y())));
}

TEST(Curve, RefusesABadPolylineByItsCause) {
  const auto expect_refusal = [](const Polyline& points, const char* cause) {
    EXPECT_THAT([&] { Curve{points}; }, ThrowsMessage<BC::Invalid_mesh>(HasSubstr(cause)));
  };
  expect_refusal({}, "at least two points");
  expect_refusal({{1, 2}}, "at least two points");
  expect_refusal({{1, 2}, {1, 2}}, "segment 0 of the polyline has no length");
  expect_refusal({{0, 0}, {1, 2}, {1, 2}, {3, 0}}, "segment 1 of the polyline has no length");
  expect_refusal({{0, 0}, {1e200, 0}}, "too long");
  expect_refusal({{0, 0}, {1, 2}, {0, 0}}, "three segments");
  expect_refusal({{0, 0}, {NAN, 2}}, "point 1 of the polyline is not finite");
}

TEST(Curve, RefusesBadArgumentsAndStaysAsItWas) {
  for (const int degree : {-1, BC::limits::degree + 1})
    EXPECT_THROW(Curve(polygon(4), BC::parameters::degree(degree)), BC::Invalid_parameter);
  EXPECT_THROW(Curve(polygon(4), BC::parameters::patch_scale(0)), BC::Invalid_parameter);

  Curve curve(polygon(4));
  const Point_2 before = curve.point({0, 0.4});
  EXPECT_THROW(curve.point({4, 0.5}), BC::Invalid_parameter);
  EXPECT_THROW(curve.point({0, 1.5}), BC::Invalid_parameter);
  EXPECT_THROW(curve.curvature({0, NAN}), BC::Invalid_parameter);
  EXPECT_THROW(curve.coefficients(4), BC::Invalid_parameter);
  EXPECT_THROW(curve.set_coefficients(0, {{1, 1}}), BC::Invalid_parameter);
  EXPECT_THROW(curve.set_coefficients(0, {{1, 1}, {1, 1}, {1, NAN}}), BC::Invalid_parameter);
  EXPECT_THROW(curve.move_vertex(0, curve.vertex(3)), BC::Invalid_mesh);
  EXPECT_THROW(curve.move_vertex(0, {INFINITY, 0}), BC::Invalid_mesh);
  EXPECT_EQ(curve.point({0, 0.4}), before);
}

} // namespace curve_test
