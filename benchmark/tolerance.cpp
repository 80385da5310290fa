// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

// Fits scans to a tolerance, and puts the size of each compact .bcs file beside that of the smallest mesh
// from CGAL's Garland-Heckbert decimation that meets the same tolerance after Draco has compressed it. Usage:
// benchmark_tolerance [FOLDER], where FOLDER receives the .bcs files.

#include "model_files.h"

#include <CGAL/Blended_charts.h>
#include <CGAL/Blended_charts/IO/read_mesh.h>
#include <CGAL/Blended_charts/internal/mesh/Triangle_tree.h>
#include <CGAL/Blended_charts/internal/mesh/closest_point.h>
#include <CGAL/Blended_charts/internal/proxy/decimate.h>

#include <CGAL/Simple_cartesian.h>
#include <CGAL/Surface_mesh.h>
#include <CGAL/Surface_mesh_simplification/Policies/Edge_collapse/GarlandHeckbert_plane_policies.h>
#include <CGAL/Surface_mesh_simplification/edge_collapse.h>

#include <benchmark/benchmark.h>
#include <draco/compression/decode.h>
#include <draco/compression/encode.h>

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

struct Compressed {
  /// What the decoder gives back.
  Triangles mesh;
  std::size_t bytes = 0;
};

/// With Draco's strongest setting, and so many bits for each coordinate.
Compressed compressed(const Triangles& mesh, int bits) {
  draco::Mesh given;
  given.set_num_points(mesh.points.size());
  draco::GeometryAttribute kind;
  kind.Init(draco::GeometryAttribute::POSITION, nullptr, 3, draco::DT_FLOAT32, false, 3 * sizeof(float), 0);
  draco::PointAttribute& positions = *given.attribute(given.AddAttribute(kind, true, mesh.points.size()));
  for (unsigned v = 0; v < mesh.points.size(); ++v) {
    const std::array<float, 3> p{float(mesh.points[v].x), float(mesh.points[v].y), float(mesh.points[v].z)};
    positions.SetAttributeValue(draco::AttributeValueIndex(v), p.data());
  }
  for (const auto& [a, b, c] : mesh.faces)
    given.AddFace({draco::PointIndex(a), draco::PointIndex(b), draco::PointIndex(c)});

  draco::Encoder encoder;
  encoder.SetSpeedOptions(0, 0);
  encoder.SetAttributeQuantization(draco::GeometryAttribute::POSITION, bits);
  draco::EncoderBuffer packed;
  if (const draco::Status status = encoder.EncodeMeshToBuffer(given, &packed); !status.ok())
    throw std::runtime_error(status.error_msg_string());
  draco::DecoderBuffer source;
  source.Init(packed.data(), packed.size());
  const std::unique_ptr<draco::Mesh> decoded = draco::Decoder().DecodeMeshFromBuffer(&source).value();

  Compressed result{{}, packed.size()};
  for (draco::PointIndex v(0); v < decoded->num_points(); ++v) {
    std::array<float, 3> p{};
    decoded->attribute(0)->GetMappedValue(v, p.data());
    result.mesh.points.push_back({p[0], p[1], p[2]});
  }
  for (draco::FaceIndex f(0); f < decoded->num_faces(); ++f)
    result.mesh.faces.push_back(
        {decoded->face(f)[0].value(), decoded->face(f)[1].value(), decoded->face(f)[2].value()});
  return result;
}

/// The fewest bytes among the stages and the numbers of bits with which a mesh stays within the tolerance.
/// Each bit halves the rounding, which lets a coarser stage pass.
Compressed smallest_within(const std::vector<Triangles>& stages, const Triangles& scan, double tolerance) {
  const auto passes = [&](const Triangles& mesh) {
    return is_within(mesh, scan, tolerance) && is_within(scan, mesh, tolerance);
  };
  const auto coarsest =
      std::find_if(stages.rbegin(), stages.rend(), [&](const Triangles& stage) { return passes(stage); });
  const int fewest_bits = int(std::log2(BC::internal::bounding_box(scan.points).diagonal() / tolerance)) - 1;
  Compressed best = compressed(scan, fewest_bits + 3);
  for (int bits = fewest_bits + 5; bits >= fewest_bits; --bits)
    for (auto stage = coarsest; stage != stages.rend(); ++stage) {
      Compressed tried = compressed(*stage, bits);
      if (tried.bytes >= best.bytes)
        break;
      if (passes(tried.mesh))
        best = std::move(tried);
    }
  return best;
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

void run(benchmark::State& state, const std::string& path, double percent, const std::string& file) {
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

  const Compressed peer = smallest_within(model.stages, scan, tolerance);
  state.counters["draco_faces"] = double(peer.mesh.faces.size());
  state.counters["draco_bytes"] = double(peer.bytes);
  state.counters["ratio"] = bytes / double(peer.bytes);
}

} // namespace

int main(int argc, char* argv[]) {
  benchmark::Initialize(&argc, argv);
  const std::filesystem::path folder = argc > 1 ? argv[1] : std::filesystem::temp_directory_path();
  for (const std::filesystem::path& model :
       model_files::chosen({"fertility.off", "rocker-arm.obj", "stanford-bunny.obj", "igea.off"}))
    for (const double percent : {0.3, 0.15, 0.05}) {
      const std::string name = BC::internal::message(model.stem().string(), '-', percent);
      benchmark::RegisterBenchmark(name.c_str(), run, model.string(), percent,
                                   (folder / (name + ".bcs")).string())
          ->Iterations(1)
          ->MeasureProcessCPUTime()
          ->Unit(benchmark::kSecond);
    }
  benchmark::RunSpecifiedBenchmarks();
}
