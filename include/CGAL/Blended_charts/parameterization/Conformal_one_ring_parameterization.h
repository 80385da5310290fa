// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_PARAMETERIZATION_CONFORMAL_ONE_RING_PARAMETERIZATION_H
#define CGAL_BLENDED_CHARTS_PARAMETERIZATION_CONFORMAL_ONE_RING_PARAMETERIZATION_H

#include <CGAL/Blended_charts/parameterization/Equilateral_one_ring_parameterization.h>

#include <array>
#include <cmath>

namespace CGAL::Blended_charts {

/// \ingroup PkgBlendedChartsParameterization
/// Flattens a ring of equilateral faces by the complex power `z^a`, which keeps the angles between curves.
/// It cannot serve a proxy with creases, whose two sides would measure their common edge differently.
/// \cgalModels{OneRingParameterization}
class Conformal_one_ring_parameterization {
public:
  /// The one-ring coordinates of a point of the face; `barycentric[0]` belongs to the ring's vertex.
  template <class T>
  std::array<T, 2> operator()(const One_ring_corner& corner, const std::array<T, 3>& barycentric) const {
    using std::pow;
    const T r = internal::corner_distance(barycentric[1], barycentric[2]);
    if (r <= 0.0)
      return {T(0.0), T(0.0)};
    const T stretch = pow(r, corner.angle_scale() - 1);
    const std::array<T, 2> uv = Equilateral_one_ring_parameterization()(corner, barycentric);
    return {stretch * uv[0], stretch * uv[1]};
  }
};

} // namespace CGAL::Blended_charts

#endif // CGAL_BLENDED_CHARTS_PARAMETERIZATION_CONFORMAL_ONE_RING_PARAMETERIZATION_H
