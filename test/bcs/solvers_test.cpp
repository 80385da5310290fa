// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "Program.h"

#include "support/shared_data.h"

#include <CGAL/Blended_charts/internal/files/read_file.h>

#include <regex>

namespace solvers_test {

using program::HasSubstr, program::Json, program::Program, program::Result, program::Soup;

class Solvers : public Program {
protected:
  /// Runs the blocks of commands in the manual's page, on `image`. Expects a volume mesh with all boundaries.
  void follow_the_manual(const std::string& image) const {
    const std::string page = CGAL::Blended_charts::internal::read_file(SOLVERS_PAGE), opening = "```sh\n";
    std::string script = "set -e\nbcs() { '" BCS_PROGRAM "' \"$@\"; }\n";
    for (std::size_t at = page.find(opening); at != std::string::npos; at = page.find(opening, at + 1))
      script += page.substr(at + opening.size(), page.find("```", at + 1) - at - opening.size());
    write("page.sh", std::regex_replace(script, std::regex("vessels-ct.nii.gz"), "'" + image + "'"));
    ASSERT_EQ(finish(start("--help", "", "sh page.sh >log 2>&1")).status, 0) << read("log");

    const Json info = Json::parse(succeed("info vessel.bcs --json").out);
    EXPECT_GE(info["caps"].size(), 2U);
    const std::string volume = read("volume.msh"), surface = read("vessel.stl");
    for (const Json& boundary : info["boundaries"]) {
      const std::string name = boundary["name"];
      EXPECT_THAT(volume, HasSubstr("2 " + boundary["tag"].dump() + " \"" + name + '"'));
      EXPECT_THAT(surface, HasSubstr("solid " + name + '\n'));
    }
    // The line that opens a block of tetrahedra in volume 1.
    EXPECT_THAT(volume, testing::ContainsRegex("\n3 1 4 [0-9]{4,}\n"));
    EXPECT_THAT(read("log"), testing::Not(testing::ContainsRegex("Warning|Error")));
  }

  Json fit_of(const std::string& file, const std::string& options) const {
    succeed("fit '" + support::shared_file(file) + "' -o out.bcs --report report.json " + options);
    return json("report.json");
  }
};

TEST_F(Solvers, TheManualLeadsFromAPhantomToATaggedVolumeMesh) {
  std::string image = "NRRD0004\ntype: int\ndimension: 3\nsizes: 24 24 40\nencoding: text\n"
                      "space directions: (1,0,0) (0,1,0) (0,0,1)\nspace origin: (0,76,18)\n\n";
  for (int k = 0; k < 40; ++k)
    for (int j = 0; j < 24; ++j)
      for (int i = 0; i < 24; ++i)
        image += std::to_string(std::lround(120 - 100 * std::tanh(std::hypot(i - 8 - 0.2 * k, j - 12) - 3))) +
                 '\n';
  write("phantom.nrrd", image);
  follow_the_manual("phantom.nrrd");
}

TEST_F(Solvers, TheManualLeadsFromItsCtToATaggedVolumeMesh) {
  SKIP_WITHOUT_SHARED_DATA();
  follow_the_manual(support::shared_file("wild/images/vessels-ct.nii.gz"));
}

TEST_F(Solvers, AVesselHasTwoPlanarEndsOnFewFaces) {
  SKIP_WITHOUT_SHARED_DATA();
  const Json report = fit_of("inputs/known/vessel.nrrd", "--close --crease-angle 40");
  EXPECT_LE(report["faces"], 600);
  EXPECT_EQ(report["caps"].size(), 2U);
  // A false crease on a sliver of the contour would leave a scar.
  EXPECT_GT(report["least_radius"], 1);
  EXPECT_THAT(succeed("mesh out.bcs -o out.step").out, testing::ContainsRegex("1 solid.*\\(2 planar\\)"));
}

TEST_F(Solvers, ScansAreClosedToOneSoundSolid) {
  SKIP_WITHOUT_SHARED_DATA();
  for (const auto& [file, volume] :
       {std::pair{"inputs/known/no-underside.xyz", 18850.0}, {"data/stanford-bunny.obj", 7.55e-4}}) {
    const Json report = fit_of(file, "--close");
    EXPECT_TRUE(report["sound"]) << file;
    EXPECT_EQ(report["parts"].size(), 1U) << file;
    EXPECT_NEAR(report["volume"].get<double>() / volume, 1, 0.03) << file;
  }
}

TEST_F(Solvers, AWrapMakesACrossingMeshSoundAndStaysNearIt) {
  SKIP_WITHOUT_SHARED_DATA();
  const Json report = fit_of("wild/hard/anatomy/jaw.stl", "--wrap");
  EXPECT_TRUE(report["sound"]);
  EXPECT_LT(report["mean_distance"], 1e-3 * report["diagonal"].get<double>());
}

TEST_F(Solvers, TheWarningOnACrossingMeshNamesWrap) {
  Soup balls;
  support::add_sphere(balls, {0, 0, 0}, 1, 8);
  support::add_sphere(balls, {0.9, 0.1, 0.2}, 1, 8);
  write("balls.off", program::as_off(balls));
  EXPECT_THAT(succeed("fit balls.off -o out.bcs --faces 80").err,
              testing::ContainsRegex("not sound.*--wrap"));
  expect_refusal(1, "fit balls.off -o cut.bcs --close --box -3,-3,0.1,3,3,3", {"cannot be capped", "wrap"});
}

TEST_F(Solvers, ACroppedMeshSaysWhatIsOpenOrMadeUp) {
  write_ball();
  const std::string fit = "fit ball.off -o out.bcs --faces 60 --box -2,-2,0.1,2,2,2";
  EXPECT_THAT(succeed(fit).err, HasSubstr("the surface is open (--close caps it)"));
  const Result result = succeed(fit + " --close");
  EXPECT_THAT(result.err, testing::ContainsRegex("made up an area of 3.09, .* with 1 flat cap"));
  EXPECT_THAT(result.out, testing::ContainsRegex("cap_0 +area 3"));
  // The cap stays exact in the file, though a tolerance leaves room for rounding.
  succeed("fit ball.off -o out.bcs --box -2,-2,0.1,2,2,2 --close --tolerance 1%");
  EXPECT_LT(Json::parse(succeed("info out.bcs --json").out)["regions"][0]["deviation"], 1e-12);
  expect_refusal(1, "fit ball.off -o none.bcs --box 5,5,5,6,6,6", {"ball.off", "holds no surface"});
  expect_refusal(2, "fit --shape torus --wrap -o none.bcs", {"--wrap is for meshes"});
  write("points.xyz", program::as_lines(load("ball.off").points));
  expect_refusal(1, "fit points.xyz --wrap -o none.bcs", {"wrap is for meshes", "point cloud"});
}

} // namespace solvers_test
