// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_SURFACE_PROJECT_PATCHES_IMPL_H
#define CGAL_BLENDED_CHARTS_INTERNAL_SURFACE_PROJECT_PATCHES_IMPL_H

#include <CGAL/Blended_charts/internal/base/entry_point.h>
#include <CGAL/Blended_charts/internal/base/parallel.h>
#include <CGAL/Blended_charts/internal/surface/Patch_projection.h>
#include <CGAL/Blended_charts/internal/surface/project_patches.h>

#include <algorithm>
#include <array>
#include <cstddef>
#include <memory>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

CGAL_BLENDED_CHARTS_INLINE void project_patches(Surface_core& surface, const Position& position,
                                                int highest_degree) {
  const Patch_projection projection(surface, (std::min)(surface.degree(), highest_degree), position);
  std::vector<Vec3> world(surface.world().size());
  parallel_for(surface.proxy().points.size(), 32, [&](std::size_t v) {
    projection.project(v, world.data() + std::size_t(surface.atlas().first_chart(v)) * surface.monomials());
  });
  surface.set_world(std::move(world));
}

CGAL_BLENDED_CHARTS_INLINE Surface_core make_surface_core(Triangles proxy, int degree,
                                                          std::shared_ptr<const Chart_model> model,
                                                          double patch_scale) {
  Surface_core surface(std::move(proxy), degree, std::move(model), patch_scale);
  // Higher terms would only ripple after the proxy's edges.
  constexpr int highest_degree = 2;
  project_patches(
      surface, [&](const Location& at) { return surface.proxy().point(at.face, at.barycentric); },
      highest_degree);
  return surface;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_SURFACE_PROJECT_PATCHES_IMPL_H
