// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "Program.h"
#include "voxel_files.h"

#include <array>
#include <cstdlib>
#include <fcntl.h>
#include <poll.h>

namespace nothing_lost_test {

using program::HasSubstr, program::Json, program::Program, program::Result;

/// A pseudo-terminal for the program to write to.
class Terminal {
public:
  Terminal() : m_master(posix_openpt(O_RDWR | O_NOCTTY)) {
    if (m_master < 0 || grantpt(m_master) != 0 || unlockpt(m_master) != 0)
      throw std::runtime_error("there is no pseudo-terminal");
  }
  Terminal(const Terminal&) = delete;
  Terminal& operator=(const Terminal&) = delete;
  ~Terminal() { close(m_master); }

  std::string name() const { return ptsname(m_master); }

  /// What is written until `text` appears, or the program ends or hangs.
  std::string read_until(const std::string& text) const {
    constexpr int patience_in_milliseconds = 120'000;
    std::string all;
    pollfd request{m_master, POLLIN, 0};
    for (char c = 0; all.find(text) == std::string::npos && poll(&request, 1, patience_in_milliseconds) > 0 &&
                     ::read(m_master, &c, 1) == 1;)
      all += c;
    return all;
  }

private:
  int m_master;
};

TEST_F(Program, ATerminalShowsABarAndCtrlCLeavesTheEarlierFiles) {
  write_ball();
  write("out.bcs", "earlier");
  const std::set<std::string> before = files();
  const Terminal terminal;
  const pid_t child =
      start("fit ball.off -o out.bcs --report out.json --faces 20 --solver adam --iterations 1000000 2>" +
            terminal.name());
  const std::string shown = terminal.read_until("distance");
  kill(child, SIGINT);
  EXPECT_EQ(finish(child).status, 128 + SIGINT);
  EXPECT_THAT(shown, HasSubstr("\rFitting ["));
  EXPECT_EQ(read("out.bcs"), "earlier");
  EXPECT_EQ(files(), before);
}

TEST_F(Program, AFullDiskLeavesTheEarlierFileAndNoPartialOne) {
  fit_ball();
  for (const auto& [command, name] : std::vector<std::pair<std::string, std::string>>{
           {"fit ball.off --faces 40 --iterations 1 -o ", "out.bcs"},
           {"mesh ball.bcs -o ", "out.ply"},
           {"mesh ball.bcs -o ", "out.glb"},
           {"render ball.bcs --size 100,100 -o ", "out.png"}}) {
    write(name, "earlier");
    const std::set<std::string> before = files();
    const Result result = finish(start(command + name, "", "ulimit -f 1"));
    EXPECT_EQ(result.status, 1) << name;
    EXPECT_THAT(result.err, HasSubstr(name));
    EXPECT_EQ(read(name), "earlier");
    EXPECT_EQ(files(), before);
  }
}

TEST_F(Program, ABadOutputPathIsReportedBeforeTheInputIsRead) {
  std::filesystem::create_directory(path("folder"));
  expect_refusal(1, "fit missing.off -o nowhere/out.bcs", {"nowhere/out.bcs", "does not exist"});
  expect_refusal(1, "fit missing.off -o out.bcs --report nowhere/out.json", {"nowhere/out.json"});
  expect_refusal(1, "fit missing.off -o folder", {"folder"});
  expect_refusal(1, "mesh missing.bcs -o nowhere/out.off", {"nowhere/out.off"});
  expect_refusal(1, "render missing.bcs -o nowhere/out.png", {"nowhere/out.png"});
}

TEST_F(Program, AnOutputNeverReplacesAnInputOrAnotherOutput) {
  write_ball();
  const std::string before = read("ball.off");
  std::filesystem::create_symlink("ball.off", path("link.bcs"));
  expect_refusal(2, "fit ball.off -o ball.off", {"ball.off"});
  expect_refusal(2, "fit ball.off -o link.bcs", {"link.bcs"});
  expect_refusal(2, "fit --shape sphere --proxy ball.off -o link.bcs", {"link.bcs"});
  expect_refusal(2, "fit ball.off -o out.bcs --report ./ball.off", {"ball.off"});
  expect_refusal(2, "fit ball.off -o out.bcs --report ./out.bcs", {"out.bcs"});
  EXPECT_EQ(read("ball.off"), before);
}

TEST_F(Program, ALinkToTheOtherOutputIsRefusedBeforeThatExists) {
  write_ball();
  std::filesystem::create_symlink("out.bcs", path("link.json"));
  expect_refusal(2, "fit ball.off -o out.bcs --report link.json", {"link.json"});
}

TEST_F(Program, AnOutputNeverReplacesAFileThatAnInputRefersTo) {
  const std::string image = voxel_files::ball("data file: voxels\n"),
                    voxels = image.substr(image.find("\n\n"));
  write("ball.nhdr", image.substr(0, image.size() - voxels.size() + 1));
  write("voxels", voxels);
  expect_refusal(2, "fit ball.nhdr -o voxels", {"voxels"});
  expect_refusal(2, "fit ball.nhdr -o out.bcs --report ./voxels", {"voxels"});
  fit_ball();
  expect_refusal(2, "render ball.bcs -o voxels --show error --target ball.nhdr", {"voxels"});
  EXPECT_EQ(read("voxels"), voxels);

  write("points.ply", std::string(12, '\0'));
  write("a.gltf", R"({"asset": {"version": "2.0"}, "scenes": [{"nodes": [0]}], "nodes": [{"mesh": 0}],
    "meshes": [{"primitives": [{"mode": 0, "attributes": {"POSITION": 0}}]}],
    "accessors": [{"bufferView": 0, "componentType": 5126, "count": 1, "type": "VEC3"}],
    "bufferViews": [{"buffer": 0, "byteLength": 12}], "buffers": [{"uri": "points.ply", "byteLength": 12}]})");
  expect_refusal(2, "project ball.bcs a.gltf -o points.ply", {"points.ply"});
}

TEST_F(Program, AReportOnStandardOutputIsAppendedToALog) {
  write_ball();
  const std::string earlier = "earlier\n";
  write("log", earlier);
  EXPECT_EQ(
      finish(start("fit ball.off -o out.bcs --faces 40 --iterations 1 --report /dev/stdout >>log")).status,
      0);
  ASSERT_THAT(read("log"), testing::StartsWith(earlier));
  EXPECT_TRUE(Json::parse(read("log").substr(earlier.size())).is_object());
}

TEST_F(Program, AnAnswerThatCannotBeWrittenIsAFailure) {
  fit_ball();
  expect_refusal(1, "info ball.bcs >/dev/full", {"standard output"});
  expect_refusal(1, "project ball.bcs >/dev/full", {"standard output"}, "1 2 3\n");
}

} // namespace nothing_lost_test
