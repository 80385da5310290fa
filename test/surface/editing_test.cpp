// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "surface/seams.h"

#include <thread>

namespace editing_test {

namespace BC = CGAL::Blended_charts;
using support::Location, support::Point, support::Soup, support::Surface, support::Vector, support::bipyramid,
    support::cube, support::greatest_difference, support::length, support::locations_of, support::mobius,
    support::random_locations, support::random_surface, support::shake, support::torus;
using surface_test::all_valences;
bool has_vertex(const Soup& proxy, std::size_t face, std::size_t vertex) {
  return std::count(proxy.triangles[face].begin(), proxy.triangles[face].end(), vertex) > 0;
}

Vector turned(const Vector& v) {
  return Vector(v * Vector(2, -1, 2), v * Vector(2, 2, -1), v * Vector(-1, 2, 2)) / 3;
}

TEST(Equivariance, TheSurfaceFollowsRigidMotionAndScale) {
  std::vector<Soup> proxies = all_valences();
  proxies.push_back(mobius(2));
  for (const Soup& proxy : proxies)
    for (const double scale : {1e-9, 1.0, 3e7}) {
      const auto map = [&](const Point& p) { return CGAL::ORIGIN + scale * turned(p - Point(5, -2, 1)); };
      Soup image = proxy;
      Surface updated = random_surface(image);
      std::transform(image.points.begin(), image.points.end(), image.points.begin(), map);
      updated.update();
      const Surface original = random_surface(proxy), rebuilt = random_surface(image);
      for (const Location& at : random_locations(proxy, 2)) {
        ASSERT_LT(length(updated.point(at) - map(original.point(at))), 1e-13 * scale);
        ASSERT_LT(length(rebuilt.point(at) - map(original.point(at))), 1e-12 * scale);
        ASSERT_LT(length(updated.normal(at) - turned(original.normal(at))), 1e-11);
        const double mean = original.curvatures(at).mean;
        ASSERT_NEAR(updated.curvatures(at).mean * scale, mean, 1e-9 * (1 + std::abs(mean)));
      }
    }
}

TEST(Equivariance, DerivativesKeepTheirDigitsFarFromTheOrigin) {
  const Soup near = cube(2);
  Soup far = near;
  for (Point& p : far.points)
    p += Vector(0x1p30, -0x1p31, 0x1p29);
  const Surface a = random_surface(near);
  Surface b(far, BC::parameters::degree(3));
  for (std::size_t v = 0; v < far.points.size(); ++v)
    b.set_coefficients(v, a.coefficients(v));
  for (const Location& at : random_locations(near, 3))
    ASSERT_LT(length(a.derivatives(at).dst - b.derivatives(at).dst), 1e-12);
}

TEST(Patches, AChangeMovesOnlyTheRingOfItsVertex) {
  for (const Soup& proxy : all_valences())
    for (const std::size_t v : {0, 3}) {
      const Surface before = random_surface(proxy);
      Surface after = before;
      after.set_coefficients(v, std::vector<Vector>(10, Vector(1, 2, 3)));
      for (std::size_t f = 0; f < proxy.triangles.size(); ++f)
        for (const std::array<double, 3>& b : {std::array{0.3, 0.3, 0.4}, std::array{0.4, 0.35, 0.25}})
          ASSERT_EQ(after.point({f, b}) != before.point({f, b}), has_vertex(proxy, f, v));
    }
}

TEST(Patches, BlendIntoTheSurface) {
  const Soup proxy = bipyramid(5);
  const Surface surface = random_surface(proxy, 4);
  // Face 2 is (0, 3, 4). A ring is counted from the edge to the neighbour with the lowest number.
  const std::array<BC::One_ring_corner, 3> corners{{{5, 1, 4}, {4, 3, 4}, {4, 0, 4}}};
  const std::array<double, 3> b{0.4, 0.35, 0.25}, w = BC::Smooth_transition_blending()(b);
  Vector sum = CGAL::NULL_VECTOR;
  for (int c = 0; c < 3; ++c) {
    const auto [u, v] = BC::Equilateral_one_ring_parameterization()(
        corners[c], std::array{b[c], b[(c + 1) % 3], b[(c + 2) % 3]});
    sum += w[c] * (surface.patch(proxy.triangles[2][c])(u, v) - CGAL::ORIGIN);
  }
  EXPECT_LT(length(surface.point({2, b}) - (CGAL::ORIGIN + sum)), 1e-14);
}

TEST(Patches, CarryOverToASurfaceWithOtherFrames) {
  const Soup proxy = bipyramid(6);
  Soup other = proxy;
  for (Point& p : other.points)
    p = Point(2 * p.y(), p.z() + 1, p.x());
  const Surface from = random_surface(proxy);
  Surface to(other, BC::parameters::degree(3).patch_scale(0.7));
  for (std::size_t v = 0; v < proxy.points.size(); ++v)
    to.set_patch(v, from.patch(v));
  EXPECT_LT(greatest_difference(from, to), 1e-14);
}

TEST(Degree, RaisingIsExactAndLoweringDropsTerms) {
  const Soup proxy = bipyramid(7);
  const Surface cubic = random_surface(proxy);
  Surface surface = cubic;
  surface.set_degree(BC::limits::degree);
  EXPECT_LT(greatest_difference(surface, cubic), 1e-15);
  surface.set_degree(1);
  EXPECT_EQ(surface.degree(), 1);
  EXPECT_THAT(surface.coefficients(4), testing::ElementsAreArray(cubic.coefficients(4).data(), 3));
}

TEST(Editing, AMovedVertexChangesTwoRingsAndGivesTheSurfaceOfTheNewProxy) {
  Soup proxy = torus(6);
  Surface surface = random_surface(proxy);
  const Surface before = surface;
  proxy.points[7] += Vector(0.1, 0.05, 0.2);
  EXPECT_EQ(greatest_difference(surface, before), 0);
  surface.update(std::vector<std::size_t>{7});

  Surface rebuilt(proxy, BC::parameters::degree(3));
  for (std::size_t v = 0; v < proxy.points.size(); ++v)
    rebuilt.set_coefficients(v, before.coefficients(v));
  EXPECT_EQ(greatest_difference(surface, rebuilt), 0);

  std::vector<bool> is_near(proxy.triangles.size(), false);
  for (const Location& in_ring : locations_of(proxy, 7))
    for (const std::size_t neighbour : proxy.triangles[in_ring.first])
      for (const Location& at : locations_of(proxy, neighbour))
        is_near[at.first] = true;
  for (const Location& at : random_locations(proxy, 1, 0.25))
    EXPECT_EQ(surface.point(at) != before.point(at), is_near[at.first]);
}

TEST(Copies, HaveTheirOwnCoefficientsAndOutliveTheOriginal) {
  const Soup proxy = bipyramid(5), other = bipyramid(8);
  Surface copy(other);
  {
    Surface original = random_surface(proxy);
    copy = original;
    shake(original, 9);
    EXPECT_GT(greatest_difference(original, copy), 1e-3);
  }
  EXPECT_EQ(greatest_difference(copy, random_surface(proxy)), 0);
}

TEST(Threads, ConstCallsGiveTheSameAnswersFromMany) {
  const Soup proxy = torus(4);
  const Surface surface = random_surface(proxy);
  const auto ask = [&](std::vector<double>& answers) {
    for (const Location& at : random_locations(proxy, 50))
      answers.insert(answers.end(),
                     {surface.point(at).x(), surface.normal(at).y(), surface.curvatures(at).mean});
  };
  std::array<std::vector<double>, 4> answers;
  std::vector<std::thread> threads;
  threads.reserve(answers.size());
  for (std::vector<double>& own : answers)
    threads.emplace_back(ask, std::ref(own));
  for (std::thread& thread : threads)
    thread.join();
  std::vector<double> alone;
  ask(alone);
  for (const std::vector<double>& own : answers)
    EXPECT_TRUE(own == alone);
}

} // namespace editing_test
