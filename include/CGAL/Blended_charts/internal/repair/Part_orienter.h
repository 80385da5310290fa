// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_REPAIR_PART_ORIENTER_H
#define CGAL_BLENDED_CHARTS_INTERNAL_REPAIR_PART_ORIENTER_H

#include <CGAL/Blended_charts/internal/base/Union_find.h>
#include <CGAL/Blended_charts/internal/numerics/Box.h>
#include <CGAL/Blended_charts/internal/repair/Untidy_mesh.h>

#include <algorithm>
#include <cmath>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Orients each part of a manifold. An open part follows most of its area; one that is closed, or nearly so,
/// faces outward, unless it is a cavity. A part with no orientation is not cut.
class Part_orienter {
public:
  explicit Part_orienter(Untidy_mesh& mesh)
      : m_mesh(mesh), m_part_of(mesh.faces().size(), no_index), m_disagrees(mesh.faces().size(), 0) {}

  /// \returns the number of faces that it reversed
  std::size_t orient() {
    const Adjacency& adjacency = m_mesh.adjacency();
    for (Index f = 0; f < m_part_of.size(); ++f)
      if (m_part_of[f] == no_index)
        gather_part(f, adjacency);
    measure_holes(adjacency);
    turn_outward();

    std::size_t count = 0;
    for (Index f = 0; f < m_part_of.size(); ++f)
      if (const Part& part = m_parts[m_part_of[f]];
          !part.is_left_alone && m_disagrees[f] != int(part.is_reversed)) {
        Face& face = m_mesh.edit().faces[f];
        std::swap(face[1], face[2]);
        ++count;
      }
    return count;
  }

private:
  /// A part has an inside if discs as long as its borders have under this share of its area. A scan with
  /// holes is below it; a bowl or a face mask, whose outside only its maker knows, is above.
  static constexpr double largest_hole_share = 0.1;
  /// The faces that the search for cavities may visit, per face of the mesh. Past that, boxes decide.
  static constexpr std::size_t containment_work = 64;

  struct Part {
    /// Its faces in `m_order`.
    std::size_t first = 0, last = 0;
    Box box;
    /// The volume is signed, with all faces turned as the first.
    double area = 0, volume = 0, hole_area = 0;
    bool is_orientable = true, is_left_alone = false;
    /// Whether the faces end up against the first.
    bool is_reversed = false;

    bool has_inside() const { return is_orientable && hole_area < largest_hole_share * area; }
    bool faces_inward() const { return has_inside() && (is_reversed ? volume > 0 : volume < 0); }
  };

  /// Floods the part of `seed`, noting the faces that disagree with it.
  void gather_part(Index seed, const Adjacency& adjacency) {
    const Triangles& mesh = m_mesh.get();
    Part part;
    part.first = m_order.size();
    std::size_t clashes_given = 0, clashes_left = 0;
    m_order.push_back(seed);
    m_part_of[seed] = static_cast<Index>(m_parts.size());
    for (std::size_t i = part.first; i < m_order.size(); ++i)
      for (int c = 0; c < 3; ++c) {
        const Index f = m_order[i], other = adjacency.opposite(side_of(f, c));
        if (other == no_index)
          continue;
        const int clashes = mesh.faces[f][c] == side_source(mesh.faces, other) ? 1 : 0;
        if (m_part_of[other / 3] == no_index) {
          m_part_of[other / 3] = m_part_of[seed];
          m_disagrees[other / 3] = static_cast<char>(m_disagrees[f] ^ clashes);
          m_order.push_back(other / 3);
        }
        clashes_given += clashes;
        clashes_left += m_disagrees[other / 3] ^ m_disagrees[f] ^ clashes;
      }
    part.last = m_order.size();
    part.is_orientable = clashes_left == 0;
    // The flood moves the seam of a one-sided part, which is no repair unless the seam gets much shorter.
    part.is_left_alone = !part.is_orientable && clashes_given <= 4 * clashes_left;
    measure(part);
    m_parts.push_back(part);
  }

