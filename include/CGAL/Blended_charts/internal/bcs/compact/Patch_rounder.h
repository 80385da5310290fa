// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_BCS_COMPACT_PATCH_ROUNDER_H
#define CGAL_BLENDED_CHARTS_INTERNAL_BCS_COMPACT_PATCH_ROUNDER_H

#include <CGAL/Blended_charts/internal/bcs/compact/Patch_coder.h>
#include <CGAL/Blended_charts/internal/numerics/Cholesky.h>
#include <CGAL/Blended_charts/internal/tessellation/Lattice_basis.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <map>
#include <optional>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Rounds the coefficients of a surface as coarsely as a tolerance allows.
///
/// Monomials are nearly dependent, so rounding each alone would need fine steps. Here the highest is rounded
/// first, and the lower ones make up for its error before they are rounded in turn. That is as good as
/// rounding in an orthonormal basis, and the decoder needs to know nothing of it. Each vertex starts with
/// steps that are too coarse, and refines them for as long as it is to blame for a face that has moved too
/// far.
class Patch_rounder {
public:
  Patch_rounder(const Surface_core& surface, double tolerance)
      : m_surface(surface), m_atlas(surface.atlas()), m_size(surface.monomials()), m_tolerance(tolerance),
        m_basis(surface.model(), (std::max)(least_segments, segments_per_degree * surface.degree())),
        m_patches(surface), m_error(surface.local().size()),
        m_shares(surface.number_of_faces(), lattice_share) {
    const Cholesky& typical = factor(6, 4);
    for (std::size_t k = 0; k < m_size; ++k)
      m_patches.monomial_level[k] = level_near(typical(0, 0) / typical(k, k));
    for (Index v = 0; v < m_atlas.number_of_vertices(); ++v)
      if (m_atlas.number_of_charts(v) > 0) {
        m_patches.vertex_level[v] =
            level_near(first_step * m_tolerance / (m_surface.frame(v).scale * std::sqrt(double(m_size))));
        m_blamed.push_back(v);
      }
  }

  const Compact_patches& patches() const { return m_patches; }

  /// Lets `face` move a fifth as far in the next `round()`.
  void tighten(Index face) {
    m_shares[face] /= 5;
    m_blamed.push_back(m_surface.proxy().faces[face][0]);
  }

  /// Returns false if the tolerance is too fine for the integers.
  bool round() {
    for (std::vector<Index> blamed = sorted_set(std::exchange(m_blamed, {})); !blamed.empty();) {
      std::vector<Index> faces;
      for (const Index v : blamed) {
        if (!round_vertex(v))
          return false;
        for (const Index corner : m_atlas.adjacency().corners(v))
          faces.push_back(corner / 3);
      }
      blamed.clear();
      for (const Index face : sorted_set(std::move(faces)))
        if (const Index v = culprit(face); v != no_index)
          blamed.push_back(v);
      blamed = sorted_set(std::move(blamed));
      for (const Index v : blamed)
        --m_patches.vertex_level[v];
    }
    return true;
  }

private:
  /// The lattice on which a face's movement is measured. A finer one costs time, and needs less margin.
  static constexpr int least_segments = 24, segments_per_degree = 6;
  /// The share of the tolerance that is allowed on the lattice. The rest is for the points between.
  static constexpr double lattice_share = 0.94;
  /// Over the tolerance. A larger first step costs rounds, and a smaller one misses lucky roundings.
  static constexpr double first_step = 2.0;

  static std::vector<Index> sorted_set(std::vector<Index> indices) {
    std::sort(indices.begin(), indices.end());
    indices.erase(std::unique(indices.begin(), indices.end()), indices.end());
    return indices;
  }

  static int level_near(double step) {
    const double level = std::round(4 * std::log2(step));
    return level < largest_level ? static_cast<int>(std::max<double>(level, -largest_level)) : largest_level;
  }

