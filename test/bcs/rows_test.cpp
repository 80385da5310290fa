// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "Program.h"

#include "support/model_files.h"

#include <sys/stat.h>

namespace bcs_rows_test {

using namespace program;

inline Point point_at(const std::vector<double>& row, std::size_t first) {
  return {row.at(first), row.at(first + 1), row.at(first + 2)};
}

TEST_F(Program, EvalGivesTheNormalAndTheCurvaturesOfASphere) {
  succeed("fit --shape sphere --faces 80 --degree 3 -o out.bcs");
  const Rows rows = parse_rows(succeed("eval out.bcs", "0 0.5 0.3 0.2\n79 1 0 0\n7 0 0.5 0.5").out);
  ASSERT_EQ(rows.size(), 3U);
  for (const std::vector<double>& row : rows) {
    ASSERT_EQ(row.size(), 8U);
    EXPECT_NEAR(radius(point_at(row, 0)), 0.5, 1e-3);
    EXPECT_NEAR((point_at(row, 0) - CGAL::ORIGIN) * (point_at(row, 3) - CGAL::ORIGIN), 0.5, 1e-3);
    EXPECT_LE(row[6], row[7]);
    EXPECT_NEAR(row[6], 2, 0.1);
    EXPECT_NEAR(row[7], 2, 0.1);
  }
}

TEST_F(Program, FacesAndCornersAreNumberedAsInTheProxy) {
  fit_ball();
  const Soup proxy = mesh_of("ball.bcs --part proxy");
  std::ostringstream corners;
  for (std::size_t face = 0; face < proxy.triangles.size(); ++face)
    corners << face << " 1 0 0\n" << face << " 0 1 0\n" << face << " 0 0 1\n";
  const Rows rows = parse_rows(succeed("eval ball.bcs", corners.str()).out);
  ASSERT_EQ(rows.size(), 3 * proxy.triangles.size());
  const Soup vertices = mesh_of("ball.bcs --segments 1");
  for (std::size_t i = 0; i < rows.size(); ++i) {
    const Point p = point_at(rows[i], 0);
    EXPECT_EQ(support::vertex_at(proxy, p), proxy.triangles[i / 3][i % 3]);
    EXPECT_LT(CGAL::squared_distance(vertices.points[support::vertex_at(vertices, p)], p), 1e-29);
  }
}

TEST_F(Program, ProjectFindsTheLocationThatEvalTakes) {
  fit_ball();
  const std::vector<Point> queries{{2, 1, 2}, {0.1, -0.5, 0.2}, {0, 0, -7}};
  const Rows found = parse_rows(succeed("project ball.bcs", as_lines(queries)).out);
  const Rows with_sign = parse_rows(succeed("project ball.bcs --signed", as_lines(queries)).out);
  ASSERT_EQ(found.size(), queries.size());
  for (std::size_t i = 0; i < queries.size(); ++i) {
    ASSERT_EQ(found[i].size(), 8U);
    const Point closest = point_at(found[i], 4);
    EXPECT_NEAR(found[i][7], std::sqrt(CGAL::squared_distance(closest, queries[i])), 1e-12);
    EXPECT_NEAR(found[i][7], std::abs(radius(queries[i]) - 1), 0.01);
    EXPECT_NEAR(with_sign.at(i).at(7), radius(queries[i]) - 1, 0.01);
    const std::string location = as_lines({point_at(found[i], 1)}, std::to_string(int(found[i][0])) + " ");
    EXPECT_LT(CGAL::squared_distance(point_at(parse_rows(succeed("eval ball.bcs", location).out).at(0), 0),
                                     closest),
              1e-28);
  }
}

TEST_F(Program, RowsAreReadAsPeopleSaveThem) {
  using model_files::Byte_order;
  fit_ball();
  const std::string clean = "0.5 1 2\n-3 4 5\n", expected = succeed("project ball.bcs", clean).out;
  for (const std::string& text :
       {std::string("\xef\xbb\xbf") + clean, std::string("0.5 1 2\r\n-3 4 5"),
        std::string("0.5 1 2\r-3 4 5\r"), std::string("X,Y,Z\n0.5,1,2\n\n-3, 4, 5,\n"),
        std::string("# points\n\"0.5\";1;2\n-3;+4;5e0 # last\n"), std::string(" 0.5\t1\t2 \n-3   4 5\n"),
        model_files::widened<std::uint16_t>(clean, Byte_order::little, true),
        model_files::widened<std::uint16_t>(clean, Byte_order::big, false)})
    EXPECT_EQ(succeed("project ball.bcs", text).out, expected) << text;
  EXPECT_EQ(succeed("project ball.bcs", "").out, "");
}

TEST_F(Program, ABadRowIsRefusedByItsLineAndCause) {
  fit_ball();
  expect_refusal(1, "eval ball.bcs", {"line 2", "no face 40"}, "\n40 1 0 0\n");
  expect_refusal(1, "eval ball.bcs", {"no face -1"}, "-1 1 0 0\n");
  expect_refusal(1, "eval ball.bcs", {"no face 0.5"}, "0.5 1 0 0\n");
  expect_refusal(1, "eval ball.bcs", {"line 1", "sum to one"}, "0 1 1 1\n");
  expect_refusal(1, "eval ball.bcs", {"3 numbers", "face b0 b1 b2"}, "1 0 0\n");
  expect_refusal(1, "project ball.bcs", {"\"nan\""}, "1 nan 0\n");
  expect_refusal(1, "project ball.bcs", {"decimal points"}, "1,5 2,5 3\n");
  expect_refusal(1, "project ball.bcs", {"decimal points"}, "1,5;2;3\n");
  expect_refusal(1, "project ball.bcs", {"#DIV/0!"}, "#DIV/0!,2,3\n");
  expect_refusal(1, "project ball.bcs", {"#N/A"}, "#N/A;2;3\n");
  expect_refusal(1, "project ball.bcs", {"another order"}, "z,y,x\n1,2,3\n");
  expect_refusal(1, "project ball.bcs", {"longer"}, std::string(100'000, '1'));

  const Result late = run("project ball.bcs", "1 2 3\nx\n1 2 3\n");
  EXPECT_EQ(late.status, 1);
  EXPECT_EQ(count_lines(late.out), 1);
}

TEST_F(Program, EachRowIsAnsweredBeforeTheNextArrives) {
  fit_ball();
  ASSERT_EQ(mkfifo(path("questions").c_str(), 0600), 0);
  ASSERT_EQ(mkfifo(path("answers").c_str(), 0600), 0);
  const pid_t child = start("project ball.bcs <questions >answers");
  std::ofstream questions(path("questions"));
  std::ifstream answers(path("answers"));
  for (const int x : {2, 3}) {
    questions << x << " 0 0\r\n" << std::flush;
    std::string line;
    std::getline(answers, line);
    EXPECT_NEAR(parse_rows(line).at(0).at(7), x - 1, 0.01);
  }
  questions.close();
  EXPECT_EQ(finish(child).status, 0);
}

} // namespace bcs_rows_test
