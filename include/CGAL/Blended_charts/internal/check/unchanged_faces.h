// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_CHECK_UNCHANGED_FACES_H
#define CGAL_BLENDED_CHARTS_INTERNAL_CHECK_UNCHANGED_FACES_H

#include <CGAL/Blended_charts/internal/mesh/same_vertices.h>
#include <CGAL/Blended_charts/internal/surface/Surface_core.h>

#include <algorithm>
#include <tuple>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Whether face `f` of `a` and face `g` of `b` are the same piece of surface, corner by corner, but for
/// the rounding of a change of frames. That is far within the slack of the certificate.
inline bool is_same_face(const Surface_core& a, Index f, const Surface_core& b, Index g) {
  const double edge = max_norm(a.proxy().point(f, 1) - a.proxy().point(f, 0));
  const auto layout = [](const Chart_corner& corner) {
    return std::tuple(corner.place.valence, corner.place.index, corner.place.quarters, corner.flipped);
  };
  for (int c = 0; c < 3; ++c) {
    const Chart_corner &of_a = a.atlas().corner(f, c), &of_b = b.atlas().corner(g, c);
    if (a.proxy().point(f, c) != b.proxy().point(g, c) || layout(of_a) != layout(of_b) ||
        !std::equal(
            a.world(of_a.chart), a.world(of_a.chart) + a.monomials(), b.world(of_b.chart),
            [&](const Vec3& p, const Vec3& q) { return max_norm(p - q) <= 0x1p-47 * (edge + max_norm(p)); }))
      return false;
  }
  return true;
}

/// For each face of `before`, its number in `after`, or `no_index` if it has changed or is gone.
/// \pre Both have the same degree and model.
inline std::vector<Index> unchanged_faces(const Surface_core& before, const Surface_core& after) {
  std::vector<Index> numbers(before.number_of_faces(), no_index);
  const std::vector<Index> same = same_vertices(before.proxy(), after.proxy());
  for (Index f = 0; f < numbers.size(); ++f)
    if (const Index v = same[before.proxy().faces[f][0]]; v != no_index)
      for (const Index corner : after.atlas().adjacency().corners(v))
        if (is_same_face(before, f, after, corner / 3))
          numbers[f] = corner / 3;
  return numbers;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_CHECK_UNCHANGED_FACES_H
