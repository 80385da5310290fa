// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_BLENDING_SMOOTH_TRANSITION_BLENDING_H
#define CGAL_BLENDED_CHARTS_BLENDING_SMOOTH_TRANSITION_BLENDING_H

#include <CGAL/Blended_charts/internal/basis/radial_weights.h>

#include <array>
#include <cmath>

namespace CGAL::Blended_charts {

/// \ingroup PkgBlendedChartsBlending
/// Weights that fall from one to zero along `f(1-t) / (f(t) + f(1-t))`, with `f(t) = exp(-1/t)`. The
/// surface is infinitely smooth. This is the default blending.
/// \cgalModels{BlendingFunction}
class Smooth_transition_blending {
public:
  /// \throws Invalid_parameter if `overlap` would leave a gap or reach the opposite edge, that is, unless it
  /// lies strictly between 2/√3 − 1 and √3 − 1.
  explicit Smooth_transition_blending(double overlap = internal::default_overlap)
      : m_overlap(internal::checked_overlap(overlap)) {}

  /// The width of the band in which a weight falls, in edge lengths.
  double overlap() const { return m_overlap; }

  /// The weights of the three corners.
  template <class T>
  std::array<T, 3> operator()(const std::array<T, 3>& barycentric) const {
    return internal::radial_weights(barycentric, m_overlap, [](const T& t) {
      using std::exp;
      // The exponential is taken of the negative side only, so that nothing overflows near the ends.
      const T exponent = 1.0 / (1.0 - t) - 1.0 / t;
      const T e = exp(exponent < 0.0 ? exponent : -exponent);
      return (exponent < 0.0 ? T(1.0) : e) / (1.0 + e);
    });
  }

private:
  double m_overlap;
};

} // namespace CGAL::Blended_charts

#endif // CGAL_BLENDED_CHARTS_BLENDING_SMOOTH_TRANSITION_BLENDING_H
