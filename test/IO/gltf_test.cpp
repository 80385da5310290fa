// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "scanner_files.h"
#include "scene_checks.h"

#include <CGAL/Blended_charts/internal/readers/scenes/parse_gltf.h>

namespace gltf_test {

namespace BC = CGAL::Blended_charts;
using BC::internal::message, BC::internal::parse_gltf;
using model_files::Soup, model_files::Vec3, model_files::binary, model_files::octahedron,
    model_files::replaced;
using reading_checks::Scratch_folder, reading_checks::file_error_of, reading_checks::meaning;
using scanner_files::glb, scanner_files::gltf, scanner_files::gltf_buffer;
using scene_checks::notes_of, scene_checks::octahedron_volume, scene_checks::volume_within;
using testing::ElementsAre, testing::HasSubstr;

/// `json` with a replacement, in which apostrophes stand for quotes.
std::string edited(const std::string& json, const std::string& from, const std::string& to) {
  return replaced(replaced(replaced(json, "\"", "'"), from, to), "'", "\"");
}
std::string with_members(const std::string& json, const std::string& members) {
  return edited(json, "'scenes'", members + ",'scenes'");
}
Soup read(const std::string& json) {
  return parse_gltf({"a.glb", glb(json)});
}
std::string error_of(const std::string& json) {
  return file_error_of([&] { read(json); });
}

/// The octahedron with a skin. All its vertices have the same two sets of joints and weights.
struct Skinned_model {
  std::string nodes = "{'mesh':0,'skin':0,'translation':[50,0,0],'children':[1]},{}", skin = "{'joints':[1]}",
              primitive;
  /// Four bytes for each set.
  std::string joints = std::string(8, '\0'), weights = binary<std::uint8_t>({255, 0, 0, 0, 0, 0, 0, 0});
  /// Accessor 6: it doubles x, and then adds 1 to y.
  std::string matrix = binary<float>({2, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 1, 0, 1});

