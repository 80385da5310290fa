// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "reading_checks.h"

#include <optional>

// Each row of a table keeps its place.
namespace table_rows_test {

namespace internal = CGAL::Blended_charts::internal;
using model_files::Soup, model_files::Vec3, model_files::replaced;
using reading_checks::expect_refused, reading_checks::parse;
using testing::ElementsAre, testing::HasSubstr, testing::IsEmpty;
using Rows = std::vector<std::optional<Vec3>>;

const Vec3 a{900.5, 2.5, 3.5}, b{800.5, 5.5, 6.5};
constexpr std::nullopt_t gap = std::nullopt;

/// `text` with the numbers of `a` and `b` in the place of "@a" and "@b".
std::string filled(const std::string& text) {
  return replaced(replaced(text, "@a", "900.5,2.5,3.5"), "@b", "800.5,5.5,6.5");
}

Soup parse_rows(const std::string& text) {
  return internal::parse_soup({internal::Source{"a.csv", text}, internal::Keeping::rows});
}

/// Expects `rows` with each of the `delimiters` in the place of the commas, and their points in a fit.
void expect_rows(const std::string& pattern, const Rows& rows, const std::string& delimiters = ",;\t") {
  std::vector<Vec3> points;
  for (const std::optional<Vec3>& row : rows)
    if (row)
      points.push_back(*row);
  for (const char delimiter : delimiters) {
    const std::string text = replaced(filled(pattern), ",", std::string(1, delimiter));
    Rows found;
    for (const Vec3& point : parse_rows(text).points)
      found.push_back(is_finite(point) ? std::optional(point) : gap);
    EXPECT_TRUE(found == rows) << text;
    EXPECT_TRUE(points.empty() || parse("a.csv", text).points == points) << text;
  }
}

TEST(TableRows, AMissingPointKeepsItsPlaceInAnySpelling) {
  for (const std::string word : {"NA", "n/a", "#N/A", "null", "None", "-", "NaN", "\"NA\"", "\\N", ""})
    for (const char* names : {"", "x,y,z\n", "a,b,c\n"})
      for (const char* pattern : {"?,?,?", "?,1,2", "1,?,2", "1,2,?"}) {
        const auto expect = [&](const char* text, const Rows& rows) {
          expect_rows(names + replaced(text, "!", replaced(pattern, "?", word)), rows,
                      word.empty() ? ",;\t" : ",;\t ");
        };
        expect("!\n@a\n@b\n", {gap, a, b});
        expect("@a\n!\n@b\n", {a, gap, b});
        expect("@a\n@b\n!", {a, b, gap});
      }
}

TEST(TableRows, MissingCellsDoNotMoveTheColumns) {
  expect_rows("NA,1,2,3\nNA,1,2,3\n@a,4\n", {gap, gap, a}, ",; ");
  expect_rows("id,x,y,z\n1,,,\n2,@a\n", {gap, a});
  expect_rows("x,y,z\n2,,\n@a\n@b\n", {gap, a, b});
  expect_rows("\"\",\"V1\",\"V2\",\"V3\"\n\"1\",@a\n\"2\",7.5,8.5,\n", {a, gap}, ",;");
  expect_rows(",0,1,2\n0,@a\n1,7.5,8.5,\n", {a, gap}, ",;");
}

TEST(TableRows, AllMayBeMissingButNotForAFit) {
  for (const char* text : {"x,y,z\n,,\n", "x,y,z\n1,,3\n", "NA,NA,NA\n"}) {
    expect_rows(text, {gap});
    expect_refused("a.csv", text, "every point is missing");
  }
}

TEST(TableRows, ANameMayBeginWithTheMarkOfAComment) {
  for (const std::string names : {"", "name,x,y,z\n", "#,x,y,z\n"}) {
    expect_rows(names + "#1,@a\n#2,@b\n", {a, b}, ",;\t ");
    expect_rows(names + "#1,NA,2,3\nP2,@a\n# a comment\n#A,@b\n", {gap, a, b}, ",;\t ");
    expect_rows(names + "Point #1,@a\nPoint #2,@b\n", {a, b});
  }
  expect_rows("Point #1,@a\nPoint #2,@b # the last\n", {a, b}, " ");
  expect_refused("a.csv", filled("P1,@a\n#2,1,two,3\nP3,@b\n"), "line 2: expected a coordinate");
}

TEST(TableRows, CommentsAndBlankLinesAreNoRowsButAreCounted) {
  const std::string text = "# 1,2,3\n@a\n#1,2,3\n\n@b # the last\n\n";
  expect_rows(text, {a, b}, ",;\t ");
  EXPECT_THAT(parse_rows(filled(text)).report.notes, ElementsAre(HasSubstr("passed over 2 lines")));
  EXPECT_THAT(parse("a.csv", filled(text)).report.notes, IsEmpty());
  EXPECT_THAT(parse("a.csv", filled("P1,@a\n# P2,1,2,3\nP3,@b\n")).report.notes,
              ElementsAre("left out 1 row in comments"));
}

TEST(TableRows, TitlesAndUnitsAreNoRows) {
  for (const std::string above :
       {"sep=,\n", "Scan,,,\n,,,\n", "Scan,,,\n,,,\nx,y,z,i\nmm,mm,mm,dB\n", "x,y,z,i\n,,,dB\n"})
    expect_rows(above + "@a,7\n@b,7\n", {a, b});
}

TEST(TableRows, ATotalKeepsItsPlaceAndIsNoPoint) {
  const std::string text = "name,x,y,z\nP1,@a\nSubtotal,1,2,3\nP2,@b\nTotal:,1,2,3\n";
  expect_rows(text, {a, gap, b, gap}, ",;\t ");
  EXPECT_THAT(parse("a.csv", filled(text)).report.notes, ElementsAre("left out 2 rows of totals or means"));
}

TEST(TableRows, TheRowNamesOfRAreNotX) {
  for (const std::string names :
       {"'','V1','V2','V3'\n", "'V1','V2','V3'\n", "'x','y','z'\n", "'','x','y','z'\n", ""})
    for (const char* rows : {"'1',@a\n'2',@b\n", "'17',@a\n'4',@b\n", "'k',@a\n'l',@b\n"})
      expect_rows(replaced(names + rows, "'", "\""), {a, b}, ",;\t ");
  for (const std::string names : {"x,y,z\n", "V1,V2,V3\n", ""})
    expect_rows(names + "1,@a\n2,@b\n", {a, b}, ",;\t ");
  expect_rows("\"\",\"X\",\"x\",\"y\",\"z\"\n\"1\",1,@a\n", {a});
  expect_refused("a.txt", "x y z\n17 1.5 2 3\n4 2.5 2 3\n", "x or the numbers of the points");
}

TEST(TableRows, TheIndexAndTheColumnNumbersOfPandasAreNoCoordinates) {
  for (const std::string names : {",x,y,z\n", ",0,1,2\n", ",a,b,c\n"})
    for (const char* rows : {"0,@a\n5,@b\n", "k,@a\nl,@b\n"})
      expect_rows(names + rows, {a, b});
  expect_rows("0,1,2\n@a\n@b\n", {a, b});
  expect_rows("0,1,2\n@a\n3,4,5\n", {Vec3{0, 1, 2}, a, Vec3{3, 4, 5}});
}

TEST(TableRows, AFieldInQuotesMayHoldDelimitersQuotesAndLineBreaks) {
  expect_rows("name,x,y,z\n\"one,\n1,2,3\",@a\n\"5\"\" #2\",@b\n", {a, b}, ",;\t ");
  expect_rows("\"x\n(mm)\",y,z,note\n@a,\"first\r\n\r\n# second\"\n@b,\n", {a, b}, ",;");
  expect_rows("@a # 5 \"\n@b # 6 \"\n", {a, b}, " ");
  expect_refused("a.csv", filled("P1,@a\n\"P2,@b\n\"P3,@b\nP4,@a\n"), "line 2: ");
}

} // namespace table_rows_test
