// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

// Prints the figures of Williamson and Mitra's paper beside ours, as Markdown.
//
//   benchmark_paper [--pictures] [degrees] [flipped] [blendings] [proxies] [baselines] [loop]
//
// With no section named, all run. Rows on scans need BCS_SHARED_DIR. --pictures writes PNG files here.

#include "baselines/Displacement_network.h"
#include "baselines/Fitted_loop.h"
#include "baselines/Interpolating_spline.h"

#include <common/shapes.h>
#include <support/shared_data.h>

#include <CGAL/Blended_charts.h>
#include <CGAL/Blended_charts/IO/read_mesh.h>
#include <CGAL/Blended_charts/IO/write_PNG.h>
#include <CGAL/Blended_charts/internal/contour/Cell_polygons.h>
#include <CGAL/Blended_charts/internal/contour/Field_sampler.h>
#include <CGAL/Blended_charts/internal/contour/Grid.h>
#include <CGAL/Blended_charts/internal/contour/Sampled_grid.h>
#include <CGAL/Blended_charts/internal/proxy/decimate.h>
#include <CGAL/Blended_charts/render.h>

#include <cstdio>
#include <limits>
#include <map>
#include <numeric>
#include <set>
#include <string>

namespace {

namespace BC = CGAL::Blended_charts;
using baselines::Displacement_network, baselines::Figures, baselines::Fitted_loop,
    baselines::Interpolating_spline, baselines::Reference;
using BC::internal::Access, BC::internal::Answer, BC::internal::Barycentric, BC::internal::Box,
    BC::internal::Cell_polygons, BC::internal::Field_sampler, BC::internal::Grid, BC::internal::Index,
    BC::internal::Local_shape, BC::internal::Location, BC::internal::Node, BC::internal::Point_jet,
    BC::internal::Sampled_grid, BC::internal::Surface_core, BC::internal::Triangles, BC::internal::Vec3,
    BC::internal::angle_between, BC::internal::assign_triangles, BC::internal::bounding_box,
    BC::internal::centroid_pattern, BC::internal::cross, BC::internal::decimate, BC::internal::evaluate,
    BC::internal::evaluate_point, BC::internal::local_shape, BC::internal::make_node, BC::internal::message,
    BC::internal::norm, BC::internal::normalized, BC::internal::pi, BC::internal::reduced,
    BC::internal::to_field;
using Point = bcs::shapes::Point;
using Mesh = BC::Indexed_triangles<Point>;
using Surface = BC::Blended_chart_surface<Mesh, BC::Any_blending>;

const std::map<std::string, std::string> scans{
    {"igea", "igea.ply"}, {"bob", "bob.obj"}, {"fertility", "fertility.off"}};
bool with_pictures = false;

Mesh read(const std::string& name) {
  Mesh mesh;
  BC::IO::read_mesh(support::shared_file("data/" + name), mesh);
  return mesh;
}

bool is_at_hand(const std::string& model) {
  return scans.count(model) == 0 || !support::shared_file("").empty();
}

const Reference& reference(const std::string& model) {
  static std::map<std::string, Reference> known;
  if (known.count(model) == 0) {
    const bool is_scan = scans.count(model) > 0;
    known.try_emplace(
        model, is_scan ? BC::Any_target(BC::Mesh_distance(read(scans.at(model)))) : bcs::make_shape(model),
        is_scan);
  }
  return known.at(model);
}

/// A surface on `proxy` that is fitted with the default settings.
Surface fitted(const std::string& model, const Mesh& proxy, int degree,
               const BC::Any_blending& blending = {}) {
  Surface surface(proxy, BC::parameters::degree(degree).blending(blending));
  BC::fit_to_implicit(surface, reference(model).handle());
  return surface;
}

/// Scans have stored proxies of 500 faces. Shapes get theirs from `make_proxy()`.
const Mesh& proxy(const std::string& model, int faces = 500) {
  static std::map<std::pair<std::string, int>, Mesh> known;
  Mesh& mesh = known[{model, faces}];
  if (mesh.points.empty() && scans.count(model) > 0)
    mesh = read("proxies/" + model + "-500.off");
  else if (mesh.points.empty())
    BC::make_proxy(reference(model).handle(), mesh, BC::parameters::number_of_faces(faces));
  return mesh;
}

Figures measure(const std::string& model, const Surface& surface) {
  const Surface_core& core = Access::core(surface);
  return reference(model).measure(core.proxy(), [&](const Location& at) { return evaluate_point(core, at); });
}

void picture(const std::string& name, const Surface& surface,
             BC::Render_mode mode = BC::Render_mode::shaded) {
  if (with_pictures)
    BC::IO::write_PNG(name + ".png", BC::render(surface, BC::parameters::render_mode(mode).image_size(
                                                             std::array{400, 300})));
}

/// Prints the head of a table, whose columns are separated by bars.
void table(const char* title, const std::string& columns) {
  std::printf("\n%s\n\n| %s |\n|---|", title, columns.c_str());
  for (const char c : columns)
    std::fputs(c == '|' ? "---|" : "", stdout);
  std::puts("");
}

void degrees() {
  table("Cubic Igea at lower degrees: mean distance, and flipped area in percent",
        "Degree | Paper, truncated | Truncated | Reduced | Flipped: paper | Truncated | Reduced");
  if (!is_at_hand("igea"))
    return;
  const Surface cubic = fitted("igea", proxy("igea"), 3);
  const Figures full = measure("igea", cubic);
  std::printf("| 3 | 3.10e-04 | %.2e | | 0.10 | %.3f | |\n", full.mean_distance, full.flipped_percent);
  const std::array<std::array<const char*, 2>, 3> paper{
      {{"2.73e-03", ""}, {"1.16e-03", "0.01"}, {"7.80e-04", "0.07"}}};
  for (int degree = 2; degree >= 0; --degree) {
    Surface truncated = cubic, reduced = cubic;
    truncated.set_degree(degree);
    BC::reduce_degree(reduced, degree);
    const Figures a = measure("igea", truncated), b = measure("igea", reduced);
    std::printf("| %d | %s | %.2e | %.2e | %s | %.3f | %.3f |\n", degree, paper[degree][0], a.mean_distance,
                b.mean_distance, paper[degree][1], a.flipped_percent, b.flipped_percent);
  }
}

void flipped() {
  struct Row {
    const char* model;
    int faces;
    double paper;
  };
  table("Quadratic fits: flipped area in percent", "Model | Faces | Paper | Ours | Mean distance");
  for (const auto& [model, faces, paper] : std::vector<Row>{{"igea", 500, 0.15},
                                                            {"bob", 500, 0.01},
                                                            {"fertility", 500, 0.02},
                                                            {"wobbly-torus", 500, 0},
                                                            {"wobbly-torus", 300, 0},
                                                            {"wobbly-torus", 200, 0.09},
                                                            {"twisted-torus", 500, 0.01},
                                                            {"urchin", 210, 0}}) {
    if (!is_at_hand(model))
      continue;
    const Surface surface = fitted(model, proxy(model, faces), 2);
    const Figures figures = measure(model, surface);
    std::printf("| %s | %d | %.2f | %.3f | %.2e |\n", model, faces, paper, figures.flipped_percent,
                figures.mean_distance);
    picture(message(model, '-', faces), surface);
  }
}

void blendings() {
  struct Row {
    const char *name, *paper;
    BC::Any_blending blending;
  };
  table("The urchin, on 210 faces", "Blending | Paper | Widest gap | Mean kink (degrees) | Mean distance");
  for (const auto& [name, paper, blending] :
       std::vector<Row>{{"exponential", "holes", BC::Exponential_blending()},
                        {"barycentric", "C0", BC::Barycentric_blending()},
                        {"trigonometric", "C1", BC::Trigonometric_blending()},
                        {"smooth", "C∞", BC::Smooth_transition_blending()}}) {
    const Surface surface = fitted("urchin", proxy("urchin", 210), 2, blending);
    const Figures figures = measure("urchin", surface);
    std::printf("| %s | %s | %.0e | %.2f | %.2e |\n", name, paper, figures.gap, figures.kink,
                figures.mean_distance);
    picture(name, surface, BC::Render_mode::zebra);
  }
}

/// Plain marching cubes, on the first grid that gives the double torus its genus and 400 faces.
Mesh coarse_contour() {
  const Box box{{-0.95, -0.95, -0.95}, {0.95, 0.95, 0.95}};
  const auto field = to_field<Point, true>(&bcs::shapes::double_torus, CGAL::parameters::default_values());
  Field_sampler sampler(*field, box, Field_sampler::Gaps::are_errors);
  for (Index n = 8;; ++n) {
    const Grid grid{box, {n, n, n}};
    std::vector<Node> keys;
    for (Index i = 0; i < n * n * n; ++i)
      keys.push_back(make_node(i % n, i / n % n, i / n / n));
    const Cell_polygons polygons(grid, Sampled_grid(grid, sampler).cells(keys));
    Triangles triangles;
    polygons.append_to(triangles, sampler);
    if (polygons.euler_characteristic() == -2 && triangles.faces.size() >= 400) {
      Mesh mesh;
      assign_triangles(triangles, mesh, CGAL::parameters::default_values());
      return mesh;
    }
  }
}

void proxies() {
  table("The double torus", "Proxy | Faces | Paper | Mean distance | Flipped area (%)");
  const auto row = [](const char* name, const char* paper, const Mesh& mesh) {
    const Surface surface = fitted("double-torus", mesh, 2);
    const Figures figures = measure("double-torus", surface);
    std::printf("| %s | %zu | %s | %.2e | %.3f |\n", name, mesh.triangles.size(), paper,
                figures.mean_distance, figures.flipped_percent);
    picture(name, surface, BC::Render_mode::zebra);
  };
  row("marching-cubes", "wrinkled", coarse_contour());
  row("decimated", "smoother, and nearer", proxy("double-torus"));
}

void paper_baselines() {
  table("Mean distance on one proxy, and the mean kink across its edges in degrees",
        "Model | Flat proxy | Spline | Spline, vertices on target | Network | Ours, quadratic | Kink: "
        "network | Ours");
  for (const std::string model : {"igea", "bob", "fertility", "urchin"}) {
    if (!is_at_hand(model))
      continue;
    const Surface surface = fitted(model, proxy(model, model == "urchin" ? 210 : 500), 2);
    const Triangles& flat = Access::core(surface).proxy();
    const Reference& target = reference(model);
    Triangles projected = flat;
    const std::vector<Answer> answers = target.nearest(flat.points);
    for (std::size_t v = 0; v < answers.size(); ++v)
      projected.points[v] -= answers[v].offset;
    const Figures network = target.measure(flat, Displacement_network(flat, target, 5000)),
                  ours = measure(model, surface);
    std::printf("| %s | %.2e | %.2e | %.2e | %.2e | %.2e | %.1f | %.2f |\n", model.c_str(),
                target.measure(flat, [&](const Location& at) { return flat.point(at.face, at.barycentric); })
                    .mean_distance,
                target.measure(flat, Interpolating_spline(flat)).mean_distance,
                target.measure(projected, Interpolating_spline(projected)).mean_distance,
                network.mean_distance, ours.mean_distance, network.kink, ours.kink);
  }
}

/// The mean error of the mean curvature on the torus, in percent of the mean of its size.
template <class Derivatives>
double torus_curvature_error(std::size_t faces, const Derivatives& derivatives) {
  double error = 0, size = 0;
  for (Index f = 0; f < faces; ++f)
    for (const Barycentric& b : centroid_pattern(11)) {
      const Point_jet<2> d = derivatives(Location{f, b});
      const Vec3 normal = cross(d[1], d[2]);
      const Local_shape shape = local_shape(d, normalized(normal));
      const double radius = std::hypot(d[0].x, d[0].z), exact = (1 + (radius - 0.35) / radius) / 0.13;
      error += norm(normal) * std::abs(shape.min + shape.max - exact);
      size += norm(normal) * std::abs(exact);
    }
  return 100 * error / size;
}

/// The integral of the size of the Gaussian curvature of a closed mesh: the sum of its angle defects.
double total_curvature(const Triangles& mesh) {
  std::vector<double> defects(mesh.points.size(), 2 * pi);
  for (std::size_t f = 0; f < mesh.faces.size(); ++f)
    for (int c = 0; c < 3; ++c)
      defects[mesh.faces[f][c]] -= angle_between(mesh.point(f, (c + 1) % 3) - mesh.point(f, c),
                                                 mesh.point(f, (c + 2) % 3) - mesh.point(f, c));
  return std::accumulate(defects.begin(), defects.end(), 0.0,
                         [](double sum, double defect) { return sum + std::abs(defect); });
}

struct Fairness {
  double total_curvature = 0, least_radius = std::numeric_limits<double>::infinity();
};

/// From about 400,000 samples. None is a vertex, where the curvature of a Loop surface may be infinite.
template <class Derivatives>
Fairness fairness_of(std::size_t faces, const Derivatives& derivatives) {
  const std::vector<Barycentric> pattern = centroid_pattern(int(std::sqrt(4e5 / double(faces))));
  Fairness fairness;
  for (Index f = 0; f < faces; ++f)
    for (const Barycentric& b : pattern) {
      const Point_jet<2> d = derivatives(Location{f, b});
      const Vec3 normal = cross(d[1], d[2]);
      const Local_shape shape = local_shape(d, normalized(normal));
      fairness.total_curvature += std::abs(shape.min * shape.max) * norm(normal) / double(2 * pattern.size());
      fairness.least_radius = std::min(fairness.least_radius, 1 / std::max(-shape.min, shape.max));
    }
  return fairness;
}

void loop() {
  table(
      "Cubic patches on 500 faces against Loop. Bytes: 4 to a number and 6 to a face, with our proxy",
      "Model | Surface | Coefficients | Bytes | Mean distance | Flipped area (%) | Waviness | Least radius | "
      "Error of mean curvature (%)");
  for (const std::string model : {"igea", "bob", "fertility", "torus"}) {
    if (!is_at_hand(model))
      continue;
    const auto row = [&](const char* name, std::size_t numbers, std::size_t bytes, const Triangles& coarse,
                         const Figures& figures, const auto& derivatives) {
      std::printf("| %s | %s | %zu | %zu | %.2e | %.3f |", model.c_str(), name, numbers, bytes,
                  figures.mean_distance, figures.flipped_percent);
      const Triangles& dense = reference(model).mesh();
      const Fairness fairness = fairness_of(coarse.faces.size(), derivatives);
      std::printf(" %.2f | %.1e |",
                  fairness.total_curvature / (model == "torus" ? 8 * pi : total_curvature(dense)),
                  fairness.least_radius / bounding_box(dense.points).diagonal());
      if (model == "torus")
        std::printf(" %.2f", torus_curvature_error(coarse.faces.size(), derivatives));
      std::puts(" |");
    };
    const auto bytes_of = [](const Triangles& mesh) {
      return 12 * mesh.points.size() + 6 * mesh.faces.size();
    };
    const Surface surface = fitted(model, proxy(model), 3);
    const Surface_core& core = Access::core(surface);
    const std::size_t numbers = surface.number_of_coefficients(),
                      bytes = 4 * numbers + bytes_of(core.proxy());
    row("ours", numbers, bytes, core.proxy(), measure(model, surface),
        [&](const Location& at) { return evaluate<2>(core, at); });

    const std::size_t genus_term = core.number_of_faces() + 4 - 2 * core.proxy().points.size();
    for (const auto& [name, vertices] :
         {std::pair("Loop, equal coefficients", numbers / 3), std::pair("Loop, equal bytes", bytes / 24)}) {
      const Fitted_loop peer(decimate(reference(model).mesh(), 2 * vertices - 4 + genus_term),
                             reference(model));
      row(name, 3 * peer.control().points.size(), bytes_of(peer.control()), peer.control(),
          reference(model).measure(peer.control(), std::cref(peer)),
          [&](const Location& at) { return peer.derivatives(at); });
    }
  }
}

} // namespace

int main(int argc, char** argv) try {
  const std::vector<std::pair<std::string, void (*)()>> sections{
      {"degrees", degrees}, {"flipped", flipped},           {"blendings", blendings},
      {"proxies", proxies}, {"baselines", paper_baselines}, {"loop", loop}};
  std::set<std::string> wanted(argv + 1, argv + argc);
  with_pictures = wanted.erase("--pictures") > 0;
  for (const std::string& name : wanted)
    if (std::none_of(sections.begin(), sections.end(),
                     [&](const auto& section) { return section.first == name; }))
      throw std::invalid_argument("there is no section \"" + name + "\"");
  if (!is_at_hand("igea"))
    std::puts("BCS_SHARED_DIR is not set, so the rows on scans are left out.");
  for (const auto& [name, run] : sections)
    if (wanted.empty() || wanted.count(name) > 0) {
      run();
      std::fflush(stdout);
    }
  return 0;
} catch (const std::exception& error) {
  std::fprintf(stderr, "%s\n", error.what());
  return 1;
}
