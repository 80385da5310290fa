// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_CAPS_CROP_IMPL_H
#define CGAL_BLENDED_CHARTS_INTERNAL_CAPS_CROP_IMPL_H

#include <CGAL/Blended_charts/internal/base/entry_point.h>
#include <CGAL/Blended_charts/internal/caps/Wall_outlines.h>
#include <CGAL/Blended_charts/internal/caps/crop.h>
#include <CGAL/Blended_charts/internal/mesh/clip_mesh.h>
#include <CGAL/Blended_charts/internal/mesh/mesh_parts.h>

#include <algorithm>
#include <vector>

namespace CGAL::Blended_charts::internal {

CGAL_BLENDED_CHARTS_INLINE void check_box(const Box& box) {
  const Vec3 extent = box.high - box.low;
  if (!is_finite(extent) || extent.x <= 0 || extent.y <= 0 || extent.z <= 0)
    throw Invalid_parameter(message("the box from ", box.low, " to ", box.high,
                                    " must be finite, with each lower bound below its upper bound"));
}

CGAL_BLENDED_CHARTS_INLINE void throw_empty_box(const Box& box, const Box& extent) {
  throw Invalid_parameter(message("the box from ", box.low, " to ", box.high,
                                  " holds no surface: the input reaches from ", extent.low, " to ",
                                  extent.high));
}

/// Cuts away what lies beyond `place` along `axis`, on the side of `sign`. Vertices within `snap` of that are
/// moved there.
inline void clip_at_wall(Triangles& mesh, int axis, double place, double sign, double snap) {
  std::vector<double> level;
  for (const Vec3& point : mesh.points)
    level.push_back(std::abs(point[axis] - place) <= snap ? 0 : sign * (point[axis] - place));
  if (std::none_of(level.begin(), level.end(), [](double height) { return height > 0; }))
    return;
  // Where the wall only touches a saddle or a ridge, the border would touch itself. It passes just inside.
  if (std::find(level.begin(), level.end(), 0.0) != level.end()) {
    Triangles trial = mesh;
    clip_mesh(trial, level);
    const Adjacency adjacency(trial, Adjacency::Non_manifold::cut);
    for (Index v = 0; v < level.size(); ++v)
      if (level[v] == 0 && !adjacency.is_manifold(trial.faces, v))
        level[v] = snap;
  }
  clip_mesh(mesh, level);
  for (std::size_t v = 0; v < mesh.points.size(); ++v)
    if (v >= level.size() || level[v] == 0)
      mesh.points[v][axis] = place;
  remove_faces_if(mesh, [](const Face&) { return false; });
}

CGAL_BLENDED_CHARTS_INLINE Box within_reach(Box box, const Triangles& mesh) {
  constexpr double diagonals = 1000;
  const Box extent = bounding_box(mesh.points), reach = extent.padded(diagonals * extent.diagonal());
  for (int axis = 0; axis < 3; ++axis) {
    box.low[axis] = (std::max)(box.low[axis], reach.low[axis]);
    box.high[axis] = (std::min)(box.high[axis], reach.high[axis]);
  }
  return box;
}

CGAL_BLENDED_CHARTS_INLINE void clip_to_box(Triangles& mesh, const Box& box) {
  // The rounding of a file, over the size of what is left.
  constexpr double rounding = 1e-6;
  const double snap = rounding * (std::min)(box.diagonal(), bounding_box(mesh.points).diagonal());
  for (int axis = 0; axis < 3; ++axis) {
    clip_at_wall(mesh, axis, box.low[axis], -1, snap);
    clip_at_wall(mesh, axis, box.high[axis], 1, snap);
  }
}

CGAL_BLENDED_CHARTS_INLINE void cap_on_walls(Triangles& mesh, const Box& box) {
  for (const Cap& cap : Wall_outlines(mesh, box).caps())
    if (!cap.outline.empty() && !add_cap(mesh, cap))
      throw Invalid_target(message("the surface cannot be capped on the wall through ",
                                   mesh.points[cap.outline[0][0]],
                                   ", where it crosses or touches itself: move that wall, or wrap a mesh"));
  remove_faces_if(mesh, [](const Face&) { return false; });
}

CGAL_BLENDED_CHARTS_INLINE void crop(Triangles& mesh, const Box& box, bool closes) {
  const Box extent = bounding_box(mesh.points), walls = within_reach(box, mesh);
  clip_to_box(mesh, box);
  if (mesh.faces.empty())
    throw_empty_box(box, extent);
  if (closes && !Adjacency(mesh, Adjacency::Non_manifold::cut).is_closed())
    cap_on_walls(mesh, walls);
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_CAPS_CROP_IMPL_H
