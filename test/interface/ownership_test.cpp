// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "support/Scratch_folder.h"
#include "support/random_surface.h"

#include <CGAL/Blended_charts/IO/read_bcs.h>
#include <CGAL/Blended_charts/IO/write_bcs.h>
#include <CGAL/Blended_charts/approximate.h>
#include <CGAL/Surface_mesh.h>

#include <gtest/gtest.h>

#include <optional>

namespace ownership_test {

namespace BC = CGAL::Blended_charts;
using support::Point, support::Scratch_folder, support::Soup, support::Surface, support::bipyramid,
    support::greatest_difference, support::random_surface;

/// A mesh that counts how many of its kind are alive.
struct Counted_mesh : CGAL::Surface_mesh<Point> {
  Counted_mesh() { ++alive; }
  Counted_mesh(const Counted_mesh&) = delete;
  Counted_mesh& operator=(const Counted_mesh&) = delete;
  ~Counted_mesh() { --alive; }

  static inline int alive = 0;
};

} // namespace ownership_test

template <>
struct boost::graph_traits<ownership_test::Counted_mesh> : graph_traits<CGAL::Surface_mesh<support::Point>> {
};
template <class Tag>
struct boost::property_map<ownership_test::Counted_mesh, Tag>
    : property_map<CGAL::Surface_mesh<support::Point>, Tag> {};

namespace ownership_test {

TEST(Ownership, BothFormsOfApproximateGiveTheSameSurface) {
  const auto np = BC::parameters::number_of_faces(8).number_of_iterations(1).samples_per_face(9);
  const auto returned = [&] { return BC::approximate<Soup>(bipyramid(4), np); };
  Soup proxy;
  const Surface owning = returned().surface, referring = BC::approximate(bipyramid(4), proxy, np).surface;
  EXPECT_EQ(&referring.proxy(), &proxy);
  EXPECT_EQ(owning.proxy().points, proxy.points);
  EXPECT_EQ(greatest_difference(owning, referring), 0);
}

TEST(Ownership, TheProxyLivesAsLongAsTheLastCopyOfItsSurface) {
  const Scratch_folder folder;
  const Soup written = bipyramid(4);
  BC::IO::write_bcs(folder / "a.bcs", random_surface(written));
  std::optional first = BC::IO::read_bcs<Counted_mesh>(folder / "a.bcs");
  std::optional copy = first;
  first.reset();
  ASSERT_EQ(Counted_mesh::alive, 1);
  EXPECT_EQ(copy->proxy().number_of_faces(), 8U);

  using Read_surface = decltype(copy)::value_type;
  *copy = Read_surface(copy->proxy(), BC::parameters::degree(4));
  ASSERT_EQ(Counted_mesh::alive, 1);
  copy.reset();
  EXPECT_EQ(Counted_mesh::alive, 0);
}

} // namespace ownership_test
