// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

// Real models on given proxies, judged by a measuring program that shares no code with the package.

#include "fitting.h"

#include <CGAL/Blended_charts/IO/read_mesh.h>
#include <CGAL/Blended_charts/IO/write_mesh.h>
#include <CGAL/Blended_charts/approximate.h>
#include <CGAL/Blended_charts/reduce_degree.h>

#include <support/Scratch_folder.h>
#include <support/shared_data.h>

#include <nlohmann/json.hpp>

#include <cstdlib>
#include <fstream>
#include <string>

namespace real_models_test {

using namespace fitting;

Soup read(const std::string& name) {
  Soup mesh;
  BC::IO::read_mesh(shared_file("data/" + name), mesh);
  return mesh;
}

nlohmann::json measure(const Surface& surface, const std::string& model) {
  const Scratch_folder folder;
  BC::IO::write_mesh(folder / "fine.off", surface, np::segments(24));
  const std::string command = "'" + shared_file("tools/measure") + "' '" + folder / "fine.off" + "' '" +
                              shared_file("data/" + model) + "' > '" + folder / "figures.json" + "'";
  EXPECT_EQ(std::system(command.c_str()), 0);
  return nlohmann::json::parse(std::ifstream(folder / "figures.json"));
}

double diagonal(const Soup& mesh) {
  const CGAL::Bbox_3 box = CGAL::bbox_3(mesh.points.begin(), mesh.points.end());
  return std::hypot(box.x_span(), box.y_span(), box.z_span());
}

double farthest(const std::vector<Point>& from, const std::vector<Point>& to) {
  double largest = 0;
  for (const Point& p : from) {
    double least = INFINITY;
    for (const Point& q : to)
      least = std::min(least, (p - q).squared_length());
    largest = std::max(largest, least);
  }
  return std::sqrt(largest);
}

void expect_fit(Surface& surface, const std::string& model, double most_mean) {
  const Soup dense = read(model);
  const BC::Fit_report report = BC::fit_to_implicit(surface, BC::Mesh_distance(dense));
  const nlohmann::json figures = measure(surface, model);
  const double mean = figures["mean"];
  EXPECT_LE(mean, most_mean);
  EXPECT_NEAR(report.mean_distance / diagonal(dense), mean, 0.2 * mean);
  EXPECT_LE(figures["flipped_percent"], 0.01);
  EXPECT_EQ(figures["result"]["border_edges"], 0);
  EXPECT_EQ(figures["result"]["euler"], figures["reference"]["euler"]);
}

TEST(RealModels, TheCubicIgeaAndItsLevelsOfDetail) {
  SKIP_WITHOUT_SHARED_DATA();
  const Soup proxy = read("proxies/igea-500.off");
  Surface cubic(proxy, np::degree(3));
  expect_fit(cubic, "igea.off", 2e-4);
  for (const auto& [degree, most_mean] : {std::pair{2, 5e-4}, {1, 1.16e-3}, {0, 2.73e-3}}) {
    Surface reduced = cubic;
    BC::reduce_degree(reduced, degree);
    EXPECT_LE(measure(reduced, "igea.off")["mean"], most_mean) << "degree " << degree;
  }
}

TEST(RealModels, QuadraticIgeaBobAndFertility) {
  SKIP_WITHOUT_SHARED_DATA();
  for (const auto& [name, extension, most_mean] :
       {std::tuple{"igea", ".off", 2.8e-4}, {"bob", ".obj", 9e-5}, {"fertility", ".off", 1.6e-4}}) {
    SCOPED_TRACE(name);
    const Soup proxy = read(std::string("proxies/") + name + "-500.off");
    Surface surface(proxy);
    expect_fit(surface, std::string(name) + extension, most_mean);
  }
}

TEST(RealModels, TheCurvatureOfTheTorusFromItsFunctionAndFromItsMesh) {
  SKIP_WITHOUT_SHARED_DATA();
  const Soup proxy = read("proxies/torus-500.off");
  const auto error = [&](const auto& target) {
    Surface surface(proxy, np::degree(3));
    BC::fit_to_implicit(surface, target, np::is_thread_safe(true));
    return curvature_error(surface,
                           [](const Point& p) { return (2 - 0.35 / std::hypot(p.x(), p.z())) / 0.13 / 2; });
  };
  EXPECT_LE(error([](const Point& p) { return std::hypot(std::hypot(p.x(), p.z()) - 0.35, p.y()) - 0.13; }),
            0.005);
  EXPECT_LE(error(BC::Mesh_distance(read("torus.off"))), 0.04);
}

TEST(RealModels, TheBunnyKeepsItsHolesWhereTheyAre) {
  SKIP_WITHOUT_SHARED_DATA();
  const Soup dense = read("stanford-bunny.obj"), proxy = proxy_of(dense, 500);
  EXPECT_EQ(topology(proxy), topology(dense));
  EXPECT_EQ(std::get<2>(topology(proxy)), 5);
  Surface surface(proxy, np::degree(3));
  BC::fit_to_implicit(surface, BC::Mesh_distance(dense));
  std::vector<Point> ours, theirs;
  for (const Location& at : border_locations(proxy))
    ours.push_back(surface.point(at));
  for (const auto& [face, b] : border_locations(dense)) {
    const auto& t = dense.triangles[face];
    theirs.push_back(
        CGAL::barycenter(dense.points[t[0]], b[0], dense.points[t[1]], b[1], dense.points[t[2]]));
  }
  EXPECT_LE(std::max(farthest(ours, theirs), farthest(theirs, ours)), 5e-3 * diagonal(dense));
}

TEST(RealModels, TheCubicIgeaOnOurOwnProxy) {
  SKIP_WITHOUT_SHARED_DATA();
  Soup proxy;
  const nlohmann::json figures =
      measure(BC::approximate(read("igea.ply"), proxy, np::degree(3)).surface, "igea.off");
  EXPECT_LE(figures["mean"].get<double>(), 1.5e-4);
  EXPECT_LE(figures["flipped_percent"].get<double>(), 0.002);
}

TEST(RealModels, ALooseToleranceIsMetWithNoFolds) {
  SKIP_WITHOUT_SHARED_DATA();
  const Soup scan = read("fertility.off");
  Soup proxy;
  const nlohmann::json figures =
      measure(BC::approximate(scan, proxy, np::tolerance(0.003 * diagonal(scan))).surface, "fertility.off");
  EXPECT_LE(figures["max"].get<double>(), 0.003);
  EXPECT_LE(figures["flipped_percent"].get<double>(), 0.01);
}

} // namespace real_models_test
