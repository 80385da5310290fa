// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_TESSELLATION_ADAPTIVE_TESSELLATION_H
#define CGAL_BLENDED_CHARTS_INTERNAL_TESSELLATION_ADAPTIVE_TESSELLATION_H

#include <CGAL/Blended_charts/internal/numerics/finite.h>
#include <CGAL/Blended_charts/internal/tessellation/Tessellation.h>

#include <functional>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Given welded triangles that are within the tolerance, it names those that must be split nonetheless.
using Triangle_critic = std::function<std::vector<Index>(const Triangles&)>;

/// \throws Invalid_parameter unless `tolerance` is positive.
inline void check_tolerance(double tolerance) {
  if (!(tolerance > 0 && is_finite(tolerance)))
    throw Invalid_parameter(message("the tolerance is ", tolerance, ", but must be positive"));
}

/// Triangles that are within `tolerance` of the surface, and it of them. The result is welded, and marks the
/// creases and corners. With `split_creases`, each side of a crease has its own vertices, at the same points
/// as the other's.
/// \throws Invalid_parameter if the tolerance is not positive, or cannot be met.
Tessellation adaptive_tessellation(const Surface_core& surface, double tolerance, bool split_creases = false,
                                   const Triangle_critic& critic = {});

} // namespace CGAL::Blended_charts::internal

#ifndef CGAL_BLENDED_CHARTS_COMPILED
#include <CGAL/Blended_charts/internal/tessellation/adaptive_tessellation_impl.h>
#endif

#endif // CGAL_BLENDED_CHARTS_INTERNAL_TESSELLATION_ADAPTIVE_TESSELLATION_H
