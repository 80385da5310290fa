// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "support/meshes.h"

#include <CGAL/Blended_charts/approximate.h>
#include <CGAL/Blended_charts/internal/approximation/carry_over.h>
#include <CGAL/Blended_charts/internal/approximation/remesh.h>
#include <CGAL/Blended_charts/internal/check/Running_check.h>
#include <CGAL/Blended_charts/internal/check/measure.h>
#include <CGAL/Blended_charts/internal/fit/subdivided_patches.h>
#include <CGAL/Blended_charts/internal/mesh/Sector.h>
#include <CGAL/Blended_charts/internal/proxy/Chart_mender.h>

#include <gtest/gtest.h>

#include <set>

namespace refinement_test {

namespace BC = CGAL::Blended_charts;
namespace np = BC::parameters;
using BC::internal::Access, BC::internal::Fault, BC::internal::Index, BC::internal::Mesh_target,
    BC::internal::Need, BC::internal::Start, BC::internal::Surface_core, BC::internal::Triangles,
    BC::internal::to_triangles;
using support::Point, support::Soup;

class Refinement : public testing::Test {
protected:
  const Soup mesh = support::torus(40);
  const Mesh_target target{to_triangles(mesh)};
  const BC::Blended_chart_surface<Soup> made = BC::approximate<Soup>(mesh, np::number_of_faces(200)).surface;
  const Surface_core& surface = Access::core(made);
  std::vector<Need> needs = std::vector<Need>(200);
};

TEST_F(Refinement, SplitsTheNeediestFaceFirstAndKeepsToTheBudget) {
  needs[0].ratio = 2;
  needs[199].ratio = 3;
  EXPECT_EQ(with_splits(surface, target, needs, 1000, false)->number_of_faces(), 204U);
  const Triangles one = with_splits(surface, target, needs, 203, false)->proxy();
  ASSERT_EQ(one.faces.size(), 202U);
  const auto distance_from = [&](Index face) {
    return closest_on_face(surface.proxy(), face, one.points.back()).squared_distance;
  };
  EXPECT_LT(distance_from(199), distance_from(0));
}

TEST_F(Refinement, CarriesTheSurfaceOverAndLeavesFarPatchesAlone) {
  needs[0].ratio = 2;
  const auto remesher = with_splits(surface, target, needs, 1000, false);
  const Start refined = carry_over(remesher->locator(), remesher->proxy(), {});
  EXPECT_EQ(refined.surface.number_of_faces(), 202U);
  Surface_core fresh = refined.surface;
  set_subdivided_patches(fresh);
  EXPECT_LT(measure(refined.surface, target).max, measure(fresh, target).max / 2);
  EXPECT_LT(std::count(refined.is_new.begin(), refined.is_new.end(), true), 40);
  for (Index v = 0; v < surface.proxy().points.size(); ++v)
    for (int k = 0; k < surface.monomials() && !refined.is_new[v]; ++k)
      ASSERT_LT(norm(refined.surface.world(v)[k] - surface.world(v)[k]), 1e-12);
}

TEST_F(Refinement, ChecksAgainOnlyTheFacesThatHaveChangedAndRemembersTheOthers) {
  needs[0].ratio = 2;
  const auto remesher = with_splits(surface, target, needs, 1000, false);
  const Surface_core refined = carry_over(remesher->locator(), remesher->proxy(), {}).surface;
  std::size_t asked = 0;
  const auto blame_all = [&](const std::vector<Index>& faces) {
    asked = faces.size();
    std::vector<Fault> faults;
    faults.reserve(asked);
    for (const Index f : faces)
      faults.push_back({Fault::fold, f, f, {}});
    return faults;
  };
  BC::internal::Running_check check;
  check.update(surface, blame_all);
  EXPECT_EQ(asked, 200U);
  EXPECT_EQ(check.update(refined, blame_all).size(), 202U);
  EXPECT_LT(asked, 40U);
}

TEST_F(Refinement, CollapsesOnlyWhereThereIsRoomToSpare) {
  for (Index f = 0; f < needs.size(); ++f)
    needs[f].ratio = surface.proxy().point(f, 0).x > 0 ? 0.95 : 0.3;
  const Triangles coarse = with_collapses(surface, target, needs)->proxy();
  EXPECT_LT(coarse.faces.size(), 190U);
  for (const auto& point : surface.proxy().points)
    EXPECT_TRUE(point.x < 1 || std::count(coarse.points.begin(), coarse.points.end(), point) == 1);
}

TEST(Assessment, PrefersTheToleranceToSoundnessAndSoundnessToRoomForRounding) {
  BC::internal::Goal goal;
  goal.max = 0.92;
  goal.last_max = 0.98;
  const auto assessed = [&](double distance, std::size_t faults) {
    BC::internal::Measurement errors;
    errors.faces.resize(1);
    errors.faces[0].area = 1;
    errors.max = errors.faces[0].max = distance;
    return BC::internal::Assessment(goal, errors, std::vector<Fault>(faults, {Fault::fold, 0, 0, {}}));
  };
  const std::array best_first{assessed(0.9, 0), assessed(0.95, 0), assessed(0.9, 1), assessed(1.1, 0)};
  for (std::size_t i = 0; i < best_first.size(); ++i)
    for (std::size_t j = 0; j < best_first.size(); ++j)
      EXPECT_EQ(best_first[i].is_better_than(best_first[j]), i < j) << i << ' ' << j;
}

TEST(Mending, AtFaultsLeavesSliversAloneThatAreFarFromAnyBlame) {
  // A strip with a row of slivers along its whole length.
  const Triangles strip = to_triangles(support::grid(
      40, 4, [](double u, double v) { return Point(10 * u, std::abs(v - 0.5) < 0.1 ? 0.251 : v, 0); }));
  const auto far_faces = [](const Triangles& proxy) {
    std::set<std::set<std::pair<double, double>>> faces;
    for (Index f = 0; f < proxy.faces.size(); ++f)
      if (const auto a = proxy.point(f, 0), b = proxy.point(f, 1), c = proxy.point(f, 2);
          (std::min)({a.x, b.x, c.x}) > 2.1)
        faces.insert({std::pair(a.x, a.y), std::pair(b.x, b.y), std::pair(c.x, c.y)});
    return faces;
  };
  BC::internal::Chart_mender everywhere(strip), at_faults(strip);
  everywhere.mend(0, 10'000);
  ASSERT_NE(far_faces(everywhere.proxy()), far_faces(strip));

  std::vector<bool> is_blamed(strip.points.size());
  std::transform(strip.points.begin(), strip.points.end(), is_blamed.begin(),
                 [](const auto& point) { return point.x < 0.6; });
  at_faults.wait_for_blame();
  at_faults.blame(is_blamed);
  for (int round = 0; round < 10; ++round)
    at_faults.mend(0, 10'000);
  EXPECT_NE(at_faults.proxy().faces, strip.faces);
  EXPECT_EQ(far_faces(at_faults.proxy()), far_faces(strip));
}

TEST(Specks, AreRoundedAndCountedWhileLongCreasesStay) {
  // A spike on one face of a cube, a thousandth of its size.
  Soup mesh = support::cube(8);
  const auto [a, b, c] = mesh.triangles[20];
  const std::array<std::size_t, 3> outer{a, b, c};
  const Point centre = CGAL::centroid(mesh.points[a], mesh.points[b], mesh.points[c]);
  const std::size_t first = mesh.points.size();
  for (const std::size_t v : outer)
    mesh.points.push_back(centre + 0.003 * (mesh.points[v] - centre));
  mesh.points.push_back(centre + 5e-4 * CGAL::unit_normal(mesh.points[a], mesh.points[b], mesh.points[c]));
  mesh.triangles.erase(mesh.triangles.begin() + 20);
  for (std::size_t k = 0; k < 3; ++k) {
    const std::size_t l = (k + 1) % 3;
    mesh.triangles.push_back({outer[k], outer[l], first + l});
    mesh.triangles.push_back({outer[k], first + l, first + k});
    mesh.triangles.push_back({first + k, first + l, first + 3});
  }
  const auto [surface, report] = BC::approximate<Soup>(mesh, np::number_of_faces(48).crease_angle(30));
  EXPECT_EQ(report.dropped_crease_edges, 6U);
  EXPECT_TRUE(report.soundness_proven);
  const Triangles& proxy = Access::core(surface).proxy();
  double length = 0;
  for (const auto& [from, to] : proxy.sharp_edges)
    length += norm(proxy.points[from] - proxy.points[to]);
  EXPECT_NEAR(length, 12, 1e-9);
}

TEST(Sectors, ACreaseDoesNotRunSmoothlyPastAReflexSector) {
  using BC::internal::Sectors;
  // A floor that is all but a half plane, and two walls that meet above it.
  const auto quarters_with = [](const BC::internal::Sector& last_wall) {
    Sectors sectors{{{{-1, 0, 0}, {0, -1, 0}, {1, -0.2, 0}}}, last_wall, {{{0, 0, 1}, {-1, 0, 0}}}};
    choose_quarters(sectors, 3, false);
    return std::array{sectors[0].quarters, sectors[1].quarters, sectors[2].quarters};
  };
  EXPECT_EQ(quarters_with({{{1, -0.2, 0}, {0, 0, 1}}}), (std::array{2, 1, 1}));
  EXPECT_EQ(quarters_with({{{1, -0.2, 0}, {0, 0, -1}, {-1, 0.2, 0}, {0, 0, 1}}}), (std::array{1, 3, 1}));
}

TEST(Reseating, BringsAProxyThatIsFarOffNearerWhereAFaceIsUnsound) {
  const auto sheet = [](int n, double height) {
    return support::grid(n, n, [&](double u, double v) { return Point(u, v, height); });
  };
  constexpr double height = 0.03;
  const Mesh_target target(to_triangles(sheet(20, 0)));
  const Soup raised = sheet(8, height);
  const BC::Blended_chart_surface<Soup> surface(raised);
  std::vector<Need> needs(128);
  needs[72].ratio = 2;
  needs[72].is_unsound = true;
  const Triangles proxy = with_splits(Access::core(surface), target, needs, 1000, false)->proxy();
  ASSERT_EQ(proxy.points.size(), 82U);
  EXPECT_NEAR(proxy.points.back().z, 0, height / 10);
  EXPECT_EQ(proxy.points.front().z, height);
}

TEST(Coarsening, APlainShapeEndsWithFewerFacesThanItStartsWith) {
  Soup ball;
  support::add_sphere(ball, CGAL::ORIGIN, 1, 40);
  const auto [surface, report] = BC::approximate<Soup>(ball, np::tolerance(0.02));
  EXPECT_TRUE(report.tolerance_met && report.soundness_proven);
  EXPECT_LT(surface.proxy().triangles.size(), 60U);
}

} // namespace refinement_test
