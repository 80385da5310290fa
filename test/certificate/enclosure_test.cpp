// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "support/random_surface.h"

#include <CGAL/Blended_charts/internal/certificate/Encloser.h>
#include <CGAL/Blended_charts/internal/certificate/Flat_cell.h>
#include <CGAL/Blended_charts/internal/certificate/separation.h>
#include <CGAL/Blended_charts/internal/numerics/Interval.h>

#include <gtest/gtest.h>

namespace enclosure_test {

namespace BC = CGAL::Blended_charts;
namespace np = BC::parameters;
using BC::internal::Access, BC::internal::Barycentric, BC::internal::Encloser, BC::internal::Enclosure,
    BC::internal::Error_box, BC::internal::Face_cell, BC::internal::Hull, BC::internal::Index,
    BC::internal::Interval, BC::internal::Random, BC::internal::Surface_core, BC::internal::Vec3;
using support::Point, support::Soup;

Face_cell random_cell(Random& random) {
  Face_cell cell;
  const double depth = random.uniform(2, 10);
  while (cell.depth < depth || !Encloser::can_enclose(cell))
    cell = cell.child(int(random.uniform(0, 4)));
  return cell;
}

/// Remainders are largest at the corners and along the sides.
std::vector<Barycentric> places_in_cell(Random& random) {
  std::vector<Barycentric> places = BC::internal::random_pattern(4, random);
  for (int c = 0; c < 3; ++c)
    for (const double t : {0.0, 0.5})
      places.push_back(BC::internal::point_on_side(c, t));
  return places;
}

double share_of(const Vec3& size, const Error_box& frame, const Vec3& error) {
  const Vec3 parts = frame.extents(error);
  return std::max({parts.x / size.x, parts.y / size.y, parts.z / size.z});
}

/// The largest share of its bound that the true error of a point or of a tangent has, on random cells.
double largest_share(const Surface_core& surface, Random& random) {
  const Encloser encloser(surface);
  double largest = 0;
  for (int trial = 0; trial < 600; ++trial) {
    const auto face = Index(random.uniform(0, double(surface.number_of_faces())));
    const Face_cell cell = random_cell(random);
    const Enclosure enclosure = encloser.enclose(face, cell);
    const Error_box& frame = enclosure.hull.error;
    for (const Barycentric& b : places_in_cell(random)) {
      Vec3 point;
      for (int k = 0; k < 9; ++k)
        point += b[k / 3] * b[k % 3] * enclosure.control(k / 3, k % 3);
      const Vec3 truth = BC::internal::evaluate_point(surface, {face, cell.at(b)});
      largest = std::max(largest, share_of(frame.size, frame, encloser.to_local(truth) - point));
      if (cell.vertex() >= 0)
        continue;
      const auto jet = BC::internal::evaluate<1>(surface, {face, cell.at(b)});
      const std::array<Vec3, 3> along{Vec3{}, jet[1], jet[2]};
      for (int from = 0; from < 3; ++from) {
        const int to = (from + 1) % 3;
        const std::array<Vec3, 3> corners = enclosure.tangent(from, to).points;
        const Vec3 error = cell.sign * cell.side() / encloser.unit() * (along[to] - along[from]) -
                           (b[0] * corners[0] + b[1] * corners[1] + b[2] * corners[2]);
        largest = std::max(largest, share_of(enclosure.tangent_error, frame, error));
      }
    }
  }
  return largest;
}

TEST(Enclosure, HoldsPointsAndTangentsAtAnyDegreeValenceCreaseAndBorder) {
  Random random(1);
  const std::vector<Soup> proxies{support::bipyramid(3),   support::bipyramid(17), support::open_fan(1, 1),
                                  support::open_fan(7, 5), support::mobius(6),     support::cube(2)};
  double largest = 0;
  for (std::size_t i = 0; i < proxies.size(); ++i)
    for (const int degree : {1, 2, 3, 6}) {
      support::Surface surface(proxies[i],
                               np::degree(degree).crease_angle(i + 1 == proxies.size() ? 30 : 180));
      support::shake(surface, i + degree, 0.3);
      const double share = largest_share(Access::core(surface), random);
      EXPECT_LE(share, 1) << "proxy " << i << ", degree " << degree;
      largest = std::max(largest, share);
    }
  EXPECT_GT(largest, 0.5) << "the bounds are needlessly wide";
}

TEST(Enclosure, HoldsAtAnyOverlapAndScale) {
  Random random(2);
  for (const double scale : {1e-40, 1.0, 1e40})
    for (const double overlap : {0.3, 0.5, 0.73}) {
      Soup proxy = support::torus(5);
      for (Point& p : proxy.points)
        p = {scale * p.x(), scale * p.y(), scale * p.z()};
      support::Surface surface(proxy, np::degree(3).blending(BC::Smooth_transition_blending(overlap)));
      support::shake(surface, 3, 0.3);
      EXPECT_LE(largest_share(Access::core(surface), random), 1) << scale << ' ' << overlap;
    }
}

TEST(Enclosure, ThatOfAParentStillHoldsOnceItsChildrenHaveTightenedIt) {
  Random random(3);
  const Soup proxy = support::bipyramid(7);
  const support::Surface surface = support::random_surface(proxy, 3, 0.3);
  const Encloser encloser(Access::core(surface));
  for (int trial = 0; trial < 300; ++trial) {
    const Face_cell cell = random_cell(random);
    if (cell.vertex() >= 0)
      continue;
    Enclosure parent = encloser.enclose(0, cell);
    std::array<Enclosure, 4> parts;
    for (int k = 0; k < 4; ++k)
      parts[k] = encloser.enclose(0, cell.child(k));
    parent.tighten({parts.data(), &parts[1], &parts[2], &parts[3]});
    for (const Barycentric& b : places_in_cell(random)) {
      const auto jet = BC::internal::evaluate<1>(Access::core(surface), {0, cell.at(b)});
      Vec3 error = encloser.to_local(jet[0]), slip = cell.sign * cell.side() / encloser.unit() * jet[1];
      for (int k = 0; k < 9; ++k)
        error -= b[k / 3] * b[k % 3] * parent.control(k / 3, k % 3);
      for (int k = 0; k < 3; ++k)
        slip -= b[k] * parent.tangent(0, 1).points[k];
      ASSERT_LE(share_of(parent.hull.error.size, parent.hull.error, error), 1) << trial;
      ASSERT_LE(share_of(parent.tangent_error, parent.hull.error, slip), 1) << trial;
    }
  }
}

TEST(Enclosure, AFlatCellIsWithinItsSlackOfTheSurface) {
  Random random(4);
  const Soup proxy = support::torus(5);
  const support::Surface surface = support::random_surface(proxy, 2, 0.2);
  const Encloser encloser(Access::core(surface));
  for (int trial = 0; trial < 500; ++trial) {
    const BC::internal::Flat_cell flat(encloser, Index(trial % proxy.triangles.size()), random_cell(random));
    for (const Barycentric& b : places_in_cell(random)) {
      const Vec3 error = BC::internal::evaluate_point(Access::core(surface), {flat.face, flat.cell.at(b)}) -
                         (b[0] * flat.corners[0] + b[1] * flat.corners[1] + b[2] * flat.corners[2]);
      const double height = dot(error, flat.slack.axis);
      ASSERT_LE(std::abs(height), flat.slack.across) << trial;
      ASSERT_LE(norm(error - height * flat.slack.axis), flat.slack.along) << trial;
    }
  }
}

TEST(Separation, HullsThatShareAPointAreNeverApartAndMovedOffTheyAre) {
  Random random(5);
  const auto vector = [&] {
    return Vec3{random.uniform(-1, 1), random.uniform(-1, 1), random.uniform(-1, 1)};
  };
  for (int trial = 0; trial < 2000; ++trial) {
    // Each has one point at the origin, and the others on its own side of a plane.
    const Vec3 up = normalized(vector());
    Hull<6> above{}, below{};
    for (int k = 1; k < 6; ++k) {
      above.points[k] = 2 * up + vector();
      below.points[k] = vector() - 2 * up;
    }
    above.error.size = below.error.size = 1e-9 * Vec3{1, 1, 1};
    ASSERT_FALSE(BC::internal::are_apart(above, below)) << trial;
    for (Vec3& point : above.points)
      point += 1e-3 * up;
    ASSERT_TRUE(BC::internal::are_apart(above, below)) << trial;
  }
}

TEST(Interval, HoldsWhatMoreDigitsGive) {
  Random random(6);
  const auto holds = [](const Interval& range, long double x) { return range.low < x && x < range.high; };
  for (int trial = 0; trial < 2000; ++trial) {
    const double a = random.uniform(-30, 30), b = std::exp(random.uniform(-30, 30));
    const long double x = a, y = b;
    const Interval p = a, q = b;
    ASSERT_TRUE(holds(p + q, x + y) && holds(p - q, x - y) && holds(p * q, x * y) && holds(p / q, x / y) &&
                holds(sqrt(q), std::sqrt(y)) && holds(exp(p), std::exp(x)))
        << a << ' ' << b;
  }
}

} // namespace enclosure_test
