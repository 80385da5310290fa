// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_TARGET_SEGMENT_TARGET_H
#define CGAL_BLENDED_CHARTS_INTERNAL_TARGET_SEGMENT_TARGET_H

#include <CGAL/Blended_charts/exceptions.h>
#include <CGAL/Blended_charts/internal/mesh/Triangle_tree.h>
#include <CGAL/Blended_charts/internal/target/Target.h>

#include <cmath>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Curves in space, given as segments, as the target of a border or a crease.
class Segment_target final : public Target {
public:
  /// `regions`, if any, say for each segment which probes it answers.
  /// \throws Invalid_target if there is no segment, or a point is not finite.
  Segment_target(std::vector<Vec3> points, const std::vector<Edge>& segments, std::vector<Index> regions = {})
      : m_mesh(as_faces(std::move(points), segments)), m_tree(m_mesh), m_regions(std::move(regions)) {}

  Segment_target(const Segment_target&) = delete;
  Segment_target& operator=(const Segment_target&) = delete;

  double value(const Vec3& point) const override { return std::sqrt(m_tree.closest(point).squared_distance); }
  Vec3 gradient(const Vec3& point) const override { return normalized(m_tree.closest(point).offset); }

  void answer(Span<Probe> probes, const Probe_options&, Span<Answer> answers) const override {
    for (std::size_t i = 0; i < probes.size(); ++i) {
      const auto belongs = [&](Index segment) {
        return probes[i].region == no_index || m_regions[segment] == probes[i].region;
      };
      Closest_point nearest;
      m_tree.improve(nearest, probes[i].point, i > 0 ? probes[i - 1].hint : no_index, belongs);
      probes[i].hint = nearest.face;
      answers[i] = {nearest.offset, normalized(nearest.offset), {}};
    }
  }

  bool is_thread_safe() const override { return true; }
  bool is_oriented() const override { return false; }
  /// A face for each segment, with its second end twice.
  const Triangles* mesh() const override { return &m_mesh; }

private:
  static Triangles as_faces(std::vector<Vec3> points, const std::vector<Edge>& segments) {
    if (segments.empty())
      throw Invalid_target("the curve has no segment: a polyline needs two points or more");
    for (const Vec3& point : points)
      if (!is_finite(point))
        throw Invalid_target("the curve has a point that is not finite");
    Triangles mesh{std::move(points), {}};
    for (const Edge& segment : segments)
      mesh.faces.push_back({segment[0], segment[1], segment[1]});
    return mesh;
  }

  Triangles m_mesh;
  Triangle_tree m_tree;
  std::vector<Index> m_regions;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_TARGET_SEGMENT_TARGET_H
