// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_SURFACE_PROJECT_PATCHES_H
#define CGAL_BLENDED_CHARTS_INTERNAL_SURFACE_PROJECT_PATCHES_H

#include <CGAL/Blended_charts/internal/surface/Surface_core.h>

#include <functional>
#include <memory>

namespace CGAL::Blended_charts::internal {

/// Replaces the patches of `surface` as above, using the terms up to `highest_degree`. `position` is called
/// from several threads.
void project_patches(Surface_core& surface, const std::function<Vec3(const Location&)>& position,
                     int highest_degree = limits::degree);

/// A surface that is near its flat proxy.
Surface_core make_surface_core(Triangles proxy, int degree, std::shared_ptr<const Chart_model> model,
                               double patch_scale = Surface_core::default_patch_scale);

} // namespace CGAL::Blended_charts::internal

#ifndef CGAL_BLENDED_CHARTS_COMPILED
#include <CGAL/Blended_charts/internal/surface/project_patches_impl.h>
#endif

#endif // CGAL_BLENDED_CHARTS_INTERNAL_SURFACE_PROJECT_PATCHES_H
