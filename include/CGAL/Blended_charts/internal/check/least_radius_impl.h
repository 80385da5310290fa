// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_CHECK_LEAST_RADIUS_IMPL_H
#define CGAL_BLENDED_CHARTS_INTERNAL_CHECK_LEAST_RADIUS_IMPL_H

#include <CGAL/Blended_charts/internal/base/entry_point.h>
#include <CGAL/Blended_charts/internal/batch/evaluate_all.h>
#include <CGAL/Blended_charts/internal/check/least_radius.h>
#include <CGAL/Blended_charts/internal/check/sharpest_on.h>
#include <CGAL/Blended_charts/internal/numerics/Box.h>
#include <CGAL/Blended_charts/internal/surface/local_shape.h>
#include <CGAL/Blended_charts/internal/tessellation/Face_lattice.h>
#include <CGAL/Blended_charts/internal/tessellation/uniform_tessellation.h>

#include <algorithm>
#include <optional>
#include <vector>

namespace CGAL::Blended_charts::internal {

inline Face_lattice lattice_for_bends(const Surface_core& surface) {
  constexpr double triangles = 4e5;
  constexpr int least_segments = 6, most_segments = 20;
  return Face_lattice(std::clamp(segments_for(surface, triangles), least_segments, most_segments));
}

CGAL_BLENDED_CHARTS_INLINE double least_radius(const Surface_core& surface) {
  constexpr std::size_t climbs = 50;
  if (surface.degree() == 0)
    return infinity;
  std::vector<Bend> bends(surface.number_of_faces());
  const Face_lattice lattice = lattice_for_bends(surface);
  parallel_for(bends.size(), 8, [&](std::size_t f) { bends[f] = sharpest_on(surface, Index(f), lattice); });

  const auto is_sharper = [](const Bend& a, const Bend& b) { return a.curvature > b.curvature; };
  std::stable_sort(bends.begin(), bends.end(), is_sharper);
  bends.resize((std::min)(bends.size(), climbs));
  parallel_for(bends.size(), 4,
               [&](std::size_t i) { bends[i] = sharpened(surface, bends[i], 0.5 / lattice.n); });
  const double curvature = std::min_element(bends.begin(), bends.end(), is_sharper)->curvature;
  return curvature > 0 ? 1 / curvature : infinity;
}

CGAL_BLENDED_CHARTS_INLINE std::vector<Fault> find_scars(const Surface_core& surface,
                                                         const std::vector<Index>& faces, double radius) {
  const Face_lattice lattice = lattice_for_bends(surface);
  std::vector<std::optional<Fault>> found(faces.size());
  parallel_for(faces.size(), 8,
               [&](std::size_t i) { found[i] = scar_on(surface, faces[i], lattice, radius); });
  std::vector<Fault> scars;
  for (const std::optional<Fault>& scar : found)
    if (scar)
      scars.push_back(*scar);
  return scars;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_CHECK_LEAST_RADIUS_IMPL_H
