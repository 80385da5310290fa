// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_FAIRING_ROUGHNESS_H
#define CGAL_BLENDED_CHARTS_INTERNAL_FAIRING_ROUGHNESS_H

#include <CGAL/Blended_charts/internal/base/parallel.h>
#include <CGAL/Blended_charts/internal/mesh/Adjacency.h>
#include <CGAL/Blended_charts/internal/numerics/Cholesky.h>
#include <CGAL/Blended_charts/internal/numerics/quantile.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>
#include <optional>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// What a mesh is like at the scale of its edges. All figures are medians over its area.
struct Roughness {
  /// The share of the area that is sampled as a scanner would: evenly, and far more finely than it bends.
  double sampled_share = 0;
  /// The side of an equilateral triangle with the area of the faces.
  double edge = 0;
  /// The standard deviation of the vertices from a polynomial, over a few and over many of them. The
  /// two are alike for noise; for detail the second is larger.
  double narrow = 0, wide = 0;
  /// How far the middle of an edge lies from that polynomial.
  double sag = 0;
};

/// Measures the `Roughness` of a mesh at some hundreds of places, in a time that hardly depends on its size.
class Roughness_gauge {
public:
  /// The terms of the polynomial, and the vertices of the two neighbourhoods.
  struct Scale {
    std::size_t terms, few, many;
  };
  /// The first tells noise from detail more surely. The second also serves thin or coarse parts.
  static constexpr Scale cubics{10, 20, 80}, quadrics{6, 12, 27};

  Roughness_gauge(const Triangles& mesh, const Adjacency& adjacency)
      : m_mesh(mesh), m_adjacency(adjacency), m_faces(spread_faces(mesh)),
        m_is_on_crease(mesh.points.size(), false) {
    for (const Edge& edge : mesh.sharp_edges)
      m_is_on_crease[edge[0]] = m_is_on_crease[edge[1]] = true;
  }

  Roughness at(const Scale& scale) const {
    std::vector<std::optional<Roughness>> found(m_faces.size());
    parallel_for(m_faces.size(), 16, [&](std::size_t i) { found[i] = measure_at(m_faces[i], scale); });
    found.erase(std::remove(found.begin(), found.end(), std::nullopt), found.end());
    if (found.empty())
      return {};
    const auto typical = [&](double Roughness::*figure) {
      std::vector<double> values;
      values.reserve(found.size());
      for (const std::optional<Roughness>& place : found)
        values.push_back(*place.*figure);
      return median(std::move(values));
    };
    return {double(found.size()) / double(m_faces.size()), typical(&Roughness::edge),
            typical(&Roughness::narrow), typical(&Roughness::wide), typical(&Roughness::sag)};
  }

private:
  static constexpr std::size_t places = 300;
  using Polynomial = std::array<double, 10>;

  /// Faces at even steps of area.
  static std::vector<Index> spread_faces(const Triangles& mesh) {
    std::vector<double> sums;
    for (std::size_t f = 0; f < mesh.faces.size(); ++f)
      sums.push_back(norm(mesh.area_vector(f)) + (f > 0 ? sums.back() : 0));
    std::vector<Index> faces;
    for (std::size_t i = 0; i < places && !sums.empty() && std::isnormal(sums.back()); ++i)
      faces.push_back(
          Index(std::lower_bound(sums.begin(), sums.end(), (double(i) + 0.5) / places * sums.back()) -
                sums.begin()));
    return faces;
  }

  /// The vertices that are fewest edges from `face`, without passing a crease.
  std::vector<Index> neighbourhood(Index face, std::size_t many) const {
    std::vector<Index> vertices(m_mesh.faces[face].begin(), m_mesh.faces[face].end());
    for (std::size_t next = 0; next < vertices.size() && vertices.size() < many; ++next)
      for (const Index corner : m_adjacency.corners(vertices[next]))
        for (const Index v : m_mesh.faces[corner / 3])
          if (vertices.size() < many && !m_is_on_crease[vertices[next]] &&
              std::find(vertices.begin(), vertices.end(), v) == vertices.end())
            vertices.push_back(v);
    return vertices;
  }

