// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "reading_checks.h"

#include <functional>

// Each kind of trouble, in every text format.
namespace text_forms_test {

using model_files::Byte_order, model_files::Soup, model_files::binary_ply, model_files::binary_stl,
    model_files::obj, model_files::octahedron, model_files::off, model_files::ply, model_files::random_soup,
    model_files::replaced, model_files::stl, model_files::table, model_files::widened;
using reading_checks::expect_read, reading_checks::expect_refused, reading_checks::parse;

struct File {
  std::string name, text;
  Soup model;
};

std::vector<File> text_files(const Soup& mesh) {
  const Soup cloud{mesh.points, {}, {}, {}};
  return {{"a.off", off(mesh), mesh},
          {"a.obj", obj(mesh), mesh},
          {"a.ply", ply(mesh), mesh},
          {"a.stl", stl(mesh), mesh},
          {"a.xyz", table(mesh), cloud},
          {"a.pts", std::to_string(mesh.points.size()) + "\n" + table(mesh, " ", " -1204 200 180 40"), cloud},
          {"a.csv", "x;y;z\n" + table(mesh, ";"), cloud}};
}

void expect_same_after(const std::function<std::string(const std::string&)>& change) {
  for (const File& file : text_files(octahedron()))
    expect_read(file.name, change(file.text), file.model);
}

void expect_same_with(const std::string& from, const std::string& to) {
  expect_same_after([&](const std::string& text) { return replaced(text, from, to); });
}

TEST(TextForms, RandomModelsReadBackExactly) {
  for (int seed = 0; seed < 50; ++seed)
    for (const File& file : text_files(random_soup(seed, 7)))
      expect_read(file.name, file.text, file.model);
}

TEST(TextForms, EncodingDoesNotMatter) {
  expect_same_after([](const std::string& text) { return "\xef\xbb\xbf" + text; });
  for (const Byte_order order : {Byte_order::little, Byte_order::big})
    for (const bool mark : {true, false}) {
      expect_same_after([&](const std::string& text) { return widened<std::uint16_t>(text, order, mark); });
      expect_same_after([&](const std::string& text) { return widened<std::uint32_t>(text, order, mark); });
    }
  expect_same_after([](const std::string& text) {
    return "# Gr\xf6\xdf"
           "e in Latin-1\n" +
           text;
  });
}

TEST(TextForms, LineEndsDoNotMatter) {
  for (const char* end : {"\r\n", "\r", "\r\r\n", "\n\n", " \t\n \n"})
    expect_same_with("\n", end);
  expect_same_after([](const std::string& text) { return text.substr(0, text.size() - 1); });
  expect_same_after([](const std::string& text) { return text + '\x1a'; });
}

TEST(TextForms, SpacingAndCaseDoNotMatter) {
  for (const char* gap : {"\t", "   ", " \t", "\xc2\xa0", "\xa0"})
    expect_same_with(" ", gap);
  expect_same_after([](std::string text) {
    std::transform(text.begin(), text.end(), text.begin(), [](char c) { return char(std::toupper(c)); });
    return text;
  });
  expect_same_after([](const std::string& text) { return "```\n" + text + "```\n"; });
}

TEST(TextForms, NumbersMayBeSpelledInOtherWays) {
  expect_same_with(".", ",");
  expect_same_with("-", "\xe2\x88\x92");
  expect_same_with("5", "\xef\xbc\x95");
  expect_same_with("1.25", "0.125D+01");
  expect_same_with("0.5", ".5E0");
  for (const File& file : text_files(octahedron()))
    expect_read(file.name, replaced(replaced(file.text, "1.25", "+1.25"), "-+", "-"), file.model);
}

TEST(TextForms, BadCoordinatesAreRefusedWithTheirLine) {
  for (const File& file : text_files(octahedron())) {
    const auto line =
        1 + std::count(file.text.begin(), file.text.begin() + std::ptrdiff_t(file.text.find("-1.25")), '\n');
    for (const char* bad : {"nan", "-inf", "1e999", "1e51", "one", "1.2.5", "1.25-", "1,25"})
      if (file.model.ends.empty() && (bad == std::string("nan") || bad == std::string("-inf")))
        EXPECT_EQ(parse(file.name, replaced(file.text, "-1.25", bad)).points.size(), 5U)
            << "a cloud's point may be missing";
      else
        expect_refused(file.name, replaced(file.text, "-1.25", bad), "line " + std::to_string(line) + ": ");
  }
}

TEST(TextForms, FilesThatDeclareTheirEndAreRefusedWhenCutShort) {
  for (const File& file : text_files(octahedron()))
    if (file.name != "a.obj" && file.name != "a.xyz" && file.name != "a.csv")
      expect_refused(file.name, file.text.substr(0, file.text.rfind('\n', file.text.size() - 2) + 1),
                     "cut short");
}

TEST(TextForms, OtherKindsOfFileAreNamed) {
  for (const File& file : text_files(octahedron())) {
    expect_refused(file.name, "\n<!DOCTYPE html>\n<html>" + std::string(200, 'x'), "web page");
    expect_refused(file.name, "version https://git-lfs.github.com/spec/v1\nsize 12\n", "Git LFS");
    expect_refused(file.name, "\x1f\x8b\x08", "gzip");
    expect_refused(file.name, " \n# nothing\n", "empty");
    if (file.name != "a.stl")
      expect_refused(file.name, "# two\n# lines\n" + ('\0' + file.text), "line 3: a control character");
  }
  expect_refused("a.vtk", "POINTS 3 float\n0 0 0\n1 0 0\n0 1 0\n", "names no format");
}

TEST(TextForms, ContentCountsBeforeTheExtension) {
  const Soup mesh = octahedron();
  for (const std::string& bytes :
       {off(mesh), obj(mesh), ply(mesh), stl(mesh), binary_ply(mesh), binary_stl(mesh)})
    for (const char* name : {"model", "a.txt", "a.OBJ", "a.ply"})
      expect_read(name, bytes, mesh);
}

} // namespace text_forms_test
