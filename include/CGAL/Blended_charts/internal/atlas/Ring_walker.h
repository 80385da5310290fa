// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_ATLAS_RING_WALKER_H
#define CGAL_BLENDED_CHARTS_INTERNAL_ATLAS_RING_WALKER_H

#include <CGAL/Blended_charts/internal/atlas/Chart.h>
#include <CGAL/Blended_charts/internal/mesh/Adjacency.h>

#include <vector>

namespace CGAL::Blended_charts::internal {

/// Turns about the vertices of a proxy, from face to face, whatever their orientations.
class Ring_walker {
public:
  /// A corner, and whether the turn goes against its face's orientation.
  struct Step {
    Index corner;
    bool flipped;

    Index entry_side() const { return flipped ? previous_side(corner) : corner; }
    Index exit_side() const { return flipped ? corner : previous_side(corner); }
  };

  Ring_walker(const Triangles& proxy, const Adjacency& adjacency, const std::vector<bool>& sharp)
      : m_proxy(proxy), m_adjacency(adjacency), m_sharp(sharp) {}

  bool is_feature(Index side) const { return m_sharp[side] || m_adjacency.is_border(side); }

  Index neighbour(Index side, Index vertex) const { return far_end(m_proxy.faces, side, vertex); }

  /// The faces from `first` on, until the turn is full or meets a border, or a crease if `stop_at_creases`.
  std::vector<Step> walk(const Step& first, bool stop_at_creases) const {
    const Index vertex = side_source(m_proxy.faces, first.corner);
    std::vector<Step> steps{first};
    for (;;) {
      const Index exit = steps.back().exit_side();
      if (m_adjacency.is_border(exit) || (stop_at_creases && m_sharp[exit]))
        return steps;
      const Index entry = m_adjacency.opposite(exit);
      const bool flipped = side_source(m_proxy.faces, entry) != vertex;
      const Step step{flipped ? next_side(entry) : entry, flipped};
      if (step.corner == first.corner)
        return steps;
      steps.push_back(step);
    }
  }

  /// The creases and border edges at `vertex`.
  int number_of_features(Index vertex) const {
    int halves = 0;
    for (const Index corner : m_adjacency.corners(vertex))
      for (const Index side : {corner, previous_side(corner)})
        halves += m_adjacency.is_border(side) ? 2 : m_sharp[side] ? 1 : 0;
    return halves / 2;
  }

private:
  const Triangles& m_proxy;
  const Adjacency& m_adjacency;
  const std::vector<bool>& m_sharp;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_ATLAS_RING_WALKER_H
