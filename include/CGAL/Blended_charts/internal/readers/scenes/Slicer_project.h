// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_READERS_SCENES_SLICER_PROJECT_H
#define CGAL_BLENDED_CHARTS_INTERNAL_READERS_SCENES_SLICER_PROJECT_H

#include <CGAL/Blended_charts/internal/readers/scenes/Volume_role.h>
#include <CGAL/Blended_charts/internal/readers/scenes/Xml_file.h>
#include <CGAL/Blended_charts/internal/readers/scenes/scan_json.h>

#include <cstdint>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// What the files that a slicer adds to a 3MF archive say about the objects of its root model. A slicer
/// stores its helper volumes as meshes like any other, and only these files tell them from the parts.
class Slicer_project {
public:
  class Object {
  public:
    /// The volumes within the object's own mesh that are no parts.
    std::vector<Volume_range> ranges;

    void add_component(std::int64_t id, Volume_role role) {
      m_in_order.emplace_back(id, role);
      m_by_id.emplace(id, role);
    }

    /// Volumes that share a mesh have one id, so the position among the components counts first.
    std::optional<Volume_role> role_of_component(std::size_t position, std::int64_t id) const {
      if (position < m_in_order.size() && m_in_order[position].first == id)
        return m_in_order[position].second;
      const auto found = m_by_id.find(id);
      return found == m_by_id.end() ? std::nullopt : std::optional(found->second);
    }

  private:
    std::vector<std::pair<std::int64_t, Volume_role>> m_in_order;
    std::map<std::int64_t, Volume_role> m_by_id;
  };

  std::map<std::int64_t, Object> objects;
  /// Positions in the build.
  std::set<std::int64_t> unprintable_items;
  std::vector<std::string> notes;

  explicit Slicer_project(Zip_archive& archive) : m_archive(archive) {
    // SuperSlicer writes the same volumes under several names.
    for (const char* name : {"Metadata/SuperSlicer_model.config", "Metadata/Slic3r_PE_model.config"})
      if (read(name, &Slicer_project::read_config))
        break;
    if (!read("Metadata/model_settings.config", &Slicer_project::read_config))
      read("Metadata/PrusaSlicer3_project.json", &Slicer_project::read_json);
    if (m_unknown_type)
      notes.push_back("took a slicer's volumes of the unknown type " + *m_unknown_type + " for parts");
    if (archive.holds("Metadata/Slic3r_PE_sla_drain_holes.txt"))
      notes.emplace_back("the slicer's drain holes were not cut");
  }

private:
  /// The id is that of a component. A volume without one is a range of triangles.
  struct Volume {
    std::optional<std::int64_t> id;
    Volume_range range{};
  };
  struct Entry {
    std::int64_t id = 0;
    std::vector<Volume> volumes;
  };
  using Entries = std::vector<Entry>;

  /// The model is whole without these files, so damage to one is a note.
  bool read(const char* name, Entries (Slicer_project::*parse)(const char*)) {
    if (!m_archive.holds(name))
      return false;
    try {
      for (const Entry& entry : (this->*parse)(name))
        for (const Volume& volume : entry.volumes)
          if (volume.id)
            objects[entry.id].add_component(*volume.id, volume.range.role);
          else if (volume.range.role != Volume_role::part)
            objects[entry.id].ranges.push_back(volume.range);
      return true;
    } catch (const File_error&) {
      notes.push_back(message(name, " is damaged, so a slicer's helper volumes may be taken for parts"));
      return false;
    }
  }

  template <class Item>
  Item& add_to(std::vector<Item>& items) {
    m_archive.source().check_limit(++m_count, 2 * IO::limits::instances, "objects and volumes");
    return items.emplace_back();
  }

  Volume_role role_of(std::string_view type) {
    const std::optional<Volume_role> role = role_of_volume_type(type);
    if (!role)
      m_unknown_type = in_quotes(type);
    return role.value_or(Volume_role::part);
  }

  /// The XML of PrusaSlicer 2 and Bambu Studio. It uses prefixes that it does not declare.
  Entries read_config(const char* name) {
    Entries entries;
    Xml_file file(m_archive, name, Xml_file::Namespaces::ignored);
    bool is_in_object = false, is_in_volume = false;
    file.parse([&](const Xml_element& element) {
      if (element.depth == 1) {
        is_in_object = element.name == "object";
        if (is_in_object)
          add_to(entries).id = file.integer(element["id"]);
      } else if (element.depth == 2) {
        is_in_volume = is_in_object && (element.name == "volume" || element.name == "part");
        if (!is_in_volume)
          return;
        Volume& volume = add_to(entries.back().volumes);
        if (element["firstid"].empty())
          volume.id = file.integer(element["id"]);
        else
          volume.range = {file.integer(element["firstid"]), file.integer(element["lastid"]), {}};
        volume.range.role = role_of(element["subtype"]);
      } else if (element.depth == 3 && is_in_volume && element.name == "metadata") {
        Volume_role& role = entries.back().volumes.back().range.role;
        if (is_one_of(element["key"], {"volume_type", "part_type"}))
          role = role_of(element["value"]);
        else if (element["key"] == "modifier" && element["value"] == "1" && role == Volume_role::part)
          role = Volume_role::modifier;
      }
    });
    return entries;
  }

  /// The project of PrusaSlicer 3.
  Entries read_json(const char* name) {
    constexpr std::uint64_t longest = 100'000'000;
    const Source& source = m_archive.source();
    std::string json;
    m_archive.unpack(name, [&](std::string_view piece) {
      source.check_limit(json.size() + piece.size(), longest, "bytes of settings");
      json += piece;
    });
    Entries entries;
    std::vector<std::pair<std::int64_t, bool>> instances;
    const auto visit = [&](std::string_view path, std::string_view token) {
      const auto integer = [&] { return parse_integer(json_content(token)).value_or(-1); };
      if (path == "/objects/*")
        add_to(entries);
      else if (path == "/objects/*/id")
        entries.back().id = integer();
      else if (path == "/objects/*/volumes/*")
        add_to(entries.back().volumes).id = -1;
      else if (path == "/objects/*/volumes/*/id")
        entries.back().volumes.back().id = integer();
      else if (path == "/objects/*/volumes/*/type")
        entries.back().volumes.back().range.role = role_of(json_content(token));
      else if (path == "/objects/*/instances/*")
        add_to(instances) = {-1, true};
      else if (path == "/objects/*/instances/*/ord")
        instances.back().first = integer();
      else if (path == "/objects/*/instances/*/printable")
        instances.back().second = token != "false";
    };
    if (!scan_json(source, json, visit))
      source.fail(name, " is cut short");
    for (const auto& [position, is_printable] : instances)
      if (!is_printable)
        unprintable_items.insert(position);
    return entries;
  }

  Zip_archive& m_archive;
  std::size_t m_count = 0;
  std::optional<std::string> m_unknown_type;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_READERS_SCENES_SLICER_PROJECT_H
