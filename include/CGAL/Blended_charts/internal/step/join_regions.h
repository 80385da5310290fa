// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_STEP_JOIN_REGIONS_H
#define CGAL_BLENDED_CHARTS_INTERNAL_STEP_JOIN_REGIONS_H

#include <CGAL/Blended_charts/internal/numerics/Box_tree.h>
#include <CGAL/Blended_charts/internal/regions/Exact_map.h>
#include <CGAL/Blended_charts/internal/step/Kite_region.h>
#include <CGAL/Blended_charts/internal/step/Tile.h>
#include <CGAL/Blended_charts/internal/step/polygons.h>
#include <CGAL/Blended_charts/internal/surface/drop_regions.h>

#include <algorithm>
#include <memory>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal::step {

/// Finds the regions of a surface whose primitives bound a valid solid together: they meet in all their edges
/// and corners, and no outline crosses another. Wherever they do not, the smallest region is given up, and
/// splines take its place.
class Region_joiner {
public:
  /// Primitives must meet within `gap`. `surface` must outlive this.
  Region_joiner(const Surface_core& surface, double gap, double diagonal)
      : m_surface(surface), m_plain(surface), m_regions(surface.regions()), m_gap(gap), m_diagonal(diagonal),
        m_is_dropped(m_regions.entries.size(), false) {
    join();
  }

  Region_joiner(const Region_joiner&) = delete;
  Region_joiner& operator=(const Region_joiner&) = delete;

  /// Gives up the smallest region beside each of `faces`; or all, if none lies beside any.
  void give_up_beside(const std::vector<Index>& faces) {
    for (const Index f : faces) {
      const Face& face = m_surface.proxy().faces[f];
      blame(regions_at({face[0], face[1], face[2]}));
    }
    if (has_passed())
      m_is_dropped.flip();
    join();
  }

  const Region_map& regions() const { return m_regions; }
  /// From the surface to the solid, or null if there is no region.
  const Exact_map* map() const { return m_map.get(); }
  /// The most by which that moves the points that were looked at.
  double largest_move() const { return m_move; }

private:
  /// An edge has so many segments for each side of the proxy, and a kite so many tiles along each side.
  static constexpr int segments = 16, tiles = 3;

  void join() {
    // Each check would fail for the faults that an earlier one finds.
    do {
      m_map.reset();
      m_move = 0;
      drop_regions(m_regions, m_is_dropped);
      m_is_dropped.assign(m_regions.entries.size(), false);
      if (m_regions.empty())
        return;
      m_map = std::make_unique<Exact_map>(m_surface.proxy(), m_surface.atlas().adjacency(), m_regions,
                                          tangent_gap(), Surface_points{m_surface});
      measure_areas();
    } while (!(check_corners() && check_edges() && check_faces()));
  }

  /// Wider gaps would take a shallow edge for a tangent one.
  double tangent_gap() const {
    double gap = 1e-5 * m_diagonal;
    for (const Region_map::Entry& entry : m_regions.entries)
      gap = (std::max)(gap, entry.input_deviation);
    return (std::min)(gap, m_gap);
  }

  Vec3 exact_point(Index side, double share) const {
    return (*m_map)(side / 3, point_on_side(int(side % 3), share), Surface_points{m_surface});
  }

  void measure_areas() {
    m_areas.assign(m_regions.entries.size(), 0);
    for (Index f = 0; f < m_surface.number_of_faces(); ++f)
      if (m_regions[f] != no_index)
        m_areas[m_regions[f]] += m_surface.proxy().area(f);
  }

  /// Gives up the smallest of `suspects`, unless one has been given up already.
  void blame(const std::vector<Index>& suspects) {
    Index smallest = no_index;
    for (const Index r : suspects)
      if (r != no_index && m_is_dropped[r])
        return;
      else if (r != no_index && (smallest == no_index || m_areas[r] < m_areas[smallest]))
        smallest = r;
    if (smallest != no_index)
      m_is_dropped[smallest] = true;
  }

  bool has_passed() const {
    return std::find(m_is_dropped.begin(), m_is_dropped.end(), true) == m_is_dropped.end();
  }

