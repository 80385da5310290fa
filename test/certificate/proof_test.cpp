// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "support/random_surface.h"
#include "support/shared_data.h"

#include <CGAL/Blended_charts/IO/read_bcs.h>
#include <CGAL/Blended_charts/blending/Trigonometric_blending.h>
#include <CGAL/Blended_charts/check_soundness.h>
#include <CGAL/Blended_charts/internal/check/Fault_finder.h>
#include <CGAL/Blended_charts/internal/check/report.h>
#include <CGAL/Blended_charts/internal/surface/project_patches.h>
#include <CGAL/Blended_charts/tessellate.h>

#include <gtest/gtest.h>

namespace proof_test {

namespace BC = CGAL::Blended_charts;
namespace np = BC::parameters;
using BC::internal::Access, BC::internal::Fault, BC::internal::Fault_finder, BC::internal::Surface_core,
    BC::internal::Vec3;
using support::Point, support::Soup, support::Surface, support::Vector;

Soup unit_square(int n) {
  return support::grid(n, n, [](double u, double v) { return Point(u, v, 0); });
}

TEST(Proof, CoversEachDegreeWithCreasesBordersAndNoOrientation) {
  const Soup ring = support::torus(8), band = support::mobius(12), box = support::cube(2);
  for (const int degree : {1, 2, 3, 5}) {
    EXPECT_TRUE(BC::check_soundness(Surface(ring, np::degree(degree))).soundness_proven) << degree;
    EXPECT_TRUE(BC::check_soundness(Surface(band, np::degree(degree))).soundness_proven) << degree;
    EXPECT_TRUE(BC::check_soundness(Surface(box, np::degree(degree).crease_angle(30))).soundness_proven)
        << degree;
  }
}

TEST(Proof, IsNotClaimedForDegreeZeroOrAnotherBlending) {
  const Soup ring = support::torus(8);
  const BC::Blended_chart_surface<Soup, BC::Trigonometric_blending> other(ring);
  for (const BC::Soundness_report& report :
       {BC::check_soundness(Surface(ring, np::degree(0))), BC::check_soundness(other)}) {
    EXPECT_TRUE(report.sound);
    EXPECT_FALSE(report.soundness_proven);
  }
}

TEST(Proof, TheReportBindsToThreeNames) {
  const Soup ring = support::torus(8);
  const auto [sound, folds, self_intersections] = BC::check_soundness(Surface(ring));
  EXPECT_TRUE(sound);
  EXPECT_TRUE(folds.empty() && self_intersections.empty());
}

TEST(Proof, TellsASheetThatTouchesAHillByAHairFromOneThatMissesIt) {
  const Soup ground = unit_square(4);
  const std::size_t middle = support::vertex_at(ground, {0.5, 0.5, 0});
  // The patch is raised and tilted, so that the summit lies within a face.
  const auto raise_hill = [&](Surface& surface) {
    std::vector<Vector> patch = surface.coefficients(middle);
    patch[0] += Vector(0, 0, 0.3);
    patch[1] += Vector(0, 0, 0.2);
    surface.set_coefficients(middle, patch);
  };
  Surface hill(ground);
  raise_hill(hill);
  Soup fine;
  BC::tessellate(hill, fine, np::segments(100));
  double summit = 0;
  for (const Point& p : fine.points)
    summit = std::max(summit, p.z());
  ASSERT_GT(summit, 0.01);

  const auto with_sheet_at = [&](double height) {
    Soup both = ground;
    support::add_grid(both, 2, 2, [&](double u, double v) { return Point(u, v, height); });
    Surface surface(both);
    raise_hill(surface);
    return BC::check_soundness(surface);
  };
  EXPECT_TRUE(with_sheet_at(summit + 2e-5).soundness_proven);
  const BC::Soundness_report touching = with_sheet_at(summit - 1e-12);
  EXPECT_FALSE(touching.sound || touching.soundness_proven || touching.self_intersections.empty());
  EXPECT_TRUE(touching.folds.empty());
}

TEST(Proof, FindsAFoldAsSoonAsAJacobianChangesItsSign) {
  const Soup ground = unit_square(4);
  const std::size_t middle = support::vertex_at(ground, {0.5, 0.5, 0});
  // The surface stays in its plane, and is linear in the shift, so the first fold is known from dense
  // samples.
  const auto shifted = [&](double shift) {
    Surface surface(ground);
    std::vector<Vector> patch = surface.coefficients(middle);
    patch[0] += Vector(shift, 0.3 * shift, 0);
    surface.set_coefficients(middle, patch);
    return surface;
  };
  const auto jacobian = [](const Surface& surface, const support::Location& at) {
    const auto jet =
        BC::internal::evaluate<1>(Access::core(surface), {BC::internal::Index(at.first), at.second});
    return cross(jet[1], jet[2]).z;
  };
  const Surface rest = shifted(0), moved = shifted(1);
  double first_fold = INFINITY;
  for (const support::Location& at : support::random_locations(ground, 3000))
    if (const double before = jacobian(rest, at), after = jacobian(moved, at); after < before)
      first_fold = std::min(first_fold, before / (before - after));
  EXPECT_TRUE(BC::check_soundness(shifted(0.97 * first_fold)).soundness_proven);
  EXPECT_FALSE(BC::check_soundness(shifted((1 + 1e-9) * first_fold)).folds.empty());
}

TEST(Proof, FindsAPatchThatIsPinchedAtItsVertexAlone) {
  const Soup ground = unit_square(4);
  const std::size_t middle = support::vertex_at(ground, {0.5, 0.5, 0});
  Surface surface(ground, np::degree(3));
  // Along one axis the patch is x^3, which is one to one, and has no tangent at zero.
  std::vector<Vector> patch = surface.coefficients(middle);
  patch[6] += patch[1];
  patch[1] = CGAL::NULL_VECTOR;
  surface.set_coefficients(middle, patch);
  const BC::Soundness_report report = BC::check_soundness(surface);
  ASSERT_FALSE(report.folds.empty());
  EXPECT_FALSE(report.soundness_proven);
}

TEST(Proof, TellsACreaseThatIsAllButClosedFromOneWhoseSidesCross) {
  const auto is_proven = [](double opening) {
    const Soup mesh{{{0, 0, 0}, {1, 0, 0}, {0.5, -1, 0}, {0.5, 0, 1}}, {{1, 0, 2}, {0, 1, 3}}};
    const Surface surface(mesh, np::degree(3).crease_angle(30));
    Surface_core core = Access::core(surface);
    // The upright face is laid over the other. It leaves the crease at the slope `opening`, and curls up.
    BC::internal::project_patches(core, [&](const BC::internal::Location& at) {
      const Vec3 p = core.proxy().point(at.face, at.barycentric);
      return Vec3{p.x, p.y - p.z, p.z * (opening + 0.3 * p.z)};
    });
    return BC::internal::faulty_faces(core).empty();
  };
  EXPECT_TRUE(is_proven(0.05));
  EXPECT_FALSE(is_proven(-0.05));
}

TEST(Proof, IsNeverGivenForASurfaceOnWhichFineTrianglesCross) {
  const Soup proxy = support::bipyramid(6);
  int proven = 0, crossing = 0;
  for (int seed = 0; seed < 40; ++seed) {
    Surface surface(proxy);
    support::shake(surface, seed, 0.02 * seed);
    const Surface_core& core = Access::core(surface);
    const std::vector<Fault> seen = Fault_finder(core).find(core, Fault_finder::Care::thorough);
    const auto crossings = std::count_if(seen.begin(), seen.end(),
                                         [](const Fault& fault) { return fault.kind == Fault::crossing; });
    const bool is_proven = BC::check_soundness(surface).soundness_proven;
    EXPECT_FALSE(is_proven && crossings > 0) << seed;
    proven += is_proven ? 1 : 0;
    crossing += crossings > 0 ? 1 : 0;
  }
  EXPECT_GT(proven, 5);
  EXPECT_GT(crossing, 5);
}

TEST(Proof, FindsTheCreaseOfAKnobThatPassesThroughItself) {
  SKIP_WITHOUT_SHARED_DATA();
  const auto surface = BC::IO::read_bcs<Soup>(support::shared_file("inputs/known/closed-crease.bcs"));
  const BC::Soundness_report report = BC::check_soundness(surface);
  EXPECT_FALSE(report.sound);
  EXPECT_LT(report.folds.size() + report.self_intersections.size(), 20U);
}

} // namespace proof_test
