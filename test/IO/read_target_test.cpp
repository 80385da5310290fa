// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "reading_checks.h"
#include "scanner_files.h"
#include "support/meshes.h"

#include <CGAL/Blended_charts/IO/read_geometry.h>
#include <CGAL/Blended_charts/IO/read_target.h>
#include <CGAL/Blended_charts/targets/make_target.h>

#include <filesystem>
#include <string>
#include <vector>

namespace read_target_test {

namespace BC = CGAL::Blended_charts;
namespace np = BC::parameters;
using BC::IO::Target_report, BC::IO::read_target;
using model_files::Soup, model_files::add_cube, model_files::octahedron, model_files::off;
using support::Point, support::Scratch_folder;
using testing::Contains, testing::ElementsAre, testing::HasSubstr, testing::ThrowsMessage;

std::vector<std::string> phrases(const Target_report& report) {
  std::vector<std::string> all(report.notices.size());
  for (std::size_t i = 0; i < all.size(); ++i)
    all[i] = report.notices[i].summary();
  return all;
}

/// An image of 10 voxels each way, with a block of the label 1 that reaches its end, and one of the label 2
/// beside it.
std::string two_blocks() {
  std::string file =
      "NRRD0004\ntype: uchar\ndimension: 3\nsizes: 10 10 10\nspacings: 1 1 1\nencoding: raw\n\n";
  for (int k = 0; k < 10; ++k)
    for (int j = 0; j < 10; ++j)
      for (int i = 0; i < 10; ++i)
        file += char(j < 2 || j > 7 || k < 2 || k > 7 || i > 7 ? 0 : i < 4 ? 1 : 2);
  return file;
}

TEST(ReadTarget, AMeshIsRepairedAndItsPartsAreChosen) {
  const Scratch_folder folder;
  Soup cubes;
  add_cube(cubes, {}, 2);
  add_cube(cubes, {5, 0, 0});
  const std::string path = folder.add("a.off", off(cubes));
  EXPECT_EQ(read_target(path).bbox(), CGAL::Bbox_3(0, 0, 0, 6, 2, 2));

  Target_report report;
  const BC::Any_target target = read_target(path, np::number_of_parts(1), &report);
  EXPECT_EQ(target.bbox(), CGAL::Bbox_3(0, 0, 0, 2, 2, 2));
  EXPECT_DOUBLE_EQ(target(Point(1, 1, 0.5)), -0.5);
  EXPECT_EQ(report.kind, Target_report::Kind::mesh);
  EXPECT_EQ(report.repairs.triangulated_polygons, 12U);
  EXPECT_THAT(phrases(report),
              ElementsAre("kept 1 part and left out 1 smaller one (number_of_parts sets how many)"));
}

TEST(ReadTarget, ACreaseAngleMarksTheEdgesOfAMesh) {
  const Scratch_folder folder;
  Soup cube;
  add_cube(cube);
  const BC::Any_target target = read_target(folder.add("a.off", off(cube)), np::crease_angle(30));
  EXPECT_EQ(BC::internal::Access::target(target)->mesh()->sharp_edges.size(), 12U);
}

TEST(ReadTarget, PointsAloneAreACloud) {
  const Scratch_folder folder;
  Soup cloud;
  for (int i = 0; i < 300; ++i) {
    const double z = (i + 0.5) / 150 - 1, r = std::sqrt(1 - z * z);
    cloud.points.push_back({r * std::cos(2.4 * i), r * std::sin(2.4 * i), z});
  }
  Target_report report;
  const BC::Any_target target = read_target(folder.add("a.xyz", model_files::table(cloud)), &report);
  EXPECT_EQ(report.kind, Target_report::Kind::point_cloud);
  EXPECT_NEAR(target(Point(0, 1.5, 0)), 0.5, 0.02);
  EXPECT_THAT(phrases(report), ElementsAre(HasSubstr("300 points with a noise of "), "left out 0 outliers"));
}

TEST(ReadTarget, AnImageSaysWhatWasChosenAndWhichParameterChoosesOtherwise) {
  const Scratch_folder folder;
  const std::string path = folder.add("a.nrrd", two_blocks());
  Target_report report;
  read_target(path, &report);
  EXPECT_EQ(report.kind, Target_report::Kind::image);
  EXPECT_THAT(phrases(report),
              ElementsAre("a label map with the values 0, 1, 2 (labels chooses among them)",
                          "the surface is taken at the value 0.5 (iso_value sets another)",
                          "the surface is open where the image ends (close_borders caps it)"));

  const BC::Any_target second = read_target(path, np::labels(2), &report);
  EXPECT_LT(second(Point(5.5, 4.5, 4.5)), -1);
  EXPECT_GT(second(Point(1.5, 4.5, 4.5)), 1);
  EXPECT_THAT(phrases(report), ElementsAre("a label map with the values 0, 1, 2"));
}

TEST(ReadTarget, TheFormatsOfTheLinkedComponentsAreRead) {
  const Scratch_folder folder;
  const CGAL::Bbox_3 box = read_target(folder.add("a.off", off(octahedron()))).bbox();
  const std::string model = scanner_files::model_3mf("millimeter", "", "<item objectid=\"1\"/>");
  EXPECT_EQ(read_target(folder.add("a.3MF", scanner_files::archive_3mf(model))).bbox(), box);
  EXPECT_EQ(read_target(folder.add("a.glb", scanner_files::glb(scanner_files::gltf("{'mesh':0}")))).bbox(),
            box);

  std::filesystem::create_directory(folder / "slices");
  for (int k = 0; k < 4; ++k)
    folder.add("slices/" + std::to_string(k), scanner_files::dicom_slice(k));
  Target_report report;
  read_target(folder / "slices", &report);
  EXPECT_THAT(phrases(report), Contains("the coordinates are in millimetres in the LPS frame"));
}

TEST(ReadTarget, WhatCannotServeIsRefusedByNameAndTheReportStays) {
  const Scratch_folder folder;
  const std::string mesh = folder.add("a.off", off(octahedron()));
  Target_report report{Target_report::Kind::image};
  const auto reading = [&](const std::string& path, const auto& parameters) {
    return [=, &report] { read_target(path, parameters, &report); };
  };
  EXPECT_THAT(reading(mesh, np::iso_value(1)),
              ThrowsMessage<BC::Invalid_parameter>(HasSubstr("iso_value is for images")));
  EXPECT_THAT(reading(mesh, np::labels(1)),
              ThrowsMessage<BC::Invalid_parameter>(HasSubstr("labels is for images")));
  EXPECT_THAT(reading(mesh, np::crease_angle(0)),
              ThrowsMessage<BC::Invalid_parameter>(HasSubstr("crease angle")));
  for (const auto& [path, cause] :
       {std::pair{folder / "missing.ply", "cannot open"},
        {folder.add("net.pt", "weights"), "needs a box"},
        {folder.add("flat.off", "OFF\n3 1 0\n0 0 0\n0 0 0\n0 0 0\n3 0 1 2\n"), "flat.off: no face"},
        {folder.add("a.csv", "lon,lat,z\n1,2,3\n"), "in degrees"}})
    EXPECT_THAT(reading(path, np::default_values()), ThrowsMessage<BC::File_error>(HasSubstr(cause)));
  EXPECT_EQ(report.kind, Target_report::Kind::image);
}

TEST(MakeTarget, GivesWhatTheSameFileDoes) {
  const Scratch_folder folder;
  Soup cubes;
  add_cube(cubes, {}, 2);
  add_cube(cubes, {5, 0, 0});
  const std::string path = folder.add("a.off", off(cubes));
  const auto soup = BC::IO::read_attributed_soup<Point>(path);
  Target_report of_file, of_memory;
  EXPECT_EQ(BC::make_target(soup.points, soup.polygons, np::number_of_parts(1), &of_memory).bbox(),
            CGAL::Bbox_3(0, 0, 0, 2, 2, 2));
  read_target(path, np::number_of_parts(1), &of_file);
  EXPECT_EQ(phrases(of_memory), phrases(of_file));
  EXPECT_EQ(of_memory.repairs.summary(), of_file.repairs.summary());

  const std::string image = folder.add("a.nrrd", two_blocks());
  const auto options = np::labels(2).grid_resolution(10);
  EXPECT_EQ(BC::make_target(BC::IO::read_image(image), options, &of_memory).bbox(),
            read_target(image, options, &of_file).bbox());
  EXPECT_EQ(phrases(of_memory), phrases(of_file));
}

TEST(MakeTarget, BlamesTheDataAndNoFile) {
  const std::vector<Point> points{{0, 0, 0}, {1, 0, 0}, {2, 0, 0}}, far{{0, 0, 0}, {1e200, 0, 0}};
  using Polygons = std::vector<std::vector<int>>;
  EXPECT_THAT(
      [&] {
        BC::make_target(points, Polygons{{0, 1, 2}});
      },
      ThrowsMessage<BC::Invalid_mesh>(HasSubstr("area")));
  EXPECT_THAT([&] { BC::make_target(points, Polygons{}); },
              ThrowsMessage<BC::Invalid_mesh>(HasSubstr("no faces")));
  EXPECT_THAT([&] { BC::make_target(far); }, ThrowsMessage<BC::Invalid_target>(HasSubstr("point 1")));
  EXPECT_THAT([&] { BC::make_target(points, np::wrap(true)); },
              ThrowsMessage<BC::Invalid_parameter>(HasSubstr("the input is a point cloud")));
}

TEST(ReadTarget, OnlyTheSystemsRefusalHasACode) {
  const Scratch_folder folder;
  const auto error_of = [](const std::string& path) {
    try {
      read_target(path);
    } catch (const BC::File_error& error) {
      return error;
    }
    throw std::logic_error(path + " was read");
  };
  const std::string missing = folder / "no.off";
  EXPECT_EQ(error_of(missing).code(), std::errc::no_such_file_or_directory);
  EXPECT_EQ(error_of(missing).path(), missing);
  EXPECT_FALSE(error_of(folder.add("cut.off", "OFF\n3 1 0\n0 0")).code());
}

} // namespace read_target_test
