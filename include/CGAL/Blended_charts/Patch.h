// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_PATCH_H
#define CGAL_BLENDED_CHARTS_PATCH_H

#include <cmath>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts {

/// \ingroup PkgBlendedChartsSurface
/// A polynomial map from the plane into space, in the coordinates of the model.
///
/// \tparam GeomTraits a CGAL kernel
template <class GeomTraits>
struct Patch {
  /// The point to which the polynomial is added: the vertex of the proxy.
  typename GeomTraits::Point_3 origin;
  /// The coefficients of `1, u, v, u², uv, v², ...`
  std::vector<typename GeomTraits::Vector_3> coefficients;

  /// The point at the one-ring coordinates `(u, v)`.
  typename GeomTraits::Point_3 operator()(double u, double v) const {
    typename GeomTraits::Point_3 point = origin;
    int i = 0, j = 0;
    for (const auto& coefficient : coefficients) {
      point = point + coefficient * typename GeomTraits::FT(std::pow(u, i) * std::pow(v, j));
      if (i == 0)
        i = std::exchange(j, 0) + 1;
      else
        --i, ++j;
    }
    return point;
  }
};

} // namespace CGAL::Blended_charts

#endif // CGAL_BLENDED_CHARTS_PATCH_H
