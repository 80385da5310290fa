// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_SURFACE_PATCH_PROJECTION_H
#define CGAL_BLENDED_CHARTS_INTERNAL_SURFACE_PATCH_PROJECTION_H

#include <CGAL/Blended_charts/internal/basis/sample_patterns.h>
#include <CGAL/Blended_charts/internal/numerics/Cholesky.h>
#include <CGAL/Blended_charts/internal/surface/evaluate.h>

#include <array>
#include <cstddef>
#include <functional>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// The point that a surface should have at a location.
using Position = std::function<Vec3(const Location&)>;

/// Fits each patch alone, by least squares, to a given point for each location. Weighted by the blending,
/// that minimises the distance of the blend plus the patches' disagreement with it. The curves along creases
/// and borders are fitted first, to their own points only, so that flat sides stay exactly flat.
class Patch_projection {
public:
  Patch_projection(const Surface_core& surface, int degree, const Position& position);

  /// Writes the world coefficients of the patches at `vertex`.
  void project(Index vertex, Vec3* out) const;

private:
  /// The normal equations of a small problem with points for values.
  struct Least_squares {
    explicit Least_squares(std::size_t size) : matrix(size * size, 0), right(size) {}

    void add(const double* basis, double weight, const Vec3& value) {
      for (std::size_t i = 0; i < right.size(); ++i) {
        right[i] += weight * basis[i] * value;
        for (std::size_t j = 0; j <= i; ++j)
          matrix[i * right.size() + j] += weight * basis[i] * basis[j];
      }
    }

    std::vector<Vec3> solve() {
      Cholesky(std::move(matrix), right.size()).solve(right.data());
      return right;
    }

    std::vector<double> matrix;
    std::vector<Vec3> right;
  };

  /// The given point, from the vertex, for barycentric coordinates as the chart sees them.
  Vec3 offset(const Ring_walker::Step& step, const Barycentric& seen) const {
    const int c = static_cast<int>(step.corner % 3);
    Location at{step.corner / 3, {}};
    at.barycentric[c] = seen[0];
    at.barycentric[next_corner(c)] = seen[step.flipped ? 2 : 1];
    at.barycentric[previous_corner(c)] = seen[step.flipped ? 1 : 2];
    return m_position(at) - m_surface.proxy().point(at.face, c);
  }

  Jet_pair<0> coordinates(const Ring_walker::Step& step, const Barycentric& seen) const {
    return m_surface.model().coordinates(m_atlas.corner(step.corner / 3, step.corner % 3).place,
                                         barycentric_jets<0>(seen));
  }

  /// The coefficients of the powers from one up of a curve through `constant`.
  std::vector<Vec3> project_curve(Index vertex, int curve, const Vec3& constant) const {
    Least_squares problem(m_degree);
    std::array<double, limits::degree + 1> powers{1};
    for (Index c = m_atlas.first_chart(vertex); c < m_atlas.first_chart(vertex + 1); ++c)
      for (int edge = 0; edge < 2; ++edge) {
        const Chart& chart = m_atlas.chart(c);
        const int axis = Atlas::axis_of_edge(chart, edge).first, samples = 2 * m_degree;
        const Ring_walker::Step& step = m_atlas.ring(c)[edge == 0 ? 0 : chart.valence - 1];
        for (int k = 1; k <= samples && chart.axis[axis].curve == curve; ++k) {
          const double t = 0.7 * k / samples; // farther out, the other end's patch takes over
          const Barycentric seen{1 - t, edge == 0 ? t : 0, edge == 0 ? 0 : t};
          const double x = chart.axis[axis].sign(1) * coordinates(step, seen)[axis].d[0];
          for (int power = 1; power <= m_degree; ++power)
            powers[power] = powers[power - 1] * x;
          problem.add(&powers[1], 1 - t, offset(step, seen) - constant);
        }
      }
    return problem.solve();
  }

  void project_rest(Index chart, const std::vector<bool>& fixed, Vec3* out) const {
    Least_squares problem(m_size);
    std::array<double, most_monomials> basis{};
    for (const Ring_walker::Step& step : m_atlas.ring(chart))
      for (std::size_t s = 0; s < m_pattern.size(); ++s) {
        const Jet_pair<0> uv = coordinates(step, m_pattern[s]);
        scaled_monomials(1.0, uv[0].d[0], uv[1].d[0], m_degree, basis.data());
        Vec3 value = offset(step, m_pattern[s]);
        for (std::size_t i = 0; i < m_size; ++i)
          if (fixed[i])
            value -= std::exchange(basis[i], 0) * out[i];
        problem.add(basis.data(), m_weights[s] + rim_weight, value);
      }
    const std::vector<Vec3> solution = problem.solve();
    for (std::size_t i = 0; i < m_size; ++i)
      if (!fixed[i])
        out[i] = solution[i];
  }

  /// Keeps a patch near the data where its own weight has vanished.
  static constexpr double rim_weight = 1e-3;

  const Surface_core& m_surface;
  const Atlas& m_atlas;
  const Position& m_position;
  int m_degree;
  std::size_t m_size;
  std::vector<Barycentric> m_pattern;
  std::vector<double> m_weights;
};

} // namespace CGAL::Blended_charts::internal

#ifndef CGAL_BLENDED_CHARTS_COMPILED
#include <CGAL/Blended_charts/internal/surface/Patch_projection_impl.h>
#endif

#endif // CGAL_BLENDED_CHARTS_INTERNAL_SURFACE_PATCH_PROJECTION_H
