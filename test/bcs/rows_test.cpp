// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "Program.h"

#include "support/model_files.h"

#include <CGAL/Blended_charts/IO/read_geometry.h>

#include <sys/stat.h>

#include <numeric>

namespace rows_test {

namespace BC = CGAL::Blended_charts;
using program::HasSubstr, program::Point, program::Program, program::Result, program::Rows, program::Soup,
    program::Vector, program::as_lines, program::count_lines, program::parse_rows, program::radius;

const std::string gap = "nan nan nan nan nan nan nan nan\n";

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

TEST_F(Program, ProjectWritesValuesOnTheVerticesAndFacesAsTheyAre) {
  succeed("fit --shape sphere --faces 80 --degree 3 -o out.bcs");
  // A repair would split the quad, weld the last vertex to the first, and drop the unused one.
  write("own.off", "OFF\n6 2 0\n1 0 0\n0 1 0\n0 0 0.25\n0 -2 0\n3 0 4\n1 0 0\n4 0 1 2 3\n3 5 3 1\n");
  succeed("project out.bcs own.off -o binary.ply");
  const auto own = support::BC::IO::read_polygon_soup<Point>(path("own.off")),
             copy = support::BC::IO::read_polygon_soup<Point>(path("binary.ply"));
  EXPECT_EQ(copy.points, own.points);
  EXPECT_EQ(copy.polygons, (std::vector<std::vector<std::size_t>>{{0, 1, 2, 3}, {5, 3, 1}}));

  succeed("project out.bcs own.off -o text.ply --ascii");
  const std::string text = read("text.ply"), end = "end_header\n";
  const Rows rows = parse_rows(text.substr(text.find(end) + end.size()));
  ASSERT_EQ(rows.size(), 8U);
  const auto column = [&](const std::string& name) {
    return count_lines(text.substr(0, text.find(' ' + name + '\n'))) - 3;
  };
  for (std::size_t v = 0; v < 6; ++v) {
    const auto vector = [&](const char* name) { return point_at(rows[v], column(name)) - CGAL::ORIGIN; };
    const Vector outward = (own.points[v] - CGAL::ORIGIN) / radius(own.points[v]);
    EXPECT_EQ(point_at(rows[v], 0), own.points[v]);
    EXPECT_NEAR(vector("nx") * outward, 1, 1e-3);
    EXPECT_NEAR(vector("closest_x") * outward, 0.5, 1e-3);
    EXPECT_NEAR(CGAL::cross_product(vector("min_direction_x"), vector("max_direction_x")) * outward, 1, 1e-3);
    EXPECT_NEAR(rows[v].at(column("signed_distance")), radius(own.points[v]) - 0.5, 1e-3);
    EXPECT_NEAR(rows[v].at(column("mean_curvature")), 2, 0.1);
    EXPECT_NEAR(rows[v].at(column("gaussian_curvature")), 4, 0.4);
  }

  succeed("project out.bcs own.off -o own.vtu");
  EXPECT_THAT(read("own.vtu"), HasSubstr("\"connectivity\" format=\"ascii\">\n0 1 2 3\n5 3 1\n"));
  EXPECT_THAT(read("own.vtu"), HasSubstr("\"types\" format=\"ascii\">\n9\n5\n"));
  write("gap.xyz", "1 0 0\nnan nan nan\n0 2 0\n");
  succeed("project out.bcs gap.xyz -o gap.vtu");
  EXPECT_THAT(read("gap.vtu"), HasSubstr("NumberOfPoints=\"3\" NumberOfCells=\"3\""));
  EXPECT_THAT(read("gap.vtu"), HasSubstr("\n1 0 0\nnan nan nan\n0 2 0\n"));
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

  for (const auto& [text, after] : std::vector<std::pair<std::string, std::string>>{
           {"0.5 1 2 200 180 160\n-3 4 5 200 180 160\n", ""},
           {"A scan\nid;Z (mm);Y (mm);X (mm)\n7;2;1;0,5\n8;5,0;4;-3\n", ""},
           {"# z y x\n2 1 0.5\n5 4 -3\n", ""},
           {"2\n" + clean, ""},
           {clean + "1 1 -1.#IND\n", gap}}) {
    write("points.csv", text);
    EXPECT_EQ(succeed("project ball.bcs", text).out, expected + after) << text;
    EXPECT_EQ(succeed("project ball.bcs points.csv").out, expected + after) << text;
  }
  EXPECT_EQ(succeed("project ball.bcs", "-3;4;5\n0,5;1;2\n").out,
            succeed("project ball.bcs", "-3 4 5\n0.5 1 2\n").out);
}

TEST_F(Program, ProjectAnswersEachRowOfATableFromAFileAndFromAPipe) {
  fit_ball();
  const std::string a = succeed("project ball.bcs", "0.5 1 2\n").out,
                    b = succeed("project ball.bcs", "-3 4 5\n").out;
  struct Case {
    std::string text;
    std::vector<std::string> answers;
    std::string notice;
  };
  for (const Case& table :
       std::vector<Case>{{"x,y,z\n0.5,1,2\n-3,4,5\n", {a, b}, ""},
                         {"\"\",\"V1\",\"V2\",\"V3\"\n\"1\",0.5,1,2\n\"2\",-3,4,5\n", {a, b}, ""},
                         {"\t0\t1\t2\n0\t0.5\t1\t2\n1\t-3\t4\t5\n", {a, b}, ""},
                         {"name,x,y,z\nP1,0.5,1,2\n#2,-3,4,5\n", {a, b}, "1 line"},
                         {"#1,0.5,1,2\n#2,-3,4,5\n", {a, b}, "2 lines"},
                         {"x,y,z\nNA,NA,NA\n0.5,1,2\n-3,4,5\n", {gap, a, b}, "1 point"},
                         {"x,y,z\n0.5,1,2\n,,\n-3,4,5\n", {a, gap, b}, "1 point"},
                         {",,\n0.5,1,2\n#N/A,1,2\n-3,4,5\n,,\n", {gap, a, gap, b, gap}, "3 points"},
                         {"x\ty\tz\n\t\t\n0.5\t1\t2\n\t\t\n", {gap, a, gap}, "2 points"},
                         {"nan nan nan\n0.5 1 2 7\n", {}, "line 1"},
                         {"1 nan 0\n", {gap}, "1 point"},
                         {"x,y,z\n,,\n", {gap}, "1 point"},
                         {"0.5 1 2\n\n-3 4 5\n\n", {a, b}, "passed over 1 line"},
                         {"name;x;y;z\nA;0,5;1;2\nTotal;0,5;1;2\n", {a, gap}, "1 row of totals"}}) {
    write("points.csv", table.text);
    for (const Result& result : {run("project ball.bcs", table.text), run("project ball.bcs points.csv")}) {
      SCOPED_TRACE(table.text);
      EXPECT_EQ(result.status, table.answers.empty() ? 1 : 0);
      EXPECT_THAT(result.err, HasSubstr(table.notice));
      EXPECT_EQ(count_lines(result.err), table.notice.empty() ? 0 : 1);
      if (!table.answers.empty()) {
        EXPECT_EQ(result.out, std::accumulate(table.answers.begin(), table.answers.end(), std::string()));
      }
    }
  }
}

TEST_F(Program, AQueryAtANoDataCodeIsCountedInANotice) {
  fit_ball();
  std::string text = "0 0 999\n";
  for (int i = 1; i < 20; ++i)
    text += std::to_string(i) + " 2 0\n";
  write("far.csv", text);
  const Result from_file = succeed("project ball.bcs far.csv"), piped = succeed("project ball.bcs", text);
  EXPECT_THAT(from_file.out, testing::StartsWith(gap));
  EXPECT_NEAR(parse_rows(piped.out).at(0).at(7), 998, 0.01);
  for (const Result& result : {from_file, piped, succeed("project ball.bcs far.csv -o far.ply")})
    EXPECT_THAT(result.err, HasSubstr("1 point at the no-data value 999"));
  EXPECT_EQ(count_lines(from_file.out), 20);
  EXPECT_EQ(count_lines(piped.out), 20);
}

TEST_F(Program, EvalPassesOnTheGapsOfProject) {
  fit_ball();
  const std::string answer = succeed("eval ball.bcs", "0 1 0 0\n").out;
  EXPECT_EQ(succeed("eval ball.bcs", "nan nan nan nan\n0 1 0 0\n,,,\n").out, gap + answer + gap);
}

TEST_F(Program, ProjectKeepsAttributesAndNamesWhatItCannotKeep) {
  fit_ball();
  write("scan.csv", "name,x,y,z,nx,R,G,B\nA,2,0,0,0.25,200,100,50\n");
  const Result result = succeed("project ball.bcs scan.csv -o out.ply --ascii");
  EXPECT_THAT(read("out.ply"), HasSubstr("double input_nx\nproperty uchar red\n"));
  EXPECT_THAT(read("out.ply"), testing::EndsWith(" 0.25 200 100 50\n"));
  EXPECT_EQ(result.err, "Read scan.csv: did not keep the text of the column \"name\"; renamed \"nx\" to "
                        "\"input_nx\"\n");
}

TEST_F(Program, ProjectNeverReplacesTheFileOnStandardInputThatItReads) {
  fit_ball();
  succeed("mesh ball.bcs -o own.ply");
  const std::string before = read("own.ply");
  expect_refusal(2, "project ball.bcs /dev/stdin -o own.ply <own.ply", {"own.ply"});
  EXPECT_EQ(read("own.ply"), before);
}

TEST_F(Program, ABadRowIsRefusedByItsLineAndCause) {
  fit_ball();
  expect_refusal(1, "eval ball.bcs", {"line 2", "no face 40"}, "\n40 1 0 0\n");
  expect_refusal(1, "eval ball.bcs", {"no face -1"}, "-1 1 0 0\n");
  expect_refusal(1, "eval ball.bcs", {"no face 0.5"}, "0.5 1 0 0\n");
  expect_refusal(1, "eval ball.bcs", {"line 1", "sum to one"}, "0 1 1 1\n");
  expect_refusal(1, "eval ball.bcs", {"3 numbers", "face b0 b1 b2"}, "1 0 0\n");
  expect_refusal(1, "eval ball.bcs", {"\"nan\""}, "1 nan 0 0\n");
  expect_refusal(1, "project ball.bcs", {"decimal points"}, "1,500 2,500 3\n");
  expect_refusal(1, "project ball.bcs missing.xyz", {"missing.xyz"});
  expect_refusal(1, "project ball.bcs", {"#DIV/0!"}, "#DIV/0!,2,3\n");
  expect_refusal(1, "eval ball.bcs", {"another order"}, "b0,b1,b2,face\n1,0,0,3\n");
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
  const auto ask = [&](const std::string& question) {
    questions << question << "\r\n" << std::flush;
    std::string line;
    std::getline(answers, line);
    return line + '\n';
  };
  for (const int x : {2, 3}) {
    EXPECT_EQ(ask("NA NA NA"), gap);
    EXPECT_NEAR(parse_rows(ask(std::to_string(x) + " 0 0")).at(0).at(7), x - 1, 0.01);
  }
  questions.close();
  EXPECT_EQ(finish(child).status, 0);
}

} // namespace rows_test
