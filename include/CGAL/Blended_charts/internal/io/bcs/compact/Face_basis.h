// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_IO_BCS_COMPACT_FACE_BASIS_H
#define CGAL_BLENDED_CHARTS_INTERNAL_IO_BCS_COMPACT_FACE_BASIS_H

#include <CGAL/Blended_charts/internal/basis/monomials.h>
#include <CGAL/Blended_charts/internal/surface/evaluate.h>
#include <CGAL/Blended_charts/internal/tessellation/Face_lattice.h>

#include <array>
#include <map>
#include <tuple>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// The weights and the chart coordinates at a lattice on a face. They depend only on the place of a corner in
/// its chart, so a few tables serve all faces.
class Face_basis {
public:
  struct Sample {
    double weight, u, v;
  };

  Face_basis(const Chart_model& model, int segments) : m_model(model), m_lattice(segments) {}

  std::size_t size() const { return m_lattice.points.size(); }

  /// The samples for corner `c` of a face. They stay valid until `trim()`.
  const std::vector<Sample>& samples(const Chart_corner& corner, int c) {
    std::vector<Sample>& table =
        m_tables[{corner.place.valence, corner.place.index, corner.place.quarters, corner.flipped, c}];
    for (std::size_t i = table.size(); i < size(); ++i) {
      const Jet_triple<0> at = barycentric_jets<0>(m_lattice.points[i]);
      const Jet_pair<0> uv = chart_coordinates(m_model, corner, c, at);
      table.push_back({m_model.weights(at)[c].d[0], uv[0].d[0], uv[1].d[0]});
    }
    return table;
  }

  /// Forgets the tables if a vertex of huge valence has made too many.
  void trim() {
    constexpr std::size_t most_tables = 2048;
    if (m_tables.size() > most_tables)
      m_tables.clear();
  }

private:
  const Chart_model& m_model;
  Face_lattice m_lattice;
  std::map<std::tuple<int, int, int, bool, int>, std::vector<Sample>> m_tables;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_IO_BCS_COMPACT_FACE_BASIS_H
