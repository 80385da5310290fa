// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_CERTIFICATE_WEIGHT_BOUNDS_H
#define CGAL_BLENDED_CHARTS_INTERNAL_CERTIFICATE_WEIGHT_BOUNDS_H

#include <CGAL/Blended_charts/internal/certificate/Face_cell.h>
#include <CGAL/Blended_charts/internal/numerics/Interval.h>
#include <CGAL/Blended_charts/internal/numerics/Jet.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// What is known of the weights of `Smooth_transition_blending` on a cell.
struct Cell_weights {
  /// Their jets at its centre, and a bound on the error of each entry.
  std::array<Jet<2>, 3> centre;
  double error = 0;
  /// For each corner, bounds on the cell for the weight and its first three derivatives along any unit
  /// vector.
  std::array<std::array<double, 4>, 3> bounds{};
};

/// Encloses the weights by interval arithmetic. They are the same on all faces, so coarse cells are
/// tabulated.
class Weight_bounds {
public:
  explicit Weight_bounds(double overlap) : m_overlap(overlap), m_cells(place({table_depth + 1})) {
    for (int k = 0; k < pieces; ++k)
      m_profile.push_back(profile({double(k) / pieces, double(k + 1) / pieces}));
    tabulate({});
  }

  double overlap() const { return m_overlap; }

  Cell_weights on(const Face_cell& cell) const {
    if (cell.depth <= table_depth)
      return m_cells[place(cell)];
    Cell_weights weights = m_cells[place(cell.ancestor(table_depth))];
    set_centre(cell, weights);
    return weights;
  }

private:
  /// More of either gives tighter bounds, and takes longer at the first check of a process.
  static constexpr int table_depth = 6, pieces = 1024;

  /// The profile and its first three derivatives by the distance.
  using Profile = std::array<Interval, 4>;

  static std::size_t place(const Face_cell& cell) {
    const int n = 1 << cell.depth, back = cell.sign < 0 ? 1 : 0, row = cell.j - back;
    return (n * n - 1) / 3 + row * (2 * n - row) + 2 * cell.i - back;
  }

  /// The profile is `1 / (1 + exp(g(t)))` with `g(t) = 1 / (1 - t) - 1 / t`, for `t` from 0 to 1.
  Profile profile(const Interval& r) const {
    // By Cauchy's estimate on the disc of the radius t / 2, the k-th derivative by t is at most
    // 2 k! (2 / t)^k exp(2 - 2 / (3 t)). That rises with t, and is below 1e-25 at t = 1 / 128.
    constexpr double tail = 1.0 / 128;
    const Interval tiny{-1e-22, 1e-22}, whole = (r - (1 - Interval(m_overlap)) / 2) / m_overlap;
    if (whole.high <= tail || whole.low >= 1 - tail)
      return {(whole.high <= tail ? 1 : 0) + tiny, tiny, tiny, tiny};

    const Interval t{(std::max)(whole.low, tail), (std::min)(whole.high, 1 - tail)}, p = 1 / t,
                                                                                     q = 1 / (1 - t);
    const Interval scale = 1 / Interval(m_overlap), g1 = scale * (q * q + p * p),
                   g2 = 2 * scale * scale * (q * q * q - p * p * p),
                   g3 = 6 * scale * scale * scale * (q * q * q * q + p * p * p * p);
    const Interval value = 1 / (1 + exp(q - p)), rest = 1 / (1 + exp(p - q)), slope = -(value * rest);
    const Interval skew = value - rest;
    return {value + tiny, slope * g1 + tiny, slope * (skew * g1 * g1 + g2) + tiny,
            slope * ((1 + 6 * slope) * g1 * g1 * g1 + 3 * skew * g1 * g2 + g3) + tiny};
  }

  /// The same, but tight on a wide range too.
  Profile tabulated_profile(const Interval& r) const {
    const auto piece = [](double x) { return std::clamp(int(x * pieces), 0, pieces - 1); };
    Profile all = m_profile[piece(r.low)];
    for (int k = piece(r.low) + 1; k <= piece(r.high); ++k)
      for (std::size_t order = 0; order < all.size(); ++order)
        all[order] = hull(all[order], m_profile[k][order]);
    return all;
  }

