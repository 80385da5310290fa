// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "Program.h"

#include <cmath>

namespace fit_test {

using program::HasSubstr, program::Json, program::Point, program::Program, program::Result, program::Soup,
    program::Topology, program::Vector, program::as_off, program::count_lines, program::diagonal,
    program::largest, program::parse_rows, program::radius;

TEST_F(Program, TheReportAndTheSummaryTellTheTrueAccuracy) {
  const Result result = succeed("fit --shape sphere --faces 40 -o out.bcs --report out.json");
  const Json report = json("out.json");
  EXPECT_EQ(report["faces"], 40);
  EXPECT_EQ(report["coefficients"], 22 * 6 * 3);
  EXPECT_GT(report["iterations"], 0);
  EXPECT_EQ(report["flipped_percent"], 0);
  for (const char* stage : {"read", "proxy", "fit"})
    EXPECT_GT(report["seconds"][stage], 0) << stage;

  const Soup mesh = mesh_of("out.bcs --segments 16");
  const auto error = [](const Point& p) { return std::abs(radius(p) - 0.5); };
  double mean = 0;
  for (const Point& p : mesh.points)
    mean += error(p) / mesh.points.size();
  EXPECT_LT(mean, 5e-4);
  EXPECT_NEAR(report["mean_distance"].get<double>() / mean, 1, 0.2);
  EXPECT_NEAR(report["max_distance"].get<double>() / largest(mesh, error), 1, 0.2);
  EXPECT_THAT(result.out,
              testing::ContainsRegex("out.bcs: 40 faces.*mean distance.*largest distance.*flipped"));
}

TEST_F(Program, TheDefaultsAre500FacesOfDegreeTwo) {
  write_ball();
  succeed("fit ball.off -o out.bcs --iterations 1");
  const Json info = Json::parse(succeed("info out.bcs --json").out);
  EXPECT_EQ(info["faces"], 500);
  EXPECT_EQ(info["vertices"], 252);
  EXPECT_EQ(info["degree"], 2);
  EXPECT_EQ(info["coefficients"], 252 * 6 * 3);
  EXPECT_EQ(info["format_version"], 2);
  EXPECT_EQ(info["bytes"], read("out.bcs").size());
  EXPECT_THAT(succeed("info out.bcs").out, testing::ContainsRegex("faces +500\n.*blending +smooth\n"));
}

TEST_F(Program, ASmallMeshAndAGivenProxyAreKeptAsTheyAre) {
  write_ball(4);
  const Soup ball = load("ball.off");
  for (const std::string arguments : {"ball.off", "--shape sphere --iso 0.5 --proxy ball.off"}) {
    succeed("fit -o out.bcs " + arguments);
    const Soup proxy = mesh_of("out.bcs --part proxy");
    EXPECT_EQ(proxy.points, ball.points) << arguments;
    EXPECT_EQ(proxy.triangles, ball.triangles) << arguments;
  }
  EXPECT_LT(largest(mesh_of("out.bcs"), [](const Point& p) { return radius(p) - 1; }), 0.01);
}

TEST_F(Program, RepairsAreToldInOneLineUnlessItIsQuiet) {
  Soup ring = support::torus(6);
  ring.triangles.push_back(ring.triangles[0]);
  ring.points.emplace_back(9, 9, 9);
  write("ring.off", as_off(ring));
  EXPECT_EQ(succeed("fit ring.off -o out.bcs --iterations 1").err,
            "Repaired ring.off: removed 1 duplicate face, removed 1 unused vertex\n");
  const Result quiet = succeed("fit ring.off -o out.bcs --iterations 1 --quiet");
  EXPECT_EQ(quiet.out + quiet.err, "");
  expect_refusal(1, "fit ring.off -o other.bcs --faces 4", {"too few"});
}

TEST_F(Program, AReportOnStandardOutputIsNotMixedWithTheSummary) {
  write_ball(4);
  const Result result = succeed("fit ball.off -o out.bcs --report /dev/stdout");
  EXPECT_EQ(Json::parse(result.out)["faces"], 48);
  EXPECT_THAT(result.err, HasSubstr("mean distance"));
}

TEST_F(Program, AFormulaIsFittedAtItsIsoValueAndCutByItsBox) {
  succeed("fit --formula '-x^2 - y^2' --iso -4 --box -3,-3,-1,3,3,1 --faces 60 --degree 3 -o out.bcs");
  const Soup mesh = mesh_of("out.bcs");
  EXPECT_EQ(support::topology(mesh), Topology(0, 1, 2));
  EXPECT_LT(largest(mesh, [](const Point& p) { return std::hypot(p.x(), p.y()) - 2; }), 5e-3);
  EXPECT_NEAR(largest(mesh, [](const Point& p) { return p.z(); }), 1, 5e-3);
}

TEST_F(Program, TheMobiusStripIsOneWeldedStrip) {
  succeed("fit --shape mobius --faces 220 -o out.bcs");
  const Soup mesh = mesh_of("out.bcs");
  EXPECT_EQ(support::topology(mesh), Topology(0, 1, 1));
  const auto distance = [](const Point& p) {
    const double angle = std::atan2(p.y(), p.x()) / 2, out = std::hypot(p.x(), p.y()) - 1;
    const double across = std::abs(std::cos(angle) * out + std::sin(angle) * p.z());
    return std::hypot(std::sin(angle) * out - std::cos(angle) * p.z(), std::max(across - 0.25, 0.0));
  };
  EXPECT_LT(largest(mesh, distance), 1e-3);
}

TEST_F(Program, APointCloudIsFittedOnTheSideOfItsNormals) {
  // An open cap, whose side only the normals can tell.
  std::ostringstream outward, inward;
  for (int i = 0; i < 600; ++i) {
    const double z = 1 - (i + 0.5) / 900, r = std::sqrt(1 - z * z), golden_angle = 2.399963229728653;
    const Vector v(r * std::cos(i * golden_angle), r * std::sin(i * golden_angle), z);
    outward << v << ' ' << v << '\n';
    inward << v << ' ' << -v << '\n';
  }
  for (const auto& [text, side] : {std::pair(outward.str(), 1), std::pair(inward.str(), -1)}) {
    write("cap.pwn", text);
    EXPECT_THAT(succeed("fit cap.pwn --faces 30 -o out.bcs").err, HasSubstr("600 points"));
    EXPECT_NEAR(parse_rows(succeed("project out.bcs --signed", "0 0 1.5").out).at(0).at(7), 0.5 * side, 0.01);
  }
}

TEST_F(Program, AnImageIsFittedInItsOwnUnits) {
  std::string image =
      "#INRIMAGE-4#{\nXDIM=20\nYDIM=20\nZDIM=10\nVDIM=1\nTYPE=unsigned fixed\nPIXSIZE=8 bits\n"
      "VX=1\nVY=1\nVZ=2\n";
  image.resize(252, '\n');
  image += "##}\n";
  const auto from_centre = [](const Point& p) { return radius(p - Vector(9.5, 9.5, 9)); };
  for (int k = 0; k < 10; ++k)
    for (int j = 0; j < 20; ++j)
      for (int i = 0; i < 20; ++i)
        image += static_cast<char>(std::lround(250 - 15 * from_centre({i, j, 2 * k})));
  write("ball.inr", image);
  EXPECT_THAT(succeed("fit ball.inr --faces 40 --iterations 1 -o out.bcs").err, HasSubstr("--iso"));
  succeed("fit ball.inr --iso 160 --faces 40 -o out.bcs");
  EXPECT_LT(largest(mesh_of("out.bcs"), [&](const Point& p) { return from_centre(p) - 6; }), 0.06);
}

#ifdef TRAINED_NETWORK
TEST_F(Program, ATrainedNetworkIsFitted) {
  std::filesystem::copy_file(TRAINED_NETWORK, path("torus.pt"));
  const std::string fit = "fit torus.pt --box -0.6,-0.3,-0.6,0.6,0.3,0.6 --resolution 32 --faces 100 "
                          "--iterations 5 --samples 36 -o out.bcs";
  // Torch's threads spin, which takes very long while other tests run.
  ASSERT_EQ(finish(start(fit, "", "export OMP_NUM_THREADS=1")).status, 0);
  const Soup mesh = mesh_of("out.bcs");
  EXPECT_EQ(support::topology(mesh), Topology(0, 1, 0));
  EXPECT_LT(
      largest(mesh, [](const Point& p) { return std::hypot(std::hypot(p.x(), p.z()) - 0.35, p.y()) - 0.13; }),
      0.01);
}
#endif

TEST_F(Program, AToleranceIsMetInACompactFile) {
  const Soup ring = support::torus(24);
  write("ring.off", as_off(ring));
  succeed("fit ring.off --tolerance 0.4% -o out.bcs --report out.json");
  const Json report = json("out.json"), info = Json::parse(succeed("info out.bcs --json").out);
  const double tolerance = 0.004 * diagonal(ring), distance = distance_to("out.bcs", ring.points);
  EXPECT_DOUBLE_EQ(report["tolerance"].get<double>(), tolerance);
  EXPECT_EQ(report["tolerance_met"], true);
  EXPECT_LE(report["max_distance"].get<double>(), tolerance);
  EXPECT_LE(distance, report["max_distance"].get<double>() * (1 + 1e-6));
  EXPECT_EQ(info["form"], "compact");
  for (const char* key : {"area", "volume", "parts"})
    EXPECT_EQ(report.at(key), info.at(key)) << key;
  EXPECT_LT(info["bytes"].get<double>(), 2 * info["coefficients"].get<double>());
}

TEST_F(Program, ALooseToleranceDoesNotSpoilAGoodFit) {
  write_ball(4);
  succeed("fit --shape sphere --iso 0.5 --proxy ball.off --tolerance 20% -o out.bcs --report out.json");
  EXPECT_LT(json("out.json")["rounding"].get<double>(), 0.02);
  EXPECT_LT(largest(mesh_of("out.bcs"), [](const Point& p) { return radius(p) - 1; }), 0.05);
}

TEST_F(Program, AProxyOfAnotherTopologyGetsAWarning) {
  write_ball();
  write("ring.off", as_off(support::torus(4)));
  EXPECT_THAT(succeed("fit ball.off --proxy ring.off --iterations 2 -o out.bcs").err,
              HasSubstr("folded over"));
}

TEST_F(Program, AToleranceBeyondTheBudgetEndsWithThreeAndTheBestSurface) {
  write_ball();
  const Result result = run("fit ball.off --tolerance 1e-12 --faces 40 -o out.bcs --report out.json --quiet");
  EXPECT_EQ(result.status, 3);
  EXPECT_EQ(count_lines(result.err), 1);
  EXPECT_THAT(result.err, testing::ContainsRegex("ball.off.*not met.*--faces"));
  EXPECT_EQ(json("out.json")["tolerance_met"], false);
  EXPECT_LE(json("out.json")["faces"], 40);
  EXPECT_LT(distance_to("out.bcs", load("ball.off").points), 0.02);
}

TEST_F(Program, ACreaseAngleKeepsACubeExact) {
  write("cube.off", as_off(support::cube(6)));
  succeed("fit cube.off --crease-angle 30 --faces 48 -o out.bcs");
  const auto distance = [](const Point& p) {
    return std::max({std::abs(p.x() - 0.5), std::abs(p.y() - 0.5), std::abs(p.z() - 0.5)}) - 0.5;
  };
  EXPECT_LT(largest(mesh_of("out.bcs"), distance), 1e-6);
  EXPECT_GE(Json::parse(succeed("info out.bcs --json").out)["sharp_edges"], 12);
}

TEST_F(Program, EachChoiceOfModelIsTheOneInTheFile) {
  write_ball(4);
  for (const std::string blending : {"smooth", "trigonometric", "barycentric", "exponential"})
    for (const std::string parameterization : {"equilateral", "conformal"}) {
      std::ostringstream arguments;
      arguments << "fit ball.off -o out.bcs --iterations 1 --blending " << blending << " --parameterization "
                << parameterization;
      succeed(arguments.str());
      const Json info = Json::parse(succeed("info out.bcs --json").out);
      EXPECT_EQ(info["blending"], blending);
      EXPECT_EQ(info["parameterization"], parameterization);
    }
}

TEST_F(Program, EachSwitchChangesTheResultUnderBothSolvers) {
  write_ball(4);
  write("bump.off", as_off(support::bumpy_sphere(12)));
  for (const std::string solver : {"gauss-newton", "adam --samples 200"}) {
    const std::string fit = "fit bump.off --proxy ball.off -o out.bcs --iterations 3 --solver " + solver;
    std::set<std::string> results;
    for (const char* change : {" --area-weighting", " --no-area-weighting", " --normal-weight 0.5",
                               " --curvature-weight 0.5", " --distortion-weight 0.5"}) {
      succeed(fit + change);
      EXPECT_TRUE(results.insert(read("out.bcs")).second) << solver << change;
    }
  }
}

TEST_F(Program, TheResultDoesNotDependOnTheThreads) {
  write_ball();
  succeed("fit ball.off -o one.bcs --faces 100 --threads 1");
  succeed("fit ball.off -o all.bcs --faces 100");
  EXPECT_TRUE(read("one.bcs") == read("all.bcs"));
}

} // namespace fit_test