  /// Nothing if the neighbourhood is small, stretched, or no graph over a plane.
  std::optional<Roughness> measure_at(Index face, const Scale& scale) const {
    // A flat disc has a flatness of one, and a hemisphere or a staircase of cubes a half to two thirds.
    constexpr double least_flatness = 0.5, most_stretch = 3;
    const std::vector<Index> vertices = neighbourhood(face, scale.many);
    if (vertices.size() < scale.many)
      return std::nullopt;
    const Vec3 centre = m_mesh.point(face, {1.0 / 3, 1.0 / 3, 1.0 / 3});
    Vec3 normal;
    double area = 0, faces = 0, spread = 0;
    for (const Index v : vertices) {
      spread += squared_norm(m_mesh.points[v] - centre) / double(scale.many);
      for (const Index corner : m_adjacency.corners(v)) {
        const Vec3 vector = m_mesh.area_vector(corner / 3);
        normal += vector;
        area += norm(vector);
        ++faces;
      }
    }
    Roughness found;
    found.edge = std::sqrt(area / faces * 4 / sqrt3);
    const double spread_of_disc = double(scale.many) * area / faces / pi;
    if (!(norm(normal) > least_flatness * area && spread < most_stretch * spread_of_disc))
      return std::nullopt;
    normal = normalized(normal);
    const Vec3 x = normalized(cross(normal, std::abs(normal.x) < 0.5 ? Vec3{1, 0, 0} : Vec3{0, 1, 0})),
               y = cross(normal, x);
    std::vector<Vec3> local;
    for (const Index v : vertices) {
      const Vec3 offset = (m_mesh.points[v] - centre) / found.edge;
      local.push_back({dot(offset, x), dot(offset, y), dot(offset, normal)});
    }
    Polynomial fitted{};
    found.wide = found.edge * fit(local, scale.many, scale.terms, fitted);
    found.narrow = found.edge * fit(local, scale.few, scale.terms, fitted);
    found.sag = found.edge * std::sqrt(squared(fitted[3]) + squared(fitted[4]) / 2 + squared(fitted[5])) / 4;
    return found;
  }

  /// Fits the heights of the first `count` points, and returns their standard deviation from the result.
  static double fit(const std::vector<Vec3>& points, std::size_t count, std::size_t terms,
                    Polynomial& fitted) {
    const auto powers = [](const Vec3& p) {
      return Polynomial{1,
                        p.x,
                        p.y,
                        p.x * p.x,
                        p.x * p.y,
                        p.y * p.y,
                        p.x * p.x * p.x,
                        p.x * p.x * p.y,
                        p.x * p.y * p.y,
                        p.y * p.y * p.y};
    };
    std::vector<double> matrix(terms * terms, 0);
    fitted = {};
    for (std::size_t i = 0; i < count; ++i) {
      const Polynomial row = powers(points[i]);
      for (std::size_t j = 0; j < terms; ++j) {
        fitted[j] += row[j] * points[i].z;
        for (std::size_t k = 0; k <= j; ++k)
          matrix[j * terms + k] += row[j] * row[k];
      }
    }
    Cholesky(std::move(matrix), terms, 1e-9).solve(fitted.data());
    double squares = 0;
    for (std::size_t i = 0; i < count; ++i)
      squares +=
          squared(std::inner_product(fitted.begin(), fitted.end(), powers(points[i]).begin(), -points[i].z));
    return std::sqrt(squares / double(count - terms));
  }

  const Triangles& m_mesh;
  const Adjacency& m_adjacency;
  std::vector<Index> m_faces;
  std::vector<bool> m_is_on_crease;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_FAIRING_ROUGHNESS_H
