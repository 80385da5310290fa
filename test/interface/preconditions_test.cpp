// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "support/random_surface.h"

#include <CGAL/Blended_charts/Blended_chart_curve.h>
#include <CGAL/Blended_charts/targets/Formula.h>
#include <CGAL/Blended_charts/targets/Mesh_distance.h>

#include <CGAL/exceptions.h>

#include <gtest/gtest.h>

#include <cmath>
#include <utility>

namespace preconditions_test {

namespace BC = CGAL::Blended_charts;
using support::Kernel, support::Point, support::Soup, support::Surface, support::bipyramid;

template <class T>
void move_away(T& object) {
  const T taker = std::move(object);
}

TEST(Preconditions, ASurfaceThatWasMovedFromIsNotAsked) {
  const Soup proxy = bipyramid(4);
  Surface surface(proxy);
  move_away(surface);
  EXPECT_THROW(surface.point({0, {1, 0, 0}}), CGAL::Precondition_exception);
  EXPECT_THROW(surface.patch(0), CGAL::Precondition_exception);
  EXPECT_THROW(surface.blending(), CGAL::Precondition_exception);
  surface = Surface(proxy);
  EXPECT_EQ(surface.number_of_patches(0), 1U);
}

TEST(Preconditions, NorIsSuchATarget) {
  BC::Mesh_distance mesh(bipyramid(4));
  BC::Formula formula("x");
  move_away(mesh);
  move_away(formula);
  EXPECT_THROW(mesh(Point(0, 0, 0)), CGAL::Precondition_exception);
  EXPECT_THROW(mesh.bbox(), CGAL::Precondition_exception);
  EXPECT_THROW(formula(Point(0, 0, 0)), CGAL::Precondition_exception);
}

TEST(Preconditions, AProxyKeepsItsVertices) {
  Soup proxy = bipyramid(4);
  Surface surface(proxy);
  proxy.points.pop_back();
  EXPECT_THROW(surface.update(), CGAL::Precondition_exception);
}

TEST(Preconditions, APatchOfACurveIsAskedAtANumber) {
  const BC::Blended_chart_curve<Kernel::Point_2> curve(std::vector<Kernel::Point_2>{{0, 0}, {1, 0}, {2, 1}});
  EXPECT_THROW(curve.patch_point(1, std::nan("")), CGAL::Precondition_exception);
}

} // namespace preconditions_test
