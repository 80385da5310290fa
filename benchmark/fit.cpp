// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

// The time and memory of the cubic fit to Igea, each as a ratio to a peer in the same run. Times are on the
// wall clock, so the machine must be idle.

#include "process_cost.h"

#include <CGAL/Blended_charts/IO/read_mesh.h>
#include <CGAL/Blended_charts/IO/write_mesh.h>
#include <CGAL/Blended_charts/fit_to_implicit.h>
#include <CGAL/Blended_charts/targets/Mesh_distance.h>
#include <CGAL/Blended_charts/tessellate.h>

#include <CGAL/Simple_cartesian.h>
#include <CGAL/Surface_mesh.h>
#include <CGAL/Surface_mesh_simplification/Policies/Edge_collapse/GarlandHeckbert_plane_policies.h>
#include <CGAL/Surface_mesh_simplification/edge_collapse.h>

#include <support/shared_data.h>

#include <benchmark/benchmark.h>
#include <nlohmann/json.hpp>

#include <filesystem>
#include <fstream>
#include <string>

namespace {

namespace BC = CGAL::Blended_charts;
namespace SMS = CGAL::Surface_mesh_simplification;
using namespace process_cost;
using Kernel = CGAL::Simple_cartesian<double>;
using Mesh = BC::Indexed_triangles<Kernel::Point_3>;
using Surface = BC::Blended_chart_surface<Mesh>;
using Pair = std::array<double, 2>;

std::string igea() {
  return support::shared_file("data/igea.ply");
}

template <class AnyMesh = Mesh>
AnyMesh mesh_in(const std::string& path) {
  AnyMesh mesh;
  BC::IO::read_mesh(path, mesh);
  return mesh;
}

/// CGAL's Garland-Heckbert decimation to 500 faces, without the reading.
double decimation_seconds() {
  using Dense = CGAL::Surface_mesh<Kernel::Point_3>;
  return measured([] {
           auto mesh = mesh_in<Dense>(igea());
           return Pair{seconds_of([&] {
             const SMS::GarlandHeckbert_plane_policies<Dense, Kernel> policies(mesh);
             const auto is_done = [](const auto&, const auto&, std::size_t, std::size_t edges) {
               return edges <= 750;
             };
             SMS::edge_collapse(
                 mesh, is_done,
                 CGAL::parameters::get_cost(policies.get_cost()).get_placement(policies.get_placement()));
           })};
         })
      .result[0];
}

struct Program_run {
  double seconds = 0, megabytes = 0;
  nlohmann::json stages;
};

Program_run run_program(const std::string& input, const char* faces = "500", const char* threads = "0") {
  const std::string output = scratch_path(".bcs"), report = scratch_path(".json");
  Program_run run;
  run.seconds = seconds_of([&] {
    run.megabytes =
        cost_of([&] {
          execl(BCS_PROGRAM, "bcs", "fit", input.c_str(), "--degree", "3", "--faces", faces, "--threads",
                threads, "--quiet", "-o", output.c_str(), "--report", report.c_str(), nullptr);
          _exit(1);
        }).megabytes;
  });
  run.stages = nlohmann::json::parse(std::ifstream(report))["seconds"];
  std::filesystem::remove(output);
  std::filesystem::remove(report);
  return run;
}

void against_decimation(benchmark::State& state) {
  const double peer = decimation_seconds();
  const Program_run run = run_program(igea());
  const Cost library = measured([] {
    const Mesh scan = mesh_in(igea()), proxy = mesh_in(support::shared_file("data/proxies/igea-500.off"));
    return Pair{seconds_of([&] {
      Surface surface(proxy, BC::parameters::degree(3));
      BC::fit_to_implicit(surface, BC::Mesh_distance(scan));
    })};
  });
  state.counters["peer_s"] = peer;
  state.counters["file_to_file"] = run.seconds / peer;
  for (const char* stage : {"read", "proxy", "fit"})
    state.counters[stage] = run.stages[stage].get<double>() / peer;
  state.counters["MB"] = run.megabytes;
  state.counters["given_proxy"] = library.result[0] / peer;
  state.counters["given_proxy_MB"] = library.megabytes;
}

/// The time of the fewest steps of Gauss-Newton that reach the distance at which Adam ends. Both times end
/// with the last step, before the distance is measured.
void against_adam(benchmark::State& state) {
  const Pair seconds =
      measured([] {
        const Mesh proxy = mesh_in(support::shared_file("data/proxies/igea-500.off"));
        const BC::Mesh_distance target(mesh_in(igea()));
        const auto fitted = [&](BC::Solver solver, std::optional<int> steps) {
          Surface surface(proxy, BC::parameters::degree(3));
          const auto start = std::chrono::steady_clock::now();
          auto last_step = start;
          const BC::Fit_report report = BC::fit_to_implicit(
              surface, target, BC::parameters::solver(solver).visitor([&](const BC::Fit_progress& progress) {
                last_step = std::chrono::steady_clock::now();
                return progress.iteration != steps;
              }));
          return Pair{std::chrono::duration<double>(last_step - start).count(), report.mean_distance};
        };
        const Pair adam = fitted(BC::Solver::adam, {});
        for (int steps = 1; steps <= 30; ++steps)
          if (const Pair ours = fitted(BC::Solver::gauss_newton, steps); ours[1] <= adam[1])
            return Pair{adam[0], ours[0]};
        return Pair{adam[0], INFINITY};
      }).result;
  state.counters["adam_s"] = seconds[0];
  state.counters["times_sooner"] = seconds[0] / seconds[1];
}

void two_threads(benchmark::State& state) {
  const Program_run one = run_program(igea(), "500", "1"), two = run_program(igea(), "500", "2");
  state.counters["one_thread_s"] = one.seconds;
  state.counters["file_to_file"] = one.seconds / two.seconds;
  for (const char* stage : {"proxy", "fit"})
    state.counters[stage] = one.stages[stage].get<double>() / two.stages[stage].get<double>();
}

void compare(benchmark::State& state, const Program_run& small, const Program_run& large) {
  state.counters["small_s"] = small.seconds;
  state.counters["time"] = large.seconds / small.seconds;
  state.counters["fit_time"] = large.stages["fit"].get<double>() / small.stages["fit"].get<double>();
  state.counters["memory"] = large.megabytes / small.megabytes;
  state.counters["large_MB"] = large.megabytes;
}

void ten_times_the_faces(benchmark::State& state) {
  compare(state, run_program(igea(), "2000"), run_program(igea(), "20000"));
}

/// Cuts each triangle into nine, and every eighteenth of those into three.
void ten_times_the_triangles(benchmark::State& state) {
  const std::string path = scratch_path(".ply");
  cost_of([&] {
    const Mesh scan = mesh_in(igea());
    Mesh fine;
    BC::tessellate(
        BC::Blended_chart_surface(scan, BC::parameters::degree(0).blending(BC::Barycentric_blending())), fine,
        BC::parameters::segments(3));
    for (std::size_t f = 0; f < 9 * scan.triangles.size(); f += 18) {
      const auto [a, b, c] = fine.triangles[f];
      const std::size_t middle = fine.points.size();
      fine.points.push_back(CGAL::centroid(fine.points[a], fine.points[b], fine.points[c]));
      fine.triangles[f] = {a, b, middle};
      fine.triangles.insert(fine.triangles.end(), {{b, c, middle}, {c, a, middle}});
    }
    BC::IO::write_mesh(path, fine);
  });
  compare(state, run_program(igea()), run_program(path));
  std::filesystem::remove(path);
}

void fit(benchmark::State& state, void (*comparison)(benchmark::State&)) {
  if (igea().empty())
    return state.SkipWithError("set BCS_SHARED_DIR to the folder that holds data/");
  while (state.KeepRunning())
    comparison(state);
}

BENCHMARK_CAPTURE(fit, decimation, against_decimation)->Iterations(1)->Unit(benchmark::kSecond);
BENCHMARK_CAPTURE(fit, adam, against_adam)->Iterations(1)->Unit(benchmark::kSecond);
BENCHMARK_CAPTURE(fit, threads, two_threads)->Iterations(1)->Unit(benchmark::kSecond);
BENCHMARK_CAPTURE(fit, faces, ten_times_the_faces)->Iterations(1)->Unit(benchmark::kSecond);
BENCHMARK_CAPTURE(fit, triangles, ten_times_the_triangles)->Iterations(1)->Unit(benchmark::kSecond);

} // namespace
