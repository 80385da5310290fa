// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_FIT_UNFOLD_H
#define CGAL_BLENDED_CHARTS_INTERNAL_FIT_UNFOLD_H

#include <CGAL/Blended_charts/internal/check/Fault_finder.h>
#include <CGAL/Blended_charts/internal/fit/flatten_planes.h>
#include <CGAL/Blended_charts/internal/fit/linear_patches.h>
#include <CGAL/Blended_charts/internal/mesh/faces_about.h>

#include <algorithm>
#include <cmath>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// The size of the first derivatives of the patches at `vertex`, if these have the coefficients `local`.
inline double patch_width(const Surface_core& surface, Index vertex, const Vec3* local) {
  double sum = 0;
  for (Index c = 0; c < surface.atlas().number_of_charts(vertex); ++c, local += surface.monomials())
    sum += squared_norm(local[1]) + squared_norm(local[2]);
  return std::sqrt(sum);
}

/// Makes the patches at `vertex` reach less far into their neighbours' faces. They keep their shapes. It does
/// nothing if they would be left with less than `least_share` of the width of linear ones along the edges.
inline void narrow_patches(Surface_core& surface, Index vertex, double factor, double least_share) {
  const Vec3* own = surface.local(surface.atlas().first_chart(vertex));
  if (factor * patch_width(surface, vertex, own) <
      least_share * patch_width(surface, vertex, linear_patches(surface, vertex).data()))
    return;
  std::vector<Vec3> local;
  for (Index c = 0; c < surface.atlas().number_of_charts(vertex); ++c)
    for (int d = 0; d <= surface.degree(); ++d)
      for (int j = 0; j <= d; ++j)
        local.push_back(std::pow(factor, d) * *own++);
  surface.set_vertex(vertex, local);
}

/// Removes the faults that `finder` sees on `faces`, as far as patches can: what is left is the proxy's
/// doing. A fold is where patches overlap too far, so they are narrowed. If that fails they give way to
/// linear ones along the proxy's edges, which are narrowed in turn. Neither gets below two fifths of its
/// width, so none shrinks toward a point. Marks the vertices that `have_changed`, and returns the faults that
/// are left. Those of the faces that `is_spared` marks do not count. Patches stay in those `primitives` that
/// are planes.
inline std::vector<Fault> unfold(Surface_core& surface, Fault_finder& finder, std::vector<Index> faces,
                                 Fault_finder::Care care, std::vector<bool>& have_changed,
                                 const std::vector<bool>& is_spared = {},
                                 const std::vector<const Primitive*>& primitives = {}) {
  constexpr double narrowing = 0.8, least_share = 0.4;
  constexpr int narrowings = 3;
  std::vector<Fault> faults;
  std::vector<int> tries(have_changed.size(), 0);
  while (!faces.empty() && surface.degree() > 0) {
    finder.update(surface, faces, care, faults);
    if (!is_spared.empty())
      faults.erase(
          std::remove_if(faults.begin(), faults.end(),
                         [&](const Fault& fault) { return is_spared[fault.face] || is_spared[fault.other]; }),
          faults.end());
    std::vector<bool> is_chosen = vertices_at_fault(surface.proxy(), faults);
    for (Index v = 0; v < is_chosen.size(); ++v) {
      if (tries[v] > 2 * narrowings)
        is_chosen[v] = false;
      if (!is_chosen[v])
        continue;
      if (tries[v]++ == narrowings)
        surface.set_vertex(v, linear_patches(surface, v));
      narrow_patches(surface, v, narrowing, least_share);
      if (!primitives.empty())
        flatten_planes(surface, v, primitives);
      have_changed[v] = true;
    }
    faces = faces_about(surface.proxy(), is_chosen);
  }
  return faults;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_FIT_UNFOLD_H
