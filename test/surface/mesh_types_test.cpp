// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "surface/Minimal_mesh.h"
#include "surface/seams.h"

#include <CGAL/Blended_charts/tessellate.h>

#include <CGAL/Exact_predicates_exact_constructions_kernel.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Polygon_mesh_processing/locate.h>
#include <CGAL/Polyhedron_3.h>
#include <CGAL/Surface_mesh.h>
#include <CGAL/boost/graph/Euler_operations.h>
#include <CGAL/boost/graph/generators.h>
#include <CGAL/property_map.h>

namespace mesh_types_test {

namespace BC = CGAL::Blended_charts;
using support::Location, support::Point, support::Soup, support::Surface, support::Vector, support::bipyramid,
    support::length, support::open_fan, support::random_surface;
using surface_test::refuses;
using Mesh = CGAL::Surface_mesh<Point>;
using BC::internal::from_vec3, BC::internal::to_vec3;

using Exact_surface = BC::Blended_chart_surface<CGAL::Surface_mesh<CGAL::Epeck::Point_3>>;
static_assert(std::is_same_v<Exact_surface::FT, CGAL::Epeck::FT> &&
              std::is_same_v<Exact_surface::Geom_traits, CGAL::Epeck>);

template <class Graph>
void append(const Soup& soup, Graph& graph) {
  using Graph_point = typename boost::property_traits<BC::internal::Default_point_map<Graph>>::value_type;
  std::vector<typename boost::graph_traits<Graph>::vertex_descriptor> added;
  for (const Point& p : soup.points) {
    added.push_back(add_vertex(graph));
    put(CGAL::vertex_point, graph, added.back(), from_vec3<Graph_point>(to_vec3(p)));
  }
  for (const auto& t : soup.triangles)
    CGAL::Euler::add_face(std::array{added[t[0]], added[t[1]], added[t[2]]}, graph);
}

const Soup& soup() {
  static const Soup proxy = bipyramid(7);
  return proxy;
}

/// Expects that `surface`, whose proxy lists the vertices and faces of `soup()` in their order, behaves as
/// the surface on `soup()` does.
template <class AnySurface>
void expect_as_on_the_soup(AnySurface surface, double tolerance = 1e-13) {
  const auto& graph = surface.proxy();
  const auto vertex_range = CGAL::make_range(vertices(graph));
  const std::vector<typename AnySurface::vertex_descriptor> vertex(vertex_range.begin(), vertex_range.end());
  const auto expect_equal = [&](const Surface& expected) {
    std::size_t number = 0;
    for (const auto& face : CGAL::make_range(faces(graph))) {
      const auto& corners = soup().triangles[number];
      const std::array<double, 3> b{0.5, 0.3, 0.2};
      const Location reference{number++, b};
      // A graph may begin a face at any corner. The target of its halfedge is its corner 1.
      typename AnySurface::Location at{face, b};
      for (int c = 0; c < 3; ++c)
        if (target(halfedge(face, graph), graph) == vertex[corners[c]])
          at.second = {b[(c + 2) % 3], b[c], b[(c + 1) % 3]};
      EXPECT_LT(norm(to_vec3(surface.point(at)) - to_vec3(expected.point(reference))), tolerance);
      EXPECT_LT(norm(to_vec3(surface.normal(at)) - to_vec3(expected.normal(reference))), 10 * tolerance);
      EXPECT_NEAR(surface.curvatures(at).mean, expected.curvatures(reference).mean, 1000 * tolerance);
    }
    EXPECT_EQ(number, soup().triangles.size());
  };
  expect_equal(Surface(soup()));

  const Surface random = random_surface(soup(), 2);
  for (std::size_t v = 0; v < vertex.size(); ++v) {
    std::vector<typename AnySurface::Vector_3> coefficients;
    for (const Vector& c : random.coefficients(v))
      coefficients.push_back(from_vec3<typename AnySurface::Vector_3>(to_vec3(c)));
    surface.set_coefficients(vertex[v], coefficients);
  }
  surface.update();
  expect_equal(random);
}

template <class Graph>
void expect_as_on_the_soup(double tolerance = 1e-13) {
  Graph graph, fine;
  append(soup(), graph);
  const BC::Blended_chart_surface<Graph> surface(graph);
  expect_as_on_the_soup(surface, tolerance);
  BC::tessellate(surface, fine, BC::parameters::segments(3));
  EXPECT_TRUE(CGAL::is_closed(fine));
  EXPECT_EQ(num_faces(fine), 9 * soup().triangles.size());
}

TEST(MeshTypes, SurfaceMeshOfDoubles) {
  expect_as_on_the_soup<Mesh>();
}

TEST(MeshTypes, SurfaceMeshOfFloats) {
  expect_as_on_the_soup<CGAL::Surface_mesh<CGAL::Simple_cartesian<float>::Point_3>>(1e-6);
}

TEST(MeshTypes, SurfaceMeshWithExactConstructions) {
  expect_as_on_the_soup<CGAL::Surface_mesh<CGAL::Epeck::Point_3>>();
}

TEST(MeshTypes, PolyhedronWithExactPredicates) {
  expect_as_on_the_soup<CGAL::Polyhedron_3<CGAL::Epick>>();
}

TEST(MeshTypes, SurfaceMeshWithRemovedElements) {
  Mesh mesh;
  append(open_fan(1, 1), mesh);
  append(soup(), mesh);
  const Mesh::Face_index removed(0);
  CGAL::Euler::remove_face(mesh.halfedge(removed), mesh);
  ASSERT_TRUE(mesh.has_garbage());
  const BC::Blended_chart_surface<Mesh> surface(mesh);
  expect_as_on_the_soup(surface);
  for (const Mesh::Face_index face : {removed, Mesh::null_face()})
    EXPECT_THAT(([&] { surface.point({face, {1, 0, 0}}); }), refuses<BC::Invalid_parameter>("face"));
}

TEST(MeshTypes, ACustomPointMapInAChainBegunInCGAL) {
  Mesh mesh;
  append(soup(), mesh);
  auto points = mesh.add_property_map<Mesh::Vertex_index, Point>("v:other", CGAL::ORIGIN).first;
  for (const Mesh::Vertex_index v : mesh.vertices())
    std::swap(points[v], mesh.point(v));
  expect_as_on_the_soup(BC::Blended_chart_surface(mesh, CGAL::parameters::vertex_point_map(points)));
}

TEST(MeshTypes, AMinimalMeshWithNoPointsOfItsOwn) {
  const minimal::Mesh mesh{&soup()};
  expect_as_on_the_soup(BC::Blended_chart_surface(
      mesh, BC::parameters::vertex_point_map(CGAL::make_property_map(soup().points))));
}

TEST(MeshTypes, LocationsAreThoseOfPolygonMeshProcessing) {
  namespace PMP = CGAL::Polygon_mesh_processing;
  Mesh mesh;
  append(soup(), mesh);
  // With no coefficients and barycentric weights, the surface is its proxy.
  BC::Blended_chart_surface surface(mesh, BC::parameters::degree(0)
                                              .blending(BC::Any_blending(BC::Barycentric_blending()))
                                              .parameterization(BC::Any_one_ring_parameterization()));
  for (const Mesh::Vertex_index v : mesh.vertices())
    surface.set_coefficients(v, {Vector(0, 0, 0)});
  for (const Mesh::Face_index f : mesh.faces()) {
    const PMP::Face_location<Mesh, double> at{f, {0.5, 0.3, 0.2}};
    EXPECT_LT(length(surface.point(at) - PMP::construct_point(at, mesh)), 1e-15);
  }
}

TEST(MeshTypes, CreasesAndCornersComeFromPropertyMaps) {
  Mesh mesh;
  append(soup(), mesh);
  auto sharp = mesh.add_property_map<Mesh::Edge_index, bool>("e:sharp", false).first;
  auto corner = mesh.add_property_map<Mesh::Vertex_index, bool>("v:corner", false).first;
  const Mesh::Vertex_index tip(0);
  for (const int v : {2, 4})
    sharp[mesh.edge(mesh.halfedge(tip, Mesh::Vertex_index(v)))] = true;
  corner[tip] = true;
  Soup marked = soup();
  marked.sharp_edges = {{0, 2}, {0, 4}};
  marked.corners = {0};
  const BC::Blended_chart_surface<Mesh> surface(
      mesh, BC::parameters::edge_is_constrained_map(sharp).vertex_is_constrained_map(corner));
  ASSERT_EQ(surface.number_of_patches(tip), 2U);
  for (const std::size_t sector : {0, 1})
    EXPECT_LT(length(surface.patch(tip, sector)(0.3, 0.2) - Surface(marked).patch(0, sector)(0.3, 0.2)),
              1e-13);
}

TEST(MeshTypes, AnEmptyMeshOrOneWithAQuadIsRefused) {
  Mesh mesh;
  const auto build = [&] { return BC::Blended_chart_surface<Mesh>(mesh).degree(); };
  EXPECT_THAT(build, refuses<BC::Invalid_mesh>("no faces"));
  CGAL::make_quad(Point(0, 0, 0), Point(1, 0, 0), Point(1, 1, 0), Point(0, 1, 0), mesh);
  EXPECT_THAT(build, refuses<BC::Invalid_mesh>("not a triangle"));
}

} // namespace mesh_types_test
