// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_CHECK_MEASURE_IMPL_H
#define CGAL_BLENDED_CHARTS_INTERNAL_CHECK_MEASURE_IMPL_H

#include <CGAL/Blended_charts/internal/base/entry_point.h>
#include <CGAL/Blended_charts/internal/check/measure.h>

#include <algorithm>
#include <vector>

namespace CGAL::Blended_charts::internal {

CGAL_BLENDED_CHARTS_INLINE Measurement Gauge::measure(const Surface_core& surface,
                                                      const Alignment& alignment) {
  if (!m_last)
    choose_samples(alignment.length());
  const std::vector<Index> changed = keep_unchanged(surface);
  const int segments =
      std::clamp(segments_for(surface, m_options.triangles),
                 (std::max)(m_options.least_segments, surface.degree() + 2), m_options.most_segments);
  const Tessellated_surface tessellated(surface, tabulated_tessellation(surface, segments));
  from_surface(Surface_samples(tessellated, m_target, alignment, changed), changed);
  from_target(tessellated);
  if (!is_cloud())
    climb_peaks(tessellated, alignment, 0.5 / segments);
  m_last = surface;
  return summary();
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_CHECK_MEASURE_IMPL_H
