// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_FIT_SUBDIVIDED_PATCHES_H
#define CGAL_BLENDED_CHARTS_INTERNAL_FIT_SUBDIVIDED_PATCHES_H

#include <CGAL/Blended_charts/internal/surface/Surface_core.h>
#include <CGAL/Blended_charts/internal/surface/project_patches.h>

#include <algorithm>
#include <cmath>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// A proxy after one step of Loop's subdivision, with the rules of Biermann, Levin and Zorin at creases,
/// borders and corners. It evens out short edges and slivers, so patches that follow it are regular where
/// those that follow the flat faces would fold. CGAL's subdivision knows no creases, and needs an
/// orientation.
class Subdivided_proxy {
public:
  /// `surface` must outlive this.
  explicit Subdivided_proxy(const Surface_core& surface)
      : m_proxy(surface.proxy()), m_atlas(surface.atlas()) {
    for (Index v = 0; v < m_proxy.points.size(); ++v)
      m_vertices.push_back(vertex_point(v));
    for (Index side = 0; side < 3 * m_proxy.faces.size(); ++side)
      m_sides.push_back(side_point(side));
    // Subdivision shrinks a shape, so it is lifted back to the vertices.
    std::vector<Vec3> lifts(m_vertices.size());
    for (Index v = 0; v < lifts.size(); ++v)
      if (m_atlas.number_of_charts(v) > 0) {
        lifts[v] = part_across(v, surface.frame(v).z, m_proxy.points[v] - m_vertices[v]);
        m_vertices[v] += lifts[v];
      }
    for (Index side = 0; side < m_sides.size(); ++side)
      m_sides[side] +=
          0.5 * (lifts[side_source(m_proxy.faces, side)] + lifts[side_target(m_proxy.faces, side)]);
  }

  Vec3 operator()(const Location& at) const {
    const Barycentric& b = at.barycentric;
    const int c = int(std::max_element(b.begin(), b.end()) - b.begin()), next = next_corner(c),
              previous = previous_corner(c);
    const auto side = [&](int k) { return m_sides[side_of(at.face, k)]; };
    const Vec3 apex = b[c] > 0.5 ? m_vertices[m_proxy.faces[at.face][c]] : side(next);
    return b[c] > 0.5 ? apex + 2 * b[next] * (side(c) - apex) + 2 * b[previous] * (side(previous) - apex)
                      : apex + (1 - 2 * b[previous]) * (side(c) - apex) +
                            (1 - 2 * b[next]) * (side(previous) - apex);
  }

private:
  Vec3 spoke(Index side, Index v) const {
    return m_proxy.points[far_end(m_proxy.faces, side, v)] - m_proxy.points[v];
  }

  /// The part of `step` that leaves the surface at `v`, or its line if it is on one.
  Vec3 part_across(Index v, const Vec3& normal, const Vec3& step) const {
    if (!m_atlas.chart(m_atlas.first_chart(v)).is_sector())
      return dot(step, normal) * normal;
    const Span<const Ring_walker::Step> ring = m_atlas.ring(m_atlas.first_chart(v));
    const Vec3 along = normalized(normalized(spoke(ring[0].entry_side(), v)) -
                                  normalized(spoke(ring[ring.size() - 1].exit_side(), v)));
    return step - dot(step, along) * along;
  }

  Vec3 vertex_point(Index v) const {
    if (m_atlas.number_of_charts(v) == 0 || m_atlas.is_corner(v))
      return m_proxy.points[v];
    const Span<const Ring_walker::Step> ring = m_atlas.ring(m_atlas.first_chart(v));
    if (m_atlas.chart(m_atlas.first_chart(v)).is_sector())
      return m_proxy.points[v] +
             (spoke(ring[0].entry_side(), v) + spoke(ring[ring.size() - 1].exit_side(), v)) / 8;
    Vec3 mean;
    for (const Ring_walker::Step& step : ring)
      mean += spoke(step.entry_side(), v) / double(ring.size());
    return m_proxy.points[v] + 0.375 * mean;
  }

  Vec3 side_point(Index side) const {
    const Vec3 &from = m_proxy.points[side_source(m_proxy.faces, side)],
               edge = m_proxy.points[side_target(m_proxy.faces, side)] - from, middle = from + 0.5 * edge;
    if (m_atlas.is_feature(side))
      return middle;
    const auto wing = [&](Index of) {
      return m_proxy.points[side_source(m_proxy.faces, previous_side(of))] - middle;
    };
    const auto pull = [&](Index corner) {
      const One_ring_corner& place = m_atlas.corner(corner / 3, int(corner % 3)).place;
      return place.quarters == 4 ? 0 : std::cos(place.angle_scale() * pi / 3) / 4 - 0.125;
    };
    return middle + (wing(side) + wing(m_atlas.adjacency().opposite(side))) / 8 +
           (pull(next_side(side)) - pull(side)) * edge;
  }

  const Triangles& m_proxy;
  const Atlas& m_atlas;
  std::vector<Vec3> m_vertices, m_sides;
};

/// Gives `surface` patches that follow its subdivided proxy.
inline void set_subdivided_patches(Surface_core& surface) {
  constexpr int highest_degree = 2; // Higher terms would only ripple after the edges.
  project_patches(surface, Subdivided_proxy(surface), highest_degree);
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_FIT_SUBDIVIDED_PATCHES_H
