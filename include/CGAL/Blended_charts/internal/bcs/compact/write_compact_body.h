// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_BCS_COMPACT_WRITE_COMPACT_BODY_H
#define CGAL_BLENDED_CHARTS_INTERNAL_BCS_COMPACT_WRITE_COMPACT_BODY_H

#include <CGAL/Blended_charts/internal/bcs/compact/Patch_rounder.h>
#include <CGAL/Blended_charts/internal/bcs/compact/read_compact_body.h>
#include <CGAL/Blended_charts/internal/check/Fault_finder.h>
#include <CGAL/Blended_charts/internal/mesh/faces_about.h>
#include <CGAL/Blended_charts/internal/numerics/Box.h>
#include <CGAL/Blended_charts/internal/numerics/finite.h>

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
      (std::min)(grid_per_median_edge * lengths[lengths.size() / 2], grid_per_shortest_edge * lengths[0]));

  Compact_proxy proxy{exponent, {}, given.faces, given.sharp_edges, given.corners, surface.atlas().seeds()};
  for (const Vec3& point : given.points) {
    const Vec3 p = point / std::ldexp(1.0, exponent);
    if (!(is_finite(p) && max_norm(p) < std::ldexp(1.0, compact_integer_bits - 1)))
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

/// Whether the face of `fault` shares a vertex with one that had a fault `before`. A pinch, which is sound,
/// excuses only another.
inline bool is_old(const Triangles& proxy, const Fault& fault, const std::vector<Fault>& before) {
  const Face& face = proxy.faces[fault.face];
  const auto touches = [&](Index f) {
    return std::find_first_of(face.begin(), face.end(), proxy.faces[f].begin(), proxy.faces[f].end()) !=
           face.end();
  };
  return std::any_of(before.begin(), before.end(), [&](const Fault& old) {
    return (old.kind != Fault::pinch || fault.kind == Fault::pinch) &&
           (touches(old.face) || touches(old.other));
  });
}

/// The patches of `surface`, rounded within `tolerance`, and more finely where that would make it fold or
/// cross itself. Nothing, if no rounding will do. Only the faults of `given` may stay, which is the same
/// surface over the proxy as it was: where a fit has stopped just short of a fold, the last digits decide.
inline std::optional<Compact_patches> round_soundly(const Surface_core& surface, const Surface_core& given,
                                                    double tolerance) {
  constexpr int most_rounds = 8;
  Patch_rounder rounder(surface, tolerance);
  Surface_core rounded = surface;
  Fault_finder finder(surface);
  std::optional<std::vector<Fault>> before;
  std::vector<Fault> faults;
  for (int round = 0; round < most_rounds && rounder.round(); ++round) {
    const std::vector<Vec3> last = rounded.local();
    rounded.set_local(rounder.patches().coefficients(surface.atlas()));
    std::vector<bool> has_changed(surface.proxy().points.size(), round == 0);
    for (std::size_t i = 0; i < last.size(); ++i)
      if (last[i] != rounded.local()[i])
        has_changed[surface.atlas().chart(i / surface.monomials()).vertex] = true;
    finder.update(rounded, faces_about(surface.proxy(), has_changed), Fault_finder::Care::thorough, faults);
    if (!faults.empty() && !before)
      before = Fault_finder(given).find(given, Fault_finder::Care::thorough);
    std::vector<bool> is_spoilt(surface.number_of_faces(), false);
    for (const Fault& fault : faults)
      if (!is_old(surface.proxy(), fault, *before))
        is_spoilt[fault.face] = is_spoilt[fault.other] = true;
    if (std::find(is_spoilt.begin(), is_spoilt.end(), true) == is_spoilt.end())
      return rounder.patches();
    for (Index f = 0; f < is_spoilt.size(); ++f)
      if (is_spoilt[f])
        rounder.tighten(f);
  }
  return std::nullopt;
}

/// The body of a compact file, or nothing if `tolerance` is too near the precision of the numbers to gain
/// any.
inline std::optional<std::string> compact_body(const Surface_core& surface, double tolerance) {
  double magnitude = 0;
  for (const std::vector<Vec3>* vectors : {&surface.proxy().points, &surface.world()})
    for (const Vec3& v : *vectors)
      magnitude = (std::max)(magnitude, max_norm(v));
  constexpr double finest_tolerance = 1e-13; // The rounding of an evaluation must vanish in the margin.
  std::optional<Compact_proxy> proxy = round_proxy(surface);
  if (tolerance < finest_tolerance * magnitude || !proxy)
    return std::nullopt;
  const Surface_core moved = over_rounded_proxy(surface, *proxy);
  std::optional<Compact_patches> patches = round_soundly(moved, surface, (std::min)(tolerance, magnitude));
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

#endif // CGAL_BLENDED_CHARTS_INTERNAL_BCS_COMPACT_WRITE_COMPACT_BODY_H
