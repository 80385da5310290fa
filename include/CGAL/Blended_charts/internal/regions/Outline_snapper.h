// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_REGIONS_OUTLINE_SNAPPER_H
#define CGAL_BLENDED_CHARTS_INTERNAL_REGIONS_OUTLINE_SNAPPER_H

#include <CGAL/Blended_charts/internal/regions/Outlines.h>
#include <CGAL/Blended_charts/internal/regions/Segmentation.h>

#include <algorithm>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Moves the jagged outlines of a cut mesh to the curves in which its primitives meet, and the rest of it
/// along. That sharpens the edges which a scan has rounded.
class Outline_snapper {
public:
  /// `cell` is the length of an edge before the cut. `cut` must outlive this.
  Outline_snapper(Segmentation& cut, double cell)
      : m_mesh(cut.mesh), m_regions(cut.regions), m_adjacency(m_mesh, Adjacency::Non_manifold::cut),
        m_outlines(m_mesh, m_adjacency, m_regions), m_gap(cut.gap), m_cell(cell), m_places(m_mesh.points) {
    m_outlines.find_tangents([&](Index side) { return start_of(side); }, m_gap);
  }

  const Adjacency& adjacency() const { return m_adjacency; }
  const Outlines& outlines() const { return m_outlines; }
  Vec3 start_of(Index side) const { return m_mesh.points[m_outlines.source(side)]; }

  /// The edges of the chains that stand for a single corner: where more than three faces meet, a cut gives
  /// several.
  std::vector<Edge> false_edges() const {
    // That of a true edge, in cells.
    constexpr double least_length = 0.7;
    std::vector<Edge> edges;
    for (const Outlines::Chain& chain : m_outlines.chains()) {
      const Index from = m_outlines.source(chain.sides.front()), to = m_outlines.target(chain.sides.back());
      const bool is_on_border = m_adjacency.is_border(chain.sides[0]) || has_border(from) || has_border(to);
      if (from == to || is_on_border || chain.regions[0] == chain.regions[1] || !m_outlines.is_corner(from) ||
          chain.sides.size() > most_sides)
        continue;
      const Meeting both = m_outlines.at(from, m_outlines.at(to));
      const Vec3 way = m_mesh.points[to] - m_mesh.points[from], middle = m_mesh.points[from] + 0.5 * way,
                 common = both.nearest(middle);
      const Vec3 exact =
          m_outlines.at(to).nearest(m_mesh.points[to]) - m_outlines.at(from).nearest(m_mesh.points[from]);
      // A chain that runs round a small face has its ends near each other too.
      const bool is_direct = norm(way) > 0.1 * m_cell * double(chain.sides.size());
      if (is_direct && dot(exact, normalized(way)) < least_length * m_cell && both.gap(common) <= m_gap)
        for (const Index side : chain.sides)
          edges.push_back({m_outlines.source(side), m_outlines.target(side)});
    }
    return edges;
  }

  /// Finds the places of the outlines.
  /// \returns the vertices of those near which the primitives do not meet
  std::vector<Index> place_outlines() {
    std::vector<Index> misfits;
    for (Index v = 0; v < m_places.size(); ++v)
      if (m_outlines.is_corner(v) && !place(v, m_outlines.at(v), m_mesh.points[v], 3))
        misfits.push_back(v);
    for (const Outlines::Chain& chain : m_outlines.chains()) {
      const std::vector<Index> own = place_chain(chain);
      misfits.insert(misfits.end(), own.begin(), own.end());
    }
    return misfits;
  }

  /// Moves the outlines to their places, and the other vertices as little as follows them smoothly.
  void move() {
    constexpr int rounds = 24;
    std::vector<Index> inner;
    std::vector<Vec3> moves(m_places.size());
    for (Index v = 0; v < m_places.size(); ++v) {
      const Span<const Index> corners = m_adjacency.corners(v);
      moves[v] = m_places[v] - m_mesh.points[v];
      if (!corners.empty() && std::all_of(corners.begin(), corners.end(),
                                          [&](Index c) { return m_outlines.chain_of(c) == no_index; }))
        inner.push_back(v);
    }
    const auto mean_about = [&](Index v, const std::vector<Vec3>& values) {
      Vec3 sum;
      for (const Index corner : m_adjacency.corners(v))
        sum += values[side_target(m_mesh.faces, corner)];
      return sum / double(m_adjacency.corners(v).size());
    };
    const auto primitive_at = [&](Index v) {
      return m_regions.primitive(m_regions[m_adjacency.corners(v)[0] / 3]);
    };
    for (int round = 0; round < rounds; ++round)
      for (const Index v : inner)
        moves[v] = (primitive_at(v) != nullptr ? 1 : 0.9) * mean_about(v, moves);
    for (Index v = 0; v < m_places.size(); ++v)
      m_mesh.points[v] += moves[v];
    // On a primitive, vertices can be evened out at no cost.
    for (int round = 0; round < rounds / 3; ++round)
      for (const Index v : inner)
        if (const Primitive* primitive = primitive_at(v))
          m_mesh.points[v] = primitive->project(mean_about(v, m_mesh.points));
  }

private:
  /// The most sides of a chain that stands for a single corner.
  static constexpr std::size_t most_sides = 24;

