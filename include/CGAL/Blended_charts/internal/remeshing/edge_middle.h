// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_REMESHING_EDGE_MIDDLE_H
#define CGAL_BLENDED_CHARTS_INTERNAL_REMESHING_EDGE_MIDDLE_H

#include <CGAL/Blended_charts/internal/remeshing/Anchored_mesh.h>

#include <algorithm>
#include <optional>

namespace CGAL::Blended_charts::internal {

/// The foot on the crest of a ridge, or at the bottom of a groove, that lies between `a` and `b`. It is the
/// one under the line in which their tangent planes meet. The foot under the middle of the chord would lie on
/// a flank, and further splits would cut through the ridge rather than climb it.
inline std::optional<Foot> crest_between(const Anchored_mesh& mesh, const Foot& a, const Foot& b) {
  // Normals with a cosine between these show a ridge, and tell where it is.
  constexpr double least_cosine = -0.995, most_cosine = 0.7;
  // The crest must take up this much of the turn of the normals, in cosines, and lie this share of the chord
  // from both ends. That brings the splits to an end.
  constexpr double least_gain = 0.1, least_share = 0.2;
  const double cosine = dot(a.normal, b.normal);
  if (cosine < least_cosine || cosine > most_cosine)
    return std::nullopt;
  const Vec3 half = 0.5 * (b.point - a.point);
  const double to_a = -dot(half, a.normal), to_b = dot(half, b.normal);
  const Vec3 query =
      a.point + half +
      ((to_a - cosine * to_b) * a.normal + (to_b - cosine * to_a) * b.normal) / (1 - squared(cosine));
  const std::optional<Foot> crest = mesh.inner_foot(a, query);
  const auto suits = [&](const Foot& end) {
    return dot(crest->normal, end.normal) > cosine + least_gain &&
           norm(crest->point - end.point) > least_share * 2 * norm(half);
  };
  return crest && suits(a) && suits(b) ? crest : std::nullopt;
}

/// Where to split an edge that is no line, seen from the same side as the feet of `a`. There is no such place
/// if the edge spans a hole, or a hollow whose bottom its ends do not find.
inline std::optional<Foot> edge_middle(const Anchored_mesh& mesh, Index a, Index b) {
  // Of the edge's length. Without this bound, an edge over a hollow could be split without end.
  constexpr double longest_half = 0.85;
  const Index c = mesh.rings().wings(a, b).first;
  const Foot first = mesh.foot(a, b, c), second = mesh.foot(b, c, a);
  if (const std::optional<Foot> crest = crest_between(mesh, first, second))
    return crest;
  const double bound = longest_half * norm(second.point - first.point);
  for (const Foot& start : {first, second})
    if (const std::optional<Foot> middle = mesh.inner_foot(start, 0.5 * (first.point + second.point));
        middle && norm(middle->point - first.point) < bound && norm(middle->point - second.point) < bound)
      return middle;
  return std::nullopt;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_REMESHING_EDGE_MIDDLE_H
