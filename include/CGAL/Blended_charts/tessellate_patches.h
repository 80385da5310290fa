// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_TESSELLATE_PATCHES_H
#define CGAL_BLENDED_CHARTS_TESSELLATE_PATCHES_H

#include <CGAL/Blended_charts/Blended_chart_surface.h>
#include <CGAL/Blended_charts/internal/parameters/name_lists.h>
#include <CGAL/Blended_charts/internal/tessellation/assign_tessellation.h>
#include <CGAL/Blended_charts/internal/tessellation/patch_tessellation.h>
#include <CGAL/Blended_charts/internal/tessellation/uniform_tessellation.h>

namespace CGAL::Blended_charts {

/// \ingroup PkgBlendedChartsSurface
/// Replaces `mesh` by the patches of `surface`, unblended. Each is a part of its own: a disc that reaches a
/// little past the middle of its vertex's edges, or a sector of one between creases and borders.
///
/// \param surface a `Blended_chart_surface`
/// \param mesh a model of `MutableFaceGraph`, or `Indexed_triangles`
/// \param np an optional sequence of named parameters: `segments` along a patch's radius (8 by default), and
/// `vertex_point_map`, `vertex_normal_map` and `vertex_location_map` as for `tessellate()`. The normals are
/// those of the patches.
///
/// \throws Invalid_parameter if the result would be beyond the `limits`, or `mesh` is the proxy.
template <class Surface, class TriangleMesh, class NamedParameters = parameters::Default_named_parameters>
void tessellate_patches(const Surface& surface, TriangleMesh& mesh,
                        const NamedParameters& np = CGAL::parameters::default_values()) {
  internal::warn_of_unread<internal::tag::segments, internal::names::location_maps,
                           internal::names::output_maps<TriangleMesh>>(np);
  int segments = internal::default_segments;
  internal::read_parameter<internal::tag::segments>(np, segments);
  const internal::Patch_tessellation patches =
      internal::patch_tessellation(internal::Access::core(surface), segments);
  internal::assign_tessellation(
      surface, patches, [&](std::size_t v) { return patches.normals[v]; }, mesh, np);
}

} // namespace CGAL::Blended_charts

#endif // CGAL_BLENDED_CHARTS_TESSELLATE_PATCHES_H
