// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_FAIRING_MESH_FILTER_H
#define CGAL_BLENDED_CHARTS_INTERNAL_FAIRING_MESH_FILTER_H

#include <CGAL/Blended_charts/internal/base/parallel.h>
#include <CGAL/Blended_charts/internal/mesh/Adjacency.h>
#include <CGAL/Blended_charts/internal/numerics/Vec3.h>

#include <algorithm>
#include <cmath>
#include <functional>
#include <type_traits>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Applies functions of the Laplace-Beltrami operator to values at the vertices of a mesh. A wave of wave
/// number `k` has the eigenvalue `k^2`. A function is expanded in Chebyshev polynomials, which takes no
/// factorisation, and so memory in proportion to the mesh.
///
/// Nothing passes a crease or a border from within: each is filtered as a curve, and corners are fixed.
class Mesh_filter {
public:
  using Response = std::function<double(double)>;

  /// `edge` is the typical edge. Where triangles are far smaller they count as larger, which bounds the cost.
  Mesh_filter(const Triangles& mesh, const Adjacency& adjacency, double edge)
      : m_highest(highest_eigenvalue / squared(edge)), m_first{0}, m_areas(mesh.points.size(), 0),
        m_normals(mesh.points.size()), m_kinds(mesh.points.size(), Kind::inner) {
    const std::vector<bool> is_feature = feature_sides(mesh, adjacency);
    std::vector<bool> is_corner(mesh.points.size(), false);
    for (const Index v : mesh.corners)
      is_corner[v] = true;
    std::vector<Link> ring, line;
    for (Index v = 0; v < mesh.points.size(); ++v) {
      ring.clear();
      line.clear();
      for (const Index corner : adjacency.corners(v)) {
        add_face(mesh, corner, ring);
        for (const Index side : {corner, previous_side(corner)})
          if (is_feature[side] && adjacency.is_first_of_edge(side)) {
            const Index other = side_source(mesh.faces, side) + side_target(mesh.faces, side) - v;
            line.push_back(
                {other, float(edge / (std::max)(norm(mesh.points[other] - mesh.points[v]), 0.1 * edge))});
            m_kinds[v] = adjacency.is_border(side) ? Kind::border : Kind::crease;
          }
      }
      m_normals[v] = normalized(m_normals[v]);
      if (line.empty() && !is_corner[v])
        m_areas[v] = add_row(ring, m_areas[v]);
      else if (line.size() == 2 && !is_corner[v])
        add_row(line, squared(edge) * (1 / line[0].weight + 1 / line[1].weight) / 2);
      m_first.push_back(m_links.size());
    }
  }

  /// The area that a vertex stands for.
  double mass(std::size_t v) const { return m_areas[v]; }
  const Vec3& normal(std::size_t v) const { return m_normals[v]; }

  /// What a low-pass filter with that `response` would remove from `points`. The response must be one at
  /// zero.
  std::vector<Vec3> removed_by(const Response& response, const std::vector<Vec3>& points) const {
    // Beginning with the Laplacian keeps the error of the expansion in proportion to the curvature, and not
    // to the size of the shape.
    std::vector<Vec3> bends(points.size());
    parallel_for(points.size(), grain, [&](std::size_t v) { bends[v] = laplacian(points, v); });
    constexpr double accuracy = 1e-4;
    return apply([&](double x) { return m_highest * (1 - response(x)) / x; }, accuracy, std::move(bends));
  }

  /// What a filter with that `response` makes of `values`.
  std::vector<double> filtered(const Response& response, std::vector<double> values) const {
    constexpr double accuracy = 1e-3;
    return apply(response, accuracy, std::move(values));
  }

  /// The mean of `values` about each vertex, by a Gaussian with that standard deviation.
  std::vector<double> blurred(std::vector<double> values, double deviation) const {
    return filtered([&](double x) { return std::exp(-squared(deviation) / 2 * x); }, std::move(values));
  }

private:
  enum class Kind : char { inner, crease, border };

  struct Link {
    Index vertex;
    float weight;
  };

  /// In units of the typical edge. An equilateral mesh has 6.
  static constexpr double highest_eigenvalue = 18;
  static constexpr std::size_t grain = 4096;

