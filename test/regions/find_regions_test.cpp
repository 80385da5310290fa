// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "support/gaussian.h"
#include "support/parts.h"
#include "support/shared_data.h"

#include <CGAL/Blended_charts/IO/read_mesh.h>
#include <CGAL/Blended_charts/internal/mesh/to_triangles.h>
#include <CGAL/Blended_charts/internal/regions/find_regions.h>

#include <gtest/gtest.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <memory>

namespace find_regions_test {

namespace BC = CGAL::Blended_charts;
using BC::internal::Mesh_target, BC::internal::Primitive, BC::internal::Random, BC::internal::Region_target,
    BC::internal::Triangles, BC::internal::Vec3, BC::internal::no_index, BC::internal::to_triangles;
using BC::internal::norm;
using support::Point, support::Profile, support::Soup, support::pi;
using Kind = BC::Region_kind;
using Found = std::unique_ptr<const Region_target>;
/// Of planes, cylinders, cones, spheres and tori.
using Counts = std::array<int, 5>;

inline Found found_in(const Triangles& mesh, const BC::internal::Data_source& source = {}) {
  const Mesh_target target(mesh, source);
  return find_regions(target, target, source.noise.deviation);
}

inline Counts counts_of(const Found& found) {
  Counts counts{};
  if (found)
    for (const auto& entry : found->regions().entries)
      ++counts.at(std::size_t(entry.primitive.kind));
  return counts;
}

inline Primitive the(Kind kind, const Found& found, bool is_concave = false) {
  const auto& entries = found->regions().entries;
  const auto entry = std::find_if(entries.begin(), entries.end(), [&](const auto& e) {
    return e.primitive.kind == kind && e.primitive.is_concave == is_concave;
  });
  return entries.at(entry - entries.begin()).primitive;
}

TEST(FindRegions, AllFiveKindsAtAnyScalePoseAndPrecision) {
  Random random(1);
  for (const auto& [scale, columns, steps, decimals] :
       {std::tuple(1.0, 36, 8, 0), {1e-4, 24, 4, 0}, {300.0, 64, 5, 0}, {10.0, 36, 8, 4}}) {
    SCOPED_TRACE(scale);
    const Vec3 z = normalized(support::gaussian_vector(random)), x = any_orthogonal(z),
               shift = 5 * support::gaussian_vector(random);
    Triangles mesh = to_triangles(support::bushing(columns, steps));
    for (Vec3& p : mesh.points) {
      p = scale * (shift + p.x * x + p.y * cross(z, x) + p.z * z);
      for (int axis = 0; axis < 3; ++axis)
        p[axis] = decimals > 0 ? std::round(p[axis] * std::pow(10, decimals)) / std::pow(10, decimals)
                               : float(p[axis]);
    }
    const Found found = found_in(mesh);
    ASSERT_EQ(counts_of(found), (Counts{1, 2, 1, 1, 1}));
    EXPECT_EQ(std::count(found->regions().of_face.begin(), found->regions().of_face.end(), no_index), 0);
    EXPECT_NEAR(the(Kind::cylinder, found, true).radius / scale, 1, 1e-5);
    EXPECT_NEAR(the(Kind::cylinder, found).radius / scale, 4, 1e-5);
    EXPECT_NEAR(the(Kind::cone, found).slope, 0.5, 1e-5);
    EXPECT_LT(norm(the(Kind::sphere, found).origin / scale - shift), 1e-4);
    EXPECT_NEAR(the(Kind::torus, found).radius / scale, 3, 1e-5);
    EXPECT_EQ(the(Kind::torus, found).minor_radius, the(Kind::cylinder, found, true).radius);
    EXPECT_EQ(norm(cross(the(Kind::torus, found).axis, the(Kind::plane, found).axis)), 0);
  }
}

TEST(FindRegions, APrismIsNoCylinderAndTwoChamfersAreNoTorus) {
  EXPECT_EQ(counts_of(found_in(to_triangles(support::capped_cylinder(8)))), (Counts{10, 0, 0, 0, 0}));
  const Profile pin{{0, 0}, {0.9, 0}, {1, 0.25}, {1, 3.75}, {0.9, 4}, {0, 4}};
  EXPECT_EQ(counts_of(found_in(to_triangles(support::turned(pin, 36)))), (Counts{2, 1, 2, 0, 0}));
}

TEST(FindRegions, FlatsThatNoExportIsCoarseEnoughForStayPlanes) {
  Profile even;
  support::add_arc(even, 0, -0.8, 1, 15, 135, 4);
  EXPECT_EQ(counts_of(found_in(to_triangles(support::extruded(even, 0.3)))), (Counts{6, 0, 0, 0, 0}));
  const Profile uneven{{2, -0.5}, {1.1, 0.1}, {0, 0.4}, {-1, 0.3}, {-2, -0.3}};
  EXPECT_EQ(counts_of(found_in(to_triangles(support::extruded(uneven, 2)))), (Counts{7, 0, 0, 0, 0}));
}

TEST(FindRegions, ACutIntoAShaftIsNotOfItThoughItsVerticesAre) {
  Profile outline;
  support::add_arc(outline, 0, 0, 1, 35, 315, 28);
  Triangles mesh = to_triangles(support::extruded(outline, 1));
  for (Vec3& p : mesh.points)
    if (p.z > 0 && p.x > 0.7 && p.y > 0)
      p = {0.8, 0.6, 1};
  const Found found = found_in(mesh);
  ASSERT_EQ(counts_of(found)[1], 1);
  for (std::size_t f = 0; f < mesh.faces.size(); ++f)
    if (const Primitive* primitive = found->regions().primitive(found->regions()[f])) {
      EXPECT_LT(std::abs(primitive->distance(mesh.point(f, {0.3, 0.3, 0.4}))), 0.02);
    }
}

TEST(FindRegions, AFlatBetweenTangentCylindersIsAPlane) {
  EXPECT_EQ(counts_of(found_in(to_triangles(support::link()))), (Counts{4, 2, 0, 0, 0}));
}

TEST(FindRegions, TheBandsAndStripsOfAFreeFormFaceAreNone) {
  Profile vase{{0, 0}}, oval;
  for (int k = 0; k <= 20; ++k)
    vase.push_back({2 + 0.5 * std::sin(0.3 * k + 0.2), 0.25 * k});
  vase.push_back({0, 5});
  EXPECT_EQ(counts_of(found_in(to_triangles(support::turned(vase, 36)))), (Counts{2, 0, 0, 0, 0}));
  for (int k = 0; k < 48; ++k)
    oval.push_back({2 * std::cos(2 * pi * k / 48), std::sin(2 * pi * k / 48)});
  EXPECT_EQ(counts_of(found_in(to_triangles(support::extruded(oval, 1)))), (Counts{2, 0, 0, 0, 0}));
}

/// A dense mesh of the points at which `radius(direction)` ends, and a noisy point beside each vertex of
/// `exact`.
template <class Radius, class Exact>
Found found_in_scan(const Radius& radius, const Exact& exact, double noise) {
  Random random(2);
  BC::internal::Data_source source{0, {noise}};
  Triangles mesh = to_triangles(support::cube(36));
  for (Vec3& p : mesh.points) {
    const Vec3 direction = normalized(p - Vec3{0.5, 0.5, 0.5});
    p = radius(direction) * direction;
    for (int k = 0; k < 3; ++k) {
      const Vec3 beside = normalized(direction + 0.01 * support::gaussian_vector(random));
      source.points.push_back(exact(beside) * beside + noise * support::gaussian_vector(random));
    }
  }
  return found_in(mesh, source);
}

TEST(FindRegions, TheRoundedEdgesOfAScanBecomeSharp) {
  // A cylinder of radius 1 from z = -0.7 to 0.7.
  const auto can = [](double power) {
    return [power](const Vec3& d) {
      return std::pow(std::pow(std::hypot(d.x, d.y), power) + std::pow(std::abs(d.z) / 0.7, power),
                      -1 / power);
    };
  };
  const Found found = found_in_scan(
      can(40), [](const Vec3& d) { return std::min(1 / std::hypot(d.x, d.y), 0.7 / std::abs(d.z)); }, 1e-3);
  ASSERT_EQ(counts_of(found), (Counts{2, 1, 0, 0, 0}));
  EXPECT_NEAR(the(Kind::cylinder, found).radius, 1, 2e-4);
  ASSERT_GT(found->mesh()->sharp_edges.size(), 100U);
  for (const auto& edge : found->mesh()->sharp_edges) {
    const Vec3& p = found->mesh()->points[edge[0]];
    ASSERT_LT(std::hypot(std::hypot(p.x, p.y) - 1, std::abs(p.z) - 0.7), 3e-4);
  }
}

TEST(FindRegions, AScanOfASmoothShapeHasNone) {
  const auto pebble = [](const Vec3& d) { return 1 / norm({d.x, 1.4 * d.y, 1.9 * d.z}) + 0.1 * d.x * d.y; };
  EXPECT_EQ(counts_of(found_in_scan(pebble, pebble, 1e-3)), Counts{});
}

TEST(FindRegions, RealModels) {
  SKIP_WITHOUT_SHARED_DATA();
  const auto counts_in = [](const char* name) {
    Soup mesh;
    BC::IO::read_mesh(support::shared_file(name), mesh);
    return counts_of(found_in(to_triangles(mesh)));
  };
  EXPECT_EQ(counts_in("inputs/known/filleted-block.stl"), (Counts{6, 9, 0, 0, 4}));
  for (const char* name :
       {"data/spot.obj", "wild/meshes/anatomy/scapula.stl", "wild/meshes/anatomy/spine.stl"})
    EXPECT_EQ(counts_in(name), Counts{}) << name;
}

} // namespace find_regions_test
