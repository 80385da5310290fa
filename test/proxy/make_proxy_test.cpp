// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "support/meshes.h"

#include <CGAL/Blended_charts/internal/base/Random.h>
#include <CGAL/Blended_charts/internal/proxy/Crossing_guard.h>
#include <CGAL/Blended_charts/internal/proxy/Quadric.h>
#include <CGAL/Blended_charts/internal/proxy/Ring_mesh.h>
#include <CGAL/Blended_charts/internal/proxy/flip_edges.h>
#include <CGAL/Blended_charts/internal/proxy/relax.h>
#include <CGAL/Blended_charts/internal/proxy/ring_mesh_conversion.h>
#include <CGAL/Blended_charts/internal/proxy/vertex_quadrics.h>
#include <CGAL/Blended_charts/make_proxy.h>

#include <CGAL/Surface_mesh.h>

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <limits>
#include <set>

namespace make_proxy_test {

namespace BC = CGAL::Blended_charts;
using BC::parameters::number_of_faces;
using support::Point, support::Soup, support::add_grid, support::add_sphere, support::capped_cylinder,
    support::cube, support::face_centre, support::face_normal, support::grid, support::mobius, support::pi,
    support::topology, support::torus, support::vertex_at;
using testing::HasSubstr;
using testing::ThrowsMessage;

Soup proxy_of(const Soup& mesh, int faces, double crease_angle = 180) {
  Soup proxy;
  BC::make_proxy(mesh, proxy, number_of_faces(faces).crease_angle(crease_angle));
  return proxy;
}

TEST(MakeProxy, HasTheFacesAskedForAndTheGenusOfTheInput) {
  const Soup mesh = torus(40);
  for (const int faces : {40, 101, 500, 6398}) {
    const Soup proxy = proxy_of(mesh, faces);
    EXPECT_EQ(proxy.triangles.size(), std::size_t(faces - faces % 2));
    EXPECT_EQ(topology(proxy), std::tuple(0, 1, 0));
  }
}

TEST(MakeProxy, KeepsAMobiusStripWithAnyCount) {
  for (const int faces : {30, 31, 220, 221}) {
    const Soup proxy = proxy_of(mobius(10), faces);
    EXPECT_EQ(proxy.triangles.size(), std::size_t(faces));
    EXPECT_EQ(topology(proxy), std::tuple(0, 1, 1));
  }
}

TEST(MakeProxy, KeepsTinyPartsAndHoles) {
  Soup mesh = torus(40);
  for (const std::size_t face : {5000, 3000, 1000})
    mesh.triangles.erase(mesh.triangles.begin() + face);
  add_sphere(mesh, {0, 0, 0}, 1e-4, 8);
  add_grid(mesh, 5, 5, [](double u, double v) { return Point(u / 1000, v / 1000, 1); });
  EXPECT_EQ(topology(proxy_of(mesh, 200)), std::tuple(-3 + 2 + 1, 3, 4));
}

TEST(MakeProxy, FoldsNoFaceOfANoisySphere) {
  BC::internal::Random random(1);
  Soup mesh;
  add_sphere(mesh, {0, 0, 0}, 1, 60);
  for (Point& p : mesh.points)
    p += random.uniform(-0.01, 0.01) * (p - CGAL::ORIGIN);
  for (const int faces : {4, 20, 300}) {
    const Soup proxy = proxy_of(mesh, faces);
    for (const auto& t : proxy.triangles)
      EXPECT_GT(face_normal(proxy, t) * (face_centre(proxy, t) - CGAL::ORIGIN), 0);
  }
}

TEST(MakeProxy, GivesValencesFromFiveToSeven) {
  const Soup proxy = proxy_of(torus(40), 500);
  std::vector<int> valence(proxy.points.size());
  for (const auto& t : proxy.triangles)
    for (const std::size_t v : t)
      ++valence[v];
  EXPECT_GE(std::count_if(valence.begin(), valence.end(), [](int n) { return n >= 5 && n <= 7; }), 245);
}

TEST(MakeProxy, KeepsTheEdgesAndCornersOfACube) {
  const Soup proxy = proxy_of(cube(12), 60, 30);
  const auto sides_at = [](const Point& p) {
    return std::count_if(p.cartesian_begin(), p.cartesian_end(),
                         [](double x) { return std::min(std::abs(x), std::abs(x - 1)) < 1e-14; });
  };
  int corners = 0;
  for (const Point& p : proxy.points)
    corners += sides_at(p) == 3 ? 1 : 0;
  EXPECT_EQ(corners, 8);
  for (const auto& t : proxy.triangles)
    EXPECT_EQ(sides_at(face_centre(proxy, t)), 1);
  double length = 0;
  for (const auto& [a, b] : proxy.sharp_edges)
    length += std::sqrt(CGAL::squared_distance(proxy.points[a], proxy.points[b]));
  EXPECT_NEAR(length, 12, 1e-12);
}

TEST(MakeProxy, KeepsTheCornersOfABorderAndTheEndsOfACrease) {
  // A ridge along y = 0.5 that fades out toward both sides.
  const Soup proxy =
      proxy_of(grid(40, 40,
                    [](double u, double v) {
                      return Point(u, v, std::pow(std::sin(pi * u), 2) * (0.5 - std::abs(v - 0.5)) / 2);
                    }),
               80, 30);
  std::set<Point> corners;
  for (const std::size_t v : proxy.corners)
    corners.insert(proxy.points[v]);
  EXPECT_EQ(corners, (std::set<Point>{{0, 0, 0}, {0, 1, 0}, {1, 0, 0}, {1, 1, 0}}));
  std::map<std::size_t, int> creases_at;
  for (const auto& edge : proxy.sharp_edges)
    for (const std::size_t v : edge) {
      ++creases_at[v];
      EXPECT_NEAR(proxy.points[v].y(), 0.5, 5e-3);
    }
  EXPECT_EQ(creases_at.size(), proxy.sharp_edges.size() + 1);
}

TEST(MakeProxy, FollowsACurvedBorderOfAFlatDisc) {
  const Soup proxy = proxy_of(
      grid(120, 20,
           [](double u, double v) { return Point(v * std::sin(2 * pi * u), v * std::cos(2 * pi * u), 0); }),
      60);
  double area = 0;
  for (const auto& t : proxy.triangles)
    area += std::sqrt(CGAL::squared_area(proxy.points[t[0]], proxy.points[t[1]], proxy.points[t[2]]));
  EXPECT_NEAR(area, pi, 0.02 * pi);
}

TEST(MakeProxy, MendsTheSliversOfACadModel) {
  const Soup proxy = proxy_of(capped_cylinder(300), 300, 30);
  for (const auto& t : proxy.triangles)
    for (int c = 0; c < 3; ++c)
      EXPECT_GT(CGAL::approximate_angle(proxy.points[t[c]], proxy.points[t[(c + 1) % 3]],
                                        proxy.points[t[(c + 2) % 3]]),
                12);
}

TEST(MakeProxy, RemovesFacesWithNoArea) {
  Soup mesh = torus(30);
  for (std::size_t f = 0; f < mesh.triangles.size(); f += 7)
    mesh.points[mesh.triangles[f][0]] = mesh.points[mesh.triangles[f][1]];
  const Soup proxy = proxy_of(mesh, 200);
  EXPECT_EQ(topology(proxy), std::tuple(0, 1, 0));
  for (const auto& t : proxy.triangles)
    EXPECT_GT(CGAL::squared_area(proxy.points[t[0]], proxy.points[t[1]], proxy.points[t[2]]), 1e-4);
}

TEST(MakeProxy, WorksAtAnyScaleAndOffset) {
  for (const auto& [scale, offset] : {std::pair(1e-120, 0.0), std::pair(1e120, 0.0), std::pair(1.0, 1e9)}) {
    Soup mesh = torus(30);
    for (Point& p : mesh.points)
      p = Point(scale * p.x() + offset, scale * p.y(), scale * p.z());
    const Soup proxy = proxy_of(mesh, 300);
    EXPECT_EQ(proxy.triangles.size(), 300U);
    for (const Point& p : proxy.points)
      EXPECT_NEAR(std::hypot(std::hypot((p.x() - offset) / scale, p.y() / scale) - 1, p.z() / scale), 0.4,
                  0.06);
  }
}

TEST(MakeProxy, IsTheSameOnAnyNumberOfThreads) {
  const Soup mesh = torus(120); // enough vertices for several blocks
  Soup one, many;
  BC::make_proxy(mesh, one, number_of_faces(100).number_of_threads(1));
  BC::make_proxy(mesh, many, number_of_faces(100));
  EXPECT_EQ(one.points, many.points);
  EXPECT_EQ(one.triangles, many.triangles);
}

TEST(MakeProxy, ASmallMeshIsItsOwnProxy) {
  const Soup mesh = torus(5);
  Soup untidy = mesh;
  untidy.points.emplace_back(9, 9, 9);
  const Soup proxy = proxy_of(untidy, 100);
  EXPECT_EQ(proxy.points, mesh.points);
  EXPECT_EQ(proxy.triangles, mesh.triangles);
}

TEST(MakeProxy, CarriesFeaturesThroughPropertyMaps) {
  using Mesh = CGAL::Surface_mesh<Point>;
  Mesh dense, proxy;
  BC::make_proxy(cube(8), dense, number_of_faces(1000));
  const auto sharp = dense.add_property_map<Mesh::Edge_index, bool>("e:sharp").first;
  const auto corner = dense.add_property_map<Mesh::Vertex_index, bool>("v:corner").first;
  for (const auto e : dense.edges()) {
    const Point &a = dense.point(dense.vertex(e, 0)), &b = dense.point(dense.vertex(e, 1));
    sharp[e] = a.z() == 0.5 && b.z() == 0.5;
  }
  for (const auto v : dense.vertices())
    corner[v] = dense.point(v) == Point(0.25, 0.375, 1);

  const auto kept = proxy.add_property_map<Mesh::Edge_index, bool>("e:sharp").first;
  const auto pinned = proxy.add_property_map<Mesh::Vertex_index, bool>("v:corner").first;
  BC::make_proxy(dense, proxy,
                 number_of_faces(60).edge_is_constrained_map(sharp).vertex_is_constrained_map(corner),
                 CGAL::parameters::edge_is_constrained_map(kept).vertex_is_constrained_map(pinned));
  EXPECT_TRUE(proxy.is_valid());
  double length = 0;
  for (const auto e : proxy.edges())
    if (kept[e])
      length +=
          std::sqrt(CGAL::squared_distance(proxy.point(proxy.vertex(e, 0)), proxy.point(proxy.vertex(e, 1))));
  EXPECT_NEAR(length, 4, 0.2);
  std::vector<Point> corners;
  for (const auto v : proxy.vertices())
    if (pinned[v])
      corners.push_back(proxy.point(v));
  EXPECT_EQ(corners, std::vector<Point>{Point(0.25, 0.375, 1)});
}

TEST(MakeProxy, TooFewFacesGetACountThatWorks) {
  Soup mesh = torus(20);
  for (int i = 0; i < 10; ++i)
    add_sphere(mesh, {0, 0, double(i)}, 0.2, 6);
  Soup proxy = cube(1);
  try {
    BC::make_proxy(mesh, proxy, number_of_faces(30));
    FAIL() << "ten spheres need 40 faces";
  } catch (const BC::Invalid_parameter& error) {
    EXPECT_EQ(proxy.triangles, cube(1).triangles);
    const std::string text = error.what();
    EXPECT_EQ(topology(proxy_of(mesh, std::stoi(text.substr(text.find("about") + 5)))),
              std::tuple(20, 11, 0));
  }
}

TEST(MakeProxy, NamesTheCauseOfBadInput) {
  for (const int faces : {0, -5, 2'000'000})
    EXPECT_THAT([&] { proxy_of(cube(2), faces); },
                ThrowsMessage<BC::Invalid_parameter>(HasSubstr("number of faces")));
  for (const double angle : {0.0, 181.0, std::numeric_limits<double>::quiet_NaN()})
    EXPECT_THAT([&] { proxy_of(cube(2), 20, angle); },
                ThrowsMessage<BC::Invalid_parameter>(HasSubstr("crease angle")));
  EXPECT_THAT([] { proxy_of({}, 20); }, ThrowsMessage<BC::Invalid_mesh>(HasSubstr("no faces")));

  Soup touching;
  add_sphere(touching, {0, 0, 0}, 1, 4);
  add_sphere(touching, {0, 0, 2}, 1, 4);
  EXPECT_THAT([&] { proxy_of(touching, 20); }, ThrowsMessage<BC::Invalid_mesh>(HasSubstr("sheets meet")));

  Soup flat = cube(3);
  for (Point& p : flat.points)
    p = Point(p.x(), 0, 0);
  EXPECT_THAT([&] { proxy_of(flat, 20); }, ThrowsMessage<BC::Invalid_mesh>(HasSubstr("no area")));
}

TEST(MakeProxy, RelaxationMovesALowBumpAndLeavesASpike) {
  using BC::internal::Crossing_guard, BC::internal::Index, BC::internal::Quadric, BC::internal::Ring_mesh,
      BC::internal::Vec3, BC::internal::to_ring_mesh, BC::internal::to_triangles,
      BC::internal::vertex_quadrics;
  for (const double height : {0.01, 0.6}) {
    Soup sheet = grid(8, 8, [](double u, double v) { return Point(u, v, 0); });
    const auto tip = Index(vertex_at(sheet, {0.5, 0.5, 0}));
    sheet.points[tip] = {0.55, 0.5, height};
    Ring_mesh mesh = to_ring_mesh(to_triangles(sheet));
    Crossing_guard guard(mesh);
    std::vector<Quadric> quadrics = vertex_quadrics(mesh, 0.125);
    BC::internal::relax(mesh, guard, quadrics, true);
    EXPECT_EQ((mesh.point(tip) == Vec3{0.55, 0.5, height}), height > 0.5);
  }
}

TEST(MakeProxy, NoFlipCutsARidgeOff) {
  using BC::internal::Crossing_guard, BC::internal::Index, BC::internal::Ring_mesh,
      BC::internal::flip_all_edges, BC::internal::for_each_edge, BC::internal::to_ring_mesh,
      BC::internal::to_triangles;
  for (const double height : {0.0, 0.1}) {
    // Row 5 is a ridge or lies flat. The edges along it are long, so flips would give rounder faces.
    const Soup sheet = grid(4, 10, [&](double u, double v) {
      return Point(u + 1.25 * v, v / 2, std::abs(v - 0.5) < 0.01 ? height : 0);
    });
    Ring_mesh mesh = to_ring_mesh(to_triangles(sheet));
    const auto edges_on_ridge = [&] {
      int count = 0;
      for_each_edge(
          mesh, [&](Index a, Index b) { count += int(mesh.point(a).y == 0.25 && mesh.point(b).y == 0.25); });
      return count;
    };
    Crossing_guard guard(mesh);
    for (int sweep = 0; sweep < 4; ++sweep)
      flip_all_edges(mesh, guard, true);
    EXPECT_EQ(edges_on_ridge() == 4, height > 0);
  }
}

} // namespace make_proxy_test
