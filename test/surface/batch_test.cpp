// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "seams.h"

#include <CGAL/Blended_charts/basis_matrix.h>
#include <CGAL/Blended_charts/batch_evaluate.h>
#include <CGAL/Blended_charts/internal/basis/sample_patterns.h>
#include <CGAL/Blended_charts/internal/tessellation/Face_lattice.h>

#include <Eigen/SparseCore>

#include <list>

namespace batch_test {

namespace BC = CGAL::Blended_charts;
using support::Kernel, support::Location, support::Point, support::Soup, support::Surface, support::Vector,
    support::bipyramid, support::cube, support::length, support::mobius, support::open_fan,
    support::random_locations, support::random_surface, support::shake, support::torus, support::vertex_at;
using surface_test::Any_surface, surface_test::all_blendings, surface_test::all_parameterizations,
    surface_test::all_valences, surface_test::any_surface, surface_test::jump_across_edges,
    surface_test::refuses;
using Derivatives = BC::Derivatives<Kernel>;
using Pattern = std::vector<std::array<double, 3>>;

std::array<Vector, 6> members(const Derivatives& d) {
  return {d.point - CGAL::ORIGIN, d.ds, d.dt, d.dss, d.dst, d.dtt};
}

/// Vertices, edges, points near both and at the ends of the overlap, and random ones.
Pattern awkward_points() {
  BC::internal::Random random(3);
  Pattern points = BC::internal::random_pattern(9, random);
  for (const std::array<double, 3>& b : BC::internal::Face_lattice(3).points)
    points.push_back(b);
  for (const double t : {1e-200, 1e-10, 1e-8, 1e-3, 0.135, 0.139, 0.15, 0.865})
    points.push_back({t, 1 - t, 0});
  return points;
}

std::vector<Location> in_every_face(const Soup& proxy, const Pattern& points) {
  std::vector<Location> locations;
  for (std::size_t f = 0; f < proxy.triangles.size(); ++f)
    for (const std::array<double, 3>& b : points)
      locations.emplace_back(f, b);
  return locations;
}

/// `where` is `locations` or their pattern.
template <class Where>
void expect_as_singly(const Any_surface& surface, const Where& where,
                      const std::vector<Location>& locations) {
  std::vector<Point> points(5);
  std::vector<Derivatives> derivatives;
  BC::batch_evaluate(surface, where, points);
  BC::batch_evaluate(surface, where, derivatives);
  std::vector<BC::Local_geometry<Kernel>> geometry;
  BC::batch_evaluate(surface, where, geometry);
  ASSERT_EQ(points.size(), locations.size());
  ASSERT_EQ(derivatives.size(), locations.size());
  for (std::size_t i = 0; i < locations.size(); ++i) {
    const std::array<Vector, 6> expected = members(surface.derivatives(locations[i])),
                                found = members(derivatives[i]);
    ASSERT_LT(length(points[i] - CGAL::ORIGIN - expected[0]), 1e-13) << i;
    // Second derivatives by the face's coordinates grow as one over the distance to a vertex, and so does
    // their rounding.
    const double distance = 1 - *std::max_element(locations[i].second.begin(), locations[i].second.end());
    for (int k = 0; k < 6; ++k)
      ASSERT_LT(length(found[k] - expected[k]),
                1e-12 * (1 + length(expected[k]) + (k > 2 ? 1 / std::max(distance, 1e-9) : 0)))
          << i << ", member " << k;

    const BC::Curvatures<Kernel> bends = surface.curvatures(locations[i]);
    const double slack = 1e-7 * (1 + bends.min * bends.min + bends.max * bends.max);
    ASSERT_LT(length(geometry.at(i).point - points[i]), 1e-7) << i;
    ASSERT_LT(length(geometry[i].normal - surface.normal(locations[i])), 1e-7) << i;
    ASSERT_NEAR(geometry[i].curvatures.min, bends.min, slack) << i;
    ASSERT_NEAR(geometry[i].curvatures.max, bends.max, slack) << i;
  }
}

void expect_as_singly(const Any_surface& surface) {
  const std::vector<Location> locations = in_every_face(surface.proxy(), awkward_points());
  expect_as_singly(surface, locations, locations);
  expect_as_singly(surface, BC::Face_pattern(surface, awkward_points()), locations);
}

Soup creased_strip() {
  Soup proxy = mobius(2);
  proxy.sharp_edges = {{vertex_at(proxy, {0.75, 0, 0}), vertex_at(proxy, {1, 0, 0})},
                       {vertex_at(proxy, {1, 0, 0}), vertex_at(proxy, {1.25, 0, 0})}};
  return proxy;
}

TEST(Batch, AgreesWithSingleCallsAtEveryValenceAndOnBordersAndCreases) {
  std::vector<Soup> proxies = all_valences();
  proxies.insert(proxies.end(), {creased_strip(), open_fan(1, 1), open_fan(5, 4)});
  for (const Soup& proxy : proxies)
    expect_as_singly(any_surface(proxy, {}));
}

TEST(Batch, AgreesWithSingleCallsForEveryModel) {
  const Soup proxy = bipyramid(5);
  std::vector<BC::Any_blending> blendings = all_blendings();
  for (const double overlap : {0.16, 0.25, 0.5})
    blendings.emplace_back(BC::Smooth_transition_blending(overlap));
  for (const auto& blending : blendings)
    for (const auto& parameterization : all_parameterizations())
      expect_as_singly(any_surface(proxy, blending, parameterization));
}

TEST(Batch, APatternFollowsCopiesEditsAndEveryDegree) {
  Soup proxy = bipyramid(7);
  const Any_surface original(proxy);
  const BC::Face_pattern pattern(original, awkward_points());
  const std::vector<Location> locations = in_every_face(proxy, awkward_points());
  Any_surface surface = original;
  for (int degree = 0; degree <= BC::limits::degree; ++degree) {
    proxy.points[0] += Vector(0.01, 0.02, 0.03);
    surface.update();
    surface.set_degree(degree);
    shake(surface, degree);
    expect_as_singly(surface, pattern, locations);
    expect_as_singly(surface, locations, locations);
  }
}

TEST(Batch, AResultDependsOnNeitherItsNeighboursNorTheThreads) {
  const Soup proxy = torus(4);
  const Surface surface = random_surface(proxy);
  const std::vector<Location> locations = random_locations(proxy, 41);
  std::vector<Point> all, part;
  BC::batch_evaluate(surface, locations, all);
  for (const std::size_t size : {0, 1, 6, 2001}) {
    BC::batch_evaluate(surface, std::list<Location>(locations.rbegin(), locations.rbegin() + size), part,
                       BC::parameters::number_of_threads(1));
    EXPECT_TRUE(std::equal(part.begin(), part.end(), all.rbegin(), all.rbegin() + size));
  }
}

TEST(Batch, RefusesBadInputAndKeepsTheResults) {
  const Soup proxy = bipyramid(4), other = bipyramid(5);
  const Surface surface(proxy);
  const BC::Face_pattern foreign(Surface(other), Pattern{{1, 0, 0}});
  const std::vector<Location> good{{0, {1, 0, 0}}}, bad{{0, {1, 0, 0}}, {8, {1, 0, 0}}};
  std::vector<Point> points{{1, 2, 3}};
  const auto expect_refused = [](const std::function<void()>& call, const char* words) {
    EXPECT_THAT(call, refuses<BC::Invalid_parameter>(words));
  };
  expect_refused([&] { BC::batch_evaluate(surface, bad, points); }, "face");
  expect_refused([&] { BC::batch_evaluate(surface, foreign, points); }, "another surface");
  expect_refused([&] { BC::batch_evaluate(surface, good, points, BC::parameters::number_of_threads(-1)); },
                 "threads");
  expect_refused([&] { BC::Face_pattern(surface, {}).size(); }, "no points");
  expect_refused([&] { BC::Face_pattern(surface, Pattern{{1, 1, 0}}).size(); }, "barycentric");
  EXPECT_THAT(points, testing::ElementsAre(Point(1, 2, 3)));
}

TEST(BasisMatrix, TakesTheCoefficientsToThePointsAndTheirDerivatives) {
  for (Soup proxy : {bipyramid(7), creased_strip()}) {
    proxy.points.emplace_back(9, 9, 9);
    const Surface surface = random_surface(proxy);
    const std::vector<Location> locations = in_every_face(proxy, {{1, 0, 0}, {0, 0.4, 0.6}, {0.5, 0.3, 0.2}});
    const std::vector<Vector> coefficients = BC::free_coefficients(surface);
    for (int k = 0; k < 6; ++k) {
      Eigen::SparseMatrix<double> matrix;
      BC::basis_matrix(surface, locations, matrix, BC::Partial(k));
      ASSERT_EQ(std::size_t(matrix.cols()), coefficients.size());
      std::vector<Vector> product(matrix.rows(), CGAL::NULL_VECTOR);
      for (Eigen::Index column = 0; column < matrix.cols(); ++column)
        for (Eigen::SparseMatrix<double>::InnerIterator entry(matrix, column); entry; ++entry)
          product[entry.row()] += entry.value() * coefficients[column];
      for (std::size_t i = 0; i < locations.size(); ++i)
        ASSERT_LT(length(product.at(i) - members(surface.derivatives(locations[i]))[k]), 1e-12);
    }
  }
}

TEST(FreeCoefficients, MayTakeAnyValuesWithoutTearingACrease) {
  const Soup proxy = cube(2);
  Surface surface(proxy, BC::parameters::crease_angle(30));
  std::vector<Vector> coefficients = BC::free_coefficients(surface);
  // Per vertex: one patch; two that share a curve; three that share three curves.
  ASSERT_EQ(coefficients.size(), 6U * 6 + 12 * (3 + 2 * 3) + 8 * (1 + 3 * 2 + 3));
  BC::internal::Random random(1);
  for (Vector& c : coefficients)
    c = {random.uniform(), random.uniform(), random.uniform()};
  BC::set_free_coefficients(surface, coefficients);
  EXPECT_LT(jump_across_edges(surface, 0), 1e-14);
  const std::vector<Vector> read = BC::free_coefficients(surface);
  for (std::size_t i = 0; i < read.size(); ++i)
    ASSERT_LT(length(read[i] - coefficients[i]), 1e-14);

  coefficients[7] = {0, NAN, 0};
  EXPECT_THAT([&] { BC::set_free_coefficients(surface, coefficients); },
              refuses<BC::Invalid_parameter>("coefficient 7"));
  EXPECT_THAT([&] { BC::set_free_coefficients(surface, {}); }, refuses<BC::Invalid_parameter>("not 0"));
  EXPECT_EQ(BC::free_coefficients(surface), read);
}

} // namespace batch_test
