// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "query/specimens.h"

#include <CGAL/Blended_charts/interpolate.h>
#include <CGAL/Blended_charts/tessellate.h>

#include <CGAL/Surface_mesh.h>

namespace correspondence_test {

namespace BC = CGAL::Blended_charts;
using support::Kernel, support::Point, support::Soup, support::Surface, support::bipyramid, support::length;
using Mesh = CGAL::Surface_mesh<Point>;

TEST(Interpolate, IsLinearForQuantitiesAndTakesLabelsFromTheNearestCorner) {
  const Soup proxy{{{0, 0, 0}, {1, 0, 0}, {0, 1, 0}}, {{2, 0, 1}}};
  const Surface surface(proxy);
  const auto mixed = [&](const auto& values) {
    return BC::interpolate(surface, {0, {0.25, 0.125, 0.625}}, values.data());
  };
  EXPECT_EQ(mixed(std::array{8.0, 16.0, 4.0}), 12.0);
  EXPECT_EQ(mixed(std::array{8.0F, 16.0F, 4.0F}), 12.0F);
  EXPECT_EQ(mixed(proxy.points), Point(0.625, 0.25, 0));
  EXPECT_EQ(mixed(std::vector<std::array<double, 2>>{{8, 0}, {0, 8}, {0, 0}}), (std::array{1.0, 5.0}));
  using Color = CGAL::IO::Color;
  EXPECT_EQ(mixed(std::array{Color(255, 0, 0), Color(0, 255, 0), Color(0, 0, 255, 0)}),
            Color(32, 159, 64, 191));
  EXPECT_EQ(mixed(std::array{10, 20, 40}), 20);
  EXPECT_EQ(mixed(std::array<std::string, 3>{"a", "b", "c"}), "b");
  EXPECT_THROW(BC::interpolate(surface, {1, {1, 0, 0}}, proxy.points.data()), BC::Invalid_parameter);
}

TEST(Interpolate, CarriesTextureCoordinatesWithSeamsToATessellation) {
  Mesh proxy;
  BC::internal::assign_triangles(BC::internal::to_triangles(bipyramid(5)), proxy);
  const BC::Blended_chart_surface surface(proxy);
  using Place = decltype(surface)::Location;
  // Each face has an island of its own: the proxy seen from above, moved aside by the face's number.
  auto uv = proxy.add_property_map<Mesh::Halfedge_index, Kernel::Point_2>().first;
  for (const Mesh::Halfedge_index h : proxy.halfedges())
    uv[h] = {proxy.point(proxy.target(h)).x() + 10 * proxy.face(h).idx(), proxy.point(proxy.target(h)).y()};

  Mesh fine;
  auto of_vertex = fine.add_property_map<Mesh::Vertex_index, Place>().first;
  auto of_corner = fine.add_property_map<Mesh::Halfedge_index, Place>().first;
  BC::tessellate(
      surface, fine,
      BC::parameters::tolerance(0.01).vertex_location_map(of_vertex).halfedge_location_map(of_corner));
  ASSERT_GT(fine.number_of_faces(), 50U);
  for (const Mesh::Halfedge_index h : fine.halfedges()) {
    ASSERT_EQ(of_corner[h].first, of_corner[fine.next(h)].first);
    ASSERT_LT(length(surface.point(of_corner[h]) - fine.point(fine.target(h))), 1e-12);
    const Point flat = BC::interpolate(surface, of_vertex[fine.target(h)], proxy.points());
    const Kernel::Point_2 carried = BC::interpolate(surface, of_corner[h], uv);
    ASSERT_NEAR(carried.x(), flat.x() + 10 * of_corner[h].first.idx(), 1e-12);
    ASSERT_NEAR(carried.y(), flat.y(), 1e-12);
  }
}

} // namespace correspondence_test
