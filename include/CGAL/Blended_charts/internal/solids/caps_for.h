// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_SOLIDS_CAPS_FOR_H
#define CGAL_BLENDED_CHARTS_INTERNAL_SOLIDS_CAPS_FOR_H

#include <CGAL/Blended_charts/internal/caps/Cap.h>
#include <CGAL/Blended_charts/internal/solids/Hole.h>

#include <algorithm>
#include <cmath>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Whether the rim of `inner` lies in the plane of `outer`, and within its rim.
inline bool lies_within(const Triangles& mesh, const Hole& inner, const Hole& outer) {
  Hole both = outer;
  for (const Arc& arc : inner.rim) {
    both.lowest = (std::min)(both.lowest, outer.plane.distance(mesh.points[arc[0]]));
    both.highest = (std::max)(both.highest, outer.plane.distance(mesh.points[arc[0]]));
  }
  if (!both.is_planar())
    return false;
  const Vec3& point = mesh.points[inner.rim[0][0]];
  double angle = 0;
  for (const auto& [from, to] : outer.rim) {
    const Vec3 a = mesh.points[from] - point, b = mesh.points[to] - point;
    angle += std::atan2(dot(cross(a, b), outer.plane.axis), dot(a, b));
  }
  return angle > pi;
}

/// Caps for the planar `holes` of `mesh` that have sharp rims, and the other holes. A rim within another is
/// the bore of a pipe, and leaves a hole in the cap; the two walls need not agree on their orientation.
inline std::pair<std::vector<Cap>, std::vector<Hole>> caps_for(const Triangles& mesh,
                                                               std::vector<Hole> holes) {
  // A few missing faces are nearly always planar, but are no end of the shape unless they are large.
  constexpr std::size_t fewest_edges = 6;
  constexpr double large_share = 0.01;
  const double large_area = large_share * mesh.area();
  const auto is_end = [&](const Hole& hole) {
    return hole.is_planar() && hole.has_sharp_rim() &&
           (hole.rim.size() >= fewest_edges || hole.area > large_area);
  };
  std::stable_sort(holes.begin(), holes.end(), [](const Hole& a, const Hole& b) { return a.area > b.area; });

  std::vector<Cap> caps;
  std::vector<Hole> others;
  Triangles trial{mesh.points, {}};
  std::vector<bool> is_capped(holes.size(), false);
  for (std::size_t h = 0; h < holes.size(); ++h) {
    if (is_capped[h])
      continue;
    const Hole& hole = holes[h];
    Cap cap{hole.plane, hole.rim};
    std::vector<std::size_t> bores;
    for (std::size_t i = h + 1; i < holes.size() && is_end(hole); ++i) {
      const auto holds = [&](std::size_t outer) { return lies_within(mesh, holes[i], holes[outer]); };
      if (is_capped[i] || !holes[i].has_sharp_rim() || !holds(h) ||
          std::any_of(bores.begin(), bores.end(), holds))
        continue;
      bores.push_back(i);
      for (const auto& [from, to] : holes[i].rim)
        cap.outline.push_back(dot(holes[i].plane.axis, hole.plane.axis) < 0 ? Arc{from, to} : Arc{to, from});
    }
    if (!is_end(hole) || !add_cap(trial, cap)) {
      others.push_back(hole);
      continue;
    }
    caps.push_back(std::move(cap));
    for (const std::size_t i : bores)
      is_capped[i] = true;
  }
  return {std::move(caps), std::move(others)};
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_SOLIDS_CAPS_FOR_H