  /// The jets of the weights on a set that has the ranges of barycentric coordinates `b`, and of distances
  /// `r` from the corners.
  template <int Order, class Profile_of>
  std::array<Jet<Order, Interval>, 3> weights(const std::array<Interval, 3>& b,
                                              const std::array<Interval, 3>& r,
                                              const Profile_of& profile_of) const {
    using Range_jet = Jet<Order, Interval>;
    const Interval height = sqrt(Interval(0.75)), x = (1 + b[1] - b[0]) / 2, y = height * b[2];
    std::array<Range_jet, 3> radial;
    for (int c = 0; c < 3; ++c) {
      const Profile f = profile_of(r[c]);
      // Near its corner the profile is constant, and the distance has no derivatives.
      radial[c] = r[c].high < (1 - m_overlap) / 2
                      ? Range_jet(1)
                      : distance<Order>(x - plane_corners[c][0], c == 2 ? y - height : y, r[c])
                            .chain(f[0], f[1], f[2], f[3]);
    }
    const Range_jet share = Range_jet(1) / (radial[0] + radial[1] + radial[2]);
    std::array<Range_jet, 3> all{radial[0] * share, radial[1] * share, radial[2] * share};
    // They sum to one, which gives a second range for each.
    for (int c = 0; c < 3; ++c) {
      const Range_jet rest = Range_jet(1) - all[(c + 1) % 3] - all[(c + 2) % 3];
      for (int k = 0; k < Range_jet::size; ++k)
        all[c].d[k] = {(std::max)(all[c].d[k].low, rest.d[k].low),
                       (std::min)(all[c].d[k].high, rest.d[k].high)};
    }
    return all;
  }

  template <int Order>
  static Jet<Order, Interval> distance(const Interval& x, const Interval& y, const Interval& r) {
    const Interval inverse = 1 / r, c = x * inverse, s = y * inverse;
    Jet<Order, Interval> jet;
    jet.d = {r, c, s, s * s * inverse, -c * s * inverse, c * c * inverse};
    if constexpr (Order == 3) {
      const Interval square = inverse * inverse;
      jet.d[6] = -3 * c * s * s * square;
      jet.d[7] = s * (3 * c * c - 1) * square;
      jet.d[8] = c * (3 * s * s - 1) * square;
      jet.d[9] = -3 * s * c * c * square;
    }
    return jet;
  }

  void set_centre(const Face_cell& cell, Cell_weights& out) const {
    const Interval step = Interval(cell.side()) / 3, first = (3 * cell.i + cell.sign) * step,
                   second = (3 * cell.j + cell.sign) * step;
    const std::array<Interval, 3> b{1 - first - second, first, second};
    std::array<Interval, 3> r;
    for (int c = 0; c < 3; ++c)
      r[c] = corner_distance(b[(c + 1) % 3], b[(c + 2) % 3]);
    const auto jets = weights<2>(b, r, [&](const Interval& at) { return profile(at); });
    out.error = 0;
    for (int c = 0; c < 3; ++c)
      for (int k = 0; k < Jet<2>::size; ++k) {
        out.centre[c].d[k] = jets[c].d[k].middle();
        out.error = (std::max)(out.error, jets[c].d[k].width());
      }
  }

  void set_bounds(const Face_cell& cell, Cell_weights& out) const {
    std::array<Interval, 3> b, r;
    for (int c = 0; c < 3; ++c) {
      b[c] = hull(cell.side() * cell.corner(c)[c], Interval(cell.side() * cell.corner((c + 1) % 3)[c]));
      const auto [least, greatest] = cell.distances_from(c);
      r[c] = Interval::rounded(least, greatest);
    }
    const auto jets = weights<3>(b, r, [&](const Interval& range) { return tabulated_profile(range); });
    const auto length = [](const Interval& x, const Interval& y) {
      return std::hypot(x.magnitude(), y.magnitude());
    };
    // Along the angle a, a derivative is a sum of waves in a, and at most the sum of their amplitudes.
    for (int c = 0; c < 3; ++c) {
      if (r[c].low > ((1 + Interval(m_overlap)) / 2).high)
        continue;
      const auto& d = jets[c].d;
      out.bounds[c] = {
          d[0].high, length(d[1], d[2]), (d[3] + d[5]).magnitude() / 2 + length((d[3] - d[5]) / 2, d[4]),
          0.75 * length(d[6] + d[8], d[7] + d[9]) + 0.25 * length(d[6] - 3 * d[8], 3 * d[7] - d[9])};
    }
  }

  const Cell_weights& tabulate(const Face_cell& cell) {
    Cell_weights& out = m_cells[place(cell)];
    set_centre(cell, out);
    if (cell.depth == table_depth)
      set_bounds(cell, out);
    for (int k = 0; k < 4 && cell.depth < table_depth; ++k) {
      const Cell_weights& part = tabulate(cell.child(k));
      for (int c = 0; c < 3; ++c)
        for (int order = 0; order < 4; ++order)
          out.bounds[c][order] = (std::max)(out.bounds[c][order], part.bounds[c][order]);
    }
    return out;
  }

  double m_overlap;
  std::vector<Profile> m_profile;
  std::vector<Cell_weights> m_cells;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_CERTIFICATE_WEIGHT_BOUNDS_H
