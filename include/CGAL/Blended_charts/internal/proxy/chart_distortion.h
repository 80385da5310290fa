// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_PROXY_CHART_DISTORTION_H
#define CGAL_BLENDED_CHARTS_INTERNAL_PROXY_CHART_DISTORTION_H

#include <CGAL/Blended_charts/internal/mesh/Linear_patch.h>
#include <CGAL/Blended_charts/internal/proxy/Star_shape.h>

#include <algorithm>

namespace CGAL::Blended_charts::internal {

/// The sectors that an atlas would make at `v`, in units of its first edge.
inline Sectors sectors_at(const Ring_mesh& mesh, Index v) {
  const Ring& ring = mesh.ring(v);
  const auto lines =
      static_cast<int>(std::count_if(ring.begin(), ring.end(), [](const Spoke& s) { return s.is_line; }));
  std::size_t k = 0;
  while (lines > 1 && !ring[k].is_line)
    ++k;
  const double scale = 1 / max_norm(mesh.point(ring[k].to) - mesh.point(v));
  const auto spoke = [&](std::size_t i) { return scale * (mesh.point(ring[i].to) - mesh.point(v)); };
  Sectors sectors;
  for (std::size_t step = 0; step < ring.size(); ++step, k = after(ring, k)) {
    if (ring[k].is_gap() || ring[after(ring, k)].is_gap())
      continue;
    if (sectors.empty() || (lines > 1 && ring[k].is_line))
      sectors.emplace_back().spokes.push_back(spoke(k));
    sectors.back().spokes.push_back(spoke(after(ring, k)));
  }
  if (lines > 1)
    choose_quarters(sectors, lines, mesh.is_corner(v));
  return sectors;
}

/// How ill the faces about `v` suit its charts: `Linear_patch::distortion`, and about one for each face of
/// the quality 0.05 and for each edge that bends by 135 degrees.
inline double chart_distortion(const Ring_mesh& mesh, Index v) {
  if (mesh.is_removed(v))
    return 0;
  const Star_shape shape = star_shape(mesh, mesh.point(v), mesh.ring(v), [](auto&&...) {});
  const double distortion = total_distortion(linear_patches(sectors_at(mesh, v))) +
                            least_quality / (std::max)(shape.quality, 1e-6) +
                            squared(squared(squared((std::min)(shape.flatness, 0.0) / 0.7)));
  constexpr double hopeless = 1e6;
  return distortion < hopeless ? distortion : hopeless;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_PROXY_CHART_DISTORTION_H