  std::vector<Index> regions_at(std::initializer_list<Index> vertices) const {
    std::vector<Index> regions;
    for (const Index v : vertices)
      for (const Index corner : m_surface.atlas().adjacency().corners(v))
        regions.push_back(m_regions[corner / 3]);
    return regions;
  }

  /// Whether the primitives of `meeting` meet at `exact`, and that is near its point of the surface.
  bool meets(const Meeting& meeting, const Vec3& exact, Index side, double share) {
    constexpr double farthest = 0.03;
    const double move =
        norm(exact - Surface_points{m_surface}(side / 3, point_on_side(int(side % 3), share)));
    m_move = (std::max)(m_move, move);
    return meeting.gap(exact) <= m_gap && move <= farthest * m_diagonal;
  }

  /// Readers take corners of one face for the same if they are within the gap.
  bool check_corners() {
    std::vector<std::vector<std::pair<Index, Vec3>>> corners_of(m_areas.size());
    for (Index v = 0; v < m_surface.proxy().points.size(); ++v) {
      if (!m_map->outlines().is_corner(v))
        continue;
      const Index side = m_surface.atlas().adjacency().corners(v)[0];
      const Vec3 exact = exact_point(side, 0);
      if (!meets(m_map->outlines().at(v), exact, side, 0))
        blame(regions_at({v}));
      for (const Index r : regions_at({v}))
        if (r != no_index && (corners_of[r].empty() || corners_of[r].back().first != v)) {
          for (const auto& [other, point] : corners_of[r])
            if (norm(point - exact) < m_gap)
              blame(regions_at({v, other}));
          corners_of[r].emplace_back(v, exact);
        }
    }
    return has_passed();
  }

  struct Segment {
    std::array<Vec3, 2> ends;
    Index side;
  };

  /// Whether the ends of `chain` have changed places in its exact `points`. A line has nothing but its ends.
  bool is_reversed(const Outlines::Chain& chain, const std::vector<Vec3>& points) const {
    const auto is_plane = [&](Index r) {
      return r != no_index && m_regions.primitive(r)->kind == Region_kind::plane;
    };
    if (!is_plane(chain.regions[0]) || !is_plane(chain.regions[1]))
      return turns_back(points, 2 * m_gap);
    const Triangles& proxy = m_surface.proxy();
    return dot(points.back() - points.front(), proxy.points[side_target(proxy.faces, chain.sides.back())] -
                                                   proxy.points[side_source(proxy.faces, chain.sides[0])]) <=
           0;
  }

  bool check_edges() {
    const Outlines& outlines = m_map->outlines();
    std::vector<Segment> all;
    for (const Outlines::Chain& chain : outlines.chains()) {
      const Meeting meeting = outlines.along(chain);
      std::vector<Vec3> points{exact_point(chain.sides[0], 0)};
      bool is_met = true;
      for (const Index side : chain.sides)
        for (int k = 1; k <= segments; ++k) {
          const Vec3 from = points.back(), to = points.emplace_back(exact_point(side, double(k) / segments));
          is_met = meets(meeting, to, side, double(k) / segments) && is_met;
          all.push_back({{from, to}, side});
        }
      if (!is_met || is_reversed(chain, points))
        blame({chain.regions[0], chain.regions[1]});
    }
    if (has_passed())
      check_crossings(all);
    if (has_passed())
      check_spindles(all);
    return has_passed();
  }

  /// A torus that meets its axis is written only for its outer part, and readers do not close a face over a
  /// pole of that. An outline that holds one pole winds about the axis.
  void check_spindles(const std::vector<Segment>& all) {
    for (Index r = 0; r < m_areas.size(); ++r) {
      const Primitive& torus = *m_regions.primitive(r);
      if (torus.kind != Region_kind::torus || torus.radius > torus.minor_radius)
        continue;
      double winding = 0;
      bool has_outline = false;
      for (const auto& [ends, side] : all)
        if (const auto [left, right] = m_map->outlines().chains()[m_map->outlines().chain_of(side)].regions;
            (left == r) != (right == r)) {
          const Vec3 from = torus.meridian(ends[0]).outward, to = torus.meridian(ends[1]).outward;
          winding += (left == r ? 1 : -1) * std::atan2(dot(cross(from, to), torus.axis), dot(from, to));
          has_outline = has_outline || ends[0] != ends[1];
        }
      if (torus.radius < 0 || !has_outline || std::abs(winding) > 1.9 * pi)
        blame({r});
    }
  }

