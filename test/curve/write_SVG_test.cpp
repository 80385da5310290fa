// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "curves.h"

#include <CGAL/Blended_charts/IO/write_SVG.h>
#include <CGAL/Blended_charts/internal/files/read_file.h>

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <cstdio>
#include <sstream>

namespace write_SVG_test {

namespace BC = CGAL::Blended_charts;
using curves::Curve, curves::Polyline, curves::Vector_2, curves::length, curves::polygon, curves::shaken;

template <class NamedParameters>
std::string svg_of(const Curve& curve, const NamedParameters& np) {
  const std::string path =
      testing::TempDir() + testing::UnitTest::GetInstance()->current_test_info()->name() + ".svg";
  BC::IO::write_SVG(path, curve, np);
  std::string text = BC::internal::read_file(path);
  std::remove(path.c_str());
  return text;
}

TEST(WriteSVG, TheBezierPiecesLieOnTheCurve) {
  const Curve curve = shaken(Curve(polygon(5), BC::parameters::degree(3)));
  const std::string svg = svg_of(curve, BC::parameters::segments(32));
  std::istringstream path(svg.substr(svg.find(" d=\"", svg.find("id=\"curve\"")) + 4));
  const auto read_point = [&] {
    double x = 0, y = 0;
    char comma = 0;
    path >> x >> comma >> y;
    return Vector_2(x, y);
  };
  char command = 0;
  for (std::size_t segment = 0; segment < 5; ++segment) {
    path >> command;
    Vector_2 from = read_point();
    for (int k = 0; k < 32; ++k) {
      ASSERT_TRUE(path >> command && command == 'C');
      const Vector_2 a = read_point(), b = read_point(), to = read_point();
      EXPECT_EQ(CGAL::ORIGIN + to, curve.point({segment, (k + 1.0) / 32}));
      EXPECT_LT(
          length(CGAL::ORIGIN + (from + 3 * a + 3 * b + to) / 8 - curve.point({segment, (k + 0.5) / 32})),
          1e-4);
      from = to;
    }
  }
  EXPECT_TRUE(path >> command && command == 'Z');
}

TEST(WriteSVG, DrawsTheProxyOnlyOnRequestAndLeavesAnOpenCurveOpen) {
  const Curve line(Polyline{{0, 0}, {1, 0}, {2, 0}});
  EXPECT_THAT(svg_of(line, BC::parameters::show_proxy(true)), testing::HasSubstr("cx=\"2\" cy=\"0\""));
  EXPECT_THAT(svg_of(line, BC::parameters::show_proxy(false)),
              testing::Not(testing::ContainsRegex("circle|Z|nan|inf")));
}

TEST(WriteSVG, RefusesBadSegmentsAndAMissingFolder) {
  const Curve curve(polygon(3));
  EXPECT_THROW(svg_of(curve, BC::parameters::segments(0)), BC::Invalid_parameter);
  EXPECT_THROW(BC::IO::write_SVG(testing::TempDir() + "no/such/folder.svg", curve), BC::File_error);
}

} // namespace write_SVG_test
