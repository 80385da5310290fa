// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

// How the errors of distance, normal and mean curvature fall as faces and degree grow, on a torus that is
// given as a function. Each is a mean at random locations; `plain_H` is that of a fit with no curvature term.

#include <CGAL/Blended_charts/fit_to_implicit.h>
#include <CGAL/Blended_charts/make_proxy.h>
#include <CGAL/Blended_charts/sample_locations.h>

#include <common/shapes.h>

#include <benchmark/benchmark.h>

#include <cmath>

namespace {

namespace BC = CGAL::Blended_charts;
using Point = bcs::shapes::Point;
using Mesh = BC::Indexed_triangles<Point>;
using Surface = BC::Blended_chart_surface<Mesh>;

constexpr double major_radius = 0.35, minor_radius = 0.13;

struct Errors {
  double distance = 0, degrees = 0, curvature = 0;
};

Errors errors_of(const Surface& surface) {
  constexpr int samples = 20'000;
  const double diagonal =
      2 * std::hypot(major_radius + minor_radius, major_radius + minor_radius, minor_radius);
  Errors sum;
  double curvature = 0;
  for (const Surface::Location& at : BC::sample_locations(surface, samples)) {
    const Point p = surface.point(at);
    const double share = major_radius / std::hypot(p.x(), p.z()), exact = (2 - share) / minor_radius / 2;
    sum.distance += std::abs(bcs::shapes::torus(p));
    const Surface::Vector_3 outward = p - Point(share * p.x(), 0, share * p.z()), normal = surface.normal(at);
    sum.degrees +=
        std::atan2(std::sqrt(CGAL::cross_product(normal, outward).squared_length()), normal * outward) * 180 /
        CGAL_PI;
    sum.curvature += std::abs(surface.curvatures(at).mean - exact);
    curvature += std::abs(exact);
  }
  return {sum.distance / samples / diagonal, sum.degrees / samples, 100 * sum.curvature / curvature};
}

void torus(benchmark::State& state) {
  const bcs::Shape target = bcs::make_shape("torus");
  Mesh proxy;
  BC::make_proxy(target, proxy, BC::parameters::number_of_faces(state.range(0)));
  Surface surface(proxy, BC::parameters::degree(int(state.range(1)))), plain = surface;
  while (state.KeepRunning())
    BC::fit_to_implicit(surface, target);
  BC::fit_to_implicit(plain, target, BC::parameters::curvature_weight(0));
  const Errors errors = errors_of(surface);
  state.counters["distance"] = errors.distance;
  state.counters["degrees"] = errors.degrees;
  state.counters["H_percent"] = errors.curvature;
  state.counters["plain_H_percent"] = errors_of(plain).curvature;
}

BENCHMARK(torus)
    ->ArgNames({"faces", "degree"})
    ->ArgsProduct({{125, 500, 2000}, {2, 3, 4}})
    ->Iterations(1)
    ->Unit(benchmark::kSecond);

} // namespace
