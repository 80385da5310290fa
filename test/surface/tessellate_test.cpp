// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "surface/seams.h"

#include <CGAL/Blended_charts/tessellate.h>

#include <CGAL/Surface_mesh.h>
#include <CGAL/boost/graph/helpers.h>

#include <set>

namespace tessellate_test {

namespace BC = CGAL::Blended_charts;
using support::Location, support::Point, support::Soup, support::Surface, support::Vector,
    support::add_sphere, support::cube, support::length, support::mobius, support::open_fan,
    support::random_surface, support::topology, support::torus;
using surface_test::Seam, surface_test::all_valences, surface_test::refuses, surface_test::seams;
using Mesh = CGAL::Surface_mesh<Point>;

TEST(Tessellate, IsWeldedWithTheTopologyOfTheProxy) {
  Soup two_parts = torus(3);
  add_sphere(two_parts, Point(5, 0, 0), 1, 3);
  std::vector<Soup> proxies = all_valences();
  proxies.insert(proxies.end(), {two_parts, mobius(1), mobius(2), open_fan(1, 1), open_fan(5, 4)});
  for (const Soup& proxy : proxies)
    for (const int segments : {1, 2, 5}) {
      Soup fine = cube(1);
      BC::tessellate(random_surface(proxy), fine, BC::parameters::segments(segments));
      EXPECT_EQ(fine.triangles.size(), proxy.triangles.size() * segments * segments);
      EXPECT_EQ(topology(fine), topology(proxy));
      EXPECT_EQ(std::set<Point>(fine.points.begin(), fine.points.end()).size(), fine.points.size());
    }
}

TEST(Tessellate, JoinsTheRightPointsWhereFacesDisagreeOnTheirOrientation) {
  const Soup proxy = mobius(2);
  Soup fine;
  BC::tessellate(Surface(proxy), fine, BC::parameters::segments(12));
  for (const Seam& seam : seams(fine))
    ASSERT_LT(length(fine.points[seam.ends[0]] - fine.points[seam.ends[1]]), 0.12);
}

TEST(Tessellate, GivesEachVertexItsLocationAndNormal) {
  const Soup proxy = torus(6);
  const Surface surface = random_surface(proxy, 3, 0.02);
  Mesh fine;
  const auto locations = fine.add_property_map<Mesh::Vertex_index, Location>("v:location").first;
  const auto normals = fine.add_property_map<Mesh::Vertex_index, Vector>("v:normal").first;
  BC::tessellate(surface, fine, BC::parameters::vertex_location_map(locations).vertex_normal_map(normals));
  ASSERT_TRUE(fine.is_valid(false) && CGAL::is_closed(fine));
  EXPECT_EQ(fine.number_of_faces(), 64 * proxy.triangles.size());
  for (const Mesh::Vertex_index v : fine.vertices()) {
    ASSERT_LT(length(fine.point(v) - surface.point(locations[v])), 1e-14);
    ASSERT_LT(length(normals[v] - surface.normal(locations[v])), 1e-14);
    const Mesh::Halfedge_index h = fine.halfedge(v);
    ASSERT_GT(normals[v] * CGAL::normal(fine.point(fine.source(h)), fine.point(v),
                                        fine.point(fine.target(fine.next(h)))),
              0);
  }
}

TEST(Tessellate, MarksOrSplitsCreases) {
  const Soup proxy = cube(2);
  const Surface surface(proxy, BC::parameters::crease_angle(30));
  Soup fine;
  BC::tessellate(surface, fine, BC::parameters::segments(3));
  EXPECT_EQ(topology(fine), std::make_tuple(2, 1, 0));
  EXPECT_EQ(fine.sharp_edges.size(), 12U * 2 * 3);
  EXPECT_EQ(fine.corners.size(), 8U);
  BC::tessellate(surface, fine, BC::parameters::segments(3).split_creases(true));
  EXPECT_EQ(topology(fine), std::make_tuple(6, 6, 6));
}

TEST(Tessellate, RefusesBadRequestsAndKeepsTheOutput) {
  Soup proxy = mobius(2), fine = cube(1);
  const Surface surface(proxy);
  for (const int segments : {0, -3, BC::limits::segments + 1})
    EXPECT_THAT([&] { BC::tessellate(surface, fine, BC::parameters::segments(segments)); },
                refuses<BC::Invalid_parameter>("segments"));
  EXPECT_EQ(fine.points, cube(1).points);
  EXPECT_THAT([&] { BC::tessellate(surface, proxy); }, refuses<BC::Invalid_parameter>("proxy"));
  Mesh graph;
  graph.add_vertex(Point(1, 2, 3));
  EXPECT_THAT([&] { BC::tessellate(surface, graph); }, refuses<BC::Invalid_mesh>("orient"));
  EXPECT_EQ(graph.number_of_vertices(), 1U);
}

} // namespace tessellate_test
