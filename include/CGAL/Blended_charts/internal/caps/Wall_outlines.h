// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_CAPS_WALL_OUTLINES_H
#define CGAL_BLENDED_CHARTS_INTERNAL_CAPS_WALL_OUTLINES_H

#include <CGAL/Blended_charts/exceptions.h>
#include <CGAL/Blended_charts/internal/base/message.h>
#include <CGAL/Blended_charts/internal/caps/Cap.h>
#include <CGAL/Blended_charts/internal/mesh/Adjacency.h>
#include <CGAL/Blended_charts/internal/numerics/Box.h>

#include <algorithm>
#include <array>
#include <map>
#include <set>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Finds the outlines of a solid on the six walls of a box, from the borders of its surface. They go on along
/// the edges of the box, as in the clipping of Weiler and Atherton. Wall `2 a` is the lower across axis `a`,
/// and wall `2 a + 1` the upper.
class Wall_outlines {
public:
  /// Puts the borders of `mesh` exactly on the walls, and gives it a vertex at each corner of `box`.
  /// \throws Invalid_target if a border is on no wall.
  Wall_outlines(Triangles& mesh, const Box& box) : m_mesh(mesh), m_box(box) {
    for (int wall = 0; wall < 6; ++wall) {
      m_caps[wall].plane.origin = wall % 2 == 0 ? box.low : box.high;
      m_caps[wall].plane.axis = {};
      m_caps[wall].plane.axis[wall / 2] = wall % 2 == 0 ? -1 : 1;
    }
    const Adjacency adjacency(mesh, Adjacency::Non_manifold::cut);
    const double size = bounding_box(mesh.points).diagonal();
    std::vector<Arc> borders;
    for (Index side = 0; side < adjacency.number_of_sides(); ++side)
      if (adjacency.is_border(side)) {
        borders.push_back({side_target(mesh.faces, side), side_source(mesh.faces, side)});
        snap(mesh.points[borders.back()[0]], size);
      }
    for (const Arc& arc : borders)
      mend_corner(arc);
    for (const Arc& arc : borders)
      add_border(arc);
    add_corners();
  }

  /// One for each wall. The outline is empty where the solid does not reach it.
  std::array<Cap, 6> caps() && {
    std::vector<int> undecided;
    for (int wall = 0; wall < 6; ++wall)
      if (!join_chains(wall))
        undecided.push_back(wall);
    // The frame of any other wall is all solid or all empty, as its neighbours show.
    const bool is_all_solid = undecided.size() == 6 && !(enclosed_volume() > 0);
    for (int round = 0; round < 2; ++round)
      for (int& wall : undecided)
        if (wall >= 0 && (is_all_solid || is_beside_solid(wall))) {
          for (const Arc& arc : frame(wall))
            add_frame(wall, arc);
          wall = -1;
        }
    return std::move(m_caps);
  }

private:
  bool is_on(int wall, Index vertex) const { return m_caps[wall].plane.distance(m_mesh.points[vertex]) == 0; }

  int walls_at(Index vertex) const {
    int count = 0;
    for (int wall = 0; wall < 6; ++wall)
      count += is_on(wall, vertex) ? 1 : 0;
    return count;
  }

  /// `size` is that of the mesh.
  void snap(Vec3& point, double size) const {
    // A contour keeps a millionth of a cell from the nodes, and so from the corners that it passes through.
    constexpr double rounding = 1e-6;
    for (int axis = 0; axis < 3; ++axis)
      for (const double place : {m_box.low[axis], m_box.high[axis]})
        if (std::abs(point[axis] - place) <= rounding * (std::min)(m_box.high[axis] - m_box.low[axis], size))
          point[axis] = place;
  }

  bool share_wall(const Arc& arc) const {
    for (int wall = 0; wall < 6; ++wall)
      if (is_on(wall, arc[0]) && is_on(wall, arc[1]))
        return true;
    return false;
  }

  /// A contour that cut a tiny piece off a corner of the box may have lost the edge there, so that the next
  /// one leads from wall to wall. It then goes through that corner.
  void mend_corner(const Arc& arc) {
    const double length = norm(m_mesh.points[arc[1]] - m_mesh.points[arc[0]]);
    for (const Index vertex : arc)
      for (unsigned corner = 0; corner < 8; ++corner)
        if (!share_wall(arc) && walls_at(vertex) == 2 &&
            norm(m_mesh.points[vertex] - m_box.corner(corner)) < length)
          m_mesh.points[vertex] = m_box.corner(corner);
  }

