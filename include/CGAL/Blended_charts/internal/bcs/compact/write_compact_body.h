// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_BCS_COMPACT_WRITE_COMPACT_BODY_H
#define CGAL_BLENDED_CHARTS_INTERNAL_BCS_COMPACT_WRITE_COMPACT_BODY_H

#include <CGAL/Blended_charts/internal/bcs/compact/Patch_rounder.h>
#include <CGAL/Blended_charts/internal/bcs/compact/read_compact_body.h>
#include <CGAL/Blended_charts/internal/certificate/certify.h>
#include <CGAL/Blended_charts/internal/check/Fault_finder.h>
#include <CGAL/Blended_charts/internal/check/least_radius.h>
#include <CGAL/Blended_charts/internal/mesh/faces_about.h>
#include <CGAL/Blended_charts/internal/numerics/Box.h>
#include <CGAL/Blended_charts/internal/numerics/finite.h>

#include <algorithm>
#include <cmath>
#include <functional>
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
    return (old.kind < Fault::pinch || fault.kind == old.kind) && (touches(old.face) || touches(old.other));
  });
}

/// Follows the faults that one check finds on the roundings of a surface.
class Rounding_check {
public:
  using Find = std::function<std::vector<Fault>(const Surface_core&, const std::vector<Index>&)>;

  /// `given` must outlive this.
  Rounding_check(const Surface_core& given, Find find) : m_given(given), m_find(std::move(find)) {}

  /// Marks the faces that have a fault which the given surface lacks, after a change of `faces`.
  void mark_spoilt(const Surface_core& rounded, const std::vector<Index>& faces,
                   std::vector<bool>& is_spoilt) {
    update_faults(m_faults, faces, m_find(rounded, faces));
    if (m_faults.empty())
      return;
    const Triangles& proxy = m_given.proxy();
    const std::vector<Fault> before = m_find(m_given, faces_about(proxy, vertices_at_fault(proxy, m_faults)));
    for (const Fault& fault : m_faults)
      if (!is_old(proxy, fault, before))
        is_spoilt[fault.face] = is_spoilt[fault.other] = true;
  }

private:
  const Surface_core& m_given;
  Find m_find;
  std::vector<Fault> m_faults;
};

/// The radius of curvature below which rounding may not bend `surface`. A narrow face gets there by a
/// movement far within any tolerance.
inline double radius_to_keep(const Surface_core& surface) {
  // More of either takes more bytes.
  constexpr double share_of_least = 0.85, gentle_share_of_diagonal = 0.01;
  return (std::min)(share_of_least * least_radius(surface),
                    gentle_share_of_diagonal * bounding_box(surface.proxy().points).diagonal());
}

/// The patches of `surface`, rounded within `tolerance`, and more finely where that would scar it, or make it
/// or its tessellations fold or cross. Nothing, if no rounding will do. Only the faults of `given` may stay,
/// which is the same surface over the proxy as it was. So if that is proven sound, the result is too.
inline std::optional<Compact_patches> round_soundly(const Surface_core& surface, const Surface_core& given,
                                                    double tolerance, bool may_be_sound) {
  constexpr int most_rounds = 8;
  std::vector<Rounding_check> checks{{given, [](const Surface_core& of, const std::vector<Index>& faces) {
                                        return Fault_finder(of).find(of, faces, Fault_finder::Care::thorough);
                                      }}};
  if (may_be_sound && is_provable(surface))
    checks.emplace_back(given, [](const Surface_core& of, const std::vector<Index>& faces) {
      return uncertified(of, faces);
    });
  if (surface.degree() > 0)
    checks.emplace_back(
        given, [radius = radius_to_keep(given)](const Surface_core& of, const std::vector<Index>& faces) {
          return find_scars(of, faces, radius);
        });
  Patch_rounder rounder(surface, tolerance);
  Surface_core rounded = surface;
  for (int round = 0; round < most_rounds && rounder.round(); ++round) {
    const std::vector<Vec3> last = rounded.local();
    rounded.set_local(rounder.patches().coefficients(surface.atlas()));
    std::vector<bool> has_changed(surface.proxy().points.size(), round == 0);
    for (std::size_t i = 0; i < last.size(); ++i)
      if (last[i] != rounded.local()[i])
        has_changed[surface.atlas().chart(i / surface.monomials()).vertex] = true;
    std::vector<bool> is_spoilt(surface.number_of_faces(), false);
    const std::vector<Index> changed = faces_about(surface.proxy(), has_changed);
    for (Rounding_check& check : checks)
      check.mark_spoilt(rounded, changed, is_spoilt);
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
inline std::optional<std::string> compact_body(const Surface_core& surface, double tolerance,
                                               bool may_be_sound) {
  double magnitude = 0;
  for (const std::vector<Vec3>* vectors : {&surface.proxy().points, &surface.world()})
    for (const Vec3& v : *vectors)
      magnitude = (std::max)(magnitude, max_norm(v));
  constexpr double finest_tolerance = 1e-13; // The rounding of an evaluation must vanish in the margin.
  std::optional<Compact_proxy> proxy = round_proxy(surface);
  if (tolerance < finest_tolerance * magnitude || !proxy)
    return std::nullopt;
  const Surface_core moved = over_rounded_proxy(surface, *proxy);
  std::optional<Compact_patches> patches =
      round_soundly(moved, surface, (std::min)(tolerance, magnitude), may_be_sound);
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
