// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "query/specimens.h"

#include <CGAL/Blended_charts/bounded_side.h>
#include <CGAL/Blended_charts/closest_location.h>
#include <CGAL/Blended_charts/ray_hits.h>
#include <CGAL/Blended_charts/tessellate.h>

namespace rays_test {

namespace BC = CGAL::Blended_charts;
using specimens::Specimen, specimens::all, specimens::box, specimens::queries_about, specimens::random_vector;
using support::Kernel, support::Location, support::Point, support::Soup, support::Surface, support::Vector,
    support::add_sphere, support::length, support::random_locations;
using Ray = Kernel::Ray_3;

/// The distances at which a ray with a unit direction crosses the triangles.
std::vector<double> crossings(const Soup& mesh, const Point& source, const Vector& direction) {
  std::vector<double> distances;
  for (const auto& t : mesh.triangles) {
    const Vector a = mesh.points[t[0]] - source, b = mesh.points[t[1]] - source,
                 c = mesh.points[t[2]] - source;
    const double u = CGAL::determinant(direction, b, c), v = CGAL::determinant(direction, c, a);
    if (u * v <= 0)
      continue;
    const double w = CGAL::determinant(direction, a, b), distance = CGAL::determinant(a, b, c) / (u + v + w);
    if (v * w > 0 && distance > 0)
      distances.push_back(distance);
  }
  std::sort(distances.begin(), distances.end());
  return distances;
}

TEST(RayHits, AgreeWithThoseOfAFineMesh) {
  BC::internal::Random random(1);
  for (const Specimen& specimen : all()) {
    SCOPED_TRACE(specimen.name);
    Soup mesh;
    BC::tessellate(specimen.surface, mesh, BC::parameters::segments(16));
    for (const Location& aim : random_locations(specimen.proxy, 1)) {
      const Point source = CGAL::ORIGIN + random_vector(random, 2);
      Vector direction = specimen.surface.point(aim) - source;
      direction /= length(direction);
      const auto hits = BC::ray_hits(specimen.surface, Ray(source, direction));
      for (const auto& hit : hits)
        ASSERT_LT(length(hit.point - (source + hit.distance * direction)), 1e-12);
      ASSERT_FALSE(hits.empty());
      EXPECT_NEAR(BC::first_ray_hit(specimen.surface, Ray(source, direction))->distance, hits[0].distance,
                  1e-9);

      // The mesh says nothing of a ray that passes within its error of a silhouette or a border.
      const std::vector<double> expected = crossings(mesh, source, direction);
      bool is_clear = true;
      for (int k = 0; k < 12 && is_clear; ++k)
        is_clear = crossings(mesh, source + random_vector(random, 0.02), direction).size() == expected.size();
      if (is_clear) {
        ASSERT_EQ(hits.size(), expected.size()) << source << ", " << direction;
        for (std::size_t k = 0; k < hits.size(); ++k)
          EXPECT_NEAR(hits[k].distance, expected[k], 0.03);
      }
    }
  }
}

TEST(RayHits, CountAPointOnAnEdgeOrAVertexOnce) {
  BC::internal::Random random(2);
  for (const Specimen& specimen : all())
    for (std::size_t f = 0; f < specimen.proxy.triangles.size(); ++f)
      for (const Location& aim : {Location{f, {1, 0, 0}}, {f, {0, 0.4, 0.6}}, {f, {0.2, 0.3, 0.5}}}) {
        const Point p = specimen.surface.point(aim);
        const Vector back = specimen.surface.normal(aim) + random_vector(random, 0.5);
        const auto hits = BC::ray_hits(specimen.surface, Ray(p + back, -back));
        ASSERT_EQ(std::count_if(hits.begin(), hits.end(),
                                [&](const auto& h) { return length(h.point - p) < 1e-6; }),
                  1)
            << specimen.name << ' ' << f << ' ' << aim.second[0];
      }
}

TEST(RayHits, SeparateTheTwoOfARayThatBarelyDipsIn) {
  const Specimen& specimen = all().front();
  for (const Location& at : random_locations(specimen.proxy, 1)) {
    const auto shape = specimen.surface.curvatures(at);
    if (shape.max < 1)
      continue;
    const Point p = specimen.surface.point(at) - 1e-7 * specimen.surface.normal(at);
    const auto hits = BC::ray_hits(specimen.surface, Ray(p - shape.max_direction, shape.max_direction));
    EXPECT_EQ(
        std::count_if(hits.begin(), hits.end(), [&](const auto& h) { return length(h.point - p) < 1e-3; }),
        2);
  }
}

TEST(RayHits, AreThoseOfTheBoxAlongAnAxisAndFromAfar) {
  const auto hits = BC::ray_hits(box().surface, Ray(Point(0.5, 1, -1e9), Vector(0, 0, 1e-3)));
  ASSERT_EQ(hits.size(), 2U);
  EXPECT_LT(length(hits[0].point - Point(0.5, 1, 0)), 1e-12);
  EXPECT_LT(length(hits[1].point - Point(0.5, 1, 3)), 1e-12);
  EXPECT_FALSE(BC::first_ray_hit(box().surface, Ray(Point(0.5, 1, 3.1), Vector(0, 0, 1))));
  EXPECT_THROW(BC::ray_hits(box().surface, Ray(Point(0, 0, 0), Vector(0, 0, 0))), BC::Invalid_parameter);
  EXPECT_THROW(BC::ray_hits(box().surface, Ray(Point(NAN, 0, 0), Vector(1, 0, 0))), BC::Invalid_parameter);
}

TEST(BoundedSide, AgreesWithAFineMeshAndWithTheSignOfTheDistance) {
  for (const Specimen& specimen : all()) {
    if (!specimen.is_closed()) {
      EXPECT_THROW(BC::bounded_side(specimen.surface, Point(0, 0, 0)), BC::Invalid_mesh);
      continue;
    }
    Soup mesh;
    BC::tessellate(specimen.surface, mesh, BC::parameters::segments(16));
    for (const Point& p : queries_about(specimen.surface, 1000)) {
      const bool is_inside = BC::bounded_side(specimen.surface, p) == CGAL::ON_BOUNDED_SIDE;
      ASSERT_EQ(is_inside, specimen.surface(p) < 0) << specimen.name << ' ' << p;
      if (std::abs(specimen.surface(p)) > 0.01) {
        ASSERT_EQ(is_inside, crossings(mesh, p, {0.48, 0.6, 0.64}).size() % 2 == 1)
            << specimen.name << ' ' << p;
      }
    }
    EXPECT_EQ(BC::bounded_side(specimen.surface, specimen.surface.point({1, {0.2, 0.3, 0.5}})),
              CGAL::ON_BOUNDARY);
  }
}

TEST(BoundedSide, TakesAPartWithinAnotherForACavity) {
  Soup proxy;
  add_sphere(proxy, {0, 0, 0}, 1, 4);
  add_sphere(proxy, {0, 0, 0}, 0.3, 4);
  const Surface surface(proxy);
  EXPECT_EQ(BC::bounded_side(surface, Point(0, 0, 0)), CGAL::ON_UNBOUNDED_SIDE);
  EXPECT_EQ(BC::bounded_side(surface, Point(0, 0, 0.6)), CGAL::ON_BOUNDED_SIDE);
}

} // namespace rays_test
