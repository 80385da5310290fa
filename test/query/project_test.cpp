// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "specimens.h"
#include "support/Scratch_folder.h"

#include <CGAL/Blended_charts/IO/read_geometry.h>
#include <CGAL/Blended_charts/IO/write_projection.h>
#include <CGAL/Blended_charts/closest_location.h>
#include <CGAL/Blended_charts/internal/files/read_file.h>
#include <CGAL/Blended_charts/project.h>

#include <CGAL/Point_set_3.h>
#include <CGAL/Surface_mesh.h>

#include <filesystem>

namespace project_test {

namespace BC = CGAL::Blended_charts;
using specimens::Specimen, specimens::all, specimens::box, specimens::queries_about;
using support::Kernel, support::Point, support::Scratch_folder, support::Soup, support::Surface,
    support::Vector, support::length;
using Curvatures = BC::Curvatures<Kernel>;

/// The point of the side z = 3 of the box that is closest to `above`.
const Point above(0.3, 0.8, 3.5), foot(0.3, 0.8, 3);

TEST(Project, AgreesWithSingleQueriesOnEveryKindOfSurface) {
  for (const Specimen& specimen : all()) {
    SCOPED_TRACE(specimen.name);
    const Surface& surface = specimen.surface;
    const std::vector<Point> queries = queries_about(surface, 30);
    std::vector<Point> closest(queries.size());
    std::vector<double> distances(queries.size());
    std::vector<Vector> normals(queries.size());
    std::vector<Curvatures> curvatures(queries.size());
    BC::project(surface, queries,
                BC::parameters::closest_point_map(closest.data())
                    .distance_map(distances.data())
                    .normal_map(normals.data())
                    .curvatures_map(curvatures.data()));
    for (std::size_t i = 0; i < queries.size(); ++i) {
      const auto found = BC::closest_location(surface, queries[i]);
      const Curvatures expected = surface.curvatures(found.location), &k = curvatures[i];
      EXPECT_LT(length(closest[i] - found.point), 1e-9);
      EXPECT_NEAR(distances[i], surface(queries[i]), 1e-12);
      EXPECT_LT(length(normals[i] - surface.normal(found.location)), 1e-9);
      EXPECT_NEAR(k.min, expected.min, 1e-9 * (1 + std::abs(k.min)));
      EXPECT_NEAR(k.max, expected.max, 1e-9 * (1 + std::abs(k.max)));
      EXPECT_DOUBLE_EQ(k.mean, (k.min + k.max) / 2);
      EXPECT_DOUBLE_EQ(k.gaussian, k.min * k.max);
      EXPECT_NEAR(std::abs(k.max_direction * expected.max_direction), 1, 1e-9);
      EXPECT_LT(length(CGAL::cross_product(k.min_direction, k.max_direction) - normals[i]), 1e-9);
    }
  }
}

TEST(Project, FillsTheMapsOfAMeshAndMayMoveItsVertices) {
  using Graph = CGAL::Surface_mesh<Point>;
  Graph mesh;
  const auto removed = mesh.add_vertex(CGAL::ORIGIN), outer = mesh.add_vertex(above),
             inner = mesh.add_vertex({0.1, 1, 1});
  mesh.remove_vertex(removed);
  const auto distances = mesh.add_property_map<Graph::Vertex_index, double>("v:distance").first;
  BC::project(box().surface, mesh, BC::parameters::closest_point_map(mesh.points()).distance_map(distances));
  EXPECT_LT(length(mesh.point(outer) - foot), 1e-9);
  EXPECT_NEAR(distances[outer], 0.5, 1e-9);
  EXPECT_NEAR(distances[inner], -0.1, 1e-9);

  const Soup indexed{{above}, {}};
  double distance = 0;
  BC::project(box().surface, indexed, BC::parameters::distance_map(&distance));
  EXPECT_NEAR(distance, 0.5, 1e-9);
}

TEST(Project, GivesNormalsToPointSetsAndToPairs) {
  CGAL::Point_set_3<Point> set;
  set.add_normal_map();
  const auto element = *set.insert(above);
  BC::project(box().surface, set, BC::parameters::normal_map(set.normal_map()));
  EXPECT_NEAR(set.normal(element).z(), 1, 1e-9);

  using Pair = std::pair<Point, Vector>;
  std::vector<Pair> pairs{{above, CGAL::NULL_VECTOR}};
  BC::project(box().surface, pairs,
              CGAL::parameters::point_map(CGAL::First_of_pair_property_map<Pair>())
                  .normal_map(CGAL::Second_of_pair_property_map<Pair>()));
  EXPECT_NEAR(pairs[0].second.z(), 1, 1e-9);
}

TEST(Project, RefusesBadInputBeforeItWritesAnything) {
  const Surface& surface = box().surface;
  std::array<double, 2> distances{7, 7};
  EXPECT_THROW(BC::project(surface, std::vector<Point>{above, {0, NAN, 0}},
                           BC::parameters::distance_map(distances.data())),
               BC::Invalid_parameter);
  EXPECT_EQ(distances[0], 7);

  using Input = BC::Polygon_soup<Point>;
  const Scratch_folder folder;
  EXPECT_THROW(BC::IO::write_projection(folder / "out.obj", surface, Input{{above}}), BC::File_error);
  EXPECT_THROW(BC::IO::write_projection(folder / "out.ply", surface, Input{{above}, {{0, 0, 1}}}),
               BC::Invalid_mesh);
  EXPECT_TRUE(std::filesystem::is_empty(folder / ""));
}

BC::Attributed_soup<Point> attributed_triangle() {
  return {{{above, foot, {0, 0, 4}}, {{0, 1, 2}}},
          {{"red", std::vector<std::uint8_t>{200, 10, 0}},
           {"NX", std::vector<float>{0.1F, 0, 1}},
           {"scan <id>", std::vector<std::uint64_t>{UINT64_MAX, 0, 1}},
           {"near", std::vector<std::int16_t>{-7, 8, 9}, {2, 2, 3}}},
          {{"texcoord", std::vector<double>{0.25, 0.5}, {2}}},
          "RAS"};
}

TEST(Project, WritesAttributesThatReadBackExactly) {
  const BC::Attributed_soup<Point> input = attributed_triangle();
  const Scratch_folder folder;
  for (const bool is_binary : {true, false}) {
    EXPECT_EQ(BC::IO::write_projection(folder / "out.ply", box().surface, input,
                                       BC::parameters::use_binary_mode(is_binary)),
              std::vector<std::string>{R"(renamed "NX" to "input_NX", "scan <id>" to "scan__id_")"});
    const auto copy = BC::IO::read_attributed_soup<Point>(folder / "out.ply");
    EXPECT_EQ(copy.frame, "RAS");
    EXPECT_EQ(copy.polygons, input.polygons);
    for (std::size_t i = 0; i < 4; ++i) {
      const BC::Attribute& found = copy.vertex_attributes.at(copy.vertex_attributes.size() - 4 + i);
      EXPECT_TRUE(found.values == input.vertex_attributes[i].values) << found.name;
      EXPECT_EQ(found.list_ends, input.vertex_attributes[i].list_ends);
    }
    EXPECT_TRUE(copy.polygon_attributes.at(0).values == input.polygon_attributes[0].values);
  }
}

TEST(Project, SaysWhichAttributesVtuCannotHold) {
  const Scratch_folder folder;
  EXPECT_EQ(BC::IO::write_projection(folder / "out.vtu", box().surface, attributed_triangle()).back(),
            R"(did not keep the lists "near", the frame RAS, which only PLY can hold)");
  const std::string text = BC::internal::read_file(folder / "out.vtu");
  for (const char* array :
       {"\"UInt8\" Name=\"red\" format=\"ascii\">\n200\n10\n0\n",
        "\"texcoord\" NumberOfComponents=\"2\" format=\"ascii\">\n0.25 0.5\n</DataArray>\n</CellData>"})
    EXPECT_NE(text.find(array), std::string::npos) << array;
}

TEST(Project, RefusesAnAttributeOfAnotherLength) {
  const Scratch_folder folder;
  for (const BC::Attribute& bad :
       {BC::Attribute{"short", std::vector<float>(2)}, {"lists", std::vector<float>(2), {1, 5, 2}}}) {
    BC::Attributed_soup<Point> input = attributed_triangle();
    input.vertex_attributes.push_back(bad);
    EXPECT_THROW(BC::IO::write_projection(folder / "out.ply", box().surface, input), BC::Invalid_mesh);
  }
  EXPECT_TRUE(std::filesystem::is_empty(folder / ""));
}

} // namespace project_test
