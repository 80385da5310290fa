// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

// Points with first and second derivatives, in double precision on one thread, beside OpenSubdiv's Loop
// surface on the same proxy. Both sides are prepared beforehand, and write all results to memory.

#include "baselines/Loop_faces.h"

#include <support/random_surface.h>
#include <support/shared_data.h>

#include <CGAL/Blended_charts/batch_evaluate.h>
#include <CGAL/Blended_charts/internal/basis/sample_patterns.h>
#include <CGAL/IO/OFF.h>

#include <benchmark/benchmark.h>

#include <algorithm>
#include <array>
#include <ctime>
#include <functional>
#include <stdexcept>
#include <vector>

namespace {

namespace BC = CGAL::Blended_charts;
using baselines::Loop_faces;
using support::Kernel, support::Location, support::Soup, support::Surface, support::random_surface,
    support::shared_file, support::torus;
using Job = std::function<void()>;
using Loop_result = std::array<std::array<double, 3>, 6>;

/// A torus whose vertices all have valence six, which is the best case for Loop; or the proxy of Igea.
Soup proxy_of(const benchmark::State& state) {
  if (state.range(1) == 0)
    return torus(11);
  Soup mesh;
  std::vector<std::vector<std::size_t>> faces;
  if (!CGAL::IO::read_OFF(shared_file("data/proxies/igea-500.off"), mesh.points, faces))
    throw std::runtime_error("BCS_SHARED_DIR has no data/proxies/igea-500.off");
  for (const std::vector<std::size_t>& f : faces)
    mesh.triangles.push_back({f.at(0), f.at(1), f.at(2)});
  return mesh;
}

Loop_faces loop_faces(const Soup& proxy) {
  return Loop_faces(BC::internal::to_triangles(proxy, CGAL::parameters::default_values()));
}

void evaluate_loop(const Loop_faces& loop, std::size_t face, const std::array<double, 3>& b, Loop_result& r) {
  loop[face].Evaluate(&b[1], loop.patch_points(face), 3, r[0].data(), r[1].data(), r[2].data(), r[3].data(),
                      r[4].data(), r[5].data());
}

/// Runs the jobs in turn, and reports the best rate of each, and that of the first over the best of the
/// others.
void compare(benchmark::State& state, std::size_t points,
             const std::vector<std::pair<const char*, Job>>& jobs) {
  std::vector<double> rates(jobs.size(), 0);
  while (state.KeepRunning())
    for (std::size_t j = 0; j < jobs.size(); ++j) {
      const std::clock_t start = std::clock();
      jobs[j].second();
      benchmark::ClobberMemory();
      rates[j] = std::max(rates[j], double(points) * CLOCKS_PER_SEC / double(std::clock() - start + 1));
    }
  for (std::size_t j = 0; j < jobs.size(); ++j)
    state.counters[jobs[j].first] = rates[j];
  state.counters["ratio"] = rates[0] / *std::max_element(rates.begin() + 1, rates.end());
}

/// `Bfr` can evaluate each point anew, or apply stencils that were made for it beforehand.
void on_a_pattern(benchmark::State& state) {
  const Soup proxy = proxy_of(state);
  const Surface surface = random_surface(proxy, int(state.range(0)));
  const Loop_faces loop = loop_faces(proxy);
  const std::vector<std::array<double, 3>> points = BC::internal::centroid_pattern(8);
  const BC::Face_pattern pattern(surface, points);
  std::vector<std::vector<double>> stencils(loop.size());
  for (std::size_t f = 0; f < loop.size(); ++f) {
    const std::size_t n = loop[f].GetNumControlPoints();
    stencils[f].resize(6 * n * points.size());
    for (std::size_t i = 0; i < points.size(); ++i) {
      double* s = &stencils[f][6 * n * i];
      loop[f].EvaluateStencil(&points[i][1], s, s + n, s + 2 * n, s + 3 * n, s + 4 * n, s + 5 * n);
    }
  }

  std::vector<BC::Derivatives<Kernel>> ours;
  std::vector<Loop_result> theirs(loop.size() * points.size());
  const auto by_evaluation = [&] {
    for (std::size_t f = 0; f < loop.size(); ++f)
      for (std::size_t i = 0; i < points.size(); ++i)
        evaluate_loop(loop, f, points[i], theirs[f * points.size() + i]);
  };
  const auto by_stencils = [&] {
    for (std::size_t f = 0; f < loop.size(); ++f) {
      const std::size_t n = loop[f].GetNumControlPoints();
      for (std::size_t i = 0; i < points.size(); ++i)
        for (std::size_t k = 0; k < 6; ++k)
          loop[f].ApplyStencil(&stencils[f][(6 * i + k) * n], loop.patch_points(f), 3,
                               theirs[f * points.size() + i][k].data());
    }
  };
  compare(
      state, theirs.size(),
      {{"ours", [&] { BC::batch_evaluate(surface, pattern, ours, BC::parameters::number_of_threads(1)); }},
       {"loop", by_evaluation},
       {"loop_stencils", by_stencils}});
}

void at_random_locations(benchmark::State& state) {
  const Soup proxy = proxy_of(state);
  const Surface surface = random_surface(proxy, int(state.range(0)));
  const Loop_faces loop = loop_faces(proxy);
  std::vector<Location> locations;
  BC::internal::Random random(1);
  for (const std::array<double, 3>& b : BC::internal::random_pattern(32'000, random))
    locations.emplace_back(random.next() % loop.size(), b);

  std::vector<BC::Derivatives<Kernel>> ours;
  std::vector<Loop_result> theirs(locations.size());
  const Job by_loop = [&] {
    for (std::size_t i = 0; i < locations.size(); ++i)
      evaluate_loop(loop, locations[i].first, locations[i].second, theirs[i]);
  };
  const Job singly = [&] {
    for (std::size_t i = 0; i < locations.size(); ++i)
      ours[i] = surface.derivatives(locations[i]);
  };
  compare(
      state, theirs.size(),
      {{"ours", [&] { BC::batch_evaluate(surface, locations, ours, BC::parameters::number_of_threads(1)); }},
       {"loop", by_loop},
       {"ours_singly", singly}});
  state.counters["ratio"] = state.counters["ours"] / state.counters["loop"];
}

void cases(benchmark::internal::Benchmark* benchmark) {
  benchmark->ArgNames({"degree", "igea"})->Iterations(30)->Unit(benchmark::kMillisecond);
  for (int igea = 0; igea <= int(!shared_file("").empty()); ++igea)
    for (int degree = 2; degree <= 4; ++degree)
      benchmark->Args({degree, igea});
}

BENCHMARK(on_a_pattern)->Apply(cases);
BENCHMARK(at_random_locations)->Apply(cases);

} // namespace
