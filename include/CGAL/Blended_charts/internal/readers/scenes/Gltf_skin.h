// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_READERS_SCENES_GLTF_SKIN_H
#define CGAL_BLENDED_CHARTS_INTERNAL_READERS_SCENES_GLTF_SKIN_H

#include <CGAL/Blended_charts/internal/readers/scenes/Gltf_nodes.h>

#include <cmath>
#include <string>
#include <tiny_gltf.h>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Linear blend skinning: a vertex `p` goes to the mean of `J B p` over its joints, by their weights. `J` is
/// the joint's placement in the scene, and `B` its inverse bind matrix.
class Gltf_skin {
public:
  Gltf_skin(const Source& source, const Gltf_accessors& data, const tinygltf::Skin& skin, Gltf_nodes& nodes)
      : m_source(source), m_data(data) {
    for (const int node : skin.joints)
      m_joints.push_back(nodes.placement_of_joint(node));
    if (skin.inverseBindMatrices < 0)
      return;
    const std::vector<double> matrices = data.numbers(skin.inverseBindMatrices, 16);
    if (matrices.size() < 16 * m_joints.size())
      source.fail("a skin has fewer inverse bind matrices than its ", m_joints.size(), " joints");
    for (std::size_t j = 0; j < m_joints.size(); ++j)
      m_joints[j] = m_joints[j].after(Placement::of_columns(&matrices[16 * j]));
  }

  static bool binds(const tinygltf::Primitive& primitive) { return has_set(primitive, 0); }

  /// Moves `part`, which is `primitive`, into the scene. What its joints mirror still faces outward. Returns
  /// the number of vertices without a weight, which follow their first joint.
  std::size_t pose(const tinygltf::Primitive& primitive, Soup& part) const {
    std::vector<Blend> blends(part.points.size());
    for (int set = 0; has_set(primitive, set); ++set) {
      const std::vector<double> joints = attribute(primitive, "JOINTS_", set, blends.size()),
                                weights = attribute(primitive, "WEIGHTS_", set, blends.size());
      for (std::size_t i = 0; i < weights.size(); ++i)
        if (weights[i] != 0)
          add(blends[i / 4], part.points[i / 4], joints[i], weights[i]);
    }
    std::size_t unweighted = 0;
    const std::vector<double> joints = attribute(primitive, "JOINTS_", 0, blends.size());
    for (std::size_t v = 0; v < blends.size(); ++v) {
      if (blends[v].weight == 0) {
        add(blends[v], part.points[v], joints[4 * v], 1);
        ++unweighted;
      }
      // Quantised weights do not sum to one, and the error would grow with the distance from the origin.
      part.points[v] = blends[v].point / blends[v].weight;
    }
    const auto handedness = [&](std::size_t corner) { return blends[part.corners[corner]].handedness; };
    for (std::size_t c = 0; c < part.corners.size(); c += 3)
      if (handedness(c) + handedness(c + 1) + handedness(c + 2) < 0)
        std::swap(part.corners[c + 1], part.corners[c + 2]);
    return unweighted;
  }

private:
  /// Weighted sums over the joints of a vertex. A joint that mirrors has the handedness -1.
  struct Blend {
    Vec3 point;
    double weight = 0, handedness = 0;
  };

  static bool has_set(const tinygltf::Primitive& primitive, int set) {
    const auto has = [&](const char* name) {
      return primitive.attributes.count(name + std::to_string(set)) != 0;
    };
    return has("JOINTS_") || has("WEIGHTS_");
  }

  std::vector<double> attribute(const tinygltf::Primitive& primitive, const char* kind, int set,
                                std::size_t vertices) const {
    const std::string name = kind + std::to_string(set);
    const auto found = primitive.attributes.find(name);
    if (found == primitive.attributes.end() || m_data.count(found->second) != vertices)
      m_source.fail("a skinned mesh does not have ", name, " for each of its ", vertices, " vertices");
    return m_data.numbers(found->second, 4);
  }

  void add(Blend& blend, const Vec3& point, double joint, double weight) const {
    if (!(is_finite(joint) && joint >= 0 && joint < double(m_joints.size()) && joint == std::floor(joint)))
      m_source.fail("a vertex follows the joint ", joint, ", and its skin has ", m_joints.size(),
                    ", counted from 0");
    // A last weight that is computed from the others may be rounded below zero.
    constexpr double rounding = 1e-3;
    if (!is_finite(weight) || weight < -rounding)
      m_source.fail("a vertex follows a joint with the weight ", weight);
    const Placement& placement = m_joints[std::size_t(joint)];
    blend.point += weight * placement.of_point(point);
    blend.weight += weight;
    blend.handedness += placement.mirrors() ? -weight : weight;
  }

  Source m_source;
  Gltf_accessors m_data;
  std::vector<Placement> m_joints;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_READERS_SCENES_GLTF_SKIN_H
