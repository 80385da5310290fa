// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_IO_BCS_COMPACT_WRITE_COMPACT_BODY_H
#define CGAL_BLENDED_CHARTS_INTERNAL_IO_BCS_COMPACT_WRITE_COMPACT_BODY_H

#include <CGAL/Blended_charts/internal/base/Box.h>
#include <CGAL/Blended_charts/internal/io/bcs/compact/Patch_rounder.h>
#include <CGAL/Blended_charts/internal/io/bcs/compact/read_compact_body.h>

#include <algorithm>
#include <cmath>
#include <optional>
#include <string>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// The patches make up for where a vertex of the proxy lies, so it needs only to keep the shape of its faces.
/// The grid's step is at most this share of the median edge, and this share of the shortest.
inline constexpr double grid_per_median_edge = 1.0 / 32, grid_per_shortest_edge = 1.0 / 4;

/// Nothing, if the proxy's edges are too short for the integers.
inline std::optional<Compact_proxy> round_proxy(const Surface_core& surface) {
  const Triangles& given = surface.proxy();
  std::vector<double> lengths;
  for (Index side = 0; side < 3 * given.faces.size(); ++side)
    lengths.push_back(
        norm(given.points[side_target(given.faces, side)] - given.points[side_source(given.faces, side)]));
  std::sort(lengths.begin(), lengths.end());
  const int exponent = std::ilogb(
      std::min(grid_per_median_edge * lengths[lengths.size() / 2], grid_per_shortest_edge * lengths[0]));

  Compact_proxy proxy{exponent, {}, given.faces, given.sharp_edges, given.corners, surface.atlas().seeds()};
  for (const Vec3& point : given.points) {
    const Vec3 p = point / std::ldexp(1.0, exponent);
    if (!(max_norm(p) < std::ldexp(1.0, compact_integer_bits - 1)))
      return std::nullopt;
    proxy.points.push_back({std::llround(p.x), std::llround(p.y), std::llround(p.z)});
  }
  return proxy;
}

/// The same patches over a proxy whose vertices have moved.
inline Surface_core over_rounded_proxy(const Surface_core& surface, const Compact_proxy& proxy) {
  Surface_core moved(proxy.triangles(), surface.degree(), surface.shared_model(), surface.patch_scale(),
                     proxy.seeds);
  std::vector<Vec3> world = surface.world();
  for (std::size_t chart = 0; chart < surface.atlas().number_of_charts(); ++chart) {
    const Index v = surface.atlas().chart(chart).vertex;
    world[chart * surface.monomials()] += surface.proxy().points[v] - moved.proxy().points[v];
  }
  moved.set_world(std::move(world));
  return moved;
}

/// The body of a compact file, or nothing if `tolerance` is too near the precision of the numbers to gain
/// any.
inline std::optional<std::string> compact_body(const Surface_core& surface, double tolerance) {
  double magnitude = 0;
  for (const std::vector<Vec3>* vectors : {&surface.proxy().points, &surface.world()})
    for (const Vec3& v : *vectors)
      magnitude = std::max(magnitude, max_norm(v));
  constexpr double finest_tolerance = 1e-13; // The rounding of an evaluation must vanish in the margin.
  std::optional<Compact_proxy> proxy = round_proxy(surface);
  if (tolerance < finest_tolerance * magnitude || !proxy)
    return std::nullopt;
  const Surface_core moved = over_rounded_proxy(surface, *proxy);
  std::optional<Compact_patches> patches = Patch_rounder(moved, tolerance).round();
  if (!patches)
    return std::nullopt;

  Bit_encoder encoder;
  code_proxy(encoder, *proxy);
  Patch_coder(encoder, moved, *patches).code();
  std::string body = std::move(encoder).finish();
  if (body.size() < least_compact_bytes(proxy->points.size(), proxy->faces.size()))
    return std::nullopt;
  return body;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_IO_BCS_COMPACT_WRITE_COMPACT_BODY_H
