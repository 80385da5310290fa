// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_CURVE_SEGMENT_WEIGHT_H
#define CGAL_BLENDED_CHARTS_INTERNAL_CURVE_SEGMENT_WEIGHT_H

#include <CGAL/Blended_charts/internal/numerics/Jet.h>

#include <algorithm>
#include <array>

namespace CGAL::Blended_charts::internal {

/// The weight of a segment's second patch at `t`, with the segment taken as an edge of a face.
template <class BlendingFunction>
Jet<2> segment_weight(const BlendingFunction& blending, double t) {
  const auto share = [&](const auto& b) {
    using T = std::decay_t<decltype(b)>;
    const std::array<T, 3> w = blending(std::array<T, 3>{1.0 - b, b, T(0.0)});
    return w[1] / (w[0] + w[1]);
  };
  // The distance from a corner has no derivative at the corner. The limit along the segment is taken from
  // this far inside, where the error of the step and that of rounding are alike.
  constexpr double margin = 1e-8;
  Jet<2> weight = share(Jet<2>::affine(std::clamp(t, margin, 1 - margin), 1, 0));
  weight.d[0] = share(t);
  return weight;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_CURVE_SEGMENT_WEIGHT_H
