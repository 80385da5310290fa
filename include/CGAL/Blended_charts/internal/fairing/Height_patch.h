// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_FAIRING_HEIGHT_PATCH_H
#define CGAL_BLENDED_CHARTS_INTERNAL_FAIRING_HEIGHT_PATCH_H

#include <CGAL/Blended_charts/internal/mesh/Adjacency.h>
#include <CGAL/Blended_charts/internal/numerics/Cholesky.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>
#include <optional>
#include <unordered_map>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// What is left of each of `values` after the best combination of the first `terms` entries of its row.
template <std::size_t Size>
std::vector<double> least_squares_residuals(const std::vector<std::array<double, Size>>& rows,
                                            std::size_t terms, std::vector<double> values) {
  std::vector<double> gram(terms * terms, 0);
  std::array<double, Size> factors{};
  for (std::size_t i = 0; i < rows.size(); ++i)
    for (std::size_t j = 0; j < terms; ++j) {
      factors[j] += rows[i][j] * values[i];
      for (std::size_t k = 0; k <= j; ++k)
        gram[j * terms + k] += rows[i][j] * rows[i][k];
    }
  Cholesky(std::move(gram), terms, 1e-9).solve(factors.data());
  for (std::size_t i = 0; i < rows.size(); ++i)
    values[i] -= std::inner_product(factors.begin(), factors.end(), rows[i].begin(), 0.0);
  return values;
}

/// The vertices about a face of a mesh, as heights over their mean plane.
class Height_patch {
public:
  /// The `count` vertices that are fewest edges from `face`, without passing one that `is_on_crease`. Nothing
  /// if there are fewer, or if they are stretched or no graph over a plane: a scanner does not sample so.
  static std::optional<Height_patch> about(const Triangles& mesh, const Adjacency& adjacency,
                                           const std::vector<bool>& is_on_crease, Index face,
                                           std::size_t count) {
    // A flat disc has a flatness of one, and a hemisphere or a staircase of cubes a half to two thirds.
    constexpr double least_flatness = 0.5, most_stretch = 3;
    Height_patch patch;
    const std::vector<Index> vertices = patch.gather(mesh, adjacency, is_on_crease, face, count);
    if (vertices.size() < count)
      return std::nullopt;
    const Vec3 centre = mesh.point(face, {1.0 / 3, 1.0 / 3, 1.0 / 3});
    Vec3 normal;
    double area = 0, faces = 0, spread = 0;
    for (const Index v : vertices) {
      spread += squared_norm(mesh.points[v] - centre) / double(count);
      for (const Index corner : adjacency.corners(v)) {
        const Vec3 vector = mesh.area_vector(corner / 3);
        normal += vector;
        area += norm(vector);
        ++faces;
      }
    }
    const double spread_of_disc = double(count) * area / faces / pi;
    if (!(norm(normal) > least_flatness * area && spread < most_stretch * spread_of_disc))
      return std::nullopt;

    patch.m_edge = std::sqrt(area / faces * 4 / sqrt3);
    normal = normalized(normal);
    const Vec3 x = any_orthogonal(normal), y = cross(normal, x);
    for (const Index v : vertices) {
      const Vec3 offset = (mesh.points[v] - centre) / patch.m_edge;
      patch.m_points.push_back({dot(offset, x), dot(offset, y), dot(offset, normal)});
    }
    return patch;
  }

  /// The side of an equilateral triangle with the mean area of the faces.
  double edge() const { return m_edge; }

  /// The variance of the `count` nearest heights about a polynomial. For white noise, its median is the
  /// noise's.
  double residual_variance(std::size_t count, int degree) const {
    // The median of a chi-square, by the approximation of Wilson and Hilferty.
    const auto freedoms = double(count - terms_up_to(degree));
    return squared(m_edge) * sum_of_squares(residuals(count, degree)) /
           (freedoms * std::pow(1 - 2 / (9 * freedoms), 3));
  }

  /// The share of the detail at the `count` nearest vertices that the means over the rings about each do not
  /// foretell. It is near one for white noise, and near zero for a regular pattern.
  double unforeseen_share(std::size_t count) const {
    const std::vector<double> detail = residuals(m_points.size(), highest_degree),
                              inner(detail.begin(), detail.begin() + std::ptrdiff_t(count));
    std::vector<Ring_means> means;
    for (Index v = 0; v < count; ++v)
      means.push_back(ring_means(v, detail));
    const double all = sum_of_squares(inner);
    return all > 0 ? sum_of_squares(least_squares_residuals(means, rings, inner)) / all : 0;
  }

private:
  static constexpr int highest_degree = 4;
  static constexpr std::size_t rings = 4;
  using Monomials = std::array<double, (highest_degree + 1) * (highest_degree + 2) / 2>;
  using Ring_means = std::array<double, rings>;

  static std::size_t terms_up_to(int degree) { return std::size_t((degree + 1) * (degree + 2) / 2); }

  static double sum_of_squares(const std::vector<double>& values) {
    return std::inner_product(values.begin(), values.end(), values.begin(), 0.0);
  }

  /// Returns the vertices, the nearest first, and notes their links.
  std::vector<Index> gather(const Triangles& mesh, const Adjacency& adjacency,
                            const std::vector<bool>& is_on_crease, Index face, std::size_t count) {
    std::vector<Index> vertices(mesh.faces[face].begin(), mesh.faces[face].end());
    std::unordered_map<Index, Index> places{{vertices[0], 0}, {vertices[1], 1}, {vertices[2], 2}};
    m_links.resize(count);
    for (std::size_t next = 0; next < vertices.size() && vertices.size() < count; ++next)
      for (const Index corner : adjacency.corners(vertices[next]))
        for (const Index v : mesh.faces[corner / 3])
          if (vertices.size() < count && !is_on_crease[vertices[next]]) {
            const auto [entry, is_new] = places.emplace(v, Index(vertices.size()));
            if (is_new)
              vertices.push_back(v);
            m_links[next].push_back(entry->second);
          }
    return vertices;
  }

  /// The heights of the `count` nearest vertices over the polynomial that fits them best.
  std::vector<double> residuals(std::size_t count, int degree) const {
    std::vector<Monomials> rows(count, {1});
    std::vector<double> heights;
    for (std::size_t i = 0; i < count; ++i) {
      Monomials& row = rows[i];
      for (std::size_t power = 1, first = 1; first < row.size(); first += ++power) {
        for (std::size_t k = 0; k < power; ++k)
          row[first + k] = m_points[i].x * row[first - power + k];
        row[first + power] = m_points[i].y * row[first - 1];
      }
      heights.push_back(m_points[i].z);
    }
    return least_squares_residuals(rows, terms_up_to(degree), std::move(heights));
  }

  /// The means of `values` over the vertices that are one edge, two edges and so on from `centre`.
  Ring_means ring_means(Index centre, const std::vector<double>& values) const {
    Ring_means means{};
    std::vector<bool> is_reached(values.size(), false);
    is_reached[centre] = true;
    std::vector<Index> ring{centre};
    for (double& mean : means) {
      for (const Index v : std::exchange(ring, {}))
        for (const Index next : m_links[v])
          if (!is_reached[next]) {
            is_reached[next] = true;
            ring.push_back(next);
          }
      for (const Index v : ring)
        mean += values[v] / double(ring.size());
    }
    return means;
  }

  double m_edge = 0;
  /// In edges, the nearest first.
  std::vector<Vec3> m_points;
  /// For each, the places of its neighbours, some of them twice. Those of the outermost are missing.
  std::vector<std::vector<Index>> m_links;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_FAIRING_HEIGHT_PATCH_H
