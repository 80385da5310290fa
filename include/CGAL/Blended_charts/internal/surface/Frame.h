// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_SURFACE_FRAME_H
#define CGAL_BLENDED_CHARTS_INTERNAL_SURFACE_FRAME_H

#include <CGAL/Blended_charts/internal/atlas/Atlas.h>

namespace CGAL::Blended_charts::internal {

/// The rotation and the scale in which the patches of a vertex are written, so that they follow the proxy.
struct Frame {
  Vec3 x{1, 0, 0}, y{0, 1, 0}, z{0, 0, 1};
  double scale = 1;

  Vec3 to_world(const Vec3& local) const { return scale * (local.x * x + local.y * y + local.z * z); }
  Vec3 to_local(const Vec3& world) const { return Vec3{dot(x, world), dot(y, world), dot(z, world)} / scale; }
};

/// `z` is the area-weighted normal of the vertex's first chart, `x` leans toward that chart's reference edge,
/// and the scale is `patch_scale` times the mean length of the vertex's edges.
inline Frame vertex_frame(const Triangles& proxy, const Atlas& atlas, Index vertex, double patch_scale) {
  if (atlas.number_of_charts(vertex) == 0)
    return {};
  const auto spoke = [&](Index side) {
    return proxy.points[far_end(proxy.faces, side, vertex)] - proxy.points[vertex];
  };
  double length = 0, edges = 0;
  for (Index c = atlas.first_chart(vertex); c < atlas.first_chart(vertex + 1); ++c)
    for (const Ring_walker::Step& step : atlas.ring(c))
      for (const Index side : {step.entry_side(), step.exit_side()}) {
        const double share = atlas.is_border(side) ? 1 : 0.5;
        length += share * norm(spoke(side));
        edges += share;
      }
  length /= edges;

  const Span<const Ring_walker::Step> ring = atlas.ring(atlas.first_chart(vertex));
  Vec3 normal;
  for (const Ring_walker::Step& step : ring)
    normal += cross(spoke(step.entry_side()) / length, spoke(step.exit_side()) / length);
  const Vec3 reference = normalized(spoke(ring[0].entry_side()));
  constexpr double vanishing = 1e-9;

  Frame frame;
  frame.z = norm(normal) > vanishing ? normalized(normal) : any_orthogonal(reference);
  frame.y = norm(cross(frame.z, reference)) > 1e3 * vanishing ? normalized(cross(frame.z, reference))
                                                              : any_orthogonal(frame.z);
  frame.x = cross(frame.y, frame.z);
  frame.scale = patch_scale * length;
  return frame;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_SURFACE_FRAME_H
