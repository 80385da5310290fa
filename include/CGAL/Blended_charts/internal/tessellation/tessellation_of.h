// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_TESSELLATION_TESSELLATION_OF_H
#define CGAL_BLENDED_CHARTS_INTERNAL_TESSELLATION_TESSELLATION_OF_H

#include <CGAL/Blended_charts/internal/tessellation/Tessellation_options.h>
#include <CGAL/Blended_charts/internal/tessellation/adaptive_tessellation.h>
#include <CGAL/Blended_charts/internal/tessellation/sampled_box.h>
#include <CGAL/Blended_charts/internal/tessellation/uniform_tessellation.h>

namespace CGAL::Blended_charts::internal {

/// Only an adaptive tessellation asks `critic`.
inline Tessellation tessellation_of(const Surface_core& surface, const Tessellation_options& options,
                                    const Triangle_critic& critic = {}) {
  if (const std::optional<double> tolerance = in_units_of(surface, options.tolerance))
    return adaptive_tessellation(surface, *tolerance, options.split_creases, critic);
  return uniform_tessellation(surface, options.segments.value_or(default_segments), options.split_creases);
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_TESSELLATION_TESSELLATION_OF_H
