// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include <CGAL/Blended_charts/internal/mesh/Point_numbering.h>

#include <gtest/gtest.h>

namespace point_numbering_test {

using CGAL::Blended_charts::internal::Index;
using CGAL::Blended_charts::internal::Point_numbering;
using CGAL::Blended_charts::internal::Vec3;

// The sizes lie round that of a batch. The last is so large that some different points share their hash.
TEST(PointNumbering, PointsAreNumberedAsTheyFirstCome) {
  for (const Index different : {0U, 1U, 47U, 48U, 49U, 300000U}) {
    Point_numbering numbering;
    std::vector<Vec3> points;
    std::vector<Index> numbers;
    for (Index i = 0; i < different; ++i) {
      points.push_back({0.5 * i, 1, -0.25 * i});
      for (const Index number : {i, i / 2}) {
        numbering.add(points[number]);
        numbers.push_back(number);
      }
    }
    const auto result = numbering.finish();
    EXPECT_TRUE(result.points == points) << different;
    EXPECT_TRUE(result.numbers == numbers) << different;
  }
}

TEST(PointNumbering, MinusZeroIsZero) {
  Point_numbering numbering;
  numbering.add({0.0, 1, -0.0});
  numbering.add({-0.0, 1, 0.0});
  EXPECT_EQ(numbering.finish().numbers, (std::vector<Index>{0, 0}));
}

} // namespace point_numbering_test
