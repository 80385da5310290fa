// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_TESSELLATION_LATTICE_BASIS_IMPL_H
#define CGAL_BLENDED_CHARTS_INTERNAL_TESSELLATION_LATTICE_BASIS_IMPL_H

#include <CGAL/Blended_charts/internal/base/entry_point.h>
#include <CGAL/Blended_charts/internal/batch/blend_lanes.h>
#include <CGAL/Blended_charts/internal/tessellation/Lattice_basis.h>

#include <array>
#include <vector>

namespace CGAL::Blended_charts::internal {

CGAL_BLENDED_CHARTS_INLINE Lattice_basis::Lattice_basis(const Chart_model& model, int segments)
    : m_model(model), m_lattice(segments) {
  for (const Barycentric& b : m_lattice.points) {
    const Jet_triple<0> weights = model.weights(barycentric_jets<0>(b));
    for (int c = 0; c < 3; ++c)
      for (int flipped = 0; flipped < 2 && weights[c].d[0] != 0; ++flipped) {
        const Barycentric seen = seen_from_corner(b, c, flipped != 0);
        m_supports[c][flipped].push_back(
            {static_cast<Index>(&b - m_lattice.points.data()),
             m_lattice.index(int(std::lround(seen[1] * segments)), int(std::lround(seen[2] * segments))),
             weights[c].d[0]});
      }
  }
}

CGAL_BLENDED_CHARTS_INLINE void Lattice_basis::add_patch(const Chart_corner& corner, int c, int degree,
                                                         const Vec3* coefficients, const Vec3& shift,
                                                         std::vector<Vec3>& points) const {
  std::array<Lanes, number_of_monomials(limits::degree)> lanes; // one for each axis
  for (int m = 0; m < number_of_monomials(degree); ++m) {
    const Vec3 p = coefficients[m] + (m == 0 ? shift : Vec3{});
    lanes[m] = {p.x, p.y, p.z, 0};
  }
  Table unshared;
  const Table& table = table_of(corner.place, unshared);
  with_degree(degree, [&, out = points.data()](auto known_degree) {
    const auto coefficient = [&](int m) -> const Lanes& { return lanes[m]; };
    for (const Support& at : m_supports[c][corner.flipped ? 1 : 0]) {
      const Lanes p =
          at.weight * polynomial_lanes<0>(known_degree, coefficient, table[at.seen][0], table[at.seen][1])[0];
      out[at.point] += {p[0], p[1], p[2]};
    }
  });
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_TESSELLATION_LATTICE_BASIS_IMPL_H
