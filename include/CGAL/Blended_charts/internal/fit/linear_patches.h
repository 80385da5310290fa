// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_FIT_LINEAR_PATCHES_H
#define CGAL_BLENDED_CHARTS_INTERNAL_FIT_LINEAR_PATCHES_H

#include <CGAL/Blended_charts/internal/mesh/Linear_patch.h>
#include <CGAL/Blended_charts/internal/surface/Surface_core.h>

#include <algorithm>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// The local coefficients of linear patches at `vertex` that follow its faces and reach along no edge beyond
/// its end.
inline std::vector<Vec3> linear_patches(const Surface_core& surface, Index vertex) {
  const Atlas& atlas = surface.atlas();
  const Frame& frame = surface.frame(vertex);
  Sectors sectors;
  for (Index c = atlas.first_chart(vertex); c < atlas.first_chart(vertex + 1); ++c) {
    sectors.push_back(sector_of(surface.proxy(), atlas.ring(c), frame.scale));
    sectors.back().quarters = atlas.chart(c).quarters;
  }
  const Linear_patches patches = linear_patches(sectors);
  double reach = infinity, longest = 0;
  for (const Sector& sector : sectors)
    for (const Vec3& spoke : sector.spokes)
      longest = (std::max)(longest, norm(spoke));
  // A ring that is folded has no good patch, and the best may have an axis of any length.
  for (const Linear_patch& patch : patches)
    reach =
        (std::min)({reach, patch.reach, 2 * longest / (std::max)(norm(patch.axes[0]), norm(patch.axes[1]))});
  std::vector<Vec3> local(patches.size() * surface.monomials());
  for (std::size_t c = 0; c < patches.size() && surface.degree() > 0; ++c)
    for (int axis = 0; axis < 2; ++axis)
      local[c * surface.monomials() + 1 + axis] = frame.to_local(reach * frame.scale * patches[c].axes[axis]);
  return local;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_FIT_LINEAR_PATCHES_H
