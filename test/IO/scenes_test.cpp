// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "reading_checks.h"
#include "scanner_files.h"
#include "scene_checks.h"
#include "support/shared_data.h"

#include <CGAL/Blended_charts/internal/files/read_file.h>
#include <CGAL/Blended_charts/internal/numerics/Box.h>
#include <CGAL/Blended_charts/internal/readers/scenes/parse_3mf.h>
#include <CGAL/Blended_charts/internal/readers/scenes/parse_gltf.h>

namespace scenes_test {

namespace BC = CGAL::Blended_charts;
using BC::internal::Box, BC::internal::bounding_box, BC::internal::message, BC::internal::norm,
    BC::internal::parse_3mf, BC::internal::parse_gltf, BC::internal::read_file;
using model_files::Soup, model_files::Vec3, model_files::binary, model_files::octahedron,
    model_files::replaced;
using reading_checks::Scratch_folder, reading_checks::file_error_of, reading_checks::meaning;
using scanner_files::archive_3mf, scanner_files::glb, scanner_files::gltf, scanner_files::gltf_buffer,
    scanner_files::model_3mf;
using scene_checks::volume_within;
using testing::HasSubstr;

std::string gltf_error(const std::string& bytes, const std::string& path = "a.glb") {
  return file_error_of([&] { parse_gltf({path, bytes}); });
}
std::string error_of_3mf(const std::string& bytes) {
  return file_error_of([&] { parse_3mf({"a.3mf", bytes}); });
}

TEST(Gltf, TransformsNestAndAMirroredInstanceFacesOutward) {
  // The child is stretched, turned by a third about (1, 1, 1), which takes x to y, and moved. Its parent
  // mirrors y.
  const Soup scene = parse_gltf(
      {"a.glb",
       glb(gltf(
           "{'mesh':0,'children':[1],'matrix':[1,0,0,0,0,-1,0,0,0,0,1,0,10,0,0,1]},"
           "{'mesh':0,'scale':[2,1,1],'rotation':[0.5,0.5,0.5,0.5],'translation':[0,1,7]},{'mesh':0}"))});
  ASSERT_EQ(scene.points.size(), 12U);
  EXPECT_EQ(scene.points[1], Vec3({10, -1.25, 0}));
  EXPECT_EQ(scene.points[6], Vec3({10, -4, 7}));
  EXPECT_NEAR(volume_within(scene), 1.25 + 2.5, 1e-12);
}

TEST(Gltf, StripsFansPointsAndSparseValuesAreRead) {
  const auto with = [](const std::string& from, const std::string& to) {
    return parse_gltf({"a.glb", glb(replaced(gltf("{'mesh':0}"), from, to))});
  };
  EXPECT_THAT(with(R"("indices":1)", R"("mode":5)").corners,
              testing::ElementsAre(0, 1, 2, 2, 1, 3, 2, 3, 4, 4, 3, 5));
  EXPECT_THAT(with(R"("indices":1)", R"("mode":6)").corners,
              testing::ElementsAre(0, 1, 2, 0, 2, 3, 0, 3, 4, 0, 4, 5));
  EXPECT_EQ(meaning(with(R"("indices":1)", R"("mode":0)")),
            std::vector<std::vector<Vec3>>{octahedron().points});
  const Soup sparse =
      with(R"("VEC3")", R"("VEC3","sparse":{"count":1,"values":{"bufferView":0,"byteOffset":0},)"
                        R"("indices":{"bufferView":1,"byteOffset":4,"componentType":5123}})");
  EXPECT_EQ(sparse.points.at(2), Vec3({99, 1.5, 0}));
}

TEST(Gltf, OnlyFilesInTheModelsFolderAreOpened) {
  const Scratch_folder folder;
  std::filesystem::create_directory(folder / "model");
  folder.add("model/in side.bin", gltf_buffer());
  std::filesystem::create_symlink(folder.add("model.bin", gltf_buffer()), folder / "model/link.bin");
  const auto error_with = [&](const std::string& uri) {
    return gltf_error(gltf("{'mesh':0}", uri), folder / "model/a.gltf");
  };
  EXPECT_EQ(error_with("in%20side.bin"), "no error");
  for (const char* uri : {"../model.bin", "%2e%2e/model.bin", "link.bin"})
    EXPECT_THAT(error_with(uri), HasSubstr("outside its folder"));
  EXPECT_THAT(error_with(folder / "model.bin"), HasSubstr("not found"));
}

TEST(Gltf, DamageIsRefused) {
  const std::string json = gltf("{'mesh':0}"), whole = glb(json);
  for (std::size_t size = 1; size < whole.size(); size += 7)
    EXPECT_THAT(gltf_error(whole.substr(0, size)), HasSubstr("a.glb: "));
  EXPECT_THAT(gltf_error(glb(gltf("{'children':[1]},{'children':[0]}"))), HasSubstr("its own ancestor"));
  EXPECT_THAT(gltf_error(glb(gltf("{'mesh':3}"))), HasSubstr("no mesh 3"));
  EXPECT_THAT(gltf_error(glb(replaced(json, ":6,", ":7,"))), HasSubstr("too short"));
  EXPECT_THAT(gltf_error(glb(replaced(json, ":6,", ":5,"))), HasSubstr("index 5 is out of range"));
  EXPECT_THAT(gltf_error(glb(replaced(json, ":6,", ":900000000,"))), HasSubstr("limits"));
  EXPECT_THAT(gltf_error(glb(replaced(replaced(json, R"("bufferView":1,)", ""), R"("scenes")",
                                      R"("extensionsRequired":["KHR_draco_mesh_compression"],"scenes")"))),
              HasSubstr("draco"));
  EXPECT_THAT(gltf_error(std::string(100'000, '[')), HasSubstr("nested"));
}

TEST(Model3mf, TransformsNestAcrossFilesAndUnitsBecomeMillimetres) {
  const std::string root =
      model_3mf("centimeter",
                "<object id='2'><components><component objectid='1' p:path='/3D/b.model' "
                "transform='0 2 0 1 0 0 0 0 1 0 0 7'/></components></object>",
                "<item objectid='2' transform='1 0 0 0 1 0 0 0 3 5 0 0'/>");
  const Soup scene = parse_3mf({"a.3mf", archive_3mf(root, model_3mf("centimeter", "", ""))});
  ASSERT_EQ(scene.points.size(), 6U);
  EXPECT_EQ(scene.points[0], Vec3({50, 30, 210}));
  EXPECT_NEAR(volume_within(scene), 1.25 * 6 * 1000, 1e-6);
  EXPECT_THAT(scene.report.notes.at(0), HasSubstr("centimeter"));
}

TEST(Model3mf, DamageAndBombsAreRefused) {
  const std::string model = model_3mf("millimeter", "", "<item objectid='1'/>"), whole = archive_3mf(model);
  EXPECT_THAT(error_of_3mf(whole.substr(0, whole.size() - 9)), HasSubstr("cut short"));
  EXPECT_THAT(error_of_3mf(replaced(whole, "1.25", "1.26")), HasSubstr("damaged"));
  EXPECT_THAT(error_of_3mf(archive_3mf(replaced(model, "v3='5'", "v3='6'"))),
              HasSubstr("line 3: the vertex index 6"));
  EXPECT_THAT(error_of_3mf(archive_3mf(replaced(model, "1.25", "nan"))),
              HasSubstr("line 2: expected a finite"));
  EXPECT_THAT(error_of_3mf(archive_3mf("<!DOCTYPE a [<!ENTITY b 'c'>]>" + model)),
              HasSubstr("document type"));
  EXPECT_THAT(error_of_3mf(replaced(whole, binary<std::uint32_t>({model.size()}) + '\12',
                                    binary<std::uint32_t>({4'100'000'000}) + '\12')),
              HasSubstr("unpacks to more than the limit"));

  std::string doublings;
  for (int id = 2; id <= 60; ++id)
    doublings += message("<object id='", id, "'><component objectid='", id - 1, "'/><component objectid='",
                         id - 1, "'/></object>");
  EXPECT_THAT(error_of_3mf(archive_3mf(model_3mf("inch", doublings, "<item objectid='60'/>"))),
              HasSubstr("limits"));
  EXPECT_THAT(error_of_3mf(archive_3mf(model_3mf("inch", "<object id='2'><component objectid='2'/></object>",
                                                 "<item objectid='2'/>"))),
              HasSubstr("component of itself"));
}

TEST(Scenes, RealOnesHaveTheBoxesThatAssimpGives) {
  SKIP_WITHOUT_SHARED_DATA();
  const auto box_of = [](const std::string& name, const auto& parser) {
    const std::string path = support::shared_file("wild/scenes/" + name);
    return bounding_box(parser({path, read_file(path)}).points);
  };
  const Box nested = box_of("nested.glb", parse_gltf);
  EXPECT_LT(norm(nested.low - Vec3{-1.167013, -2.336595, -0.269381}) +
                norm(nested.high - Vec3{0.269381, 1, 0.269381}),
            1e-5);
  EXPECT_LT(norm(box_of("featuretype.3MF", parse_3mf).high - 25.4 * Vec3{2.5, 1.25, 1.375}), 1e-5);
}

} // namespace scenes_test
