// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_SURFACE_EVALUATE_H
#define CGAL_BLENDED_CHARTS_INTERNAL_SURFACE_EVALUATE_H

#include <CGAL/Blended_charts/internal/surface/Surface_core.h>

#include <algorithm>
#include <array>

namespace CGAL::Blended_charts::internal {

/// A point with its partial derivatives up to `Order`, in the order of a `Jet`.
template <int Order>
using Point_jet = std::array<Vec3, number_of_monomials(Order)>;

/// The barycentric coordinates as functions of the last two of them.
template <int Order>
Jet_triple<Order> barycentric_jets(const Barycentric& b) {
  return {Jet<Order>::affine(b[0], -1, -1), Jet<Order>::affine(b[1], 1, 0), Jet<Order>::affine(b[2], 0, 1)};
}

template <int Order>
bool is_zero(const Jet<Order>& jet) {
  return std::all_of(jet.d.begin(), jet.d.end(), [](double x) { return x == 0; });
}

/// The one-ring coordinates for corner `c` of a face. Face coordinates are singular at the vertex itself;
/// there the chart is taken to be linear between the two edges.
template <int Order>
Jet_pair<Order> chart_coordinates(const Chart_model& model, const Chart_corner& corner, int c,
                                  const Jet_triple<Order>& barycentric) {
  const Jet_triple<Order> b = seen_from_corner(barycentric, c, corner.flipped);
  // Nearer than this, the powers of the distance in the third derivatives would overflow.
  constexpr double at_vertex = 1e-30;
  if (std::abs(b[1].d[0]) + std::abs(b[2].d[0]) > at_vertex)
    return model.coordinates(corner.place, b);
  const Jet_pair<0> first = model.coordinates(corner.place, Jet_triple<0>{0.0, 1.0, 0.0});
  const Jet_pair<0> second = model.coordinates(corner.place, Jet_triple<0>{0.0, 0.0, 1.0});
  return {first[0].d[0] * b[1] + second[0].d[0] * b[2], first[1].d[0] * b[1] + second[1].d[0] * b[2]};
}

/// Adds `weight` times a patch at `uv` to `sum`. `shift` is added to the patch's constant.
template <int Order>
void add_patch(const Surface_core& surface, Index chart, const Vec3& shift, const Jet<Order>& weight,
               const Jet_pair<Order>& uv, Point_jet<Order>& sum) {
  const Vec3* coefficient = surface.world(chart);
  // A row of monomials of one degree, which is updated in place from that of the degree before.
  std::array<Jet<Order>, limits::degree + 1> row;
  row[0] = weight;
  CGAL_BLENDED_CHARTS_UNROLL
  for (int k = 0; k < Jet<Order>::size; ++k)
    sum[k] += weight.d[k] * (shift + *coefficient);
  for (int d = 1; d <= surface.degree(); ++d) {
    row[d] = row[d - 1] * uv[1];
    for (int j = 0; j <= d; ++j) {
      if (j < d)
        row[j] *= uv[0];
      ++coefficient;
      CGAL_BLENDED_CHARTS_UNROLL
      for (int k = 0; k < Jet<Order>::size; ++k)
        sum[k] += row[j].d[k] * *coefficient;
    }
  }
}

/// The blend of a face's three patches.
template <int Order>
Point_jet<Order> blend(const Surface_core& surface, Index face, const Jet_triple<Order>& barycentric,
                       const Jet_triple<Order>& weights) {
  // Working about a corner keeps the derivatives exact on a model that is far from the origin.
  const Vec3& origin = surface.proxy().point(face, 0);
  Point_jet<Order> sum{};
  for (int c = 0; c < 3; ++c) {
    if (is_zero(weights[c]))
      continue;
    const Chart_corner& corner = surface.atlas().corner(face, c);
    add_patch(surface, corner.chart, surface.proxy().point(face, c) - origin, weights[c],
              chart_coordinates(surface.model(), corner, c, barycentric), sum);
  }
  sum[0] += origin;
  return sum;
}

/// The surface and its derivatives by the last two barycentric coordinates.
template <int Order>
Point_jet<Order> evaluate(const Surface_core& surface, const Location& at) {
  const Jet_triple<Order> barycentric = barycentric_jets<Order>(at.barycentric);
  return blend(surface, at.face, barycentric, surface.model().weights(barycentric));
}

inline Vec3 evaluate_point(const Surface_core& surface, const Location& at) {
  return evaluate<0>(surface, at)[0];
}

/// One patch, unblended, and its derivatives by `u` and `v`; or by `u` and `-v` if `mirrored`.
template <int Order>
Point_jet<Order> evaluate_patch(const Surface_core& surface, Index chart, double u, double v,
                                bool mirrored = false) {
  Point_jet<Order> sum{};
  add_patch<Order>(surface, chart, surface.proxy().points[surface.atlas().chart(chart).vertex], 1.0,
                   {Jet<Order>::affine(u, 1, 0), Jet<Order>::affine(v, 0, mirrored ? -1 : 1)}, sum);
  return sum;
}

/// The surface and its derivatives in some coordinates that are regular at `at` and have the face's
/// orientation: those of a vertex's own chart where it alone counts, and else those of the face.
template <int Order>
Point_jet<Order> evaluate_regular(const Surface_core& surface, const Location& at) {
  const Barycentric& b = at.barycentric;
  const int c = static_cast<int>(std::max_element(b.begin(), b.end()) - b.begin());
  const Jet_triple<Order> barycentric = barycentric_jets<Order>(b),
                          weights = surface.model().weights(barycentric);
  if (is_zero(weights[next_corner(c)]) && is_zero(weights[previous_corner(c)])) {
    const Chart_corner& corner = surface.atlas().corner(at.face, c);
    const Jet_pair<0> uv = chart_coordinates(surface.model(), corner, c, barycentric_jets<0>(b));
    return evaluate_patch<Order>(surface, corner.chart, uv[0].d[0], uv[1].d[0], corner.flipped);
  }
  // Under a blending that reaches the vertex, the surface has a cone there: take the limit from within the
  // face.
  constexpr double margin = 1e-8;
  if (b[c] < 1 - margin)
    return blend(surface, at.face, barycentric, weights);
  Location inside{at.face, {margin, margin, margin}};
  inside.barycentric[c] = 1 - 2 * margin;
  return evaluate<Order>(surface, inside);
}

#ifdef CGAL_BLENDED_CHARTS_COMPILED
extern template Point_jet<0> evaluate<0>(const Surface_core&, const Location&);
extern template Point_jet<1> evaluate<1>(const Surface_core&, const Location&);
extern template Point_jet<2> evaluate<2>(const Surface_core&, const Location&);
extern template Point_jet<3> evaluate<3>(const Surface_core&, const Location&);
extern template Point_jet<1> evaluate_regular<1>(const Surface_core&, const Location&);
extern template Point_jet<2> evaluate_regular<2>(const Surface_core&, const Location&);
extern template Point_jet<3> evaluate_regular<3>(const Surface_core&, const Location&);
#endif

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_SURFACE_EVALUATE_H
