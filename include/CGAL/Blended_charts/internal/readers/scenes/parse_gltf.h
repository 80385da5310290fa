// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_READERS_SCENES_PARSE_GLTF_H
#define CGAL_BLENDED_CHARTS_INTERNAL_READERS_SCENES_PARSE_GLTF_H

#include <CGAL/Blended_charts/internal/numerics/finite.h>
#include <CGAL/Blended_charts/internal/readers/scenes/Gltf_accessors.h>
#include <CGAL/Blended_charts/internal/readers/scenes/Gltf_loader.h>
#include <CGAL/Blended_charts/internal/readers/scenes/Placement.h>

#include <algorithm>
#include <array>
#include <numeric>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Flattens the default scene of a glTF model to its triangles, or if it has none to its points.
class Gltf_flattener {
public:
  Gltf_flattener(const Source& source, const tinygltf::Model& model)
      : m_source(source), m_model(model), m_data(source, model) {}

  Soup flatten() && {
    find_instances();
    const auto draws_triangles = [](const Instance& instance) { return has_triangles(*instance.primitive); };
    const bool is_mesh = std::any_of(m_instances.begin(), m_instances.end(), draws_triangles);
    const auto is_unwanted = [&](const Instance& instance) {
      return is_mesh ? !draws_triangles(instance) : instance.primitive->mode != TINYGLTF_MODE_POINTS;
    };
    const std::size_t all = m_instances.size();
    m_instances.erase(std::remove_if(m_instances.begin(), m_instances.end(), is_unwanted), m_instances.end());
    check_size();

    Soup scene;
    for (const Instance& instance : m_instances)
      append_instance(m_source, part_of(instance), instance.placement, scene);
    if (scene.points.empty())
      m_source.fail("the scene holds no triangles or points");
    scene.report.notes.emplace_back("the coordinates are glTF's, in metres with y up");
    if (all > m_instances.size())
      scene.report.notes.push_back("left out " + count_of(all - m_instances.size(), "set") +
                                   " of lines or points");
    if (m_has_skins)
      scene.report.notes.emplace_back("skinned meshes are taken in their bind pose");
    if (m_model.scenes.size() > 1)
      scene.report.notes.push_back(
          message("only the default one of ", m_model.scenes.size(), " scenes is read"));
    return scene;
  }

private:
  struct Instance {
    const tinygltf::Primitive* primitive;
    /// Those of the morph targets.
    const std::vector<double>* weights;
    Placement placement;
  };

  static bool has_triangles(const tinygltf::Primitive& primitive) {
    return primitive.mode >= TINYGLTF_MODE_TRIANGLES && primitive.mode <= TINYGLTF_MODE_TRIANGLE_FAN;
  }

  std::vector<int> roots() const {
    if (!m_model.scenes.empty())
      return m_data.item(m_model.scenes, (std::max)(m_model.defaultScene, 0), "scene").nodes;
    std::vector<int> nodes(m_model.nodes.size()), children;
    std::iota(nodes.begin(), nodes.end(), 0);
    for (const tinygltf::Node& node : m_model.nodes)
      children.insert(children.end(), node.children.begin(), node.children.end());
    std::sort(children.begin(), children.end());
    const auto is_child = [&](int node) {
      return std::binary_search(children.begin(), children.end(), node);
    };
    nodes.erase(std::remove_if(nodes.begin(), nodes.end(), is_child), nodes.end());
    return nodes;
  }

  Placement placement_of(const tinygltf::Node& node) const {
    const auto is_given = [&](const std::vector<double>& numbers, std::size_t size) {
      if (!numbers.empty() && numbers.size() != size)
        m_source.fail("the transform of a node has ", numbers.size(), " numbers where it needs ", size);
      return !numbers.empty();
    };
    const auto vec3 = [](const std::vector<double>& v, std::size_t i) {
      return Vec3{v[i], v[i + 1], v[i + 2]};
    };
    if (const std::vector<double>& m = node.matrix; is_given(m, 16))
      return {{vec3(m, 0), vec3(m, 4), vec3(m, 8)}, vec3(m, 12)};
    Placement placement;
    for (int axis = 0; axis < 3; ++axis) {
      Vec3& image = placement.axes[axis];
      if (is_given(node.scale, 3))
        image = node.scale[axis] * image;
      if (is_given(node.rotation, 4)) {
        const Vec3 q = vec3(node.rotation, 0);
        const double w = node.rotation[3];
        image += 2 / (w * w + squared_norm(q)) * cross(q, cross(q, image) + w * image);
      }
    }
    if (is_given(node.translation, 3))
      placement.origin = vec3(node.translation, 0);
    return placement;
  }

