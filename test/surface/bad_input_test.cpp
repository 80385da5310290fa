// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "surface/seams.h"

#include <functional>

namespace bad_input_test {

namespace BC = CGAL::Blended_charts;
using support::Location, support::Point, support::Soup, support::Surface, support::Vector, support::bipyramid,
    support::greatest_difference, support::length, support::random_locations, support::random_surface;
using surface_test::refuses;
template <class Edit>
void expect_refused(const Edit& edit, const char* words) {
  Soup proxy = bipyramid(4);
  edit(proxy);
  EXPECT_THAT([&] { return Surface(proxy).degree(); }, refuses<BC::Invalid_mesh>(words));
}

TEST(BadProxy, IsRefusedWithItsCause) {
  expect_refused([](Soup& m) { m = {}; }, "no faces");
  expect_refused([](Soup& m) { m.triangles.clear(); }, "no faces");
  expect_refused([](Soup& m) { m.points[2] = m.points[3]; }, "zero length");
  expect_refused([](Soup& m) { m.triangles[0] = {0, 2, 2}; }, "zero length");
  expect_refused([](Soup& m) { m.points[1] = Point(0, NAN, 0); },
                 "vertex 1 has a coordinate that is not finite");
  expect_refused([](Soup& m) { m.points[1] = Point(0, 1e200, 0); }, "no finite length");
  expect_refused([](Soup& m) { m.triangles[3][1] = 6; }, "face 3 names vertex 6");
  expect_refused([](Soup& m) { m.sharp_edges = {{0, 1}}; }, "no face has that edge");
  expect_refused([](Soup& m) { m.sharp_edges = {{0, 9}}; }, "names vertex 9");
  expect_refused([](Soup& m) { m.corners = {6}; }, "names vertex 6");
  expect_refused([](Soup& m) { m.triangles.push_back({2, 3, 4}); }, "3 faces share the edge");
  expect_refused([](Soup& m) { m.triangles = {{0, 2, 3}, {0, 4, 5}}; }, "fans of faces meet at vertex 0");
}

TEST(BadProxy, UnusedVerticesAndFlatFacesAreNoFault) {
  Soup proxy = bipyramid(4);
  proxy.points.emplace_back(7, 7, 7);
  proxy.points[0] = CGAL::midpoint(proxy.points[2], proxy.points[3]);
  Surface surface(proxy);
  surface.update();
  EXPECT_EQ(surface.number_of_patches(6), 0U);
  EXPECT_THAT([&] { surface.patch(6); }, refuses<BC::Invalid_parameter>("has 0 patches"));
  for (const Location& at : random_locations(proxy, 3))
    EXPECT_NEAR(length(surface.normal(at)), 1, 1e-12);
}

TEST(BadParameter, IsRefusedWithItsName) {
  const Soup proxy = bipyramid(4);
  for (const int degree : {-1, BC::limits::degree + 1})
    EXPECT_THAT([&] { Surface(proxy, BC::parameters::degree(degree)); },
                refuses<BC::Invalid_parameter>("degree"));
  for (const double bad : {-1.0, double(NAN), double(INFINITY)}) {
    EXPECT_THAT([&] { Surface(proxy, BC::parameters::patch_scale(bad)); },
                refuses<BC::Invalid_parameter>("patch scale"));
    EXPECT_THAT([&] { Surface(proxy, BC::parameters::crease_angle(bad)); },
                refuses<BC::Invalid_parameter>("angle"));
  }
}

TEST(BadLocation, IsRefusedUnlessItIsOffByRoundingOnly) {
  const Soup proxy = bipyramid(4);
  const Surface surface = random_surface(proxy);
  EXPECT_THAT(([&] { surface.point({8, {1, 0, 0}}); }), refuses<BC::Invalid_parameter>("face"));
  for (const std::array<double, 3>& b : std::vector<std::array<double, 3>>{{0, 0, 0},
                                                                           {1, 1, 1},
                                                                           {1.1, -0.1, 0},
                                                                           {NAN, 0, 1},
                                                                           {1, NAN, 0},
                                                                           {0, 1, NAN},
                                                                           {INFINITY, -INFINITY, 1}})
    EXPECT_THAT(([&] { surface.normal({0, b}); }), refuses<BC::Invalid_parameter>("barycentric"));
  EXPECT_LT(length(surface.point({0, {0.5, 0.5 + 1e-7, -1e-7}}) - surface.point({0, {0.5, 0.5, 0}})), 1e-6);
}

TEST(BadEdit, LeavesTheSurfaceAsItWas) {
  Soup proxy = bipyramid(4);
  Surface surface = random_surface(proxy, 1);
  const Surface before = surface;
  const Vector x(1, 0, 0);
  const auto expect_bad_parameter = [](const std::function<void()>& call, const char* words) {
    EXPECT_THAT(call, refuses<BC::Invalid_parameter>(words));
  };
  expect_bad_parameter([&] { surface.set_degree(-1); }, "degree");
  expect_bad_parameter([&] { surface.set_coefficients(0, {x, x}); }, "3 coefficients, not 2");
  expect_bad_parameter([&] { surface.set_coefficients(0, {x, x, Vector(NAN, 0, 0)}); }, "not finite");
  expect_bad_parameter([&] { surface.set_coefficients(6, {x, x, x}); }, "vertex");
  expect_bad_parameter([&] { surface.set_coefficients(0, {x, x, x}, 1); }, "has 1 patches");
  expect_bad_parameter([&] { surface.set_patch(0, {Point(INFINITY, 0, 0), {x, x, x}}); }, "not finite");

  proxy.points[1] += x;
  expect_bad_parameter([&] { surface.update(std::vector<std::size_t>{1, 6}); }, "vertex");
  for (const Point& bad : {proxy.points[2], Point(NAN, 0, 0)}) {
    proxy.points[0] = bad;
    EXPECT_THAT([&] { surface.update(); }, refuses<BC::Invalid_mesh>("length"));
  }
  EXPECT_EQ(greatest_difference(surface, before), 0);
}

} // namespace bad_input_test
