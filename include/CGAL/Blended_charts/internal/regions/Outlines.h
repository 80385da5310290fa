// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_REGIONS_OUTLINES_H
#define CGAL_BLENDED_CHARTS_INTERNAL_REGIONS_OUTLINES_H

#include <CGAL/Blended_charts/internal/mesh/Adjacency.h>
#include <CGAL/Blended_charts/internal/regions/Meeting.h>
#include <CGAL/Blended_charts/internal/surface/Region_map.h>

#include <vector>

namespace CGAL::Blended_charts::internal {

/// The creases and borders of an oriented mesh as chains from corner to corner, and how the primitives of its
/// regions meet in them.
class Outlines {
public:
  struct Chain {
    /// Each begins where the one before it ends. A border is on their right.
    std::vector<Index> sides;
    /// The regions on the left and on the right, or `no_index`.
    std::array<Index, 2> regions{};
    bool is_tangent = false;
  };

  /// All arguments must outlive this. The outlines of the regions count as creases.
  Outlines(const Triangles& mesh, const Adjacency& adjacency, const Region_map& regions)
      : m_mesh(mesh), m_adjacency(adjacency), m_regions(regions),
        m_chain_of(3 * mesh.faces.size(), no_index) {
    std::vector<bool> is_line = feature_sides(mesh, adjacency);
    std::vector<int> lines(mesh.points.size(), 0);
    for (Index side = 0; side < is_line.size(); ++side) {
      is_line[side] = is_line[side] || regions[side / 3] != region_beyond(side);
      if (is_line[side] && adjacency.is_first_of_edge(side))
        for (const Index v : side_edge(mesh.faces, side))
          ++lines[v];
    }
    for (const int count : lines)
      m_is_corner.push_back(count > 0 && count != 2);
    for (const Index v : mesh.corners)
      m_is_corner[v] = lines[v] > 0;
    for (const bool is_loop : {false, true})
      for (Index side = 0; side < is_line.size(); ++side)
        if (is_line[side] && m_chain_of[side] == no_index && (is_loop || m_is_corner[source(side)]))
          trace(side, is_line);
  }

  const std::vector<Chain>& chains() const { return m_chains; }
  /// The chain on the edge of `side`, or `no_index`.
  Index chain_of(Index side) const { return m_chain_of[side]; }
  bool is_corner(Index vertex) const { return m_is_corner[vertex]; }
  Index source(Index side) const { return side_source(m_mesh.faces, side); }
  Index target(Index side) const { return side_target(m_mesh.faces, side); }

  /// Some points along `chain`, which `middle_of(side)` gives.
  template <class Middle>
  static std::vector<Vec3> samples(const Chain& chain, const Middle& middle_of) {
    constexpr std::size_t most = 12;
    const std::size_t size = chain.sides.size(), count = (std::min)(size, most);
    std::vector<Vec3> points;
    for (std::size_t i = 0; i < count; ++i)
      points.push_back(middle_of(chain.sides[(2 * i + 1) * size / (2 * count)]));
    return points;
  }

  /// Marks the chains as tangent whose primitives have parallel normals nearby, and are at most `gap` apart
  /// there.
  template <class Middle>
  void find_tangents(const Middle& middle_of, double gap) {
    // Surfaces that a gap keeps from being tangent may also be askew by as much, over a tenth of a radius.
    constexpr double least_angle = 2e-3, askew = 10, most_turn = 0.6;
    for (Chain& chain : m_chains) {
      const Primitive *a = m_regions.primitive(chain.regions[0]), *b = m_regions.primitive(chain.regions[1]);
      chain.is_tangent = a != nullptr && b != nullptr && a != b;
      const Meeting meeting = along(chain);
      const auto angle_at = [&](const Vec3& p) {
        const Vec3 first = a->normal(p), second = b->normal(p);
        return angle_between(first, side_between(first, second) * second);
      };
      for (const Vec3& sample : chain.is_tangent ? samples(chain, middle_of) : std::vector<Vec3>()) {
        const Vec3 p = meeting.nearest(sample);
        const double curvature = (std::max)(largest_curvature(*a, p), largest_curvature(*b, p));
        chain.is_tangent = chain.is_tangent && meeting.gap(p) <= gap && curvature > 0 &&
                           angle_at(sample) < most_turn &&
                           angle_at(p) <= least_angle + askew * gap * curvature;
      }
    }
  }

  Meeting along(const Chain& chain) const {
    Meeting meeting;
    add_chain(meeting, chain);
    return meeting;
  }

  /// Adds the regions about `vertex` to `meeting`.
  Meeting at(Index vertex, Meeting meeting = {}) const {
    for (const Index side : m_adjacency.corners(vertex)) {
      meeting.add(m_regions.primitive(m_regions[side / 3]));
      if (m_chain_of[side] != no_index)
        add_chain(meeting, m_chains[m_chain_of[side]]);
    }
    return meeting;
  }

private:
  Index region_beyond(Index side) const {
    return m_adjacency.is_border(side) ? no_index : m_regions[m_adjacency.opposite(side) / 3];
  }

  void add_chain(Meeting& meeting, const Chain& chain) const {
    meeting.add(m_regions.primitive(chain.regions[0]), m_regions.primitive(chain.regions[1]),
                chain.is_tangent);
  }

  void trace(Index side, const std::vector<bool>& is_line) {
    Chain chain{{}, {m_regions[side / 3], region_beyond(side)}};
    while (m_chain_of[side] == no_index) {
      chain.sides.push_back(side);
      m_chain_of[side] = Index(m_chains.size());
      if (!m_adjacency.is_border(side))
        m_chain_of[m_adjacency.opposite(side)] = m_chain_of[side];
      if (m_is_corner[target(side)])
        break;
      for (side = next_side(side); !is_line[side];)
        side = next_side(m_adjacency.opposite(side));
    }
    m_chains.push_back(std::move(chain));
  }

  const Triangles& m_mesh;
  const Adjacency& m_adjacency;
  const Region_map& m_regions;
  std::vector<Chain> m_chains;
  std::vector<Index> m_chain_of;
  std::vector<bool> m_is_corner;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_REGIONS_OUTLINES_H
