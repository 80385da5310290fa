// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "reading_checks.h"
#include "scanner_files.h"

#include <sstream>

namespace attributes_test {

namespace BC = CGAL::Blended_charts;
using BC::internal::store;
using model_files::Soup, model_files::octahedron, model_files::replaced;
using reading_checks::parse;
using testing::ElementsAre, testing::IsEmpty;

Soup parse_all(const std::string& name, const std::string& bytes) {
  return BC::internal::parse_soup({BC::internal::Source{name, bytes}, BC::internal::Keeping::attributes});
}

/// A line for each attribute, such as "red u1 200 100", with a bar after each list.
std::vector<std::string> listed(const std::vector<BC::Attribute>& attributes) {
  constexpr std::array<const char*, 10> types{"i1", "u1", "i2", "u2", "i4", "u4", "i8", "u8", "f4", "f8"};
  std::vector<std::string> lines;
  for (const BC::Attribute& attribute : attributes) {
    std::ostringstream line;
    line << attribute.name << ' ' << types.at(attribute.values.index());
    const auto add = [&](const auto& values) {
      for (std::size_t i = 0; i < values.size(); ++i)
        line << ' ' << +values[i]
             << std::string(std::count(attribute.list_ends.begin(), attribute.list_ends.end(), i + 1), '|');
    };
    std::visit(add, attribute.values);
    lines.push_back(line.str());
  }
  return lines;
}

std::vector<std::string> at_vertices(const std::string& name, const std::string& bytes) {
  return listed(parse_all(name, bytes).vertex_attributes);
}

const std::vector<std::string> colours{"red u1 255 0", "green u1 51 102", "blue u1 0 255"};

TEST(Attributes, PlyPropertiesKeepTheirNamesAndTypes) {
  const std::string header = "ply\nformat ascii 1.0\nelement vertex 1\nproperty uchar red\nproperty float x\n"
                             "property float y\nproperty float z\nproperty float nx\nproperty uint64 id\n"
                             "property list uchar short near\nelement face 1\nproperty char side\n"
                             "property list uchar uchar vertex_indices\nelement edge 1\nproperty uchar v\n"
                             "end_header\n";
  std::string binary = replaced(header, "ascii", "binary_little_endian") + '\310';
  for (const float value : {1.F, 2.F, 3.F, 0.5F})
    store(binary, value);
  store(binary, UINT64_MAX);
  binary += std::string("\2\371\377\10\0\377\3\0\0\0\0", 11);
  for (const std::string& bytes :
       {header + "200 1 2 3 0.5 18446744073709551615 2 -7 8\n-1 3 0 0 0\n0\n", binary}) {
    const Soup soup = parse_all("a.ply", bytes);
    EXPECT_THAT(listed(soup.vertex_attributes),
                ElementsAre("red u1 200", "nx f4 0.5", "id u8 18446744073709551615", "near i2 -7 8|"));
    EXPECT_THAT(listed(soup.polygon_attributes), ElementsAre("side i1 -1"));
    EXPECT_THAT(soup.report.notes, ElementsAre("did not keep the element \"edge\""));
    EXPECT_THAT(parse("a.ply", bytes).vertex_attributes, IsEmpty());
    EXPECT_THAT(parse("a.ply", bytes).report.notes, IsEmpty());
  }
  EXPECT_EQ(at_vertices("a.ply", header + "300.5 1 2 3 0 0 0\n0 3 0 0 0\n0\n").at(0), "red f8 300.5");
}

TEST(Attributes, ColoursBecomeBytesInEveryTextFormat) {
  const std::string bytes = "1 2 3 255 51 0\n4.5 5 6 0 102 255\n",
                    fractions = "1 2 3 1 0.2 0\n4.5 5 6 0 0.4 1\n";
  for (const std::string& rows : {bytes, fractions}) {
    EXPECT_EQ(at_vertices("a.off", "COFF\n2 0 0\n" + rows), colours);
    EXPECT_EQ(at_vertices("a.obj", "v " + replaced(rows, "\n4", "\nv 4")), colours);
    EXPECT_EQ(at_vertices("a.xyzrgb", rows), colours);
  }
  EXPECT_EQ(at_vertices("a.xyz", bytes), colours);
  EXPECT_EQ(at_vertices("a.txt", "X Y Z R G B\n" + bytes), colours);
  EXPECT_THAT(at_vertices("a.xyz", fractions),
              ElementsAre("column_4 i4 1 0", "column_5 f8 0.2 0.4", "column_6 i4 0 1"));
  EXPECT_THAT(at_vertices("a.pts", "1\n1 2 3 17 255 51 0\n"),
              ElementsAre("intensity i4 17", "red u1 255", "green u1 51", "blue u1 0"));
}

TEST(Attributes, OffHasNormalsThenColoursThenTextureCoordinates) {
  const Soup soup =
      parse_all("a.off", "STCNOFF\n1 1 0\n1 2 3 0 0 0.5 255 51 0 255 0.25 0.75\n3 0 0 0 1 0 0.2\n");
  EXPECT_THAT(listed(soup.vertex_attributes),
              ElementsAre("nx i4 0", "ny i4 0", "nz f8 0.5", "red u1 255", "green u1 51", "blue u1 0",
                          "alpha u1 255", "s f8 0.25", "t f8 0.75"));
  EXPECT_THAT(listed(soup.polygon_attributes), ElementsAre("red u1 255", "green u1 0", "blue u1 51"));
  const std::string one("\x3f\x80\0\0", 4), zero(4, '\0');
  EXPECT_THAT(at_vertices("a.off", "COFF BINARY\n" + zero.substr(1) + '\1' + zero + zero + one + one + one +
                                       one + zero + zero + one),
              ElementsAre("red u1 255", "green u1 0", "blue u1 0", "alpha u1 255"));
}

TEST(Attributes, ObjKeepsWhatTheCornersOfEachVertexAgreeOn) {
  const Soup soup =
      parse_all("a.obj", "v 0 0 0\nv 1 0 0\nv 0 1 0\nvt 0 0\nvt 1 1\nvn 0 0 1\nvn 0 1 0\nusemtl a\n"
                         "f 1/1/2 2/1/1 3/1/1\nf 1/2/-1 3/1/1 2/1/1\n");
  EXPECT_THAT(listed(soup.vertex_attributes), ElementsAre("nx f8 0 0 0", "ny f8 1 0 0", "nz f8 0 1 1"));
  EXPECT_THAT(soup.report.notes,
              ElementsAre("did not keep the materials, the texture coordinates of the corners"));
}

TEST(Attributes, ColumnsStayInStepWithMissingPoints) {
  const Soup soup = parse_all("a.csv", "id;label;x;y;z;load;time\n7;A;1,5;2;3;1.020;9007199254740993\n"
                                       "8;B;NA;;;;1\n9;C;4;5;6;0,5;2\n");
  EXPECT_THAT(listed(soup.vertex_attributes),
              ElementsAre("id i4 7 8 9", "load f8 1020 nan 0.5", "time i8 9007199254740993 1 2"));
  EXPECT_THAT(soup.report.missing_points, ElementsAre(1));
  EXPECT_THAT(soup.report.notes, testing::Contains("did not keep the text of the column \"label\""));
}

TEST(Attributes, PcdColoursAreUnpacked) {
  const std::string header =
      "FIELDS x y z rgb _ h\nSIZE 1 1 1 4 1 2\nTYPE U U U F U I\nCOUNT 1 1 1 1 1 2\nPOINTS 1\nDATA ";
  for (const std::string& body :
       {std::string("ascii\n1 2 3 16724736 0 -7 8\n"), std::string("ascii\n1 2 3 2.34363469e-38 0 -7 8\n"),
        std::string("binary\n\1\2\3\0\63\377\0\0\371\377\10\0", 19)})
    EXPECT_THAT(at_vertices("a.pcd", header + body),
                ElementsAre("red u1 255", "green u1 51", "blue u1 0", "h i2 -7 8|"));
}

TEST(Attributes, LasFieldsLieWhereTheSpecificationPutsThem) {
  struct Format {
    int minor, number;
    std::size_t size, classification, time, red;
  };
  for (const Format& format : {Format{2, 3, 34, 15, 20, 28}, Format{4, 7, 36, 16, 22, 30}}) {
    std::string record(format.size + 2, '\0'), time;
    store(time, 1234.5);
    record.replace(format.time, 8, time);
    record[13] = 1;
    record[format.classification] = 6;
    record[format.red + 5] = 2;
    std::string bytes = scanner_files::las({{}, {}}, format.minor, format.number, record.size());
    for (const std::size_t from_end : {1, 2})
      bytes.replace(bytes.size() - from_end * record.size(), record.size(), record);
    const Soup soup = parse_all("a.las", bytes);
    EXPECT_THAT(listed(soup.vertex_attributes),
                testing::IsSupersetOf({"intensity u2 256 256", "classification u1 6 6",
                                       "gps_time f8 1234.5 1234.5", "red u2 0 0", "blue u2 512 512"}));
    EXPECT_THAT(soup.report.notes, ElementsAre("did not keep 2 extra bytes of each point"));
  }
}

TEST(Frames, AreReadAs3DSlicerMarksThem) {
  const Soup mesh = octahedron();
  for (const std::string frame : {"RAS", "LPS"}) {
    const std::string mark = "3D Slicer output. SPACE=" + frame, stl = model_files::stl(mesh);
    for (const auto& [name, bytes] : std::vector<std::pair<std::string, std::string>>{
             {"a.obj", "# " + mark + "\n\n" + model_files::obj(mesh)},
             {"a.ply", replaced(model_files::binary_ply(mesh), "element vertex",
                                "comment SPACE=" + frame + "\nelement vertex")},
             {"a.stl", "solid " + mark + stl.substr(stl.find('\n'))},
             {"a.stl", model_files::binary_stl(mesh).replace(0, mark.size(), mark)}})
      EXPECT_EQ(parse(name, bytes).report.frame, frame) << name;
  }
  EXPECT_EQ(parse("a.obj", model_files::obj(mesh)).report.frame, "");
}

} // namespace attributes_test
