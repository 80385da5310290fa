// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_SURFACE_FREE_COEFFICIENTS_H
#define CGAL_BLENDED_CHARTS_INTERNAL_SURFACE_FREE_COEFFICIENTS_H

#include <CGAL/Blended_charts/internal/surface/evaluate.h>

#include <array>
#include <cstddef>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Numbers the coefficients of a surface that are free: those of all patches, less the repeats of what the
/// sectors of a vertex share. They are in the model's coordinates, and leave out the vertex.
class Free_coefficients {
public:
  explicit Free_coefficients(const Surface_core& surface) : m_first{0} {
    for (Index v = 0; v < surface.atlas().number_of_vertices(); ++v) {
      Index end = m_first.back();
      for (Coefficient_source source : coefficient_sources(surface.atlas(), v, surface.degree())) {
        source.free += m_first.back();
        end = (std::max)(end, source.free + 1);
        m_sources.push_back(source);
      }
      m_first.push_back(end);
    }
  }

  std::size_t size() const { return m_first.back(); }

  /// The number of the constant at a vertex, or `no_index` if that has no face.
  Index constant(Index vertex) const {
    return m_first[vertex] < m_first[vertex + 1] ? m_first[vertex] : no_index;
  }

  std::vector<Vec3> get(const Surface_core& surface) const {
    std::vector<Vec3> values(size());
    for (std::size_t i = 0; i < m_sources.size(); ++i)
      values[m_sources[i].free] = m_sources[i].sign * surface.world()[i];
    return values;
  }

  void set(Surface_core& surface, const std::vector<Vec3>& values) const {
    std::vector<Vec3> world(m_sources.size());
    for (std::size_t i = 0; i < m_sources.size(); ++i)
      world[i] = m_sources[i].sign * values[m_sources[i].free];
    surface.set_world(std::move(world));
  }

  /// Adds `factor` times each vertex to its constant.
  void add_vertices(const Surface_core& surface, double factor, std::vector<Vec3>& values) const {
    for (Index v = 0; v < surface.proxy().points.size(); ++v)
      if (constant(v) != no_index)
        values[constant(v)] += factor * surface.proxy().points[v];
  }

  /// Calls `visit(number, jet)` with the basis function of each coefficient of a face's patches. The order
  /// is the same throughout the face.
  template <int Order, class Visit>
  void visit_basis(const Surface_core& surface, const Location& at, const Visit& visit) const {
    const Jet_triple<Order> b = barycentric_jets<Order>(at.barycentric), weights = surface.model().weights(b);
    std::array<Jet<Order>, most_monomials> basis;
    for (int c = 0; c < 3; ++c) {
      const Chart_corner& corner = surface.atlas().corner(at.face, c);
      const Jet_pair<Order> uv =
          is_zero(weights[c]) ? Jet_pair<Order>() : chart_coordinates(surface.model(), corner, c, b);
      scaled_monomials(weights[c], uv[0], uv[1], surface.degree(), basis.data());
      const Coefficient_source* sources = &m_sources[std::size_t(corner.chart) * surface.monomials()];
      for (int m = 0; m < surface.monomials(); ++m)
        visit(sources[m].free, sources[m].sign * basis[m]);
    }
  }

private:
  std::vector<Index> m_first;
  std::vector<Coefficient_source> m_sources;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_SURFACE_FREE_COEFFICIENTS_H
