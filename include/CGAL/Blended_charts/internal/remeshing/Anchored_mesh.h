// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_REMESHING_ANCHORED_MESH_H
#define CGAL_BLENDED_CHARTS_INTERNAL_REMESHING_ANCHORED_MESH_H

#include <CGAL/Blended_charts/internal/proxy/ring_mesh_conversion.h>
#include <CGAL/Blended_charts/internal/remeshing/Feature_curves.h>

#include <algorithm>
#include <optional>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// A `Ring_mesh` whose vertices know their places on a surface, and whose lines follow its creases and
/// borders. Lines cut the faces about a vertex into sectors. Each sector has a foot, which is seen from the
/// side from which the ring runs anticlockwise.
class Anchored_mesh {
public:
  /// `start` is welded, and each of its triangles lies in one face of the proxy.
  Anchored_mesh(const Surface_core& surface, const Tessellation& start)
      : m_surface(surface), m_curves(surface), m_rings(to_ring_mesh(start.mesh)),
        m_corners(start.mesh.corners), m_sectors(start.locations.size()) {
    for (Index side = 0; side < 3 * start.mesh.faces.size(); ++side)
      if (lies_on_feature(surface, start, side))
        add_line(start, side);
    for (Index side = 0; side < 3 * start.mesh.faces.size(); ++side)
      if (const Index v = side_source(start.mesh.faces, side); m_sectors[v].empty())
        m_sectors[v].push_back(
            {foot_at(surface, corner_location(surface.proxy(), start, side), !turns_like(start.mesh, side))});
  }

  const Surface_core& surface() const { return m_surface; }
  const Feature_curves& curves() const { return m_curves; }
  const Ring_mesh& rings() const { return m_rings; }
  const Vec3& point(Index v) const { return m_rings.point(v); }

  /// The vertices at the corners of the surface.
  const std::vector<Index>& corners() const { return m_corners; }

  /// The number, among the sectors of `v`, of the one with the face `v`, `x`, `y`; and whether that face
  /// turns against the ring.
  std::pair<std::size_t, bool> sector_of(Index v, Index x, Index y) const {
    const Ring& ring = m_rings.ring(v);
    std::size_t i = place_of(ring, x);
    const bool is_against = ring[after(ring, i)].to != y;
    if (m_sectors[v].size() == 1)
      return {0, is_against};
    for (i = is_against ? before(ring, i) : i; !ring[i].is_line;)
      i = before(ring, i);
    return {sector_after(v, ring[i].to), is_against};
  }

  /// The foot of `v` for the face `v`, `x`, `y`, seen so that these run anticlockwise.
  Foot foot(Index v, Index x, Index y) const {
    const auto [sector, is_against] = sector_of(v, x, y);
    const Foot& own = m_sectors[v][sector].foot;
    return is_against ? Foot{own.at, !own.is_flipped, own.point, -own.normal} : own;
  }

  /// The foot of a vertex that lies on no line.
  const Foot& foot(Index v) const { return m_sectors[v][0].foot; }

  /// The place of `a`, looking along its line to `b`.
  const Curve_place& place(Index a, Index b) const { return m_sectors[a][sector_after(a, b)].place; }

  /// The tangent with which the curve of a line leaves `a` for `b`, or null if they share no line.
  const Vec3* tangent(Index a, Index b) const {
    for (const Anchor& sector : m_sectors[a])
      if (sector.to == b)
        return &sector.tangent;
    return nullptr;
  }

  /// The neighbours along the line of a vertex that is free to move on it.
  std::pair<Index, Index> line_neighbours(Index v) const { return {m_sectors[v][0].to, m_sectors[v][1].to}; }

  /// The foot that a walk from `start` finds for `query`, unless a crease or a border stops it.
  std::optional<Foot> inner_foot(const Foot& start, const Vec3& query) const {
    const Foot found = Surface_walk(m_surface, start, query, Surface_walk::rough).foot();
    return touches_feature(m_surface, found.at) ? std::nullopt : std::optional(found);
  }

