// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "manifold_fault.h"
#include "reading_checks.h"
#include "support/shared_data.h"
#include <map>

#include <CGAL/Blended_charts/IO/read_geometry.h>
#include <CGAL/Blended_charts/internal/base/Union_find.h>
#include <CGAL/Blended_charts/internal/files/text/ascii.h>
#include <CGAL/Blended_charts/repair_mesh.h>

#include <CGAL/Simple_cartesian.h>
#include <CGAL/Surface_mesh.h>

namespace repair_test {

namespace BC = CGAL::Blended_charts;
using BC::internal::pi;
using model_files::Index, model_files::Soup, model_files::Vec3, model_files::add_cube,
    model_files::add_polygon, model_files::obj, model_files::octahedron, model_files::off, model_files::ply,
    model_files::random_soup, model_files::table;
using reading_checks::Scratch_folder, reading_checks::file_error_of, reading_checks::parse;
using Point = CGAL::Simple_cartesian<double>::Point_3;
using testing::HasSubstr;

struct Repaired {
  BC::Repair_report report;
  BC::internal::Triangles mesh;
  std::size_t parts = 0, border_edges = 0;
  double area = 0, volume = 0;
  bool is_oriented = false;

  explicit Repaired(const Soup& soup) : mesh(BC::internal::repair(soup, report)) {
    EXPECT_EQ(manifold_fault(mesh), "");
    const BC::internal::Adjacency adjacency(mesh);
    BC::internal::Union_find joined(mesh.points.size());
    for (Index side = 0; side < adjacency.number_of_sides(); ++side) {
      joined.unite(mesh.faces[side / 3][0], mesh.faces[side / 3][side % 3]);
      border_edges += adjacency.is_border(side) ? 1 : 0;
    }
    for (Index v = 0; v < mesh.points.size(); ++v)
      parts += joined.root(v) == v ? 1 : 0;
    for (std::size_t f = 0; f < mesh.faces.size(); ++f) {
      area += norm(mesh.area_vector(f));
      volume += dot(mesh.area_vector(f), mesh.point(f, 0) - mesh.points[0]) / 3;
    }
    is_oriented = adjacency.is_oriented(mesh.faces);
  }