  /// Adds the cotangent weights of the face of `corner`. Those of a sliver are scaled down together.
  void add_face(const Triangles& mesh, Index corner, std::vector<Link>& ring) {
    constexpr double most_cotangent = 10;
    const Index v = side_source(mesh.faces, corner), ahead = side_target(mesh.faces, corner),
                behind = side_source(mesh.faces, previous_side(corner));
    const Vec3 a = mesh.points[ahead] - mesh.points[v], b = mesh.points[behind] - mesh.points[v],
               normal = cross(a, b);
    m_areas[v] += norm(normal) / 6;
    m_normals[v] += normal;
    const double sine = (std::max)(
        norm(normal), (std::max)({squared_norm(a), squared_norm(b), squared_norm(a - b)}) / most_cotangent);
    for (const auto& [other, cosine] : {std::pair(ahead, dot(b, b - a)), std::pair(behind, dot(a, a - b))}) {
      auto link = std::find_if(ring.begin(), ring.end(),
                               [to = other](const Link& known) { return known.vertex == to; });
      if (link == ring.end())
        link = ring.insert(link, {other, 0});
      link->weight += sine > 0 ? float(cosine / sine / 2) : 0;
    }
  }

  /// The rows are scaled so that the eigenvalues lie between zero and one, by Gershgorin's theorem. Returns
  /// the mass that this takes.
  double add_row(const std::vector<Link>& links, double mass) {
    double sum = 0, sizes = 0;
    for (const Link& link : links) {
      sum += link.weight;
      sizes += std::abs(link.weight);
    }
    mass = (std::max)(mass, (sum + sizes) / m_highest);
    for (std::size_t k = 0; k < links.size() && sizes > 0; ++k)
      m_links.push_back({links[k].vertex, float(links[k].weight / (mass * m_highest))});
    return mass;
  }

  template <class T>
  T laplacian(const std::vector<T>& values, std::size_t v) const {
    T sum{};
    for (std::size_t k = m_first[v]; k < m_first[v + 1]; ++k)
      sum += double(m_links[k].weight) * (values[v] - values[m_links[k].vertex]);
    if constexpr (std::is_same_v<T, Vec3>)
      if (m_kinds[v] == Kind::border) // its outline is not noise
        return dot(sum, m_normals[v]) * m_normals[v];
    return sum;
  }

  /// The Chebyshev coefficients of `function` on the eigenvalues, down to `accuracy` times the largest.
  std::vector<double> expand(const Response& function, double accuracy) const {
    for (std::size_t nodes = 32;; nodes *= 2) {
      std::vector<double> terms(nodes, 0);
      for (std::size_t i = 0; i < nodes; ++i) {
        const double angle = pi * (double(i) + 0.5) / double(nodes),
                     value = function(m_highest * (1 - std::cos(angle)) / 2);
        for (std::size_t k = 0; k < nodes; ++k)
          terms[k] += (k == 0 ? 1 : 2) * value * std::cos(double(k) * angle) / double(nodes);
      }
      const double least = accuracy * std::abs(terms[0]);
      while (terms.size() > 1 && std::abs(terms.back()) <= least)
        terms.pop_back();
      if (4 * terms.size() < 3 * nodes && terms[0] != 0)
        return terms;
    }
  }

  template <class T>
  std::vector<T> apply(const Response& function, double accuracy, std::vector<T> current) const {
    const std::vector<double> terms = expand(function, accuracy);
    std::vector<T> other(current.size()), sum(current.size());
    for (std::size_t k = 0; k < terms.size(); ++k) {
      parallel_for(current.size(), grain, [&](std::size_t v) {
        sum[v] += terms[k] * current[v];
        other[v] = (k == 0 ? 1.0 : 2.0) * (current[v] - 2.0 * laplacian(current, v)) - other[v];
      });
      current.swap(other);
    }
    return sum;
  }

  double m_highest;
  std::vector<std::size_t> m_first;
  std::vector<Link> m_links;
  std::vector<double> m_areas;
  std::vector<Vec3> m_normals;
  std::vector<Kind> m_kinds;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_FAIRING_MESH_FILTER_H
