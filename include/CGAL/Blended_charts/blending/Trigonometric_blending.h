// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_BLENDING_TRIGONOMETRIC_BLENDING_H
#define CGAL_BLENDED_CHARTS_BLENDING_TRIGONOMETRIC_BLENDING_H

#include <CGAL/Blended_charts/internal/basis/radial_weights.h>

#include <array>
#include <cmath>

namespace CGAL::Blended_charts {

/// \ingroup PkgBlendedChartsBlending
/// Weights that fall from one to zero along a squared cosine. The surface is C1: its curvature jumps on
/// the circles where a weight starts and stops falling.
/// \cgalModels{BlendingFunction}
class Trigonometric_blending {
public:
  /// \throws Invalid_parameter if `overlap` would leave a gap or reach the opposite edge, that is, unless it
  /// lies strictly between 2/√3 − 1 and √3 − 1.
  explicit Trigonometric_blending(double overlap = internal::default_overlap)
      : m_overlap(internal::checked_overlap(overlap)) {}

  /// The width of the band in which a weight falls, in edge lengths.
  double overlap() const { return m_overlap; }

  /// The weights of the three corners.
  template <class T>
  std::array<T, 3> operator()(const std::array<T, 3>& barycentric) const {
    return internal::radial_weights(barycentric, m_overlap, [](const T& t) {
      using std::cos;
      const T c = cos(t * (internal::pi / 2));
      return c * c;
    });
  }

private:
  double m_overlap;
};

} // namespace CGAL::Blended_charts

#endif // CGAL_BLENDED_CHARTS_BLENDING_TRIGONOMETRIC_BLENDING_H