  /// One that runs along an edge of the box belongs to the wall that it has on its left.
  void add_border(const Arc& arc) {
    if (walls_at(arc[0]) > 1)
      m_on_edges.insert(arc[0]);
    const Vec3 &from = m_mesh.points[arc[0]], along = m_mesh.points[arc[1]] - from;
    Cap* chosen = nullptr;
    for (int wall = 0; wall < 6; ++wall)
      if (is_on(wall, arc[0]) && is_on(wall, arc[1]) &&
          (chosen == nullptr || dot(cross(m_caps[wall].plane.axis, along), m_box.centre() - from) > 0))
        chosen = &m_caps[wall];
    if (chosen == nullptr)
      throw Invalid_target(
          message("the surface cannot be capped: it has a border inside the box, at ", from));
    chosen->outline.push_back(arc);
  }

  void add_corners() {
    for (unsigned corner = 0; corner < 8; ++corner) {
      const Vec3 point = m_box.corner(corner);
      if (std::none_of(m_on_edges.begin(), m_on_edges.end(),
                       [&](Index v) { return m_mesh.points[v] == point; })) {
        m_on_edges.insert(Index(m_mesh.points.size()));
        m_mesh.points.push_back(point);
      }
    }
  }

  /// The four edges of `wall`, counterclockwise, in pieces between the vertices on them.
  std::vector<Arc> frame(int wall) const {
    const int u = (wall / 2 + 1) % 3, v = (wall / 2 + 2) % 3;
    std::vector<std::pair<double, Index>> angles;
    for (const Index vertex : m_on_edges)
      if (const Vec3 p = m_mesh.points[vertex] - m_box.centre(), size = m_box.high - m_box.low;
          is_on(wall, vertex))
        angles.emplace_back(m_caps[wall].plane.axis[wall / 2] * std::atan2(p[v] / size[v], p[u] / size[u]),
                            vertex);
    std::sort(angles.begin(), angles.end());
    std::vector<Arc> arcs;
    for (std::size_t i = 0; i < angles.size(); ++i)
      arcs.push_back({angles[i].second, angles[(i + 1) % angles.size()].second});
    return arcs;
  }

  void add_frame(int wall, const Arc& arc) {
    m_caps[wall].outline.push_back(arc);
    m_solid_frames.insert(arc);
  }

  /// Adds the pieces of the frame from where one chain of borders ends to where the next begins. Tells
  /// whether there is a chain that is no loop.
  bool join_chains(int wall) {
    std::map<Index, int> surplus;
    for (const auto& [from, to] : m_caps[wall].outline) {
      --surplus[from];
      ++surplus[to];
    }
    const std::vector<Arc> arcs = frame(wall);
    std::vector<int> depths;
    depths.reserve(arcs.size());
    for (const Arc& arc : arcs)
      depths.push_back((depths.empty() ? 0 : depths.back()) + surplus[arc[0]]);
    const auto [least, most] = std::minmax_element(depths.begin(), depths.end());
    for (std::size_t i = 0; i < arcs.size(); ++i)
      if (depths[i] > *least)
        add_frame(wall, arcs[i]);
    return *most > *least;
  }

  bool is_beside_solid(int wall) const {
    const std::vector<Arc> arcs = frame(wall);
    return std::any_of(arcs.begin(), arcs.end(), [&](const Arc& arc) {
      return m_solid_frames.count({arc[1], arc[0]}) > 0;
    });
  }

  /// That within the mesh and the loops on the walls. It is negative if they line tunnels and cavities.
  double enclosed_volume() const {
    const auto at = [&](Index v) { return (m_mesh.points[v] - m_box.centre()) / m_box.diagonal(); };
    double sum = 0;
    for (const auto& [a, b, c] : m_mesh.faces)
      sum += dot(at(a), cross(at(b), at(c)));
    for (const Cap& cap : m_caps)
      for (const auto& [from, to] : cap.outline)
        sum += dot(at(cap.outline[0][0]), cross(at(from), at(to)));
    return sum;
  }

  Triangles& m_mesh;
  Box m_box;
  std::array<Cap, 6> m_caps;
  /// The vertices on the edges of the box, and the pieces of those that outlines have taken.
  std::set<Index> m_on_edges;
  std::set<Arc> m_solid_frames;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_CAPS_WALL_OUTLINES_H
