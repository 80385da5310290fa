// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

// The searches on a mesh against a look at every face.

#include <CGAL/Blended_charts/internal/base/Random.h>
#include <CGAL/Blended_charts/internal/target/Mesh_target.h>

#include <gtest/gtest.h>

namespace mesh_search_test {

namespace BC = CGAL::Blended_charts;
using BC::internal::Answer, BC::internal::Box, BC::internal::Box_tree, BC::internal::Closest_point,
    BC::internal::Face, BC::internal::Index, BC::internal::Mesh_target, BC::internal::Probe,
    BC::internal::Random, BC::internal::Triangle_tree, BC::internal::Triangles, BC::internal::Vec3,
    BC::internal::closest_on_face, BC::internal::face_box, BC::internal::infinity, BC::internal::no_index,
    BC::internal::norm;

Vec3 random_vector(Random& random) {
  return {random.uniform(-1, 1), random.uniform(-1, 1), random.uniform(-1, 1)};
}

/// Triangles of all sizes, with slivers, segments and points among them.
Triangles scattered_faces(Random& random, Index count, double scale, const Vec3& shift) {
  Triangles mesh;
  for (Index f = 0; f < count; ++f) {
    const double size = f % 7 == 0 ? 0 : std::pow(10, random.uniform(-4, 0)),
                 width = f % 3 == 0   ? 1
                         : f % 3 == 1 ? std::pow(10, random.uniform(-14, 0))
                                      : 0;
    const Vec3 corner = random_vector(random), side = size * random_vector(random);
    for (const Vec3& p : {corner, corner + side,
                          corner + random.uniform(-1, 2) * side + size * width * random_vector(random)})
      mesh.points.push_back(scale * (p + shift));
    mesh.faces.push_back({3 * f, 3 * f + 1, 3 * f + 2});
  }
  return mesh;
}

double least_distance(const Triangles& mesh, const Vec3& query, Index step = 1) {
  double least = infinity;
  for (Index f = 0; f < mesh.faces.size(); f += step)
    least = std::min(least, closest_on_face(mesh, f, query).squared_distance);
  return std::sqrt(least);
}

TEST(Triangle_tree, FindsTheNearestOfAllFacesFromAnyHint) {
  Random random(1);
  for (const Index count : {1, 9, 400})
    for (const double scale : {1e-60, 1.0, 1e60}) {
      const Triangles mesh = scattered_faces(random, count, scale, {1e3, 0, 0});
      const Triangle_tree tree(mesh);
      for (int trial = 0; trial < 300; ++trial) {
        const Vec3 query = mesh.point(random.next() % count, {0.2, 0.3, 0.5}) +
                           scale * std::pow(10, random.uniform(-7, 3)) * random_vector(random);
        const Index hint = trial % 4 == 0 ? no_index : Index(random.next() % count);
        ASSERT_NEAR(std::sqrt(tree.closest(query, hint).squared_distance), least_distance(mesh, query),
                    1e-11 * scale);
        Closest_point some;
        tree.improve(some, query, hint, [](Index face) { return face % 5 == 0; });
        ASSERT_NEAR(std::sqrt(some.squared_distance), least_distance(mesh, query, 5), 1e-11 * scale);
      }
    }
}

TEST(Triangle_tree, GivesNoFaceForAPointThatIsNoNumber) {
  Random random(2);
  const Triangles mesh = scattered_faces(random, 50, 1, {});
  EXPECT_EQ(Triangle_tree(mesh).closest({0, std::nan(""), 0}, 3).face, no_index);
}

TEST(Box_tree, VisitsEachOverlappingBoxOnce) {
  Random random(3);
  const Triangles mesh = scattered_faces(random, 500, 1, {});
  const Box_tree tree = Box_tree::around(
      mesh.faces.size(), [&](Index f) { return face_box(mesh, f); }, 1);
  for (Index f = 0; f < mesh.faces.size(); ++f) {
    const Box own = face_box(mesh, f);
    std::vector<int> visits(mesh.faces.size(), 0);
    tree.visit_overlapping(own, [&](Index g) { ++visits[g]; });
    for (Index g = 0; g < visits.size(); ++g) {
      const Box other = face_box(mesh, g);
      double gap = -infinity;
      for (int axis = 0; axis < 3; ++axis)
        gap = std::max({gap, own.low[axis] - other.high[axis], other.low[axis] - own.high[axis]});
      if (gap <= 0 || gap > 1e-5) {
        ASSERT_EQ(visits[g], gap <= 0 ? 1 : 0) << f << " and " << g;
      }
    }
  }
}

constexpr Index cells = 30;

double wave(double x, double y) {
  return 0.05 * std::sin(5 * x) * std::cos(4 * y);
}

/// Adds a wavy square that faces up, or down.
void add_sheet(Triangles& mesh, double height, bool faces_up) {
  const auto first = Index(mesh.points.size());
  for (Index i = 0; i <= cells; ++i)
    for (Index j = 0; j <= cells; ++j)
      mesh.points.push_back(
          {double(i) / cells, double(j) / cells, height + wave(double(i) / cells, double(j) / cells)});
  for (Index i = 0; i < cells; ++i)
    for (Index j = 0; j < cells; ++j) {
      const Index a = first + i * (cells + 1) + j, b = a + cells + 1;
      for (const Face& face : {Face{a, b, b + 1}, Face{a, b + 1, a + 1}})
        mesh.faces.push_back(faces_up ? face : Face{face[0], face[2], face[1]});
    }
}

TEST(Mesh_target, AnswersFromAnyHintOnTheSheetThatFacesAsTheProbeDoes) {
  constexpr double wall = 0.004;
  Triangles top, both;
  add_sheet(top, 0, true);
  add_sheet(both, 0, true);
  add_sheet(both, -wall, false);
  const Mesh_target target(both);
  Random random(4);
  std::vector<Probe> probes(1000);
  for (Probe& probe : probes) {
    const double x = random.uniform(-0.02, 1.02), y = random.uniform(-0.02, 1.02);
    // Many lie nearer to the lower sheet. One hint in ten is no face.
    probe = {{x, y, wave(x, y) + random.uniform(-wall, wall)},
             {0, 0, 1},
             Index(random.next() % (both.faces.size() * 10 / 9))};
  }
  std::vector<Answer> answers(probes.size());
  // The second round starts from the answers of the first.
  for (int round = 0; round < 2; ++round) {
    target.answer(probes, {0.2}, answers);
    for (std::size_t i = 0; i < probes.size(); ++i) {
      ASSERT_LT(probes[i].hint, top.faces.size());
      ASSERT_GT(answers[i].normal.z, 0.9);
      // In a hollow, a point may lie over two faces.
      ASSERT_NEAR(norm(answers[i].offset), least_distance(top, probes[i].point), 1e-3 * wall);
      probes[i].point += Vec3{0.03, -0.02, 0};
    }
  }
}

} // namespace mesh_search_test
