// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "fitting.h"

#include <CGAL/Blended_charts/reduce_degree.h>

namespace reduce_degree_test {

namespace BC = CGAL::Blended_charts;
namespace np = BC::parameters;
using fitting::distances, fitting::proxy_of, fitting::ring;
using support::Soup, support::Surface, support::bipyramid, support::cube, support::greatest_difference,
    support::random_surface, support::torus;

TEST(ReduceDegree, LosesLessThanTruncation) {
  const Soup proxy = proxy_of(torus(30), 100);
  Surface cubic(proxy, np::degree(3));
  BC::fit_to_implicit(cubic, ring);
  for (const int degree : {2, 1, 0}) {
    Surface reduced = cubic, truncated = cubic;
    BC::reduce_degree(reduced, degree);
    truncated.set_degree(degree);
    EXPECT_EQ(reduced.degree(), degree);
    EXPECT_LT(distances(reduced, ring).mean, (degree > 0 ? 0.6 : 0.9) * distances(truncated, ring).mean)
        << degree;
  }
}

TEST(ReduceDegree, RaisingIsExact) {
  const Soup proxy = bipyramid(7);
  const Surface surface = random_surface(proxy, 2);
  Surface raised = surface;
  BC::reduce_degree(raised, 5);
  EXPECT_EQ(raised.degree(), 5);
  EXPECT_LT(greatest_difference(raised, surface), 1e-15);
}

TEST(ReduceDegree, KeepsCreasesAndCorners) {
  const Soup proxy = proxy_of(cube(4), 40, 30);
  Surface surface(proxy, np::degree(3));
  BC::reduce_degree(surface, 1);
  EXPECT_LT(
      BC::fit_to_implicit(surface, BC::Mesh_distance(cube(1)), np::number_of_iterations(0)).max_distance,
      1e-6);
}

TEST(ReduceDegree, RefusesANegativeDegree) {
  const Soup proxy = bipyramid(4);
  Surface surface(proxy);
  EXPECT_THROW(BC::reduce_degree(surface, -1), BC::Invalid_parameter);
  EXPECT_EQ(surface.degree(), 2);
}

} // namespace reduce_degree_test
