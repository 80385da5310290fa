// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_REMESHING_EVEN_TESSELLATION_H
#define CGAL_BLENDED_CHARTS_INTERNAL_REMESHING_EVEN_TESSELLATION_H

#include <CGAL/Blended_charts/internal/tessellation/adaptive_tessellation.h>

#include <optional>

namespace CGAL::Blended_charts::internal {

/// What even triangles are wanted, in the units of the surface.
struct Even_options {
  double size = 0;
  std::optional<double> tolerance = {};
  /// Above 1, each triangle is cut into `order^2` between the nodes of a curved element, as
  /// `uniform_tessellation()` cuts a face. Then creases are not split.
  int order = 1;
  bool split_creases = false;
};

/// Triangles whose edges are about as long as the size, and shorter where the tolerance or `critic` asks.
/// They cross the edges of the proxy, but for its creases. The result is welded, and marks the creases and
/// corners, unless creases are split.
/// \throws Invalid_parameter if the size or the tolerance is not positive, or cannot be met.
Tessellation even_tessellation(const Surface_core& surface, const Even_options& options,
                               const Triangle_critic& critic = {});

} // namespace CGAL::Blended_charts::internal

#ifndef CGAL_BLENDED_CHARTS_COMPILED
#include <CGAL/Blended_charts/internal/remeshing/even_tessellation_impl.h>
#endif

#endif // CGAL_BLENDED_CHARTS_INTERNAL_REMESHING_EVEN_TESSELLATION_H
