// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_CERTIFICATE_POLAR_PATCH_H
#define CGAL_BLENDED_CHARTS_INTERNAL_CERTIFICATE_POLAR_PATCH_H

#include <CGAL/Blended_charts/internal/certificate/Enclosure.h>
#include <CGAL/Blended_charts/internal/certificate/Face_cell.h>
#include <CGAL/Blended_charts/internal/surface/evaluate.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <complex>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// A patch as a function on its faces. With the distance `r` from the vertex and the angle `t` about it, that
/// is a sum of waves `r^d (A cos(m a t) + B sin(m a t))`, where `a` is the chart's scale of angles.
class Polar_patch {
public:
  /// `coefficients` are those of the monomials up to `degree`.
  Polar_patch(const std::vector<Vec3>& coefficients, int degree, double angle_scale)
      : m_constant(coefficients[0]), m_angle_scale(angle_scale), m_degree(degree) {
    for (int d = 1; d <= degree; ++d) {
      const std::size_t first = m_waves.size();
      for (int m = d; m >= 0; m -= 2)
        m_waves.push_back({d, m, {}, {}, third_derivative(d, m * angle_scale)});
      for (int j = 0; j <= d; ++j)
        add_monomial(coefficients[monomial_index(d - j, j)], d, j, &m_waves[first]);
    }
  }

  /// The jet at a point of the face at whose corner `c` the patch has the place `corner`.
  Point_jet<2> jet(const Chart_corner& corner, int c, const Barycentric& at) const {
    const Barycentric b = seen_from_corner(at, c, corner.flipped);
    const double r = corner_distance(b[1], b[2]);
    const double angle = m_angle_scale * (corner_angle(b[1], b[2]) + corner.place.index * pi / 3);
    // The cosines and sines of the multiples of the angle, and the powers of the distance over its square.
    std::array<double, limits::degree + 1> cosines{1}, sines{}, powers{1 / (r * r)};
    const double cosine = std::cos(angle), sine = std::sin(angle);
    for (int m = 1; m <= m_degree; ++m) {
      cosines[m] = cosines[m - 1] * cosine - sines[m - 1] * sine;
      sines[m] = sines[m - 1] * cosine + cosines[m - 1] * sine;
      powers[m] = powers[m - 1] * r;
    }

    // By the radial and the angular unit vector.
    Point_jet<2> polar{};
    for (const Wave& wave : m_waves) {
      const double d = wave.power, rate = wave.multiple * m_angle_scale * (corner.flipped ? -1 : 1);
      const double x = powers[wave.power] * cosines[wave.multiple],
                   y = powers[wave.power] * sines[wave.multiple];
      const Vec3 value = x * wave.cosine + y * wave.sine, turn = rate * (x * wave.sine - y * wave.cosine);
      polar[0] += value;
      polar[1] += d * value;
      polar[2] += turn;
      polar[3] += d * (d - 1) * value;
      polar[4] += (d - 1) * turn;
      polar[5] += (d - rate * rate) * value;
    }
    const double x = (at[1] + at[2] / 2 - plane_corners[c][0]) / r,
                 y = (at[2] * sqrt3 / 2 - plane_corners[c][1]) / r;
    return {m_constant + r * r * polar[0],
            r * (x * polar[1] - y * polar[2]),
            r * (y * polar[1] + x * polar[2]),
            x * x * polar[3] - 2 * x * y * polar[4] + y * y * polar[5],
            x * y * (polar[3] - polar[5]) + (x * x - y * y) * polar[4],
            y * y * polar[3] + 2 * x * y * polar[4] + x * x * polar[5]};
  }

  /// Bounds the third derivative along any unit vector, at the given range of distances, on each axis of
  /// `frame`.
  Vec3 third_derivative(const Error_box& frame, const std::array<double, 2>& distances) const {
    std::array<double, limits::degree + 1> powers{0, 1 / squared(distances[0]), 1 / distances[0], 1};
    for (int d = 4; d <= m_degree; ++d)
      powers[d] = powers[d - 1] * distances[1];
    Vec3 sum;
    for (const Wave& wave : m_waves)
      if (wave.third_derivative > 0)
        sum += wave.third_derivative * powers[wave.power] *
               lengths(frame.coordinates(wave.cosine), frame.coordinates(wave.sine));
    return sum;
  }

  /// For each coordinate, the length of the pair that `a` and `b` have.
  static Vec3 lengths(const Vec3& a, const Vec3& b) {
    return {std::sqrt(a.x * a.x + b.x * b.x), std::sqrt(a.y * a.y + b.y * b.y),
            std::sqrt(a.z * a.z + b.z * b.z)};
  }

private:
  struct Wave {
    int power, multiple;
    Vec3 cosine, sine;
    /// The bound for the amplitude one, at the distance one.
    double third_derivative;
  };

  /// In the complex plane a wave is `z^p conj(z)^q`, whose derivatives are falling factorials of `p` and `q`.
  static double third_derivative(int power, double rate) {
    const double p = (power + rate) / 2, q = (power - rate) / 2;
    return std::abs(p * (p - 1) * (p - 2)) + 3 * std::abs(p * q) * (std::abs(p - 1) + std::abs(q - 1)) +
           std::abs(q * (q - 1) * (q - 2));
  }

  /// Adds `coefficient cos^(d - j) sin^j` to the waves of the power `d`.
  static void add_monomial(const Vec3& coefficient, int d, int j, Wave* waves) {
    // The factor of `exp(i (d - 2 k) t)`, less that of `(-i)^j`.
    std::array<double, limits::degree + 1> series{1};
    for (int n = 0; n < d; ++n)
      for (int k = n + 1; k >= 0; --k)
        series[k] = (series[k] + (k == 0 ? 0 : n < j ? -series[k - 1] : series[k - 1])) / 2;
    for (int k = 0; 2 * k <= d; ++k)
      (j % 2 == 0 ? waves[k].cosine : waves[k].sine) +=
          (2 * k < d ? 2 : 1) * (j % 4 < 2 ? 1 : -1) * series[k] * coefficient;
  }

  Vec3 m_constant;
  std::vector<Wave> m_waves;
  double m_angle_scale;
  int m_degree;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_CERTIFICATE_POLAR_PATCH_H
