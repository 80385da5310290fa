// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_BLENDING_EXPONENTIAL_BLENDING_H
#define CGAL_BLENDED_CHARTS_BLENDING_EXPONENTIAL_BLENDING_H

#include <CGAL/Blended_charts/exceptions.h>
#include <CGAL/Blended_charts/internal/basis/radial_weights.h>
#include <CGAL/Blended_charts/internal/numerics/finite.h>

#include <array>
#include <cmath>

namespace CGAL::Blended_charts {

/// \ingroup PkgBlendedChartsBlending
/// Weights in proportion to `base^r`, with `r` the distance to the corner. They never reach zero, so the
/// surface has gaps along the proxy's edges. It is here for comparison.
/// \cgalModels{BlendingFunction}
class Exponential_blending {
public:
  /// \throws Invalid_parameter unless `base` lies strictly between 0 and 1.
  explicit Exponential_blending(double base = 0.01) : m_base(base) {
    if (!(internal::is_finite(base) && base > 0 && base < 1))
      throw Invalid_parameter(internal::message("the base of the exponential blending is ", base,
                                                ", but must lie strictly between 0 and 1"));
  }

  /// The weight at unit distance, before the three are scaled to sum to one.
  double base() const { return m_base; }

  /// The weights of the three corners.
  template <class T>
  std::array<T, 3> operator()(const std::array<T, 3>& barycentric) const {
    return internal::radial_weights(barycentric, [rate = std::log(m_base)](const T& r) {
      using std::exp;
      return exp(r * rate);
    });
  }

private:
  double m_base;
};

} // namespace CGAL::Blended_charts

#endif // CGAL_BLENDED_CHARTS_BLENDING_EXPONENTIAL_BLENDING_H
