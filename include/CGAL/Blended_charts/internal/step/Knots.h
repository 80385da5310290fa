// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_STEP_KNOTS_H
#define CGAL_BLENDED_CHARTS_INTERNAL_STEP_KNOTS_H

#include <CGAL/Blended_charts/internal/lanes/dense_kernels.h>
#include <CGAL/Blended_charts/internal/numerics/Vec3.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal::step {

/// Cubics are as near to the surface with as few control points, but need more for their normals to agree.
inline constexpr int spline_degree = 5;
inline constexpr int spline_order = spline_degree + 1;

/// A number for each of the B-splines that do not vanish in a span.
using Spline_weights = std::array<double, spline_order>;

/// Those B-splines at some parameter, from number `first` on, and their derivatives.
struct Spline_basis {
  std::size_t first = 0;
  Spline_weights value{}, slope{};
};

/// Those B-splines on a part of a span, as the weights that give each of its Bezier points.
struct Bezier_basis {
  std::size_t first = 0;
  std::array<Spline_weights, spline_order> points{};
};

/// The knots of a clamped B-spline on [0, 1]. The inner ones are simple.
class Knots {
public:
  /// Knots have this many decimals, so that a file holds them exactly.
  static constexpr int decimals = 4;
  /// `refined()` aims at this share of the limit, which saves steps.
  static constexpr double aim = 0.5;
  /// The excess for which it halves a span.
  static constexpr double halving_excess = aim * (1 << spline_order);

  Knots() : Knots({0, 1}) {}

  /// `breaks` are the knots without their repetitions. They rise from 0 to 1.
  explicit Knots(std::vector<double> breaks) : m_breaks(std::move(breaks)) {
    for (std::size_t span = 0; span < spans(); ++span)
      m_pieces.push_back(piece(span));
  }

  const std::vector<double>& breaks() const { return m_breaks; }
  std::size_t spans() const { return m_breaks.size() - 1; }
  /// The number of B-splines.
  std::size_t size() const { return spans() + spline_degree; }

  /// The first and the last span go on beyond the ends.
  std::size_t span_of(double t) const {
    return std::upper_bound(m_breaks.begin() + 1, m_breaks.end() - 1, t) - m_breaks.begin() - 1;
  }

  double width(std::size_t span) const { return m_breaks[span + 1] - m_breaks[span]; }

  /// How many spans lie between 0 and `t`, with the share of the last.
  double position(double t) const {
    const std::size_t span = span_of(t);
    return double(span) + (t - m_breaks[span]) / width(span);
  }

  /// The Greville abscissa: control point `i` of the spline `t`.
  double abscissa(std::size_t i) const {
    double sum = 0;
    for (int k = 1; k <= spline_degree; ++k)
      sum += knot(i + k);
    return sum / spline_degree;
  }

  Spline_basis basis(double t) const {
    const std::size_t span = span_of(t);
    const Piece& piece = m_pieces[span];
    const double x = t - m_breaks[span];
    Spline_weights value = piece[spline_degree], slope{};
    CGAL_BLENDED_CHARTS_UNROLL
    for (int power = spline_degree - 1; power >= 0; --power) {
      CGAL_BLENDED_CHARTS_UNROLL
      for (int k = 0; k < spline_order; ++k) {
        slope[k] = slope[k] * x + value[k];
        value[k] = value[k] * x + piece[power][k];
      }
    }
    return {span, value, slope};
  }

  /// \pre `from` and `to` lie in one span.
  Bezier_basis bezier_basis(double from, double to) const {
    const std::size_t span = span_of((from + to) / 2);
    const double low = from - m_breaks[span], high = to - m_breaks[span];
    // Horner's rule, run on polynomials in Bernstein's form.
    std::array<Spline_weights, spline_order> points{m_pieces[span][spline_degree]};
    for (int degree = 1; degree <= spline_degree; ++degree)
      for (int j = degree; j >= 0; --j)
        for (int k = 0; k < spline_order; ++k)
          points[j][k] =
              m_pieces[span][spline_degree - degree][k] +
              ((degree - j) * low * points[j][k] + (j > 0 ? j * high * points[j - 1][k] : 0)) / degree;
    return {span, points};
  }

  /// Spreads more knots so that the error evens out. `excess` has, for each span, its error over the error
  /// that is allowed. Unlike bisection, this can add a single span, and so keeps files small.
  Knots refined(const std::vector<double>& excess) const {
    // The error falls with the order's power of the width.
    constexpr double most_growth = 3;
    std::vector<double> demand{0};
    for (const double e : excess)
      demand.push_back(demand.back() +
                       (e > 1 ? (std::min)(most_growth, std::pow(e / aim, 1.0 / spline_order)) : 1));
    if (demand.back() == double(spans()))
      return *this;
    const int count = int(std::ceil(demand.back()));
    std::vector<double> breaks{0};
    for (int k = 1; k < count; ++k) {
      const double wanted = demand.back() * k / count;
      const std::size_t span = std::upper_bound(demand.begin(), demand.end(), wanted) - demand.begin() - 1;
      append(breaks,
             m_breaks[span] + width(span) * (wanted - demand[span]) / (demand[span + 1] - demand[span]), 1);
    }
    breaks.push_back(1);
    return Knots(std::move(breaks));
  }

  /// Halves each span whose `excess` is above one. A spline on these knots is one on the new knots too.
  Knots bisected(const std::vector<double>& excess) const {
    std::vector<double> breaks{0};
    for (std::size_t span = 0; span < spans(); ++span) {
      if (excess[span] > 1)
        append(breaks, m_breaks[span] + width(span) / 2, m_breaks[span + 1]);
      breaks.push_back(m_breaks[span + 1]);
    }
    return Knots(std::move(breaks));
  }

private:
  /// Rounds `t`, and appends it if it then lies between the last of `breaks` and `next`.
  static void append(std::vector<double>& breaks, double t, double next) {
    const double grid = std::pow(10, decimals), rounded = std::round(t * grid) / grid;
    if (rounded > breaks.back() && rounded < next)
      breaks.push_back(rounded);
  }

  /// The B-splines of a span as polynomials in the distance from its start, by rising power.
  using Piece = std::array<Spline_weights, spline_order>;

  double knot(std::size_t i) const {
    return m_breaks[std::clamp<std::size_t>(i, spline_degree, size()) - spline_degree];
  }

  /// The recurrence of Cox and de Boor, run on polynomials.
  Piece piece(std::size_t span) const {
    Piece lower{{{1}}};
    for (int degree = 1; degree <= spline_degree; ++degree) {
      Piece higher{};
      for (int k = 0; k < degree; ++k) {
        const double low = knot(span + spline_order + k - degree) - m_breaks[span],
                     high = knot(span + spline_order + k) - m_breaks[span];
        for (int power = 0; power < degree; ++power) {
          const double share = lower[power][k] / (high - low);
          higher[power][k] += high * share;
          higher[power + 1][k] -= share;
          higher[power][k + 1] -= low * share;
          higher[power + 1][k + 1] += share;
        }
      }
      lower = higher;
    }
    return lower;
  }

  std::vector<double> m_breaks;
  std::vector<Piece> m_pieces;
};

/// How many spans lie between two pairs of parameters, along the axis that has more.
inline double spans_between(const Knots& u, const Knots& v, const Vec3& a, const Vec3& b) {
  return (std::max)(std::abs(u.position(a.x) - u.position(b.x)), std::abs(v.position(a.y) - v.position(b.y)));
}

} // namespace CGAL::Blended_charts::internal::step

#endif // CGAL_BLENDED_CHARTS_INTERNAL_STEP_KNOTS_H
