// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "query/specimens.h"

#include <CGAL/Blended_charts/closest_location.h>
#include <CGAL/Blended_charts/internal/query/to_target.h>
#include <CGAL/Blended_charts/internal/tessellation/Face_lattice.h>
#include <CGAL/Blended_charts/tessellate.h>

#include <thread>

namespace closest_location_test {

namespace BC = CGAL::Blended_charts;
using specimens::Specimen, specimens::all, specimens::box, specimens::queries_about;
using support::Location, support::Point, support::Soup, support::Surface, support::Vector, support::bipyramid,
    support::length, support::locations_of, support::open_fan, support::random_locations,
    support::random_surface, support::torus;

/// A search that knows nothing but `point()`: the best of a lattice in every face, then a shrinking compass.
class Brute_force {
public:
  explicit Brute_force(const Surface& surface) : m_surface(surface) {
    for (std::size_t f = 0; f < surface.proxy().triangles.size(); ++f)
      for (const auto& b : BC::internal::Face_lattice(segments).points)
        m_samples.emplace_back(Location(f, b), surface.point(Location(f, b)));
  }

  double distance(const Point& query) const {
    Location at = std::min_element(m_samples.begin(), m_samples.end(), [&](const auto& a, const auto& b) {
                    return (a.second - query).squared_length() < (b.second - query).squared_length();
                  })->first;
    double best = length(m_surface.point(at) - query);
    for (double step = 1.0 / segments; step > 1e-8;) {
      const double before = best;
      for (int k = 0; k < 6; ++k) {
        Location next = at;
        const double shift = std::min(step, at.second[k / 2]);
        next.second[k / 2] -= shift;
        next.second[(k / 2 + 1 + k % 2) % 3] += shift;
        if (const double d = length(m_surface.point(next) - query); d < best) {
          best = d;
          at = next;
        }
      }
      step /= best < before ? 1 : 2;
    }
    return best;
  }

private:
  static constexpr int segments = 24;
  const Surface& m_surface;
  std::vector<std::pair<Location, Point>> m_samples;
};

TEST(ClosestLocation, IsNeverBeatenByBruteForce) {
  for (const Specimen& specimen : all()) {
    const Brute_force brute_force(specimen.surface);
    for (const Point& query : queries_about(specimen.surface, 600)) {
      const auto found = BC::closest_location(specimen.surface, query);
      ASSERT_EQ(found.point, specimen.surface.point(found.location));
      ASSERT_NEAR(found.distance, length(found.point - query), 1e-9) << specimen.name << ' ' << query;
      ASSERT_LE(found.distance, brute_force.distance(query) + 1e-9) << specimen.name << ' ' << query;
    }
  }
}

TEST(ClosestLocation, IsWithinItsStatedBoundOnASurfaceThatFolds) {
  const Specimen specimen("crumpled", bipyramid(4), 0.6);
  const Brute_force brute_force(specimen.surface);
  constexpr double diagonal = 4;
  for (const Point& query : queries_about(specimen.surface, 2000))
    ASSERT_LE(BC::closest_location(specimen.surface, query).distance,
              brute_force.distance(query) + 1e-5 * diagonal)
        << query;
}

TEST(ClosestLocation, ReturnsAPointOfTheSurfaceUnmoved) {
  for (const Specimen& specimen : all()) {
    std::vector<Location> locations = random_locations(specimen.proxy, 3);
    for (std::size_t f = 0; f < specimen.proxy.triangles.size(); ++f)
      locations.insert(locations.end(), {{f, {1, 0, 0}}, {f, {0.3, 0.7, 0}}, {f, {1e-7, 1 - 2e-7, 1e-7}}});
    for (const Location& at : locations) {
      const Point p = specimen.surface.point(at);
      ASSERT_LT(length(BC::closest_location(specimen.surface, p).point - p), 1e-9) << specimen.name;
    }
  }
}

TEST(ClosestLocation, DoesNotDependOnTheUnitsOrThePlace) {
  const Specimen& original = all().front();
  for (const auto& [scale, shift] : {std::pair(1e-6, 0.0), {1e6, 0.0}, {1.0, 1e6}}) {
    const auto moved = [scale = scale, shift = shift](const Point& p) {
      return Point(shift, -shift, shift) + scale * (p - CGAL::ORIGIN);
    };
    Soup proxy = original.proxy;
    std::transform(proxy.points.begin(), proxy.points.end(), proxy.points.begin(), moved);
    Surface surface(proxy, BC::parameters::degree(3));
    for (std::size_t v = 0; v < proxy.points.size(); ++v)
      surface.set_coefficients(v, original.surface.coefficients(v));
    for (const Point& query : queries_about(original.surface, 100))
      ASSERT_NEAR(surface(moved(query)) / scale, original.surface(query), 1e-9 + 1e-13 * shift);
  }
}

TEST(ClosestLocation, FollowsEveryEditButNotThoseOfACopy) {
  Soup proxy = bipyramid(5);
  Surface surface = random_surface(proxy);
  const Location tip = locations_of(proxy, 0).front();
  const auto is_current = [&](const Surface& s) { return std::abs(s(s.point(tip))) < 1e-9; };
  ASSERT_TRUE(is_current(surface));
  const Surface copy = surface;

  std::vector<Vector> coefficients = surface.coefficients(0);
  coefficients[0] += Vector(0, 0, 4);
  surface.set_coefficients(0, coefficients);
  EXPECT_TRUE(is_current(surface));
  proxy.points[0] += Vector(3, 0, 0);
  surface.update();
  EXPECT_TRUE(is_current(surface));
  EXPECT_TRUE(is_current(copy));
  surface = copy;
  EXPECT_TRUE(is_current(surface));
}

TEST(ClosestLocation, MayBeAskedFirstByManyThreads) {
  const Soup proxy = torus(4);
  const Surface surface = random_surface(proxy), alone = random_surface(proxy);
  const std::vector<Point> queries = queries_about(alone, 4);
  std::vector<double> distances(queries.size());
  std::vector<std::thread> threads;
  threads.reserve(queries.size());
  for (std::size_t k = 0; k < queries.size(); ++k)
    threads.emplace_back([&, k] { distances[k] = surface(queries[k]); });
  for (std::size_t k = 0; k < queries.size(); ++k) {
    threads[k].join();
    EXPECT_EQ(distances[k], alone(queries[k]));
  }
}

TEST(ClosestLocation, RefusesAPointThatIsNotFinite) {
  EXPECT_THROW(BC::closest_location(box().surface, Point(NAN, 0, 0)), BC::Invalid_parameter);
  EXPECT_THROW(box().surface(Point(0, 1e300, 0)), BC::Invalid_parameter);
}

TEST(SignedDistance, IsThatOfTheBoxAtItsSidesEdgesAndCorners) {
  for (const Point& p : queries_about(box().surface, 600)) {
    const std::array<double, 3> d{std::abs(p.x() - 0.5) - 0.5, std::abs(p.y() - 1) - 1,
                                  std::abs(p.z() - 1.5) - 1.5};
    const double expected = std::hypot(std::max(d[0], 0.0), std::max(d[1], 0.0), std::max(d[2], 0.0)) +
                            std::min(std::max({d[0], d[1], d[2]}), 0.0);
    ASSERT_NEAR(box().surface(p), expected, 1e-9) << p;
  }
}

TEST(SignedDistance, HasAGradientThatLeadsBackToTheSurface) {
  for (const Specimen& specimen : all())
    for (const Point& p : queries_about(specimen.surface, 100)) {
      const Point foot = p - specimen.surface(p) * specimen.surface.gradient(p);
      ASSERT_LT(length(foot - BC::closest_location(specimen.surface, p).point), 1e-6) << specimen.name;
    }
}

TEST(SignedDistance, IsNegativeBehindAnOpenSurfaceButNeverAtAOneSidedOne) {
  const Specimen fan("fan", open_fan(4, 3), 0);
  EXPECT_NEAR(fan.surface(Point(0, 0.4, 0.1)), 0.1, 1e-12);
  EXPECT_NEAR(fan.surface(Point(0, 0.4, -0.1)), -0.1, 1e-12);
  for (const Point& p : queries_about(all().back().surface, 100))
    ASSERT_GT(all().back().surface(p), 0);
}

TEST(SignedDistance, MakesASurfaceATargetWithExactNormalsAndAMesh) {
  namespace in = BC::internal;
  const Surface& surface = all().front().surface;
  const auto target = in::to_target<Point>(surface, CGAL::parameters::default_values());
  const Location at{3, {0.5, 0.3, 0.2}};
  std::vector<in::Probe> probes{{in::to_vec3(surface.point(at) + 0.01 * surface.normal(at)), {}}};
  std::vector<in::Answer> answers(1);
  target->answer(probes, {}, answers);
  EXPECT_LT(norm(answers[0].offset - 0.01 * in::to_vec3(surface.normal(at))), 1e-9);
  EXPECT_NEAR(trace(answers[0].shape), 2 * surface.curvatures(at).mean, 1e-6);
  EXPECT_NE(target->mesh(), nullptr);
}

} // namespace closest_location_test
