// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_CONTOUR_CREASE_TRACER_H
#define CGAL_BLENDED_CHARTS_INTERNAL_CONTOUR_CREASE_TRACER_H

#include <CGAL/Blended_charts/internal/mesh/find_features.h>
#include <CGAL/Blended_charts/internal/mesh/smooth_regions.h>
#include <CGAL/Blended_charts/internal/numerics/Box.h>
#include <CGAL/Blended_charts/internal/target/answer_all.h>

#include <algorithm>
#include <map>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Finds the creases of a function on its mesh. The faces along a crease are slivers, whose own normals would
/// make false creases and corners, so the function's normals decide, and nothing counts that is no larger
/// than the cells of the grid.
class Crease_tracer {
public:
  Crease_tracer(const Target& target, Triangles& mesh)
      : m_mesh(mesh), m_adjacency(mesh, Adjacency::Non_manifold::cut),
        m_was_sharp(sharp_sides(mesh, m_adjacency)) {
    std::vector<Probe> probes(mesh.faces.size());
    const double diagonal = bounding_box(mesh.points).diagonal();
    for (Index f = 0; f < probes.size(); ++f) {
      probes[f] = {mesh.point(f, {1.0 / 3, 1.0 / 3, 1.0 / 3}), {}, f};
      m_cell += is_cap(f) ? 0 : norm(mesh.point(f, 1) - mesh.point(f, 0)) / double(probes.size());
    }
    for (const Answer& answer : answer_all(target, probes, {(std::min)(10 * m_cell, diagonal)}))
      m_normals.push_back(answer.normal);
  }

  /// As `add_features()`.
  void add_features(double crease_angle_degrees) {
    check_crease_angle(crease_angle_degrees);
    const double limit = crease_angle_degrees * pi / 180;
    mark_creases(limit);
    absorb_specks(limit);
    std::vector<std::vector<Index>> lines = lines_at_vertices();
    prune_spurs(lines);
    add_corners(lines, limit);
  }

private:
  /// A region of no more faces than this is a speck, and a loose end of no more edges a spur.
  static constexpr std::size_t speck_faces = 8, spur_edges = 4;

  bool is_cap(Index face) const { return m_mesh.origin(face) == Origin::cap; }

  /// The rim of a cap is sharp at any angle.
  bool is_rim(Index side) const {
    return m_was_sharp[side] && (is_cap(side / 3) || is_cap(m_adjacency.opposite(side) / 3));
  }

  void mark_creases(double limit) {
    m_mesh.sharp_edges.clear();
    for (Index side = 0; side < m_adjacency.number_of_sides(); ++side)
      if (const Index other = m_adjacency.opposite(side);
          other < side &&
          (is_rim(side) ||
           (!is_cap(side / 3) && angle_between(m_normals[side / 3], m_normals[other / 3]) > limit)))
        m_mesh.sharp_edges.push_back(side_edge(m_mesh.faces, side));
  }

  /// Each face of a speck takes the normal of the neighbour across its longest side that is in none.
  void absorb_specks(double limit) {
    for (std::size_t round = 0; round < speck_faces; ++round) {
      const Smooth_regions regions(m_mesh, m_adjacency);
      std::vector<std::size_t> sizes(regions.count, 0);
      for (const Index region : regions.of_face)
        ++sizes[region];
      bool has_changed = false;
      for (Index f = 0; f < m_normals.size(); ++f) {
        double longest = 0;
        for (int c = 0; c < 3 && sizes[regions.of_face[f]] <= speck_faces; ++c) {
          const Index other = m_adjacency.opposite(side_of(f, c));
          const double length = norm(m_mesh.point(f, next_corner(c)) - m_mesh.point(f, c));
          if (other != no_index && !is_rim(side_of(f, c)) &&
              sizes[regions.of_face[other / 3]] > speck_faces && length > longest) {
            longest = length;
            m_normals[f] = m_normals[other / 3];
            has_changed = true;
          }
        }
      }
      if (!has_changed)
        return;
      mark_creases(limit);
    }
  }

