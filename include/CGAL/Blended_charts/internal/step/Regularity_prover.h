// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_STEP_REGULARITY_PROVER_H
#define CGAL_BLENDED_CHARTS_INTERNAL_STEP_REGULARITY_PROVER_H

#include <CGAL/Blended_charts/internal/numerics/Box.h>
#include <CGAL/Blended_charts/internal/step/splines.h>

#include <algorithm>
#include <array>
#include <optional>
#include <vector>

namespace CGAL::Blended_charts::internal::step {

/// Proves that a spline surface is regular within its trim, and for a margin about that.
///
/// On a cell between knots, the Jacobian of the spline's projection to a tangent plane is a polynomial. If
/// all its Bernstein coefficients are positive, so is the Jacobian, and the normal turns by less than a right
/// angle from that of the plane. Any other cell is quartered.
class Regularity_prover {
public:
  /// `trim` is a polygon in the parameters, and its holes. A cell is quartered at most `deepest` times.
  Regularity_prover(const Spline_surface& spline, const std::vector<std::vector<Vec3>>& trim, double margin,
                    int deepest)
      : m_spline(spline), m_trim(trim), m_margin(margin), m_deepest(deepest) {}

  /// The parameters of a place in each cell between knots where the proof fails.
  std::vector<Vec3> folds() const {
    const std::vector<double>&u = m_spline.u.breaks(), &v = m_spline.v.breaks();
    std::vector<Vec3> places;
    for (std::size_t i = 1; i < u.size(); ++i)
      for (std::size_t j = 1; j < v.size(); ++j)
        if (const std::optional<Vec3> place = fold_in({{u[i - 1], v[j - 1], 0}, {u[i], v[j], 0}}, 0))
          places.push_back(*place);
    return places;
  }

private:
  using Bezier_net = std::array<std::array<Vec3, spline_order>, spline_order>;

  std::optional<Vec3> fold_in(const Box& cell, int depth) const {
    if (!meets_trim(cell.padded(m_margin)) || has_positive_jacobian(cell))
      return std::nullopt;
    const Vec3 centre = cell.centre();
    if (depth == m_deepest)
      return centre;
    for (const double u : {cell.low.x, cell.high.x})
      for (const double v : {cell.low.y, cell.high.y}) {
        Box quarter{centre, centre};
        quarter.add({u, v, 0});
        if (const std::optional<Vec3> place = fold_in(quarter, depth + 1))
          return place;
      }
    return std::nullopt;
  }

  /// May say so wrongly of a cell that only meets the box about a side.
  bool meets_trim(const Box& cell) const {
    const Vec3& p = cell.low;
    bool is_inside = false;
    for (const std::vector<Vec3>& polygon : m_trim)
      for (std::size_t i = 0, before = polygon.size() - 1; i < polygon.size(); before = i++) {
        const Vec3 &a = polygon[before], &b = polygon[i];
        Box side{a, a};
        side.add(b);
        if (overlap(side, cell))
          return true;
        // A side that passes the height of `p` is now wholly to the left or to the right of it.
        if ((a.y < p.y) != (b.y < p.y) && a.x < p.x)
          is_inside = !is_inside;
      }
    return is_inside;
  }

  Bezier_net net_of(const Box& cell) const {
    const Bezier_basis a = m_spline.u.bezier_basis(cell.low.x, cell.high.x),
                       b = m_spline.v.bezier_basis(cell.low.y, cell.high.y);
    Bezier_net net{};
    for (int k = 0; k < spline_order; ++k)
      for (int j = 0; j < spline_order; ++j) {
        const Vec3 in_row =
            m_spline.control.combine((a.first + k) * m_spline.v.size() + b.first, b.points[j]);
        for (int i = 0; i < spline_order; ++i)
          net[i][j] += a.points[i][k] * in_row;
      }
    return net;
  }

  bool has_positive_jacobian(const Box& cell) const {
    const Bezier_net net = net_of(cell);
    const Vec3 normal = m_spline.normal(cell.centre());
    // With the binomials taken into their coefficients, Bernstein polynomials multiply as monomials do.
    static_assert(spline_degree == 5);
    constexpr Spline_weights of_spline{1, 5, 10, 10, 5, 1}, of_derivative{1, 4, 6, 4, 1};
    Bezier_net turned_by_u, by_v;
    for (int i = 0; i < spline_degree; ++i)
      for (int j = 0; j < spline_order; ++j) {
        turned_by_u[i][j] = of_derivative[i] * of_spline[j] * cross(normal, net[i + 1][j] - net[i][j]);
        by_v[j][i] = of_derivative[i] * of_spline[j] * (net[j][i + 1] - net[j][i]);
      }
    constexpr int order = 2 * spline_degree;
    std::array<double, order * order> jacobian{};
    for (int i = 0; i < spline_degree; ++i)
      for (int j = 0; j < spline_order; ++j)
        for (int k = 0; k < spline_order; ++k)
          for (int l = 0; l < spline_degree; ++l)
            jacobian[(i + k) * order + j + l] += dot(turned_by_u[i][j], by_v[k][l]);
    return std::all_of(jacobian.begin(), jacobian.end(), [](double c) { return c > 0; });
  }

  const Spline_surface& m_spline;
  const std::vector<std::vector<Vec3>>& m_trim;
  double m_margin;
  int m_deepest;
};

} // namespace CGAL::Blended_charts::internal::step

#endif // CGAL_BLENDED_CHARTS_INTERNAL_STEP_REGULARITY_PROVER_H
