// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "Program.h"

#include "support/shared_data.h"

#include <algorithm>
#include <cctype>

namespace real_files_test {

namespace BC = CGAL::Blended_charts;
using program::Point, program::Program, program::Result, program::Soup, program::Topology, program::diagonal,
    program::radius, program::volume;

/// The files of a folder of the shared data, but for its README.
inline std::vector<std::filesystem::path> shared_files(const std::string& folder) {
  std::vector<std::filesystem::path> paths;
  for (const auto& entry : std::filesystem::directory_iterator(support::shared_file(folder)))
    if (entry.is_regular_file() && entry.path().extension() != ".md")
      paths.push_back(entry.path());
  std::sort(paths.begin(), paths.end());
  EXPECT_FALSE(paths.empty()) << folder;
  return paths;
}

inline std::string fit_of(const std::filesystem::path& file, const std::string& output = "out.bcs") {
  return "fit '" + file.string() + "' -o " + output;
}

inline void expect_one_closed_outward_part(const Soup& mesh) {
  EXPECT_EQ(support::topology(mesh), Topology(2, 1, 0));
  EXPECT_GT(volume(mesh), 0);
}

TEST_F(Program, UntidyMeshesGiveTheSurfaceOfTheCleanOne) {
  SKIP_WITHOUT_SHARED_DATA();
  succeed(fit_of(support::shared_file("inputs/meshes/clean.off"), "clean.bcs") + " --iterations 8");
  const std::set<std::string> untidy{"duplicate-faces", "isolated-vertices", "mixed-orientation", "unwelded",
                                     "zero-area-face"};
  for (const std::filesystem::path& file : shared_files("inputs/meshes")) {
    SCOPED_TRACE(file);
    const Result result = succeed(fit_of(file) + " --iterations 8");
    if (untidy.count(file.stem()) > 0) {
      EXPECT_THAT(result.err, testing::ContainsRegex("Repaired [^\n]*: [a-z]+ [0-9]+ "));
    }
    const Soup mesh = mesh_of("out.bcs --segments 3");
    expect_one_closed_outward_part(mesh);
    EXPECT_LT(distance_to("clean.bcs", mesh.points), 1e-3 * diagonal(mesh));
  }
}

TEST_F(Program, AMovedOrScaledMeshGivesTheSurfaceMovedOrScaled) {
  SKIP_WITHOUT_SHARED_DATA();
  succeed(fit_of(support::shared_file("inputs/meshes/clean.off"), "clean.bcs"));
  for (const auto& [name, centre, scale] :
       {std::tuple("nanometres.off", Point(0, 0, 0), 1e-9),
        std::tuple("survey-coordinates.off", Point(450'000, 5'400'000, 0), 0.01)}) {
    succeed(fit_of(support::shared_file("inputs/moved/") + name));
    Soup mesh = mesh_of("out.bcs --segments 3");
    for (Point& p : mesh.points)
      p = CGAL::ORIGIN + (p - centre) / scale;
    EXPECT_LT(distance_to("clean.bcs", mesh.points), 1e-4 * diagonal(mesh)) << name;
  }
}

TEST_F(Program, PointCloudsInEveryFormGiveTheEllipsoid) {
  SKIP_WITHOUT_SHARED_DATA();
  for (const std::filesystem::path& file : shared_files("inputs/points")) {
    SCOPED_TRACE(file);
    succeed(fit_of(file) + " --faces 100");
    const Soup mesh = mesh_of("out.bcs --segments 4");
    expect_one_closed_outward_part(mesh);
    // The distance along the ray from the centre, which is no less than the true one.
    double mean = 0;
    for (const Point& p : mesh.points)
      mean += radius(p) * std::abs(1 - 1 / std::hypot(p.x() / 900, p.y() / 600, p.z() / 500)) /
              mesh.points.size();
    EXPECT_LT(mean, 2e-3 * diagonal(mesh));
  }
}

TEST_F(Program, BrokenFilesAreRefusedInLittleMemory) {
  SKIP_WITHOUT_SHARED_DATA();
  write("earlier.bcs", "earlier");
  for (const std::filesystem::path& file : shared_files("inputs/refused")) {
    expect_refusal(1, fit_of(file), {file.filename()});
    const Result limited = finish(start(fit_of(file, "earlier.bcs"), "", "ulimit -d 200000"));
    EXPECT_EQ(limited.err, run(fit_of(file)).err);
    EXPECT_EQ(read("earlier.bcs"), "earlier");
  }
}

class Program_on_model : public Program, public testing::WithParamInterface<const char*> {};

TEST_P(Program_on_model, KeepsTheTopologyAndLosesNoPart) {
  SKIP_WITHOUT_SHARED_DATA();
  const std::string file = support::shared_file("data/") + GetParam();
  succeed(fit_of(file) + " --report out.json");
  Soup model;
  support::BC::IO::read_mesh(file, model);
  EXPECT_EQ(support::topology(mesh_of("out.bcs --segments 2")), support::topology(model));

  std::vector<Point> samples;
  for (std::size_t v = 0; v < model.points.size(); v += 1 + model.points.size() / 4000)
    samples.push_back(model.points[v]);
  EXPECT_LT(distance_to("out.bcs", samples), 0.025 * diagonal(model));
  EXPECT_LT(json("out.json")["mean_distance"].get<double>(), 1.5e-3 * diagonal(model));
}

INSTANTIATE_TEST_SUITE_P(Shared, Program_on_model,
                         testing::Values("beetle.obj", "bob.obj", "cow.obj", "fandisk.obj", "fertility.off",
                                         "igea.ply", "rocker-arm.obj", "spot.obj", "stanford-bunny.obj",
                                         "suzanne.obj", "teapot.obj", "torus.off"),
                         [](const auto& model) {
                           std::string name = model.param;
                           std::replace_if(
                               name.begin(), name.end(), [](unsigned char c) { return std::isalnum(c) == 0; },
                               '_');
                           return name;
                         });

} // namespace real_files_test
