// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

// The time and memory of fits to Igea or another model, each as a ratio to a peer in the same run. Times are
// on the wall clock, so the machine must be idle.

#include "model_files.h"
#include "process_cost.h"

#include <CGAL/Blended_charts/IO/read_mesh.h>
#include <CGAL/Blended_charts/IO/write_mesh.h>
#include <CGAL/Blended_charts/fit_to_implicit.h>
#include <CGAL/Blended_charts/internal/check/sample_target.h>
#include <CGAL/Blended_charts/internal/mesh/Triangle_tree.h>
#include <CGAL/Blended_charts/internal/proxy/decimate.h>
#include <CGAL/Blended_charts/internal/target/Mesh_target.h>
#include <CGAL/Blended_charts/make_proxy.h>
#include <CGAL/Blended_charts/targets/Mesh_distance.h>
#include <CGAL/Blended_charts/tessellate.h>

#include <CGAL/Simple_cartesian.h>
#include <CGAL/Surface_mesh.h>
#include <CGAL/Surface_mesh_simplification/Policies/Edge_collapse/GarlandHeckbert_plane_policies.h>
#include <CGAL/Surface_mesh_simplification/edge_collapse.h>

#include <benchmark/benchmark.h>
#include <meshoptimizer.h>
#include <nlohmann/json.hpp>

#include <filesystem>
#include <fstream>
#include <string>

