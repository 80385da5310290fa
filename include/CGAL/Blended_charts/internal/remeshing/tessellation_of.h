// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_REMESHING_TESSELLATION_OF_H
#define CGAL_BLENDED_CHARTS_INTERNAL_REMESHING_TESSELLATION_OF_H

#include <CGAL/Blended_charts/internal/remeshing/even_tessellation.h>
#include <CGAL/Blended_charts/internal/tessellation/Tessellation_options.h>
#include <CGAL/Blended_charts/internal/tessellation/adaptive_tessellation.h>
#include <CGAL/Blended_charts/internal/tessellation/sampled_box.h>
#include <CGAL/Blended_charts/internal/tessellation/uniform_tessellation.h>

namespace CGAL::Blended_charts::internal {

/// The tessellation that `options` ask for. A uniform one does not ask `critic`.
inline Tessellation tessellation_of(const Surface_core& surface, const Tessellation_options& options,
                                    const Triangle_critic& critic = {}) {
  const std::optional<double> tolerance = in_units_of(surface, options.tolerance);
  if (const std::optional<double> size = in_units_of(surface, options.size)) {
    if (options.segments)
      throw Invalid_parameter("give either segments or a size: only a .msh file takes both, with the "
                              "segments as the order of its triangles");
    return even_tessellation(surface, {*size, tolerance, options.order, options.split_creases}, critic);
  }
  if (tolerance && options.segments)
    throw Invalid_parameter("give either segments or a tolerance");
  if (tolerance)
    return adaptive_tessellation(surface, *tolerance, options.split_creases, critic);
  return uniform_tessellation(surface, options.segments.value_or(default_segments), options.split_creases);
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_REMESHING_TESSELLATION_OF_H
