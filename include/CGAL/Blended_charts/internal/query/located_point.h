// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_QUERY_LOCATED_POINT_H
#define CGAL_BLENDED_CHARTS_INTERNAL_QUERY_LOCATED_POINT_H

#include <CGAL/Blended_charts/Located_point.h>
#include <CGAL/Blended_charts/internal/base/Access.h>
#include <CGAL/Blended_charts/internal/mesh/kernel_conversion.h>
#include <CGAL/Blended_charts/internal/surface/arguments.h>

namespace CGAL::Blended_charts::internal {

/// `found` is a `Nearest` or a `Hit`.
template <class Surface, class Found>
Located_point<Surface> located_point(const Surface& surface, const Found& found) {
  return {from_location(Access::numbering(surface), found.at),
          from_vec3<typename Surface::Point_3>(evaluate_point(Access::core(surface), found.at)),
          found.distance};
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_QUERY_LOCATED_POINT_H
