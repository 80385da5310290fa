// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_PARAMETERIZATION_ONE_RING_CORNER_H
#define CGAL_BLENDED_CHARTS_PARAMETERIZATION_ONE_RING_CORNER_H

#include <CGAL/Blended_charts/internal/numerics/Vec3.h>

namespace CGAL::Blended_charts {

/// \ingroup PkgBlendedChartsParameterization
/// The place of a face among those that a patch covers.
struct One_ring_corner {
  /// The number of faces that the patch covers.
  int valence = 6;
  /// The number of this face among them, from zero at the reference edge.
  int index = 0;
  /// The quarter planes that the faces fill together: 4 inside, 2 along a border or a crease, 1 or 3 at a
  /// corner.
  int quarters = 4;

  /// The factor that takes angles between equilateral faces to angles in the chart.
  double angle_scale() const { return 1.5 * quarters / valence; }
};

} // namespace CGAL::Blended_charts

#endif // CGAL_BLENDED_CHARTS_PARAMETERIZATION_ONE_RING_CORNER_H
