// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_BATCH_CORNER_LANES_H
#define CGAL_BLENDED_CHARTS_INTERNAL_BATCH_CORNER_LANES_H

#include <CGAL/Blended_charts/internal/lanes/Lanes.h>
#include <CGAL/Blended_charts/internal/surface/evaluate.h>

#include <array>

namespace CGAL::Blended_charts::internal {

/// A function at four locations, with its derivatives in the order of a `Jet`.
template <int Order>
using Lane_jet = std::array<Lanes, number_of_monomials(Order)>;

/// All that the evaluation needs of a face's corner at four locations, but for the coefficients: its weight
/// and its one-ring coordinates.
template <int Order>
struct Corner_lanes {
  Lane_jet<Order> weight, u, v;
};

/// Those of corner `c`, at `at[0]` to `at[3]`, under any model.
template <int Order>
Corner_lanes<Order> corner_lanes(const Chart_model& model, const Chart_corner& corner, int c,
                                 const Barycentric* at) {
  std::array<Jet<Order>, Lanes::size> weight;
  std::array<Jet_pair<Order>, Lanes::size> uv;
  for (int lane = 0; lane < Lanes::size; ++lane) {
    const Jet_triple<Order> b = barycentric_jets<Order>(at[lane]);
    weight[lane] = model.weights(b)[c];
    if (!is_zero(weight[lane]))
      uv[lane] = chart_coordinates(model, corner, c, b);
  }
  Corner_lanes<Order> out;
  for (int k = 0; k < Jet<Order>::size; ++k) {
    out.weight[k] = Lanes::gather([&](int lane) { return weight[lane].d[k]; });
    out.u[k] = Lanes::gather([&](int lane) { return uv[lane][0].d[k]; });
    out.v[k] = Lanes::gather([&](int lane) { return uv[lane][1].d[k]; });
  }
  return out;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_BATCH_CORNER_LANES_H
