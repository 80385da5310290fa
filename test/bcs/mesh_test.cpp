// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "Program.h"
#include "step/open_cascade.h"
#include "support/shared_data.h"

#include <stb_image.h>

namespace mesh_test {

using program::HasSubstr, program::Point, program::Program, program::Result, program::Soup, program::Topology,
    program::as_off, program::diagonal, program::largest, program::radius, program::volume;

inline double from_unit_sphere(const Point& p) {
  return radius(p) - 1;
}

TEST_F(Program, MeshWritesTheFormatThatTheExtensionNames) {
  fit_ball();
  for (const auto& [arguments, start] :
       std::vector<std::pair<std::string, std::string>>{{"out.off", "OFF"},
                                                        {"out.PLY", "ply\nformat binary"},
                                                        {"text.ply --ascii", "ply\nformat ascii"},
                                                        {"out.stl --ascii", "solid"},
                                                        {"out.vtu", "<?xml"},
                                                        {"out.msh", "$MeshFormat"},
                                                        {"out.GLB", "glTF"},
                                                        {"proxy.glb --part proxy", "glTF"}}) {
    const Result result = succeed("mesh ball.bcs --segments 3 -o " + arguments);
    EXPECT_EQ(result.out + result.err, "");
    EXPECT_THAT(read(arguments.substr(0, arguments.find(' '))), testing::StartsWith(start));
  }
  succeed("mesh ball.bcs --segments 3 -o out.obj");
  for (const char* name : {"out.off", "out.PLY", "text.ply", "out.obj"}) {
    const Soup mesh = load(name);
    EXPECT_EQ(mesh.triangles.size(), 40U * 9) << name;
    EXPECT_EQ(support::topology(mesh), Topology(2, 1, 0)) << name;
    EXPECT_GT(volume(mesh), 0) << name;
    EXPECT_LT(largest(mesh, from_unit_sphere), 0.01) << name;
  }
  expect_refusal(1, "mesh ball.bcs -o high.msh --segments 6", {"order"});
}

TEST_F(Program, MeshKeepsATolerance) {
  fit_ball();
  for (const auto& [text, tolerance] : {std::pair("0.01", 0.01), std::pair("0.1%", 0.002 * std::sqrt(3))}) {
    const Soup mesh = mesh_of(std::string("ball.bcs --tolerance ") + text);
    std::vector<Point> centres;
    centres.reserve(mesh.triangles.size());
    for (const auto& triangle : mesh.triangles)
      centres.push_back(support::face_centre(mesh, triangle));
    EXPECT_THAT(distance_to("ball.bcs", centres),
                testing::AllOf(testing::Le(tolerance), testing::Gt(tolerance / 4)));
    EXPECT_EQ(support::topology(mesh), Topology(2, 1, 0));
  }
}

TEST_F(Program, MeshLowersTheDegreeByLeastSquaresUnlessToldToTruncate) {
  fit_ball();
  const auto error = [&](const char* options) {
    return largest(mesh_of(std::string("ball.bcs ") + options), from_unit_sphere);
  };
  EXPECT_LT(error(""), error("--degree 1"));
  EXPECT_LT(error("--degree 1"), error("--degree 1 --truncate"));
  EXPECT_NEAR(error("--degree 5"), error(""), 1e-12);
}

TEST_F(Program, MeshWritesAPatchForEachVertex) {
  fit_ball();
  EXPECT_EQ(support::topology(mesh_of("ball.bcs --part patches --segments 3")), Topology(22, 22, 22));
}

/// The number that follows `label` in `text`.
inline double number_after(const std::string& text, const std::string& label) {
  return std::stod(text.substr(text.find(label) + label.size()));
}

TEST_F(Program, MeshWritesAStepSolidInTheGivenUnitAndPrintsItsDistance) {
  fit_ball();
  const Result result = succeed("mesh ball.bcs -o ball.STP --unit cm --tolerance 0.002%");
  EXPECT_THAT(result.out, HasSubstr("1 solid, 0 open shells, 22 faces"));
  EXPECT_EQ(result.err, "");
  EXPECT_LE(number_after(result.out, "largest distance"), 2e-5 * 2 * std::sqrt(3));
  const open_cascade::Reading solid(path("ball.STP"), open_cascade::volume);
  EXPECT_EQ(solid["valid"], 1);
  EXPECT_NEAR(solid["volume"] / (1000 * volume(mesh_of("ball.bcs --segments 32"))), 1, 1e-3);
}

TEST_F(Program, MeshRefusesWhatStepCannotHold) {
  expect_refusal(2, "mesh ball.bcs -o out.step --segments 4", {"--segments", "STEP"});
  expect_refusal(2, "mesh ball.bcs -o out.step --part proxy", {"--part proxy", "STEP"});
  expect_refusal(2, "mesh ball.bcs -o out.off --unit cm", {"--unit", ".step"});
  fit_ball();
  expect_refusal(1, "mesh ball.bcs -o out.step --tolerance 1e-15", {"ball.bcs", "cannot be met"});
}

TEST_F(Program, MeshMakesASolidWithPlanarFacesOfTheFandisk) {
  SKIP_WITHOUT_SHARED_DATA();
  succeed("fit '" + support::shared_file("data/fandisk.obj") + "' --crease-angle 30 -o part.bcs");
  const Result result = succeed("mesh part.bcs -o part.step");
  EXPECT_GE(number_after(result.out, "faces ("), 5);
  const open_cascade::Reading solid(path("part.step"));
  EXPECT_EQ(solid["valid"], 1);
  EXPECT_EQ(solid["SOLID"], 1);
  EXPECT_LE(solid["gap"], 5e-5 * diagonal(mesh_of("part.bcs")));
}

TEST_F(Program, RenderDrawsAnotherPictureForEachModeAndView) {
  write("ring.off", as_off(support::torus(5)));
  succeed("fit ring.off -o ring.bcs --iterations 3");
  std::set<std::string> pictures;
  for (const std::string options :
       {"", "--show normals", "--show curvature", "--show curvature --range -9,9", "--show zebra",
        "--show error --target ring.off", "--show patches", "--show proxy", "--edges", "--view 1,0,0.1",
        "--view 1,0,0.1 --up 0,0,1", "--zoom 2"}) {
    succeed("render ring.bcs -o out.png --size 120,90 " + options);
    int width = 0, height = 0, channels = 0;
    EXPECT_EQ(stbi_info(path("out.png").c_str(), &width, &height, &channels), 1) << options;
    EXPECT_EQ(std::pair(width, height), std::pair(120, 90)) << options;
    EXPECT_TRUE(pictures.insert(read("out.png")).second) << options;
  }
  expect_refusal(1, "render ring.bcs -o other.png --show error --target missing.off", {"missing.off"});
}

} // namespace mesh_test
