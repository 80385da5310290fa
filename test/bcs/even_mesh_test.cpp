// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "Program.h"

#include "support/Evenness.h"
#include "support/shared_data.h"

namespace even_mesh_test {

using program::HasSubstr, program::Point, program::Program, program::Rows, program::Soup, program::diagonal,
    program::parse_rows;

class Even_mesh : public Program {
protected:
  /// The rows of a section of a .msh file, after the one with their number.
  Rows section(const std::string& name, const std::string& title) const {
    const std::string text = read(name);
    const std::size_t first = text.find('$' + title);
    const Rows rows = parse_rows(text.substr(first, text.find("$End" + title) - first));
    return {rows.begin() + 2, rows.end()};
  }

  std::vector<Point> nodes(const std::string& name) const {
    std::vector<Point> points;
    for (const std::vector<double>& row : section(name, "Nodes"))
      points.emplace_back(row.at(1), row.at(2), row.at(3));
    return points;
  }

  /// The volume of the tetrahedra that Gmsh fills a file's triangles with.
  double filled_volume(const std::string& name) const {
    write("fill.geo", "Merge \"" + name + "\";\nSurface Loop(1) = Surface{:};\nVolume(1) = {1};\n");
    const std::string command = "cd '" + path("") +
                                "' && " GMSH_PROGRAM " fill.geo -3 -format msh2 -save_all "
                                "-setnumber Mesh.Optimize 0 >log 2>&1";
    EXPECT_EQ(std::system(command.c_str()), 0) << read("log");
    const std::vector<Point> points = nodes("fill.msh");
    constexpr int tetrahedron = 4;
    double volume = 0;
    for (const std::vector<double>& row : section("fill.msh", "Elements")) {
      const auto node = [&](std::size_t k) { return points.at(std::size_t(row.at(5 + k)) - 1); };
      if (row.at(1) == tetrahedron)
        volume += CGAL::volume(node(0), node(1), node(2), node(3));
    }
    return volume;
  }

  /// Expects even triangles on in.bcs, which Gmsh fills as they stand.
  void expect_even_solid(int percent) const {
    EXPECT_EQ(succeed("mesh in.bcs -o even.stl --size " + std::to_string(percent) + "%").err, "");
    const Soup mesh = load("even.stl");
    const support::Evenness found(mesh);
    EXPECT_NEAR(found.mean_edge / diagonal(mesh) * 100, percent, 0.2 * percent);
    EXPECT_GE(found.well_shaped, 0.98);
    EXPECT_NEAR(filled_volume("even.stl") / program::volume(mesh), 1, 1e-6);
  }
};

TEST_F(Even_mesh, GmshFillsACylinder) {
  write("cylinder.off", program::as_off(support::capped_cylinder(24)));
  succeed("fit cylinder.off -o in.bcs --crease-angle 40 --faces 80");
  expect_even_solid(5);
}

TEST_F(Even_mesh, GmshFillsTheFandisk) {
  SKIP_WITHOUT_SHARED_DATA();
  succeed("fit '" + support::shared_file("data/fandisk.obj") + "' -o in.bcs --crease-angle 30");
  expect_even_solid(2);
}

TEST_F(Even_mesh, SegmentsGiveTheOrderOfAnMshFile) {
  fit_ball();
  const Soup flat = mesh_of("ball.bcs --size 0.5 --tolerance 0.02");
  succeed("mesh ball.bcs -o cubic.msh --size 0.5 --tolerance 0.02 --segments 3");
  constexpr int cubic_triangle = 21;
  const Rows elements = section("cubic.msh", "Elements");
  ASSERT_EQ(elements.size(), flat.triangles.size());
  EXPECT_EQ(elements[0].at(1), cubic_triangle);
  // Two nodes on each edge, and one in each triangle.
  EXPECT_EQ(nodes("cubic.msh").size(), flat.points.size() + 4 * flat.triangles.size());
  EXPECT_LT(distance_to("ball.bcs", nodes("cubic.msh")), 1e-9);
}

TEST_F(Even_mesh, EveryFormatHasTheSameTriangles) {
  fit_ball();
  const std::size_t count = mesh_of("ball.bcs --size 0.4").triangles.size();
  for (const std::string& name : std::vector<std::string>{"even.obj", "even.ply"}) {
    succeed("mesh ball.bcs --size 0.4 -o " + name);
    EXPECT_EQ(load(name).triangles.size(), count) << name;
  }
  succeed("mesh ball.bcs --size 0.4 -o even.glb");
  EXPECT_THAT(read("even.glb"), HasSubstr("\"count\":" + std::to_string(3 * count)));
}

TEST_F(Even_mesh, NamesWhatASizeDoesNotGoWith) {
  fit_ball();
  expect_refusal(2, "mesh ball.bcs -o out.off --size 0", {"--size", "positive"});
  expect_refusal(2, "mesh ball.bcs -o out.off --size 1% --segments 2", {"--size", "--segments"});
  expect_refusal(2, "mesh ball.bcs -o out.step --size 1%", {"--size", "STEP"});
  expect_refusal(2, "mesh ball.bcs -o out.off --size 1% --part proxy", {"--size", "--part"});
  expect_refusal(2, "mesh ball.bcs -o out.off --size 1% --part patches", {"--size", "--part"});
  expect_refusal(1, "mesh ball.bcs -o out.off --size 1e-4", {"size", "100000000 triangles"});
  expect_refusal(1, "mesh ball.bcs -o out.msh --size 1e-3 --segments 5", {"size", "100000000 triangles"});
}

} // namespace even_mesh_test
