// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "checks.h"

#include <CGAL/Blended_charts/internal/base/Random.h>
#include <CGAL/Blended_charts/internal/contour/contour.h>

namespace contour_test {

namespace BC = CGAL::Blended_charts;
using BC::internal::Adjacency, BC::internal::Box, BC::internal::Field, BC::internal::Index,
    BC::internal::Random, BC::internal::Span, BC::internal::Sym3, BC::internal::Triangles, BC::internal::Vec3,
    BC::internal::angle_between, BC::internal::dot, BC::internal::infinity, BC::internal::max_norm,
    BC::internal::message, BC::internal::norm, BC::internal::normalized, BC::internal::pi,
    BC::internal::reverse_faces, BC::internal::side_source, BC::internal::side_target, BC::internal::sqrt3,
    BC::internal::squared;
using target_checks::Function, target_checks::Topology, target_checks::area_of, target_checks::cube,
    target_checks::deviation_of, target_checks::refuses_with, target_checks::topology_of,
    target_checks::torus_distance, target_checks::volume_of;

class Plain_field : public Field {
public:
  explicit Plain_field(Function function) : m_function(std::move(function)) {}
  Abilities abilities() const override { return {}; }
  void evaluate(Span<const Vec3> points, Span<double> values, Span<Vec3>, Span<Sym3>) const override {
    calls += 1;
    total += points.size();
    std::transform(points.begin(), points.end(), values.begin(), m_function);
  }
  mutable std::size_t calls = 0, total = 0;

private:
  Function m_function;
};

Triangles contour_mesh(const BC::internal::Field& field, const Box& box,
                       const BC::internal::Contour_options& options = {}) {
  return BC::internal::contour(field, box, options).mesh;
}

Triangles coarse_contour(const Function& function, const Box& box) {
  return contour_mesh(Plain_field(function), box, {{}, 32});
}

double sphere(const Vec3& p) {
  return norm(p) - 0.5;
}

TEST(Contour, TorusIsClosedDenseOutwardAndOnTheLevelSet) {
  const Plain_field field(torus_distance);
  const Triangles mesh = contour_mesh(field, cube(0.5));
  EXPECT_EQ(topology_of(mesh), (Topology{1, 0, 0}));
  EXPECT_GT(mesh.faces.size(), 20'000U);
  EXPECT_LT(deviation_of(mesh, torus_distance).largest, 1e-8);
  EXPECT_NEAR(volume_of(mesh) / (2 * pi * pi * 0.35 * 0.13 * 0.13), 1, 1e-3);
  EXPECT_GT(field.total / field.calls, 1000U) << "a slow field needs large batches";
}

TEST(Contour, TheSignSetsOnlyTheDirectionOfTheNormals) {
  // The sphere touches the walls, and passes through nodes.
  const Triangles mesh = coarse_contour(sphere, cube(0.5));
  Triangles negated = coarse_contour([](const Vec3& p) { return -sphere(p); }, cube(0.5));
  EXPECT_EQ(topology_of(mesh), (Topology{1, 2, 0}));
  reverse_faces(negated);
  EXPECT_TRUE(mesh.points == negated.points && mesh.faces == negated.faces);
}

TEST(Contour, RoundingOpensNoHoleWhereTheSurfaceTouchesAWall) {
  EXPECT_EQ(topology_of(coarse_contour([](const Vec3& p) { return sphere(p) - 1e-15; }, cube(0.5))),
            (Topology{1, 2, 0}));
}

TEST(Contour, NeedsNeitherADistanceNorAUnitScale) {
  for (const double scale : {1e-9, 1e7}) {
    const Vec3 centre = scale * Vec3{1000, -2000, 500};
    const auto quartic = [&](const Vec3& q) {
      const Vec3 p = q - centre;
      return squared(dot(p, p) + squared(0.35 * scale) - squared(0.13 * scale)) -
             squared(0.7 * scale) * (p.x * p.x + p.z * p.z);
    };
    const Triangles mesh =
        coarse_contour(quartic, {centre + cube(0.6 * scale).low, centre + cube(0.6 * scale).high});
    EXPECT_EQ(topology_of(mesh), (Topology{1, 0, 0}));
    EXPECT_LT(deviation_of(mesh, [&](const Vec3& p) { return torus_distance((p - centre) / scale); }).largest,
              1e-7);
  }
}

TEST(Contour, APartFarSmallerThanACellKeepsItsGenus) {
  const auto both = [](const Vec3& p) {
    return std::min(sphere(p), torus_distance(1000 * (p - Vec3{0.71, 0.653, -0.8})) / 1000);
  };
  EXPECT_EQ(topology_of(coarse_contour(both, cube(1))), (Topology{2, 2, 0}));
}

TEST(Contour, AHugeBoxCostsNoDetail) {
  const Triangles mesh = contour_mesh(Plain_field([](const Vec3& p) {
                                        return torus_distance(p - Vec3{7, 3, 1});
                                      }),
                                      cube(200));
  EXPECT_EQ(topology_of(mesh), (Topology{1, 0, 0}));
  EXPECT_GT(mesh.faces.size(), 20'000U);
}

TEST(Contour, APlaneThroughNodesGetsABorderWithCornersAndNoSliver) {
  struct Case {
    Vec3 normal;
    double height;
    std::size_t corners;
    double area;
  };
  for (const Case& c : {Case{{0, 0, 1}, 0, 4, 4}, Case{{1, 1, 0}, 0, 4, 4 * std::sqrt(2.0)},
                        Case{{1, 1, 1}, 0, 6, 3 * sqrt3}, Case{{1, 1, 1}, 1, 3, 2 * sqrt3}}) {
    SCOPED_TRACE(message(c.normal, c.height));
    const Triangles mesh =
        coarse_contour([&](const Vec3& p) { return dot(c.normal, p) - c.height; }, cube(1));
    EXPECT_EQ(topology_of(mesh), (Topology{1, 1, 1}));
    EXPECT_EQ(mesh.corners.size(), c.corners);
    EXPECT_NEAR(area_of(mesh), c.area, 1e-5);
    double smallest = infinity;
    for (std::size_t f = 0; f < mesh.faces.size(); ++f)
      smallest = std::min(smallest, dot(mesh.area_vector(f), normalized(c.normal)));
    EXPECT_GT(smallest, 0.1 * squared(2.0 / 32));
  }
}

TEST(Contour, ACylinderIsCutIntoATube) {
  const Triangles mesh = coarse_contour([](const Vec3& p) { return p.x * p.x + p.y * p.y - 0.25; }, cube(1));
  EXPECT_EQ(topology_of(mesh), (Topology{1, 0, 2}));
  EXPECT_TRUE(mesh.corners.empty());
}

/// The length of the edges at which the surface bends by more than 30 degrees.
double crease_length(const Triangles& mesh) {
  const Adjacency adjacency(mesh);
  double length = 0;
  for (Index side = 0; side < adjacency.number_of_sides(); ++side)
    if (!adjacency.is_border(side) &&
        angle_between(mesh.area_vector(side / 3), mesh.area_vector(adjacency.opposite(side) / 3)) > pi / 6)
      length +=
          norm(mesh.points[side_target(mesh.faces, side)] - mesh.points[side_source(mesh.faces, side)]) / 2;
  return length;
}

Vec3 turned(const Vec3& p) {
  return Vec3{dot({2, 3, 6}, p), dot({3, -6, 2}, p), dot({6, 2, -3}, p)} / 7;
}

TEST(Contour, ACubeKeepsItsEdgesAndCornersInAnyPosition) {
  for (const bool is_turned : {false, true}) {
    const Triangles mesh =
        coarse_contour([&](const Vec3& p) { return max_norm(is_turned ? turned(p) : p) - 0.5; }, cube(1));
    EXPECT_EQ(topology_of(mesh), (Topology{1, 2, 0}));
    EXPECT_NEAR(volume_of(mesh), 1, 1e-6);
    EXPECT_NEAR(crease_length(mesh), 12, 1e-4);
  }
}

TEST(Contour, CreasesMayBeCurvedOrEndOnAWall) {
  const auto cylinder = [](const Vec3& p) {
    return std::max(std::hypot(turned(p).x, turned(p).y) - 0.6, std::abs(turned(p).z) - 0.4);
  };
  const Triangles mesh = coarse_contour(cylinder, cube(1));
  EXPECT_NEAR(crease_length(mesh), 2 * 2 * pi * 0.6, 0.01);
  EXPECT_LT(deviation_of(mesh, cylinder).largest, 2e-4);
  const Triangles roof = coarse_contour(
      [](const Vec3& p) { return p.z + 0.5 * std::abs(p.x + 0.3 * p.y - 0.1) - 0.4; }, cube(1));
  EXPECT_NEAR(crease_length(roof), 2 * std::hypot(1, 0.3), 1e-5);
}

TEST(Contour, CreasesAreWholeWhereVerticesLieOnKinks) {
  const auto box = [](const Vec3& p) {
    return std::max({std::abs(p.x) - 0.5, std::abs(p.y) - 1, std::abs(p.z) - 1});
  };
  const auto abutting = [&](const Vec3& p) {
    return std::min(box(p - Vec3{0.5, 0, 0}), box(p + Vec3{0.5, 0, 0}));
  };
  EXPECT_NEAR(crease_length(contour_mesh(Plain_field(abutting), cube(2), {{}, 32})), 24, 1e-4);

  // Three cylinders meet in corners on the diagonals, along creases that lie in planes of symmetry of the
  // grid.
  const Triangles mesh = contour_mesh(
      Plain_field([](const Vec3& p) {
        return std::max({std::hypot(p.x, p.y), std::hypot(p.y, p.z), std::hypot(p.z, p.x)}) - 0.5;
      }),
      cube(1), {{}, 128});
  double nearest = 1;
  for (const Vec3& p : mesh.points)
    nearest = std::min(nearest, norm(p - std::sqrt(0.125) * Vec3{1, 1, 1}));
  EXPECT_LT(nearest, 1e-4);
}

TEST(Contour, ASmoothSurfaceHasNoFlatTriangleThatWouldPassForACrease) {
  EXPECT_EQ(crease_length(contour_mesh(Plain_field(torus_distance), cube(0.5), {{}, 64})), 0);
}

TEST(Contour, WavesFinerThanTheGridStillGiveAnOrientedManifold) {
  Random random(7);
  for (int trial = 0; trial < 5; ++trial) {
    const Vec3 k{random.uniform(20, 90), random.uniform(20, 90), random.uniform(20, 90)};
    const auto waves = [&](const Vec3& p) {
      return std::sin(k.x * p.x + k.y * p.y * p.z) + std::sin(k.y * p.y + k.z * p.x * p.x) +
             std::sin(k.z * p.z);
    };
    const Triangles mesh = contour_mesh(Plain_field(waves), cube(1), {{}, 16});
    EXPECT_GT(topology_of(mesh).borders, 0);
    EXPECT_TRUE(Adjacency(mesh).is_oriented(mesh.faces));
    EXPECT_LT(deviation_of(mesh, waves).largest, 1e-3);
  }
}

TEST(Contour, InfiniteValuesAndRemovableGapsAtNodesDoNoHarm) {
  EXPECT_LT(
      deviation_of(coarse_contour([](const Vec3& p) { return 2 - 1 / norm(p); }, cube(1)), sphere).largest,
      1e-7);
  EXPECT_LT(
      deviation_of(coarse_contour([](const Vec3& p) { return dot(p, p) / norm(p) - 0.5; }, cube(1)), sphere)
          .largest,
      1e-7);
}

TEST(Contour, BadInputSaysWhatToChange) {
  const auto contouring = [](const Function& function, const Box& box = cube(1)) {
    return [=] { coarse_contour(function, box); };
  };
  EXPECT_THAT(contouring([](const Vec3& p) { return p.x + 3; }),
              refuses_with<BC::Invalid_target>("from 2 to 4; change the box"));
  EXPECT_THAT(contouring([](const Vec3&) { return 0; }), refuses_with<BC::Invalid_target>("no surface"));
  EXPECT_THAT(contouring([](const Vec3& p) { return dot(p, p); }),
              refuses_with<BC::Invalid_target>("no surface"));
  EXPECT_THAT(contouring([](const Vec3& p) { return std::sqrt(p.x) - 0.5; }),
              refuses_with<BC::Invalid_target>("not a number at"));
  EXPECT_THAT(contouring([](const Vec3& p) { return 1 / (p.x - 0.3); }),
              refuses_with<BC::Invalid_target>("pole"));
  EXPECT_THAT(contouring(sphere, cube(-1)), refuses_with<BC::Invalid_parameter>("lower bound"));
  EXPECT_THAT(contouring(sphere, cube(infinity)), refuses_with<BC::Invalid_parameter>("finite"));
  EXPECT_THAT(
      [] {
        contour_mesh(Plain_field(sphere), cube(1), {{}, 5000});
      },
      refuses_with<BC::Invalid_parameter>("between 2 and 4096"));
}

} // namespace contour_test
