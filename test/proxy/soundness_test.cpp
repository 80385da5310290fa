// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "support/meshes.h"

#include <CGAL/Blended_charts/approximate.h>
#include <CGAL/Blended_charts/area.h>
#include <CGAL/Blended_charts/check_soundness.h>
#include <CGAL/Blended_charts/fit_to_implicit.h>
#include <CGAL/Blended_charts/internal/base/Random.h>
#include <CGAL/Blended_charts/internal/bcs/compact/write_compact_body.h>
#include <CGAL/Blended_charts/internal/fit/unfold.h>
#include <CGAL/Blended_charts/internal/mesh/find_crossings.h>
#include <CGAL/Blended_charts/make_proxy.h>
#include <CGAL/Blended_charts/tessellate.h>

#include <CGAL/Surface_mesh.h>
#include <CGAL/boost/graph/Euler_operations.h>

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <iterator>
#include <set>

#include <map>
#include <utility>

namespace soundness_test {

namespace BC = CGAL::Blended_charts;
using support::Point, support::Soup, support::Vector, support::add_grid, support::add_sphere,
    support::bipyramid, support::blocks, support::bumpy_sphere, support::face_normal, support::grid,
    support::pi, support::topology, support::torus;
namespace np = BC::parameters;

/// Judges by a tessellation, without the package's check.
template <class Surface>
void expect_sound(const Surface& surface) {
  Soup fine;
  BC::tessellate(surface, fine, np::segments(11));
  EXPECT_FALSE(BC::internal::any_of(BC::internal::crossing_faces(BC::internal::to_triangles(fine))));
  std::map<std::pair<std::size_t, std::size_t>, Vector> normals;
  double least_cosine = 1;
  for (const auto& t : fine.triangles)
    for (int c = 0; c < 3; ++c)
      if (const auto [entry, is_new] =
              normals.emplace(std::minmax(t[c], t[(c + 1) % 3]), face_normal(fine, t));
          !is_new)
        least_cosine = std::min(least_cosine, entry->second * face_normal(fine, t));
  EXPECT_GT(least_cosine, -0.94);
}

template <class Made>
void expect_sound_like(const Made& made, const Soup& mesh) {
  EXPECT_TRUE(made.report.sound && made.report.soundness_proven);
  expect_sound(made.surface);
  EXPECT_EQ(topology(made.surface.proxy()), topology(mesh));
}

/// The surface that `profile`, as radii and heights, sweeps about z.
Soup turned(const std::vector<std::pair<double, double>>& profile, int n) {
  const int m = int(profile.size()) - 1;
  return grid(n, m, [&](double u, double v) {
    const auto [r, z] = profile[std::size_t(std::lround(v * m))];
    return Point(r * std::cos(2 * pi * u), r * std::sin(2 * pi * u), z);
  });
}

/// Half a unit sphere, with a wall of the given thickness.
Soup bowl(double wall) {
  std::vector<std::pair<double, double>> profile;
  for (int i = 0; i <= 41; ++i) {
    const double angle = pi / 40 * (i <= 20 ? i : 41 - i), r = i <= 20 ? 1 : 1 - wall;
    profile.emplace_back(r * std::sin(angle), -r * std::cos(angle));
  }
  return turned(profile, 80);
}

TEST(Soundness, TheSidesOfAThinWallDoNotCross) {
  const Soup mesh = bowl(0.006);
  expect_sound_like(BC::approximate<Soup>(mesh), mesh);
}

TEST(Soundness, SliversAndANarrowChamferDoNotFold) {
  const Soup mesh = turned({{0, 0}, {0.99, 0}, {1, 0.01}, {1, 8}, {0.2, 8}, {0.2, 8.02}, {0, 8.02}}, 48);
  expect_sound_like(BC::approximate<Soup>(mesh, np::crease_angle(30)), mesh);
  expect_sound_like(BC::approximate<Soup>(mesh), mesh);
}

TEST(Soundness, CornersWhereManyCreasesMeetStayExact) {
  const Soup mesh = blocks({{0, 0, 0}, {1, 0, 0}, {0, 1, 0}, {0, 0, 1}, {-1, 0, 0}, {0, -1, 0}});
  const auto made = BC::approximate<Soup>(mesh, np::crease_angle(30));
  expect_sound_like(made, mesh);
  EXPECT_NEAR(BC::area(made.surface), 26, 1e-3);
}

TEST(Soundness, ManyPartsGetTheFacesThatTheyNeedUnlessTheNumberIsGiven) {
  Soup mesh;
  for (int i = 0; i < 12; ++i)
    for (int j = 0; j < 12; ++j)
      add_sphere(mesh, Point(i, j, 0), 0.45, 4);
  const auto made = BC::approximate<Soup>(mesh);
  expect_sound_like(made, mesh);
  EXPECT_GE(made.surface.proxy().triangles.size(), 4U * 144);
  EXPECT_THAT([&] { BC::approximate<Soup>(mesh, np::number_of_faces(500)); },
              testing::ThrowsMessage<BC::Invalid_parameter>(testing::ContainsRegex("too few.*[0-9]+")));
}

TEST(Soundness, PartsThatCrossDoNotStopTheFitAndAreReported) {
  Soup mesh;
  add_sphere(mesh, Point(0, 0, 0), 1, 30);
  add_sphere(mesh, Point(1.23, 0, 0), 1, 30);
  const BC::Approximation_report report = BC::approximate<Soup>(mesh).report;
  EXPECT_LT(report.max_distance, 0.01);
  EXPECT_FALSE(report.sound);
  ASSERT_FALSE(report.self_intersections.empty());
  for (const auto& place : report.self_intersections)
    EXPECT_NEAR(place[0], 0.615, 0.05);
}

TEST(Soundness, AFitKeepsItEvenIfTheTargetPullsSheetsTogether) {
  Soup two, proxy;
  add_sphere(two, Point(0, 0, 0), 1, 12);
  add_sphere(two, Point(0, 0, 0), 0.8, 13);
  BC::make_proxy(two, proxy, np::number_of_faces(160));
  BC::Blended_chart_surface<Soup> surface(proxy);
  ASSERT_TRUE(BC::check_soundness(surface).sound);
  const BC::Fit_report report =
      BC::fit_to_implicit(surface, [](const Point& p) { return std::hypot(p.x(), p.y(), p.z()) - 0.9; });
  EXPECT_TRUE(report.sound);
  expect_sound(surface);
  EXPECT_LT(report.mean_distance, 0.05);
}

TEST(Soundness, TheCheckFindsAShallowCrossingAndLetsANarrowGapPass) {
  const auto sheets = [](double gap) {
    Soup mesh = grid(4, 4, [](double u, double v) { return Point(u, v, 0); });
    add_grid(mesh, 3, 3,
             [&](double u, double v) { return Point(0.1 + 0.8 * u, 0.1 + 0.8 * v, gap + 0.1 * u); });
    return mesh;
  };
  const Soup apart = sheets(1e-5), crossing = sheets(-1e-5);
  EXPECT_TRUE(BC::check_soundness(BC::Blended_chart_surface(apart, np::degree(0))).sound);
  const BC::Soundness_report found = BC::check_soundness(BC::Blended_chart_surface(crossing, np::degree(0)));
  EXPECT_FALSE(found.sound);
  ASSERT_FALSE(found.self_intersections.empty());
  for (const auto& place : found.self_intersections)
    EXPECT_NEAR(place[0], 0.1, 0.05);
}

TEST(Soundness, EachFaultIsLocatedOnTheCallersOwnMesh) {
  using Mesh = CGAL::Surface_mesh<Point>;
  using Surface = BC::Blended_chart_surface<Mesh>;
  Soup sheets = grid(4, 4, [](double u, double v) { return Point(u, v, 0); });
  add_grid(sheets, 3, 3, [](double u, double v) { return Point(0.4, 0.6 + 0.3 * u, v - 0.45); });
  Mesh mesh;
  BC::make_proxy(sheets, mesh);
  // With a removed face in front, the descriptors differ from the places in the mesh's ranges.
  CGAL::Euler::remove_face(halfedge(*faces(mesh).begin(), mesh), mesh);
  Surface surface(mesh);
  const Mesh::Vertex_index mirrored(support::vertex_at(sheets, {0.75, 0.25, 0}));
  std::vector<Vector> patch = surface.coefficients(mirrored);
  patch[1] = -patch[1];
  surface.set_coefficients(mirrored, patch);

  std::vector<BC::Located_fault<Surface>> faults;
  const BC::Soundness_report report = BC::check_soundness(surface, std::back_inserter(faults));
  ASSERT_FALSE(report.folds.empty() || report.self_intersections.empty());
  ASSERT_EQ(faults.size(), report.folds.size() + report.self_intersections.size());
  EXPECT_EQ(report.folds, BC::check_soundness(surface).folds);
  std::set<bool> crossing_sheets;
  for (std::size_t i = 0; i < faults.size(); ++i) {
    const auto& [kind, location, point] = faults[i];
    const bool is_fold = i < report.folds.size();
    const auto& listed = is_fold ? report.folds[i] : report.self_intersections[i - report.folds.size()];
    EXPECT_EQ(kind, is_fold ? BC::Fault_kind::fold : BC::Fault_kind::self_intersection);
    EXPECT_EQ(point, surface.point(location));
    EXPECT_LT(CGAL::squared_distance(point, Point(listed[0], listed[1], listed[2])), 1e-4);
    const auto corners = CGAL::vertices_around_face(halfedge(location.first, mesh), mesh);
    if (point.y() < 0.55) {
      EXPECT_THAT(std::vector(corners.begin(), corners.end()), testing::Contains(mirrored));
    } else {
      EXPECT_FALSE(is_fold);
      EXPECT_LT(std::hypot(point.x() - 0.4, point.z()), 1e-3);
      crossing_sheets.insert(std::abs(surface.normal(location).z()) > 0.5);
    }
  }
  EXPECT_EQ(crossing_sheets.size(), 2U);
}

TEST(Soundness, ACreaseThatClosesOnlyAtTheVeryRimIsFound) {
  using BC::internal::Access, BC::internal::Fault, BC::internal::Fault_finder, BC::internal::Surface_core,
      BC::internal::Vec3, BC::internal::project_patches;
  const auto faults_with_curl = [](double curl) {
    const Soup mesh{{{0, 0, 0}, {1, 0, 0}, {0.5, -1, 0}, {0.5, 0, 1}}, {{1, 0, 2}, {0, 1, 3}}};
    const BC::Blended_chart_surface<Soup> surface(mesh, np::degree(4).crease_angle(30));
    Surface_core core = Access::core(surface);
    // The upright face is laid out beside the other, but first leans back over it, for half of `curl`.
    project_patches(core, [&](const BC::internal::Location& at) {
      const Vec3 p = core.proxy().point(at.face, at.barycentric);
      return Vec3{p.x, p.y + p.z * (p.z - curl), 0.01 * p.z};
    });
    return Fault_finder(core).find(core, Fault_finder::Care::thorough);
  };
  EXPECT_THAT(faults_with_curl(0.07), testing::Contains(testing::Field(&Fault::kind, Fault::pinch)));
  EXPECT_THAT(faults_with_curl(0.03), testing::IsEmpty());
}

TEST(Soundness, AFoldedRingGetsLinearPatchesOfItsOwnSize) {
  BC::internal::Random random(1);
  for (int trial = 0; trial < 3000; ++trial) {
    Soup mesh = bipyramid(5);
    for (Point& p : mesh.points)
      p = {random.uniform(), random.uniform(), random.uniform()};
    const BC::Blended_chart_surface<Soup> surface(mesh, np::degree(1));
    const BC::internal::Surface_core& core = BC::internal::Access::core(surface);
    for (const BC::internal::Vec3& coefficient : linear_patches(core, 0))
      ASSERT_LT(norm(core.frame(0).to_world(coefficient)), 4) << trial;
  }
}

TEST(Soundness, NoAmountOfUnfoldingShrinksAPatchTowardAPoint) {
  using BC::internal::Fault_finder, BC::internal::Index;
  // One vertex lies beyond its neighbours, so the proxy is folded and no patches can mend it.
  Soup mesh = grid(4, 4, [](double u, double v) { return Point(u, v, 0); });
  mesh.points[support::vertex_at(mesh, {0.5, 0.5, 0})] = {0.9, 0.55, 0};
  const BC::Blended_chart_surface<Soup> surface(mesh);
  BC::internal::Surface_core core = BC::internal::Access::core(surface);
  Fault_finder finder(core);
  std::vector<bool> have_changed(mesh.points.size(), false);
  for (int round = 0; round < 5; ++round)
    ASSERT_FALSE(
        unfold(core, finder, all_faces(core.proxy()), Fault_finder::Care::folds, have_changed).empty());
  for (Index v = 0; v < mesh.points.size(); ++v)
    EXPECT_GE(patch_width(core, v, core.local(v)),
              0.4 * patch_width(core, v, linear_patches(core, v).data()));
}

TEST(Soundness, RoundingExcusesOnlyTheFaultsOfTheSurfaceThatWasGiven) {
  using BC::internal::Access, BC::internal::Surface_core, BC::internal::Vec3, BC::internal::round_soundly,
      BC::internal::faulty_faces;
  const Soup mesh = torus(8);
  const BC::Blended_chart_surface<Soup> surface(mesh);
  const Surface_core& sound = Access::core(surface);
  Surface_core folded = sound;
  std::vector<Vec3> local(sound.local(0), sound.local(0) + sound.monomials());
  local[1] = -local[1];
  folded.set_vertex(0, local);
  ASSERT_TRUE(faulty_faces(sound).empty());
  ASSERT_FALSE(faulty_faces(folded).empty());
  EXPECT_TRUE(round_soundly(sound, sound, 1e-4, true).has_value());
  EXPECT_TRUE(round_soundly(folded, folded, 1e-4, true).has_value());
  EXPECT_FALSE(round_soundly(folded, sound, 1e-4, true).has_value());
}

TEST(Soundness, RoundingKeepsTheLeastRadius) {
  using BC::internal::Access, BC::internal::Surface_core, BC::internal::least_radius;
  // A thin ring, whose faces are narrow beside the tolerance.
  Soup ring = torus(16);
  for (Point& p : ring.points)
    p = Point(p.x(), p.y(), p.z() / 8);
  const auto fitted = BC::approximate<Soup>(ring, np::number_of_faces(200)).surface;
  const Surface_core& surface = Access::core(fitted);
  const auto radius_with = [&](const BC::internal::Compact_patches& patches) {
    Surface_core rounded = surface;
    rounded.set_local(patches.coefficients(surface.atlas()));
    return least_radius(rounded);
  };
  constexpr double tolerance = 0.02;
  BC::internal::Patch_rounder unchecked(surface, tolerance);
  ASSERT_TRUE(unchecked.round());
  ASSERT_LT(radius_with(unchecked.patches()), 0.7 * least_radius(surface));
  const auto patches = round_soundly(surface, surface, tolerance, true);
  ASSERT_TRUE(patches.has_value());
  EXPECT_GT(radius_with(*patches), 0.8 * least_radius(surface));
}

TEST(Soundness, TheDefaultIterationsSpeltOutGiveTheDefaultResult) {
  const Soup mesh = bumpy_sphere(12);
  const auto both_agree = [&](const auto& given) {
    return BC::approximate<Soup>(mesh, given).report.mean_distance ==
           BC::approximate<Soup>(mesh, given.number_of_iterations(30)).report.mean_distance;
  };
  EXPECT_TRUE(both_agree(np::number_of_faces(60)));
  EXPECT_TRUE(both_agree(np::tolerance(0.02)));
  EXPECT_TRUE(both_agree(np::degree(2)));
}

} // namespace soundness_test
