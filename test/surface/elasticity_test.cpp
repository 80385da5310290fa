// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "seams.h"

#include <CGAL/Blended_charts/free_coefficients.h>
#include <CGAL/Blended_charts/relax.h>
#include <CGAL/Blended_charts/tessellate.h>

#include <CGAL/property_map.h>

#include <functional>

namespace elasticity_test {

namespace BC = CGAL::Blended_charts;
using support::Kernel, support::Location, support::Point, support::Soup, support::Surface, support::Vector,
    support::bipyramid, support::cube, support::greatest_difference, support::length, support::locations_of,
    support::mobius, support::open_fan, support::random_locations, support::random_surface, support::torus;
using surface_test::jump_across_edges, surface_test::refuses;
/// The image of `surface` under a linear map and a shift.
template <class Map>
Surface mapped(Surface surface, const Map& map) {
  for (std::size_t v = 0; v < surface.proxy().points.size(); ++v) {
    BC::Patch<Kernel> patch = surface.patch(v);
    patch.origin = Point(3, 1, 2) + map(patch.origin - CGAL::ORIGIN);
    std::transform(patch.coefficients.begin(), patch.coefficients.end(), patch.coefficients.begin(), map);
    surface.set_patch(v, patch);
  }
  return surface;
}

std::vector<Location> with_vertices(const Soup& proxy) {
  std::vector<Location> locations = random_locations(proxy, 2);
  for (const Location& at : locations_of(proxy, 0))
    locations.push_back(at);
  return locations;
}

/// A torus of 100 faces, and the same with one vertex pulled outward.
struct Pulled_torus {
  Pulled_torus() {
    proxy.points[0] += Vector(0.4, 0, 0.2);
    surface.update(std::array<std::size_t, 1>{0});
  }

