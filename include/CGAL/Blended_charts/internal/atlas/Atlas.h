// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_ATLAS_ATLAS_H
#define CGAL_BLENDED_CHARTS_INTERNAL_ATLAS_ATLAS_H

#include <CGAL/Blended_charts/internal/atlas/chart_seeds.h>

#include <algorithm>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// The charts of a proxy, and the place of each face in them. It holds no geometry.
class Atlas {
public:
  /// `seeds`, ordered by vertex, replace the default charts unless they are empty.
  /// \throws Invalid_mesh if the proxy is no manifold, or the seeds do not cover each corner once.
  explicit Atlas(const Triangles& proxy, std::vector<Chart_seed> seeds = {})
      : m_adjacency(proxy), m_sharp(sharp_sides(proxy, m_adjacency)), m_seeds(std::move(seeds)),
        m_corners(3 * proxy.faces.size()), m_first_chart(proxy.points.size() + 1, 0) {
    for (Index v = 0; v < proxy.points.size(); ++v)
      if (!m_adjacency.is_manifold(proxy.faces, v))
        throw Invalid_mesh(message("the mesh is not a manifold: separate fans of faces meet at vertex ", v));
    const Ring_walker walker(proxy, m_adjacency, m_sharp);
    if (m_seeds.empty())
      m_seeds = default_chart_seeds(proxy, m_adjacency, walker);
    for (const Chart_seed& seed : m_seeds)
      add_chart(proxy, walker, seed);
    if (m_rings.size() != m_corners.size())
      throw Invalid_mesh("the charts do not cover the proxy");
    for (Index v = 0; v < proxy.points.size(); ++v) {
      m_first_chart[v + 1] += m_first_chart[v];
      share_axes(v, walker);
    }
  }

  const Adjacency& adjacency() const { return m_adjacency; }
  const std::vector<Chart_seed>& seeds() const { return m_seeds; }
  std::size_t number_of_charts() const { return m_charts.size(); }
  std::size_t number_of_faces() const { return m_corners.size() / 3; }
  std::size_t number_of_vertices() const { return m_first_chart.size() - 1; }
  const Chart& chart(std::size_t number) const { return m_charts[number]; }
  const Chart_corner& corner(std::size_t face, int c) const { return m_corners[3 * face + c]; }

  /// The charts of `vertex` are those from `first_chart(vertex)` up to `first_chart(vertex + 1)`.
  Index first_chart(Index vertex) const { return m_first_chart[vertex]; }
  Index number_of_charts(Index vertex) const { return m_first_chart[vertex + 1] - m_first_chart[vertex]; }

  /// The faces of a chart, from its reference edge on.
  Span<const Ring_walker::Step> ring(std::size_t number) const {
    return {m_rings.data() + m_charts[number].first, std::size_t(m_charts[number].valence)};
  }

  bool is_border(Index side) const { return m_adjacency.is_border(side); }
  bool is_crease(Index side) const { return m_sharp[side] && !is_border(side); }
  bool is_feature(Index side) const { return m_sharp[side] || is_border(side); }
  bool has_creases() const { return m_charts.size() > m_used_vertices; }

  /// Whether creases meet at `vertex`, or a crease or a border has a kink there.
  bool is_corner(Index vertex) const {
    for (Index c = first_chart(vertex); c < first_chart(vertex + 1); ++c)
      if (m_charts[c].quarters % 2 == 1)
        return true;
    return false;
  }

  /// The axis, as a `Shared_axis` of its chart, on which the first (0) or the last (1) edge of a sector lies,
  /// and whether the edge lies on its negative half.
  static std::pair<int, bool> axis_of_edge(const Chart& sector, int edge) {
    return {edge == 1 ? sector.quarters % 2 : 0, edge == 1 && sector.quarters >= 2};
  }

private:
  void add_chart(const Triangles& proxy, const Ring_walker& walker, const Chart_seed& seed) {
    const auto number = static_cast<Index>(m_charts.size());
    const auto refuse = [&] { return Invalid_mesh(message("chart ", number, " does not fit the proxy")); };
    if (seed.corner >= m_corners.size() || seed.quarters < 1 || seed.quarters > 4)
      throw refuse();
    const Index vertex = side_source(proxy.faces, seed.corner);
    const Ring_walker::Step first{seed.corner, seed.flipped};
    const bool is_sector = seed.quarters < 4;
    if (is_sector != (walker.number_of_features(vertex) >= 2) ||
        (is_sector && !walker.is_feature(first.entry_side())) ||
        (number > 0 && vertex < m_charts.back().vertex))
      throw refuse();

    const std::vector<Ring_walker::Step> steps = walker.walk(first, is_sector);
    const int valence = static_cast<int>(steps.size());
    m_charts.push_back({vertex, static_cast<Index>(m_rings.size()), valence, seed.quarters, {}});
    m_used_vertices += m_first_chart[vertex + 1]++ == 0 ? 1 : 0;
    for (int k = 0; k < valence; ++k) {
      if (m_corners[steps[k].corner].chart != no_index)
        throw refuse();
      m_corners[steps[k].corner] = {number, {valence, k, seed.quarters}, steps[k].flipped};
      m_rings.push_back(steps[k]);
    }
  }

  /// Gives each axis that follows a crease or a border a curve, and merges the curves that lie on one edge.
  void share_axes(Index vertex, const Ring_walker& walker) {
    struct Edge_end {
      Index neighbour;
      Shared_axis* axis;
      bool negative;
    };
    std::vector<Edge_end> ends;
    int curves = 0;
    for (Index c = first_chart(vertex); c < first_chart(vertex + 1) && m_charts[c].is_sector(); ++c)
      for (int edge = 0; edge < 2; ++edge) {
        const auto [axis, negative] = axis_of_edge(m_charts[c], edge);
        const Index side = edge == 0 ? ring(c)[0].entry_side() : ring(c)[m_charts[c].valence - 1].exit_side();
        Shared_axis& shared = m_charts[c].axis[axis];
        if (shared.curve < 0)
          shared.curve = curves++;
        ends.push_back({walker.neighbour(side, vertex), &shared, negative});
      }
    std::stable_sort(ends.begin(), ends.end(),
                     [](const Edge_end& a, const Edge_end& b) { return a.neighbour < b.neighbour; });
    for (std::size_t i = 1; i < ends.size(); ++i) {
      const Edge_end &a = ends[i - 1], &b = ends[i];
      if (a.neighbour != b.neighbour)
        continue;
      const bool opposed = (a.axis->reversed != a.negative) != (b.axis->reversed != b.negative);
      const int kept = a.axis->curve, dropped = b.axis->curve;
      if (kept == dropped && opposed)
        throw Invalid_mesh(message("the creases at vertex ", vertex, " cannot all be straight"));
      for (Index c = first_chart(vertex); c < first_chart(vertex + 1); ++c)
        for (Shared_axis& axis : m_charts[c].axis)
          if (axis.curve == dropped)
            axis = {kept, axis.reversed != opposed};
    }
  }

  Adjacency m_adjacency;
  std::vector<bool> m_sharp;
  std::vector<Chart_seed> m_seeds;
  std::vector<Chart> m_charts;
  std::vector<Chart_corner> m_corners;
  std::vector<Ring_walker::Step> m_rings;
  std::vector<Index> m_first_chart;
  std::size_t m_used_vertices = 0;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_ATLAS_ATLAS_H
