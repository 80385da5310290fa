// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "surface/seams.h"

#include <set>

namespace creases_test {

namespace BC = CGAL::Blended_charts;
using support::Location, support::Point, support::Soup, support::Surface, support::Vector, support::bipyramid,
    support::blocks, support::cube, support::face_centre, support::face_normal, support::grid,
    support::length, support::locations_of, support::mobius, support::pi, support::random_locations,
    support::random_surface, support::shake, support::vertex_at;
using surface_test::Any_surface, surface_test::Seam, surface_test::all_parameterizations,
    surface_test::all_valences, surface_test::derivative_along, surface_test::jump_across,
    surface_test::jump_across_edges, surface_test::refuses, surface_test::seams;
/// Marks the edges of the path through the vertices nearest to `points`.
void add_crease(Soup& mesh, const std::vector<Point>& points) {
  for (std::size_t i = 1; i < points.size(); ++i)
    mesh.sharp_edges.push_back({vertex_at(mesh, points[i - 1]), vertex_at(mesh, points[i])});
}

/// The square from -3 to 3, with a vertex at each whole point.
Soup sheet() {
  return grid(6, 6, [](double u, double v) { return Point(6 * u - 3, 6 * v - 3, 0); });
}

bool is_sharp(const Soup& proxy, const Seam& seam) {
  return std::any_of(proxy.sharp_edges.begin(), proxy.sharp_edges.end(), [&](const auto& edge) {
    return std::minmax(edge[0], edge[1]) == std::minmax(seam.ends[0], seam.ends[1]);
  });
}

/// Expects no gap anywhere, a kink along each sharp edge, and smoothness across all others.
void expect_piecewise_smooth(const Soup& proxy) {
  for (const int degree : {1, 2, 3, 6}) {
    const Surface surface = random_surface(proxy, degree, 0.2);
    for (const Seam& seam : seams(proxy)) {
      SCOPED_TRACE(testing::Message()
                   << "degree " << degree << ", edge " << seam.ends[0] << ' ' << seam.ends[1]);
      ASSERT_LT(jump_across(surface, seam, 0), 1e-14);
      ASSERT_LT(length(surface.point(seam.left.at(0)) - surface.point(seam.right.at(0))), 1e-14);
      if (is_sharp(proxy, seam))
        ASSERT_GT(
            length(surface.normal(seam.left.at(0.5)) - seam.sign() * surface.normal(seam.right.at(0.5))),
            1e-4);
      else
        ASSERT_LT(jump_across(surface, seam, 1) + jump_across(surface, seam, 2), 1e-11);
    }
  }
}

/// The derivative of the curve that leaves vertex `from` along the edge to `to`.
Vector leaving(const Surface& surface, const Point& from, const Point& to, int order) {
  const Soup& proxy = surface.proxy();
  for (const Location& at : locations_of(proxy, vertex_at(proxy, from)))
    for (int c = 0; c < 3; ++c)
      if (proxy.triangles[at.first][c] == vertex_at(proxy, to)) {
        std::array<double, 3> direction{-at.second[0], -at.second[1], -at.second[2]};
        direction[c] = 1;
        return derivative_along(surface, at, direction, order);
      }
  throw std::logic_error("no such edge");
}

/// Expects that the curve over the path `a`, `b`, `c` is C3 at `b`.
void expect_smooth_through(const Surface& surface, const Point& a, const Point& b, const Point& c) {
  for (int order = 1; order <= 3; ++order)
    EXPECT_LT(length(leaving(surface, b, a, order) - std::pow(-1, order) * leaving(surface, b, c, order)),
              1e-12)
        << order;
}

const Point centre(0, 0, 0), west(-1, 0, 0), east(1, 0, 0), north(0, 1, 0), south(0, -1, 0);

TEST(Creases, AClosedOneIsWatertightAndSmoothAlongItself) {
  for (Soup proxy : all_valences()) {
    std::vector<Point> ring(proxy.points.begin() + 2, proxy.points.end());
    ring.push_back(ring[0]);
    add_crease(proxy, ring);
    expect_piecewise_smooth(proxy);
    const Surface surface = random_surface(proxy);
    EXPECT_EQ(surface.number_of_patches(2), 2U);
    for (std::size_t i = 2; i < ring.size(); ++i)
      expect_smooth_through(surface, ring[i - 2], ring[i - 1], ring[i]);
  }
}

TEST(Creases, OneThatEndsFadesOut) {
  Soup proxy = sheet();
  add_crease(proxy, {{-3, 0, 0}, {-2, 0, 0}, west, centre});
  expect_piecewise_smooth(proxy);
  const Surface surface = random_surface(proxy);
  const std::vector<Location> end = locations_of(proxy, vertex_at(proxy, centre));
  for (const Location& at : end)
    EXPECT_LT(length(surface.normal(at) - surface.normal(end[0])), 1e-14);
}

TEST(Creases, TheBarOfATJunctionStaysSmooth) {
  Soup proxy = sheet();
  add_crease(proxy, {west, centre, east});
  add_crease(proxy, {centre, north});
  expect_piecewise_smooth(proxy);
  const Surface surface = random_surface(proxy);
  EXPECT_EQ(surface.number_of_patches(vertex_at(proxy, centre)), 3U);
  expect_smooth_through(surface, west, centre, east);
}

TEST(Creases, AnyNumberMayMeet) {
  for (const std::size_t valence : {3, 4, 5, 8})
    for (unsigned subset = 3; subset < 1U << valence; subset += valence == 8 ? 9 : 1) {
      Soup proxy = bipyramid(valence);
      for (std::size_t k = 0; k < valence; ++k)
        if ((subset >> k & 1U) != 0)
          proxy.sharp_edges.push_back({0, 2 + k});
      SCOPED_TRACE(subset);
      if (proxy.sharp_edges.size() > 1)
        expect_piecewise_smooth(proxy);
    }
}

TEST(Creases, ANewSurfaceHasNoFoldWhereTheyMeetOnAPlane) {
  const std::vector<Point> ring{east, {1, 1, 0}, north, west, {-1, -1, 0}, south};
  for (unsigned subset = 0; subset < 64; ++subset) {
    Soup proxy = sheet();
    proxy.corners = {vertex_at(proxy, centre)};
    for (std::size_t k = 0; k < ring.size(); ++k)
      if ((subset >> k & 1U) != 0)
        add_crease(proxy, {centre, ring[k]});
    const Surface surface(proxy);
    for (const Location& at : locations_of(proxy, proxy.corners[0])) {
      const auto d = surface.derivatives(at);
      EXPECT_GT(CGAL::cross_product(d.ds, d.dt).z(), 1e-2) << subset;
    }
  }
}

TEST(Creases, ANarrowForkHasNoCusp) {
  Soup proxy = sheet();
  const std::size_t fork = vertex_at(proxy, centre), branch = vertex_at(proxy, {1, 1, 0});
  add_crease(proxy, {west, centre, east});
  proxy.sharp_edges.push_back({fork, branch});
  proxy.points[branch] = {1.5, 0.3, 0};
  expect_piecewise_smooth(proxy);
  const Surface surface(proxy);
  for (const Location& at : locations_of(proxy, fork)) {
    const auto d = surface.derivatives(at);
    EXPECT_GT(CGAL::cross_product(d.ds, d.dt).z(), 1e-2);
  }
  expect_smooth_through(random_surface(proxy), west, centre, east);
}

TEST(Creases, MayCrossAStripWithNoOrientation) {
  Soup proxy = mobius(2);
  std::vector<Point> middle;
  for (int k = 0; k <= 16; ++k)
    middle.emplace_back(std::cos(pi * k / 8), std::sin(pi * k / 8), 0);
  add_crease(proxy, middle);
  add_crease(proxy, {{0.75, 0, 0}, {1, 0, 0}, {1.25, 0, 0}});
  expect_piecewise_smooth(proxy);
}

TEST(Creases, BlocksKeepTheirPlanesWithConvexAndReflexCorners) {
  const std::vector<Soup> solids{blocks({{0, 0, 0}}), blocks({{0, 0, 0}, {1, 0, 0}, {0, 1, 0}}),
                                 blocks({{0, 0, 0}, {1, 0, 0}, {0, 1, 0}, {0, 0, 1}})};
  for (Soup proxy : solids) {
    const Surface surface(proxy, BC::parameters::crease_angle(30));
    std::vector<Location> locations = random_locations(proxy, 5);
    for (std::size_t f = 0; f < proxy.triangles.size(); ++f)
      locations.insert(locations.end(), {{f, {1, 0, 0}}, {f, {0, 1, 0}}, {f, {0, 0, 1}}});
    for (const Location& at : locations) {
      const Vector normal = face_normal(proxy, proxy.triangles[at.first]);
      ASSERT_LT(length(surface.normal(at) - normal), 1e-9);
      ASSERT_NEAR((surface.point(at) - face_centre(proxy, proxy.triangles[at.first])) * normal, 0, 1e-12);
    }
    for (const Seam& seam : seams(proxy))
      if (face_normal(proxy, proxy.triangles[seam.left.face]) *
              face_normal(proxy, proxy.triangles[seam.right.face]) <
          0.5)
        proxy.sharp_edges.push_back(seam.ends);
    expect_piecewise_smooth(proxy);
  }
}

TEST(Creases, StayWatertightThroughEditsAndChangesOfDegree) {
  Soup proxy = cube(2);
  Surface surface(proxy, BC::parameters::crease_angle(30).degree(4));
  shake(surface, 1);
  proxy.points[0] += Vector(0.1, -0.2, 0.05);
  surface.update();
  for (const int degree : {4, 6, 2}) {
    surface.set_degree(degree);
    EXPECT_LT(jump_across_edges(surface, 0), 1e-14);
  }
}

TEST(Creases, RefuseTheConformalParameterizationThatWouldTearThem) {
  const Soup proxy = cube(1);
  EXPECT_THAT(
      [&] {
        Any_surface(proxy, BC::parameters::crease_angle(30).parameterization(all_parameterizations()[1]));
      },
      refuses<BC::Invalid_parameter>("conformal"));
}

} // namespace creases_test
