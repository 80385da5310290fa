// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_POINTS_LOCAL_QUADRIC_H
#define CGAL_BLENDED_CHARTS_INTERNAL_POINTS_LOCAL_QUADRIC_H

#include <CGAL/Blended_charts/internal/numerics/Sym3.h>
#include <CGAL/Blended_charts/internal/points/Cloud.h>
#include <CGAL/Blended_charts/internal/points/Point_index.h>

#include <CGAL/Default_diagonalize_traits.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Near one for a residual that `noise` explains, and near zero for an outlier.
inline double inlier_weight(double residual, double noise) {
  constexpr double deviations_of_half_weight = 3.5;
  return 1 / (1 + squared(squared(residual / (deviations_of_half_weight * noise))));
}

/// A height function of degree two over the plane that best fits some neighbouring points.
class Local_quadric {
public:
  Local_quadric() = default;

  /// Weighted least squares. Further passes discount the points that lie off the surface by much more than
  /// `noise`, and than the others do.
  Local_quadric(Span<const Vec3> points, const std::vector<Neighbor>& neighbors, double noise, int passes)
      : m_radius(rim_margin * radius_of(neighbors)) {
    std::vector<Weighted> samples;
    samples.reserve(neighbors.size());
    for (const Neighbor& neighbor : neighbors) {
      const double closeness = 1 - neighbor.squared_distance / squared(m_radius);
      samples.push_back({points[neighbor.index], closeness, closeness});
    }
    for (int pass = 0; pass < passes; ++pass) {
      if (pass > 0)
        for (Weighted& sample : samples)
          sample.weight = sample.closeness * inlier_weight(height_above(sample.point),
                                                           (std::max)(noise, m_deviation) + tiny * m_radius);
      fit_plane(samples);
      fit_heights(samples);
    }
  }

  /// About the signed distance from the quadric to `p`.
  double distance(const Vec3& p) const { return height_above(p) / norm(gradient(p)); }
  Vec3 normal(const Vec3& p) const { return normalized(gradient(p)); }
  Vec3 project(const Vec3& p) const { return p - distance(p) * normal(p); }

  void flip() {
    m_normal = -m_normal;
    for (double& coefficient : m_coefficients)
      coefficient = -coefficient;
  }

  double radius() const { return m_radius; }
  /// The standard deviation of the points from the quadric.
  double deviation() const { return m_deviation; }
  /// The width of the neighbourhood over its length. Along one line of a scan it is near zero.
  double roundness() const { return m_roundness; }

private:
  struct Weighted {
    Vec3 point;
    double closeness, weight;
  };
  static constexpr int size = 6;
  using Row = std::array<double, size>;

  /// Leaves some weight to the farthest points, of which a regular grid has many.
  static constexpr double rim_margin = 1.05;
  /// Keeps the quadric flat where the points leave it free.
  static constexpr double ridge = 1e-5;
  static constexpr double tiny = 1e-9;

  Row monomials(const Vec3& p) const {
    const double u = dot(p - m_origin, m_u), v = dot(p - m_origin, m_v);
    return {1, u, v, u * u, u * v, v * v};
  }

  double height_above(const Vec3& p) const {
    const Row row = monomials(p);
    return dot(p - m_origin, m_normal) -
           std::inner_product(row.begin(), row.end(), m_coefficients.begin(), 0.0);
  }

  Vec3 gradient(const Vec3& p) const {
    const Row row = monomials(p), &c = m_coefficients;
    return m_normal - (c[1] + 2 * c[3] * row[1] + c[4] * row[2]) * m_u -
           (c[2] + c[4] * row[1] + 2 * c[5] * row[2]) * m_v;
  }

  void fit_plane(const std::vector<Weighted>& samples) {
    Vec3 sum;
    double total = 0;
    for (const Weighted& sample : samples) {
      sum += sample.weight * sample.point;
      total += sample.weight;
    }
    m_origin = sum / total;
    Sym3 c;
    for (const Weighted& sample : samples)
      c += sample.weight * outer(sample.point - m_origin, sample.point - m_origin);

    std::array<double, 3> variances{};
    std::array<double, 9> axes{};
    Default_diagonalize_traits<double, 3>::diagonalize_selfadjoint_covariance_matrix(
        {c.xx, c.xy, c.xz, c.yy, c.yz, c.zz}, variances, axes);
    m_normal = {axes[0], axes[1], axes[2]};
    m_u = any_orthogonal(m_normal) / m_radius;
    m_v = cross(m_normal, m_u);
    m_roundness = std::sqrt((std::max)(0.0, variances[1] / variances[2]));
  }

  void fit_heights(const std::vector<Weighted>& samples) {
    std::array<Row, size> matrix{};
    Row right{};
    double squared_weights = 0;
    for (const Weighted& sample : samples) {
      const Row row = monomials(sample.point);
      const double height = dot(sample.point - m_origin, m_normal);
      for (int i = 0; i < size; ++i) {
        right[i] += sample.weight * row[i] * height;
        for (int j = i; j < size; ++j)
          matrix[i][j] += sample.weight * row[i] * row[j];
      }
      squared_weights += squared(sample.weight);
    }
    const double total = matrix[0][0];
    for (int i = 1; i < size; ++i)
      matrix[i][i] += ridge * total;
    m_coefficients = solve_symmetric(matrix, right);

    double squares = 0;
    for (const Weighted& sample : samples)
      squares += sample.weight * squared(height_above(sample.point));
    // The fit absorbs a share of the noise for each of its coefficients.
    const double freedom = (std::max)(total - size * squared_weights / total, total / size);
    m_deviation = std::sqrt(squares / freedom);
  }

  /// Gaussian elimination on the upper triangle of a positive definite matrix.
  static Row solve_symmetric(std::array<Row, size>& a, Row b) {
    for (int k = 0; k < size; ++k)
      for (int i = k + 1; i < size; ++i) {
        const double factor = a[k][i] / a[k][k];
        b[i] -= factor * b[k];
        for (int j = i; j < size; ++j)
          a[i][j] -= factor * a[k][j];
      }
    for (int i = size - 1; i >= 0; --i) {
      for (int j = i + 1; j < size; ++j)
        b[i] -= a[i][j] * b[j];
      b[i] /= a[i][i];
    }
    return b;
  }

  /// The tangents are divided by the radius, so that the monomials are of order one.
  Vec3 m_origin, m_u, m_v, m_normal;
  Row m_coefficients{};
  double m_radius = 0, m_deviation = 0, m_roundness = 0;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_POINTS_LOCAL_QUADRIC_H
