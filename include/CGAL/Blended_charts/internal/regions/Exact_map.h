// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_REGIONS_EXACT_MAP_H
#define CGAL_BLENDED_CHARTS_INTERNAL_REGIONS_EXACT_MAP_H

#include <CGAL/Blended_charts/internal/basis/face_domain.h>
#include <CGAL/Blended_charts/internal/basis/sample_patterns.h>
#include <CGAL/Blended_charts/internal/regions/Outlines.h>

#include <vector>

namespace CGAL::Blended_charts::internal {

/// Takes the points of a surface over a proxy to the exact shape that its regions stand for: vertices to
/// where their primitives meet, creases likewise, and faces onto their own. The moves of the first two fade
/// out over the faces about them, so the map is continuous, in free-form faces too.
class Exact_map {
public:
  /// `point_at(face, barycentric)` gives the surface. Primitives count as tangent where they come within
  /// `gap` of that. The first three arguments must outlive this.
  template <class Point_at>
  Exact_map(const Triangles& proxy, const Adjacency& adjacency, const Region_map& regions, double gap,
            const Point_at& point_at)
      : m_proxy(proxy), m_regions(regions), m_outlines(proxy, adjacency, regions),
        m_corners(proxy.points.size()), m_moves(m_corners) {
    m_outlines.find_tangents(
        [&](Index side) { return point_at(side / 3, point_on_side(int(side % 3), 0.5)); }, gap);
    for (const Outlines::Chain& chain : m_outlines.chains())
      m_meetings.push_back(m_outlines.along(chain));
    for (Index v = 0; v < m_moves.size(); ++v)
      if (!adjacency.corners(v).empty()) {
        const Index corner = adjacency.corners(v)[0];
        m_corners[v] = point_at(corner / 3, point_on_side(int(corner % 3), 0));
        m_moves[v] = m_outlines.at(v).nearest(m_corners[v]) - m_corners[v];
      }
  }

  const Outlines& outlines() const { return m_outlines; }

  template <class Point_at>
  Vec3 operator()(Index face, const Barycentric& b, const Point_at& point_at) const {
    const auto [start, shares] = with_corners_moved(face, b, point_at);
    Vec3 point = start;
    for (int c = 0; c < 3; ++c) {
      const Index chain = m_outlines.chain_of(side_of(face, c));

      if (chain == no_index || b[c] * b[next_corner(c)] == 0)
        continue;
      if (b[previous_corner(c)] == 0)
        return m_meetings[chain].nearest(start);
      const Vec3 on_side =
          with_corners_moved(face, point_on_side(c, b[next_corner(c)] / (b[c] + b[next_corner(c)])), point_at)
              .first;
      point += squared(1 - shares[previous_corner(c)]) * (m_meetings[chain].nearest(on_side) - on_side);
    }
    const Primitive* primitive = m_regions.primitive(m_regions[face]);
    return primitive != nullptr && (std::max)({b[0], b[1], b[2]}) < 1 ? primitive->project(point) : point;
  }

private:
  /// The point, and the shares of the corners in its move. They go by distances in space: by coordinates, a
  /// small move would fold the surface wherever those all but stand still.
  template <class Point_at>
  std::pair<Vec3, Barycentric> with_corners_moved(Index face, const Barycentric& b,
                                                  const Point_at& point_at) const {
    const Face& corners = m_proxy.faces[face];
    Vec3 point = point_at(face, b);
    Barycentric distances{}, shares{};
    for (int c = 0; c < 3; ++c)
      distances[c] = norm(point - m_corners[corners[c]]);
    // A corner has no share on the side opposite it.
    for (int c = 0; c < 3; ++c)
      shares[c] = distances[next_corner(c)] * distances[previous_corner(c)] *
                  (1 - squared(squared(squared(1 - b[c]))));
    const double sum = shares[0] + shares[1] + shares[2];
    for (int c = 0; c < 3; ++c)
      point += (shares[c] = sum > 0 ? shares[c] / sum : b[c]) * m_moves[corners[c]];
    return {point, shares};
  }

  const Triangles& m_proxy;
  const Region_map& m_regions;
  Outlines m_outlines;
  std::vector<Meeting> m_meetings;
  /// The point of the surface at each vertex, and its move.
  std::vector<Vec3> m_corners, m_moves;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_REGIONS_EXACT_MAP_H
