// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_READERS_SCENES_PARSE_3MF_H
#define CGAL_BLENDED_CHARTS_INTERNAL_READERS_SCENES_PARSE_3MF_H

#include <CGAL/Blended_charts/internal/readers/scenes/Model_3mf.h>
#include <CGAL/Blended_charts/internal/readers/scenes/Slicer_project.h>
#include <CGAL/Blended_charts/internal/readers/scenes/without_ranges.h>

#include <algorithm>
#include <map>
#include <set>
#include <string>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Flattens the build of a 3MF archive, with the further model files of the production extension. lib3mf is
/// not used: its versions 1 and 2, both in use, share no interface, and the limits must hold while it
/// unpacks.
class Flattener_3mf {
public:
  explicit Flattener_3mf(const Source& source) : m_source(source), m_archive(source), m_project(m_archive) {}

  Soup flatten() && {
    Model_3mf& root = model(root_file());
    apply_project(root);
    const Size size = size_of(root.build, 0);
    check_scene_size(m_source, size.vertices, size.faces);
    if (size.instances > double(IO::limits::instances))
      m_source.fail("the build has ", size.instances, " instances, and the limit is ", IO::limits::instances);
    place_build(root.build);
    if (m_scene.ends.empty())
      m_source.fail("the build holds no triangles",
                    m_left_out.empty() ? "" : " but those of supports and helper volumes");
    m_scene.report.unit = Length_unit::millimeter;
    add_notes(root);
    return std::move(m_scene);
  }

private:
  using References = std::vector<Model_3mf::Reference>;
  struct Size {
    double vertices = 0, faces = 0, instances = 0;
  };
  /// What an object inherits from those that hold it.
  struct Context {
    Placement placement;
    Volume_role role = Volume_role::part;
    /// The slicer's list for the item of the build, until a component is found in it.
    const Slicer_project::Object* volumes = nullptr;
  };

  std::string root_file() {
    std::string file;
    Xml_file relationships(m_archive, "_rels/.rels");
    relationships.parse([&](const Xml_element& element) {
      if (element["Type"] != "http://schemas.microsoft.com/3dmanufacturing/2013/01/3dmodel")
        return;
      if (!file.empty() && Zip_archive::key_of(file) != Zip_archive::key_of(element["Target"]))
        relationships.fail("two files are named as the root model");
      file = element["Target"];
    });
    if (file.empty())
      m_source.fail("the archive names no 3D model");
    return file;
  }

  Model_3mf& model(const std::string& file) {
    return m_models.try_emplace(Zip_archive::key_of(file), m_archive, file).first->second;
  }

  const Model_3mf::Object& object(const Model_3mf::Reference& reference) {
    const auto& objects = model(reference.file).objects;
    const auto found = objects.find(reference.object);
    if (found == objects.end())
      m_source.fail(in_quotes(reference.file), " has no object ", reference.object);
    return found->second;
  }

  void check_depth(int depth) const {
    constexpr int deepest = 100;
    if (depth > deepest)
      m_source.fail("an object is a component of itself, or they are nested more than ", deepest, " deep");
  }

  /// Counts without expanding, since a few objects that each hold the next twice make any number.
  Size size_of(const References& references, int depth) {
    check_depth(depth);
    Size sum;
    for (const Model_3mf::Reference& reference : references) {
      const Model_3mf::Object& part = object(reference);
      if (m_sizes.count(&part) == 0)
        m_sizes.emplace(&part, size_of(part.components, depth + 1));
      const Size& inner = m_sizes.at(&part);
      sum.vertices += inner.vertices + double(part.mesh.points.size());
      sum.faces += inner.faces + double(part.mesh.corners.size()) / 3;
      sum.instances += inner.instances + 1 + double(part.ranges.size());
    }
    return sum;
  }

  /// Hands the slicer's lists of volumes to the objects that they describe.
  void apply_project(Model_3mf& root) {
    for (const auto& [id, volumes] : m_project.objects)
      if (const auto found = root.objects.find(id); found != root.objects.end()) {
        Model_3mf::Object& object = found->second;
        object.ranges.insert(object.ranges.end(), volumes.ranges.begin(), volumes.ranges.end());
        m_volumes.emplace(&object, &volumes);
      }
    for (const std::int64_t position : m_project.unprintable_items)
      if (position >= 0 && std::size_t(position) < root.build.size())
        root.build[std::size_t(position)].is_printable = false;
  }

