// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "fitting.h"

#include <CGAL/Blended_charts/blending/Any_blending.h>
#include <CGAL/Blended_charts/parameterization/Conformal_one_ring_parameterization.h>
#include <CGAL/Blended_charts/targets/Bounded_function.h>

namespace fit_test {

namespace BC = CGAL::Blended_charts;
namespace np = BC::parameters;
using fitting::ball, fitting::distances, fitting::mapped, fitting::proxy_of, fitting::ring, fitting::sphere;
using support::Point, support::Soup, support::Surface, support::Vector, support::add_sphere,
    support::bipyramid, support::bumpy_sphere, support::greatest_difference, support::grid, support::length,
    support::on_sphere, support::torus, support::vertex_at;

TEST(Fit, ALambdaIsEnoughAsATarget) {
  const Soup proxy = torus(6);
  Surface surface(proxy, np::degree(3));
  const BC::Fit_report report = BC::fit_to_implicit(surface, [](const Point& p) { return ring(p); });
  EXPECT_LT(distances(surface, ring).max, 3e-4);
  EXPECT_EQ(report.flipped_percent, 0);
  EXPECT_FALSE(report.stopped);
}

TEST(Fit, EachDegreeComesNearerThanTheOneBelow) {
  const Soup proxy = bipyramid(6);
  double previous = distances(Surface(proxy, np::degree(0)), sphere).mean;
  for (int degree = 0; degree <= 6; ++degree) {
    Surface surface(proxy, np::degree(degree));
    BC::fit_to_implicit(surface, sphere);
    const double mean = distances(surface, sphere).mean;
    EXPECT_LT(mean, previous) << "degree " << degree;
    previous = mean;
  }
  EXPECT_LT(previous, 1e-4);
}

TEST(Fit, WorksWithEveryBlendingAndParameterization) {
  const Soup proxy = proxy_of(ball(20), 60);
  for (const BC::Any_blending& blending :
       {BC::Any_blending(BC::Barycentric_blending()), BC::Any_blending(BC::Exponential_blending()),
        BC::Any_blending(BC::Trigonometric_blending())}) {
    BC::Blended_chart_surface surface(proxy, np::blending(blending));
    BC::fit_to_implicit(surface, sphere);
    EXPECT_LT(distances(surface, sphere).mean, 5e-4);
  }
  BC::Blended_chart_surface conformal(proxy, np::parameterization(BC::Conformal_one_ring_parameterization()));
  BC::fit_to_implicit(conformal, sphere);
  EXPECT_LT(distances(conformal, sphere).mean, 5e-4);
}

TEST(Fit, TheScaleThePlaceAndTheSignDoNotMatter) {
  const Soup unit = proxy_of(ball(20), 60);
  Surface reference(unit);
  BC::fit_to_implicit(reference, sphere);
  const double expected = distances(reference, sphere).mean;

  struct Case {
    double size, shift, factor;
  };
  for (const Case& c : {Case{1e-9, 0, 1}, Case{1e9, 0, -1}, Case{1, 1e5, 1e-30}, Case{30, -50, -1e30}}) {
    const Point centre(c.shift, -c.shift, 2 * c.shift);
    const Soup proxy = mapped(unit, [&](const Point& p) { return centre + c.size * (p - CGAL::ORIGIN); });
    Surface surface(proxy);
    BC::fit_to_implicit(surface, [&](const Point& p) {
      return c.factor * ((p - centre).squared_length() - c.size * c.size);
    });
    const double reached =
        distances(surface, [&](const Point& p) { return length(p - centre) / c.size - 1; }).mean;
    EXPECT_NEAR(reached, expected, 0.2 * expected) << "size " << c.size << ", shift " << c.shift;
  }
}

TEST(Fit, AProxyFarFromItsTargetIsDrawnOntoIt) {
  for (const double size : {0.4, 2.5}) {
    const Soup proxy = mapped(proxy_of(ball(20), 60),
                              [&](const Point& p) { return Point(0.1, 0, 0) + size * (p - CGAL::ORIGIN); });
    Surface surface(proxy);
    const BC::Fit_report report = BC::fit_to_implicit(surface, sphere);
    EXPECT_LT(distances(surface, sphere).mean, 1e-3) << size;
    EXPECT_EQ(report.flipped_percent, 0) << size;
  }
}

TEST(Fit, TheNumberOfThreadsChangesNoBit) {
  const Soup dense = bumpy_sphere(40), proxy = proxy_of(dense, 200);
  const BC::Mesh_distance target(dense);
  Surface one(proxy), all(proxy);
  const BC::Fit_report first = BC::fit_to_implicit(one, target, np::number_of_threads(1));
  const BC::Fit_report second = BC::fit_to_implicit(all, target);
  EXPECT_EQ(greatest_difference(one, all), 0);
  EXPECT_EQ(first.mean_distance, second.mean_distance);
}

TEST(Fit, ALaterFitStartsFromThePresentCoefficients) {
  const Soup proxy = torus(5);
  Surface fitted(proxy), fresh(proxy);
  BC::fit_to_implicit(fitted, ring);
  BC::fit_to_implicit(fitted, ring, np::number_of_iterations(1));
  BC::fit_to_implicit(fresh, ring, np::number_of_iterations(1));
  EXPECT_LT(distances(fitted, ring).mean, distances(fresh, ring).mean / 5);
}

TEST(Fit, AStepThatMakesThingsWorseIsNotTaken) {
  // The slope of a cube root makes Newton's step three times too long.
  const Soup proxy = torus(5);
  Surface surface(proxy);
  std::vector<double> means;
  BC::fit_to_implicit(
      surface, [](const Point& p) { return std::cbrt(ring(p)); },
      np::visitor([&](const BC::Fit_progress& progress) { means.push_back(progress.mean_distance); }));
  EXPECT_NE(std::adjacent_find(means.begin(), means.end()), means.end()) << "no step was refused";
  EXPECT_LT(distances(surface, ring).mean, distances(Surface(proxy), ring).mean / 3);
}

TEST(Fit, AVisitorSeesEachStepAndCanStopTheFit) {
  const Soup proxy = torus(5);
  Surface surface(proxy);
  std::vector<BC::Fit_progress> seen;
  const auto visitor = [&](const BC::Fit_progress& progress) {
    seen.push_back(progress);
    return progress.iteration < 4;
  };
  const BC::Fit_report report =
      BC::fit_to_implicit(surface, ring, CGAL::parameters::visitor(visitor).number_of_iterations(12));
  ASSERT_EQ(seen.size(), 4U);
  EXPECT_EQ(seen[0].iteration, 1);
  EXPECT_EQ(seen[0].number_of_iterations, 12);
  EXPECT_EQ(seen[0].faces, proxy.triangles.size());
  EXPECT_LT(seen[3].mean_distance, seen[0].mean_distance);
  EXPECT_TRUE(report.stopped);
  EXPECT_EQ(report.iterations, 4);
  EXPECT_LT(distances(surface, ring).mean, distances(Surface(proxy), ring).mean / 5);
}

TEST(Fit, TheCoverageTermPullsTheSurfaceIntoASpike) {
  const auto spiked = [](double u, double v) {
    const Vector d = on_sphere(u, v);
    return CGAL::ORIGIN + (1 + 0.3 * std::exp(-(d - Vector(1, 0, 0)).squared_length() / 0.002)) * d;
  };
  const BC::Mesh_distance target(grid(300, 150, spiked));
  const Soup proxy = proxy_of(ball(20), 200);
  Surface with(proxy, np::degree(3)), without(proxy, np::degree(3));
  EXPECT_LT(BC::fit_to_implicit(with, target).max_distance,
            BC::fit_to_implicit(without, target, np::coverage_weight(0)).max_distance / 2);
}

TEST(Fit, AFoldInTheStartIsUndone) {
  const Soup flat = grid(6, 6, [](double u, double v) { return Point(u, v, 0); });
  const auto plane = [](const Point& p) { return p.z(); };
  Surface surface(flat);
  const std::size_t middle = vertex_at(flat, {0.5, 0.5, 0});
  auto patch = surface.patch(middle);
  patch.origin += Vector(0.15, 0, 0);
  surface.set_patch(middle, patch);
  EXPECT_GT(BC::fit_to_implicit(surface, plane, np::number_of_iterations(0)).flipped_percent, 0.1);
  const BC::Fit_report report = BC::fit_to_implicit(surface, plane);
  EXPECT_EQ(report.flipped_percent, 0);
  EXPECT_TRUE(report.sound);
}

TEST(Fit, RibsThatAreTooFineForTheProxyMakeNoFold) {
  const auto ribbed = [](const Point& p) { return ring(p) + 0.08 * std::sin(20 * std::atan2(p.y(), p.x())); };
  const BC::Bounded_function target(ribbed, {-1.6, -1.6, -0.6, 1.6, 1.6, 0.6}, np::is_thread_safe(true));
  Soup proxy;
  BC::make_proxy(target, proxy, np::number_of_faces(150));
  Surface plain(proxy), spelt_out(proxy);
  const BC::Fit_report report = BC::fit_to_implicit(plain, target);
  EXPECT_TRUE(report.sound);
  EXPECT_EQ(
      BC::fit_to_implicit(spelt_out, target, np::fold_weight(0.05).number_of_iterations(30)).mean_distance,
      report.mean_distance);
}

TEST(Fit, ATinyPartKeepsItsShape) {
  Soup dense = ball(30);
  add_sphere(dense, {1.5, 0, 0}, 0.02, 30);
  const Soup proxy = proxy_of(dense, 200);
  Surface surface(proxy);
  BC::fit_to_implicit(surface, BC::Mesh_distance(dense));
  const auto to_tiny = [](const Point& p) {
    return p.x() > 1.2 ? length(p - Point(1.5, 0, 0)) / 0.02 - 1 : 0;
  };
  EXPECT_GT(distances(surface, to_tiny).max, 0);
  EXPECT_LT(distances(surface, to_tiny).max, 0.1);
}

} // namespace fit_test
