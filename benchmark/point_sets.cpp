// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "model_files.h"
#include "targets/clouds.h"

#include <CGAL/Blended_charts/internal/readers/read_soup.h>
#include <CGAL/Blended_charts/internal/target/Mesh_target.h>
#include <CGAL/Blended_charts/targets/Any_target.h>
#include <CGAL/Blended_charts/targets/Point_set_distance.h>

#include <CGAL/Blended_charts.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Poisson_reconstruction_function.h>
#include <CGAL/jet_smooth_point_set.h>
#include <CGAL/mst_orient_normals.h>
#include <CGAL/pca_estimate_normals.h>
#include <CGAL/remove_outliers.h>

#include <benchmark/benchmark.h>

#include <algorithm>
#include <utility>
#include <vector>

// Scans of 50,000 points with no normals, with noise of 0.2 % of the diagonal and 1 % outliers. The time is
// that of making the target. The distances from the true shape are means, as shares of the noise.

namespace {

namespace BC = CGAL::Blended_charts;
using BC::internal::Access, BC::internal::Box, BC::internal::Mesh_target, BC::internal::Random,
    BC::internal::Soup, BC::internal::Target, BC::internal::Triangles, BC::internal::Vec3,
    BC::internal::bounding_box, BC::internal::from_vec3, BC::internal::norm, BC::internal::read_soup,
    BC::internal::to_bbox, BC::internal::to_triangles;
using Kernel = CGAL::Exact_predicates_inexact_constructions_kernel;
using Point = Kernel::Point_3;
using Mesh = BC::Indexed_triangles<Point>;

constexpr double noise_share = 0.002, outlier_share = 0.01;

Triangles read_model(const std::string& path) {
  const Soup soup = read_soup(path);
  Triangles mesh{soup.points, {}};
  for (std::size_t i = 0; i < soup.ends.size(); ++i)
    for (std::size_t c = 2; c < soup.polygon(i).size(); ++c)
      mesh.faces.push_back({soup.polygon(i)[0], soup.polygon(i)[c - 1], soup.polygon(i)[c]});
  return mesh;
}

std::vector<Point> scan(const Triangles& mesh, double noise) {
  std::vector<double> areas;
  for (std::size_t f = 0; f < mesh.faces.size(); ++f)
    areas.push_back((f == 0 ? 0 : areas.back()) + norm(mesh.area_vector(f)));
  const Box box = bounding_box(mesh.points);
  Random random(1);
  std::vector<Point> points(50'000);
  for (Point& point : points) {
    const auto face =
        std::lower_bound(areas.begin(), areas.end(), random.uniform(0, areas.back())) - areas.begin();
    const double s = std::sqrt(random.uniform()), t = random.uniform();
    Vec3 p = mesh.point(face, {1 - s, s * t, s * (1 - t)}) + noise * target_checks::gaussian_vector(random);
    if (random.uniform() < outlier_share)
      p = {random.uniform(box.low.x, box.high.x), random.uniform(box.low.y, box.high.y),
           random.uniform(box.low.z, box.high.z)};
    point = from_vec3<Point>(p);
  }
  return points;
}

BC::Any_target ours(const std::vector<Point>& points, const Box&) {
  return BC::Point_set_distance(points);
}

/// The pipeline of CGAL's tutorial on surface reconstruction, with neighbourhoods wide enough for this noise.
BC::Any_target poisson(const std::vector<Point>& points, const Box& box) {
  using Item = std::pair<Point, Kernel::Vector_3>;
  using Tag = CGAL::Parallel_if_available_tag;
  std::vector<Item> items(points.size());
  std::transform(points.begin(), points.end(), items.begin(),
                 [](const Point& p) { return Item(p, CGAL::NULL_VECTOR); });
  const CGAL::First_of_pair_property_map<Item> point_map;
  const CGAL::Second_of_pair_property_map<Item> normal_map;
  const auto maps = CGAL::parameters::point_map(point_map).normal_map(normal_map);
  items.erase(CGAL::remove_outliers<Tag>(
                  items, 24, maps.threshold_percent(100).threshold_distance(0.016 * box.diagonal())),
              items.end());
  CGAL::jet_smooth_point_set<Tag>(items, 64, maps);
  CGAL::pca_estimate_normals<Tag>(items, 24, maps);
  items.erase(CGAL::mst_orient_normals(items, 24, maps), items.end());
  CGAL::Poisson_reconstruction_function<Kernel> function(items.begin(), items.end(), point_map, normal_map);
  function.compute_implicit_function();
  const Vec3 margin = 0.05 * box.diagonal() * Vec3{1, 1, 1};
  return BC::Bounded_function(function, to_bbox({box.low - margin, box.high + margin}));
}

double mean_distance(const Triangles& mesh, const Target& truth) {
  double sum = 0, area = 0;
  for (std::size_t f = 0; f < mesh.faces.size(); ++f) {
    area += norm(mesh.area_vector(f));
    sum += norm(mesh.area_vector(f)) * std::abs(truth.value(mesh.point(f, {1 / 3.0, 1 / 3.0, 1 / 3.0})));
  }
  return sum / area;
}

void run(benchmark::State& state, const std::string& path, decltype(&ours) make_target) {
  const Mesh_target truth(read_model(path));
  const Box box = bounding_box(truth.mesh()->points);
  const double noise = noise_share * box.diagonal();
  const std::vector<Point> points = scan(*truth.mesh(), noise);
  std::optional<BC::Any_target> target;
  while (state.KeepRunning())
    target = make_target(points, box);
  state.counters["target"] = mean_distance(*Access::target(target.value())->mesh(), truth) / noise;

  Mesh proxy;
  BC::make_proxy(target.value(), proxy);
  BC::Blended_chart_surface<Mesh> surface(proxy);
  BC::fit_to_implicit(surface, target.value());
  Mesh fine;
  BC::tessellate(surface, fine, BC::parameters::segments(12));
  const Mesh_target result(to_triangles(fine, CGAL::parameters::default_values()));
  state.counters["to_truth"] = mean_distance(*result.mesh(), truth) / noise;
  state.counters["from_truth"] = mean_distance(*truth.mesh(), result) / noise;
}

} // namespace

int main(int argc, char* argv[]) {
  for (const std::filesystem::path& model :
       model_files::chosen({"torus.off", "bob.obj", "spot.obj", "fertility.off", "rocker-arm.obj", "igea.off",
                            "stanford-bunny.obj"}))
    for (const auto& [name, make_target] : {std::pair("ours/", &ours), std::pair("poisson/", &poisson)})
      benchmark::RegisterBenchmark((name + model.filename().string()).c_str(), run, model.string(),
                                   make_target)
          ->Iterations(1)
          ->MeasureProcessCPUTime()
          ->Unit(benchmark::kSecond);
  benchmark::Initialize(&argc, argv);
  benchmark::RunSpecifiedBenchmarks();
}
