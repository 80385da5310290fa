// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_CURVATURE_GRADIENTS_H
#define CGAL_BLENDED_CHARTS_CURVATURE_GRADIENTS_H

namespace CGAL::Blended_charts {

/// \ingroup PkgBlendedChartsSurface
/// How the curvatures change along a surface. Both vectors are tangent to it.
template <class GeomTraits>
struct Curvature_gradients {
  /// The gradient of the mean curvature.
  typename GeomTraits::Vector_3 mean;
  /// The gradient of the Gaussian curvature.
  typename GeomTraits::Vector_3 gaussian;
};

} // namespace CGAL::Blended_charts

#endif // CGAL_BLENDED_CHARTS_CURVATURE_GRADIENTS_H
