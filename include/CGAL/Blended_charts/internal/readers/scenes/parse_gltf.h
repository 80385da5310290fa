// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_READERS_SCENES_PARSE_GLTF_H
#define CGAL_BLENDED_CHARTS_INTERNAL_READERS_SCENES_PARSE_GLTF_H

#include <CGAL/Blended_charts/internal/numerics/finite.h>
#include <CGAL/Blended_charts/internal/readers/scenes/Gltf_accessors.h>
#include <CGAL/Blended_charts/internal/readers/scenes/Gltf_loader.h>
#include <CGAL/Blended_charts/internal/readers/scenes/Gltf_nodes.h>
#include <CGAL/Blended_charts/internal/readers/scenes/Gltf_skin.h>
#include <CGAL/Blended_charts/internal/readers/scenes/Placement.h>

#include <algorithm>
#include <array>
#include <map>
#include <numeric>
#include <string>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Flattens the default scene of a glTF model to its triangles, or if it has none to its points.
class Gltf_flattener {
public:
  Gltf_flattener(const Source& source, const tinygltf::Model& model)
      : m_source(source), m_model(model), m_data(source, model), m_nodes(source, model) {}

  /// `report` is the loader's.
  Soup flatten(IO::Read_report report) && {
    find_instances();
    const auto draws_triangles = [](const Instance& instance) { return has_triangles(*instance.primitive); };
    const bool is_mesh = std::any_of(m_instances.begin(), m_instances.end(), draws_triangles);
    const auto is_unwanted = [&](const Instance& instance) {
      return is_mesh ? !draws_triangles(instance) : instance.primitive->mode != TINYGLTF_MODE_POINTS;
    };
    const std::size_t all = m_instances.size();
    m_instances.erase(std::remove_if(m_instances.begin(), m_instances.end(), is_unwanted), m_instances.end());
    m_lines_or_points = all - m_instances.size();
    check_size();

    Soup scene;
    for (const Instance& instance : m_instances)
      append(instance, scene);
    if (scene.points.empty())
      m_source.fail("the scene holds no triangles or points", m_hidden > 0 ? " that are not hidden" : "");
    scene.report = std::move(report);
    scene.report.unit = Length_unit::meter;
    add_notes(scene.report.notes);
    return scene;
  }

private:
  struct Instance {
    const tinygltf::Primitive* primitive;
    /// Those of the morph targets.
    const std::vector<double>* weights;
    Placement placement;
    /// Or -1.
    int skin;
  };

  static bool has_triangles(const tinygltf::Primitive& primitive) {
    return primitive.mode >= TINYGLTF_MODE_TRIANGLES && primitive.mode <= TINYGLTF_MODE_TRIANGLE_FAN;
  }

  void find_instances() {
    for (const auto& [index, placement, is_hidden] : m_nodes.scene()) {
      const tinygltf::Node& node = m_model.nodes[std::size_t(index)];
      if (node.mesh < 0)
        continue;
      // A scale of zero is how a model hides a node without an extension.
      const bool is_point =
          max_norm(placement.axes[0]) + max_norm(placement.axes[1]) + max_norm(placement.axes[2]) == 0;
      if (is_hidden || (is_point && node.skin < 0)) {
        ++m_hidden;
        continue;
      }
      const tinygltf::Mesh& mesh = m_data.item(m_model.meshes, node.mesh, "mesh");
      m_source.check_limit(m_instances.size() + m_without_positions + mesh.primitives.size(),
                           IO::limits::instances, "instances");
      for (const tinygltf::Primitive& primitive : mesh.primitives) {
        if (primitive.mode < TINYGLTF_MODE_POINTS || primitive.mode > TINYGLTF_MODE_TRIANGLE_FAN)
          m_source.fail("mesh ", node.mesh, ": glTF has no primitives of the mode ", primitive.mode);
        if (primitive.attributes.count("POSITION") == 0)
          ++m_without_positions;
        else
          m_instances.push_back(
              {&primitive, node.weights.empty() ? &mesh.weights : &node.weights, placement, node.skin});
      }
    }
  }

  void check_size() const {
    double vertices = 0, faces = 0;
    for (const Instance& instance : m_instances) {
      const tinygltf::Primitive& primitive = *instance.primitive;
      const int positions = primitive.attributes.at("POSITION");
      const auto stored = double(m_data.count(positions)),
                 drawn = primitive.indices >= 0 ? double(m_data.count(primitive.indices)) : stored;
      vertices += has_triangles(primitive) ? stored : (std::max)(stored, drawn);
      faces += drawn / (primitive.mode == TINYGLTF_MODE_TRIANGLES ? 3 : 1);
    }
    check_scene_size(m_source, vertices, faces);
  }

