// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_RENDER_COLORS_H
#define CGAL_BLENDED_CHARTS_INTERNAL_RENDER_COLORS_H

#include <CGAL/Blended_charts/internal/numerics/Vec3.h>

#include <algorithm>
#include <cmath>
#include <cstdint>

namespace CGAL::Blended_charts::internal {

/// Red, green and blue in proportion to the light, so that they can be scaled and mixed.
using Rgb = Vec3;

inline constexpr Rgb white{1, 1, 1}, ink{0.018, 0.022, 0.03};

inline Vec3 mix(const Vec3& a, const Vec3& b, double t) {
  return a + t * (b - a);
}

inline double from_srgb(double x) {
  return x <= 0.04045 ? x / 12.92 : std::pow((x + 0.055) / 1.055, 2.4);
}

inline std::uint8_t to_srgb_byte(double x) {
  if (!(x > 0 && x < 1))
    return x >= 1 ? 255 : 0;
  return std::uint8_t(std::lround(255 * (x <= 0.0031308 ? 12.92 * x : 1.055 * std::pow(x, 1 / 2.4) - 0.055)));
}

/// The colour with a lightness, a chroma and a hue (in degrees) in Oklab, where equal steps look equal.
inline Rgb from_oklch(double lightness, double chroma, double hue) {
  const double a = chroma * std::cos(hue * pi / 180), b = chroma * std::sin(hue * pi / 180);
  const auto cubed = [](double x) { return x * x * x; };
  const Vec3 cones{cubed(lightness + 0.3963377774 * a + 0.2158037573 * b),
                   cubed(lightness - 0.1055613458 * a - 0.0638541728 * b),
                   cubed(lightness - 0.0894841775 * a - 1.2914855480 * b)};
  const auto channel = [&](const Vec3& row) { return std::clamp(dot(row, cones), 0.0, 1.0); };
  return {channel({4.0767416621, -3.3077115913, 0.2309699292}),
          channel({-1.2684380046, 2.6097574011, -0.3413193965}),
          channel({-0.0041960863, -0.7034186147, 1.7076147010})};
}

/// From pale yellow at 0 through red to deep violet at 1. The lightness falls evenly.
inline Rgb sequential_color(double t) {
  return from_oklch(0.96 - 0.64 * t, 0.045 + 0.075 * t + 0.085 * std::sin(pi * t), 100 - 160 * t);
}

/// From blue at -1 through a pale grey to red at 1. The lightness falls evenly, and alike on both sides.
inline Rgb diverging_color(double t) {
  const double s = std::abs(t), chroma = 0.16 * std::sin(0.56 * pi * s);
  return from_oklch(0.96 - 0.52 * s, chroma, t < 0 ? 235 + 27 * s : 55 - 33 * s);
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_RENDER_COLORS_H
