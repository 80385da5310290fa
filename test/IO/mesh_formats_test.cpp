// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "reading_checks.h"

namespace mesh_formats_test {

using model_files::Byte_order, model_files::Soup, model_files::Vec3, model_files::binary_off,
    model_files::binary_ply, model_files::binary_stl, model_files::obj, model_files::octahedron,
    model_files::off, model_files::ply, model_files::random_soup, model_files::replaced, model_files::stl,
    model_files::table;
using reading_checks::expect_read, reading_checks::expect_refused, reading_checks::parse;

const Soup triangle{{{0, 0, 0}, {2, 0, 0}, {0, 3, 0}}, {}, {0, 1, 2}, {3}};
const std::string three_points = "0 0 0\n2 0 0\n0 3 0\n";
const std::string xyz_properties = "property float x\nproperty float y\nproperty float z\n";

TEST(BinaryForms, RandomModelsReadBackExactly) {
  for (int seed = 0; seed < 50; ++seed) {
    const Soup polygons = random_soup(seed, 7), triangles = random_soup(seed, 3);
    expect_read("a.ply", binary_ply(polygons, Byte_order::little), polygons);
    expect_read("a.ply", binary_ply(polygons, Byte_order::big), polygons);
    expect_read("a.off", binary_off(polygons), polygons);
    expect_read("a.stl", binary_stl(triangles), triangles);
  }
}

TEST(BinaryForms, AMarkOrACommentBeforeATextHeaderDoesNotMatter) {
  expect_read("a.ply", "\xef\xbb\xbf" + binary_ply(octahedron()), octahedron());
  expect_read("a.off", "\xef\xbb\xbf" + binary_off(octahedron()), octahedron());
  expect_read("a.off", "# a comment\n" + binary_off(octahedron()), octahedron());
}

TEST(BinaryForms, EveryTruncationIsRefused) {
  const Soup mesh = octahedron();
  for (const auto& [name, bytes] :
       {std::pair("a.ply", binary_ply(mesh)), {"a.off", binary_off(mesh)}, {"a.stl", binary_stl(mesh)}})
    for (std::size_t size = 1; size < bytes.size(); ++size)
      expect_refused(name, bytes.substr(0, size), "");
}

TEST(BinaryForms, MoreElementsThanDeclaredAreRefused) {
  const Soup mesh = octahedron();
  expect_refused("a.ply", replaced(binary_ply(mesh), "face 8", "face 7"), "follow the last element");
  std::string bytes = binary_stl(mesh);
  bytes[80] = 7;
  expect_refused("a.stl", bytes, "follow the last element");
  bytes[80] = 0;
  expect_read("a.stl", bytes, mesh);
}

TEST(BinaryForms, CoordinatesMustBeFinite) {
  Soup mesh = octahedron();
  mesh.points[1].y = std::nan("");
  expect_refused("a.ply", binary_ply(mesh), "not a finite number");
  expect_refused("a.off", binary_off(mesh), "not a finite number");
  expect_refused("a.stl", binary_stl(mesh), "not a finite number");
}

TEST(MeshFormats, IndicesOutOfRangeAreRefused) {
  Soup mesh = octahedron();
  mesh.corners[7] = 6;
  for (const auto& [name, bytes] : {std::pair("a.off", off(mesh)),
                                    {"a.obj", obj(mesh)},
                                    {"a.ply", ply(mesh)},
                                    {"a.ply", binary_ply(mesh)},
                                    {"a.off", binary_off(mesh)}})
    expect_refused(name, bytes, "out of range");
  expect_refused("a.obj", replaced(obj(triangle), "f 1", "f 0"), "line 4: the vertex index 0");
  expect_refused("a.obj", replaced(obj(triangle), "f 1", "f -4"), "line 4: the vertex index -4");
}

TEST(Off, TakesEveryFormOfItsHeader) {
  for (const char* header :
       {"OFF3 1 0\n", "OFF 3 1 0\n", "3 1 3\n", "# made by hand\nOFF\n# counts\n3 1\n", "nOFF\n3\n3 1 0\n"})
    expect_read("a.off", header + three_points + "3 0 1 2\n", triangle);
  expect_read("a.off",
              "STCNOFF\n3 1 0\n" + table(triangle, " ", " 0 0 1 9 9 9 255 0.5 0.5") + "3 0 1 2 0.5 0.5 0.5\n",
              triangle);
  expect_read("a.off", "4OFF\n3 1 0\n0 0 0 1\n4 0 0 2\n0 1.5 0 0.5\n3 0 1 2\n", triangle);
  expect_refused("a.off", "nOFF\n2\n3 1 0\n0 0\n1 0\n0 1\n3 0 1 2\n", "2 dimensions");
  expect_refused("a.off", "4OFF\n3 1 0\n0 0 0 0\n4 0 0 2\n0 1 0 1\n3 0 1 2\n", "infinity");
}

TEST(Off, LineBreaksMayStandAnywhere) {
  expect_read("a.off", replaced(off(octahedron()), "\n", " "), octahedron());
  expect_read("a.off", "OFF\n3 1 0\n" + replaced(three_points + "3 0 1 2\n", " ", "\n"), triangle);
}

TEST(Off, WrongCountsAreRefusedButAListOfEdgesIsNot) {
  for (const char* counts : {"5 8 0", "7 8 0", "6 7 0", "6 7 12", "6 9 0"})
    expect_refused("a.off", replaced(off(octahedron()), "6 8 0", counts), "line ");
  expect_read("a.off", "OFF\n3 1 3\n" + three_points + "3 0 1 2\n0 1\n1 2\n2 0\n", triangle);
}

TEST(Obj, TakesEveryFormOfAFace) {
  const std::string vertices =
      "mtllib a b.mtl\no part\nv 0 0 0 1\nv 2 0 0 0.1 0.2 0.3\nv 0 3 0 # last\nvt 0 0\nvn 0 0 1\n";
  for (const char* face : {"f 1/1 2/1 3/1", "f 1//1 2//1 3//1", "f 1/1/1 2/1/1 3/1/1", "f -3 -2 -1",
                           "f 1 \\\n2\\\n 3", "usemtl C:\\maps\\\nf 1 2 3\nl 1 2\np 1\ns off"})
    expect_read("a.obj", vertices + face + "\n", triangle);
  expect_read("a.obj", "f 1 2 3\n" + vertices, triangle);
}

TEST(Obj, WhatWouldLoseGeometryIsRefused) {
  expect_refused("a.obj", obj(triangle) + "surf 0 1 0 1 1 2 3\n", "free-form");
  expect_refused("a.obj", obj(triangle) + "call other.obj\n", "another file");
  expect_refused("a.obj", obj(triangle) + "f1 2 3\n", "line 5");
  expect_refused("a.obj", obj(triangle) + "f 1 2", "cut short");
}

TEST(Ply, PropertiesAndElementsMayComeInAnyOrder) {
  expect_read("a.ply",
              "ply\nformat ascii 1.0\ncomment #1\nelement face 1\nproperty uchar flags\nproperty list int8 "
              "uint32 vertex_index\n"
              "property list uchar float texcoord\nelement camera 1\nproperty float view\nelement vertex "
              "3\nproperty short z\n"
              "property uchar red\nproperty double x\nproperty int y\nend_header\n7 3 0 1 2 2 0.5 "
              "0.5\n1.5\n0 9 0 0\n0 9 2 0\n0 9 0 3\n",
              triangle);
}

TEST(Ply, StripsAlternateTheirTrianglesAndRestart) {
  const Soup expected{
      {{0, 0, 0}, {1, 0, 0}, {0, 1, 0}, {1, 1, 0}, {0, 2, 0}}, {}, {0, 1, 2, 2, 1, 3, 2, 3, 4}, {3, 6, 9}};
  const std::string start = "ply\nformat ascii 1.0\nelement vertex 5\n" + xyz_properties +
                            "element tristrips 1\nproperty list int int vertex_indices\nend_header\n" +
                            table(expected);
  for (const char* strips : {"5 0 1 2 3 4", "9 0 1 2 3 -1 2 3 4 -1", "9 0 1 2 3 3 2 2 3 4"})
    expect_read("a.ply", start + strips + "\n", expected);
}

TEST(Ply, ABinaryBodyMayBeginWithALineFeed) {
  const Soup point{{{10, 13, 10}}, {}, {}, {}};
  const std::string header = "ply\nformat binary_little_endian 1.0\nelement vertex 1\n" +
                             replaced(xyz_properties, "float", "uchar") + "end_header\n";
  for (const char* end : {"\n", "\r\n", "\r"})
    expect_read("a.ply", replaced(header, "\n", end) + "\n\r\n", point);
}

TEST(Ply, HeadersThatWouldLoseGeometryAreRefused) {
  const std::string text = ply(octahedron());
  expect_refused("a.ply", replaced(text, "float z", "float w"), "x, y and z");
  expect_refused("a.ply", replaced(text, "vertex_indices", "corners"), "vertex_indices");
  expect_refused("a.ply", replaced(text, "face 8", "face 7"), "more values");
  expect_refused("a.ply", replaced(text, "float y", "real y"), "line 5");
}

TEST(Stl, JoinsEqualPointsAcrossSolids) {
  const std::string text = stl(octahedron());
  EXPECT_EQ(parse("a.stl", text + text).points.size(), 6U);
  EXPECT_EQ(parse("a.stl", text + text).ends.size(), 16U);
  expect_read("a.stl", replaced(text, "\n", " "), octahedron());
  expect_read("a.stl", replaced(replaced(text, "end", "end "), "normal 0 0 0", "normal nan nan nan"),
              octahedron());
  expect_read("a.stl", replaced(text, "part", "vertex and facet #2"), octahedron());
}

TEST(MeshFormats, AFileWithoutFacesIsAPointCloudWithItsNormals) {
  for (const std::string& text :
       {std::string("NOFF\n1 0 0\n1 2 3 0 0 2\n"), std::string("v 1 2 3\nvn 0 0 2\n"),
        "ply\nformat ascii 1.0\nelement vertex 1\n" + xyz_properties +
            replaced(xyz_properties, "float ", "float n") + "end_header\n1 2 3 0 0 2\n"}) {
    const Soup cloud = parse("model", text);
    EXPECT_EQ(cloud.points, std::vector<Vec3>({{1, 2, 3}}));
    EXPECT_EQ(cloud.normals, std::vector<Vec3>({{0, 0, 1}}));
  }
}

} // namespace mesh_formats_test
