// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "support/gaussian.h"

#include <CGAL/Blended_charts/internal/regions/Evidence.h>
#include <CGAL/Blended_charts/internal/regions/Regularizer.h>
#include <CGAL/Blended_charts/internal/regions/coordinate_precision.h>
#include <CGAL/Blended_charts/internal/regions/guess_primitives.h>

#include <gtest/gtest.h>

#include <cmath>
#include <vector>

namespace primitives_test {

namespace internal = CGAL::Blended_charts::internal;
using Kind = CGAL::Blended_charts::Region_kind;
using internal::Meeting, internal::Primitive, internal::Random, internal::Vec3, support::gaussian_vector;
using internal::normalized;

/// Points of `primitive` about the foot of `centre`.
inline std::vector<Vec3> patch(const Primitive& primitive, const Vec3& centre, double width, double noise,
                               Random& random) {
  std::vector<Vec3> points(300);
  for (Vec3& point : points)
    point = primitive.project(centre + width * gaussian_vector(random)) + noise * gaussian_vector(random);
  return points;
}

// A region has many seeds, so one that ends in a local minimum does no harm.
TEST(Primitives, AreFoundFromNearlyEverySmallPatch) {
  Random random(1);
  int misses = 0;
  for (int pose = 0; pose < 10; ++pose)
    for (const Kind kind : {Kind::plane, Kind::cylinder, Kind::cone, Kind::sphere, Kind::torus}) {
      const Primitive truth{kind,
                            gaussian_vector(random),
                            normalized(gaussian_vector(random)),
                            2,
                            kind == Kind::torus ? 0.5 : 0,
                            kind == Kind::cone ? 0.7 : 0,
                            kind != Kind::plane && pose % 2 == 1};
      const Vec3 centre = truth.project(truth.origin + 2.3 * any_orthogonal(truth.axis) + 0.3 * truth.axis);
      const std::vector<Vec3> points = patch(truth, centre, 0.12, 0, random);
      std::vector<internal::Normal_line> lines;
      lines.reserve(points.size());
      for (const Vec3& point : points)
        lines.push_back({point, normalized(truth.normal(point) + 0.005 * gaussian_vector(random))});
      const Primitive found =
          internal::Primitive_guesser(points, lines).fit(kind, internal::infinity).primitive;
      const std::vector<Vec3> wider = patch(truth, centre, 0.4, 0, random);
      const bool is_found = internal::largest_distance(found, wider) < 1e-8;
      misses += is_found ? 0 : 1;
      EXPECT_TRUE(!is_found || norm(found.normal(wider[0]) - truth.normal(wider[0])) < 1e-7);
    }
  EXPECT_LE(misses, 2) << "of 50";
}

TEST(Primitives, MeetWhereTheyAreTangentOrCross) {
  const Primitive flat{Kind::plane, {}, {0, 0, -1}}, fillet{Kind::torus, {0, 0, 1}, {0, 0, 1}, 3, 1},
      wall{Kind::plane, {}, {0, 1, 0}};
  Meeting meeting;
  meeting.add(&flat, &fillet, true);
  const Vec3 on_circle = meeting.nearest({3.2, 0.3, 0.05});
  EXPECT_NEAR(std::hypot(on_circle.x, on_circle.y), 3, 1e-9);
  EXPECT_NEAR(on_circle.z, 0, 1e-9);
  meeting.add(&wall);
  EXPECT_LT(norm(meeting.nearest({3.2, 0.3, 0.05}) - Vec3{3, 0, 0}), 1e-9);

  const Primitive step{Kind::plane, {0, 0, 0.1}, {0, 0, -1}};
  Meeting none;
  none.add(&flat, &step, false);
  EXPECT_NEAR(none.gap(none.nearest({1, 2, 3})), 0.05, 1e-5);
}

TEST(Primitives, AreMadeToAgreeOnlyWithinTheNoise) {
  constexpr double noise = 1e-3;
  Random random(2);
  const Vec3 axis = normalized({1, 2, 3}), side = any_orthogonal(axis);
  const std::vector<Primitive> truths{{Kind::cylinder, {}, axis, 1},
                                      {Kind::cylinder, {}, axis, 1.02},
                                      {Kind::cylinder, 3 * side, axis, 1},
                                      {Kind::cylinder, -3 * side, normalized(axis + 0.02 * side), 0.5},
                                      {Kind::plane, {}, axis}};
  std::vector<internal::Measured_region> regions;
  for (const Primitive& truth : truths) {
    const std::vector<Vec3> points = patch(truth, truth.origin, 1, noise, random);
    regions.push_back({internal::fit_primitive(truth, {points}).primitive, points});
  }
  internal::Regularizer(regions, noise, 0).run();
  const auto found = [&](int r) { return regions[r].primitive; };
  for (const int r : {1, 2, 4})
    EXPECT_EQ(found(r).axis, found(0).axis);
  EXPECT_LT(found(0).meridian(found(1).origin).distance, 1e-14);
  EXPECT_EQ(found(2).radius, found(0).radius);
  EXPECT_NEAR(found(1).radius, 1.02, noise);
  EXPECT_NEAR(angle_between(found(3).axis, found(0).axis), 0.02, noise);
}

TEST(Primitives, AreJudgedByThePrecisionOfTheCoordinates) {
  Random random(3);
  const auto precision = [&](double unit) {
    std::vector<Vec3> points(100);
    for (Vec3& point : points)
      for (int axis = 0; axis < 3; ++axis)
        point[axis] = float(std::round(random.uniform(-50, 50) / unit) * unit);
    return internal::coordinate_precision(points);
  };
  EXPECT_DOUBLE_EQ(precision(1e-3), 2e-3);
  EXPECT_LT(precision(1e-9), 2e-5);
  EXPECT_LT(precision(1), 2e-5) << "whole numbers are a design, and no rounding";
}

TEST(Primitives, AreNotSettledByTheRimsOfAStrip) {
  const Primitive torus{Kind::torus, {}, {0, 0, 1}, 0.2, 0.5};
  Random random(1);
  const std::vector<Vec3> points = patch(torus, {0.6, 0, 0.3}, 0.2, 0, random);
  EXPECT_EQ(evidence_for(torus, points, false, 1e-6), internal::Evidence::ample);
  EXPECT_EQ(evidence_for(torus, points, true, 1e-6), internal::Evidence::fair);
}

} // namespace primitives_test
