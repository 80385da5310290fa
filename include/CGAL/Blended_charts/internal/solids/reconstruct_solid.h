// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_SOLIDS_RECONSTRUCT_SOLID_H
#define CGAL_BLENDED_CHARTS_INTERNAL_SOLIDS_RECONSTRUCT_SOLID_H

#include <CGAL/Blended_charts/internal/base/parallel.h>
#include <CGAL/Blended_charts/internal/caps/crop.h>
#include <CGAL/Blended_charts/internal/mesh/Triangle_tree.h>
#include <CGAL/Blended_charts/internal/points/reconstruct.h>
#include <CGAL/Blended_charts/internal/solids/Hole.h>
#include <CGAL/Blended_charts/internal/solids/make_solid.h>

#include <algorithm>
#include <cmath>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// The points of `cloud` in and about `box`: enough for their surface to end outside it.
/// \throws Invalid_parameter if none lies in the box.
inline Cloud points_about(const Cloud& cloud, const Box& box) {
  constexpr double spacings = 10;
  check_box(box);
  Box extent;
  double count = 0;
  for (const Vec3& point : cloud.points)
    if (overlap(box, {point, point})) {
      extent.add(point);
      ++count;
    }
  if (count == 0)
    throw_empty_box(box, bounding_box(cloud.points));
  const Box about = box.padded(spacings * extent.diagonal() / std::sqrt(count));
  Cloud chosen;
  for (std::size_t i = 0; i < cloud.points.size(); ++i)
    if (overlap(about, {cloud.points[i], cloud.points[i]})) {
      chosen.points.push_back(cloud.points[i]);
      if (!cloud.normals.empty())
        chosen.normals.push_back(cloud.normals[i]);
    }
  return chosen;
}

inline bool has_border_in(const Triangles& mesh, const Box& box) {
  const std::vector<Hole> holes = holes_of(mesh);
  return std::any_of(holes.begin(), holes.end(),
                     [&](const Hole& hole) { return reaches_into(mesh, hole, box); });
}

/// Removes the `points` whose nearest place on `whole` is not on `kept`.
inline void keep_points_on(std::vector<Vec3>& points, const Triangles& whole, const Triangles& kept) {
  const double rounding = 1e-5 * bounding_box(whole.points).diagonal();
  const Triangle_tree before(whole), after(kept);
  std::vector<unsigned char> stays(points.size());
  parallel_for(points.size(), 1024, [&](std::size_t i) {
    stays[i] = norm(after.closest(points[i] - before.closest(points[i]).offset).offset) <= rounding ? 1 : 0;
  });
  std::size_t count = 0;
  for (std::size_t i = 0; i < points.size(); ++i)
    if (stays[i] != 0)
      points[count++] = points[i];
  points.resize(count);
}

/// What a fit should know of the cloud. It takes the points of `made`. If the user has chosen how many
/// `neighbors` to average, that is all the smoothing there is.
inline Data_source take_source(Reconstruction& made, std::size_t neighbors) {
  return {0, Noise{neighbors > 0 ? 0 : made.noise}, std::move(made.kept_points)};
}

/// As `reconstruct()`, with the surface cropped and closed. `notices` gets what was left out of it and made
/// up.
template <class Kernel>
Reconstruction reconstruct_solid(Cloud cloud, std::size_t neighbors, const Solid_options& options,
                                 std::vector<Notice>& notices) {
  if (!options.changes_shape()) {
    Reconstruction made = reconstruct(std::move(cloud), neighbors, options.parts);
    notices = made.selection.notices();
    return made;
  }
  Reconstruction made;
  if (options.crop_box)
    made = reconstruct(points_about(cloud, *options.crop_box), neighbors, {});
  // A hole that reaches into the box can only be filled as a whole.
  if (!options.crop_box || (options.closes && has_border_in(made.mesh, *options.crop_box)))
    made = reconstruct(std::move(cloud), neighbors, {});
  Solid solid = make_solid<Kernel>(made.mesh, options);
  keep_points_on(made.kept_points, made.mesh, solid.mesh);
  made.mesh = std::move(solid.mesh);
  made.selection = solid.selection;
  notices = std::move(solid.notices);
  return made;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_SOLIDS_RECONSTRUCT_SOLID_H
