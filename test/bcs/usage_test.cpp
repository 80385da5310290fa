// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "Program.h"

namespace usage_test {

using program::HasSubstr, program::Program, program::Result, program::as_off;

TEST_F(Program, EachCommandHasHelpWithExamples) {
  const Result overview = succeed("--help");
  for (const std::string command : {"fit", "mesh", "eval", "project", "render", "info"}) {
    EXPECT_THAT(overview.out, HasSubstr("\n  " + command + " "));
    const Result help = succeed(command + " --help");
    EXPECT_THAT(help.out, testing::ContainsRegex("Examples:\n.*bcs " + command));
    EXPECT_EQ(help.err, "");
  }
  EXPECT_THAT(succeed("--version").out, testing::MatchesRegex("bcs [0-9]+\\.[0-9]+\\.[0-9]+\n"));
}

TEST_F(Program, WrongUsageEndsWithTwoAndNamesTheOption) {
  const std::string fit = "fit --shape sphere -o out.bcs ";
  const std::vector<std::pair<std::string, std::string>> cases{
      {"", "command"},
      {"smooth", "smooth"},
      {"fit -o out.bcs", "nothing to fit"},
      {"fit --shape sphere", "--output"},
      {"fit --shape cube -o out.bcs", "double-torus"},
      {"fit --shape sphere -o out.obj", "bcs mesh"},
      {"fit --formula x -o out.bcs", "--box"},
      {"fit --formula x --box 0,0,0,1,1 -o out.bcs", "--box"},
      {"fit --formula x --box 0,0,0,1,0,1 -o out.bcs", "--box"},
      {"fit --formula x --box 0,0,0,1,inf,1 -o out.bcs", "--box"},
      {"fit a.off b.off -o out.bcs", "b.off"},
      {"fit a.off --iso 1 -o out.bcs", "--iso"},
      {"fit --shape torus --close -o out.bcs", "--close"},
      {"fit a.off --label 1 -o out.bcs", "--label"},
      {"fit a.nii --label 1,liver -o out.bcs", "--label"},
      {"fit a.nii --label 1 --iso 1 -o out.bcs", "--label"},
      {"fit a.nii --parts 0 -o out.bcs", "--parts"},
      {fit + "--fill", "--fill"},
      {fit + "a.off", "--shape"},
      {"fit --shape torus -o out.bcs --box 0,0,0,1,1,1", "--box"},
      {fit + "--colour", "--colour"},
      {fit + "--degree 11", "--degree"},
      {fit + "--degree -1", "--degree"},
      {fit + "--degree 2.5", "--degree"},
      {fit + "--faces 0", "--faces"},
      {fit + "--faces 1e30", "--faces"},
      {fit + "--faces 50 --proxy a.off", "--faces"},
      {fit + "--tolerance 0", "--tolerance"},
      {fit + "--tolerance -1%", "--tolerance"},
      {fit + "--tolerance nan", "--tolerance"},
      {fit + "--tolerance 0,1", "--tolerance"},
      {fit + "--crease-angle 0", "--crease-angle"},
      {fit + "--blending cubic", "trigonometric"},
      {fit + "--solver sgd", "adam"},
      {fit + "--normal-weight -1", "--normal-weight"},
      {fit + "--threads many", "--threads"},
      {"mesh -o out.off", "IN.bcs"},
      {"mesh in.bcs -o out.dxf", ".glb"},
      {"mesh in.bcs -o out.off --segments 0", "--segments"},
      {"mesh in.bcs -o out.off --segments 4 --tolerance 1%", "--tolerance"},
      {"mesh in.bcs -o out.off --part proxy --tolerance 1%", "--tolerance"},
      {"mesh in.bcs -o out.off --truncate", "--degree"},
      {"render in.bcs -o out.jpg", ".png"},
      {"render in.bcs -o out.png --show error", "--target"},
      {"render in.bcs -o out.png --size 0,5", "--size"},
      {"project in.bcs -o out.ply", "POINTS"},
      {"project in.bcs a.off -o out.obj", ".vtu"},
      {"project in.bcs a.ply -o a.ply", "another name"},
      {"project in.bcs a.off --ascii", "--output"},
      {"eval", "IN.bcs"}};
  for (const auto& [arguments, word] : cases)
    expect_refusal(2, arguments, {word});
}

TEST_F(Program, BadInputEndsWithOneAndNamesTheFileAndTheCause) {
  write("empty.off", "");
  write("index.off", "OFF\n3 1 0\n0 0 0\n1 0 0\n0 1 0\n3 0 1 7\n");
  write("few.xyz", "0 0 0\n1 0 0\n0 1 0\n");
  write("short.nii", "nothing");
  write("network.pt", "nothing");
  write("ring.off", as_off(support::torus(12)));
  expect_refusal(1, "fit missing.ply -o out.bcs", {"missing.ply", "No such file"});
  expect_refusal(1, "fit 'two\nlines.ply' -o out.bcs", {"lines.ply"});
  expect_refusal(1, "fit empty.off -o out.bcs", {"empty.off", "is empty"});
  expect_refusal(1, "fit index.off -o out.bcs", {"index.off", "line 6", "out of range"});
  expect_refusal(1, "fit few.xyz -o out.bcs", {"few.xyz", "points"});
  expect_refusal(1, "fit short.nii -o out.bcs", {"short.nii"});
  write("map.nrrd", "NRRD0004\ntype: uchar\ndimension: 3\nsizes: 2 2 2\nencoding: text\n\n0 0 0 3 3 3 8 8");
  write("degrees.csv", "lon,lat,height\n11,47,200\n");
  write("image.mha", "ObjectType = Image\n");
  write("short.glb", "glTF");
  write("short.3MF", "PK");
  expect_refusal(1, "fit map.nrrd --label 3,4 -o out.bcs", {"map.nrrd", "label 4", "0, 3, 8"});
  expect_refusal(1, "fit degrees.csv -o out.bcs", {"degrees.csv", "degrees,", "project"});
  expect_refusal(1, "fit image.mha --label 1 -o out.bcs", {"image.mha", "MetaImage"});
  expect_refusal(1, "fit short.glb -o out.bcs", {"short.glb", "cut short"});
  expect_refusal(1, "fit short.3MF -o out.bcs", {"short.3MF", "ZIP archive"});
  expect_refusal(1, "fit . -o out.bcs", {"DICOM"});
  expect_refusal(1, "fit network.pt -o out.bcs", {"network.pt"});
  expect_refusal(1, "fit ring.off --proxy empty.off -o out.bcs", {"empty.off"});
  expect_refusal(1, "fit ring.off --faces 4 -o out.bcs --report out.json", {"ring.off", "too few", "raise"});
  expect_refusal(1, "fit --formula 'x^2 + 1' --box -1,-1,-1,1,1,1 -o out.bcs",
                 {"--formula", "change the box"});
  expect_refusal(1, "fit --formula 'x + w' --box -1,-1,-1,1,1,1 -o out.bcs", {"--formula", "\"w\""});
}

TEST_F(Program, EachCommandRefusesADamagedSurface) {
  fit_ball();
  std::string bytes = read("ball.bcs");
  write("short.bcs", bytes.substr(0, bytes.size() / 2));
  bytes[bytes.size() / 2] ^= 1;
  write("changed.bcs", bytes);
  for (const std::string name : {"short.bcs", "changed.bcs", "ball.off", "missing.bcs"})
    for (const char* command : {"info ", "eval ", "project ", "mesh -o out.off ", "render -o out.png "})
      expect_refusal(1, command + name, {name});
}

} // namespace usage_test