  /// The far ends of the creases and border edges at each vertex.
  std::vector<std::vector<Index>> lines_at_vertices() const {
    std::vector<Edge> edges = m_mesh.sharp_edges;
    for (Index side = 0; side < m_adjacency.number_of_sides(); ++side)
      if (m_adjacency.is_border(side))
        edges.push_back(side_edge(m_mesh.faces, side));
    std::vector<std::vector<Index>> lines(m_mesh.points.size());
    for (const auto& [a, b] : edges) {
      lines[a].push_back(b);
      lines[b].push_back(a);
    }
    return lines;
  }

  /// The vertices along a line from `from` over `to`, while it does not fork and `goes_on(vertices)`.
  template <class Goes_on>
  static std::vector<Index> follow(const std::vector<std::vector<Index>>& lines, Index from, Index to,
                                   const Goes_on& goes_on) {
    std::vector<Index> path{from, to};
    while (lines[path.back()].size() == 2 && path.back() != from && goes_on(path)) {
      const std::vector<Index>& ends = lines[path.back()];
      path.push_back(ends[0] == path[path.size() - 2] ? ends[1] : ends[0]);
    }
    return path;
  }

  void prune_spurs(std::vector<std::vector<Index>>& lines) {
    for (Index v = 0; v < lines.size(); ++v) {
      if (lines[v].size() != 1)
        continue;
      const std::vector<Index> path =
          follow(lines, v, lines[v][0], [](const auto& so_far) { return so_far.size() <= spur_edges; });
      if (lines[path.back()].size() == 2)
        continue;
      for (std::size_t i = 1; i < path.size(); ++i)
        for (const auto& [a, b] : {std::pair(path[i - 1], path[i]), std::pair(path[i], path[i - 1])})
          lines[a].erase(std::find(lines[a].begin(), lines[a].end(), b));
    }
    std::vector<Edge>& edges = m_mesh.sharp_edges;
    edges.erase(std::remove_if(edges.begin(), edges.end(),
                               [&](const Edge& e) {
                                 return std::count(lines[e[0]].begin(), lines[e[0]].end(), e[1]) == 0;
                               }),
                edges.end());
    std::sort(edges.begin(), edges.end());
  }

  /// A corner is where a line turns most, seen over a few cells, and by more than the limit.
  void add_corners(const std::vector<std::vector<Index>>& lines, double limit) {
    std::map<Index, std::pair<double, std::vector<Index>>> turns;
    for (Index v = 0; v < lines.size(); ++v) {
      if (lines[v].size() != 2)
        continue;
      const auto is_near = [&](const auto& path) {
        return norm(m_mesh.points[path.back()] - m_mesh.points[v]) < m_cell;
      };
      std::vector<Index> ahead = follow(lines, v, lines[v][0], is_near);
      const std::vector<Index> behind = follow(lines, v, lines[v][1], is_near);
      const double turn = angle_between(direction(m_mesh.points[behind.back()], m_mesh.points[v]),
                                        direction(m_mesh.points[v], m_mesh.points[ahead.back()]));
      ahead.insert(ahead.end(), behind.begin(), behind.end());
      if (turn > limit && std::all_of(ahead.begin(), ahead.end(), [&](Index w) {
            return lines[w].size() == 2 || !is_near(std::vector<Index>{w});
          }))
        turns[v] = {turn, std::move(ahead)};
    }
    for (const auto& [v, own] : turns)
      if (std::none_of(own.second.begin(), own.second.end(), [&, turn = own.first](Index w) {
            return turns.count(w) > 0 && turns.at(w).first > turn;
          }))
        m_mesh.corners.push_back(v);
    std::sort(m_mesh.corners.begin(), m_mesh.corners.end());
    m_mesh.corners.erase(std::unique(m_mesh.corners.begin(), m_mesh.corners.end()), m_mesh.corners.end());
  }

  Triangles& m_mesh;
  Adjacency m_adjacency;
  std::vector<bool> m_was_sharp;
  std::vector<Vec3> m_normals;
  /// The mean length of an edge.
  double m_cell = 0;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_CONTOUR_CREASE_TRACER_H
