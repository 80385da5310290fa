// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "scanner_files.h"
#include "scene_checks.h"

#include <CGAL/Blended_charts/internal/readers/scenes/parse_3mf.h>

namespace slicers_test {

namespace BC = CGAL::Blended_charts;
using BC::internal::message, BC::internal::parse_3mf;
using model_files::Soup, model_files::Vec3, model_files::octahedron, model_files::replaced;
using reading_checks::file_error_of, reading_checks::meaning;
using scanner_files::model_3mf, scanner_files::zipped;
using scene_checks::notes_of, scene_checks::octahedron_volume, scene_checks::volume_within;
using testing::HasSubstr;

using Files = std::map<std::string, std::string>;

const char* const prusa_file = "Metadata/Slic3r_PE_model.config";
const char* const bambu_file = "Metadata/model_settings.config";

std::string relationship(const std::string& target) {
  return "<Relationship Type='http://schemas.microsoft.com/3dmanufacturing/2013/01/3dmodel' Target='" +
         target + "'/>";
}

Soup read(const std::string& root, Files files = {}) {
  files.emplace("3D/a.model", root);
  files.emplace("_rels/.rels", "<Relationships>" + relationship("/3D/a.model") + "</Relationships>");
  return parse_3mf({"a.3mf", zipped(files)});
}
std::string error_of(const std::string& root, const Files& files = {}) {
  return file_error_of([&] { read(root, files); });
}

std::string model(const std::string& objects = "", const std::string& build = "<item objectid='1'/>") {
  return model_3mf("millimeter", objects, build);
}

/// Object 1 is one mesh, of which the triangles 0 to 7 are a larger octahedron, and 8 to 15 the usual one.
std::string two_volumes(const std::string& objects = "", const std::string& build = "<item objectid='1'/>") {
  const Soup mesh = octahedron();
  std::string vertices, triangles;
  for (const Vec3& p : mesh.points)
    vertices += message("<vertex x='", 2 * p.x, "' y='", 2 * p.y, "' z='", 2 * p.z, "'/>");
  for (std::size_t f = 0; f < mesh.ends.size(); ++f)
    triangles += message("<triangle v1='", 6 + mesh.polygon(f)[0], "' v2='", 6 + mesh.polygon(f)[1], "' v3='",
                         6 + mesh.polygon(f)[2], "'/>");
  return replaced(replaced(model(objects, build), "<vertices>", "<vertices>" + vertices), "</triangles>",
                  triangles + "</triangles>");
}

/// PrusaSlicer does not declare the prefix of its embossed texts.
std::string prusa_config(const std::string& metadata, int last = 7) {
  return message("<config><object id='1'><volume firstid='0' lastid='", last, "'>", metadata,
                 "<slic3rpe:text text='a'/></volume><volume firstid='8' lastid='15'>"
                 "<metadata key='volume_type' value='ModelPart'/></volume></object></config>");
}
std::string volume_type(const std::string& type) {
  return "<metadata type='volume' key='volume_type' value='" + type + "'/>";
}

void expect_only_the_octahedron(const Soup& scene, const std::string& note) {
  EXPECT_EQ(scene.points, octahedron().points) << note;
  EXPECT_EQ(meaning(scene), meaning(octahedron())) << note;
  EXPECT_THAT(notes_of(scene), HasSubstr(note));
}

struct Helper {
  const char *prusa, *bambu, *note;
};
constexpr std::array<Helper, 4> helpers{
    {{"SupportBlocker", "support_blocker", "left out 1 support blocker"},
     {"SupportEnforcer", "support_enforcer", "left out 1 support enforcer"},
     {"ParameterModifier", "modifier_part", "left out 1 modifier"},
     {"NegativeVolume", "negative_part", "1 negative part: its cut was not made"}}};

TEST(Slicers, HelperVolumesWithinAMeshAreLeftOut) {
  for (const Helper& helper : helpers)
    for (const char* file : {prusa_file, "Metadata/SuperSlicer_model.config"})
      expect_only_the_octahedron(read(two_volumes(), {{file, prusa_config(volume_type(helper.prusa))}}),
                                 helper.note);
  expect_only_the_octahedron(
      read(two_volumes(), {{prusa_file, prusa_config("<metadata key='modifier' value='1'/>")}}), "modifier");
  expect_only_the_octahedron(
      read(replaced(two_volumes(), "</mesh>",
                    "<volumes xmlns='http://schemas.slic3r.org/3mf/2017/06'><volume ts='0' te='7' "
                    "modifier='1'/><volume ts='8' te='15' modifier='0'/></volumes></mesh>")),
      "modifier");
}

TEST(Slicers, EveryCopyOfAnObjectLosesItsHelpers) {
  const Soup scene =
      read(two_volumes("<object id='2'><components><component objectid='1'/></components></object>",
                       "<item objectid='1'/><item objectid='2'/>"),
           {{prusa_file, prusa_config(volume_type("SupportBlocker"))}});
  EXPECT_NEAR(volume_within(scene), 2 * octahedron_volume, 1e-12);
  EXPECT_EQ(notes_of(scene), "left out 2 support blockers\n");
}

TEST(Slicers, SettingsThatAreInDoubtAreNotedOrRefused) {
  for (const auto& [file, text, note] :
       {std::tuple(prusa_file, prusa_config(volume_type("Glue")), "unknown type \"Glue\""),
        {prusa_file, "<config><object", "is damaged"},
        {"Metadata/PrusaSlicer3_project.json", "{\"objects\":[", "is damaged"},
        {"Metadata/Slic3r_PE_sla_drain_holes.txt", "object_id=1|0 0 0 0 0 1 1 1",
         "drain holes were not cut"}}) {
    const Soup scene = read(two_volumes(), {{file, text}});
    EXPECT_NEAR(volume_within(scene), 9 * octahedron_volume, 1e-12);
    EXPECT_THAT(notes_of(scene), HasSubstr(note));
  }
  EXPECT_THAT(error_of(two_volumes(), {{prusa_file, prusa_config(volume_type("SupportBlocker"), 16)}}),
              HasSubstr("triangles 0 to 16"));
  EXPECT_THAT(error_of(two_volumes(), {{prusa_file, prusa_config(volume_type("SupportBlocker"), 15)}}),
              HasSubstr("helper volumes"));
}

TEST(Slicers, HelpersAmongComponentsAreLeftOutEvenIfTheyShareAMesh) {
  const std::string root =
      model("<object id='2'><components><component objectid='1' p:path='/3D/b.model' "
            "transform='2 0 0 0 2 0 0 0 2 0 0 0'/><component objectid='1' p:path='/3D/b.model'/>"
            "</components></object>",
            "<item objectid='2'/>");
  for (const Helper& helper : helpers) {
    const std::string config = message("<config><object id='2'><part id='1' subtype='", helper.bambu,
                                       "'/><part id='1' subtype='normal_part'/></object><plate/></config>");
    expect_only_the_octahedron(read(root, {{"3D/b.model", model()}, {bambu_file, config}}), helper.note);
  }
}

TEST(Slicers, TheProjectOfPrusaSlicer3NamesHelpersAndItemsThatAreNotPrinted) {
  const std::string root = model(
      "<object id='2'><components><component objectid='1'/></components></object>"
      "<object id='3'><components><component objectid='1'/></components></object>"
      "<object id='4'><components><component objectid='2'/><component objectid='3'/></components></object>",
      "<item objectid='4' transform='1 0 0 0 1 0 0 0 1 9 0 0'/><item objectid='4'/>");
  for (const Helper& helper : helpers) {
    const std::string project = message("{'objects':[{'volumes':[{'type':'", helper.prusa,
                                        "','id':3},{'id':2,'type':'ModelPart'}],"
                                        "'instances':[{'ord':0,'printable':false}],'id':4}]}");
    expect_only_the_octahedron(
        read(root, {{"Metadata/PrusaSlicer3_project.json", replaced(project, "'", "\"")}}), helper.note);
  }
}

std::string cura_setting(const std::string& key, const std::string& value = "True") {
  return "<metadatagroup><metadata name='cura:" + key + "'>" + value + "</metadata></metadatagroup>";
}

TEST(Slicers, CuraNamesItsHelpersInTheModel) {
  const auto with_helper = [](const std::string& settings) {
    return read(
        model("<object id='2'>" + settings + "<components><component objectid='1'/></components></object>",
              "<item objectid='2'/><item objectid='1'/>"));
  };
  for (const auto& [key, note] : {std::pair("anti_overhang_mesh", "support blocker"),
                                  {"support_mesh", "as support"},
                                  {"cutting_mesh", "modifier"},
                                  {"infill_mesh", "modifier"}}) {
    expect_only_the_octahedron(with_helper(cura_setting(key)), note);
    expect_only_the_octahedron(
        with_helper(message("<settings><setting key='", key, "'>True</setting></settings>")), note);
    expect_only_the_octahedron(
        read(model("", "<item objectid='1'>" + cura_setting(key) + "</item><item objectid='1'/>")), note);
    EXPECT_EQ(with_helper(cura_setting(key, "False")).ends.size(), 16U);
  }
  const std::string after_the_build = "<metadata name='cura:infill_mesh'>True</metadata></model>";
  EXPECT_EQ(meaning(read(replaced(model(), "</model>", after_the_build))), meaning(octahedron()));
}

TEST(Slicers, CuraKeepsTheChildrenOfAHelper) {
  const std::string objects =
      "<object id='2'><components><component objectid='1'/></components></object><object id='3'>" +
      cura_setting("support_mesh") + cura_setting("mesh_node_objectid", "2") +
      "<components><component objectid='1'/><component objectid='2'/></components></object>";
  expect_only_the_octahedron(read(model(objects, "<item objectid='3'/>")), "1 object marked as support");
}

TEST(Slicers, ItemsThatAreNotPrintedAreLeftOutUnlessAllAre) {
  expect_only_the_octahedron(
      read(model("", "<item objectid='1' printable='0'/><item objectid='1' printable='1'/>")),
      "left out 1 item marked as not printable");
  expect_only_the_octahedron(read(model("", "<item objectid='1' printable='false'/>")),
                             "read 1 item marked as not printable");
}

TEST(Model3mf, TheTypeOfAnObjectTellsWhetherItIsAPart) {
  const auto typed = [](const std::string& type) {
    return replaced(model(), "<object ", "<object type='" + type + "' ");
  };
  const std::string root = model("", "<item objectid='1'/><item objectid='1' p:path='/3D/b.model'/>");
  for (const auto& [type, note] :
       {std::pair("support", "as support"), {"solidsupport", "as support"}, {"other", "not made"}})
    expect_only_the_octahedron(read(root, {{"3D/b.model", typed(type)}}), note);
  EXPECT_EQ(meaning(read(typed("surface"))), meaning(octahedron()));
  EXPECT_THAT(error_of(typed("glue")), HasSubstr("\"glue\""));
}

TEST(Model3mf, AnExtensionIsKnownByItsNamespaceInEveryModelFile) {
  const auto with = [](const std::string& attributes) {
    return replaced(model(), "<model ", "<model " + attributes + " ");
  };
  const std::string unknown = "xmlns:m='urn:bend' requiredextensions='p m'";
  EXPECT_THAT(error_of(with(unknown)), HasSubstr("requires the extension urn:bend"));
  EXPECT_THAT(
      error_of(model("", "<item objectid='1' p:path='/3D/b.model'/>"), {{"3D/b.model", with(unknown)}}),
      HasSubstr("\"3D/b.model\", line 1: the model requires the extension urn:bend"));
  EXPECT_THAT(error_of(with("requiredextensions='q'")), HasSubstr("undeclared prefix \"q\""));
  EXPECT_EQ(error_of(with("xmlns:b='http://schemas.microsoft.com/3dmanufacturing/material/2015/02' "
                          "xmlns:q='urn:bend' requiredextensions=' b  p '")),
            "no error");
  expect_only_the_octahedron(read(with("xmlns:q='urn:bend' recommendedextensions='q'")), "urn:bend");
  EXPECT_THAT(error_of(replaced(model(), "core/2015/02", "2013/01")), HasSubstr("no model in the namespace"));
  EXPECT_THAT(error_of(model("<object id='2'><mesh><mirrormesh xmlns='urn:mirror'/></mesh></object>")),
              HasSubstr("mirrormesh"));
}

TEST(Model3mf, AFileIsFoundHoweverItsNameIsEncoded) {
  for (const auto& [path, name] : {std::pair("/3D/b%20c.model", "3D/b c.model"),
                                   {"/3D/b c.model", "3D/b%20c.model"},
                                   {"/3d/B+c.model", "3D/b+c.model"}})
    EXPECT_EQ(
        meaning(read(model("", message("<item objectid='1' p:path='", path, "'/>")), {{name, model()}})),
        meaning(octahedron()));
  EXPECT_THAT(error_of(model(), {{"_rels/.rels", "<a>" + relationship("/3D/a.model") +
                                                     relationship("/3D/b.model") + "</a>"}}),
              HasSubstr("two files"));
}

TEST(Model3mf, TheUnitIsTheMillimetreWhateverTheFilesIs) {
  const Soup scene =
      read(model_3mf("inch", "", "<item objectid='1'/><item objectid='1' p:path='/3D/b.model'/>"),
           {{"3D/b.model", model()}});
  EXPECT_EQ(scene.report.unit, BC::Length_unit::millimeter);
  EXPECT_NEAR(volume_within(scene), (25.4 * 25.4 * 25.4 + 1) * octahedron_volume, 1e-8);
  EXPECT_THAT(notes_of(scene), HasSubstr("differ in their units"));
}

} // namespace slicers_test