  void find_instances() {
    std::vector<std::pair<int, Placement>> reached;
    for (const int root : roots())
      reached.emplace_back(root, Placement());
    std::vector<bool> is_seen(m_model.nodes.size());
    for (std::size_t i = 0; i < reached.size(); ++i) {
      const int index = reached[i].first;
      const tinygltf::Node& node = m_data.item(m_model.nodes, index, "node");
      if (is_seen[std::size_t(index)])
        m_source.fail("node ", index, " has two parents, or is its own ancestor");
      is_seen[std::size_t(index)] = true;
      const Placement placement = reached[i].second.after(placement_of(node));
      for (const int child : node.children)
        reached.emplace_back(child, placement);
      if (node.mesh < 0)
        continue;
      const tinygltf::Mesh& mesh = m_data.item(m_model.meshes, node.mesh, "mesh");
      m_source.check_limit(m_instances.size() + mesh.primitives.size(), IO::limits::instances, "instances");
      m_has_skins = m_has_skins || node.skin >= 0;
      // The format says that a skinned mesh does not move with its node.
      for (const tinygltf::Primitive& primitive : mesh.primitives)
        if (primitive.attributes.count("POSITION") != 0)
          m_instances.push_back({&primitive, node.weights.empty() ? &mesh.weights : &node.weights,
                                 node.skin >= 0 ? Placement() : placement});
    }
  }

  void check_size() const {
    double vertices = 0, faces = 0;
    for (const Instance& instance : m_instances) {
      const tinygltf::Primitive& primitive = *instance.primitive;
      const int positions = primitive.attributes.at("POSITION");
      vertices += double(m_data.count(positions));
      faces += double(m_data.count(primitive.indices >= 0 ? primitive.indices : positions)) /
               (primitive.mode == TINYGLTF_MODE_TRIANGLES ? 3 : 1);
    }
    check_scene_size(m_source, vertices, faces);
  }

  Soup part_of(const Instance& instance) const {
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
    Soup part;
    for (std::size_t i = 0; i < xyz.size(); i += 3)
      part.points.push_back({xyz[i], xyz[i + 1], xyz[i + 2]});
    if (has_triangles(primitive))
      add_triangles(primitive, part);
    return part;
  }

  void add_triangles(const tinygltf::Primitive& primitive, Soup& part) const {
    std::vector<Index> order(primitive.indices >= 0 ? 0 : part.points.size());
    std::iota(order.begin(), order.end(), Index(0));
    if (primitive.indices >= 0)
      for (const double index : m_data.numbers(primitive.indices, 1)) {
        if (!(is_finite(index) && index >= 0 && index < double(part.points.size())))
          m_source.fail("accessor ", primitive.indices, ": the vertex index ", index,
                        " is out of range: there are ", part.points.size(), " vertices, counted from 0");
        order.push_back(Index(index));
      }
    if (primitive.mode == TINYGLTF_MODE_TRIANGLES) {
      if (order.size() % 3 != 0)
        m_source.fail("a list of triangles has ", order.size(), " corners, which is no multiple of three");
      part.corners = std::move(order);
      return;
    }
    for (std::size_t i = 2; i < order.size(); ++i) {
      const std::array<Index, 3> face =
          primitive.mode == TINYGLTF_MODE_TRIANGLE_FAN
              ? std::array{order[0], order[i - 1], order[i]}
              : std::array{order[i - 2 + i % 2], order[i - 1 - i % 2], order[i]};
      if (face[0] != face[1] && face[1] != face[2] &&
          face[2] != face[0]) // A repeated index only joins strips.
        part.corners.insert(part.corners.end(), face.begin(), face.end());
    }
  }

  Source m_source;
  const tinygltf::Model& m_model;
  Gltf_accessors m_data;
  std::vector<Instance> m_instances;
  bool m_has_skins = false;
};

/// glTF 2, as JSON or as GLB.
inline Soup parse_gltf(const Source& source) {
  const tinygltf::Model model = Gltf_loader(source).load();
  return Gltf_flattener(source, model).flatten();
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_READERS_SCENES_PARSE_GLTF_H
