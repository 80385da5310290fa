// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_CERTIFICATE_BOUND_MOVEMENT_IMPL_H
#define CGAL_BLENDED_CHARTS_INTERNAL_CERTIFICATE_BOUND_MOVEMENT_IMPL_H

#include <CGAL/Blended_charts/internal/base/entry_point.h>
#include <CGAL/Blended_charts/internal/base/parallel.h>
#include <CGAL/Blended_charts/internal/certificate/Encloser.h>
#include <CGAL/Blended_charts/internal/certificate/bound_movement.h>

#include <algorithm>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// A bound on the distance of the surface on `cell` from the origin.
inline double bound_length(const Encloser& encloser, Index face, const Face_cell& cell, double aim) {
  constexpr int deepest = 7; // Its enclosures are far tighter than the lattice on which patches are rounded.
  double bound = 0;
  if (Encloser::can_enclose(cell)) {
    const Hull<6> hull = encloser.enclose(face, cell).hull;
    for (const Vec3& point : hull.points)
      bound = (std::max)(bound, norm(encloser.to_world(point)) + encloser.unit() * norm(hull.error.size));
    if (bound <= aim || cell.depth == deepest)
      return bound;
    bound = 0;
  }
  for (int k = 0; k < 4; ++k)
    bound = (std::max)(bound, bound_length(encloser, face, cell.child(k), aim));
  return bound;
}

CGAL_BLENDED_CHARTS_INLINE double bound_movement(const Surface_core& from, const Surface_core& to,
                                                 double aim) {
  // The surface is linear in its patches, so the movement is a surface too.
  std::vector<Vec3> world = to.world();
  double magnitude = 0;
  for (std::size_t i = 0; i < world.size(); ++i) {
    const Index v = from.atlas().chart(i / from.monomials()).vertex;
    magnitude = (std::max)({magnitude, max_norm(world[i]), max_norm(from.proxy().points[v])});
    world[i] -= from.world()[i];
    if (i % from.monomials() == 0)
      world[i] += to.proxy().points[v] - 2 * from.proxy().points[v];
  }
  Surface_core movement = from;
  movement.set_world(std::move(world));
  const Encloser encloser(movement);
  std::vector<double> bounds(from.number_of_faces());
  parallel_for(bounds.size(), 32,
               [&](std::size_t f) { bounds[f] = bound_length(encloser, Index(f), {}, aim); });
  return *std::max_element(bounds.begin(), bounds.end()) + 0x1p-44 * from.monomials() * magnitude;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_CERTIFICATE_BOUND_MOVEMENT_IMPL_H