  Soup read() const {
    std::string bytes = matrix, accessors;
    for (int v = 0; v < 6; ++v)
      bytes += joints + weights;
    for (int i = 0; i < 4; ++i)
      accessors +=
          message(",{'bufferView':3,'byteOffset':", 4 * i, ",'componentType':5121,'count':6,'type':'VEC4'",
                  i < 2 ? "}" : ",'normalized':true}");
    std::string json = with_members(gltf(nodes, "mesh.bin"), "'skins':[" + skin + "]");
    json = edited(json, "'POSITION':0}",
                  "'POSITION':0,'JOINTS_0':2,'JOINTS_1':3,'WEIGHTS_0':4,'WEIGHTS_1':5}" + primitive);
    json = edited(json, "'SCALAR'}",
                  "'SCALAR'}" + accessors + ",{'bufferView':2,'componentType':5126,'count':1,'type':'MAT4'}");
    json = edited(
        json, ":48}",
        ":48},{'buffer':1,'byteLength':64},{'buffer':1,'byteOffset':64,'byteLength':96,'byteStride':16}");
    json = edited(json, "bin'}", "bin'},{'byteLength':160,'uri':'skin.bin'}");
    const Scratch_folder folder;
    folder.add("mesh.bin", gltf_buffer());
    folder.add("skin.bin", bytes);
    return parse_gltf({folder / "a.gltf", json});
  }
};

template <class Map>
void expect_octahedron_under(const Soup& scene, const Map& map) {
  const std::vector<Vec3> points = octahedron().points;
  ASSERT_EQ(scene.points.size(), points.size());
  for (std::size_t v = 0; v < points.size(); ++v)
    EXPECT_LT(norm(scene.points[v] - map(points[v])), 1e-12) << scene.points[v];
}

TEST(GltfSkin, TheInverseBindMatrixComesBeforeTheJointAndItsAncestors) {
  Skinned_model model;
  model.nodes =
      "{'children':[1,2],'translation':[0,0,7]},{'scale':[3,3,3]},{'mesh':0,'skin':0,'scale':[0,0,0]}";
  model.skin = "{'joints':[1],'inverseBindMatrices':6}";
  expect_octahedron_under(model.read(), [](const Vec3& p) {
    return Vec3{6 * p.x, 3 * p.y + 3, 3 * p.z + 7};
  });
  EXPECT_THAT(notes_of(model.read()), HasSubstr("applied 1 skin"));
}

TEST(GltfSkin, AllSetsOfWeightsCountAndSumToOne) {
  Skinned_model model;
  // The joints lie outside the scene. A joint without weight need not exist.
  model.nodes = "{'mesh':0,'skin':0,'translation':[50,0,0]},{'translation':[4,0,0]},{'translation':[0,8,0]}";
  model.skin = "{'joints':[1,2]}";
  model.joints = binary<std::uint8_t>({9, 0, 9, 9, 9, 9, 9, 1});
  model.weights = binary<std::uint8_t>({0, 150, 0, 0, 0, 0, 0, 50});
  expect_octahedron_under(model.read(), [](const Vec3& p) { return p + Vec3{3, 2, 0}; });
}

TEST(GltfSkin, MorphTargetsComeFirst) {
  Skinned_model model;
  model.nodes = "{'mesh':0,'skin':0,'weights':[0.5]},{'scale':[2,2,2],'translation':[1,0,0]}";
  model.primitive = ",'targets':[{'POSITION':0}]";
  expect_octahedron_under(model.read(), [](const Vec3& p) { return 3 * p + Vec3{1, 0, 0}; });
}

TEST(GltfSkin, AMeshFacesOutwardWhetherItsJointOrItsNodeMirrors) {
  for (const char* nodes :
       {"{'mesh':0,'skin':0},{'scale':[-1,1,1]}", "{'mesh':0,'skin':0,'scale':[-1,1,1]},{}",
        "{'mesh':0,'skin':0,'scale':[-1,1,1],'children':[1]},{}"}) {
    Skinned_model model;
    model.nodes = nodes;
    EXPECT_NEAR(volume_within(model.read()), octahedron_volume, 1e-12) << nodes;
  }
}

TEST(GltfSkin, WhatIsMissingIsNoted) {
  Skinned_model model;
  model.weights = std::string(8, '\0');
  expect_octahedron_under(model.read(), [](const Vec3& p) { return p + Vec3{50, 0, 0}; });
  EXPECT_THAT(notes_of(model.read()), HasSubstr("6 skinned points without weights"));

  const Soup unbound =
      read(with_members(gltf("{'mesh':0,'skin':0,'scale':[2,2,2]}"), "'skins':[{'joints':[0]}]"));
  expect_octahedron_under(unbound, [](const Vec3& p) { return 2 * p; });
  EXPECT_THAT(notes_of(unbound), HasSubstr("without joints"));
}

TEST(GltfSkin, DamageIsRefused) {
  for (const auto& [skin, cause] :
       {std::pair("{'joints':[]}", "the joint 0, and its skin has 0"),
        {"{'joints':[7]}", "no node 7"},
        {"{'joints':[0,1],'inverseBindMatrices':6}", "fewer inverse bind matrices"},
        {"{'joints':[1],'inverseBindMatrices':0}", "16 numbers"}}) {
    Skinned_model model;
    model.skin = skin;
    EXPECT_THAT(file_error_of([&] { model.read(); }), HasSubstr(cause));
  }
}

TEST(Gltf, AHiddenNodeHidesAllThatIsBelowIt) {
  const std::string visible = "'extensions':{'KHR_node_visibility':{'visible':true}}",
                    hidden = replaced(visible, "true", "false");
  for (const std::string& cause : {hidden, std::string("'scale':[0,0,0]")}) {
    const Soup scene =
        read(with_members(gltf(message("{'mesh':0,'children':[1],'extensions':{'KHR_node_visibility':{}}},",
                                       "{'mesh':0,'children':[2],", cause, "},{'mesh':0,", visible, "}")),
                          "'extensionsRequired':['KHR_node_visibility']"));
    EXPECT_EQ(meaning(scene), meaning(octahedron()));
    EXPECT_EQ(notes_of(scene), "left out 2 hidden nodes\n");
  }
  EXPECT_THAT(error_of(gltf("{'mesh':0," + hidden + "}")), HasSubstr("hidden"));
}

TEST(Gltf, ABufferIsFoundHoweverItsNameIsEncoded) {
  for (const auto& [uri, name] : {std::pair("a+b.bin", "a+b.bin"),
                                  {"a%2bb.bin", "a+b.bin"},
                                  {"a\\u002Bb.bin", "a+b.bin"},
                                  {"a+b%20c.bin", "a+b c.bin"},
                                  {"a+b.bin", "a b.bin"},
                                  {"100%.bin", "100%.bin"},
                                  {"a%2520.bin", "a%20.bin"},
                                  {"a%20.bin", "a%20.bin"},
                                  {"./a.bin", "a.bin"},
                                  {".\\\\a.bin", "a.bin"}}) {
    const Scratch_folder folder;
    std::filesystem::create_directory(folder / "c++ 1%20");
    const std::string path = folder.add(std::string("c++ 1%20/") + name, gltf_buffer()),
                      json = gltf("{'mesh':0}", uri);
    for (const std::string& bytes : {json, glb(json)}) {
      const Soup scene = parse_gltf({folder / "c++ 1%20/a.gltf", bytes});
      EXPECT_EQ(meaning(scene), meaning(octahedron())) << uri;
      EXPECT_TRUE(std::filesystem::equivalent(scene.report.other_files.at(0), path)) << uri;
    }
  }
}

TEST(Gltf, TheReportHasTheUnitAndTheFilesOfTheModel) {
  const Scratch_folder folder;
  folder.add("a b.bin", std::string(144, '\0'));
  folder.add("a+b.bin", gltf_buffer() + "longer than the buffer");
  folder.add("skin.png", "");
  const Soup scene =
      parse_gltf({folder / "a.gltf",
                  with_members(gltf("{'mesh':0}", "a+b.bin"),
                               "'images':[{'uri':'skin.png'},{'uri':'lost.png'},{'uri':'../far.png'}]")});
  EXPECT_EQ(meaning(scene), meaning(octahedron()));
  EXPECT_EQ(scene.report.unit, BC::Length_unit::meter);
  EXPECT_THAT(scene.report.other_files,
              ElementsAre(testing::EndsWith("a+b.bin"), testing::EndsWith("skin.png")));
  EXPECT_THAT(file_error_of([&] {
                parse_gltf({folder / "a.gltf", gltf("{'mesh':0}", "skin.png")});
              }),
              HasSubstr("cut short"));
}

TEST(Gltf, AnIntegerMayBeSpelledAsARealNumber) {
  const std::string json = gltf("{'children':[1.0],'skin':null},{'mesh':0e0}");
  EXPECT_EQ(meaning(read(edited(edited(json, "'byteOffset':4", "'byteOffset':4.0"), ":16}", ":1.6E1}"))),
            meaning(octahedron()));
}

TEST(Gltf, AValueOfTheWrongKindIsRefused) {
  const std::string json = gltf("{'mesh':0}");
  EXPECT_THAT(error_of(gltf("{'mesh':0.5}")), HasSubstr("nodes/*/mesh: expected an index"));
  EXPECT_THAT(error_of(gltf("{'mesh':0,'scale':2}")), HasSubstr("expected an array"));
  EXPECT_THAT(error_of(gltf("{'mesh':0,'scale':[null,1,1]}")), HasSubstr("expected a number"));
  EXPECT_THAT(error_of(gltf("{'mesh':0,'matrix':[1,0,0,5,0,1,0,0,0,0,1,0,0,0,0,1]}")), HasSubstr("by rows"));
  EXPECT_THAT(error_of(edited(json, ":4,", ":-4,")), HasSubstr("a number of bytes"));
  EXPECT_THAT(error_of(edited(json, ":144", ":0")), HasSubstr("a number of bytes"));
  EXPECT_THAT(error_of(edited(json, ":16}", ":8}")), HasSubstr("stride"));
  EXPECT_THAT(error_of(edited(json, "'VEC3'", "'VEC3','normalized':1")), HasSubstr("true or false"));
  EXPECT_THAT(error_of(edited(json, "'indices':1", "'mode':7")), HasSubstr("mode 7"));
}

TEST(Gltf, OnlyThePointsThatAreIndexedAreRead) {
  const Soup mesh = octahedron(),
             cloud = read(
                 edited(edited(gltf("{'mesh':0}"), "'indices':1", "'indices':1,'mode':0"), ":24,", ":2,"));
  EXPECT_THAT(cloud.points, ElementsAre(mesh.points[mesh.corners[0]], mesh.points[mesh.corners[1]]));
}

TEST(Gltf, WhatIsNotSupportedIsNamed) {
  const std::string json = gltf("{'mesh':0}");
  EXPECT_THAT(error_of(edited(edited(json, "2.0", "1.0"), "'asset'", "'scene':'main','asset'")),
              HasSubstr("version \"1.0\""));
  EXPECT_THAT(error_of(edited(json, "'2.0'", "'2.1','minVersion':'2.1'")), HasSubstr("version \"2.1\""));
  EXPECT_EQ(error_of(edited(json, "2.0", "2.1")), "no error");
  EXPECT_THAT(error_of(with_members(json, "'extensionsRequired':['ACME_bend']")), HasSubstr("ACME_bend"));
  EXPECT_THAT(error_of(gltf("{'mesh':0,'extensions':{'EXT_mesh_gpu_instancing':{}}}")),
              HasSubstr("instancing"));
  EXPECT_EQ(notes_of(read(with_members(json, "'extensionsUsed':['ACME_bend','KHR_texture_transform']"))),
            "passed over 1 optional extension: \"ACME_bend\"\n");

  const std::string draco = with_members(json, "'extensionsUsed':['KHR_draco_mesh_compression']");
  EXPECT_EQ(meaning(read(draco)), meaning(octahedron()));
  EXPECT_THAT(error_of(edited(draco, "'bufferView':0,", "")), HasSubstr("draco"));
  EXPECT_THAT(file_error_of([] {
                parse_gltf({"a.gltf", std::string("\xff\xfe{\0}\0", 6)});
              }),
              HasSubstr("UTF-16"));
}

} // namespace gltf_test
