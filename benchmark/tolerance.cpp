// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

// Fits scans to a tolerance, and puts the size of each compact .bcs file beside that of the smallest mesh
// from CGAL's Garland-Heckbert decimation that meets the same tolerance, as binary PLY with floats. Usage:
// benchmark_tolerance [FOLDER], where FOLDER receives the .bcs files.

#include <CGAL/Blended_charts.h>
#include <CGAL/Blended_charts/IO/read_mesh.h>

#include <CGAL/Simple_cartesian.h>
#include <CGAL/Surface_mesh.h>
#include <CGAL/Surface_mesh_simplification/Policies/Edge_collapse/GarlandHeckbert_plane_policies.h>
#include <CGAL/Surface_mesh_simplification/edge_collapse.h>

#include <support/shared_data.h>

#include <benchmark/benchmark.h>

#include <filesystem>
#include <map>

namespace {

namespace BC = CGAL::Blended_charts;
namespace SMS = CGAL::Surface_mesh_simplification;
using BC::internal::Triangles;
using Kernel = CGAL::Simple_cartesian<double>;
using Mesh = CGAL::Surface_mesh<Kernel::Point_3>;

/// Never stops a decimation before 100 faces, and keeps a copy of the mesh at every 3 % fewer.
struct Recorder {
  const Mesh* mesh;
  std::vector<Triangles>* stages;

  template <class... Arguments>
  bool operator()(const Arguments&...) const {
    const auto faces = static_cast<double>(mesh->number_of_faces());
    if (faces <= (stages->empty() ? 100'000 : 0.97 * static_cast<double>(stages->back().faces.size())))
      stages->push_back(BC::internal::without_unused_vertices(BC::internal::to_triangles(*mesh)));
    return faces < 100;
  }
};

/// The stages of a decimation, from the finest to the coarsest.
std::vector<Triangles> decimation_stages(Mesh mesh) {
  std::vector<Triangles> stages;
  const SMS::GarlandHeckbert_plane_policies<Mesh, Kernel> policies(mesh);
  SMS::edge_collapse(mesh, Recorder{&mesh, &stages},
                     CGAL::parameters::get_cost(policies.get_cost()).get_placement(policies.get_placement()));
  return stages;
}

/// Whether the vertices of `from`, and a lattice of about 100,000 points on it, are within `tolerance` of
/// `to`.
bool is_within(const Triangles& from, const Triangles& to, double tolerance) {
  const BC::internal::Triangle_tree tree(to);
  const int n = 1 + static_cast<int>(std::sqrt(2e5 / static_cast<double>(from.faces.size())));
  BC::internal::Closest_point nearest;
  for (std::size_t f = 0; f < from.faces.size(); ++f)
    for (int i = 0; i <= n; ++i)
      for (int j = 0; i + j <= n; ++j) {
        nearest =
            tree.closest(from.point(f, {double(n - i - j) / n, double(i) / n, double(j) / n}), nearest.face);
        if (norm(nearest.offset) > tolerance)
          return false;
      }
  return true;
}

struct Model {
  Mesh mesh;
  std::vector<Triangles> stages;
};

const Model& model_at(const std::string& path) {
  static std::map<std::string, Model> known;
  const auto [entry, is_new] = known.try_emplace(path);
  if (is_new) {
    BC::IO::read_mesh(path, entry->second.mesh);
    entry->second.stages = decimation_stages(entry->second.mesh);
  }
  return entry->second;
}

void run(benchmark::State& state, const std::string& name, double percent, const std::string& file) {
  const std::string path = support::shared_file("data/" + name);
  if (path.empty())
    return state.SkipWithError("set BCS_SHARED_DIR to the folder that holds data/");
  const Model& model = model_at(path);
  const Triangles scan = BC::internal::without_unused_vertices(BC::internal::to_triangles(model.mesh));
  const double tolerance = percent / 100 * BC::internal::bounding_box(scan.points).diagonal();

  while (state.KeepRunning()) {
    Mesh proxy;
    const auto [surface, report] = BC::approximate(model.mesh, proxy, BC::parameters::tolerance(tolerance));
    if (!report.tolerance_met)
      return state.SkipWithError("the tolerance was not met");
    BC::IO::write_bcs(file, surface, BC::parameters::tolerance(report.spare_tolerance));
    state.counters["faces"] = proxy.number_of_faces();
    state.counters["distance_share"] = report.max_distance / tolerance;
  }
  const auto bytes = static_cast<double>(std::filesystem::file_size(file));
  state.counters["bytes"] = bytes;

  const auto smallest = std::find_if(model.stages.rbegin(), model.stages.rend(), [&](const Triangles& stage) {
    return is_within(stage, scan, tolerance) && is_within(scan, stage, tolerance);
  });
  const Triangles& peer = smallest == model.stages.rend() ? scan : *smallest;
  constexpr std::size_t header_bytes = 170, vertex_bytes = 12, face_bytes = 13;
  const auto peer_bytes =
      static_cast<double>(header_bytes + vertex_bytes * peer.points.size() + face_bytes * peer.faces.size());
  state.counters["ply_faces"] = static_cast<double>(peer.faces.size());
  state.counters["ply_bytes"] = peer_bytes;
  state.counters["ratio"] = bytes / peer_bytes;
}

} // namespace

int main(int argc, char* argv[]) {
  benchmark::Initialize(&argc, argv);
  const std::filesystem::path folder = argc > 1 ? argv[1] : std::filesystem::temp_directory_path();
  for (const std::string model : {"fertility.off", "rocker-arm.obj", "stanford-bunny.obj", "igea.off"})
    for (const double percent : {0.3, 0.15, 0.05}) {
      const std::string name = BC::internal::message(model, '-', percent);
      benchmark::RegisterBenchmark(name.c_str(), run, model, percent, (folder / (name + ".bcs")).string())
          ->Iterations(1)
          ->MeasureProcessCPUTime()
          ->Unit(benchmark::kSecond);
    }
  benchmark::RunSpecifiedBenchmarks();
}
