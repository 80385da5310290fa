// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_READERS_SCENES_MODEL_3MF_H
#define CGAL_BLENDED_CHARTS_INTERNAL_READERS_SCENES_MODEL_3MF_H

#include <CGAL/Blended_charts/internal/files/text/parse_number.h>
#include <CGAL/Blended_charts/internal/readers/checked_index.h>
#include <CGAL/Blended_charts/internal/readers/scenes/Placement.h>
#include <CGAL/Blended_charts/internal/readers/scenes/Volume_role.h>
#include <CGAL/Blended_charts/internal/readers/scenes/Xml_file.h>

#include <array>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// One model file of a 3MF archive, with all its lengths in millimetres.
class Model_3mf {
public:
  /// An item of the build, or a component of an object.
  struct Reference {
    std::string file;
    std::int64_t object = 0;
    Placement placement;
    Volume_role role = Volume_role::part;
    bool is_printable = true;
  };

  struct Object {
    Soup mesh;
    std::vector<Reference> components;
    /// That of the mesh by the object's type, which the format does not pass on to components.
    Volume_role type = Volume_role::part;
    /// By Cura's settings. They hold for all components, unless one is named as the object's own mesh.
    Volume_role role = Volume_role::part;
    std::optional<std::int64_t> mesh_component;
    /// The volumes that Slic3r lists within the mesh.
    std::vector<Volume_range> ranges;
    /// Whether its shape is also given as slices.
    bool is_sliced = false;
  };

  std::map<std::int64_t, Object> objects;
  std::vector<Reference> build;
  std::string unit = "millimeter";
  /// The namespace of an extension that the file recommends and that is not read, or nothing.
  std::string unread_extension;

  Model_3mf(Zip_archive& archive, const std::string& file) : m_file(file), m_xml(archive, file) {
    m_xml.parse([this](const Xml_element& element) { read(element); });
  }

private:
  static constexpr std::string_view
      core = "http://schemas.microsoft.com/3dmanufacturing/core/2015/02 ",
      path_attribute = "http://schemas.microsoft.com/3dmanufacturing/production/2015/06 path";
  /// Objects lie so deep in `resources`, and items in `build`.
  static constexpr std::size_t object_depth = 2;

  void read(const Xml_element& element) {
    const bool is_core = element.name.substr(0, core.size()) == core;
    if (element.depth == 0 && !(is_core && element.local_name() == "model"))
      m_xml.fail("this is no model in the namespace ", trimmed(core));
    if (element.depth <= object_depth) {
      m_object = nullptr;
      m_is_in_item = false;
    }
    if (!is_core) {
      read_extension(element);
      return;
    }
    const std::string_view name = element.name.substr(core.size());
    if (name == "vertex") {
      object().mesh.points.push_back(m_scale *
                                     Vec3{number(element["x"]), number(element["y"]), number(element["z"])});
    } else if (name == "triangle") {
      Soup& mesh = object().mesh;
      for (const char* corner : {"v1", "v2", "v3"})
        mesh.corners.push_back(checked_index(m_xml, m_xml.integer(element[corner]), mesh.points.size()));
    } else if (name == "component") {
      object().components.push_back(reference(element));
    } else if (name == "item") {
      build.push_back(reference(element));
      build.back().is_printable = !is_one_of(trimmed(element["printable"]), {"0", "false"});
      m_is_in_item = true;
    } else if (name == "object") {
      begin_object(element);
    } else if (name == "metadata" || name == "setting") {
      read_setting(element[name == "setting" ? "key" : "name"]);
    } else if (element.depth == 0) {
      begin_model(element);
    }
  }

  void read_extension(const Xml_element& element) {
    const std::string_view name = element.local_name();
    // A mirrored mesh may also be given in full.
    if (is_one_of(name, {"beamlattice", "booleanshape", "displacementmesh", "levelset"}) ||
        (name == "mirrormesh" && object().mesh.corners.empty()))
      m_xml.fail("a ", name, " is not read; export the model as a plain mesh");
    if (name == "volume" && element["modifier"] == "1") {
      check_count(m_references++);
      object().ranges.push_back(
          {m_xml.integer(element["ts"]), m_xml.integer(element["te"]), Volume_role::modifier});
    }
  }

