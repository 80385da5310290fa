// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_CHECK_ON_INPUT_H
#define CGAL_BLENDED_CHARTS_INTERNAL_CHECK_ON_INPUT_H

#include <CGAL/Blended_charts/internal/mesh/face_boxes.h>
#include <CGAL/Blended_charts/internal/target/Mesh_target.h>

#include <optional>

namespace CGAL::Blended_charts::internal {

// A target that was closed or wrapped is not quite its input. Distances are those from the input.

inline bool has_made_up_area(const Target& target) {
  return target.facets() != nullptr &&
         (!target.mesh()->origins.empty() || target.source().wrapped != nullptr);
}

/// The point of the input for which `point` of `target` stands, or nothing if it was made up. The rim of a
/// hole is the input's.
inline std::optional<Vec3> on_input(const Target& target, const Vec3& point) {
  if (!has_made_up_area(target))
    return point;
  const Triangles& mesh = *target.mesh();
  const Triangle_tree& tree = target.facets()->tree();
  if (const Closest_point nearest = tree.closest(point); mesh.origin(nearest.face) != Origin::input) {
    constexpr double rounding = 1e-7;
    Closest_point given;
    given.squared_distance =
        squared(norm(nearest.offset) + rounding * face_box(mesh, nearest.face).diagonal());
    tree.improve(given, point, nearest.face, [&](Index f) { return mesh.origin(f) == Origin::input; });
    if (given.face == no_index)
      return std::nullopt;
  }
  const Data_source& source = target.source();
  const Vec3 offset = source.wrapped != nullptr ? source.wrapped->tree().closest(point).offset : Vec3{};
  return norm(offset) <= source.wrap_reach ? std::optional(point - offset) : std::nullopt;
}

/// The same for the nearest point of `target` to `point`, from which `offset` leads: the offset from the
/// input.
inline std::optional<Vec3> offset_from_input(const Target& target, const Vec3& point, const Vec3& offset) {
  if (!has_made_up_area(target))
    return offset;
  const std::optional<Vec3> foot = on_input(target, point - offset);
  return foot ? std::optional(point - *foot) : std::nullopt;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_CHECK_ON_INPUT_H