  void expect_solids(std::size_t count, double their_volume) const {
    EXPECT_EQ(parts, count);
    EXPECT_EQ(border_edges, 0U);
    EXPECT_TRUE(is_oriented);
    EXPECT_NEAR(volume, their_volume, 1e-5 * their_volume);
  }
};

void reverse(Soup& soup, std::size_t first, std::size_t last) {
  for (std::size_t i = first; i < last; ++i)
    std::reverse(soup.corners.begin() + (i == 0 ? 0 : soup.ends[i - 1]), soup.corners.begin() + soup.ends[i]);
}

/// Gives each corner a vertex of its own, moved by up to `jitter`.
Soup unwelded(Soup soup, double jitter) {
  BC::internal::Random random(1);
  const std::vector<Vec3> points = std::exchange(soup.points, {});
  for (Index& v : soup.corners) {
    soup.points.push_back(points[v] + jitter * Vec3{random.uniform(), random.uniform(), random.uniform()});
    v = static_cast<Index>(soup.points.size() - 1);
  }
  return soup;
}

Soup moebius_strip() {
  constexpr Index steps = 12;
  Soup soup;
  for (Index i = 0; i < steps; ++i) {
    const double t = 2 * pi * i / steps;
    for (const double s : {-0.25, 0.25})
      soup.points.push_back({(1 + s * std::cos(t / 2)) * std::cos(t), (1 + s * std::cos(t / 2)) * std::sin(t),
                             s * std::sin(t / 2)});
    const bool is_last = i + 1 == steps;
    add_polygon(soup, {2 * i, 2 * i + 1, is_last ? 0 : 2 * i + 3, is_last ? 1 : 2 * i + 2});
  }
  return soup;
}

TEST(Repair, ATidyMeshComesBackAsItIs) {
  const Soup soup = octahedron();
  const Repaired result(soup);
  EXPECT_FALSE(result.report.any());
  EXPECT_EQ(result.mesh.points, soup.points);
  for (std::size_t i = 0; i < soup.corners.size(); ++i)
    EXPECT_EQ(result.mesh.faces.at(i / 3)[i % 3], soup.corners[i]);
}

TEST(Repair, SeamsAreWeldedThroughRoundingButSlitsAreNot) {
  for (const double jitter : {0.0, 1e-15, 1e-6}) {
    const Repaired result(unwelded(octahedron(), jitter));
    result.expect_solids(1, 1.25);
    EXPECT_EQ(result.report.summary(), "merged 18 vertices");
  }
  EXPECT_EQ(Repaired(unwelded(octahedron(), 1e-2)).parts, 8U);
}

TEST(Repair, ScaleAndPlaceDoNotMatter) {
  for (const auto& [scale, offset] : {std::pair(1e-9, Vec3()), {1e9, {}}, {0.5, {450000, 5400000, 300}}}) {
    Soup soup = unwelded(octahedron(), 1e-6);
    for (Vec3& p : soup.points)
      p = offset + scale * p;
    reverse(soup, 0, 5);
    const Repaired result(parse("a.off", off(soup)));
    result.expect_solids(1, 1.25 * scale * scale * scale);
    EXPECT_EQ(result.report.summary(), "merged 18 vertices, reversed 5 faces");
  }
}

TEST(Repair, ATinyPartOfALargeSceneIsKept) {
  Soup soup;
  add_cube(soup);
  add_cube(soup, {2, 0, 0}, 1e-8);
  Repaired(unwelded(soup, 0)).expect_solids(2, 1);
}

TEST(Repair, DuplicatesGoInAnyRotationAndDirectionAndAsWholeParts) {
  Soup soup;
  add_cube(soup);
  add_cube(soup);
  add_polygon(soup, {3, 2, 0, 1});
  for (const Soup& form : {soup, unwelded(soup, 0)}) {
    const Repaired result(form);
    result.expect_solids(1, 1);
    EXPECT_EQ(result.report.duplicate_faces, 7U);
  }
}

TEST(Repair, FacesWithoutAreaGoAndLeaveNoHole) {
  // Vertex 6 lies on the edge from 0 to 1, or on vertex 0. A flat face closes the gap that it opens.
  for (const double along : {0.5, 0.0}) {
    Soup soup = octahedron();
    soup.points.push_back((1 - along) * soup.points[0] + along * soup.points[1]);
    Soup with_sliver = soup;
    add_polygon(with_sliver, {0, 1, 6});
    add_polygon(with_sliver, {2, 2, 3});
    add_polygon(with_sliver, {4, 5});
    soup.corners[1] = 6;
    add_polygon(soup, {6, 1, 2});
    add_polygon(soup, {0, 1, 6});
    for (const Soup& form : {soup, with_sliver}) {
      const Repaired result(form);
      result.expect_solids(1, 1.25);
      for (std::size_t f = 0; f < result.mesh.faces.size(); ++f)
        EXPECT_GT(norm(result.mesh.area_vector(f)), 0.1);
    }
  }
}

TEST(Repair, ConcavePolygonsAreCoveredOnce) {
  const auto area_of = [](const std::vector<Vec3>& points, std::vector<Index> corners) {
    std::vector<double> areas;
    for (std::size_t start = 0; start < corners.size(); ++start) {
      std::rotate(corners.begin(), corners.begin() + 1, corners.end());
      areas.push_back(Repaired(Soup{points, {}, corners, {Index(corners.size())}}).area);
    }
    return areas;
  };
  using testing::DoubleEq, testing::Each;
  EXPECT_THAT(area_of({{0, 0, 0}, {1, 0, -1}, {0, 0, 9}, {-1, 0, -1}}, {0, 1, 2, 3}), Each(DoubleEq(9)));
  EXPECT_THAT(area_of({{0, 0, 0}, {3, 0, 0}, {3, 1, 0}, {2, 1, 0}, {1, 1, 0}, {1, 3, 0}, {0, 3, 0}},
                      {0, 1, 2, 3, 4, 5, 6}),
              Each(DoubleEq(5)));
  // A square frame, whose outline reaches its hole along an edge that it runs twice.
  EXPECT_THAT(
      area_of({{0, 0, 0}, {3, 0, 0}, {3, 3, 0}, {0, 3, 0}, {1, 1, 0}, {1, 2, 0}, {2, 2, 0}, {2, 1, 0}},
              {0, 1, 2, 3, 0, 4, 5, 6, 7, 4}),
      Each(DoubleEq(8)));
}

TEST(Repair, AWarpedQuadrilateralIsCutFromItsFirstCorner) {
  const std::vector<Vec3> points{{0, 0, 0}, {2, -1, 0.5}, {4, 0, 0}, {2, 1, 0.5}};
  EXPECT_DOUBLE_EQ(Repaired(Soup{points, {}, {0, 1, 2, 3}, {4}}).area, std::sqrt(20.0));
  EXPECT_DOUBLE_EQ(Repaired(Soup{points, {}, {1, 2, 3, 0}, {4}}).area, std::sqrt(17.0));
}

TEST(Repair, ClosedPartsFaceOutwardAndOpenOnesFollowTheirMajority) {
  for (std::size_t count = 1; count <= 8; ++count) {
    Soup soup = octahedron();
    reverse(soup, 0, count);
    const Repaired result(soup);
    result.expect_solids(1, 1.25);
    EXPECT_EQ(result.report.reversed_faces, count);
  }
  Soup bowl = octahedron();
  bowl.ends.resize(4);
  bowl.corners.resize(12);
  reverse(bowl, 1, 4);
  EXPECT_EQ(Repaired(bowl).report.summary(), "reversed 1 face, removed 1 unused vertex");
}

TEST(Repair, ACavityStaysACavity) {
  Soup soup;
  add_cube(soup, {1, 1, 1});
  add_cube(soup, {}, 3);
  reverse(soup, 0, 6);
  Repaired(soup).expect_solids(2, 26);
  reverse(soup, 0, 12);
  Repaired(soup).expect_solids(2, 26);
}

TEST(Repair, SolidsThatTouchComeApartClosed) {
  for (const Vec3& place : {Vec3{1, 1, 0}, Vec3{1, 1, 1}}) {
    Soup soup;
    add_cube(soup);
    add_cube(soup, place);
    const Repaired result(unwelded(soup, 0));
    result.expect_solids(2, 2);
    EXPECT_EQ(result.report.non_manifold_edges, place.z == 0 ? 1U : 0U);
    EXPECT_EQ(result.report.non_manifold_vertices, place.z == 0 ? 0U : 1U);
  }
}

TEST(Repair, AFinLeavesNoSlit) {
  Soup soup = octahedron();
  soup.points.push_back({0, 4, 0});
  add_polygon(soup, {0, 1, 6});
  add_polygon(soup, {1, 3, 6});
  const Repaired result(soup);
  EXPECT_EQ(result.parts, 2U);
  EXPECT_EQ(result.border_edges, 4U);
}

TEST(Repair, AMoebiusStripIsNotCut) {
  const Repaired result(moebius_strip());
  EXPECT_EQ(result.report.summary(), "triangulated 12 polygons");
  EXPECT_EQ(result.border_edges, 24U);
  EXPECT_FALSE(result.is_oriented);
}

TEST(Repair, AnySoupBecomesAManifoldWithAllItsArea) {
  for (int seed = 0; seed < 400; ++seed) {
    Soup soup = random_soup(seed, seed % 2 == 0 ? 3 : 8);
    BC::internal::Random random(seed);
    for (Vec3& p : soup.points)
      p = {random.uniform(), random.uniform(), random.uniform()};
    add_polygon(soup, {0, 1, 2});
    const Repaired result(soup);
    if (seed % 2 != 0)
      continue;
    // A face that is there back to back may be a wall that encloses nothing.
    std::map<std::set<Index>, std::set<bool>> directions;
    for (std::size_t i = 0; i < soup.ends.size(); ++i) {
      const auto t = soup.polygon(i);
      directions[{t.begin(), t.end()}].insert(int(t[0] < t[1]) + int(t[1] < t[2]) + int(t[2] < t[0]) == 2);
    }
    double area = 0, walls = 0;
    for (const auto& [corners, seen] : directions)
      if (const std::vector<Index> t(corners.begin(), corners.end()); t.size() == 3)
        (seen.size() == 2 ? walls : area) +=
            norm(cross(soup.points[t[1]] - soup.points[t[0]], soup.points[t[2]] - soup.points[t[0]])) / 2;
    EXPECT_NEAR(result.area, area + walls / 2, walls / 2 + 1e-12) << seed;
  }
}

TEST(Repair, AWallThatEnclosesNothingGoesAndLeavesTheSolidClosed) {
  Soup soup;
  soup.points = {{1, 0, 0}, {0, 1, 0}, {-1, -1, 0}, {0, 0, 1}, {0, 0, -1}};
  for (Index k = 0; k < 3; ++k) {
    add_polygon(soup, {k, (k + 1) % 3, 3});
    add_polygon(soup, {(k + 1) % 3, k, 4});
  }
  add_polygon(soup, {0, 1, 2});
  add_polygon(soup, {2, 1, 0});
  const Repaired result(soup);
  result.expect_solids(1, 1);
  EXPECT_EQ(result.mesh.faces.size(), 6U);
}

TEST(RepairMesh, FillsAFaceGraphOrLeavesItAlone) {
  const std::vector<Point> points{{0, 0, 0}, {1, 0, 0}, {1, 1, 0}, {0, 1, 0}};
  using Polygons = std::vector<std::vector<int>>;
  CGAL::Surface_mesh<Point> mesh;
  EXPECT_EQ(BC::repair_mesh(points, Polygons{{0, 1, 2, 3}}, mesh).summary(), "triangulated 1 polygon");
  for (const Polygons& bad : {Polygons{{0, 1, 4}}, Polygons{{0, 1, -1}}, Polygons{{0, 1, 1}}, Polygons()})
    EXPECT_THROW(BC::repair_mesh(points, bad, mesh), BC::Invalid_mesh);
  EXPECT_EQ(mesh.number_of_faces(), 2U);
  EXPECT_TRUE(mesh.is_valid());
}

TEST(ReadMesh, SaysWhyAFaceGraphCannotHoldAFile) {
  const Scratch_folder folder;
  CGAL::Surface_mesh<Point> mesh;
  const auto error_of = [&](const std::string& text, bool repairs) {
    return file_error_of(
        [&] { BC::IO::read_mesh(folder.add("model", text), mesh, BC::parameters::repair(repairs)); });
  };
  EXPECT_THAT(error_of(off(moebius_strip()), true), HasSubstr("Indexed_triangles"));
  EXPECT_THAT(error_of(off(moebius_strip()), false), HasSubstr("not a triangle"));
  EXPECT_THAT(error_of(obj(octahedron()) + "v 5 0 0\nv 5 1 0\nf 1 7 8\n", false),
              HasSubstr("non-manifold vertex"));
  EXPECT_THAT(error_of(table(octahedron()), true), HasSubstr("no faces"));
  EXPECT_TRUE(mesh.is_empty());
}

TEST(ReadGeometry, TellsAMeshFromAPointCloud) {
  const Scratch_folder folder;
  const auto strip = BC::IO::read_geometry<Point>(folder.add("a.ply", ply(moebius_strip())));
  EXPECT_TRUE(strip.is_mesh());
  EXPECT_EQ(strip.mesh.triangles.size(), 24U);
  const auto scan = BC::IO::read_geometry<Point>(folder.add("b.ply", ply({octahedron().points, {}, {}, {}})));
  EXPECT_FALSE(scan.is_mesh());
  EXPECT_EQ(scan.cloud.points, BC::IO::read_points<Point>(folder.add("c.off", off(octahedron()))).points);
}

TEST(SharedFiles, EveryFormGivesWhatTheCleanOneGives) {
  SKIP_WITHOUT_SHARED_DATA();
  const auto files = [](const char* folder) {
    return std::filesystem::directory_iterator(support::shared_file(folder));
  };
  using BC::internal::read_soup;
  const Repaired clean(read_soup(support::shared_file("inputs/meshes/clean.off")));
  for (const auto& file : files("inputs/meshes")) {
    const Repaired result(read_soup(file.path()));
    EXPECT_EQ(result.mesh.faces.size(), clean.mesh.faces.size()) << file;
    EXPECT_EQ(result.border_edges, 0U) << file;
    EXPECT_NEAR(result.volume / clean.volume, 1, 1e-3) << file;
    const bool is_untidy = BC::internal::is_one_of(
        file.path().stem().string(),
        {"duplicate-faces", "isolated-vertices", "mixed-orientation", "unwelded", "zero-area-face"});
    EXPECT_EQ(result.report.any(), is_untidy) << file << ": " << result.report.summary();
  }
  for (const auto& file : files("inputs/moved")) {
    const Repaired result(read_soup(file.path()));
    EXPECT_FALSE(result.report.any()) << file;
    EXPECT_NEAR(result.volume / clean.volume, std::pow(result.area / clean.area, 1.5),
                1e-4 * result.volume / clean.volume)
        << file;
  }
  for (const auto& file : files("inputs/points")) {
    EXPECT_TRUE(read_soup(file.path()).points ==
                read_soup(support::shared_file("inputs/points/clean.xyz")).points)
        << file;
    EXPECT_TRUE(read_soup(file.path()).normals.empty()) << file;
  }
  for (const auto& file : files("inputs/refused"))
    EXPECT_THAT(
        file_error_of([&] { read_soup(file.path()); }),
        testing::AllOf(HasSubstr(file.path().string()),
                       testing::ContainsRegex(": (line [0-9]+:|byte [0-9]+:|header:|the file is empty)")));
}

TEST(SharedFiles, UntidyModelsLoseNoFaceAndKeepTheirParts) {
  SKIP_WITHOUT_SHARED_DATA();
  for (const auto& [name, parts] : {std::pair("teapot", 4U), {"suzanne", 3U}, {"cow", 1U}, {"beetle", 0U}}) {
    const Soup soup = BC::internal::read_soup(support::shared_file("data/" + std::string(name) + ".obj"));
    const Repaired result(soup);
    EXPECT_EQ(result.mesh.faces.size(), soup.corners.size() - 2 * soup.ends.size()) << name;
    EXPECT_TRUE(result.is_oriented) << name;
    EXPECT_TRUE(parts == 0 || result.parts == parts) << name;
  }
}

} // namespace repair_test
