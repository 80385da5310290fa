// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_LOCAL_GEOMETRY_H
#define CGAL_BLENDED_CHARTS_LOCAL_GEOMETRY_H

#include <CGAL/Blended_charts/Curvatures.h>

namespace CGAL::Blended_charts {

/// \ingroup PkgBlendedChartsSurface
/// A surface at a point, to second order and whatever its coordinates. `batch_evaluate()` gives it.
///
/// \tparam GeomTraits a CGAL kernel
template <class GeomTraits>
struct Local_geometry {
  /// As `Blended_chart_surface::point()` gives it.
  typename GeomTraits::Point_3 point;
  /// As `Blended_chart_surface::normal()` gives it.
  typename GeomTraits::Vector_3 normal;
  /// As `Blended_chart_surface::curvatures()` gives them.
  Curvatures<GeomTraits> curvatures;
};

} // namespace CGAL::Blended_charts

#endif // CGAL_BLENDED_CHARTS_LOCAL_GEOMETRY_H
