// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_READERS_SCENES_PARSE_3MF_H
#define CGAL_BLENDED_CHARTS_INTERNAL_READERS_SCENES_PARSE_3MF_H

#include <CGAL/Blended_charts/internal/readers/scenes/Model_3mf.h>

#include <map>
#include <string>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Flattens the build of a 3MF archive, with the further model files of the production extension. lib3mf is
/// not used: its versions 1 and 2, both in use, share no interface, and the limits must hold while it
/// unpacks.
class Flattener_3mf {
public:
  explicit Flattener_3mf(const Source& source) : m_source(source), m_archive(source) {}

  Soup flatten() && {
    const Model_3mf& root = model(root_file());
    const Size size = size_of(root.build, 0);
    check_scene_size(m_source, size.vertices, size.faces);
    if (size.instances > double(IO::limits::instances))
      m_source.fail("the build has ", size.instances, " instances, and the limit is ", IO::limits::instances);
    place(root.build, Placement());
    if (m_scene.ends.empty())
      m_source.fail("the build holds no triangles");
    m_scene.report.notes.push_back(
        "the coordinates are in millimetres" +
        (root.unit == "millimeter" ? "" : ", converted from the unit " + root.unit));
    if (m_has_slices)
      m_scene.report.notes.emplace_back(
          "the slices are not read, and the meshes may be mere outlines of them");
    if (m_left_out > 0)
      m_scene.report.notes.push_back("left out " + count_of(m_left_out, "object") +
                                     " marked as support or as no part of the model");
    return std::move(m_scene);
  }

private:
  using References = std::vector<Model_3mf::Reference>;
  struct Size {
    double vertices = 0, faces = 0, instances = 0;
  };

  std::string root_file() {
    std::string file;
    m_archive.parse("_rels/.rels", [&](const Xml_element& element) {
      if (element["Type"] == "http://schemas.microsoft.com/3dmanufacturing/2013/01/3dmodel")
        file = element["Target"];
    });
    if (file.empty())
      m_source.fail("the archive names no 3D model");
    return file;
  }

  const Model_3mf& model(const std::string& file) {
    return m_models.try_emplace(file, m_archive, file).first->second;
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
      sum.instances += inner.instances + 1;
    }
    return sum;
  }

  void place(const References& references, const Placement& outer, int depth = 0) {
    check_depth(depth);
    for (const Model_3mf::Reference& reference : references) {
      const Model_3mf::Object& part = object(reference);
      const Placement placement = outer.after(reference.placement);
      m_has_slices = m_has_slices || part.is_sliced;
      if (part.is_part)
        append_instance(m_source, part.mesh, placement, m_scene);
      else if (!part.mesh.corners.empty())
        ++m_left_out;
      place(part.components, placement, depth + 1);
    }
  }

  Source m_source;
  Xml_archive m_archive;
  std::map<std::string, Model_3mf> m_models;
  /// Of the components of each object.
  std::map<const Model_3mf::Object*, Size> m_sizes;
  Soup m_scene;
  std::size_t m_left_out = 0;
  bool m_has_slices = false;
};

inline Soup parse_3mf(const Source& source) {
  return Flattener_3mf(source).flatten();
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_READERS_SCENES_PARSE_3MF_H
