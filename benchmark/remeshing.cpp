// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

// Compares the even triangles of tessellate() with those of CGAL's isotropic_remeshing(), at a size of 1 % of
// the diagonal and on one thread. Lengths are in sizes. A model named fandisk is fitted with creases.

#include "model_files.h"
#include "process_cost.h"

#include <support/Evenness.h>

#include <CGAL/Blended_charts.h>
#include <CGAL/Blended_charts/IO/read_mesh.h>
#include <CGAL/Blended_charts/internal/mesh/Triangle_tree.h>

#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Polygon_mesh_processing/remesh.h>
#include <CGAL/Surface_mesh.h>

#include <benchmark/benchmark.h>

namespace {

namespace BC = CGAL::Blended_charts;
using Mesh = CGAL::Surface_mesh<CGAL::Epick::Point_3>;
using Surface = BC::Blended_chart_surface<Mesh>;

/// The peer's iterations. Ours has as many sweeps.
constexpr int iterations = 9;

/// Remeshes a tessellation within a fiftieth of the size, as ours does, and returns the seconds that this
/// took. The tessellation is free. The peer projects onto that, or `exactly` onto the surface.
double remesh_by_peer(const Surface& surface, double size, bool exactly, Mesh& mesh) {
  const auto is_crease = mesh.add_property_map<Mesh::Edge_index, bool>("e:crease").first;
  const auto is_corner = mesh.add_property_map<Mesh::Vertex_index, bool>("v:corner").first;
  BC::tessellate(
      surface, mesh,
      BC::parameters::tolerance(size / 50).edge_is_constrained_map(is_crease).vertex_is_constrained_map(
          is_corner));
  const auto np = CGAL::parameters::number_of_iterations(iterations)
                      .edge_is_constrained_map(is_crease)
                      .vertex_is_constrained_map(is_corner)
                      .relax_constraints(true);
  const auto project = [&](Mesh::Vertex_index v) {
    return BC::closest_location(surface, mesh.point(v)).point;
  };
  const double seconds = process_cost::seconds_of([&] {
    if (exactly)
      CGAL::Polygon_mesh_processing::isotropic_remeshing(faces(mesh), size, mesh,
                                                         np.projection_functor(project));
    else
      CGAL::Polygon_mesh_processing::isotropic_remeshing(faces(mesh), size, mesh, np);
  });
  mesh.collect_garbage();
  return seconds;
}

void describe(benchmark::State& state, const Surface& surface, double size, const Mesh& mesh) {
  const support::Evenness evenness(mesh);
  state.counters["triangles"] = mesh.number_of_faces();
  state.counters["mean_edge"] = evenness.mean_edge / size;
  state.counters["over_30_percent"] = 100 * evenness.well_shaped;
  state.counters["least_angle"] = evenness.least_angle;

  double off_surface = 0;
  for (const Mesh::Vertex_index v : mesh.vertices())
    off_surface = std::max(off_surface, BC::closest_location(surface, mesh.point(v)).distance);
  state.counters["vertex_distance"] = off_surface / size;

  const BC::internal::Triangles triangles = BC::internal::to_triangles(mesh);
  const BC::internal::Triangle_tree tree(triangles);
  constexpr int segments = 16;
  const BC::internal::Triangles samples =
      BC::internal::uniform_tessellation(BC::internal::Access::core(surface), segments).mesh;
  double largest = 0, sum = 0;
  for (std::size_t f = 0; f < samples.faces.size(); ++f) {
    const double distance = norm(tree.closest(samples.point(f, 0)).offset);
    largest = std::max(largest, distance);
    sum += distance * samples.area(f);
  }
  state.counters["mean_distance"] = sum / samples.area() / size;
  state.counters["max_distance"] = largest / size;
}

/// The fit of a file, which is made once.
const Surface& surface_of(const std::filesystem::path& path) {
  static std::filesystem::path known;
  static Mesh proxy;
  static std::optional<Surface> surface;
  if (path != known) {
    Mesh input;
    BC::IO::read_mesh(path.string(), input);
    const std::optional<double> angle = path.stem() == "fandisk" ? std::optional(30.0) : std::nullopt;
    surface.emplace(BC::approximate(input, proxy, BC::parameters::crease_angle(angle)).surface);
    known = path;
  }
  return *surface;
}

void run(benchmark::State& state, const std::filesystem::path& path, const std::string& method) {
  const Surface& surface = surface_of(path);
  const double size = BC::internal::sampled_box(BC::internal::Access::core(surface)).diagonal() / 100;
  Mesh mesh;
  const auto remesh = [&] { BC::tessellate(surface, mesh, BC::parameters::size(size).number_of_threads(1)); };
  while (state.KeepRunning())
    state.SetIterationTime(method == "ours" ? process_cost::seconds_of(remesh)
                                            : remesh_by_peer(surface, size, method == "cgal_exact", mesh));
  describe(state, surface, size, mesh);
}

} // namespace

int main(int argc, char* argv[]) {
  benchmark::Initialize(&argc, argv);
  for (const std::filesystem::path& model :
       model_files::chosen({"fandisk.obj", "rocker-arm.obj", "spot.obj"}))
    for (const std::string method : {"ours", "cgal", "cgal_exact"})
      benchmark::RegisterBenchmark((model.stem().string() + '/' + method).c_str(), run, model, method)
          ->Iterations(1)
          ->UseManualTime()
          ->Unit(benchmark::kSecond);
  benchmark::RunSpecifiedBenchmarks();
}
