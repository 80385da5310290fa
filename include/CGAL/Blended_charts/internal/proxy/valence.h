// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_PROXY_VALENCE_H
#define CGAL_BLENDED_CHARTS_INTERNAL_PROXY_VALENCE_H

#include <CGAL/Blended_charts/internal/proxy/Ring_mesh.h>

#include <algorithm>

namespace CGAL::Blended_charts::internal {

/// How many more faces than it should have lie in the sector of `v` that holds the face after spoke `i`. A
/// sector runs from line to line, or all round. The charts take each face for an equilateral one, so a sector
/// should have a face for every 60 degrees.
inline double valence_excess(const Ring_mesh& mesh, Index v, std::size_t i) {
  const Ring& ring = mesh.ring(v);
  if (mesh.freedom(v) == Freedom::surface)
    return static_cast<double>(ring.size()) - 6;

  std::size_t first = i;
  while (!ring[first].is_line && before(ring, first) != i)
    first = before(ring, first);
  double faces = 0, angle = 0;
  std::size_t k = first;
  do {
    const std::size_t next = after(ring, k);
    ++faces;
    angle += angle_between(mesh.point(ring[k].to) - mesh.point(v), mesh.point(ring[next].to) - mesh.point(v));
    k = next;
  } while (k != first && !ring[k].is_line);
  const double wanted = angle * 3 / pi;
  // The chart of a smooth line is a half plane, however the polyline turns.
  return faces - (mesh.freedom(v) == Freedom::line ? std::clamp(wanted, 2.75, 4.0) : (std::max)(wanted, 1.0));
}

/// The same for the sector that holds the face `v`, `x`, `y`.
inline double valence_excess(const Ring_mesh& mesh, Index v, Index x, Index y) {
  const Ring& ring = mesh.ring(v);
  if (mesh.freedom(v) == Freedom::surface)
    return valence_excess(mesh, v, 0);
  const std::size_t i = place_of(ring, x);
  return valence_excess(mesh, v, ring[after(ring, i)].to == y ? i : before(ring, i));
}

/// The harm of an excess. It rises steeply, since two faces too many or too few are much worse than one.
inline double valence_cost(double excess) {
  constexpr double steepness = 0.25;
  return squared(excess) * (1 + steepness * squared(excess));
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_PROXY_VALENCE_H
