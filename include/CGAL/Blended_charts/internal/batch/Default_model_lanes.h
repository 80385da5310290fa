// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_BATCH_DEFAULT_MODEL_LANES_H
#define CGAL_BLENDED_CHARTS_INTERNAL_BATCH_DEFAULT_MODEL_LANES_H

#include <CGAL/Blended_charts/internal/batch/Corner_lanes.h>
#include <CGAL/Blended_charts/internal/lanes/lane_functions.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <optional>
#include <variant>

namespace CGAL::Blended_charts::internal {

CGAL_BLENDED_CHARTS_BEGIN_INLINED

/// The smooth transition and the equilateral parameterization at four locations at once, with their
/// derivatives in closed form. Seen from a corner, a location has the distance `r`, and the angle `psi` from
/// the corner's bisector.
class Default_model_lanes {
public:
  /// Nothing for other models, and for overlaps so narrow that the three weights may all be tiny.
  static std::optional<Default_model_lanes> of(const Chart_model& model) {
    const auto blending = model.known_blending();
    const auto parameterization = model.known_parameterization();
    if (!blending || !parameterization ||
        !std::holds_alternative<Equilateral_one_ring_parameterization>(parameterization->get()))
      return std::nullopt;
    const auto* smooth = std::get_if<Smooth_transition_blending>(&blending->get());
    if (smooth == nullptr || smooth->overlap() < 0.25)
      return std::nullopt;
    return Default_model_lanes(smooth->overlap());
  }

  /// Whether a location is so near a vertex, where the angle is singular, that its results are void.
  static bool is_at_vertex(const Barycentric& b) {
    return (std::max)({b[0], b[1], b[2]}) > 1 - 2 * least_distance;
  }

  /// The three corners at `at[0]` to `at[3]`.
  template <int Order>
  void evaluate(const Atlas& atlas, const Location* at, std::array<Corner_lanes<Order>, 3>& out) const {
    std::array<Polar, 3> polar;
    CGAL_BLENDED_CHARTS_UNROLL
    for (int c = 0; c < 3; ++c)
      polar[c] = to_polar(at, c);
    for (int c = 0; c < 3; ++c)
      out[c].weight = profile<Order>(polar[c]);
    for (int c = 0; c < 3; ++c)
      set_coordinates(
          polar[c], [&](int lane) -> const Chart_corner& { return atlas.corner(at[lane].face, c); }, out[c]);
    normalize(out);
  }

private:
  static constexpr double least_distance = 1e-9;
  /// This near to the ends of the overlap, the profile is within exp(-198) of zero or one.
  static constexpr double flat_end = 1.0 / 200;

  /// `r` and `psi` with their derivatives by `s` and `t`, and the place in the overlap.
  struct Polar {
    Lanes r, r_s, r_t, psi, psi_s, psi_t, fall;
  };

  explicit Default_model_lanes(double overlap) : m_start((1 - overlap) / 2), m_rate(1 / overlap) {}

  Polar to_polar(const Location* at, int c) const {
    constexpr std::array<double, 3> by_s{-1, 1, 0}, by_t{-1, 0, 1};
    const int next = next_corner(c), previous = previous_corner(c);
    const Lanes b1 = Lanes::gather([&](int lane) { return at[lane].barycentric[next]; });
    const Lanes b2 = Lanes::gather([&](int lane) { return at[lane].barycentric[previous]; });
    const Lanes x = sqrt3 / 2 * (b1 + b2), y = 0.5 * (b2 - b1),
                square = x * x + y * y + squared(squared(least_distance));
    const double x_s = sqrt3 / 2 * (by_s[next] + by_s[previous]), y_s = 0.5 * (by_s[previous] - by_s[next]);
    const double x_t = sqrt3 / 2 * (by_t[next] + by_t[previous]), y_t = 0.5 * (by_t[previous] - by_t[next]);
    const Lanes r = sqrt(square), inverse = 1.0 / r, cosine = x * inverse, sine = y * inverse;
    return {r,
            cosine * x_s + sine * y_s,
            cosine * x_t + sine * y_t,
            2.0 * bounded_atan(y / (r + x)),
            (cosine * y_s - sine * x_s) * inverse,
            (cosine * y_t - sine * x_t) * inverse,
            clamp((r - m_start) * m_rate, flat_end, 1 - flat_end)};
  }

