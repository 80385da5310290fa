// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "../../examples/common/shapes.h"
#include "checks.h"

#include <CGAL/Blended_charts/IO/read_target.h>
#include <CGAL/Blended_charts/targets/Bounded_function.h>
#include <CGAL/Blended_charts/targets/Formula.h>
#include <CGAL/Blended_charts/targets/Image_function.h>
#include <CGAL/Blended_charts/targets/Point_set_distance.h>

#include <CGAL/Image_3.h>
#include <CGAL/Point_set_3.h>
#include <CGAL/Simple_cartesian.h>

#include <map>

namespace interface_test {

namespace BC = CGAL::Blended_charts;
using BC::internal::Access, BC::internal::Target_handle, BC::internal::Triangles, BC::internal::Vec3,
    BC::internal::infinity, BC::internal::norm;
using target_checks::Topology, target_checks::deviation_of, target_checks::refuses_with,
    target_checks::topology_of;
using Kernel = CGAL::Simple_cartesian<double>;
using Point = Kernel::Point_3;

const CGAL::Bbox_3 box(-1, -1, -1, 1, 1, 1);
const auto coarse = BC::parameters::grid_resolution(24);

const Triangles& mesh_of(const Target_handle& target) {
  return *Access::target(target)->mesh();
}

double squared_radius(const Point& p) {
  return (p - CGAL::ORIGIN).squared_length();
}

TEST(BoundedFunction, TakesFunctionsOfEveryKind) {
  struct Uncopyable {
    std::unique_ptr<int> member;
    double operator()(const Point& p) const { return squared_radius(p); }
  } const uncopyable;
  const auto np = coarse.iso_value(0.25);
  const auto generic = [](const auto& p) { return squared_radius(p); };
  const auto of_floats = [](const CGAL::Simple_cartesian<float>::Point_3& p) {
    return (p - CGAL::ORIGIN).squared_length();
  };
  for (const BC::Bounded_function& target :
       {BC::Bounded_function(squared_radius, box, np), BC::Bounded_function(generic, box, np),
        BC::Bounded_function(of_floats, box, np), BC::Bounded_function(std::cref(uncopyable), box, np),
        BC::Bounded_function(BC::Formula("x^2+y^2+z^2"), box, np)}) {
    EXPECT_EQ(target(Point(1, 0, 0)), 0.75);
    EXPECT_LT(deviation_of(mesh_of(target), [](const Vec3& p) { return norm(p) - 0.5; }).largest, 1e-6);
  }
}

TEST(BoundedFunction, MessagesSpeakOfTheUsersOwnValues) {
  EXPECT_THAT([] { BC::Bounded_function(squared_radius, box, coarse.iso_value(5)); },
              refuses_with<BC::Invalid_target>("does not cross 5 there, and its values run from 0 to 3"));
  EXPECT_THAT(
      [] { BC::Bounded_function([](const Point&) -> double { throw std::logic_error("mine"); }, box); },
      refuses_with<BC::Invalid_target>("mine"));
}

TEST(ReadTarget, AFormatWhoseComponentIsNotLinkedNamesIt) {
  EXPECT_THAT([] { BC::IO::read_target("a.3mf"); },
              testing::ThrowsMessage<BC::File_error>(testing::HasSubstr("component 3MF")));
  EXPECT_THAT([] { BC::IO::read_target("a.dcm"); },
              testing::ThrowsMessage<BC::File_error>(testing::HasSubstr("component DICOM")));
}

TEST(Shapes, EachHasItsTopologyAndFitsInItsBox) {
  const std::map<std::string, Topology> expected{{"sphere", {1, 2, 0}},       {"torus", {1, 0, 0}},
                                                 {"wobbly-torus", {1, 0, 0}}, {"twisted-torus", {1, 0, 0}},
                                                 {"urchin", {1, 2, 0}},       {"double-torus", {1, -2, 0}},
                                                 {"mobius", {1, 0, 1}}};
  for (const std::string& name : bcs::shape_names())
    EXPECT_EQ(topology_of(mesh_of(bcs::make_shape(name))), expected.at(name)) << name;
  EXPECT_THAT([] { bcs::make_shape("teapot"); }, refuses_with<BC::Invalid_parameter>("sphere, torus"));
}

TEST(ImageFunction, PlacesAnImageOfCgalByItsSpacingAndTranslation) {
  CGAL::Image_3 image(_createImage(20, 20, 12, 1, 0.5, 0.5, 1, sizeof(short), WK_FIXED, SGN_SIGNED));
  image.image()->tx = 100;
  auto* voxel = static_cast<short*>(image.data());
  for (int z = 0; z < 12; ++z)
    for (int y = 0; y < 20; ++y)
      for (int x = 0; x < 20; ++x)
        *voxel++ = short(-1000 * norm(Vec3{0.5 * x - 5, 0.5 * y - 5, z - 6.0}));
  const BC::Image_function target(image, BC::parameters::iso_value(-4000));
  EXPECT_EQ(target.iso_value(), -4000);
  EXPECT_NEAR(target(Point(105, 5, 6)), -4, 0.01);
  EXPECT_NEAR(target(Point(115, 5, 6)), 6, 0.01);
  EXPECT_THROW(BC::Image_function{CGAL::Image_3()}, BC::Invalid_parameter);
}

TEST(PointSetDistance, TakesNormalsFromAMapOrFromAPointSet) {
  using Pair = std::pair<Point, Kernel::Vector_3>;
  for (const double side : {1, -1}) {
    std::vector<Pair> pairs;
    CGAL::Point_set_3<Point> set(true);
    for (int i = 0; i < 20; ++i)
      for (int j = 0; j < 20; ++j) {
        pairs.emplace_back(Point(i, j, 0), Kernel::Vector_3(0, 0, 3 * side));
        set.insert(pairs.back().first, pairs.back().second);
      }
    const auto maps = CGAL::parameters::point_map(CGAL::First_of_pair_property_map<Pair>())
                          .normal_map(CGAL::Second_of_pair_property_map<Pair>());
    EXPECT_NEAR(BC::Point_set_distance(pairs, maps)(Point(9, 9, 2)), 2 * side, 1e-6);
    EXPECT_NEAR(BC::Point_set_distance(set, BC::parameters::number_of_neighbors(30))(Point(9, 9, 2)),
                2 * side, 1e-6);
  }
}

TEST(PointSetDistance, RefusesBadPointsAndParameters) {
  std::vector<Point> points(20, Point(0, 0, 0));
  EXPECT_THAT([&] { BC::Point_set_distance(points, BC::parameters::number_of_neighbors(-1)); },
              refuses_with<BC::Invalid_parameter>("between 8 and"));
  points[7] = Point(0, infinity, 0);
  EXPECT_THAT([&] { BC::Point_set_distance{points}; }, refuses_with<BC::Invalid_target>("point 7"));
}

} // namespace interface_test
