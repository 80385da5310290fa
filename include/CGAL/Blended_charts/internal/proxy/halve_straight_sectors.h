// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_PROXY_HALVE_STRAIGHT_SECTORS_H
#define CGAL_BLENDED_CHARTS_INTERNAL_PROXY_HALVE_STRAIGHT_SECTORS_H

#include <CGAL/Blended_charts/internal/numerics/Box.h>
#include <CGAL/Blended_charts/internal/proxy/ring_mesh_conversion.h>

#include <cmath>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Gives the sector of `v` that begins at the line to `first` a crease down its middle, which fades out at
/// the next vertex, if the sector is nearly a half plane.
inline void halve_straight_sector(Ring_mesh& mesh, Index v, Index first) {
  // A sector that is straighter lies along one line. One that bends more makes a good corner.
  constexpr double least_bend = 0.02, most_bend = 0.8;
  // What a new vertex costs, as an angle by which the crease misses the middle.
  constexpr double price_of_rim_split = 0.3, price_of_spoke_split = 0.5;
  const Ring ring = mesh.ring(v);
  const auto spoke = [&](Index end) { return mesh.point(end) - mesh.point(v); };
  std::vector<Index> ends{first};
  std::vector<double> angles{0};
  for (std::size_t k = place_of(ring, first); ends.size() == 1 || !ring[k].is_line;) {
    k = after(ring, k);
    angles.push_back(angles.back() + angle_between(spoke(ends.back()), spoke(ring[k].to)));
    ends.push_back(ring[k].to);
  }
  if (angle_between(spoke(first), -spoke(ends.back())) < least_bend ||
      std::abs(angles.back() - pi) > most_bend)
    return;

  // The crease ends at a vertex, or at a new one on the edge between two.
  Edge best{no_index, no_index};
  double least = infinity, share = 0;
  const auto consider = [&](const Edge& edge, double own_share, double angle, double price) {
    if (const double cost = std::abs(angle - angles.back() / 2) + price; cost < least) {
      least = cost;
      best = edge;
      share = own_share;
    }
  };
  for (std::size_t k = 1; k < ends.size(); ++k) {
    const Index a = ends[k - 1], b = ends[k];
    if (k + 1 < ends.size() && mesh.freedom(b) == Freedom::surface)
      consider({b, b}, 0, angles[k], 0);
    else if (k + 1 < ends.size())
      consider({v, b}, 0.5, angles[k], price_of_spoke_split);
    for (const double t : {0.25, 0.5, 0.75})
      if (!mesh.is_line(a, b))
        consider({a, b}, t, angles[k - 1] + angle_between(spoke(a), spoke(a) + t * (spoke(b) - spoke(a))),
                 price_of_rim_split);
  }
  if (const auto [a, b] = best; a != no_index)
    mesh.sharpen(v, a == b ? a : mesh.split(a, b, mesh.point(a) + share * (mesh.point(b) - mesh.point(a))));
}

/// Where creases meet in a T, the two that run straight through share one polynomial. That cannot follow a
/// line which runs on into an arc, nor a slight kink. So this cuts the sector between them in two, on the
/// faces that `is_exact` marks. Their exact shape holds the new crease flat.
inline Triangles halve_straight_sectors(const Triangles& proxy, const std::vector<bool>& is_exact) {
  Ring_mesh mesh = to_ring_mesh(proxy);
  std::vector<Edge> starts;
  for (Index side = 0; side < 3 * proxy.faces.size(); ++side)
    if (const Index v = side_source(proxy.faces, side), end = side_target(proxy.faces, side);
        is_exact[side / 3] && mesh.is_line(v, end) &&
        std::count_if(mesh.ring(v).begin(), mesh.ring(v).end(), [](const Spoke& s) { return s.is_line; }) > 2)
      starts.push_back({v, end});
  for (const auto& [v, first] : starts)
    halve_straight_sector(mesh, v, first);
  return from_ring_mesh(mesh);
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_PROXY_HALVE_STRAIGHT_SECTORS_H
