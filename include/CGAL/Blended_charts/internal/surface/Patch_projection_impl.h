// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_SURFACE_PATCH_PROJECTION_IMPL_H
#define CGAL_BLENDED_CHARTS_INTERNAL_SURFACE_PATCH_PROJECTION_IMPL_H

#include <CGAL/Blended_charts/internal/base/entry_point.h>
#include <CGAL/Blended_charts/internal/surface/Patch_projection.h>

#include <vector>

namespace CGAL::Blended_charts::internal {

CGAL_BLENDED_CHARTS_INLINE Patch_projection::Patch_projection(const Surface_core& surface, int degree,
                                                              const Position& position)
    : m_surface(surface), m_atlas(surface.atlas()), m_position(position), m_degree(degree),
      m_size(number_of_monomials(degree)), m_pattern(centroid_pattern(degree + 2)) {
  for (const Barycentric& b : m_pattern)
    m_weights.push_back(surface.model().weights(barycentric_jets<0>(b))[0].d[0]);
}

CGAL_BLENDED_CHARTS_INLINE void Patch_projection::project(Index vertex, Vec3* out) const {
  const Index first = m_atlas.first_chart(vertex), charts = m_atlas.number_of_charts(vertex);
  for (Index c = 0; c < charts; ++c, out += m_surface.monomials()) {
    const Chart& chart = m_atlas.chart(first + c);
    std::vector<bool> fixed(m_size, false);
    if (chart.is_sector()) {
      out[0] = offset(m_atlas.ring(first)[0], {1, 0, 0});
      fixed[0] = true;
    }
    for (int axis = 0; axis < 2; ++axis) {
      if (chart.axis[axis].curve < 0)
        continue;
      const std::vector<Vec3> curve = project_curve(vertex, chart.axis[axis].curve, out[0]);
      for (int power = 1; power <= m_degree; ++power) {
        out[pure_power_index(axis, power)] = chart.axis[axis].sign(power) * curve[power - 1];
        fixed[pure_power_index(axis, power)] = true;
      }
    }
    project_rest(first + c, fixed, out);
  }
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_SURFACE_PATCH_PROJECTION_IMPL_H
