// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_CERTIFICATE_EMBEDDED_DEPTH_H
#define CGAL_BLENDED_CHARTS_INTERNAL_CERTIFICATE_EMBEDDED_DEPTH_H

#include <CGAL/Blended_charts/internal/certificate/Encloser.h>
#include <CGAL/Blended_charts/internal/certificate/separation.h>

#include <array>
#include <cmath>
#include <optional>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// A quarter plane of a chart, by the derivatives along its two half axes.
struct Quadrant {
  Index chart;
  std::array<Tangent_hull, 2> tangents;
  /// The other end of the crease or the border that each half axis follows, or `no_index`.
  std::array<Index, 2> ends;
};

/// Whether two quadrants of different charts at one vertex meet only where the proxy joins them.
inline bool are_apart(const Quadrant& a, const Quadrant& b) {
  for (int k = 0; k < 2; ++k)
    for (int l = 0; l < 2; ++l)
      if (a.ends[k] != no_index && a.ends[k] == b.ends[l])
        return span_pointed_cone<3>({a.tangents[k], a.tangents[1 - k], -b.tangents[1 - l]}) &&
               span_pointed_cone<3>({-a.tangents[k], a.tangents[1 - k], -b.tangents[1 - l]});
  return span_pointed_cone<4>({a.tangents[0], a.tangents[1], -b.tangents[0], -b.tangents[1]});
}

/// The derivative of a patch by its chart's coordinate `axis`, within `radius` of its vertex, in the `unit`.
inline Tangent_hull chart_tangent(const Surface_core& surface, Index chart, int axis, double radius,
                                  double unit, double rounding) {
  const auto coefficient = [&](int m) { return surface.world(chart)[m] / unit; };
  const Vec3 linear = coefficient(1 + axis);
  Tangent_hull out{{linear, linear, linear},
                   {Error_box::along(coefficient(1), coefficient(2)).axes, rounding * Vec3{1, 1, 1}}};
  for (int d = 2; d <= surface.degree(); ++d)
    for (int j = 0; j <= d; ++j)
      out.error.size += (axis == 0 ? d - j : j) * std::pow(radius, d - 1) *
                        out.error.extents(coefficient(monomial_index(d - j, j)));
  return out;
}

/// Whether the patches at `vertex` are regular and one to one within `radius` of it. That is a proof if
/// `rounding_of(chart)` bounds the error of a derivative, in the `unit`.
template <class Rounding_of>
bool is_embedded_near(const Surface_core& surface, Index vertex, double radius, double unit,
                      const Rounding_of& rounding_of) {
  const Atlas& atlas = surface.atlas();
  const auto neighbour = [&](Index side) { return far_end(surface.proxy().faces, side, vertex); };
  std::vector<Quadrant> quadrants;
  for (Index chart = atlas.first_chart(vertex); chart < atlas.first_chart(vertex + 1); ++chart) {
    const Tangent_hull u = chart_tangent(surface, chart, 0, radius, unit, rounding_of(chart)),
                       v = chart_tangent(surface, chart, 1, radius, unit, rounding_of(chart));
    if (!span_pointed_cone<2>({u, v}) || !span_pointed_cone<2>({u, -v}))
      return false;
    const std::array<Tangent_hull, 4> half_axes{u, v, -u, -v};
    const Span<const Ring_walker::Step> ring = atlas.ring(chart);
    const int quarters = atlas.chart(chart).quarters;
    for (int q = 0; q < quarters && atlas.number_of_charts(vertex) > 1; ++q)
      quadrants.push_back({chart,
                           {half_axes[q], half_axes[(q + 1) % 4]},
                           {q == 0 ? neighbour(ring[0].entry_side()) : no_index,
                            q + 1 == quarters ? neighbour(ring[ring.size() - 1].exit_side()) : no_index}});
  }
  for (const Quadrant& a : quadrants)
    for (const Quadrant& b : quadrants)
      if (a.chart < b.chart && !are_apart(a, b))
        return false;
  return true;
}

/// The least depth, up to `deepest`, within the side of whose cells the surface is embedded about `vertex`.
/// Cells at a vertex look the same at any depth, so it is examined in its charts instead.
inline std::optional<int> embedded_depth(const Encloser& encloser, Index vertex, int deepest) {
  for (int depth = Encloser::vertex_depth; depth <= deepest; ++depth)
    if (is_embedded_near(encloser.surface(), vertex, Face_cell{depth}.side(), encloser.unit(),
                         [&](Index chart) { return encloser.patch_rounding(chart); }))
      return depth;
  return std::nullopt;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_CERTIFICATE_EMBEDDED_DEPTH_H
