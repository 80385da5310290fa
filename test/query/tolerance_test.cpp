// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "query/specimens.h"

#include <CGAL/Blended_charts/closest_location.h>
#include <CGAL/Blended_charts/tessellate.h>
#include <CGAL/Blended_charts/tessellate_patches.h>

namespace tolerance_test {

namespace BC = CGAL::Blended_charts;
using specimens::Specimen, specimens::all, specimens::box, specimens::distance_between;
using support::Location, support::Soup, support::Surface, support::bipyramid, support::bumpy_sphere,
    support::cube, support::length, support::open_fan, support::topology, support::torus;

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

// At this tolerance a triangle comes to lie flat along an edge of the proxy.
TEST(TessellateToATolerance, SplitsAFlatTriangleAtItsBase) {
  const Surface& strip = all().back().surface;
  Soup coarse, fine;
  BC::tessellate(strip, coarse, BC::parameters::tolerance(6e-4));
  BC::tessellate(strip, fine, BC::parameters::tolerance(4e-4));
  EXPECT_LT(coarse.triangles.size(), fine.triangles.size());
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
