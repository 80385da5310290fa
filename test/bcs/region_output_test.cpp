// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "Program.h"
#include "support/Capped_boxes.h"
#include "support/Turned_part.h"

#include <CGAL/Blended_charts/IO/write_bcs.h>

namespace region_output_test {

using program::HasSubstr, program::Json, program::Program, program::Result;
using testing::ContainsRegex;

TEST_F(Program, InfoListsTheRegionsWithTheNumbersOfTheirKinds) {
  support::BC::IO::write_bcs(path("part.bcs"), support::Turned_part().surface);
  EXPECT_THAT(
      succeed("info part.bcs").out,
      ContainsRegex("regions +6\n\nregion +kind +side +diameter +radius .*\n"
                    "0 +cylinder +concave +2 +1 +4 +25.1[0-9]* +[^ ]+ +0,0,2 +0,0,1\n1 +plane +25.1"));

  const Json regions = Json::parse(succeed("info part.bcs --json").out)["regions"];
  std::vector<std::string> kinds;
  for (const Json& region : regions)
    kinds.push_back(region["kind"]);
  ASSERT_THAT(kinds, testing::ElementsAre("cylinder", "plane", "torus", "cylinder", "cone", "sphere"));
  EXPECT_EQ(regions[0]["diameter"], 2);
  EXPECT_EQ(regions[0]["is_concave"], true);
  EXPECT_EQ(regions[0]["input_deviation"], 0.125);
  EXPECT_FALSE(regions[1].contains("radius"));
  EXPECT_EQ(regions[2]["minor_radius"], 1);
  EXPECT_NEAR(regions[4]["half_angle"].get<double>(), 26.565, 1e-3);
  EXPECT_EQ(regions[5]["diameter"], 10);

  succeed("render part.bcs -o part.png --show regions --size 64,48");
}

TEST_F(Program, InfoListsTheCapsThePartsAndTheBoundaries) {
  support::BC::IO::write_bcs(path("boxes.bcs"), support::Capped_boxes().surface);
  const std::string text = succeed("info boxes.bcs").out;
  EXPECT_THAT(text, ContainsRegex("\narea +30\nvolume +9\n"));
  EXPECT_THAT(text, ContainsRegex(
                        "\nname +area +centre +normal\ncap_0 +4 +0,1,1 +-1,0,0\ncap_2 +4 +2,1,1 +1,0,0\n\n"));
  EXPECT_THAT(text, ContainsRegex("\npart +area +volume\n0 +24 +8\n1 +6 +1\n"));
  EXPECT_THAT(text, ContainsRegex("\n2 +plane_1 +1\n3 +cap_2 +0\n4 +wall_0 +0\n"));

  const Json info = Json::parse(succeed("info boxes.bcs --json").out);
  ASSERT_EQ(info.at("caps").size(), 2U);
  const Json& cap = info["caps"][1];
  EXPECT_EQ(cap.at("name"), "cap_2");
  EXPECT_NEAR(cap.at("area").get<double>(), 4, 1e-9);
  EXPECT_THAT(cap.at("centre").get<std::vector<double>>(),
              testing::Pointwise(testing::DoubleNear(1e-9), {2.0, 1.0, 1.0}));
  EXPECT_EQ(cap.at("normal"), (Json{1, 0, 0}));
  for (int r = 0; r < 3; ++r) {
    EXPECT_EQ(info["regions"][r].at("name"), support::Capped_boxes::names[r]);
    EXPECT_EQ(info["regions"][r].at("is_cap"), r != 1);
  }
  EXPECT_EQ(info.at("boundaries").at(4),
            (Json{{"tag", 5}, {"name", "wall_1"}, {"part", 1}, {"region", nullptr}}));
}

TEST_F(Program, FitGivesTheAreaAndTheVolumeOfTheWholeAndOfEachPart) {
  support::Soup hollow;
  support::append(hollow, support::cube(1), 3, {0, 0, 0});
  support::append(hollow, support::cube(1), 1, {1, 1, 1}, true);
  write("hollow.off", program::as_off(hollow));
  EXPECT_THAT(
      succeed("fit hollow.off -o out.bcs --report out.json --crease-angle 30").out,
      ContainsRegex(
          "area +60\n +volume +26\n +part 0 +area 54, volume 27\n +part 1 +area 6, volume 1, a cavity\n"));
  const Json report = json("out.json");
  EXPECT_NEAR(report.at("volume").get<double>(), 26, 1e-3);
  EXPECT_EQ(report.at("parts").at(1).at("is_cavity"), true);
  EXPECT_EQ(report.at("boundaries").at(1).at("name"), "wall_1");

  EXPECT_THAT(succeed("fit --shape mobius -o out.bcs --report out.json --faces 40 --iterations 1").out,
              ContainsRegex("volume +none"));
  EXPECT_EQ(json("out.json").at("volume"), nullptr);
  EXPECT_EQ(Json::parse(succeed("info out.bcs --json").out).at("volume"), nullptr);
}

TEST_F(Program, FitSpeaksOfRegionsOnlyIfPrimitivesAreAskedFor) {
  write("cube.off", program::as_off(support::cube(1)));
  const std::string fit = "fit cube.off -o out.bcs --report out.json --iterations 1";
  const Result plain = succeed(fit);
  EXPECT_THAT(plain.out, testing::Not(HasSubstr("free-form")));
  EXPECT_THAT(plain.err, HasSubstr("--crease-angle"));
  EXPECT_EQ(json("out.json")["regions"], Json::array());

  const Result result = succeed(fit + " --primitives");
  EXPECT_THAT(result.out, HasSubstr("Found 6 regions: 6 planes; 0% of the area is free-form"));
  EXPECT_THAT(succeed("mesh out.bcs -o out.step").out, HasSubstr("6 faces (6 planar)"));
  EXPECT_THAT(result.err,
              testing::AllOf(HasSubstr("Took degree 3"), testing::Not(HasSubstr("--crease-angle"))));
  EXPECT_EQ(json("out.json")["degree"], 3);

  expect_refusal(2, fit + " --primitives --proxy cube.off", {"--primitives", "--proxy"});
  expect_refusal(2, fit + " --primitives --degree 1", {"--primitives", "--degree"});
}

} // namespace region_output_test
