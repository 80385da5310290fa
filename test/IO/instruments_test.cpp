// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "reading_checks.h"
#include "scanner_files.h"

namespace instruments_test {

using CGAL::Blended_charts::internal::load;
using model_files::Soup, model_files::Vec3, model_files::binary, model_files::binary_off,
    model_files::binary_ply, model_files::counted_polygons, model_files::obj, model_files::octahedron,
    model_files::off, model_files::ply, model_files::ply_header, model_files::replaced, model_files::stl,
    model_files::table;
using reading_checks::expect_read, reading_checks::expect_refused, reading_checks::parse;
using scanner_files::las, scanner_files::pcd;
using testing::ElementsAre;
using testing::HasSubstr;

Soup cloud_of(const std::vector<Vec3>& points) {
  return {points, {}, {}, {}};
}

/// A slope of 6 x 6 points from the height `lowest` up.
std::vector<Vec3> terrain(double lowest, double step = 1) {
  std::vector<Vec3> points;
  for (int j = 0; j < 6; ++j)
    for (int i = 0; i < 6; ++i)
      points.push_back({1.0 * i, 1.0 * j, lowest + step * (i + 6 * j)});
  return points;
}

std::vector<std::pair<std::string, std::string>> cloud_files(const std::vector<Vec3>& points) {
  const Soup cloud = cloud_of(points);
  return {{"a.xyz", table(cloud)},
          {"a.csv", "x;y;z\n" + table(cloud, ";")},
          {"a.off", off(cloud)},
          {"a.obj", obj(cloud)},
          {"a.ply", ply(cloud)},
          {"a.ply", binary_ply(cloud)},
          {"a.off", binary_off(cloud)},
          {"a.pcd", pcd(points, "ascii")},
          {"a.pcd", pcd(points, "binary")},
          {"a.pcd", pcd(points, "binary_compressed")}};
}

TEST(MissingPoints, AreLeftOutAndCountedInEveryFormat) {
  for (const double mark : {double(NAN), -double(INFINITY), -9999.0, -32768.0, double(-3.4028235e38F)}) {
    std::vector<Vec3> points = terrain(200);
    points.insert(points.begin(), {7, 7, mark});
    points.insert(points.begin() + 5, {8, 8, mark});
    for (const auto& [name, bytes] : cloud_files(points)) {
      const Soup cloud = parse(name, bytes);
      EXPECT_EQ(cloud.points, terrain(200)) << name << mark;
      EXPECT_THAT(cloud.report.missing_points, ElementsAre(0, 5));
      EXPECT_THAT(cloud.report.notes, ElementsAre(HasSubstr("left out 2 points")));
    }
  }
}

TEST(MissingPoints, ACodeAmongItsNeighboursIsAMeasurement) {
  for (const std::vector<Vec3>& points : {terrain(-10010), terrain(-9999), terrain(-9999, 500)})
    expect_read("a.xyz", table(cloud_of(points)), cloud_of(points));
}

TEST(MissingPoints, TakeTheirNormalsWithThem) {
  const Soup cloud = parse("a.xyz", "nan nan nan nan nan nan\n1 2 3 0 0 -1\n");
  EXPECT_EQ(cloud.normals, std::vector<Vec3>({{0, 0, -1}}));
  expect_refused("a.xyz", "nan nan nan\n", "every point is missing");
}

TEST(MissingPoints, TheSpellingsOfWindowsAreNoNumbersAndNoComments) {
  const Soup mesh = octahedron();
  for (const char* word :
       {"-1.#INF00", "1.#QNAN0", "-1.#IND", "1.#INF00e+000", "1.#J", "-nan(ind)", "1,#INF"}) {
    for (const auto& [name, text] :
         {std::pair("a.obj", obj(mesh)), {"a.off", off(mesh)}, {"a.ply", ply(mesh)}, {"a.stl", stl(mesh)}})
      expect_refused(name, replaced(text, "-0.5", word), "is not a finite number");
    for (const auto& [name, text] : cloud_files(mesh.points))
      if (text.find("-0.5") != std::string::npos) {
        EXPECT_THAT(parse(name, replaced(text, "-0.5", word)).report.missing_points, ElementsAre(5))
            << name << word;
      }
  }
  expect_read("a.obj", "v 1 2 1.# a comment\n", cloud_of({{1, 2, 1}}));
}

TEST(Instruments, ColumnsOfDegreesAreKnownByTheirNames) {
  EXPECT_TRUE(parse("a.csv", "Lat (deg),Lon (deg),h\n47,11,200\n").report.is_in_degrees);
  EXPECT_FALSE(parse("a.csv", "x,y,z,lon,lat\n1,2,3,11,47\n").report.is_in_degrees);
  expect_refused("a.csv", "id,longitude,latitude,elevation\n1,11,47,200\n", "degrees");
}

TEST(Instruments, CountsAndValuesMayStrayFromTheFormat) {
  const Soup mesh = octahedron();
  for (const char* counts : {"6 8\n12", "6\n8 12", "6\n8\n0"})
    expect_read("a.off", replaced(off(mesh), "6 8 0", counts), mesh);
  const std::string header = ply_header(mesh, "ascii"), faces = counted_polygons(mesh);
  expect_read("a.ply", header + table(mesh) + replaced(faces, "\n", " 200 200 200\n"), mesh);
  expect_read("a.ply", header + table(mesh, " ", " 0.5") + faces, mesh);
  expect_read("a.ply",
              replaced(header, "float z\n", "float z\nproperty bool chosen\nproperty float nx\n") +
                  table(mesh, " ", " 1 -1.#IND") + faces,
              mesh);
  expect_refused("a.ply", replaced(replaced(ply(mesh), "vertex 6", "vertex 7"), "face 8", "face 7"), "line ");
}

TEST(Instruments, FormatsThatAreNotReadAreNamedWithAWayOut) {
  expect_refused("a.laz", las({{}}, 2, 128 + 3, 34), "laszip");
  expect_refused("a.e57", std::string("ASTM-E57\1\0\0\0", 12), "CloudCompare");
  expect_refused("a.stp", "ISO-10303-21;\n", "STEP");
  expect_refused("a.fbx", std::string("Kaydara FBX Binary  \0", 21), "assimp");
  expect_refused("a.mha", "Comment = x\nNDims = 3\n", "MetaImage");
}

TEST(Pcd, DamageIsRefused) {
  const std::vector<Vec3> points = octahedron().points;
  for (const char* encoding : {"binary", "binary_compressed"}) {
    const std::string whole = pcd(points, encoding);
    for (std::size_t size = 1; size < whole.size(); ++size)
      expect_refused("a.pcd", whole.substr(0, size), "");
    expect_refused("a.pcd", replaced(whole, " 6\n", " 5\n"), "byte ");
    expect_refused("a.pcd", replaced(whole, " 6\n", " 900000000\n"), "limit");
  }
  const std::string text = pcd(points, "ascii");
  expect_refused("a.pcd", replaced(text, "HEIGHT 1", "HEIGHT 2"), "the width and the height");
  expect_refused("a.pcd", replaced(text, " z\n", " w\n"), "x, y and z");
  expect_refused("a.pcd", text + "7 7 1 2 3\n", "more than the 6 points");
}

TEST(Las, IsScaledAndShiftedInDoublePrecision) {
  const std::vector<Vec3> points{{1, -2, 2'000'000'003}, {4, 5, 6}};
  for (const std::string& bytes : {las(points, 2, 0, 20), las(points, 2, 3, 41), las(points, 4, 6, 30)}) {
    const Soup cloud = parse("a.las", bytes);
    ASSERT_EQ(cloud.points.size(), 1U);
    EXPECT_LT(norm(cloud.points[0] - Vec3{500000.001, 5399999.998, 2000100.003}), 1e-8);
    for (std::size_t size = 4; size < bytes.size(); ++size)
      expect_refused("a.las", bytes.substr(0, size), "");
  }
  expect_refused("a.las", las(points, 2, 3, 20), "format 3 with 20 bytes");
}

/// A record of variable length that names the coordinate system. An extended one has a longer size.
template <class Length>
std::string las_projection(int kind, const std::string& body) {
  return std::string("\0\0LASF_Projection\0", 18) + binary<std::uint16_t>({kind}) +
         binary<Length>({body.size()}) + std::string(32, ' ') + body;
}

/// `file`, of the version 1.4, with an extended record after its points.
std::string with_extended_record(std::string file, const std::string& record) {
  return file.replace(235, 12, binary<std::uint64_t>({file.size()}) + binary<std::uint32_t>({1})) + record;
}

TEST(Las, ACountThatMissesThePointsIsNotedOrRefused) {
  const std::string file =
      with_extended_record(las(octahedron().points, 4, 6, 30), las_projection<std::uint64_t>(1, "a"));
  const auto declaring = [&](int count) {
    return std::string(file).replace(107, 4, binary<std::uint32_t>({count}));
  };
  EXPECT_THAT(parse("a.las", declaring(6)).report.notes, ElementsAre(HasSubstr("1 point marked as missing")));
  EXPECT_THAT(parse("a.las", declaring(4)).report.notes, ElementsAre(HasSubstr("left out 60 bytes")));
  expect_refused("a.las", declaring(7), "other records begin");
}

TEST(Las, DegreesAreKnownByTheCoordinateSystem) {
  const auto on_globe = [](int minor) {
    return las(octahedron().points, minor, 0, 20)
        .replace(131, 48, binary<double>({1e-7, 1e-7, 0.01, 11.0, 47.0, 0.0}));
  };
  const auto with_keys = [](std::string file, int model_type) {
    const std::string record =
        las_projection<std::uint16_t>(34735, binary<std::uint16_t>({1, 1, 0, 1, 1024, 0, 1, model_type}));
    file.replace(96, 8,
                 binary<std::uint32_t>({load<std::uint32_t>(&file[96]) + record.size(), std::size_t(1)}));
    return file.insert(227, record);
  };
  const auto with_text = [&](const std::string& text) {
    return with_extended_record(on_globe(4), las_projection<std::uint64_t>(2112, text));
  };
  const auto is_in_degrees = [](const std::string& file) {
    return parse("a.las", file).report.is_in_degrees;
  };
  EXPECT_TRUE(is_in_degrees(with_keys(on_globe(2), 2)));
  EXPECT_FALSE(is_in_degrees(with_keys(on_globe(2), 1)));
  EXPECT_FALSE(is_in_degrees(with_keys(las(octahedron().points, 2, 0, 20), 2)));
  EXPECT_TRUE(is_in_degrees(with_text("COMPD_CS[GEOGCS[],VERT_CS[]]")));
  EXPECT_FALSE(is_in_degrees(with_text("PROJCS[GEOGCS[]]")));
}

} // namespace instruments_test
