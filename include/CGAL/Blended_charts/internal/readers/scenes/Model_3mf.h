// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_READERS_SCENES_MODEL_3MF_H
#define CGAL_BLENDED_CHARTS_INTERNAL_READERS_SCENES_MODEL_3MF_H

#include <CGAL/Blended_charts/internal/files/text/parse_number.h>
#include <CGAL/Blended_charts/internal/readers/checked_index.h>
#include <CGAL/Blended_charts/internal/readers/scenes/Placement.h>
#include <CGAL/Blended_charts/internal/readers/scenes/Xml_archive.h>

#include <array>
#include <map>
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
  };

  struct Object {
    Soup mesh;
    std::vector<Reference> components;
    /// Supports and a slicer's modifiers are not.
    bool is_part = true;
    /// Whether its shape is also given as slices.
    bool is_sliced = false;
  };

  std::map<std::int64_t, Object> objects;
  std::vector<Reference> build;
  std::string unit = "millimeter";

  Model_3mf(Xml_archive& archive, const std::string& file) : m_archive(&archive), m_file(file) {
    archive.parse(file, [this](const Xml_element& element) { read(element); });
  }

private:
  static constexpr std::string_view
      core = "http://schemas.microsoft.com/3dmanufacturing/core/2015/02 ",
      path_attribute = "http://schemas.microsoft.com/3dmanufacturing/production/2015/06 path";

  void read(const Xml_element& element) {
    if (element.name.substr(0, core.size()) != core) {
      const std::string_view local = element.name.substr(element.name.find(' ') + 1);
      if (is_one_of(local, {"beamlattice", "booleanshape", "displacementmesh", "levelset"}))
        m_archive->fail("a ", local, " is not read; export the model as a plain mesh");
      return;
    }
    const std::string_view name = element.name.substr(core.size());
    if (name == "vertex") {
      object().mesh.points.push_back(m_scale *
                                     Vec3{number(element["x"]), number(element["y"]), number(element["z"])});
    } else if (name == "triangle") {
      Soup& mesh = object().mesh;
      for (const char* corner : {"v1", "v2", "v3"})
        mesh.corners.push_back(checked_index(*m_archive, integer(element[corner]), mesh.points.size()));
    } else if (name == "component") {
      object().components.push_back(reference(element));
    } else if (name == "item") {
      build.push_back(reference(element));
    } else if (name == "object") {
      begin_object(element);
    } else if (name == "model" && !element["unit"].empty()) {
      set_unit(element["unit"]);
    }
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
    m_archive->fail("3MF has no unit ", in_quotes(name));
  }

  void begin_object(const Xml_element& element) {
    check_count(objects.size());
    const auto [place, is_new] = objects.try_emplace(integer(element["id"]));
    if (!is_new)
      m_archive->fail("two objects have the id ", place->first);
    m_object = &place->second;
    m_object->is_sliced =
        !element["http://schemas.microsoft.com/3dmanufacturing/slice/2015/07 slicestackid"].empty();
    m_object->is_part = !is_one_of(element["type"], {"support", "solidsupport", "other"});
  }

  Object& object() const {
    if (m_object == nullptr)
      m_archive->fail("a mesh or a component stands outside every object");
    return *m_object;
  }

  void check_count(std::size_t count) const {
    if (count >= IO::limits::instances)
      m_archive->fail("there are more objects or instances than the limit of ", IO::limits::instances);
  }

  /// The rows of a transform are the images of the axes, and then of the origin.
  Reference reference(const Xml_element& element) {
    check_count(m_references++);
    const std::string_view file = element[path_attribute];
    Reference result{file.empty() ? m_file : std::string(file), integer(element["objectid"]), {}};
    if (std::string_view words = trimmed(element["transform"]); !words.empty()) {
      const auto row = [&] {
        return Vec3{number(take_word(words)), number(take_word(words)), number(take_word(words))};
      };
      result.placement = {{row(), row(), row()}, m_scale * row()};
      if (!words.empty())
        m_archive->fail("a transform has more than 12 numbers");
    }
    return result;
  }

  double number(std::string_view text) const {
    text = trimmed(text);
    const std::optional<double> value = parse_plain_number(text.substr(text.substr(0, 1) == "+" ? 1 : 0));
    if (!value || !is_coordinate(*value))
      m_archive->fail("expected a finite number, found ", in_quotes(text));
    return *value;
  }

  std::int64_t integer(std::string_view text) const {
    const std::optional<std::int64_t> value = parse_integer(trimmed(text));
    if (!value)
      m_archive->fail("expected an index or an id, found ", in_quotes(text));
    return *value;
  }

  Xml_archive* m_archive;
  std::string m_file;
  double m_scale = 1;
  Object* m_object = nullptr;
  std::size_t m_references = 0;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_READERS_SCENES_MODEL_3MF_H