namespace {

namespace BC = CGAL::Blended_charts;
namespace SMS = CGAL::Surface_mesh_simplification;
using process_cost::Cost, process_cost::cost_of, process_cost::measured, process_cost::scratch_path,
    process_cost::seconds_of;
using Kernel = CGAL::Simple_cartesian<double>;
using Mesh = BC::Indexed_triangles<Kernel::Point_3>;
using Surface = BC::Blended_chart_surface<Mesh>;
using Pair = std::array<double, 2>;

std::string model() {
  static const std::string path = model_files::chosen({"igea.ply"}).front();
  return path;
}

template <class AnyMesh = Mesh>
AnyMesh mesh_in(const std::string& path) {
  AnyMesh mesh;
  BC::IO::read_mesh(path, mesh);
  return mesh;
}

Mesh proxy_of(const Mesh& scan) {
  Mesh proxy;
  BC::make_proxy(scan, proxy);
  return proxy;
}

/// The mean distance between two meshes, both ways, over the diagonal.
double mean_distance(const BC::internal::Triangles& scan, const BC::internal::Triangles& coarse) {
  using BC::internal::Mesh_target, BC::internal::Triangle_tree, BC::internal::Triangles, BC::internal::Vec3,
      BC::internal::bounding_box, BC::internal::norm, BC::internal::sample_target;
  const double diagonal = bounding_box(scan.points).diagonal();
  const auto one_way = [&](const Triangles& from, const Triangles& to) {
    const Triangle_tree tree(to);
    const std::vector<Vec3> points = sample_target(Mesh_target(from), 100'000, diagonal, 1).points;
    double sum = 0;
    for (const Vec3& point : points)
      sum += norm(tree.closest(point).offset);
    return sum / double(points.size());
  };
  return (one_way(scan, coarse) + one_way(coarse, scan)) / 2 / diagonal;
}

/// The seconds and the mean distance of CGAL's Garland-Heckbert decimation to 500 faces, without the reading.
Pair decimation() {
  using Dense = CGAL::Surface_mesh<Kernel::Point_3>;
  return measured([] {
           auto mesh = mesh_in<Dense>(model());
           const BC::internal::Triangles scan = BC::internal::to_triangles(mesh);
           const double seconds = seconds_of([&] {
             const SMS::GarlandHeckbert_plane_policies<Dense, Kernel> policies(mesh);
             const auto is_done = [](const auto&, const auto&, std::size_t, std::size_t edges) {
               return edges <= 750;
             };
             SMS::edge_collapse(
                 mesh, is_done,
                 CGAL::parameters::get_cost(policies.get_cost()).get_placement(policies.get_placement()));
           });
           return Pair{seconds, mean_distance(scan, BC::internal::to_triangles(mesh))};
         })
      .result;
}

/// The same for meshoptimizer's simplifier.
Pair simplification() {
  return measured([] {
           const BC::internal::Triangles scan = BC::internal::to_triangles(mesh_in(model()));
           std::vector<float> points;
           for (const BC::internal::Vec3& p : scan.points)
             points.insert(points.end(), {float(p.x), float(p.y), float(p.z)});
           std::vector<unsigned> corners, kept(3 * scan.faces.size());
           for (const auto& face : scan.faces)
             corners.insert(corners.end(), face.begin(), face.end());
           const double seconds = seconds_of([&] {
             kept.resize(meshopt_simplify(kept.data(), corners.data(), corners.size(), points.data(),
                                          scan.points.size(), 3 * sizeof(float), 1500, 1, 0, nullptr));
           });
           BC::internal::Triangles coarse;
           coarse.points = scan.points;
           for (std::size_t i = 0; i < kept.size(); i += 3)
             coarse.faces.push_back({kept[i], kept[i + 1], kept[i + 2]});
           return Pair{seconds, mean_distance(scan, BC::internal::without_unused_vertices(coarse))};
         })
      .result;
}

struct Program_run {
  double seconds = 0, megabytes = 0, mean_distance = 0;
  nlohmann::json stages;
};

Program_run run_program(const std::string& input, const char* size = "--faces=500", const char* threads = "0",
                        const char* degree = "3") {
  const std::string output = scratch_path(".bcs"), report = scratch_path(".json");
  Program_run run;
  run.seconds = seconds_of([&] {
    run.megabytes = cost_of([&] {
                      execl(BCS_PROGRAM, "bcs", "fit", input.c_str(), "--degree", degree, size, "--threads",
                            threads, "--quiet", "-o", output.c_str(), "--report", report.c_str(), nullptr);
                      _exit(1);
                    }).megabytes;
  });
  const nlohmann::json told = nlohmann::json::parse(std::ifstream(report));
  run.stages = told["seconds"];
  run.mean_distance = told["mean_distance"].get<double>() / told["diagonal"].get<double>();
  std::filesystem::remove(output);
  std::filesystem::remove(report);
  return run;
}

void against_decimation(benchmark::State& state) {
  const auto [peer, peer_distance] = decimation();
  const Pair quick = simplification();
  const Program_run run = run_program(model());
  const Cost library = measured([] {
    const Mesh scan = mesh_in(model()), proxy = proxy_of(scan);
    return Pair{seconds_of([&] {
      Surface surface(proxy, BC::parameters::degree(3));
      BC::fit_to_implicit(surface, BC::Mesh_distance(scan));
    })};
  });
  state.counters["peer_s"] = peer;
  state.counters["peer_distance"] = peer_distance;
  state.counters["meshoptimizer"] = quick[0] / peer;
  state.counters["meshoptimizer_distance"] = quick[1];
  state.counters["distance"] = run.mean_distance;
  state.counters["one_thread"] = run_program(model(), "--faces=500", "1").seconds / peer;
  state.counters["to_0.15%"] = run_program(model(), "--tolerance=0.15%", "0", "2").seconds / peer;
  state.counters["to_0.05%"] = run_program(model(), "--tolerance=0.05%", "0", "2").seconds / peer;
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
        const Mesh proxy = proxy_of(mesh_in(model()));
        const BC::Mesh_distance target(mesh_in(model()));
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

void compare(benchmark::State& state, const Program_run& small, const Program_run& large) {
  state.counters["small_s"] = small.seconds;
  state.counters["time"] = large.seconds / small.seconds;
  state.counters["fit_time"] = large.stages["fit"].get<double>() / small.stages["fit"].get<double>();
  state.counters["memory"] = large.megabytes / small.megabytes;
  state.counters["large_MB"] = large.megabytes;
}

void ten_times_the_faces(benchmark::State& state) {
  compare(state, run_program(model(), "--faces=2000"), run_program(model(), "--faces=20000"));
}

/// Cuts each triangle into nine, and every eighteenth of those into three.
void ten_times_the_triangles(benchmark::State& state) {
  const std::string path = scratch_path(".ply");
  cost_of([&] {
    const Mesh scan = mesh_in(model());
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
  compare(state, run_program(model()), run_program(path));
  std::filesystem::remove(path);
}

void fit(benchmark::State& state, void (*comparison)(benchmark::State&)) {
  state.SetLabel(std::filesystem::path(model()).filename());
  while (state.KeepRunning())
    comparison(state);
}

BENCHMARK_CAPTURE(fit, decimation, against_decimation)->Iterations(1)->Unit(benchmark::kSecond);
BENCHMARK_CAPTURE(fit, adam, against_adam)->Iterations(1)->Unit(benchmark::kSecond);

BENCHMARK_CAPTURE(fit, faces, ten_times_the_faces)->Iterations(1)->Unit(benchmark::kSecond);
BENCHMARK_CAPTURE(fit, triangles, ten_times_the_triangles)->Iterations(1)->Unit(benchmark::kSecond);

} // namespace
