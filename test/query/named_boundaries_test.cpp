// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "support/Capped_boxes.h"
#include "support/Turned_part.h"

#include <CGAL/Blended_charts/named_boundaries.h>
#include <CGAL/Blended_charts/tessellate.h>

#include <CGAL/Surface_mesh.h>

#include <boost/property_map/vector_property_map.hpp>
#include <gmock/gmock.h>

namespace named_boundaries_test {

namespace BC = CGAL::Blended_charts;
using support::Capped_boxes, support::Point, support::Soup;
using testing::ElementsAre, testing::FieldsAre;

void expect_tags(const Soup& mesh, const boost::vector_property_map<int>& tags) {
  for (std::size_t t = 0; t < mesh.triangles.size(); ++t)
    ASSERT_EQ(tags[t], Capped_boxes::tag_at(support::face_centre(mesh, mesh.triangles[t]))) << t;
}

TEST(NamedBoundaries, AreTheRegionsAndThenTheWalls) {
  const Capped_boxes boxes;
  const boost::vector_property_map<int> tags;
  EXPECT_THAT(BC::named_boundaries(boxes.surface, BC::parameters::face_tag_map(tags)),
              ElementsAre(FieldsAre(1, "cap_0", 0U, 0U), FieldsAre(2, "plane_1", 1U, 1U),
                          FieldsAre(3, "cap_2", 0U, 2U), FieldsAre(4, "wall_0", 0U, std::nullopt),
                          FieldsAre(5, "wall_1", 1U, std::nullopt)));
  expect_tags(boxes.proxy, tags);
}

TEST(NamedBoundaries, ARegionIsNamedAfterItsKind) {
  std::vector<std::string> names;
  for (const BC::Region& region : BC::regions(support::Turned_part().surface))
    names.push_back(region.name);
  EXPECT_THAT(names, ElementsAre("cylinder_0", "plane_1", "torus_2", "cylinder_3", "cone_4", "sphere_5"));
}

TEST(NamedBoundaries, APartThatIsAllRegionsHasNoWall) {
  Soup proxy = support::open_fan(3, 2);
  support::append(proxy, support::open_fan(3, 2), 1, {0, 0, 1});
  support::Surface surface(proxy);
  constexpr auto none = BC::internal::no_index;
  BC::internal::Access::core(surface).set_regions(
      {{{{BC::Region_kind::plane, {}, {0, 0, 1}}}}, {0, 0, 0, none, none, none}});
  EXPECT_THAT(BC::named_boundaries(surface),
              ElementsAre(FieldsAre(1, "plane_0", 0U, 0U), FieldsAre(2, "wall_1", 1U, std::nullopt)));
}

TEST(NamedBoundaries, TessellateTagsItsTriangles) {
  const Capped_boxes boxes;
  Soup soup;
  const boost::vector_property_map<int> tags;
  BC::tessellate(boxes.surface, soup, BC::parameters::segments(3).face_tag_map(tags));
  expect_tags(soup, tags);

  using Mesh = CGAL::Surface_mesh<Point>;
  Mesh mesh;
  const auto map = mesh.add_property_map<Mesh::Face_index, int>("f:tag").first;
  BC::tessellate(boxes.surface, mesh, BC::parameters::tolerance(0.01).face_tag_map(map));
  for (const Mesh::Face_index f : mesh.faces()) {
    const Mesh::Halfedge_index h = mesh.halfedge(f);
    ASSERT_EQ(map[f],
              Capped_boxes::tag_at(CGAL::centroid(mesh.point(mesh.source(h)), mesh.point(mesh.target(h)),
                                                  mesh.point(mesh.target(mesh.next(h))))));
  }
}

} // namespace named_boundaries_test
