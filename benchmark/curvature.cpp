// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

// The error and the time of mean curvature on measured data, beside CGAL's jet fitting with the degree and
// the neighbourhood that turn out best. Both have one thread, and the times are for a value at every point.

#include "process_cost.h"

#include <support/measured_shapes.h>

#include <CGAL/Blended_charts/approximate.h>
#include <CGAL/Blended_charts/internal/points/Point_index.h>
#include <CGAL/Blended_charts/project.h>
#include <CGAL/Blended_charts/targets/Any_target.h>
#include <CGAL/Blended_charts/targets/Mesh_distance.h>
#include <CGAL/Blended_charts/targets/Point_set_distance.h>

#include <CGAL/Monge_via_jet_fitting.h>

#include <benchmark/benchmark.h>

#include <vector>

namespace {

namespace BC = CGAL::Blended_charts;
using process_cost::seconds_of;
using support::Kernel, support::Point, support::Soup, support::Wavy_ball, support::noisy;

struct Jets {
  double error = INFINITY, seconds = 0;
  std::size_t degree = 0, neighbors = 0;
};

/// Jets at each of `places`, which are some of `points`. Their time is scaled up to all points.
Jets jets_at(const std::vector<Point>& places, const std::vector<Point>& points, std::size_t degree,
             std::size_t neighbors) {
  std::vector<BC::internal::Vec3> all(points.size());
  std::transform(points.begin(), points.end(), all.begin(), BC::internal::to_vec3<Point>);
  const BC::internal::Point_index index(all);
  std::vector<double> curvatures;
  const double seconds = seconds_of([&] {
    for (const Point& place : places) {
      std::vector<Point> nearby{place};
      for (const auto& neighbor : index.nearest(BC::internal::to_vec3(place), neighbors))
        if (points[neighbor.index] != place)
          nearby.push_back(points[neighbor.index]);
      auto form = CGAL::Monge_via_jet_fitting<Kernel>()(nearby.begin(), nearby.end(), degree, 2);
      form.comply_wrt_given_normal(CGAL::ORIGIN - place);
      curvatures.push_back((form.principal_curvatures(0) + form.principal_curvatures(1)) / 2);
    }
  });
  return {Wavy_ball::error_in_percent(places, curvatures),
          seconds * double(points.size()) / double(places.size()), degree, neighbors};
}

Jets best_jets(const std::vector<Point>& places, const std::vector<Point>& points) {
  Jets best;
  for (const std::size_t degree : {2, 3, 4})
    for (std::size_t neighbors = (degree + 1) * (degree + 2) / 2 + 2;
         neighbors < 3000 && 4 * neighbors < points.size(); neighbors += neighbors / 2)
      if (const Jets jets = jets_at(places, points, degree, neighbors); jets.error < best.error)
        best = jets;
  return best;
}

/// `data` is a cloud if it has no faces.
void compare(benchmark::State& state, const Soup& data) {
  const std::size_t step = 1 + data.points.size() / 500;
  std::vector<BC::Curvatures<Kernel>> found(data.points.size());
  double seconds = 0;
  while (state.KeepRunning())
    seconds = seconds_of([&] {
      BC::internal::with_threads(1, [&] {
        const BC::Any_target target = data.triangles.empty()
                                          ? BC::Any_target(BC::Point_set_distance(data.points))
                                          : BC::Mesh_distance(data);
        BC::project(BC::approximate<Soup>(target, BC::parameters::degree(3)).surface, data,
                    BC::parameters::curvatures_map(found.data()));
      });
    });
  std::vector<Point> places;
  std::vector<double> curvatures;
  for (std::size_t i = 0; i < found.size(); i += step) {
    places.push_back(data.points[i]);
    curvatures.push_back(found[i].mean);
  }
  const Jets jets = best_jets(places, data.points);
  state.counters["error_percent"] = Wavy_ball::error_in_percent(places, curvatures);
  state.counters["jets_error_percent"] = jets.error;
  state.counters["jets_degree"] = double(jets.degree);
  state.counters["jets_neighbors"] = double(jets.neighbors);
  state.counters["time_over_jets"] = seconds / jets.seconds;
}

void fine_mesh(benchmark::State& state) {
  compare(state, Wavy_ball::mesh(58));
}

void coarse_mesh(benchmark::State& state) {
  compare(state, Wavy_ball::mesh(16));
}

void scanned_mesh(benchmark::State& state) {
  compare(state, noisy(Wavy_ball::mesh(82), 0.0018));
}

void noisy_cloud(benchmark::State& state) {
  compare(state, {Wavy_ball::cloud(50'000, 0.0036), {}});
}

BENCHMARK(fine_mesh)->Iterations(1)->Unit(benchmark::kSecond);
BENCHMARK(coarse_mesh)->Iterations(1)->Unit(benchmark::kSecond);
BENCHMARK(scanned_mesh)->Iterations(1)->Unit(benchmark::kSecond);
BENCHMARK(noisy_cloud)->Iterations(1)->Unit(benchmark::kSecond);

} // namespace
