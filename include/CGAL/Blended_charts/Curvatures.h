// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_CURVATURES_H
#define CGAL_BLENDED_CHARTS_CURVATURES_H

namespace CGAL::Blended_charts {

/// \ingroup PkgBlendedChartsSurface
/// The curvatures at a point. They are positive where the surface bends away from its normal, so a unit
/// sphere with outward normals has +1 for each.
///
/// \tparam GeomTraits a CGAL kernel
template <class GeomTraits>
struct Curvatures {
  /// The mean of the principal curvatures.
  double mean = 0;
  /// Their product.
  double gaussian = 0;
  /// The lesser principal curvature.
  double min = 0;
  /// The greater principal curvature.
  double max = 0;
  /// The unit tangent along which the curvature is `min`.
  typename GeomTraits::Vector_3 min_direction;
  /// The unit tangent along which it is `max`. The two directions and the normal make a right-handed frame.
  typename GeomTraits::Vector_3 max_direction;
};

} // namespace CGAL::Blended_charts

#endif // CGAL_BLENDED_CHARTS_CURVATURES_H
