// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "checks.h"
#include "solids.h"
#include "support/gaussian.h"

#include <CGAL/Blended_charts/approximate.h>
#include <CGAL/Blended_charts/internal/base/Random.h>
#include <CGAL/Blended_charts/internal/mesh/find_crossings.h>
#include <CGAL/Blended_charts/measure_distance.h>
#include <CGAL/Blended_charts/targets/Mesh_distance.h>
#include <CGAL/Blended_charts/targets/Point_set_distance.h>

namespace solids_test {

namespace BC = CGAL::Blended_charts;
using BC::internal::Triangles, BC::internal::Vec3, BC::internal::caps_of, BC::internal::pi;
using solids::closed, solids::mesh_of, solids::tube;
using support::Point, support::Soup;
using target_checks::refuses_with, target_checks::Topology, target_checks::topology_of,
    target_checks::volume_of;
using testing::HasSubstr;

template <class Predicate>
Soup without_faces(Soup mesh, const Predicate& is_gone) {
  auto& faces = mesh.triangles;
  faces.erase(std::remove_if(faces.begin(), faces.end(),
                             [&](const auto& face) { return is_gone(support::face_centre(mesh, face)); }),
              faces.end());
  return mesh;
}

Soup ball(const Point& centre, int rings) {
  Soup mesh;
  support::add_sphere(mesh, centre, 1, rings);
  return mesh;
}

template <class Target>
std::string notices_of(const Target& target) {
  std::string text;
  for (const BC::Notice& notice : target.notices())
    text += notice.summary() + "; ";
  return text;
}

TEST(Close, CapsATubeAndJoinsTheWallsOfAPipeOfAnyOrientation) {
  const double polygon = 12 * std::sin(pi / 12);
  EXPECT_NEAR(volume_of(mesh_of(BC::Mesh_distance(tube(1, 24, 3), closed()))), 4 * polygon, 1e-9);
  for (const int reversed : {0, 1, 2, 3}) {
    Soup pipe;
    support::append(pipe, tube(1, 24, 3), 1, {0, 0, 0}, reversed % 2 == 1);
    support::append(pipe, tube(0.5, 24, 3), 1, {0, 0, 0}, reversed / 2 == 1);
    const Triangles mesh = mesh_of(BC::Mesh_distance(pipe, closed()));
    EXPECT_EQ(topology_of(mesh), (Topology{1, 0, 0}));
    EXPECT_EQ(caps_of(mesh).size(), 2U);
    EXPECT_NEAR(volume_of(mesh), 3 * polygon, 1e-9);
  }
}

TEST(Close, LevelsAJaggedCutAndFollowsTheSlantOfItsWall) {
  const BC::Mesh_distance target(
      without_faces(tube(1, 96, 60), [](const Point& p) { return p.z() + 0.5 * p.x() > 3; }), closed());
  EXPECT_THAT(notices_of(target), HasSubstr("levelled 1 rim"));
  const Triangles mesh = mesh_of(target);
  EXPECT_EQ(caps_of(mesh).size(), 2U);
  EXPECT_NEAR(volume_of(mesh), 3 * pi, 0.03);
  EXPECT_LT(target_checks::deviation_of(mesh, [](const Vec3& p) { return std::hypot(p.x, p.y) - 1; }).largest,
            2e-3);
}

TEST(Close, PatchesAHoleInASmoothWallAndLeavesItOutOfTheDistances) {
  const Soup bitten = without_faces(ball(CGAL::ORIGIN, 40), [](const Point& p) {
    return std::abs(std::atan2(p.y(), p.x())) < pi / 5 && std::abs(p.z()) < std::sin(3 * pi / 40);
  });
  const BC::Mesh_distance target(bitten, closed());
  const Triangles mesh = mesh_of(target);
  EXPECT_EQ(topology_of(mesh), (Topology{1, 2, 0}));
  EXPECT_TRUE(caps_of(mesh).empty());
  // A membrane would lie 0.02 below the sphere.
  EXPECT_LT(target_checks::deviation_of(mesh, [](const Vec3& p) { return norm(p) - 1; }).largest, 0.008);

  const auto [surface, report] = BC::approximate<Soup>(target, BC::parameters::tolerance(0.01));
  EXPECT_TRUE(report.sound && report.tolerance_met);
  EXPECT_FALSE(report.distance_bound);
}

TEST(Close, DistancesLeaveOutWhatWasMadeUpAndNothingElse) {
  const Soup bowl = without_faces(ball(CGAL::ORIGIN, 24), [](const Point& p) { return p.z() > 0.87; });
  const BC::Mesh_distance target(bowl, closed());
  ASSERT_EQ(caps_of(mesh_of(target)).size(), 1U);
  // The whole ball stands 0.13 above the cap.
  const auto whole = BC::approximate<Soup>(ball(CGAL::ORIGIN, 24), BC::parameters::number_of_faces(100));
  EXPECT_LT(BC::measure_distance(whole.surface, target).max_distance, 0.03);
  const auto moved = BC::approximate<Soup>(ball({0.1, 0, 0}, 24), BC::parameters::number_of_faces(100));
  const BC::Distance_report found = BC::measure_distance(moved.surface, target);
  EXPECT_NEAR(found.max_distance, 0.1, 0.01);
  EXPECT_NEAR(found.mean_distance, 0.052, 0.003);
}

TEST(Close, LeavesOutAFlakeAndRefusesASheet) {
  const Soup square = support::grid(6, 6, [](double u, double v) { return Point(u, v, 0); });
  Soup scan = ball(CGAL::ORIGIN, 8);
  support::append(scan, square, 0.2, {2, 0, 0});
  const BC::Mesh_distance target(scan, closed());
  EXPECT_THAT(notices_of(target), HasSubstr("left out 1 small sheet"));
  EXPECT_EQ(topology_of(mesh_of(target)), (Topology{1, 2, 0}));

  const Soup saddle =
      support::grid(12, 12, [](double u, double v) { return Point(u, v, (u - 0.5) * (v - 0.5)); });
  for (const Soup& sheet : {square, saddle, support::mobius(2)})
    EXPECT_THAT([&] { BC::Mesh_distance(sheet, closed()); },
                refuses_with<BC::Invalid_target>("no filling can close"));
}

TEST(Close, GivesACloudItsFlatUndersideWithinABoxToo) {
  BC::internal::Random random(7);
  std::vector<Point> dome;
  while (dome.size() < 3000)
    if (const Vec3 p = normalized(support::gaussian_vector(random)); p.z > 0)
      dome.emplace_back(p.x, p.y, p.z);
  const BC::Point_set_distance whole(dome, closed());
  EXPECT_FALSE(whole.selection().is_open);
  EXPECT_THAT(notices_of(whole), HasSubstr("with 1 flat cap"));
  EXPECT_NEAR(volume_of(mesh_of(whole)) / (2 * pi / 3), 1, 0.03);

  const BC::Point_set_distance half(dome, closed().crop_box(CGAL::Bbox_3(0, -2, -2, 2, 2, 2)));
  EXPECT_NEAR(volume_of(mesh_of(half)) / (pi / 3), 1, 0.03);
  // The points beyond the box do not count.
  EXPECT_LT(BC::approximate<Soup>(half, BC::parameters::number_of_faces(80)).report.max_distance, 0.03);
  EXPECT_THAT([&] { BC::Point_set_distance(dome, BC::parameters::crop_box(CGAL::Bbox_3(5, 5, 5, 6, 6, 6))); },
              refuses_with<BC::Invalid_parameter>("holds no surface"));
}

TEST(Wrap, JoinsWhatCrossesOrTouchesAndKeepsTheRestAsItIs) {
  const Soup cube = support::cube(1);
  Soup mesh = cube;
  support::append(mesh, cube, 1, {0.5, 0.5, 0.5});   // crosses the first
  support::append(mesh, cube, 0.5, {-0.5, 0, 0.2});  // touches it
  support::append(mesh, cube, 0.2, {0.1, 0.1, 0.1}); // lies within it
  support::append(mesh, cube, 0.5, {0, 0, -0.503});  // lies apart, by far less than the wrap resolves
  const BC::Mesh_distance target(mesh, BC::parameters::wrap(true));
  EXPECT_THAT(notices_of(target), HasSubstr("left out 1 part within"));
  const Triangles hull = mesh_of(target);
  EXPECT_EQ(topology_of(hull), (Topology{2, 4, 0}));
  EXPECT_FALSE(BC::internal::any_of(BC::internal::crossing_faces(hull)));
  // The offset of the wrap alone would add 0.03.
  EXPECT_NEAR(volume_of(hull), 2 - 0.125 + 2 * 0.125, 0.004);

  const auto [surface, report] = BC::approximate<Soup>(target);
  EXPECT_TRUE(report.sound);
  EXPECT_EQ(report.parts.size(), 2U);
  // The faces inside are up to 0.4 from the surface.
  EXPECT_LT(report.max_distance, 0.06);
}

TEST(Wrap, LeavesASoundSolidAloneAndRefusesABadTolerance) {
  const Soup torus = support::torus(8);
  const BC::Mesh_distance target(torus, BC::parameters::wrap(true));
  EXPECT_THAT(notices_of(target), HasSubstr("nothing was wrapped"));
  EXPECT_EQ(mesh_of(target).faces.size(), torus.triangles.size());
  EXPECT_THAT([&] { BC::Mesh_distance(torus, BC::parameters::wrap(true).tolerance(-1.0)); },
              refuses_with<BC::Invalid_parameter>("tolerance is -1"));
}

TEST(Wrap, PassesOverFacesWithNoAreaAndRefusesAMeshOfThoseAlone) {
  const Soup needle{{{3, 0, 0}, {4, 0, 0}, {5, 0, 0}}, {{0, 1, 2}}};
  Soup mesh = support::torus(8);
  support::append(mesh, needle, 1, {0, 0, 0});
  EXPECT_EQ(topology_of(mesh_of(BC::Mesh_distance(mesh, BC::parameters::wrap(true)))), (Topology{1, 0, 0}));
  EXPECT_THAT([&] { BC::Mesh_distance(needle, BC::parameters::wrap(true)); },
              refuses_with<BC::Invalid_mesh>("has no area"));
}

} // namespace solids_test