  /// `g = 1 / (1 + exp(q))`, with `q = 1 / (1 - t) - 1 / t`.
  template <int Order>
  Lane_jet<Order> profile(const Polar& p) const {
    const Lanes both = 1.0 / (p.fall * (1.0 - p.fall)), a = p.fall * both, b = both - a;
    const Lanes e = bounded_exp(a - b), g = 1.0 / (1.0 + e);
    if constexpr (Order == 0) {
      return {g};
    } else {
      const Lanes q1 = m_rate * (a * a + b * b), q2 = 2 * m_rate * m_rate * (a * a * a - b * b * b);
      const Lanes slope = (0.0 - e * g) * g, g1 = slope * q1, g2 = slope * (q2 + (g + g - 1.0) * q1 * q1);
      const Lanes bend = g1 * p.r; // the second derivatives of r are r psi_i psi_j
      return {g,
              g1 * p.r_s,
              g1 * p.r_t,
              g2 * p.r_s * p.r_s + bend * p.psi_s * p.psi_s,
              g2 * p.r_s * p.r_t + bend * p.psi_s * p.psi_t,
              g2 * p.r_t * p.r_t + bend * p.psi_t * p.psi_t};
    }
  }

  /// `z = r exp(i theta)`, where `theta` is `a psi` and a constant. Then `z_ij = (1 - a^2) psi_i psi_j z`.
  template <int Order, class Corner>
  static void set_coordinates(const Polar& p, const Corner& corner, Corner_lanes<Order>& out) {
    const Lanes scale = Lanes::gather([&](int lane) { return 1.5 * corner(lane).place.quarters; }) /
                        Lanes::gather([&](int lane) { return double(corner(lane).place.valence); });
    const Lanes a =
        scale * Lanes::gather([&](int lane) { return double(1 - 2 * int(corner(lane).flipped)); });
    const Lanes bisector =
        scale * (pi / 3) * (Lanes::gather([&](int lane) { return double(corner(lane).place.index); }) + 0.5);
    const std::array<Lanes, 2> mirrored = bounded_cos_sin(pi - bisector - a * p.psi);
    const Lanes cosine = 0.0 - mirrored[0], &sine = mirrored[1], u = p.r * cosine, v = p.r * sine;
    if constexpr (Order == 0) {
      out.u = {u};
      out.v = {v};
    } else {
      const Lanes turn_s = a * p.psi_s, turn_t = a * p.psi_t, bend = 1.0 - a * a;
      const Lanes ss = bend * p.psi_s * p.psi_s, st = bend * p.psi_s * p.psi_t, tt = bend * p.psi_t * p.psi_t;
      out.u = {u, p.r_s * cosine - turn_s * v, p.r_t * cosine - turn_t * v, ss * u, st * u, tt * u};
      out.v = {v, p.r_s * sine + turn_s * u, p.r_t * sine + turn_t * u, ss * v, st * v, tt * v};
    }
  }

  /// Scales the weights to sum to one.
  template <int Order>
  static void normalize(std::array<Corner_lanes<Order>, 3>& corners) {
    Lane_jet<Order> sum;
    CGAL_BLENDED_CHARTS_UNROLL
    for (std::size_t k = 0; k < sum.size(); ++k)
      sum[k] = corners[0].weight[k] + corners[1].weight[k] + corners[2].weight[k];
    const Lanes inverse = 1.0 / sum[0];
    for (Corner_lanes<Order>& corner : corners) {
      Lane_jet<Order>& w = corner.weight;
      w[0] = w[0] * inverse;
      if constexpr (Order == 2) {
        w[1] = (w[1] - w[0] * sum[1]) * inverse;
        w[2] = (w[2] - w[0] * sum[2]) * inverse;
        w[3] = (w[3] - w[0] * sum[3] - 2.0 * w[1] * sum[1]) * inverse;
        w[4] = (w[4] - w[0] * sum[4] - w[1] * sum[2] - w[2] * sum[1]) * inverse;
        w[5] = (w[5] - w[0] * sum[5] - 2.0 * w[2] * sum[2]) * inverse;
      }
    }
  }

  double m_start, m_rate;
};

CGAL_BLENDED_CHARTS_END_INLINED

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_BATCH_DEFAULT_MODEL_LANES_H
