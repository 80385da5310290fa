// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_READERS_SCENES_GLTF_NODES_H
#define CGAL_BLENDED_CHARTS_INTERNAL_READERS_SCENES_GLTF_NODES_H

#include <CGAL/Blended_charts/internal/readers/scenes/Gltf_accessors.h>
#include <CGAL/Blended_charts/internal/readers/scenes/Placement.h>

#include <algorithm>
#include <optional>
#include <tiny_gltf.h>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Where the nodes of a glTF model are, and which of them its default scene shows.
class Gltf_nodes {
public:
  struct Placed {
    int index;
    Placement placement;
    /// By `KHR_node_visibility`, on the node itself or on an ancestor.
    bool is_hidden;
  };

  Gltf_nodes(const Source& source, const tinygltf::Model& model)
      : m_source(source), m_model(model), m_data(source, model), m_placements(model.nodes.size()) {
    m_scene = place_trees(model.scenes.empty()
                              ? unplaced_roots()
                              : m_data.item(model.scenes, (std::max)(model.defaultScene, 0), "scene").nodes);
  }

  /// The nodes of the default scene, with parents before their children.
  const std::vector<Placed>& scene() const { return m_scene; }

  /// Some programs leave the skeleton out of the scene, so the other trees are placed when one is needed.
  Placement placement_of_joint(int index) {
    m_data.item(m_model.nodes, index, "node");
    const std::optional<Placement>& placement = m_placements[std::size_t(index)];
    if (!placement)
      place_trees(unplaced_roots());
    if (!placement)
      m_source.fail("the joint at node ", index, " descends from a node that is its own ancestor");
    return *placement;
  }

private:
  std::vector<int> unplaced_roots() const {
    std::vector<bool> is_child(m_model.nodes.size());
    for (const tinygltf::Node& node : m_model.nodes)
      for (const int child : node.children)
        if (child >= 0 && std::size_t(child) < is_child.size())
          is_child[std::size_t(child)] = true;
    std::vector<int> roots;
    for (std::size_t i = 0; i < is_child.size(); ++i)
      if (!is_child[i] && !m_placements[i])
        roots.push_back(int(i));
    return roots;
  }

  std::vector<Placed> place_trees(const std::vector<int>& roots) {
    std::vector<Placed> placed;
    const auto place = [&](int index, const Placed& parent) {
      const tinygltf::Node& node = m_data.item(m_model.nodes, index, "node");
      if (m_placements[std::size_t(index)])
        m_source.fail("node ", index, " has two parents, or is its own ancestor");
      const Placement placement = parent.placement.after(own_placement(node));
      m_placements[std::size_t(index)] = placement;
      placed.push_back({index, placement, parent.is_hidden || hides(node)});
    };
    for (const int root : roots)
      place(root, {});
    for (std::size_t i = 0; i < placed.size(); ++i) {
      const Placed parent = placed[i];
      for (const int child : m_model.nodes[std::size_t(parent.index)].children)
        place(child, parent);
    }
    return placed;
  }

  bool hides(const tinygltf::Node& node) const {
    const auto extension = node.extensions.find("KHR_node_visibility");
    if (extension == node.extensions.end() || !extension->second.Has("visible"))
      return false;
    const tinygltf::Value& visible = extension->second.Get("visible");
    if (!visible.IsBool())
      m_source.fail("the visibility of a node is neither true nor false");
    return !visible.Get<bool>();
  }

  Placement own_placement(const tinygltf::Node& node) const {
    const auto is_given = [&](const std::vector<double>& numbers, std::size_t size) {
      if (!numbers.empty() && numbers.size() != size)
        m_source.fail("the transform of a node has ", numbers.size(), " numbers where it needs ", size);
      return !numbers.empty();
    };
    const auto vec3 = [](const std::vector<double>& v) { return Vec3{v[0], v[1], v[2]}; };
    if (const std::vector<double>& m = node.matrix; is_given(m, 16)) {
      constexpr double rounding = 1e-4;
      if (max_norm(Vec3{m[3], m[7], m[11]}) > rounding)
        m_source.fail(
            "the matrix of a node is not affine: it may be written by rows, and must be by columns");
      return Placement::of_columns(m.data());
    }
    Placement placement;
    for (int axis = 0; axis < 3; ++axis) {
      Vec3& image = placement.axes[axis];
      if (is_given(node.scale, 3))
        image = node.scale[axis] * image;
      if (is_given(node.rotation, 4)) {
        const Vec3 q = vec3(node.rotation);
        const double w = node.rotation[3];
        image += 2 / (w * w + squared_norm(q)) * cross(q, cross(q, image) + w * image);
      }
    }
    if (is_given(node.translation, 3))
      placement.origin = vec3(node.translation);
    return placement;
  }

  Source m_source;
  const tinygltf::Model& m_model;
  Gltf_accessors m_data;
  std::vector<std::optional<Placement>> m_placements;
  std::vector<Placed> m_scene;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_READERS_SCENES_GLTF_NODES_H
