// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "surface/seams.h"

namespace continuity_test {

namespace BC = CGAL::Blended_charts;
using support::Kernel, support::Location, support::Soup, support::Surface, support::Vector,
    support::bipyramid, support::length, support::locations_of, support::mobius, support::open_fan,
    support::pi, support::random_surface;
using surface_test::Any_surface, surface_test::Seam, surface_test::all_parameterizations,
    surface_test::all_valences, surface_test::any_surface, surface_test::derivative_along,
    surface_test::jump_across_circle, surface_test::jump_across_edges, surface_test::seams;
TEST(Continuity, TheSmoothTransitionHasNoJumpUpToTheThirdDerivative) {
  for (const Soup& proxy : all_valences())
    for (const auto& parameterization : all_parameterizations()) {
      const Any_surface surface = any_surface(proxy, BC::Smooth_transition_blending(), parameterization);
      for (int order = 0; order <= 3; ++order) {
        EXPECT_LT(jump_across_edges(surface, order), 1e-9) << order;
        EXPECT_LT(jump_across_circle(surface, 0.135, order), 1e-5) << order;
        EXPECT_LT(jump_across_circle(surface, 0.865, order), 1e-5) << order;
      }
    }
}

TEST(Continuity, TheTrigonometricBlendingIsC1AndNoMore) {
  for (const Soup& proxy : all_valences()) {
    const Any_surface surface = any_surface(proxy, BC::Trigonometric_blending());
    for (const int order : {0, 1})
      EXPECT_LT(jump_across_edges(surface, order), 1e-12);
    for (const double radius : {0.135, 0.865}) {
      EXPECT_LT(jump_across_circle(surface, radius, 0), 1e-8);
      EXPECT_LT(jump_across_circle(surface, radius, 1), 1e-7);
    }
    EXPECT_GT(jump_across_circle(surface, 0.865, 2), 1e-2);
  }
}

TEST(Continuity, TheTrigonometricWeightLosesItsSecondDerivativeWhereItStartsToFall) {
  // The surface hides this jump: on the inner circle the other weights are zero, so the scaled weight is one.
  // On an edge, the circle touches the outer one of the other end.
  const Soup proxy = bipyramid(5);
  const Any_surface surface = any_surface(proxy, BC::Trigonometric_blending());
  const auto second = [&](double r) { return derivative_along(surface, {0, {1 - r, r, 0}}, {-1, 1, 0}, 2); };
  EXPECT_GT(length(second(0.135 + 1e-10) - second(0.135 - 1e-10)), 1e-2);
}

TEST(Continuity, TheBarycentricBlendingIsC0AndNoMore) {
  for (const Soup& proxy : all_valences()) {
    const Any_surface surface = any_surface(proxy, BC::Barycentric_blending());
    EXPECT_LT(jump_across_edges(surface, 0), 1e-14);
    double kink = 0;
    for (const Seam& seam : seams(proxy))
      kink = std::max(kink, length(surface.normal(seam.left.at(0.4)) - surface.normal(seam.right.at(0.4))));
    EXPECT_GT(kink, 1e-2);
  }
}

TEST(Continuity, TheExponentialBlendingLeavesGaps) {
  for (const Soup& proxy : all_valences())
    EXPECT_GT(jump_across_edges(any_surface(proxy, BC::Exponential_blending()), 0), 1e-3);
}

/// Expects the same point, normal and curvatures, but for the orientation `sign`.
void expect_same_shape(const Surface& surface, const Location& a, const Location& b, double sign,
                       double tolerance) {
  const BC::Curvatures<Kernel> first = surface.curvatures(a), second = surface.curvatures(b);
  EXPECT_LT(length(surface.point(a) - surface.point(b)), tolerance);
  EXPECT_LT(length(surface.normal(a) - sign * surface.normal(b)), tolerance);
  EXPECT_NEAR(first.mean, sign * second.mean, 100 * tolerance * (1 + std::abs(first.mean)));
  EXPECT_NEAR(first.gaussian, second.gaussian, 100 * tolerance * (1 + std::abs(first.gaussian)));
}

void expect_smooth_seams(const Surface& surface) {
  for (const Seam& seam : seams(surface.proxy()))
    for (const double t : {0.0, 1e-12, 0.1, 0.3, 0.5, 0.8, 1.0})
      expect_same_shape(surface, seam.left.at(t), seam.right.at(t), seam.sign(), 1e-10);
}

TEST(Continuity, NormalsAndCurvaturesAgreeOnEveryEdgeAndVertex) {
  for (const Soup& proxy : all_valences())
    expect_smooth_seams(random_surface(proxy));
}

TEST(Continuity, HoldsAtEveryDegree) {
  const Soup proxy = bipyramid(7);
  for (int degree = 0; degree <= BC::limits::degree; ++degree) {
    const Surface surface = random_surface(proxy, degree, 1);
    EXPECT_EQ(surface.number_of_coefficients(), proxy.points.size() * 3 * (degree + 1) * (degree + 2) / 2);
    for (int order = 0; order <= 3; ++order)
      EXPECT_LT(jump_across_edges(surface, order), 1e-9) << degree;
  }
}

TEST(Continuity, TheShapeAtAVertexIsTheLimitOfThatNearIt) {
  for (const Soup& proxy : all_valences()) {
    const Surface surface = random_surface(proxy);
    for (const double distance : {1e-9, 1e-14, 1e-40, 1e-200})
      expect_same_shape(surface, {0, {1, 0, 0}}, {2, {1 - distance, distance / 3, 2 * distance / 3}}, 1,
                        1e-7);
  }
}

TEST(Continuity, TheFacesNeedNotAgreeOnTheirOrientation) {
  const Soup strip = mobius(2);
  const std::vector<Seam> all = seams(strip);
  ASSERT_TRUE(std::any_of(all.begin(), all.end(), [](const Seam& seam) { return seam.sign() < 0; }));
  expect_smooth_seams(random_surface(strip));

  for (Soup proxy : all_valences()) {
    for (std::size_t f = 0; f < proxy.triangles.size(); f += 3)
      std::swap(proxy.triangles[f][0], proxy.triangles[f][1]);
    expect_smooth_seams(random_surface(proxy));
  }
}

TEST(Border, IsSmoothThroughVerticesOfEveryValence) {
  for (std::size_t faces = 1; faces <= 12; ++faces) {
    const Soup proxy = open_fan(faces, 2.5);
    const Surface surface = random_surface(proxy);
    expect_smooth_seams(surface);
    const Location before{0, {1 - 1e-9, 1e-9, 0}}, after{faces - 1, {1 - 1e-9, 0, 1e-9}};
    for (int order = 0; order <= 2; ++order)
      EXPECT_LT(length(derivative_along(surface, before, {1, -1, 0}, order) -
                       derivative_along(surface, after, {-1, 0, 1}, order)),
                1e-5)
          << faces << " faces, order " << order;
  }
}

TEST(Border, KeepsACornerThatIsMarked) {
  for (const double angle : {pi / 2, 3 * pi / 2}) {
    Soup proxy = open_fan(4, angle);
    proxy.corners = {0};
    const Surface surface(proxy);
    const Vector first = surface.derivatives({0, {1, 0, 0}}).ds,
                 last = surface.derivatives({3, {1, 0, 0}}).dt;
    EXPECT_LT(length(first - (proxy.points[1] - proxy.points[0])), 1e-9);
    EXPECT_LT(length(last - (proxy.points[5] - proxy.points[0])), 1e-9);
    for (const Location& at : locations_of(proxy, 0))
      EXPECT_NEAR(surface.normal(at).z(), 1, 1e-12);
  }
}

} // namespace continuity_test
