// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_PARAMETERIZATION_EQUILATERAL_ONE_RING_PARAMETERIZATION_H
#define CGAL_BLENDED_CHARTS_PARAMETERIZATION_EQUILATERAL_ONE_RING_PARAMETERIZATION_H

#include <CGAL/Blended_charts/internal/basis/face_domain.h>
#include <CGAL/Blended_charts/parameterization/One_ring_corner.h>

#include <array>
#include <cmath>

namespace CGAL::Blended_charts {

/// \ingroup PkgBlendedChartsParameterization
/// Flattens a ring of equilateral faces by scaling the angles about its vertex and keeping the distances
/// from it. This is the default parameterization.
/// \cgalModels{OneRingParameterization}
class Equilateral_one_ring_parameterization {
public:
  /// The one-ring coordinates of a point of the face; `barycentric[0]` belongs to the ring's vertex.
  template <class T>
  std::array<T, 2> operator()(const One_ring_corner& corner, const std::array<T, 3>& barycentric) const {
    using std::cos, std::sin;
    const T r = internal::corner_distance(barycentric[1], barycentric[2]);
    const T theta = internal::corner_angle(barycentric[1], barycentric[2]) + corner.index * internal::pi / 3;
    const T angle = theta * corner.angle_scale();
    return {r * cos(angle), r * sin(angle)};
  }
};

} // namespace CGAL::Blended_charts

#endif // CGAL_BLENDED_CHARTS_PARAMETERIZATION_EQUILATERAL_ONE_RING_PARAMETERIZATION_H
