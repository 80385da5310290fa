// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "Program.h"
#include "voxel_files.h"

namespace units_test {

using program::HasSubstr, program::Json, program::Program;
using testing::Not, testing::StartsWith;

class Units : public Program {
protected:
  /// Fits ball.bcs to a ball of radius 5, in an image with these fields. Returns the notices.
  std::string fit_image(const std::string& space, const std::string& unit,
                        const std::string& options = "--faces 30") const {
    const std::string word = " \"" + unit + '"';
    write("ball.nrrd", voxel_files::ball("space: " + space + "\nspace units:" + word + word + word + "\n"));
    return succeed("fit ball.nrrd -o ball.bcs --iterations 3 " + options).err;
  }

  Json info(const std::string& name) const { return Json::parse(succeed("info --json " + name).out); }
};

TEST_F(Units, BothFormsOfTheFileKeepTheUnitAndTheFrame) {
  for (const char* options : {"--faces 30", "--tolerance 0.5"}) {
    EXPECT_THAT(fit_image("RAS", "m", options), HasSubstr("in metres in the RAS frame"));
    EXPECT_EQ(info("ball.bcs")["unit"], "m");
    EXPECT_EQ(info("ball.bcs")["frame"], "RAS");
  }
  EXPECT_EQ(info("ball.bcs")["form"], "compact");
  fit_ball();
  EXPECT_TRUE(info("ball.bcs")["unit"].is_null());
  EXPECT_TRUE(info("ball.bcs")["frame"].is_null());
}

TEST_F(Units, StepHasTheUnitOfTheInputUnlessAnotherIsGiven) {
  fit_image("LPS", "um");
  succeed("mesh ball.bcs -o ball.step --tolerance 1% --degree 1");
  EXPECT_THAT(read("ball.step"), HasSubstr("SI_UNIT(.MICRO.,.METRE.)"));
  succeed("mesh ball.bcs -o ball.step --tolerance 1% --unit cm");
  EXPECT_THAT(read("ball.step"), HasSubstr("SI_UNIT(.CENTI.,.METRE.)"));
}

TEST_F(Units, GlbIsInMetresAndSaysSo) {
  fit_image("LPS", "mm");
  for (const auto& [options, radius] :
       {std::pair{"", 0.005}, {" --part proxy", 0.005}, {" --unit cm", 0.05}, {" --unit m", 5}}) {
    const std::string said = succeed(std::string("mesh ball.bcs -o ball.glb") + options).err;
    EXPECT_EQ(said.find("Scaled") != std::string::npos, radius != 5) << said;
    succeed("fit ball.glb -o again.bcs --faces 20 --iterations 1");
    EXPECT_NEAR(info("again.bcs")["box"][3].get<double>(), radius, 0.2 * radius) << options;
    EXPECT_EQ(info("again.bcs")["unit"], "m");
  }
}

TEST_F(Units, MeshesNameTheirFrameAsSlicerExpectsAndKeepItThroughAFit) {
  fit_image("right-anterior-superior", "mm");
  for (const char* part : {"surface", "proxy"}) {
    const auto written = [&](const std::string& name, const std::string& options = "") {
      EXPECT_THAT(
          succeed(support::BC::internal::message("mesh ball.bcs -o ", name, " --part ", part, options)).err,
          Not(HasSubstr("Slicer")));
      return read(name);
    };
    EXPECT_THAT(written("a.stl").substr(0, 80), HasSubstr("SPACE=RAS"));
    EXPECT_THAT(
        written("b.stl", " --ascii"),
        StartsWith(part == std::string("proxy") ? "solid surface SPACE=RAS\n" : "solid wall_0 SPACE=RAS\n"));
    EXPECT_THAT(written("a.obj"), StartsWith("# SPACE=RAS\n"));
    EXPECT_THAT(written("a.ply"), HasSubstr("1.0\ncomment SPACE=RAS\n"));
  }
  write("points.xyz", "1 2 3\n");
  succeed("project ball.bcs points.xyz -o points.ply");
  EXPECT_THAT(read("points.ply"), HasSubstr("comment SPACE=RAS\n"));
  EXPECT_THAT(succeed("mesh ball.bcs -o a.off").err, HasSubstr("RAS frame"));
  for (const std::string name : {"a.stl", "b.stl", "a.obj", "a.ply"}) {
    succeed("fit " + name + " -o again.bcs --faces 20 --iterations 1");
    EXPECT_EQ(info("again.bcs")["frame"], "RAS") << name;
  }
}

TEST_F(Units, AFormatWithoutAUnitIsToldOfUnlessItIsTheMillimetre) {
  fit_image("LPS", "m");
  EXPECT_THAT(succeed("mesh ball.bcs -o a.stl").err, HasSubstr("are in m,"));
  fit_image("LPS", "mm");
  EXPECT_EQ(succeed("mesh ball.bcs -o a.stl").err, "");
}

TEST_F(Units, InputsInDifferentSystemsGetAWarning) {
  fit_image("RAS", "mm");
  succeed("mesh ball.bcs -o ras.stl --part proxy");
  succeed("mesh ball.bcs -o metres.glb");
  EXPECT_THAT(succeed("project ball.bcs metres.glb").err,
              HasSubstr("metres.glb is in m, but ball.bcs in mm"));
  EXPECT_THAT(succeed("render ball.bcs -o a.png --size 50,50 --show error --target metres.glb").err,
              HasSubstr("is in m, but"));
  EXPECT_THAT(fit_image("LPS", "mm", "--proxy ras.stl"),
              HasSubstr("ras.stl is in RAS, but ball.nrrd in LPS"));
}

} // namespace units_test
