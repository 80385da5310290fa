// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "reading_checks.h"

namespace point_tables_test {

using model_files::Soup, model_files::Vec3, model_files::octahedron, model_files::replaced, model_files::row,
    model_files::table;
using reading_checks::expect_read, reading_checks::expect_refused, reading_checks::parse;

const Soup cloud{octahedron().points, {}, {}, {}};

/// The cloud, with a counter before each row.
std::string numbered(const std::string& prefix, const char* gap) {
  std::string text;
  for (std::size_t i = 0; i < cloud.points.size(); ++i)
    text += prefix + std::to_string(i + 1) + gap + row(cloud.points[i], gap) + "\n";
  return text;
}

TEST(PointTables, EveryUsualDelimiterIsFound) {
  for (const char* gap : {",", ", ", " , ", ";", "; ", "|", "\t", "\t\t", "  "})
    expect_read("a.csv", table(cloud, gap), cloud);
  expect_read("a.csv", table(cloud, ",", ","), cloud);
  expect_read("a.csv", '"' + replaced(replaced(table(cloud, "\",\""), ".", ","), "\n", "\"\n\"") + '"',
              cloud);
  expect_read("a.xyz", table(cloud, " ", "\t200\t180\t40"), cloud);
}

TEST(PointTables, TitlesUnitsAndSummariesAreNotPoints) {
  for (const char* above : {"Scan 12 of 30\n\nX,Y,Z\n", "sep=,\nx,y,z\nmm,mm,mm\n",
                            "Date,2024-01-05,\n,,\nx,y,z\n", "//X,Y,Z\n6\n"})
    expect_read("a.csv", above + table(cloud, ","), cloud);
  expect_read("a.csv", "name,x,y,z\n" + numbered("P", ",") + "Total,0,0,0\n", cloud);
}

TEST(PointTables, NamesPlaceTheColumns) {
  const Soup point{{{3, 2, 1}}, {}, {}, {}};
  for (const char* names : {"t,z,y,x", "Time, Z (mm), Y (mm), X (mm)", ",pos_z,pos_y,pos_x",
                            "Point,Elevation,Northing,Easting", R"("a","Points:2","Points:1","Points:0")"})
    expect_read("a.csv", names + std::string("\n9,1,2,3\n"), point);
  expect_read("a.xyz", "# z y x\n1 2 3\n", point);
  expect_refused("a.csv", "x,y,w\n1,2,3\n", "no column is named z");
  expect_refused("a.csv", "a,b,c,d\n1,2,3,4\n", "name them x, y and z");
}

TEST(PointTables, ALeadingLabelOrCounterIsNotACoordinate) {
  expect_read("a.xyz", numbered("", " "), cloud);
  expect_read("a.csv", numbered("Point ", ","), cloud);
}

TEST(PointTables, PointNumbersWithGapsAreToldFromWholeCoordinatesOrRefused) {
  const auto rows = [](int stride, const std::string& rest) {
    std::string text;
    for (int i = 0; i < 40; ++i)
      text += std::to_string(i * stride % 101) + rest + "\n";
    return text;
  };
  for (const int stride : {2, 37})
    EXPECT_EQ(parse("a.xyz", rows(stride, " 1.5 2 3")).points.at(1), Vec3({1.5, 2, 3}));
  EXPECT_EQ(parse("a.xyz", rows(37, " 1 2 0.5")).points.at(1), Vec3({37, 1, 2}));
  expect_refused("a.xyz", rows(2, " 1 2 3"), "x or the numbers of the points");
  EXPECT_EQ(parse("a.xyz", "x y z i\n" + rows(2, " 1 2 3")).points.at(1), Vec3({2, 1, 2}));
}

TEST(PointTables, ColoursAndIntensitiesAreNotNormals) {
  for (const char* name : {"a.xyz", "a.pwn"})
    for (const char* more : {" 0.42", " 200 180 40", " 0.2 0.5 0.1", " -1204 200 180 40"})
      EXPECT_TRUE(parse(name, table(cloud, " ", more)).normals.empty()) << name << more;
  EXPECT_TRUE(parse("a.xyz", table(cloud, " ", " 1 0 0")).normals.empty());
  EXPECT_TRUE(parse("a.csv", "x,y,z,vx,vy,vz\n" + table(cloud, ",", ",0,0,-1")).normals.empty());
}

TEST(PointTables, NormalsAreFoundByNameByLengthOrByFormat) {
  const std::vector<Vec3> down(cloud.points.size(), Vec3{0, 0, -1});
  EXPECT_EQ(parse("a.xyz", table(cloud, " ", " 0 0 -1")).normals, down);
  EXPECT_EQ(parse("a.xyz", table(cloud, " ", " 200 180 40 0 0 -1")).normals, down);
  EXPECT_EQ(parse("a.pwn", table(cloud, " ", " 0 0 -7")).normals, down);
  EXPECT_EQ(parse("a.csv", "x,y,z,Nz,Ny,Nx\n" + table(cloud, ",", ",-2,0,0")).normals, down);
}

TEST(PointTables, ThousandsAreReadWhereTheyCannotBeDecimals) {
  const Soup point{{{450009.5, 5400000, 3.25}}, {}, {}, {}};
  for (const char* text :
       {"450.009,5;5.400.000;3,25", R"("450,009.5","5,400,000",3.25)", "450'009.5 5'400'000 3.25",
        "450 009,5;5 400 000;3,25", "450\302\240009,5\t5\302\240400\302\240000\t3,25"})
    expect_read("a.csv", text, point);
}

TEST(PointTables, AmbiguousPointsAreRefusedInASpreadsheetsTable) {
  for (const char* gap : {";", "\t"}) {
    const std::string rows = replaced("149 2 3\n-2.710 5 6\n", " ", gap);
    expect_refused("a.csv", rows, "line 2: the point in \"-2.710\" may mark decimals or thousands");
    EXPECT_EQ(parse("a.csv", replaced(rows, "6", "0.125")).points.at(1).x, -2.71);
    EXPECT_EQ(parse("a.csv", replaced(rows, "149", "149.000")).points.at(1).x, -2.71);
  }
}

TEST(PointTables, AmbiguousCommasAreRefused) {
  expect_refused("a.xyz", "1,234 567 12\n2,345 678 13\n", "decimals or thousands");
  expect_refused("a.csv", "597,023,448,216,17,094\n", "both to separate columns and to mark decimals");
  expect_refused("a.csv", "597,523,448,216,17,094\n", "both to separate columns and to mark decimals");
  expect_refused("a.csv", "597,0,-448,2,17,1\n", "both to separate columns and to mark decimals");
  expect_refused("a.csv", "x,y,z\n1,5,2,5,3,5\n", "3 names for 6 columns");
}

TEST(PointTables, ADamagedRowIsRefusedEvenIfItIsTheFirst) {
  for (const char* bad : {"one,2,3", "#DIV/0!,2,3", "(1),(2),3", "1,2", "1,2,3,4"}) {
    expect_refused("a.csv", bad + ("\n" + table(cloud, ",")), "line 1: ");
    expect_refused("a.csv", table(cloud, ",") + bad, "line 7: ");
  }
  expect_refused("a.csv", "one,2,3,4\n" + table(cloud, ",", ",4"), "line 1: ");
  expect_refused("a.csv", "x,y,z\none,two,3\n" + table(cloud, ","), "line 2: ");
}

TEST(PointTables, EachScanOfAPtsFileHasItsCount) {
  const std::string scan = "6\n" + table(cloud);
  EXPECT_EQ(parse("a.pts", scan + scan).points.size(), 12U);
  expect_refused("a.pts", scan + "5\n" + table(cloud), "line 8: 5 points are declared, but 6 follow");
}

} // namespace point_tables_test
