// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "query/specimens.h"

#include <CGAL/Blended_charts/area.h>
#include <CGAL/Blended_charts/integrate.h>
#include <CGAL/Blended_charts/mass_properties.h>
#include <CGAL/Blended_charts/sample_locations.h>
#include <CGAL/Blended_charts/tessellate.h>

namespace integrals_test {

namespace BC = CGAL::Blended_charts;
using specimens::Specimen, specimens::all, specimens::box;
using support::Location, support::Point, support::Soup, support::Surface, support::Vector, support::bipyramid,
    support::cube, support::length, support::locations_of, support::pi, support::random_locations,
    support::random_surface, support::topology, support::torus;

/// The area, the volume, and the integrals of `x` and of `x y` over the solid, from flat triangles.
std::array<double, 4> mesh_measures(const Surface& surface, int segments) {
  Soup mesh;
  BC::tessellate(surface, mesh, BC::parameters::segments(segments));
  std::array<double, 4> sums{};
  for (const auto& t : mesh.triangles) {
    const Vector a = mesh.points[t[0]] - CGAL::ORIGIN, b = mesh.points[t[1]] - CGAL::ORIGIN,
                 c = mesh.points[t[2]] - CGAL::ORIGIN, s = a + b + c;
    const double volume = CGAL::determinant(a, b, c) / 6;
    sums[0] += length(CGAL::cross_product(b - a, c - a)) / 2;
    sums[1] += volume;
    sums[2] += volume * s.x() / 4;
    sums[3] += volume * (s.x() * s.y() + a.x() * a.y() + b.x() * b.y() + c.x() * c.y()) / 20;
  }
  return sums;
}

TEST(Integrals, AreThoseOfTheBox) {
  EXPECT_NEAR(BC::area(box().surface), 22, 1e-6);
  const auto mass = BC::mass_properties(box().surface);
  EXPECT_NEAR(mass.volume, 6, 1e-6);
  EXPECT_LT(length(mass.centroid - Point(0.5, 1, 1.5)), 1e-6);
  const std::array<double, 3> diagonal{6.5, 5, 2.5};
  for (int i = 0; i < 3; ++i)
    for (int j = 0; j < 3; ++j)
      EXPECT_NEAR(mass.inertia[i][j], i == j ? diagonal[i] : 0, 1e-6);
  EXPECT_NEAR(BC::integrate(box().surface, [](const Location& at) { return box().surface.point(at).z(); }),
              33, 1e-5);
}

TEST(Integrals, AreTheLimitOfThoseOfFinerAndFinerMeshes) {
  for (const Specimen& specimen : all()) {
    SCOPED_TRACE(specimen.name);
    const std::array<double, 4> coarse = mesh_measures(specimen.surface, 48),
                                fine = mesh_measures(specimen.surface, 96);
    const auto limit = [&](int k) { return (4 * fine[k] - coarse[k]) / 3; };
    EXPECT_NEAR(BC::area(specimen.surface) / limit(0), 1, 1e-6);
    if (!specimen.is_closed()) {
      EXPECT_THROW(BC::mass_properties(specimen.surface), BC::Invalid_mesh);
      continue;
    }
    const auto mass = BC::mass_properties(specimen.surface);
    EXPECT_NEAR(mass.volume / limit(1), 1, 1e-6);
    EXPECT_NEAR(mass.centroid.x(), limit(2) / limit(1), 1e-6);
    EXPECT_NEAR(mass.inertia[0][1], mass.volume * mass.centroid.x() * mass.centroid.y() - limit(3), 1e-6);
  }
}

TEST(Integrals, OfASolidDoNotDependOnWhichWayItsNormalsPoint) {
  Soup proxy = cube(2);
  for (auto& t : proxy.triangles)
    std::swap(t[0], t[1]);
  const auto mass = BC::mass_properties(Surface(proxy, BC::parameters::crease_angle(40)));
  EXPECT_NEAR(mass.volume, 1, 1e-6);
  EXPECT_NEAR(mass.inertia[1][1], 1.0 / 6, 1e-6);
}

TEST(Integrals, GiveATotalGaussianCurvatureOfTwoPiChi) {
  for (const Soup& proxy : {torus(5), bipyramid(3), bipyramid(9)}) {
    const Surface surface = random_surface(proxy);
    EXPECT_NEAR(BC::integrate(
                    surface, [&](const Location& at) { return surface.curvatures(at).gaussian; },
                    BC::parameters::is_thread_safe(true)),
                2 * pi * std::get<0>(topology(proxy)), 1e-4);
  }
}

TEST(Integrals, RefuseABadToleranceAndAFunctionThatIsNotFinite) {
  EXPECT_THROW(BC::integrate(
                   box().surface, [](const Location&) { return 1; }, BC::parameters::tolerance(0)),
               BC::Invalid_parameter);
  EXPECT_THROW(BC::integrate(box().surface, [](const Location&) { return NAN; }), BC::Invalid_parameter);
}

TEST(SampleLocations, FallIntoEachRegionInProportionToItsArea) {
  // A slab of the box holds a known share of its area, however its faces are parameterized.
  constexpr std::size_t count = 100'000, slabs = 30;
  std::array<double, slabs> found{};
  for (const Location& at : BC::sample_locations(box().surface, count))
    ++found[std::min(std::size_t(std::abs(box().surface.point(at).z()) * 10), slabs - 1)];
  double chi_squared = 0;
  for (std::size_t k = 0; k < slabs; ++k) {
    const double expected = count * (k == 0 || k == slabs - 1 ? 2.6 : 0.6) / 22;
    chi_squared += (found[k] - expected) * (found[k] - expected) / expected;
  }
  EXPECT_LT(chi_squared, 58); // one chance in a thousand, at 29 degrees of freedom
}

TEST(SampleLocations, AverageToTheIntegralAndFollowTheSeed) {
  const Surface& surface = std::next(all().begin())->surface;
  const auto function = [](const Location& at) { return at.second[0] * at.second[0]; };
  double sum = 0;
  for (const Location& at : BC::sample_locations(surface, 200'000))
    sum += function(at);
  EXPECT_NEAR(sum / 200'000, BC::integrate(surface, function) / BC::area(surface), 1.5e-3);
  const auto draw = [&](unsigned seed) {
    return BC::sample_locations(surface, 5, BC::parameters::random_seed(seed));
  };
  EXPECT_EQ(draw(1), draw(1));
  EXPECT_NE(draw(1), draw(2));
}

/// The derivative of `function` by the barycentric coordinate `c`, at the cost of the first.
template <class Function>
auto difference(const Function& function, const Location& at, int c) {
  constexpr double step = 1e-6;
  Location ahead = at, behind = at;
  ahead.second[c] += step;
  ahead.second[0] -= step;
  behind.second[c] -= step;
  behind.second[0] += step;
  return (function(ahead) - function(behind)) / (2 * step);
}

TEST(ThirdDerivatives, AndTheGradientsOfCurvatureMatchDifferences) {
  for (const Specimen& specimen : all())
    for (const Location& at : random_locations(specimen.proxy, 3, 0.01))
      for (int c = 1; c < 3; ++c) {
        const Surface& s = specimen.surface;
        const std::array<Vector, 4> third = s.third_derivatives(at);
        const double size = 1 + length(third[0]) + length(third[3]);
        ASSERT_LT(
            length(third[c - 1] - difference([&](const Location& l) { return s.derivatives(l).dss; }, at, c)),
            1e-6 * size);
        ASSERT_LT(
            length(third[c + 1] - difference([&](const Location& l) { return s.derivatives(l).dtt; }, at, c)),
            1e-6 * size);
        const auto [mean, gaussian] = s.curvature_gradients(at);
        const Vector tangent = c == 1 ? s.derivatives(at).ds : s.derivatives(at).dt;
        ASSERT_NEAR(mean * tangent,
                    difference([&](const Location& l) { return s.curvatures(l).mean; }, at, c),
                    1e-6 * (1 + length(mean)));
        ASSERT_NEAR(gaussian * tangent,
                    difference([&](const Location& l) { return s.curvatures(l).gaussian; }, at, c),
                    1e-6 * (1 + length(gaussian)));
        ASSERT_NEAR(mean * s.normal(at), 0, 1e-9 * (1 + length(mean)));
      }
}

TEST(CurvatureGradients, AgreeFromAllFacesOfAVertex) {
  const Specimen& specimen = *std::next(all().begin());
  const std::vector<Location> ring = locations_of(specimen.proxy, 0);
  const Vector first = specimen.surface.curvature_gradients(ring[0]).mean;
  EXPECT_GT(length(first), 0.01);
  for (const Location& at : ring)
    EXPECT_LT(length(specimen.surface.curvature_gradients(at).mean - first), 1e-9);
}

} // namespace integrals_test
