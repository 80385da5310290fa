// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "Program.h"

#include "support/shared_data.h"

#include <CGAL/Blended_charts/internal/mesh/find_crossings.h>

namespace soundness_test {

using program::HasSubstr, program::Point, program::Program, program::Result, program::Soup, program::Topology,
    program::as_off, program::count_lines;

class Sound_program : public Program {
protected:
  /// Fits, expects a sound and closed surface, and returns its tessellation.
  Soup sound_solid(const std::string& arguments) const {
    succeed("fit " + arguments + " -o out.bcs --report out.json");
    EXPECT_EQ(json("out.json")["sound"], true) << arguments;
    EXPECT_EQ(json("out.json")["soundness_proven"], true) << arguments;
    Soup mesh = mesh_of("out.bcs --segments 5");
    EXPECT_EQ(std::get<2>(support::topology(mesh)), 0) << arguments;
    return mesh;
  }

  static double area(const Soup& mesh) {
    double sum = 0;
    for (const auto& [a, b, c] : mesh.triangles)
      sum += std::sqrt(CGAL::squared_area(mesh.points[a], mesh.points[b], mesh.points[c]));
    return sum;
  }
};

TEST_F(Sound_program, ADrilledDieFromAFormulaIsOneSolid) {
  const Soup mesh = sound_solid("--crease-angle 30 --box -1,-1,-1,1,1,1 --formula "
                                "'max(max(max(abs(x),abs(y),abs(z))-0.75,sqrt(x^2+y^2+z^2)-1),"
                                "0.5-min(hypot(x,y),hypot(y,z),hypot(x,z)))'");
  EXPECT_EQ(support::topology(mesh), Topology(-8, 1, 0));
}

TEST_F(Sound_program, BoxesThatTouchHaveNoWallBetweenThem) {
  const Soup mesh =
      sound_solid("--crease-angle 30 --box -2,-2,-2,2,2,2 --formula "
                  "'min(max(abs(x+0.5)-0.5,abs(y)-1,abs(z)-1),max(abs(x-0.5)-0.5,abs(y)-1,abs(z)-1))'");
  EXPECT_EQ(support::topology(mesh), Topology(2, 1, 0));
  EXPECT_NEAR(area(mesh), 24, 0.01);
}

TEST_F(Sound_program, APlateFromCADKeepsItsArea) {
  SKIP_WITHOUT_SHARED_DATA();
  EXPECT_NEAR(area(sound_solid(support::shared_file("inputs/measured/cad-plate.stl") + " --crease-angle 30")),
              1895, 3);
}

TEST_F(Sound_program, ScansBonesPartsAndGameModelsAreSound) {
  SKIP_WITHOUT_SHARED_DATA();
  for (const char* model :
       {"scans/mug.obj", "scans/scissors.obj --tolerance 0.2%", "anatomy/socket.stl",
        "anatomy/scaphoid.stl --tolerance 0.2%", "parts/knob.stl", "parts/clip.stl --crease-angle 30",
        "parts/hinge.stl --crease-angle 30 --tolerance 0.2%"})
    sound_solid(support::shared_file("wild/meshes/") + model);
}

TEST_F(Sound_program, AResultThatCrossesIsWrittenWithAWarningEvenIfQuiet) {
  Soup mesh;
  support::add_sphere(mesh, Point(0, 0, 0), 1, 12);
  support::add_sphere(mesh, Point(1.23, 0, 0), 1, 12);
  write("two.off", as_off(mesh));
  const Result result = succeed("fit two.off -o out.bcs --faces 100 --quiet --report out.json");
  EXPECT_EQ(count_lines(result.err), 1);
  EXPECT_THAT(result.err, HasSubstr("not sound"));
  EXPECT_EQ(json("out.json")["sound"], false);
  EXPECT_EQ(json("out.json")["soundness_proven"], false);
  EXPECT_TRUE(json("out.json").at("distance_bound").is_null());
  EXPECT_EQ(support::topology(mesh_of("out.bcs")), Topology(4, 2, 0));
  EXPECT_THAT(succeed("mesh out.bcs -o out.off --tolerance 1%").err, HasSubstr("the surface is not sound"));
}

TEST_F(Sound_program, TheBoundOnTheDistanceIsReported) {
  write_ball();
  EXPECT_THAT(succeed("fit ball.off -o out.bcs --tolerance 0.02 --report out.json").out,
              HasSubstr("proven within"));
  EXPECT_LE(json("out.json")["distance_bound"], 0.02);
  EXPECT_GE(json("out.json")["distance_bound"], json("out.json")["max_distance"]);
}

TEST_F(Sound_program, TrianglesOfAThinWallAreRefinedUntilTheyAreApartOrElseAWarningIsGiven) {
  Soup shell;
  support::add_sphere(shell, CGAL::ORIGIN, 1, 40);
  support::add_sphere(shell, CGAL::ORIGIN, 0.99, 41);
  write("shell.off", as_off(shell));
  succeed("fit shell.off -o out.bcs --faces 160 --degree 3 --report out.json");
  ASSERT_EQ(json("out.json")["soundness_proven"], true);
  const auto crosses = [&](const std::string& name) {
    namespace internal = support::BC::internal;
    return internal::any_of(internal::crossing_faces(internal::to_triangles(load(name))));
  };
  EXPECT_THAT(succeed("mesh out.bcs -o even.off --segments 1").err, HasSubstr("give --tolerance"));
  EXPECT_TRUE(crosses("even.off"));
  for (const std::string name : {"out.off", "out.ply"}) {
    EXPECT_EQ(succeed("mesh out.bcs --tolerance 0.1 -o " + name).err, "");
    EXPECT_FALSE(crosses(name));
  }
  for (const std::string name : {"out.stl", "out.glb"})
    EXPECT_EQ(succeed("mesh out.bcs --tolerance 0.1 -o " + name).err, "");
}

TEST_F(Sound_program, RoundedEdgesAndFurtherFacesAreTold) {
  write("cube.off", as_off(support::cube(3)));
  EXPECT_THAT(succeed("fit cube.off -o out.bcs").err, HasSubstr("sharp edges, which were rounded"));
  EXPECT_EQ(succeed("fit cube.off -o out.bcs --crease-angle 30").err, "");

  Soup mesh;
  for (int i = 0; i < 130; ++i)
    support::add_sphere(mesh, Point(2 + i % 10, std::floor(i / 10.0), 0), 0.4, 3);
  write("many.off", as_off(mesh));
  const Result result = succeed("fit many.off -o out.bcs --report out.json");

  EXPECT_THAT(result.err, HasSubstr("Took " + json("out.json")["faces"].dump() + " faces"));
}

} // namespace soundness_test
