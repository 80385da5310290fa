// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "support/Scratch_folder.h"
#include "support/random_surface.h"

#include <CGAL/Blended_charts/IO/read_bcs.h>
#include <CGAL/Blended_charts/IO/write_approximation.h>
#include <CGAL/Blended_charts/approximate.h>
#include <CGAL/Blended_charts/internal/certificate/bound_distance.h>
#include <CGAL/Blended_charts/internal/certificate/bound_movement.h>
#include <CGAL/Blended_charts/internal/check/measure.h>
#include <CGAL/Blended_charts/targets/Bounded_function.h>

#include <gtest/gtest.h>

namespace distance_bound_test {

namespace BC = CGAL::Blended_charts;
namespace np = BC::parameters;
using BC::internal::Access, BC::internal::Face_bound, BC::internal::Mesh_target, BC::internal::Surface_core,
    BC::internal::bound_distance, BC::internal::to_triangles;
using support::Point, support::Soup, support::Surface, support::Vector;

double largest(const std::vector<Face_bound>& bounds) {
  double most = 0;
  for (const Face_bound& face : bounds)
    most = std::max(most, face.bound);
  return most;
}

template <class AnySurface>
double sampled_distance(const AnySurface& surface, const Mesh_target& mesh) {
  BC::internal::Measure_options dense;
  dense.edge_samples = 20'000;
  return BC::internal::measure(Access::core(surface), mesh, dense).max;
}

TEST(DistanceBound, IsAboveDenseSamplesAndNearThem) {
  const Mesh_target mesh(to_triangles(support::torus(23)));
  const Soup proxy = support::torus(6);
  for (const int degree : {1, 2, 4}) {
    const Surface surface = support::random_surface(proxy, degree);
    const double sampled = sampled_distance(surface, mesh);
    const double bound = largest(bound_distance(Access::core(surface), mesh, sampled / 2));
    EXPECT_GE(bound, sampled) << degree;
    EXPECT_LT(bound, 1.05 * sampled) << degree;
  }
}

TEST(DistanceBound, SeesANeedleOfTheMeshAndAHoleInIt) {
  const Soup square = support::grid(3, 3, [](double u, double v) { return Point(u, v, 0); });
  const Surface surface(square);

  Soup with_needle = square;
  const std::size_t first = with_needle.points.size();
  with_needle.points.insert(with_needle.points.end(),
                            {{0.4, 0.4, 0}, {0.4 + 1e-7, 0.4, 0}, {0.4, 0.4, 0.25}});
  with_needle.triangles.push_back({first, first + 1, first + 2});
  const double to_tip =
      largest(bound_distance(Access::core(surface), Mesh_target(to_triangles(with_needle)), 0.1));
  EXPECT_GE(to_tip, 0.25);
  EXPECT_LT(to_tip, 0.26);

  // The middle square is missing, and its centre is a sixth from its sides.
  Soup with_hole = square;
  const auto is_central = [&](const auto& t) {
    return CGAL::squared_distance(support::face_centre(square, t), Point(0.5, 0.5, 0)) < 0.01;
  };
  with_hole.triangles.erase(
      std::remove_if(with_hole.triangles.begin(), with_hole.triangles.end(), is_central),
      with_hole.triangles.end());
  const double to_rim =
      largest(bound_distance(Access::core(surface), Mesh_target(to_triangles(with_hole)), 0.1));
  EXPECT_GE(to_rim, 1.0 / 6);
  EXPECT_LT(to_rim, 1.05 / 6);
}

TEST(DistanceBound, AnUpdateSeesWhatAnEditHasUncovered) {
  const Soup square = support::grid(12, 12, [](double u, double v) { return Point(u, v, 0); });
  const Mesh_target mesh(to_triangles(square));
  const Surface before(square);
  Surface after = before;
  // The corner slides inward within the plane, so only the distance from the mesh grows.
  const std::size_t corner = support::vertex_at(square, {0, 0, 0});
  const Point& middle = square.points[support::vertex_at(square, {0.5, 0.5, 0})];
  std::vector<Vector> patch = after.coefficients(corner);
  const auto inward = Access::core(before)
                          .frame(BC::internal::Index(corner))
                          .to_local({0.04 * middle.x(), 0.04 * middle.y(), 0});
  patch[0] += Vector(inward.x, inward.y, inward.z);
  after.set_coefficients(corner, patch);

  const Surface_core &first = Access::core(before), &second = Access::core(after);
  const std::vector<Face_bound> old = bound_distance(first, mesh, 0.015);
  const double updated = largest(bound_distance(second, mesh, 0.015, old, unchanged_faces(first, second)));
  const double sampled = sampled_distance(after, mesh);
  ASSERT_GT(sampled, 1.2 * largest(old));
  EXPECT_GE(updated, sampled);
  EXPECT_LT(updated, 1.05 * sampled);
}

TEST(DistanceBound, OfAMovementIsAboveDenseSamplesAndNearThem) {
  const Soup proxy = support::torus(6);
  const Surface from = support::random_surface(proxy);
  Surface to = from;
  support::shake(to, 7, 1e-3);
  double sampled = 0;
  for (const support::Location& at : support::random_locations(proxy, 500))
    sampled = std::max(sampled, support::length(from.point(at) - to.point(at)));
  const double bound = BC::internal::bound_movement(Access::core(from), Access::core(to), sampled);
  EXPECT_GE(bound, sampled);
  EXPECT_LT(bound, 1.1 * sampled);
}

TEST(DistanceBound, IsWithinTheToleranceAndHoldsForTheFile) {
  const support::Scratch_folder folder;
  const Soup input = support::bumpy_sphere(30);
  const Mesh_target mesh(to_triangles(input));
  const auto [surface, report] = BC::approximate<Soup>(input, np::tolerance(0.01));
  EXPECT_TRUE(report.soundness_proven);
  EXPECT_GE(report.distance_bound, sampled_distance(surface, mesh));

  const BC::Approximation_report written =
      BC::IO::write_approximation(folder / "a.bcs", surface, report, input);
  EXPECT_GT(written.distance_bound, report.distance_bound);
  EXPECT_LE(written.distance_bound, 0.01);
  EXPECT_GE(written.distance_bound, written.max_distance);
  EXPECT_GE(written.distance_bound, sampled_distance(BC::IO::read_bcs<Soup>(folder / "a.bcs"), mesh));
}

TEST(DistanceBound, IsGivenBeyondAToleranceThatIsMissedButNotWithoutAProof) {
  const Soup input = support::torus(16);
  const BC::Approximation_report missed =
      BC::approximate<Soup>(input, np::tolerance(1e-4).number_of_faces(40)).report;
  EXPECT_FALSE(missed.tolerance_met);
  EXPECT_GE(missed.distance_bound, missed.max_distance);

  EXPECT_FALSE(BC::approximate<Soup>(input, np::number_of_faces(40)).report.distance_bound);
  EXPECT_FALSE(BC::approximate<Soup>(input, np::tolerance(0.1).degree(0)).report.distance_bound);
  const BC::Bounded_function ball([](const Point& p) { return std::hypot(p.x(), p.y(), p.z()) - 1; },
                                  CGAL::Bbox_3(-2, -2, -2, 2, 2, 2));
  EXPECT_FALSE(BC::approximate<Soup>(ball, np::tolerance(0.02)).report.distance_bound);
}

} // namespace distance_bound_test