  Soup proxy = torus(5);
  Surface rest{proxy}, surface = rest;
};

const auto few_samples = BC::parameters::samples_per_face(36);

TEST(Strain, IsZeroUnderRigidMotion) {
  for (const Soup& proxy : {bipyramid(3), bipyramid(11), mobius(2), open_fan(1, 1)}) {
    const Surface rest = random_surface(proxy),
                  turned = mapped(rest, [](const Vector&v) { return Vector(v.y(), v.z(), v.x()); });
    const BC::Deformation deformation(rest, turned, few_samples);
    EXPECT_LT(deformation.energy(), 1e-24);
    for (const Location& at : with_vertices(proxy))
      ASSERT_LT(deformation.strain(at).max - deformation.strain(at).min +
                    std::abs(deformation.strain(at).min),
                1e-11);
  }
}

TEST(Strain, OfAStretchedPlaneHasItsAxesAndTheTextbookEnergy) {
  for (std::size_t valence = 1; valence <= 9; ++valence) {
    const Soup proxy = open_fan(valence, 2);
    const Surface rest(proxy),
        stretched = mapped(rest, [](const Vector&v) { return Vector(0, 0.8 * v.y(), 2 * v.x()); });
    const BC::Deformation deformation(rest, stretched, BC::parameters::young_modulus(7).poisson_ratio(0.3));
    constexpr double along = 1.5, across = -0.18;
    for (const Location& at : with_vertices(proxy)) {
      const BC::Strain<Kernel> s = deformation.strain(at);
      EXPECT_THAT((std::array{s.min, s.max, std::abs(s.min_direction.y()), std::abs(s.max_direction.x()),
                              s.energy_density}),
                  testing::Pointwise(
                      testing::DoubleNear(1e-10),
                      {across, along, 1.0, 1.0,
                       7 / (2 * (1 - 0.09)) * (along * along + 2 * 0.3 * along * across + across * across)}));
    }
  }
}

TEST(ElasticEnergy, OfAScaledSurfaceIsInProportionToItsArea) {
  const Soup proxy = bipyramid(5);
  const Surface rest = random_surface(proxy), doubled = mapped(rest, [](const Vector&v) { return 2 * v; });
  Soup fine;
  BC::tessellate(rest, fine, BC::parameters::segments(48));
  double area = 0;
  for (const auto& t : fine.triangles)
    area += std::sqrt(CGAL::squared_area(fine.points[t[0]], fine.points[t[1]], fine.points[t[2]]));
  EXPECT_NEAR(BC::Deformation(rest, doubled).energy() / area, 1.5 * 1.5 / (1 - 0.5), 0.01);
}

TEST(ElasticEnergy, OfAPulledVertexLiesNearIt) {
  const Pulled_torus torus;
  const BC::Deformation deformation(torus.rest, torus.surface);
  EXPECT_GT(deformation.strain({0, {0.5, 0.3, 0.2}}).energy_density, 1e-2);
  EXPECT_LT(deformation.strain({50, {0.5, 0.3, 0.2}}).energy_density, 1e-24);
}

TEST(Relax, TakesThePulledTorusBackToItsShape) {
  Pulled_torus torus;
  const double before = BC::Deformation(torus.rest, torus.surface, few_samples).energy();
  const BC::Relaxation_report report = BC::relax(torus.surface, torus.rest, few_samples);
  EXPECT_TRUE(report.converged);
  EXPECT_EQ(report.initial_energy, before);
  EXPECT_EQ(report.energy, BC::Deformation(torus.rest, torus.surface, few_samples).energy());
  EXPECT_LT(BC::Deformation(torus.rest, torus.surface).energy(), 1e-9 * before);
  // The result is the rest state up to a rigid motion, so all distances are as they were.
  const Location tip{0, {1, 0, 0}};
  for (const Location& at : random_locations(torus.proxy, 1))
    ASSERT_NEAR(length(torus.surface.point(at) - torus.surface.point(tip)),
                length(torus.rest.point(at) - torus.rest.point(tip)), 1e-4);
}

TEST(Relax, HoldsPinnedPointsAndEndsAtAMinimum) {
  Soup proxy = cube(1);
  const Surface rest(proxy, BC::parameters::crease_angle(30));
  proxy.points[0] += Vector(-0.2, -0.3, -0.1);
  Surface surface = rest;
  surface.update();
  const Surface pulled = surface;
  const BC::Relaxation_report report =
      BC::relax(surface, rest,
                few_samples.vertex_is_constrained_map(CGAL::Constant_property_map<std::size_t, bool>(true)));
  EXPECT_TRUE(report.converged);
  EXPECT_LT(report.energy, report.initial_energy);
  EXPECT_LT(jump_across_edges(surface, 0), 1e-14);
  for (std::size_t v = 0; v < proxy.points.size(); ++v)
    EXPECT_LT(length(surface.patch(v)(0, 0) - pulled.patch(v)(0, 0)), 1e-14);

  const std::vector<Vector> best = BC::free_coefficients(surface);
  for (std::size_t i = 1; i < 10; ++i)
    for (const Vector& nudge : {Vector(0.01, 0, 0), Vector(-0.01, 0, 0), Vector(0, 0.01, -0.01)}) {
      std::vector<Vector> coefficients = best;
      coefficients[i] += nudge;
      BC::set_free_coefficients(surface, coefficients);
      ASSERT_GT(BC::Deformation(rest, surface, few_samples).energy(), report.energy) << i;
    }
}

TEST(Relax, TakesTheSameStepsAtAnyScaleStiffnessAndNumberOfThreads) {
  const Soup proxy = bipyramid(6);
  const auto relaxed = [&](double scale, int threads) {
    const auto scaled = [&](const Vector& v) { return scale * v; };
    Surface surface = mapped(random_surface(proxy, 2), scaled);
    return BC::relax(surface, mapped(Surface(proxy), scaled),
                     few_samples.number_of_iterations(2)
                         .young_modulus(1 / scale / scale)
                         .number_of_threads(threads))
        .energy;
  };
  const double energy = relaxed(1, 0);
  EXPECT_EQ(relaxed(1, 1), energy);
  EXPECT_NEAR(relaxed(1e-4, 0), energy, 1e-6 * energy);
  EXPECT_NEAR(relaxed(1e6, 0), energy, 1e-6 * energy);
}

TEST(Relax, RefusesBadInputAndChangesNothing) {
  const Soup proxy = bipyramid(4), larger = bipyramid(5);
  Soup turned = proxy;
  std::swap(turned.triangles[3][0], turned.triangles[3][1]);
  Surface surface = random_surface(proxy);
  const Surface before = surface, rest(proxy);
  const auto expect_refused = [&](const Surface& state, const auto& np, const char* words) {
    EXPECT_THAT([&] { BC::relax(surface, state, np); }, refuses<BC::Invalid_parameter>(words));
    EXPECT_THAT([&] { BC::Deformation(state, surface, np).energy(); }, refuses<BC::Invalid_parameter>(words));
  };
  expect_refused(Surface(larger), few_samples, "connectivity: one has 10 faces and the other 8");
  expect_refused(Surface(turned), few_samples, "connectivity: face 3");
  expect_refused(Surface(proxy, BC::parameters::degree(0)), few_samples, "degree 0");
  expect_refused(rest, BC::parameters::samples_per_face(0), "samples");
  for (const double bad : {-1.0, double(INFINITY), double(NAN)}) {
    expect_refused(rest, BC::parameters::young_modulus(bad), "Young");
    expect_refused(rest, BC::parameters::poisson_ratio(bad), "Poisson");
  }
  EXPECT_THAT([&] { BC::relax(surface, rest, BC::parameters::number_of_iterations(-1)); },
              refuses<BC::Invalid_parameter>("iterations"));
  EXPECT_EQ(greatest_difference(surface, before), 0);

  Surface collapsed = rest;
  collapsed.set_coefficients(0, std::vector<Vector>(6, CGAL::NULL_VECTOR));
  EXPECT_THAT(([&] {
                BC::Deformation(collapsed, surface).strain({0, {1, 0, 0}});
              }),
              refuses<BC::Invalid_parameter>("tangent plane"));
}

} // namespace elasticity_test
