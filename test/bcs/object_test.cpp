// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "Program.h"
#include "voxel_files.h"

namespace object_test {

using program::HasSubstr, program::Program, program::Result, program::volume;
using testing::Not;

constexpr const char* quickly = " -o out.bcs --iterations 4 --resolution 48";

TEST_F(Program, AGuessedSideIsSaidAndAGivenOneIsTaken) {
  const std::string cylinder =
      "fit --formula 1-x^2-y^2 --box -2,-2,-1,2,2,1 --close --crease-angle 30 --faces 120";
  EXPECT_THAT(succeed(cylinder + quickly).err, HasSubstr("lie above the iso value (--inside below"));
  for (const auto& [side, expected] : {std::pair{"above", 2 * CGAL_PI}, {"below", 32 - 2 * CGAL_PI}}) {
    EXPECT_THAT(succeed(cylinder + " --inside " + side + quickly).err, Not(HasSubstr("--inside")));
    EXPECT_NEAR(volume(mesh_of("out.bcs")), expected, 0.1) << side;
  }
  succeed(std::string("fit --formula x^2+y^2+z^2-1 --box -2,-2,-2,2,2,2 --close --inside above "
                      "--crease-angle 30 --faces 120") +
          quickly);
  EXPECT_NEAR(volume(mesh_of("out.bcs")), 64 - 4 * CGAL_PI / 3, 0.1);
}

TEST_F(Program, AHalfSpaceIsSolidBelow) {
  succeed(std::string("fit --formula x+2*y+3*z --box -1,-1,-1,1,1,1 --close --crease-angle 30 --faces 60") +
          quickly);
  EXPECT_LT(distance_to("out.bcs", {{-1, -1, -1}}), 0.01);
}

TEST_F(Program, ASurfaceThatFacesInwardSaysSoAndCanBeTurned) {
  const std::string ball =
      std::string("fit --formula 1-x^2-y^2-z^2 --box -2,-2,-2,2,2,2 --faces 60") + quickly;
  for (const char* close : {"", " --close"}) {
    EXPECT_THAT(succeed(ball + close).err, testing::ContainsRegex("faces inward.*--inside above"));
    EXPECT_NEAR(volume(mesh_of("out.bcs")), -4 * CGAL_PI / 3, 0.05);
    EXPECT_EQ(succeed(ball + close + " --inside above").err, "");
    EXPECT_NEAR(volume(mesh_of("out.bcs")), 4 * CGAL_PI / 3, 0.05);
  }
}

TEST_F(Program, TheSideOfAnImageThatFillsItsBoxIsSaidAndCanBeChosen) {
  write("bored.nrrd", voxel_files::nrrd([](double x, double y, double) { return std::hypot(x, y) > 4; }));
  const std::string fit = "fit bored.nrrd -o out.bcs --iterations 4 --close --faces 200";
  EXPECT_THAT(succeed(fit).err, HasSubstr("lie below the iso value (--inside above"));
  EXPECT_NEAR(volume(mesh_of("out.bcs")), 52 * 16, 60);
  EXPECT_THAT(succeed(fit + " --inside above").err, Not(HasSubstr("--inside")));
  EXPECT_NEAR(volume(mesh_of("out.bcs")), (256 - 52) * 16, 200);
}

TEST_F(Program, ABrightLatticeIsTheSolidThoughItHasEveryCorner) {
  write("frame.nrrd", voxel_files::nrrd([](double x, double y, double z) {
          return int(std::abs(x) > 6) + int(std::abs(y) > 6) + int(std::abs(z) > 6) >= 2;
        }));
  EXPECT_THAT(succeed("fit frame.nrrd -o out.bcs --iterations 4 --close").err, HasSubstr("lie above"));
  EXPECT_NEAR(volume(mesh_of("out.bcs")), 12 * 12 * 4 + 8 * 8, 60);
}

TEST_F(Program, InsideIsOnlyForIsoValues) {
  write_ball();
  write("ball.nrrd", voxel_files::ball(""));
  expect_refusal(2, "fit ball.off -o out.bcs --inside above", {"--inside"});
  expect_refusal(2, "fit --shape sphere -o out.bcs --inside above", {"--inside"});
  expect_refusal(2, "fit ball.nrrd -o out.bcs --inside above --label 1", {"--inside", "--label"});
  expect_refusal(2, "fit ball.nrrd -o out.bcs --inside left", {"below, above"});
}

TEST_F(Program, AThinPinIsWithinTheToleranceThatIsReportedAsMet) {
  succeed("fit --formula 'min(sqrt(x^2+y^2+z^2)-1,max(hypot(x-0.113,y-0.071)-0.004,abs(z-1)-0.4))' "
          "--box -1.5,-1.5,-1.5,1.5,1.5,1.5 --tolerance 0.5% -o out.bcs --report out.json");
  EXPECT_LT(distance_to("out.bcs", {{0.113, 0.071, 1.4}, {0.117, 0.071, 1.2}}),
            json("out.json")["tolerance"]);
}

TEST_F(Program, AFeatureThatIsFoundButLeftOutFailsTheTolerance) {
  const Result result =
      run("fit --formula 'min(sqrt(x^2+y^2+z^2)-1,max(hypot(x-0.113,y-0.071)-0.001,abs(z-1)-0.4))' "
          "--box -1.5,-1.5,-1.5,1.5,1.5,1.5 --resolution 32 --tolerance 1% -o out.bcs");
  EXPECT_EQ(result.status, 3);
  EXPECT_THAT(result.err, testing::ContainsRegex("left out a feature .* 32 x 32 x 32 .*--resolution"));
}

TEST_F(Program, ALargeLabelSelectsItselfAlone) {
  for (const std::int64_t first : {std::int64_t(312782550), (std::int64_t(1) << 53U) - 1}) {
    write("two.nrrd", voxel_files::nrrd([&](double x, double y, double z) {
            return std::hypot(std::abs(x) - 4, y, z) > 3 ? 0 : x < 0 ? first : first + 1;
          }));
    for (const int second : {0, 1}) {
      succeed("fit two.nrrd -o out.bcs --faces 40 --iterations 2 --label " + std::to_string(first + second));
      const program::Json box = program::Json::parse(succeed("info out.bcs --json").out)["box"];
      EXPECT_NEAR(box[0].get<double>(), -7 + 8 * second, 0.5);
      EXPECT_NEAR(box[3].get<double>(), -1 + 8 * second, 0.5);
    }
    expect_refusal(
        1, "fit two.nrrd -o none.bcs --label " + std::to_string(first - 1),
        {"label " + std::to_string(first - 1), std::to_string(first) + ", " + std::to_string(first + 1)});
  }
  expect_refusal(2, "fit two.nrrd -o none.bcs --label 9007199254740993", {"2^53"});
}

} // namespace object_test
