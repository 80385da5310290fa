// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "query/specimens.h"

#include <CGAL/Blended_charts/closest_location.h>
#include <CGAL/Blended_charts/internal/mesh/Triangle_tree.h>
#include <CGAL/Blended_charts/internal/tessellation/Face_lattice.h>
#include <CGAL/Blended_charts/tessellate.h>
#include <CGAL/Blended_charts/tessellate_patches.h>

namespace tolerance_test {

namespace BC = CGAL::Blended_charts;
using specimens::Specimen, specimens::all, specimens::box;
using support::Location, support::Soup, support::Surface, support::bipyramid, support::bumpy_sphere,
    support::cube, support::length, support::open_fan, support::topology, support::torus;

/// The greater of the two one-sided distances, over samples.
double distance_between(const Surface& surface, const Soup& mesh) {
  double worst = 0;
  BC::internal::Random random(1);
  for (int k = 0; k < 5000; ++k) {
    const auto& t = mesh.triangles[random.next() % mesh.triangles.size()];
    const auto b = BC::internal::fold_into_face(random.uniform(), k % 2 == 0 ? 0 : 0.3);
    worst = std::max(
        worst, BC::closest_location(surface, CGAL::barycenter(mesh.points[t[0]], b[0], mesh.points[t[1]],
                                                              b[1], mesh.points[t[2]]))
                   .distance);
  }
  const BC::internal::Triangles triangles = BC::internal::to_triangles(mesh);
  const BC::internal::Triangle_tree tree(triangles);
  for (std::size_t f = 0; f < surface.proxy().triangles.size(); ++f)
    for (const auto& b : BC::internal::Face_lattice(19).points)
      worst = std::max(
          worst, std::sqrt(tree.closest(BC::internal::to_vec3(surface.point({f, b}))).squared_distance));
  return worst;
}

TEST(TessellateToATolerance, MeetsItBothWaysAndKeepsTheTopology) {
  for (const Specimen& specimen : all())
    for (const double tolerance : {2e-2, 1e-3}) {
      Soup mesh;
      BC::tessellate(specimen.surface, mesh, BC::parameters::tolerance(tolerance));
      EXPECT_LE(distance_between(specimen.surface, mesh), tolerance) << specimen.name;
      EXPECT_EQ(topology(mesh), topology(specimen.proxy)) << specimen.name;
    }
}

TEST(TessellateToATolerance, MeetsItOnASurfaceThatFolds) {
  for (const Soup& proxy : {bipyramid(4), bipyramid(7), open_fan(5, 4.5), torus(3)}) {
    const Specimen specimen("crumpled", proxy, 1);
    Soup mesh;
    BC::tessellate(specimen.surface, mesh, BC::parameters::tolerance(2e-3));
    EXPECT_LE(distance_between(specimen.surface, mesh), 2e-3);
    EXPECT_EQ(topology(mesh), topology(proxy));
  }
}

TEST(TessellateToATolerance, NeedsFewerTrianglesThanEvenSegments) {
  const Specimen specimen("bump", bumpy_sphere(8), 0);
  Soup adaptive, even;
  BC::tessellate(specimen.surface, adaptive, BC::parameters::tolerance(5e-4));
  const double segments =
      std::sqrt(double(adaptive.triangles.size()) / double(specimen.proxy.triangles.size()));
  BC::tessellate(specimen.surface, even, BC::parameters::segments(int(std::ceil(segments))));
  EXPECT_GT(distance_between(specimen.surface, even), 5e-4);
}

TEST(TessellateToATolerance, LeavesFlatFacesWholeAndMarksTheirCreases) {
  Soup mesh;
  BC::tessellate(box().surface, mesh, BC::parameters::tolerance(1e-6));
  EXPECT_EQ(mesh.triangles.size(), box().proxy.triangles.size());
  EXPECT_EQ(mesh.sharp_edges.size(), 24U);
  EXPECT_EQ(mesh.corners.size(), 8U);
  BC::tessellate(box().surface, mesh, BC::parameters::tolerance(1e-6).split_creases(true));
  EXPECT_EQ(topology(mesh), std::tuple(6, 6, 6));
}

TEST(TessellateToATolerance, RefusesOneThatCannotBeMetAndKeepsTheMesh) {
  Soup mesh = cube(1);
  for (const double tolerance : {0.0, -1.0, double(NAN), 1e-12, 1e-300})
    EXPECT_THROW(BC::tessellate(all().front().surface, mesh, BC::parameters::tolerance(tolerance)),
                 BC::Invalid_parameter);
  BC::Blended_chart_surface torn(all().front().proxy, BC::parameters::blending(BC::Exponential_blending()));
  EXPECT_THROW(BC::tessellate(torn, mesh, BC::parameters::tolerance(1e-5)), BC::Invalid_parameter);
  EXPECT_EQ(mesh.triangles, cube(1).triangles);
}

TEST(TessellatePatches, GivesADiscForEachPatchThatTouchesTheSurfaceAtItsVertex) {
  for (const Specimen& specimen : all()) {
    Soup mesh;
    std::map<std::size_t, Location> locations;
    BC::tessellate_patches(
        specimen.surface, mesh,
        BC::parameters::segments(6).vertex_location_map(boost::make_assoc_property_map(locations)));
    int patches = 0, centres = 0;
    for (std::size_t v = 0; v < specimen.proxy.points.size(); ++v)
      patches += int(specimen.surface.number_of_patches(v));
    EXPECT_EQ(topology(mesh), std::tuple(patches, patches, patches)) << specimen.name;
    // No other patch has a weight this near to a vertex.
    for (const auto& [v, at] : locations)
      if (*std::max_element(at.second.begin(), at.second.end()) > 0.87) {
        EXPECT_LT(length(mesh.points[v] - specimen.surface.point(at)), 1e-12);
        ++centres;
      }
    EXPECT_GT(centres, patches);
  }
}

} // namespace tolerance_test