  void measure(Part& part) const {
    const Triangles& mesh = m_mesh.get();
    const Vec3& origin = mesh.point(m_order[part.first], 0);
    double agreeing = 0;
    Vec3 opening;
    for (std::size_t i = part.first; i < part.last; ++i) {
      const Index f = m_order[i];
      const Vec3 vector = (m_disagrees[f] != 0 ? -1.0 : 1.0) * mesh.area_vector(f);
      const double area = norm(vector);
      part.area += area;
      agreeing += m_disagrees[f] != 0 ? -area : area;
      part.volume += dot(vector, mesh.point(f, 0) - origin) / 3;
      opening += vector;
      for (int c = 0; c < 3; ++c)
        part.box.add(mesh.point(f, c));
    }
    part.volume -=
        dot(opening, part.box.centre() - origin) / 3; // About the centre, where holes matter least.
    part.is_reversed = agreeing < 0;
  }

  void measure_holes(const Adjacency& adjacency) {
    if (adjacency.is_closed())
      return;
    const Triangles& mesh = m_mesh.get();
    Union_find loops(mesh.points.size());
    std::vector<Index> border;
    for (Index side = 0; side < adjacency.number_of_sides(); ++side)
      if (adjacency.is_border(side))
        loops.unite(side_source(mesh.faces, border.emplace_back(side)), side_target(mesh.faces, side));
    std::vector<double> length(mesh.points.size(), 0);
    for (const Index side : border) {
      const Edge edge = side_edge(mesh.faces, side);
      length[loops.root(edge[0])] += norm(mesh.points[edge[0]] - mesh.points[edge[1]]);
    }
    for (const Index side : border)
      m_parts[m_part_of[side / 3]].hole_area +=
          squared(std::exchange(length[loops.root(side_source(mesh.faces, side))], 0.0)) / (4 * pi);
  }

  /// Whether `outer` winds round `point`.
  bool surrounds(const Part& outer, const Vec3& point) const {
    double angle = 0;
    for (std::size_t i = outer.first; i < outer.last; ++i) {
      const Index f = m_order[i];
      const auto toward = [&](int c) { return normalized(m_mesh.get().point(f, c) - point); };
      const Vec3 a = toward(0), b = toward(1), c = toward(2);
      angle += (m_disagrees[f] != 0 ? -2 : 2) *
               std::atan2(dot(a, cross(b, c)), 1 + dot(a, b) + dot(b, c) + dot(c, a));
    }
    return std::abs(angle) > 2 * pi;
  }

  /// The outermost parts face outward. A part inside one turns with it, so that a cavity stays a cavity.
  void turn_outward() {
    if (std::none_of(m_parts.begin(), m_parts.end(), [](const Part& part) { return part.faces_inward(); }))
      return;
    std::vector<Part*> solids;
    for (Part& part : m_parts)
      if (part.has_inside())
        solids.push_back(&part);
    std::stable_sort(solids.begin(), solids.end(),
                     [](const Part* a, const Part* b) { return std::abs(a->volume) > std::abs(b->volume); });

    std::vector<std::pair<const Part*, bool>> containers;
    std::size_t work = 0;
    for (Part* part : solids) {
      const auto contains = [&](const std::pair<const Part*, bool>& entry) {
        const Part& outer = *entry.first;
        for (int axis = 0; axis < 3; ++axis)
          if (part->box.low[axis] <= outer.box.low[axis] || part->box.high[axis] >= outer.box.high[axis])
            return false;
        work += outer.last - outer.first;
        return work > containment_work * m_order.size() ||
               surrounds(outer, m_mesh.get().point(m_order[part->first], 0));
      };
      const auto container = std::find_if(containers.begin(), containers.end(), contains);
      const bool turns = container != containers.end() ? container->second : part->faces_inward();
      if (container == containers.end() && containers.size() < containment_work)
        containers.emplace_back(part, turns);
      part->is_reversed = part->is_reversed != turns;
    }
  }

  Untidy_mesh& m_mesh;
  std::vector<Part> m_parts;
  /// The faces, part by part.
  std::vector<Index> m_order;
  std::vector<Index> m_part_of;
  /// One for a face that runs against the first of its part.
  std::vector<char> m_disagrees;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_REPAIR_PART_ORIENTER_H
