// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

// Closest points on a surface against those from CGAL's AABB_tree over a tessellation that is within 1e-5 of
// the diagonal. The tessellation is the adaptive one, which has the fewest triangles.

#include "model_files.h"

#include <CGAL/Blended_charts.h>
#include <CGAL/Blended_charts/IO/read_mesh.h>

#include <CGAL/AABB_face_graph_triangle_primitive.h>
#include <CGAL/AABB_tree.h>
#include <CGAL/Simple_cartesian.h>
#include <CGAL/Surface_mesh.h>
#include <CGAL/version.h>
#if CGAL_VERSION_MAJOR >= 6
#include <CGAL/AABB_traits_3.h>
#else
#include <CGAL/AABB_traits.h>
#endif

#include <benchmark/benchmark.h>
#include <malloc.h>

#include <ctime>
#include <optional>
#include <random>

namespace {

namespace BC = CGAL::Blended_charts;
using Kernel = CGAL::Simple_cartesian<double>;
using Point = Kernel::Point_3;
using Mesh = CGAL::Surface_mesh<Point>;
using Primitive = CGAL::AABB_face_graph_triangle_primitive<Mesh>;
#if CGAL_VERSION_MAJOR >= 6
using Tree = CGAL::AABB_tree<CGAL::AABB_traits_3<Kernel, Primitive>>;
#else
using Tree = CGAL::AABB_tree<CGAL::AABB_traits<Kernel, Primitive>>;
#endif

constexpr std::size_t number_of_queries = 10'000;

double megabytes_in_use() {
  const struct mallinfo2 heap = mallinfo2();
  return 1e-6 * double(heap.uordblks + heap.hblkhd);
}

double processor_seconds() {
  return double(std::clock()) / CLOCKS_PER_SEC;
}

/// Points within `reach` of the surface along each axis.
template <class Surface>
std::vector<Point> queries_about(const Surface& surface, double reach) {
  std::mt19937 random(1);
  std::uniform_real_distribution<double> offset(-reach, reach);
  std::vector<Point> queries;
  for (const auto& at : BC::sample_locations(surface, number_of_queries))
    queries.push_back(surface.point(at) + Kernel::Vector_3{offset(random), offset(random), offset(random)});
  return queries;
}

/// The microseconds of one query, in the best of three rounds.
template <class Distance>
double time_of(const Distance& distance, const std::vector<Point>& queries, std::vector<double>& distances) {
  double best = INFINITY;
  distances.resize(queries.size());
  for (int round = 0; round < 3; ++round) {
    const double start = processor_seconds();
    std::transform(queries.begin(), queries.end(), distances.begin(), distance);
    best = std::min(best, processor_seconds() - start);
  }
  return 1e6 * best / double(queries.size());
}

template <class Surface>
void compare(benchmark::State& state, const Surface& original) {
  const auto& points = original.proxy().points;
  const CGAL::Bbox_3 box = CGAL::bbox_3(points.begin(), points.end());
  const double diagonal = std::hypot(box.x_span(), box.y_span(), box.z_span());

  // Each side is charged for its geometry as well as its search structure.
  double memory = megabytes_in_use();
  const auto proxy = original.proxy(); // NOLINT(performance-unnecessary-copy-initialization)
  Surface surface(proxy, BC::parameters::degree(original.degree()));
  for (std::size_t v = 0; v < points.size(); ++v)
    for (std::size_t sector = 0; sector < original.number_of_patches(v); ++sector)
      surface.set_patch(v, original.patch(v, sector), sector);
  const double start = processor_seconds();
  BC::closest_location(surface, points[0]);
  const double our_memory = megabytes_in_use() - memory;
  state.counters["build_s"] = processor_seconds() - start;

  memory = megabytes_in_use();
  Mesh mesh;
  BC::tessellate(surface, mesh, BC::parameters::tolerance(1e-5 * diagonal));
  mesh = Mesh(mesh); // drops the spare capacity
  Tree tree(faces(mesh).first, faces(mesh).second, mesh);
  tree.build();
  tree.accelerate_distance_queries();
  tree.closest_point(points[0]);
  state.counters["triangles"] = mesh.number_of_faces();
  state.counters["MB"] = our_memory;
  state.counters["memory_ratio"] = our_memory / (megabytes_in_use() - memory);

  double difference = 0;
  for (const auto& [name, reach] : {std::pair("near", 1e-3), {"middle", 2e-2}, {"far", 0.5}}) {
    const std::vector<Point> queries = queries_about(surface, reach * diagonal);
    std::vector<double> ours, theirs;
    const double time =
        time_of([&](const Point& p) { return BC::closest_location(surface, p).distance; }, queries, ours);
    state.counters[std::string(name) + "_us"] = time;
    state.counters[std::string(name) + "_time_ratio"] =
        time / time_of([&](const Point& p) { return std::sqrt(tree.squared_distance(p)); }, queries, theirs);
    for (std::size_t k = 0; k < queries.size(); ++k)
      difference = std::max(difference, std::abs(ours[k] - theirs[k]) / diagonal);
  }
  state.counters["difference"] = difference;
}

void closest_point(benchmark::State& state, const std::filesystem::path& path) {
  const int degree = path.stem() == "igea" ? 3 : 2;
  const std::optional<double> crease_angle = path.stem() == "fandisk" ? std::optional(30.0) : std::nullopt;
  BC::Indexed_triangles<Point> scan, proxy;
  BC::IO::read_mesh(path, scan);
  const auto fitted = BC::approximate(
      scan, proxy, BC::parameters::number_of_faces(500).degree(degree).crease_angle(crease_angle));
  while (state.KeepRunning())
    compare(state, fitted.surface);
}

} // namespace

int main(int argc, char* argv[]) {
  for (const std::filesystem::path& model :
       model_files::chosen({"igea.ply", "fandisk.obj", "stanford-bunny.obj"}))
    benchmark::RegisterBenchmark(model.stem().c_str(), closest_point, model)
        ->Iterations(1)
        ->Unit(benchmark::kSecond);
  benchmark::Initialize(&argc, argv);
  benchmark::RunSpecifiedBenchmarks();
}