  /// The factor of the inner products of a chart's monomials, weighted as they enter the surface.
  const Cholesky& factor(int valence, int quarters) {
    constexpr int highest_valence = 12; // Beyond it, the products hardly change.
    valence = (std::min)(valence, highest_valence);
    Cholesky& known = m_factors[{valence, quarters}];
    if (known.size() > 0)
      return known;
    std::vector<double> products(m_size * m_size, 0), row(m_size);
    for (int k = 0; k < valence; ++k)
      m_basis.for_each_sample({0, {valence, k, quarters}, false}, 0,
                              [&](Index, double weight, double u, double v) {
                                scaled_monomials(weight, u, v, m_surface.degree(), row.data());
                                for (std::size_t i = 0; i < m_size; ++i)
                                  for (std::size_t j = 0; j <= i; ++j)
                                    products[i * m_size + j] += row[i] * row[j];
                              });
    constexpr double ridge = 1e-6; // Keeps the corrections bounded on a narrow sector.
    for (std::size_t i = 0; i < m_size; ++i)
      products[i * m_size + i] *= 1 + ridge;
    return known = Cholesky(std::move(products), m_size);
  }

  /// What sectors share is rounded once, so a crease stays watertight. The file holds it where it first
  /// appears, so it takes the step of that monomial.
  bool round_vertex(Index vertex) {
    if (m_patches.vertex_level[vertex] < -largest_level)
      return false;
    const std::vector<Coefficient_source> sources = coefficient_sources(m_atlas, vertex, m_surface.degree());
    std::vector<std::size_t> first_place(sources.size());
    for (std::size_t i = sources.size(); i-- > 0;)
      first_place[sources[i].free] = i;
    std::vector<bool> is_rounded(sources.size(), false);

    const std::size_t offset = m_atlas.first_chart(vertex) * m_size;
    for (Index c = 0; c < m_atlas.number_of_charts(vertex); ++c) {
      const Index chart = m_atlas.first_chart(vertex) + c;
      const Cholesky& products = factor(m_atlas.chart(chart).valence, m_atlas.chart(chart).quarters);
      std::array<Vec3, most_monomials> error;
      for (std::size_t k = m_size; k-- > 0;) {
        const Coefficient_source& source = sources[c * m_size + k];
        const std::size_t place = first_place[source.free];
        const double sign = source.sign * sources[place].sign;
        if (!is_rounded[place]) {
          Vec3 wanted = m_surface.local(chart)[k];
          for (std::size_t j = k + 1; j < m_size; ++j)
            wanted -= products(j, k) / products(k, k) * error[j];
          if (!m_patches.round_coefficient(vertex, offset + place, sign * wanted))
            return false;
          is_rounded[place] = true;
        }
        error[k] = sign * m_patches.coefficient(vertex, offset + place) - m_surface.local(chart)[k];
        m_error[chart * m_size + k] = m_surface.frame(vertex).to_world(error[k]) / m_tolerance;
      }
    }
    return true;
  }

  /// The vertex that adds most to the largest movement of `face`, if that is too large.
  Index culprit(Index face) {
    for (int c = 0; c < 3; ++c) {
      const Chart_corner& corner = m_atlas.corner(face, c);
      m_parts[c].assign(m_basis.lattice().points.size(), {});
      m_basis.add_patch(corner, c, m_surface.degree(), &m_error[corner.chart * m_size], {}, m_parts[c]);
    }
    double largest = squared(m_shares[face]);
    Index blamed = no_index;
    for (std::size_t i = 0; i < m_parts[0].size(); ++i) {
      const std::array<Vec3, 3> parts{m_parts[0][i], m_parts[1][i], m_parts[2][i]};
      const Vec3 movement = parts[0] + parts[1] + parts[2];
      if (squared_norm(movement) > largest) {
        largest = squared_norm(movement);
        const auto adds_less = [&](const Vec3& a, const Vec3& b) {
          return dot(a, movement) < dot(b, movement);
        };
        blamed = m_surface.proxy()
                     .faces[face][std::max_element(parts.begin(), parts.end(), adds_less) - parts.begin()];
      }
    }
    return blamed;
  }

  const Surface_core& m_surface;
  const Atlas& m_atlas;
  std::size_t m_size;
  double m_tolerance;
  Lattice_basis m_basis;
  std::map<std::pair<int, int>, Cholesky> m_factors;
  Compact_patches m_patches;
  /// The error of each coefficient in the model's coordinates, over the tolerance.
  std::vector<Vec3> m_error;
  /// How far each face may move, over the tolerance.
  std::vector<double> m_shares;
  /// The vertices to round next.
  std::vector<Index> m_blamed;
  /// What each corner adds to the movement of a face.
  std::array<std::vector<Vec3>, 3> m_parts;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_BCS_COMPACT_PATCH_ROUNDER_H
