// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_PROXY_FLIP_EDGES_H
#define CGAL_BLENDED_CHARTS_INTERNAL_PROXY_FLIP_EDGES_H

#include <CGAL/Blended_charts/internal/numerics/Sym3.h>
#include <CGAL/Blended_charts/internal/proxy/Crossing_guard.h>
#include <CGAL/Blended_charts/internal/proxy/Star_shape.h>
#include <CGAL/Blended_charts/internal/proxy/valence.h>

#include <algorithm>
#include <cmath>
#include <optional>

namespace CGAL::Blended_charts::internal {

/// What a flip weighs against valences: more gives rounder faces, and fewer that follow a tube.
inline constexpr double flip_quality_weight = 4;
/// More makes edges follow ridges and valleys.
inline constexpr double flip_bend_weight = 4;

/// A bend with less than this cosine, that of 60 degrees, is a ridge or a groove.
inline constexpr double ridge_cosine = 0.5;

/// By what a flip is judged.
struct Flip_rule {
  /// Faces should be equilateral where an edge `e` has the squared length `dot(e, metric * e)`.
  Sym3 metric = scaled_identity(1);
  double bend_weight = flip_bend_weight;
  /// Whether a flip may take away or make a ridge only to mend a fault.
  bool keeps_ridges = false;

  /// The quality of a face, as `Face_shape` has it, in that metric.
  double quality(const Vec3& a, const Vec3& b, const Vec3& c) const {
    const Vec3 u = b - a, v = c - a;
    const double uu = dot(u, metric * u), uv = dot(u, metric * v), vv = dot(v, metric * v);
    return uu * vv > uv * uv ? sqrt3 * std::sqrt(uu * vv - uv * uv) / (uu + vv - uv) : 0;
  }
};

/// Two faces on one edge.
struct Quad_shape {
  Star_shape worst;
  double cost = 0;
  Vec3 first_normal, second_normal;
};

/// The faces `a b c` and `b a d`, where the mesh has the rim of this quadrilateral and either diagonal.
inline Quad_shape quad_shape(const Ring_mesh& mesh, Index a, Index b, Index c, Index d,
                             const Flip_rule& rule) {
  const Face_shape first(mesh.point(a), mesh.point(b), mesh.point(c));
  const Face_shape second(mesh.point(b), mesh.point(a), mesh.point(d));
  Quad_shape shape{{(std::min)(first.quality, second.quality), 1}, 0, first.normal, second.normal};
  shape.cost = -flip_quality_weight * std::log(rule.quality(mesh.point(a), mesh.point(b), mesh.point(c)) *
                                                   rule.quality(mesh.point(b), mesh.point(a), mesh.point(d)) +
                                               1e-12);
  for (const double flatness :
       {dot(first.normal, second.normal), flatness_across(mesh, b, c, first.normal, a, d),
        flatness_across(mesh, c, a, first.normal, b, d), flatness_across(mesh, a, d, second.normal, b, c),
        flatness_across(mesh, d, b, second.normal, a, c)}) {
    shape.worst.flatness = (std::min)(shape.worst.flatness, flatness);
    shape.cost += rule.bend_weight * (1 - flatness) * (2 - flatness);
  }
  return shape;
}

/// Whether flipping the edge improves the sum of valences, shapes and bends, and folds nothing.
inline bool is_worth_flipping(const Ring_mesh& mesh, Index a, Index b, const Flip_rule& rule) {
  if (mesh.ring(a).size() <= 3 || mesh.ring(b).size() <= 3 || !mesh.can_flip(a, b))
    return false;
  const auto [c, d] = mesh.wings(a, b);
  double gain = 0;
  for (const double excess : {valence_excess(mesh, a, b, c), valence_excess(mesh, b, a, c),
                              -valence_excess(mesh, c, a, b), -valence_excess(mesh, d, a, b)})
    gain += valence_cost(excess) - valence_cost(excess - 1);
  const Quad_shape old = quad_shape(mesh, a, b, c, d, rule);
  if (gain + old.cost <= 0)
    return false;
  const Quad_shape made = quad_shape(mesh, d, c, a, b, rule);
  if (rule.keeps_ridges && old.worst.is_sound() &&
      (std::min)(dot(old.first_normal, old.second_normal), dot(made.first_normal, made.second_normal)) <
          ridge_cosine)
    return false;
  const Vec3 side = old.first_normal + old.second_normal;
  const bool keeps_side = dot(made.first_normal, side) > 0 && dot(made.second_normal, side) > 0;
  return gain + old.cost - made.cost > 1e-3 && made.worst.can_replace(old.worst) &&
         (keeps_side || (!old.worst.is_sound() && made.worst.is_sound()));
}

/// Flips the edges that are worth it, in one sweep. `rule_of(a, b)` gives a `Flip_rule`, or nothing for an
/// edge that must stay.
template <class Rule_of>
void flip_edges(Ring_mesh& mesh, Crossing_guard& guard, const Rule_of& rule_of) {
  for (Index a = 0; a < mesh.size(); ++a)
    for (std::size_t i = 0; i < mesh.ring(a).size(); ++i)
      if (const Spoke spoke = mesh.ring(a)[i]; !spoke.is_gap() && !spoke.is_line && a < spoke.to)
        if (const std::optional<Flip_rule> rule = rule_of(a, spoke.to);
            rule && is_worth_flipping(mesh, a, spoke.to, *rule) && guard.allows_flip(a, spoke.to)) {
          const Index wing = mesh.wings(a, spoke.to).first;
          mesh.flip(a, spoke.to);
          guard.note_change(wing);
        }
}

inline void flip_all_edges(Ring_mesh& mesh, Crossing_guard& guard, bool keeps_ridges) {
  Flip_rule rule;
  rule.keeps_ridges = keeps_ridges;
  flip_edges(mesh, guard, [&](Index, Index) { return rule; });
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_PROXY_FLIP_EDGES_H