  /// If nothing is to be printed, the file is only of use with all that it holds.
  void place_build(const References& items) {
    const auto is_printable = [](const Model_3mf::Reference& item) { return item.is_printable; };
    const auto printable = std::size_t(std::count_if(items.begin(), items.end(), is_printable));
    for (const Model_3mf::Reference& item : items)
      if (item.is_printable || printable == 0)
        place(item, Context(), 0, 0);
    if (printable < items.size())
      m_scene.report.notes.push_back((printable == 0 ? "read " : "left out ") +
                                     count_of(items.size() - printable, "item") + " marked as not printable" +
                                     (printable == 0 ? ", as there is no other" : ""));
  }

  /// `position` is that of `reference` among the components of its object.
  void place(const Model_3mf::Reference& reference, Context context, std::size_t position, int depth) {
    check_depth(depth);
    const Model_3mf::Object& part = object(reference);
    context.placement = context.placement.after(reference.placement);
    if (const auto own = m_volumes.find(&part); depth == 0 && own != m_volumes.end())
      context.volumes = own->second;
    // An object without components is listed as its own volume.
    if (context.volumes != nullptr && (depth > 0 || part.components.empty()))
      if (const auto role = context.volumes->role_of_component(position, reference.object)) {
        context.role = first_helper(context.role, *role);
        context.volumes = nullptr;
      }
    const Volume_role inherited = first_helper(context.role, reference.role),
                      own = first_helper(inherited, part.role);
    place_mesh(part, first_helper(own, part.type), context.placement);
    for (std::size_t i = 0; i < part.components.size(); ++i) {
      const Model_3mf::Reference& component = part.components[i];
      context.role = part.mesh_component.value_or(component.object) == component.object ? own : inherited;
      place(component, context, i, depth + 1);
    }
  }

  static Volume_role first_helper(Volume_role a, Volume_role b) { return a != Volume_role::part ? a : b; }

  void place_mesh(const Model_3mf::Object& part, Volume_role role, const Placement& placement) {
    if (role != Volume_role::part) {
      if (!part.mesh.corners.empty())
        ++m_left_out[role];
      return;
    }
    m_has_slices = m_has_slices || part.is_sliced;
    if (part.ranges.empty())
      append_instance(m_source, part.mesh, placement, m_scene);
    else
      append_instance(m_source, without_ranges(m_source, part.mesh, part.ranges), placement, m_scene);
    for (const Volume_range& range : part.ranges)
      ++m_left_out[range.role];
  }

  void add_notes(const Model_3mf& root) {
    std::vector<std::string>& notes = m_scene.report.notes;
    std::set<std::string> units, extensions;
    for (const auto& [name, file] : m_models) {
      units.insert(file.unit);
      extensions.insert(file.unread_extension);
    }
    if (root.unit != "millimeter")
      notes.insert(notes.begin(), "converted from the unit " + root.unit + " to millimetres");
    if (units.size() > 1)
      notes.emplace_back("the model files differ in their units, and each is read in its own");
    if (!extensions.rbegin()->empty())
      notes.push_back("passed over the recommended extension " + *extensions.rbegin());
    if (m_has_slices)
      notes.emplace_back("the slices are not read, and the meshes may be mere outlines of them");
    for (const auto& [role, count] : m_left_out)
      notes.push_back(left_out_note(role, count));
    notes.insert(notes.end(), m_project.notes.begin(), m_project.notes.end());
  }

  Source m_source;
  Zip_archive m_archive;
  Slicer_project m_project;
  std::map<std::string, Model_3mf> m_models;
  std::map<const Model_3mf::Object*, const Slicer_project::Object*> m_volumes;
  /// Of the components of each object.
  std::map<const Model_3mf::Object*, Size> m_sizes;
  Soup m_scene;
  std::map<Volume_role, std::size_t> m_left_out;
  bool m_has_slices = false;
};

inline Soup parse_3mf(const Source& source) {
  return Flattener_3mf(source).flatten();
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_READERS_SCENES_PARSE_3MF_H
