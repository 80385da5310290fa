// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "query/specimens.h"
#include "support/Evenness.h"

#include <CGAL/Blended_charts/closest_location.h>
#include <CGAL/Blended_charts/internal/mesh/smooth_regions.h>
#include <CGAL/Blended_charts/internal/remeshing/even_tessellation.h>
#include <CGAL/Blended_charts/internal/writers/written_tessellation.h>
#include <CGAL/Blended_charts/tessellate.h>

#include <CGAL/Surface_mesh.h>
#include <CGAL/boost/graph/helpers.h>

#include <gmock/gmock.h>

namespace size_test {

namespace BC = CGAL::Blended_charts;
using BC::internal::Index, BC::internal::Tessellation, BC::internal::Triangles, BC::internal::Vec3;
using specimens::Specimen, specimens::all, specimens::box, specimens::distance_between;
using support::Evenness, support::Location, support::Point, support::Soup, support::Surface, support::Vector,
    support::add_sphere, support::length, support::topology;
using Mesh = CGAL::Surface_mesh<Point>;

Soup even(const Surface& surface, double size) {
  Soup mesh;
  BC::tessellate(surface, mesh, BC::parameters::size(size));
  return mesh;
}

/// Its caps are fans of long faces, and its rims are creases with no corner.
const Specimen& cylinder() {
  static const Specimen specimen("cylinder", support::capped_cylinder(12), 0, 40);
  return specimen;
}

TEST(TessellateToASize, GivesEvenTrianglesWithTheTopologyOfTheProxy) {
  for (const Specimen& specimen : all()) {
    const Soup mesh = even(specimen.surface, 0.08);
    EXPECT_NEAR(Evenness(mesh).mean_edge, 0.08, 0.2 * 0.08) << specimen.name;
    EXPECT_GE(Evenness(mesh).well_shaped, 0.98) << specimen.name;
    EXPECT_EQ(topology(mesh), topology(specimen.proxy)) << specimen.name;
  }
}

TEST(TessellateToASize, DoesNotShowTheFacesOfTheProxy) {
  const Specimen fine("fine torus", support::torus(40), 0);
  for (const auto& [specimen, size] : {std::pair(&cylinder(), 0.15), {&fine, 0.25}}) {
    const Evenness found(even(specimen->surface, size));
    EXPECT_NEAR(found.mean_edge, size, 0.2 * size) << specimen->name;
    EXPECT_GE(found.well_shaped, 0.98) << specimen->name;
  }
}

TEST(TessellateToASize, KeepsTheTopologyWhateverTheSize) {
  Soup parts = support::grid(24, 4, [](double u, double v) { // A thin ring, and a speck.
    const double r = 1 + 0.02 * std::cos(2 * CGAL_PI * v);
    return Point(r * std::cos(2 * CGAL_PI * u), r * std::sin(2 * CGAL_PI * u),
                 0.02 * std::sin(2 * CGAL_PI * v));
  });
  add_sphere(parts, CGAL::ORIGIN, 1e-3, 3);
  const Specimen thin("thin", parts, 0), crumpled("crumpled", support::bipyramid(7), 1),
      single("one face", support::open_fan(1, 1), 0);
  std::vector<const Specimen*> specimens{&thin, &crumpled, &single, &cylinder()};
  for (const Specimen& specimen : all())
    specimens.push_back(&specimen);
  for (const Specimen* specimen : specimens)
    for (const double size : {0.3, 1e3})
      EXPECT_EQ(topology(even(specimen->surface, size)), topology(specimen->proxy)) << specimen->name;
}

TEST(TessellateToASize, KeepsTheCornersAndCreasesOfABox) {
  const Soup mesh = even(box().surface, 0.35);
  double volume = 0, creases = 0;
  for (const auto& [a, b, c] : mesh.triangles)
    volume += CGAL::volume(Point(CGAL::ORIGIN), mesh.points[a], mesh.points[b], mesh.points[c]);
  for (const auto& [a, b] : mesh.sharp_edges)
    creases += length(mesh.points[a] - mesh.points[b]);
  EXPECT_NEAR(volume, 6, 1e-12);
  EXPECT_NEAR(creases, 4 * (1 + 2 + 3), 1e-12);
  EXPECT_EQ(mesh.corners.size(), 8U);
}

TEST(TessellateToASize, GivesEachVertexAndCornerItsLocation) {
  const Surface& surface = cylinder().surface;
  Mesh mesh;
  const auto of_vertex = mesh.add_property_map<Mesh::Vertex_index, Location>("v:location").first;
  const auto of_corner = mesh.add_property_map<Mesh::Halfedge_index, Location>("h:location").first;
  BC::tessellate(surface, mesh,
                 BC::parameters::size(0.3).vertex_location_map(of_vertex).halfedge_location_map(of_corner));
  ASSERT_TRUE(CGAL::is_closed(mesh));
  for (const Mesh::Halfedge_index h : mesh.halfedges()) {
    const Point& p = mesh.point(mesh.target(h));
    ASSERT_LT(length(p - surface.point(of_vertex[mesh.target(h)])), 1e-13);
    ASSERT_LT(length(p - surface.point(of_corner[h])), 1e-13);
    // The normal on the other side of a rim is at a right angle to the triangle's.
    const Vector normal =
        CGAL::unit_normal(mesh.point(mesh.source(h)), p, mesh.point(mesh.target(mesh.next(h))));
    ASSERT_GT(normal * surface.normal(of_corner[h]), 0.8);
  }
}

TEST(TessellateToASize, SplitsCreasesIntoPieces) {
  Soup mesh;
  BC::tessellate(box().surface, mesh, BC::parameters::size(0.35).split_creases(true));
  EXPECT_EQ(topology(mesh), std::tuple(6, 6, 6));
}

TEST(TessellateToASize, NamesTheFaceUnderEachTriangle) {
  const BC::internal::Surface_core& core = BC::internal::Access::core(box().surface);
  const Tessellation made = BC::internal::even_tessellation(core, {0.35});
  const BC::internal::Smooth_regions sides(core.proxy(), core.atlas().adjacency());
  for (Index t = 0; t < made.mesh.faces.size(); ++t) {
    const Vec3 centre = made.mesh.point(t, {1.0 / 3, 1.0 / 3, 1.0 / 3});
    const Location under = BC::closest_location(box().surface, Point(centre.x, centre.y, centre.z)).location;
    ASSERT_EQ(sides.of_face[made.proxy_faces[t]], sides.of_face[under.first]);
  }
}

TEST(TessellateToASize, MeetsAToleranceBothWays) {
  for (const Specimen& specimen : all()) {
    Soup mesh;
    BC::tessellate(specimen.surface, mesh, BC::parameters::size(0.5).tolerance(5e-3));
    EXPECT_LE(distance_between(specimen.surface, mesh), 5e-3) << specimen.name;
    EXPECT_GE(Evenness(mesh).well_shaped, 0.95) << specimen.name;
    EXPECT_EQ(topology(mesh), topology(specimen.proxy)) << specimen.name;
  }
}

TEST(TessellateToASize, IgnoresAToleranceThatAsksForNothing) {
  Soup mesh;
  BC::tessellate(box().surface, mesh, BC::parameters::size(0.35).tolerance(1e-6));
  EXPECT_NEAR(Evenness(mesh).mean_edge, 0.35, 0.2 * 0.35);
}

TEST(TessellateToASize, IsRefinedForAFileWhereAThinWallWouldCross) {
  Soup shells;
  add_sphere(shells, CGAL::ORIGIN, 1, 8);
  add_sphere(shells, CGAL::ORIGIN, 0.99, 8);
  const Surface surface(shells);
  const BC::internal::Surface_core& core = BC::internal::Access::core(surface);
  const auto crossings = [](const Triangles& mesh) {
    return BC::internal::Intersection_tracker([](Triangles&) {}).update(mesh).size();
  };
  BC::internal::Tessellation_options options;
  options.size = 0.6;
  ASSERT_GT(crossings(BC::internal::tessellation_of(core, options).mesh), 0U);
  EXPECT_EQ(crossings(BC::internal::written_tessellation(core, options, [](Triangles&) {}).mesh), 0U);
}

TEST(TessellateToASize, PutsTheNodesOfCurvedElementsOnTheSurfaceAndItsCreases) {
  const BC::internal::Surface_core& core = BC::internal::Access::core(cylinder().surface);
  const Tessellation flat = BC::internal::even_tessellation(core, {0.6}),
                     curved = BC::internal::even_tessellation(core, {0.6, std::nullopt, 4});
  ASSERT_EQ(curved.mesh.faces.size(), 16 * flat.mesh.faces.size());
  ASSERT_EQ(curved.mesh.sharp_edges.size(), 4 * flat.mesh.sharp_edges.size());
  EXPECT_EQ(curved.mesh.points.size(), 2 + curved.mesh.faces.size() / 2); // Euler's formula.
  for (Index t = 0; t < curved.mesh.faces.size(); ++t)
    ASSERT_GT(dot(curved.mesh.area_vector(t), flat.mesh.area_vector(t / 16)),
              squared_norm(flat.mesh.area_vector(t / 16)) / 32);
  for (const Vec3& p : curved.mesh.points)
    ASSERT_LT(BC::closest_location(cylinder().surface, Point(p.x, p.y, p.z)).distance, 1e-9);
  for (const BC::internal::Edge& edge : curved.mesh.sharp_edges)
    ASSERT_NEAR(std::abs(curved.mesh.points[edge[0]].z - 1), 1, 1e-12);
}

TEST(TessellateToASize, DoesNotDependOnTheThreads) {
  const auto on = [](int threads) {
    Soup mesh;
    BC::tessellate(
        all().front().surface, mesh,
        BC::parameters::size(BC::percent_of_diagonal(4)).tolerance(2e-2).number_of_threads(threads));
    return std::pair(mesh.points, mesh.triangles);
  };
  EXPECT_TRUE(on(1) == on(3));
}

TEST(TessellateToASize, RefusesWhatCannotBeDone) {
  const auto refuses = [](const auto& np, const std::string& cause) {
    Soup mesh;
    EXPECT_THAT([&] { BC::tessellate(box().surface, mesh, np); },
                testing::ThrowsMessage<BC::Invalid_parameter>(testing::HasSubstr(cause)));
  };
  for (const double size : {0.0, -1.0, std::nan(""), HUGE_VAL})
    refuses(BC::parameters::size(size), "must be positive");
  refuses(BC::parameters::size(1e-4), "more than 100000000 triangles");
  refuses(BC::parameters::size(1).tolerance(-1), "the tolerance is -1,");
  refuses(BC::parameters::size(1).segments(2), "either segments or a size");
}

} // namespace size_test