  void check_crossings(const std::vector<Segment>& all) {
    const auto box_of = [&](Index s) {
      return bounding_box(all[s].ends).padded(m_gap + 0.05 * norm(all[s].ends[1] - all[s].ends[0]));
    };
    const Box_tree tree = Box_tree::around(all.size(), box_of, 1);
    const Outlines& outlines = m_map->outlines();
    for (Index s = 0; s < all.size(); ++s)
      tree.visit_overlapping(box_of(s), [&](Index t) {
        const Index i = outlines.chain_of(all[s].side), j = outlines.chain_of(all[t].side);
        const auto &a = outlines.chains()[i].regions, &b = outlines.chains()[j].regions;
        for (const Index r : a)
          if (t < s && r != no_index && (r == b[0] || r == b[1]) &&
              cross_each_other(all[s], all[t], m_regions.primitive(r)->normal(all[s].ends[0])))
            blame({a[0], a[1], b[0], b[1]});
      });
  }

  /// As seen along `normal`. The chords of two edges that end in a cusp may cross, though the edges do not.
  bool cross_each_other(const Segment& a, const Segment& b, const Vec3& normal) const {
    const auto parts = [&](const Segment& line, const Segment& other) {
      const Vec3 across = normalized(cross(normal, line.ends[1] - line.ends[0]));
      const double first = dot(other.ends[0] - line.ends[0], across),
                   second = dot(other.ends[1] - line.ends[0], across);
      return first * second < 0 && (std::min)(std::abs(first), std::abs(second)) > 1e-6 * m_gap;
    };
    constexpr double least_sine = 0.1;
    const Edge first = side_edge(m_surface.proxy().faces, a.side),
               second = side_edge(m_surface.proxy().faces, b.side);
    const bool may_be_cusp =
        std::find_first_of(first.begin(), first.end(), second.begin(), second.end()) != first.end() &&
        norm(cross(normalized(a.ends[1] - a.ends[0]), normalized(b.ends[1] - b.ends[0]))) < least_sine;
    return !may_be_cusp && parts(a, b) && parts(b, a);
  }

  /// A region must keep its side as a whole, and a free-form face everywhere.
  bool check_faces() {
    constexpr double least_share = 0.2;
    const Kites exact(m_surface, m_map.get());
    std::vector<double> before(m_areas.size(), 0), after = before;
    for (Index f = 0; f < m_surface.number_of_faces(); ++f) {
      const std::vector<Index> kites{3 * f, 3 * f + 1, 3 * f + 2};
      const std::vector<Tile> old = tile(m_plain, kites, tiles), moved = tile(exact, kites, tiles);
      for (std::size_t t = 0; t < old.size(); ++t) {
        const double area = norm(old[t].area_vector()),
                     kept = dot(moved[t].area_vector(), normalized(old[t].area_vector()));
        m_move = (std::max)(m_move, norm(moved[t].points[2] - old[t].points[2]));
        if (m_regions[f] != no_index) {
          before[m_regions[f]] += area;
          after[m_regions[f]] += kept;
        } else if (const Face& face = m_surface.proxy().faces[f]; kept < least_share * area) {
          blame(regions_at({face[0], face[1], face[2]}));
        }
      }
    }
    for (Index r = 0; r < before.size(); ++r)
      if (after[r] < least_share * before[r])
        blame({r});
    return has_passed();
  }

  const Surface_core& m_surface;
  Kites m_plain;
  Region_map m_regions;
  double m_gap, m_diagonal, m_move = 0;
  std::unique_ptr<Exact_map> m_map;
  std::vector<double> m_areas;
  std::vector<bool> m_is_dropped;
};

} // namespace CGAL::Blended_charts::internal::step

#endif // CGAL_BLENDED_CHARTS_INTERNAL_STEP_JOIN_REGIONS_H
