// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_PROXY_RELAX_H
#define CGAL_BLENDED_CHARTS_INTERNAL_PROXY_RELAX_H

#include <CGAL/Blended_charts/internal/proxy/Crossing_guard.h>
#include <CGAL/Blended_charts/internal/proxy/Quadric.h>
#include <CGAL/Blended_charts/internal/proxy/Star_shape.h>

#include <vector>

namespace CGAL::Blended_charts::internal {

/// The pull of a vertex toward the middle of its ring, against that of its planes: more evens the faces out,
/// less keeps tips and ridges.
inline constexpr double relaxation_stiffness = 0.05;

/// A vertex whose faces bend by more than this cosine, that of 73 degrees, is a tip. The planes of a thin
/// ridge or a spike all but agree, and would let it wear away.
inline constexpr double tip_flatness = 0.3;

/// The step, along the surface or the line, that takes `v` to the middle of its neighbours.
inline Vec3 step_to_middle(const Ring_mesh& mesh, Index v) {
  const Vec3& point = mesh.point(v);
  if (mesh.freedom(v) == Freedom::line) {
    Vec3 sum, chord;
    for (const Spoke& spoke : mesh.ring(v)) {
      if (spoke.is_line) {
        sum += mesh.point(spoke.to) - point;
        chord = mesh.point(spoke.to) - point - chord;
      }
    }
    const Vec3 tangent = normalized(chord);
    return dot(sum, tangent) / 2 * tangent;
  }
  Vec3 sum, normal;
  for_each_face(mesh.ring(v), [&](Index x, Index y) {
    sum += mesh.point(x) - point;
    normal += cross(mesh.point(x) - point, mesh.point(y) - point);
  });
  normal = normalized(normal);
  return (sum - dot(sum, normal) * normal) / static_cast<double>(mesh.ring(v).size());
}

/// Whether `v` can go to `point` and leave its faces no worse, or still good.
inline bool can_move(const Ring_mesh& mesh, Index v, const Vec3& point) {
  constexpr Star_shape good{0.5, 0.5};
  const Star_shape made = star_shape(mesh, point, mesh.ring(v), v, v);
  if (made.quality >= good.quality && made.flatness >= good.flatness)
    return keeps_sides(mesh, v, point);
  const Star_shape old = star_shape(mesh, v);
  if (!old.is_sound() && made.is_sound())
    return true;
  constexpr double slack = 0.1;
  return made.can_replace(old) && made.quality >= (1 - slack) * (std::min)(good.quality, old.quality) &&
         made.flatness >= (std::min)(good.flatness, old.flatness) - slack && keeps_sides(mesh, v, point);
}

/// Moves each vertex toward the middle of its ring, as far as its planes allow.
inline void relax(Ring_mesh& mesh, Crossing_guard& guard, std::vector<Quadric>& quadrics, bool keeps_tips) {
  for (Index v = 0; v < mesh.size(); ++v) {
    if (mesh.is_removed(v) || mesh.freedom(v) == Freedom::none)
      continue;
    if (const Star_shape old = keeps_tips ? star_shape(mesh, v) : Star_shape();
        old.is_sound() && old.flatness < tip_flatness)
      continue;
    const Vec3 step = quadrics[v].minimum(step_to_middle(mesh, v), relaxation_stiffness);
    if (can_move(mesh, v, mesh.point(v) + step) && guard.allows_move(v, mesh.point(v) + step)) {
      mesh.move(v, mesh.point(v) + step);
      guard.note_change(v);
      quadrics[v] = quadrics[v].moved_by(step);
    }
  }
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_PROXY_RELAX_H