  /// Cura writes the settings of an object with a prefix, and its early versions without.
  void read_setting(std::string_view name) {
    const std::string_view key = name.substr(name.find(':') + 1);
    const Volume_role role = role_of_cura_setting(key);
    if (key == "mesh_node_objectid" && m_object != nullptr)
      m_xml.read_text([this](std::string_view id) { object().mesh_component = parse_integer(id); });
    else if (role != Volume_role::part && (m_object != nullptr || m_is_in_item))
      m_xml.read_text([this, role](std::string_view value) {
        if (is_one_of(value, {"true", "1"}))
          (m_is_in_item ? build.back().role : object().role) = role;
      });
  }

  void begin_model(const Xml_element& element) {
    if (const std::string name = first_unread(element["requiredextensions"]); !name.empty())
      m_xml.fail("the model requires the extension ", name, ", which is not read; export it as a plain mesh");
    unread_extension = first_unread(element["recommendedextensions"]);
    if (!element["unit"].empty())
      set_unit(element["unit"]);
  }

  /// Names the first extension in a list of prefixes that is neither read nor without effect on the shape.
  std::string first_unread(std::string_view prefixes) const {
    constexpr std::size_t longest_name = 120;
    for (std::string_view prefix = take_word(prefixes); !prefix.empty(); prefix = take_word(prefixes)) {
      const std::string_view name = m_xml.namespace_of(prefix);
      if (name.empty())
        return "with the undeclared prefix " + in_quotes(prefix);
      if (!is_one_of(name, {trimmed(core), "http://schemas.microsoft.com/3dmanufacturing/production/2015/06",
                            "http://schemas.microsoft.com/3dmanufacturing/material/2015/02",
                            "http://schemas.microsoft.com/3dmanufacturing/trianglesets/2021/07"}))
        return on_one_line(name.substr(0, longest_name));
    }
    return {};
  }

  void set_unit(std::string_view name) {
    constexpr std::array<std::pair<std::string_view, double>, 6> units{{{"micron", 1e-3},
                                                                        {"millimeter", 1},
                                                                        {"centimeter", 10},
                                                                        {"inch", 25.4},
                                                                        {"foot", 304.8},
                                                                        {"meter", 1000}}};
    for (const auto& [known, millimetres] : units)
      if (is_word(name, known)) {
        unit = known;
        m_scale = millimetres;
        return;
      }
    m_xml.fail("3MF has no unit ", in_quotes(name));
  }

  void begin_object(const Xml_element& element) {
    check_count(objects.size());
    const auto [place, is_new] = objects.try_emplace(m_xml.integer(element["id"]));
    if (!is_new)
      m_xml.fail("two objects have the id ", place->first);
    m_object = &place->second;
    m_object->is_sliced =
        !element["http://schemas.microsoft.com/3dmanufacturing/slice/2015/07 slicestackid"].empty();
    const std::string_view type = trimmed(element["type"]);
    if (is_one_of(type, {"support", "solidsupport"}))
      m_object->type = Volume_role::support;
    else if (is_word(type, "other"))
      m_object->type = Volume_role::other;
    else if (!is_one_of(type, {"", "model", "surface"}))
      m_xml.fail("3MF has no objects of the type ", in_quotes(type));
  }

  Object& object() const {
    if (m_object == nullptr)
      m_xml.fail("a mesh or a component stands outside every object");
    return *m_object;
  }

  void check_count(std::size_t count) const {
    if (count >= IO::limits::instances)
      m_xml.fail("there are more objects or instances than the limit of ", IO::limits::instances);
  }

  /// The rows of a transform are the images of the axes, and then of the origin.
  Reference reference(const Xml_element& element) {
    check_count(m_references++);
    const std::string_view file = element[path_attribute];
    Reference result{file.empty() ? m_file : std::string(file), m_xml.integer(element["objectid"]), {}};
    if (std::string_view words = trimmed(element["transform"]); !words.empty()) {
      const auto row = [&] {
        return Vec3{number(take_word(words)), number(take_word(words)), number(take_word(words))};
      };
      result.placement = {{row(), row(), row()}, m_scale * row()};
      if (!words.empty())
        m_xml.fail("a transform has more than 12 numbers");
    }
    return result;
  }

  double number(std::string_view text) const {
    text = trimmed(text);
    const std::optional<double> value = parse_plain_number(text.substr(text.substr(0, 1) == "+" ? 1 : 0));
    if (!value || !is_coordinate(*value))
      m_xml.fail("expected a finite number, found ", in_quotes(text));
    return *value;
  }

  std::string m_file;
  Xml_file m_xml;
  double m_scale = 1;
  Object* m_object = nullptr;
  bool m_is_in_item = false;
  std::size_t m_references = 0;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_READERS_SCENES_MODEL_3MF_H