  void append(const Instance& instance, Soup& scene) {
    const tinygltf::Primitive& primitive = *instance.primitive;
    Soup part;
    part.points = morphed_points(instance);
    if (has_triangles(primitive))
      part.corners = triangles_of(primitive.mode, order_of(primitive, part.points.size()));
    const bool is_skinned = instance.skin >= 0 && Gltf_skin::binds(primitive);
    if (is_skinned) {
      const tinygltf::Skin& skin = m_data.item(m_model.skins, instance.skin, "skin");
      m_unweighted += m_skins.try_emplace(instance.skin, m_source, m_data, skin, m_nodes)
                          .first->second.pose(primitive, part);
    } else if (instance.skin >= 0) {
      ++m_unbound;
    }
    if (!has_triangles(primitive) && primitive.indices >= 0) {
      const std::vector<Vec3> all = std::exchange(part.points, {});
      for (const Index v : order_of(primitive, all.size()))
        part.points.push_back(all[v]);
    }
    // A skinned mesh moves with its joints, and not with its own node.
    append_instance(m_source, part, is_skinned ? Placement() : instance.placement, scene);
  }

  std::vector<Vec3> morphed_points(const Instance& instance) const {
    const tinygltf::Primitive& primitive = *instance.primitive;
    std::vector<double> xyz = m_data.numbers(primitive.attributes.at("POSITION"), 3);
    for (std::size_t t = 0; t < (std::min)(primitive.targets.size(), instance.weights->size()); ++t)
      if (const double weight = (*instance.weights)[t];
          weight != 0 && primitive.targets[t].count("POSITION") != 0) {
        const std::vector<double> shifts = m_data.numbers(primitive.targets[t].at("POSITION"), 3);
        if (shifts.size() != xyz.size())
          m_source.fail("a morph target has another number of vertices than its mesh");
        for (std::size_t i = 0; i < xyz.size(); ++i)
          xyz[i] += weight * shifts[i];
      }
    std::vector<Vec3> points;
    for (std::size_t i = 0; i < xyz.size(); i += 3)
      points.push_back({xyz[i], xyz[i + 1], xyz[i + 2]});
    return points;
  }

  /// The vertices in the order in which they are drawn.
  std::vector<Index> order_of(const tinygltf::Primitive& primitive, std::size_t vertices) const {
    std::vector<Index> order(primitive.indices >= 0 ? 0 : vertices);
    std::iota(order.begin(), order.end(), Index(0));
    if (primitive.indices >= 0)
      for (const double index : m_data.numbers(primitive.indices, 1)) {
        if (!(is_finite(index) && index >= 0 && index < double(vertices)))
          m_source.fail("accessor ", primitive.indices, ": the vertex index ", index,
                        " is out of range: there are ", vertices, " vertices, counted from 0");
        order.push_back(Index(index));
      }
    return order;
  }

  std::vector<Index> triangles_of(int mode, std::vector<Index> order) const {
    if (mode == TINYGLTF_MODE_TRIANGLES) {
      if (order.size() % 3 != 0)
        m_source.fail("a list of triangles has ", order.size(), " corners, which is no multiple of three");
      return order;
    }
    std::vector<Index> corners;
    for (std::size_t i = 2; i < order.size(); ++i) {
      const std::array<Index, 3> face =
          mode == TINYGLTF_MODE_TRIANGLE_FAN
              ? std::array{order[0], order[i - 1], order[i]}
              : std::array{order[i - 2 + i % 2], order[i - 1 - i % 2], order[i]};
      // A repeated index only joins strips.
      if (face[0] != face[1] && face[1] != face[2] && face[2] != face[0])
        corners.insert(corners.end(), face.begin(), face.end());
    }
    return corners;
  }

  void add_notes(std::vector<std::string>& notes) const {
    const auto note = [&](const char* before, std::size_t count, const char* noun, const char* after) {
      if (count > 0)
        notes.push_back(before + count_of(count, noun) + after);
    };
    note("left out ", m_hidden, "hidden node", "");
    note("left out ", m_lines_or_points, "set", " of lines or points");
    note("left out ", m_without_positions, "primitive", " without positions");
    note("applied ", m_skins.size(), "skin", ", in the pose that the joints have in the file");
    note("moved ", m_unweighted, "skinned point", " without weights by the first joint");
    note("placed ", m_unbound, "skinned primitive", " without joints by its node");
    note("did not play ", m_model.animations.size(), "animation", "");
    if (m_model.scenes.size() > 1)
      notes.push_back(message("only the ", m_model.defaultScene < 0 ? "first" : "default one", " of ",
                              m_model.scenes.size(), " scenes is read"));
  }

  Source m_source;
  const tinygltf::Model& m_model;
  Gltf_accessors m_data;
  Gltf_nodes m_nodes;
  std::vector<Instance> m_instances;
  std::map<int, Gltf_skin> m_skins;
  std::size_t m_hidden = 0, m_lines_or_points = 0, m_without_positions = 0, m_unweighted = 0, m_unbound = 0;
};

/// glTF 2, as JSON or as GLB.
inline Soup parse_gltf(const Source& source) {
  IO::Read_report report;
  const tinygltf::Model model = Gltf_loader(source).load(report);
  return Gltf_flattener(source, model).flatten(std::move(report));
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_READERS_SCENES_PARSE_GLTF_H
