// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "Program.h"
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