  bool has_border(Index v) const {
    const Span<const Index> corners = m_adjacency.corners(v);
    return std::any_of(corners.begin(), corners.end(), [&](Index c) { return m_adjacency.is_border(c); });
  }

  /// \returns whether `meeting` is within `leeway` times the usual reach of `v`. If not, `v` goes to `start`.
  bool place(Index v, const Meeting& meeting, const Vec3& start, double leeway) {
    constexpr double reach = 3;
    const Vec3 exact = meeting.nearest(start);
    const bool is_near =
        meeting.gap(exact) <= m_gap && norm(exact - m_mesh.points[v]) <= leeway * reach * m_cell;
    m_places[v] = is_near ? exact : start;
    return is_near;
  }

  std::vector<Index> place_chain(const Outlines::Chain& chain) {
    std::vector<Index> vertices;
    for (const Index side : chain.sides)
      vertices.push_back(m_outlines.source(side));
    const Index last = m_outlines.target(chain.sides.back());
    const bool is_loop = !m_outlines.is_corner(last);
    vertices.push_back(last);
    const Meeting meeting = m_outlines.along(chain);
    const std::size_t size = chain.sides.size();
    const auto is_inner = [&](std::size_t i) { return i < size && (i > 0 || is_loop); };

    // The moves of the ends fade out along the chain.
    for (const bool is_first : {true, false}) {
      const Index end = is_first ? vertices[0] : last;
      const Vec3 move = m_places[end] - m_mesh.points[end];
      const double reach = (std::min)(double(size), 1 + 8 * norm(move) / m_cell);
      for (std::size_t i = 1; double(i) < reach && !is_loop; ++i)
        m_places[vertices[is_first ? i : size - i]] += (1 - double(i) / reach) * move;
    }
    // Smoothing takes out the jags, and the primitives then undo its shrinking.
    const bool is_exact = chain.regions[0] != no_index && chain.regions[1] != no_index;
    const int rounds = is_exact ? 5 : 3;
    constexpr int sweeps = 6;
    std::vector<Index> misfits;
    for (int round = 0; round < rounds; ++round) {
      // A small hole would shrink to a point.
      for (int sweep = 0; sweep < sweeps && (!is_loop || int(size) > (is_exact ? 4 : 12) * (sweep + 1));
           ++sweep) {
        std::vector<Vec3> next;
        for (std::size_t i = 0; i < size; ++i)
          next.push_back(0.5 * m_places[vertices[i]] +
                         0.25 * (m_places[vertices[(i + size - 1) % size]] + m_places[vertices[i + 1]]));
        for (std::size_t i = 0; i < size; ++i)
          m_places[vertices[i]] = is_inner(i) ? next[i] : m_places[vertices[i]];
      }
      misfits.clear();
      for (std::size_t i = 0; i < size; ++i)
        if (is_inner(i) && !place(vertices[i], meeting, m_places[vertices[i]], chain.is_tangent ? 4 : 2))
          misfits.push_back(vertices[i]);
    }
    // An edge that turns back has its ends in the wrong order.
    for (std::size_t i = 1; i < size && is_exact; ++i)
      if (dot(m_places[vertices[i]] - m_places[vertices[i - 1]],
              m_places[vertices[i + 1]] - m_places[vertices[i]]) <= 0)
        misfits.push_back(vertices[i]);
    constexpr double shortest = 0.3;
    if (!is_loop && vertices[0] != last && size <= most_sides / 2 &&
        norm(m_places[last] - m_places[vertices[0]]) < shortest * m_cell)
      misfits.insert(misfits.end(), vertices.begin(), vertices.end());
    return misfits;
  }

  Triangles& m_mesh;
  const Region_map& m_regions;
  Adjacency m_adjacency;
  Outlines m_outlines;
  double m_gap, m_cell;
  std::vector<Vec3> m_places;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_REGIONS_OUTLINE_SNAPPER_H