  /// \pre `v` lies on no line.
  void move(Index v, const Foot& foot) {
    m_sectors[v][0].foot = foot;
    m_rings.move(v, foot.point);
  }

  /// Moves a vertex along its line.
  void slide(Index v, double parameter) {
    for (Anchor& sector : m_sectors[v])
      sector = anchor(sector.to, sector.place.at(parameter));
    m_rings.move(v, m_curves.point(m_sectors[v][0].place));
  }

  /// Puts a vertex on the curve of a line, as far from `a` as from `b`.
  void split_line(Index a, Index b) {
    const Curve_place middle = place(a, b).at(m_curves.divide(place(a, b), place(b, a).parameter, 0.5));
    const Index v = m_rings.split(a, b, m_curves.point(middle));
    m_sectors.push_back({anchor(b, middle), anchor(a, middle.reversed())});
    redirect(a, b, v);
    redirect(b, a, v);
  }

  /// Puts a vertex on an edge that is no line. `middle` is seen from the same side as the feet of `a`.
  void split(Index a, Index b, const Foot& middle) {
    m_sectors.push_back({{middle}});
    m_rings.split(a, b, middle.point);
  }

  /// Merges `a` into `b`. \pre `rings().can_collapse(a, b)`
  void collapse(Index a, Index b) {
    if (m_rings.freedom(a) == Freedom::line) {
      const auto [first, second] = line_neighbours(a);
      redirect(first, a, second);
      redirect(second, a, first);
    }
    m_rings.collapse(a, b, m_scratch);
    m_sectors[a] = std::vector<Anchor>();
  }

  void flip(Index a, Index b) { m_rings.flip(a, b); }

private:
  /// A sector, with the line that it follows in the ring, if there is one. The gap at a border has no foot.
  struct Anchor {
    Foot foot;
    Index to = no_index;
    Curve_place place = {};
    Vec3 tangent = {};
  };

  Anchor anchor(Index to, const Curve_place& place) const {
    return {m_curves.has_bank(place) ? m_curves.foot(place) : Foot(), to, place, m_curves.tangent(place)};
  }

  std::size_t sector_after(Index v, Index to) const {
    std::size_t sector = 0;
    while (m_sectors[v][sector].to != to)
      ++sector;
    return sector;
  }

  void redirect(Index v, Index from, Index to) { m_sectors[v][sector_after(v, from)].to = to; }

  /// Whether the ring at a corner of `mesh` turns as the corner's triangle does.
  bool turns_like(const Triangles& mesh, Index corner) const {
    return m_rings.wings(side_source(mesh.faces, corner), side_target(mesh.faces, corner)).first ==
           side_source(mesh.faces, previous_side(corner));
  }

  /// Anchors both ends of a side of `start` that lies on a crease or a border.
  void add_line(const Tessellation& start, Index side) {
    const Triangles& proxy = m_surface.proxy();
    const Index below = proxy_side_of(proxy, start, side);
    if (!m_surface.atlas().adjacency().is_first_of_edge(below))
      return;
    for (const Index corner : {side, next_side(side)}) {
      const Index v = side_source(start.mesh.faces, corner);
      const Barycentric b = corner_location(proxy, start, corner).barycentric;
      Curve_place place = corner == side ? m_curves.place(below, b) : m_curves.place(below, b).reversed();
      if (!turns_like(start.mesh, corner))
        place.bank = 1 - place.bank;
      m_sectors[v].push_back(anchor(far_end(start.mesh.faces, side, v), place));
      for (int c = 0; c < 3; ++c)
        if (b[c] == 1 && m_curves.is_end(proxy.faces[below / 3][c]))
          m_rings.set_corner(v, true);
    }
  }

  const Surface_core& m_surface;
  Feature_curves m_curves;
  Ring_mesh m_rings;
  std::vector<Index> m_corners;
  std::vector<std::vector<Anchor>> m_sectors;
  Ring m_scratch;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_REMESHING_ANCHORED_MESH_H
