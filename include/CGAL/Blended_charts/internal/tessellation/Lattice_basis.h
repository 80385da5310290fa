// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_TESSELLATION_LATTICE_BASIS_H
#define CGAL_BLENDED_CHARTS_INTERNAL_TESSELLATION_LATTICE_BASIS_H

#include <CGAL/Blended_charts/internal/surface/evaluate.h>
#include <CGAL/Blended_charts/internal/tessellation/Face_lattice.h>

#include <array>
#include <map>
#include <mutex>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// The weights and the chart coordinates at a lattice on a face. They depend only on the place of a corner in
/// its chart, so a few tables serve all faces. Threads may share one object.
class Lattice_basis {
public:
  Lattice_basis(const Chart_model& model, int segments);

  const Face_lattice& lattice() const { return m_lattice; }

  /// Calls `visit(point, weight, u, v)` for each point of the lattice at which corner `c` has weight.
  template <class Visit>
  void for_each_sample(const Chart_corner& corner, int c, const Visit& visit) const {
    Table unshared;
    const Table& table = table_of(corner.place, unshared);
    for (const Support& at : m_supports[c][corner.flipped ? 1 : 0])
      visit(at.point, at.weight, table[at.seen][0], table[at.seen][1]);
  }

  /// Adds to `points` the blend of the patch `coefficients` at corner `c`, with `shift` added to its
  /// constant.
  void add_patch(const Chart_corner& corner, int c, int degree, const Vec3* coefficients, const Vec3& shift,
                 std::vector<Vec3>& points) const;

  /// Sets `points` to those of the lattice on `face`, taken from `origin`.
  void evaluate(const Surface_core& surface, Index face, const Vec3& origin,
                std::vector<Vec3>& points) const {
    points.assign(m_lattice.points.size(), {});
    for (int c = 0; c < 3; ++c) {
      const Chart_corner& corner = surface.atlas().corner(face, c);
      add_patch(corner, c, surface.degree(), surface.world(corner.chart),
                surface.proxy().point(face, c) - origin, points);
    }
  }

private:
  using Table = std::vector<std::array<double, 2>>;

  /// A point of the lattice, and its number as the corner sees it.
  struct Support {
    Index point, seen;
    double weight;
  };

  /// A larger ring has too many places to keep their tables.
  static constexpr int highest_shared_valence = 32;

  const Table& table_of(const One_ring_corner& place, Table& unshared) const {
    const std::lock_guard<std::mutex> lock(m_mutex);
    Table& table = place.valence > highest_shared_valence
                       ? unshared
                       : m_tables[{place.valence, place.index, place.quarters}];
    for (std::size_t i = table.size(); i < m_lattice.points.size(); ++i) {
      const Jet_pair<0> uv =
          chart_coordinates(m_model, {0, place, false}, 0, barycentric_jets<0>(m_lattice.points[i]));
      table.push_back({uv[0].d[0], uv[1].d[0]});
    }
    return table;
  }

  const Chart_model& m_model;
  Face_lattice m_lattice;
  std::array<std::array<std::vector<Support>, 2>, 3> m_supports;
  mutable std::mutex m_mutex;
  mutable std::map<std::array<int, 3>, Table> m_tables;
};

} // namespace CGAL::Blended_charts::internal

#ifndef CGAL_BLENDED_CHARTS_COMPILED
#include <CGAL/Blended_charts/internal/tessellation/Lattice_basis_impl.h>
#endif

#endif // CGAL_BLENDED_CHARTS_INTERNAL_TESSELLATION_LATTICE_BASIS_H
