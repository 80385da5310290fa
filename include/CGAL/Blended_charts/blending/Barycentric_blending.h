// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_BLENDING_BARYCENTRIC_BLENDING_H
#define CGAL_BLENDED_CHARTS_BLENDING_BARYCENTRIC_BLENDING_H

#include <array>

namespace CGAL::Blended_charts {

/// \ingroup PkgBlendedChartsBlending
/// Weights that are the barycentric coordinates. The surface is C0: it has kinks along the proxy's edges.
/// \cgalModels{BlendingFunction}
class Barycentric_blending {
public:
  /// The weights of the three corners.
  template <class T>
  std::array<T, 3> operator()(const std::array<T, 3>& barycentric) const {
    return barycentric;
  }
};

} // namespace CGAL::Blended_charts

#endif // CGAL_BLENDED_CHARTS_BLENDING_BARYCENTRIC_BLENDING_H
