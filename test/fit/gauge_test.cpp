// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "fitting.h"

#include <CGAL/Blended_charts/internal/check/measure.h>

namespace gauge_test {

namespace BC = CGAL::Blended_charts;
namespace np = BC::parameters;
using fitting::ball, fitting::proxy_of, fitting::sphere;
using support::Point, support::Soup, support::Surface, support::add_grid, support::capped_cylinder,
    support::grid, support::shake;
namespace in = BC::internal;

in::Triangles triangles_of(const Soup& mesh) {
  return in::to_triangles(mesh, np::default_values());
}

/// `surface` with the patch of `vertex` moved by `height` along the normal.
in::Surface_core bumped(in::Surface_core surface, in::Index vertex, double height) {
  std::vector<in::Vec3> world = surface.world();
  world[std::size_t(surface.atlas().first_chart(vertex)) * surface.monomials()] +=
      height * normalized(surface.proxy().points[vertex]);
  surface.set_world(std::move(world));
  return surface;
}

TEST(Gauge, OnlyTheFacesAboutAChangedPatchHaveChanged) {
  const Soup proxy = proxy_of(ball(20), 80);
  const Surface surface(proxy);
  const in::Surface_core& before = in::Access::core(surface);
  const in::Index vertex = 7;
  const std::vector<in::Index> numbers = in::unchanged_faces(before, bumped(before, vertex, 1e-8));
  for (in::Index f = 0; f < numbers.size(); ++f) {
    const in::Face& face = before.proxy().faces[f];
    EXPECT_EQ(numbers[f], std::count(face.begin(), face.end(), vertex) > 0 ? in::no_index : f);
  }
}

TEST(Gauge, MeasuresASeriesOfSurfacesAsItWouldEachAlone) {
  const Soup dense = ball(30);
  const in::Mesh_target target(triangles_of(dense));
  const Soup coarse = proxy_of(dense, 80), finer = proxy_of(dense, 120);
  Surface fitted(coarse);
  BC::fit_to_implicit(fitted, sphere);
  const Surface other(finer);
  const in::Surface_core &smooth = in::Access::core(fitted), high = bumped(smooth, 3, 0.1),
                         both = bumped(high, 20, -0.04), low = bumped(smooth, 20, -0.04);
  in::Measure_options options;
  options.bound = 0.02;
  in::Gauge gauge(target, options);
  for (const in::Surface_core* surface : {&smooth, &high, &both, &low, &in::Access::core(other), &smooth}) {
    const in::Measurement found = gauge.measure(*surface, in::Alignment(*surface, target, std::nullopt)),
                          alone = in::measure(*surface, target, options);
    EXPECT_NEAR(found.max, alone.max, 0.01 * alone.max);
    EXPECT_NEAR(found.mean, alone.mean, 1e-3 * alone.mean);
    EXPECT_EQ(found.beyond_bound, alone.beyond_bound);
  }
}

TEST(Gauge, ATessellationFromTablesLiesOnTheSurface) {
  const Soup proxy = capped_cylinder(8);
  for (int degree = 0; degree <= 6; ++degree) {
    Surface surface(proxy, np::degree(degree).crease_angle(50));
    shake(surface, degree);
    const in::Surface_core& core = in::Access::core(surface);
    const in::Tessellation made = in::tabulated_tessellation(core, 5);
    for (std::size_t v = 0; v < made.locations.size(); ++v)
      ASSERT_LT(norm(made.mesh.points[v] - in::evaluate_point(core, made.locations[v])), 1e-12) << degree;
  }
}

TEST(Gauge, APeakBetweenTwoFacesCountsForBoth) {
  // Two strips leave a gap of 0.2 over the target. Its samples are too few to show that.
  const auto strip = [](double low, double high) {
    return [=](double u, double v) { return Point(low + u * (high - low), v, 0); };
  };
  Soup proxy = grid(1, 1, strip(0, 0.4));
  add_grid(proxy, 1, 1, strip(0.6, 1));
  const in::Mesh_target target(triangles_of(grid(1, 1, strip(0, 1))));
  const Surface surface(proxy, np::degree(0));
  in::Measure_options options;
  options.target_samples = 30;
  options.peaks = 1;
  options.most_segments = 8;
  const std::vector<in::Face_error> faces = in::measure(in::Access::core(surface), target, options).faces;
  EXPECT_NEAR(std::max(faces[0].max, faces[1].max), 0.1, 0.003);
  EXPECT_NEAR(std::max(faces[2].max, faces[3].max), 0.1, 0.003);
}

} // namespace gauge_test
