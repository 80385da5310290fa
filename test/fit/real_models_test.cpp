// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

// Real models on given proxies, judged by a measurement that shares no code with the package.

#include "fitting.h"
#include "mesh_comparison.h"

#include <CGAL/Blended_charts/IO/read_mesh.h>
#include <CGAL/Blended_charts/approximate.h>
#include <CGAL/Blended_charts/reduce_degree.h>
#include <CGAL/Blended_charts/tessellate.h>

#include <support/shared_data.h>

#include <string>

namespace real_models_test {

namespace BC = CGAL::Blended_charts;
namespace np = BC::parameters;
using fitting::border_locations, fitting::curvature_error, fitting::proxy_of;
using mesh_comparison::Figures;
using support::Location, support::Point, support::Soup, support::Surface, support::shared_file,
    support::topology;

Soup read(const std::string& name) {
  Soup mesh;
  BC::IO::read_mesh(shared_file("data/" + name), mesh);
  return mesh;
}

Figures measure(const Surface& surface, const Soup& reference, int segments = 24) {
  Soup fine;
  BC::tessellate(surface, fine, np::segments(segments));
  return mesh_comparison::compare(fine, reference);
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

void expect_fit(Surface& surface, const Soup& dense, double most_mean) {
  const BC::Fit_report report = BC::fit_to_implicit(surface, BC::Mesh_distance(dense));
  const Figures figures = measure(surface, dense);
  const double mean = figures.mean;
  EXPECT_LE(mean, most_mean);
  EXPECT_NEAR(report.mean_distance / diagonal(dense), mean, 0.2 * mean);
  EXPECT_LE(figures.flipped_percent, 0.01);
  EXPECT_EQ(figures.result.border_edges, 0);
  EXPECT_EQ(figures.result.euler, figures.reference.euler);
}

TEST(MeshComparison, MeasuresTwoSpheres) {
  Soup inner;
  support::add_sphere(inner, CGAL::ORIGIN, 0.9, 24);
  const Soup outer = fitting::ball(24);
  for (auto& t : inner.triangles)
    if (support::face_centre(inner, t).z() > 0)
      std::swap(t[0], t[1]);
  inner.triangles.pop_back();
  const Figures figures = mesh_comparison::compare(inner, outer);
  EXPECT_NEAR(figures.mean, 0.1 / std::sqrt(12), 2e-4);
  EXPECT_NEAR(figures.max, 0.1 / std::sqrt(12), 2e-4);
  EXPECT_NEAR(figures.flipped_percent, 50, 0.1);
  EXPECT_EQ(figures.reference.euler, 2);
  EXPECT_EQ(figures.reference.border_edges, 0);
  EXPECT_EQ(figures.result.euler, 1);
  EXPECT_EQ(figures.result.border_edges, 3);
}

TEST(RealModels, TheCubicIgeaAndItsLevelsOfDetail) {
  SKIP_WITHOUT_SHARED_DATA();
  const Soup proxy = read("proxies/igea-500.off"), dense = read("igea.off");
  Surface cubic(proxy, np::degree(3));
  expect_fit(cubic, dense, 2e-4);
  for (const auto& [degree, most_mean] : {std::pair{2, 5e-4}, {1, 1.16e-3}, {0, 2.73e-3}}) {
    Surface reduced = cubic;
    BC::reduce_degree(reduced, degree);
    EXPECT_LE(measure(reduced, dense, 12).mean, most_mean) << "degree " << degree;
  }
}

TEST(RealModels, QuadraticIgeaBobAndFertility) {
  SKIP_WITHOUT_SHARED_DATA();
  for (const auto& [name, extension, most_mean] :
       {std::tuple{"igea", ".off", 2.8e-4}, {"bob", ".obj", 9e-5}, {"fertility", ".off", 1.6e-4}}) {
    SCOPED_TRACE(name);
    const Soup proxy = read(std::string("proxies/") + name + "-500.off");
    Surface surface(proxy);
    expect_fit(surface, read(std::string(name) + extension), most_mean);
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
  const Soup scan = read("igea.ply"), reference = read("igea.off");
  for (const auto& [fairness, distance] : {std::pair(1.0, 1.8e-4), std::pair(0.0, 1.5e-4)}) {
    Soup proxy;
    const Figures figures =
        measure(BC::approximate(scan, proxy, np::degree(3).fairness(fairness)).surface, reference);
    EXPECT_LE(figures.mean, distance) << fairness;
    EXPECT_LE(figures.flipped_percent, 0.002) << fairness;
  }
}

TEST(RealModels, ALooseToleranceIsMetWithNoFolds) {
  SKIP_WITHOUT_SHARED_DATA();
  const Soup scan = read("fertility.off");
  Soup proxy;
  const Figures figures =
      measure(BC::approximate(scan, proxy, np::tolerance(0.003 * diagonal(scan))).surface, scan);
  EXPECT_LE(figures.max, 0.003);
  EXPECT_LE(figures.flipped_percent, 0.01);
}

} // namespace real_models_test
