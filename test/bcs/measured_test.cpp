// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "Program.h"

#include "support/measured_shapes.h"
#include "support/shared_data.h"

namespace measured_test {

namespace BC = CGAL::Blended_charts;
using program::HasSubstr, program::Json, program::Point, program::Program, program::Result, program::Soup,
    program::Topology, program::as_lines, program::as_off, program::volume;
using support::Wavy_ball;

TEST_F(Program, TheSmoothingIsToldReportedAndCanBeSet) {
  write("scan.off", as_off(support::noisy(Wavy_ball::mesh(30), 0.002)));
  const std::string fit = "fit scan.off -o out.bcs --faces 100 --report out.json";
  EXPECT_THAT(succeed(fit).err, HasSubstr("--smoothing sets"));
  EXPECT_NEAR(json("out.json")["noise"].get<double>(), 0.002, 0.0004);
  EXPECT_GT(json("out.json")["smoothing"].get<double>(), 0);
  EXPECT_TRUE(json("out.json")["point_distance"].is_null());
  EXPECT_EQ(succeed(fit + " --smoothing 0.25").err, "");
  EXPECT_EQ(json("out.json")["smoothing"], 0.25);
  for (const char* bad : {" --smoothing -1", " --smoothing nan"})
    expect_refusal(2, fit + bad, {"--smoothing"});
}

TEST_F(Program, TheLeastRadiusIsReportedAndGrowsWithTheFairness) {
  write("block.off", as_off(support::cube(6)));
  const std::string fit = "fit block.off -o out.bcs --faces 60 --report out.json";
  succeed(fit + " --fairness 10");
  const double fairer = json("out.json")["least_radius"];
  EXPECT_THAT(succeed(fit).out, HasSubstr("least radius"));
  const double radius = json("out.json")["least_radius"];
  EXPECT_GT(fairer, 1.5 * radius);
  EXPECT_NEAR(Json::parse(succeed("info out.bcs --json").out)["least_radius"].get<double>(), radius,
              1e-3 * radius);
  expect_refusal(2, fit + " --fairness -1", {"--fairness"});
}

TEST_F(Program, ARoundedTipAndTheCornersOfABorderAreTold) {
  write("tent.off", as_off(support::grid(40, 10, [](double u, double v) {
          return Point(v * std::cos(2 * support::pi * u), v * std::sin(2 * support::pi * u), -v);
        })));
  EXPECT_THAT(succeed("fit tent.off -o out.bcs --faces 60 --crease-angle 30").err,
              testing::AllOf(HasSubstr("Rounded 1 sharp tip"), HasSubstr("--tolerance")));
  write("sheet.off", as_off(support::grid(10, 10, [](double u, double v) { return Point(u, v, u * v); })));
  EXPECT_THAT(succeed("fit sheet.off -o out.bcs --faces 60").err, HasSubstr("Kept 4 corners"));
}

TEST_F(Program, AToleranceBelowTheNoiseIsToldBeforeTheFit) {
  write("scan.off", as_off(support::noisy(Wavy_ball::mesh(30), 0.002)));
  const Result result = run("fit scan.off -o out.bcs --tolerance 0.001 --faces 100");
  EXPECT_EQ(result.status, 3);
  EXPECT_THAT(result.err, testing::StartsWith("The tolerance 0.001 lies below"));
}

TEST_F(Program, ACloudIsJudgedByItsPoints) {
  const std::vector<Point> points = Wavy_ball::cloud(4000, 0.002);
  write("cloud.xyz", as_lines(points) + "5 0 0\n0 0 0\n");
  EXPECT_THAT(succeed("fit cloud.xyz -o out.bcs --faces 100 --report out.json").err,
              HasSubstr("left out 2 outliers"));
  const Json distances = json("out.json")["point_distance"];
  EXPECT_NEAR(distances["mean"].get<double>(), 0.002 * std::sqrt(2 / support::pi), 2e-4);
  EXPECT_NEAR(distances["max"].get<double>(), distance_to("out.bcs", points), 1e-5);

  EXPECT_EQ(run("fit cloud.xyz -o out.bcs --tolerance 0.003").status, 3);
  succeed("fit cloud.xyz -o out.bcs --tolerance 0.012");
  EXPECT_LT(distance_to("out.bcs", points), 0.012);
}

TEST_F(Program, BothSidesOfAThinPlateCount) {
  support::BC::internal::Random random(1);
  std::vector<Point> points;
  for (int i = 0; i < 20'000; ++i) {
    const double x = random.uniform(), y = random.uniform();
    points.push_back(Point(x, y, 0.015 * (i % 2)) + 3e-4 * support::gaussian(random));
  }
  write("plate.xyz", as_lines(points));
  succeed("fit plate.xyz -o out.bcs --report out.json");
  EXPECT_LT(json("out.json")["point_distance"]["mean"].get<double>(), 6e-4);
  EXPECT_NEAR(volume(mesh_of("out.bcs")), 0.015, 0.0015);
}

TEST_F(Program, NormalsThatAllPointUpAreTurnedAndThatIsTold) {
  SKIP_WITHOUT_SHARED_DATA();
  const std::string file = support::shared_file("inputs/measured/upward-normals.ply");
  EXPECT_THAT(succeed("fit " + file + " -o out.bcs --faces 100").err, HasSubstr("of the normals"));
  const Soup mesh = mesh_of("out.bcs");
  EXPECT_EQ(support::topology(mesh), Topology(2, 1, 0));
  EXPECT_NEAR(volume(mesh) / (4 * support::pi / 3 * 30 * 20 * 15), 1, 0.01);
}

} // namespace measured_test
