// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_CHECK_TESSELLATED_SURFACE_IMPL_H
#define CGAL_BLENDED_CHARTS_INTERNAL_CHECK_TESSELLATED_SURFACE_IMPL_H

#include <CGAL/Blended_charts/internal/base/entry_point.h>
#include <CGAL/Blended_charts/internal/check/Tessellated_surface.h>

#include <cstddef>
#include <vector>

namespace CGAL::Blended_charts::internal {

CGAL_BLENDED_CHARTS_INLINE std::vector<Tessellated_surface::Nearest>
Tessellated_surface::nearest(const std::vector<Vec3>& queries, Precision precision) const {
  std::vector<Nearest> out(queries.size());
  parallel_ranges(queries.size(), 64, [&](std::size_t first, std::size_t last) {
    std::vector<Closest_point> flat(last - first);
    std::vector<Location> at(flat.size());
    for (std::size_t i = 0; i < flat.size(); ++i)
      flat[i] = m_tree.closest(queries[first + i], i > 0 ? flat[i - 1].face : no_index);
    for (std::size_t i = 0; i < flat.size(); ++i)
      at[i] = location_in(m_surface.proxy(), m_tessellation, flat[i].face, flat[i].barycentric);
    const std::vector<Point_jet<2>> jets = evaluate_all(m_surface, at);
    for (std::size_t i = 0; i < flat.size(); ++i)
      out[first + i] = {at[i], {}, tangent_plane_normal(jets[i][1], jets[i][2])};
    for (std::size_t i = 0; i < flat.size(); ++i)
      if (Nearest& found = out[first + i]; precision == exactly && m_surface.degree() > 0)
        descend_from(queries[first + i], jets[i][0], found);
      else
        found.offset = true_offset(flat[i], found, queries[first + i] - jets[i][0]);
  });
  return out;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_CHECK_TESSELLATED_SURFACE_IMPL_H
