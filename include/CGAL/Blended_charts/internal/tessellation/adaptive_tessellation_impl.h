// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_TESSELLATION_ADAPTIVE_TESSELLATION_IMPL_H
#define CGAL_BLENDED_CHARTS_INTERNAL_TESSELLATION_ADAPTIVE_TESSELLATION_IMPL_H

#include <CGAL/Blended_charts/internal/base/entry_point.h>
#include <CGAL/Blended_charts/internal/numerics/Box.h>
#include <CGAL/Blended_charts/internal/tessellation/Refinable_mesh.h>
#include <CGAL/Blended_charts/internal/tessellation/Triangle_gauge.h>
#include <CGAL/Blended_charts/internal/tessellation/adaptive_tessellation.h>
#include <CGAL/Blended_charts/internal/tessellation/widest_gap.h>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <numeric>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Joins the two sides of each crease, and marks the creases and corners.
inline Tessellation weld(const Surface_core& surface, const Tessellation& split,
                         const std::vector<Index>& welded) {
  Tessellation out;
  std::vector<Index> number(welded.size());
  for (Index v = 0; v < welded.size(); ++v) {
    number[v] = welded[v] == v ? static_cast<Index>(out.locations.size()) : number[welded[v]];
    if (welded[v] != v)
      continue;
    const Location& at = split.locations[v];
    out.locations.push_back(at);
    out.mesh.points.push_back(split.mesh.points[v]);
    for (int c = 0; c < 3; ++c)
      if (at.barycentric[c] == 1 && surface.atlas().is_corner(surface.proxy().faces[at.face][c]))
        out.mesh.corners.push_back(number[v]);
  }
  for (const Face& f : split.mesh.faces)
    out.mesh.faces.push_back({number[f[0]], number[f[1]], number[f[2]]});
  out.proxy_faces = split.proxy_faces;
  for (Index side = 0; surface.atlas().has_creases() && side < 3 * out.mesh.faces.size(); ++side)
    if (const Index below = proxy_side_of(surface.proxy(), split, side);
        below != no_index && surface.atlas().is_crease(below) &&
        surface.atlas().adjacency().is_first_of_edge(below))
      out.mesh.sharp_edges.push_back(side_edge(out.mesh.faces, side));
  return out;
}

/// Splits one side of each triangle that has changed and is farther than `bound` from the surface, the worst
/// first. It returns whether there was one.
inline bool refine_once(const Surface_core& surface, Refinable_mesh& mesh, double bound) {
  // In edges of the proxy. It ends the refinement where a user's blending jumps.
  constexpr double least_extent = 1e-7;
  const std::vector<Index> changed = mesh.take_changed();
  std::vector<Triangle_error> errors(changed.size());
  parallel_for(changed.size(), 128, [&](std::size_t i) {
    if (const Triangle_gauge gauge(surface, mesh.tessellation(), changed[i]); gauge.extent() > least_extent)
      errors[i] = gauge.measure(bound);
  });
  std::vector<std::pair<double, Index>> failed;
  // Errors fall in proportion to the area of the triangles, and so tell early how many there will be.
  auto expected = double(mesh.tessellation().mesh.faces.size());
  for (Index i = 0; i < changed.size(); ++i)
    if (errors[i].distance > bound) {
      failed.emplace_back(-errors[i].distance, i);
      expected += errors[i].feature_side == no_index ? errors[i].distance / bound
                                                     : std::sqrt(errors[i].distance / bound);
    }
  if (expected > double(limits::tessellation_faces))
    throw Invalid_parameter(message("the tolerance is too small: it would take more than ",
                                    limits::tessellation_faces, " triangles"));
  std::sort(failed.begin(), failed.end());
  for (const auto& [error, i] : failed) {
    if (mesh.has_changed(changed[i]))
      continue;
    if (errors[i].feature_side != no_index)
      mesh.split(errors[i].feature_side);
    else
      mesh.bisect(changed[i]);
  }
  return !failed.empty();
}

/// Returns whether there was a triangle to split.
inline bool split_rejected(const Surface_core& surface, Refinable_mesh& mesh, const Triangle_critic& critic) {
  const std::vector<Index> rejected = critic(weld(surface, mesh.tessellation(), mesh.welded()).mesh);
  for (const Index triangle : rejected)
    if (!mesh.has_changed(triangle))
      mesh.bisect(triangle);
  return !rejected.empty();
}

CGAL_BLENDED_CHARTS_INLINE Tessellation adaptive_tessellation(const Surface_core& surface, double tolerance,
                                                              bool split_creases,
                                                              const Triangle_critic& critic) {
  // The share of the tolerance that samples may reach. The rest is for the peaks between them.
  constexpr double sampled_share = 0.92;
  // Enough to cut each face into millions of triangles. What fails after that lies at a fold.
  constexpr int rounds_with_metric = 40;
  check_tolerance(tolerance);
  Box box;
  for (Index side = 0; side < 3 * surface.number_of_faces(); ++side)
    box.add(surface.proxy().point(side / 3, int(side % 3)));
  if (tolerance < 1e-13 * (std::max)(max_norm(box.low), max_norm(box.high)))
    throw Invalid_parameter(
        message("the tolerance ", tolerance, " is too small for the precision of the coordinates"));
  if (const double gap = widest_gap(surface); tolerance < gaps_per_tolerance * gap)
    throw Invalid_parameter(
        message("the blending leaves a gap of ", gap, " between faces, which is too wide for the tolerance"));
  // At this curvature an edge as long as the model would be within the tolerance.
  Refinable_mesh mesh(surface, 8 * (std::min)(tolerance / box.diagonal(), 1.0) / box.diagonal());
  for (int round = 0; refine_once(surface, mesh, sampled_share * tolerance) ||
                      (critic && split_rejected(surface, mesh, critic));
       ++round)
    if (round == rounds_with_metric)
      mesh.ignore_metric();
  return split_creases ? mesh.tessellation() : weld(surface, mesh.tessellation(), mesh.welded());
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_TESSELLATION_ADAPTIVE_TESSELLATION_IMPL_H
