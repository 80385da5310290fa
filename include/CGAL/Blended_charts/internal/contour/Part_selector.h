// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_CONTOUR_PART_SELECTOR_H
#define CGAL_BLENDED_CHARTS_INTERNAL_CONTOUR_PART_SELECTOR_H

#include <CGAL/Blended_charts/Selection_report.h>
#include <CGAL/Blended_charts/internal/contour/Part_choice.h>
#include <CGAL/Blended_charts/internal/mesh/Adjacency.h>
#include <CGAL/Blended_charts/internal/mesh/face_boxes.h>
#include <CGAL/Blended_charts/internal/mesh/mesh_parts.h>

#include <algorithm>
#include <array>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Keeps some of the connected parts of a mesh. CGAL's functions for that need a `FaceGraph`, and those that
/// find cavities need closed parts that do not cross, which scans and assemblies seldom are.
class Part_selector {
public:
  explicit Part_selector(Triangles& mesh);

  double largest_area() const {
    double largest = 0;
    for (const Part& part : m_parts)
      largest = (std::max)(largest, part.area);
    return largest;
  }

  /// Removes what `choice` does not want, and the parts below `least_area`. Adds them to `report`.
  void select(const Part_choice& choice, Selection_report& report, double least_area = 0) &&;

private:
  struct Part {
    std::vector<Index> vertices;
    /// `hole_area` is that of discs as long as its borders.
    double area = 0, hole_area = 0;
    bool is_inner = false;
  };

  /// A scan with holes below this share of its area still has an inside. A bowl is above it.
  static constexpr double largest_hole_share = 0.1;

  void measure_holes() {
    const Adjacency adjacency(m_mesh, Adjacency::Non_manifold::cut);
    Union_find loops(m_mesh.points.size());
    std::vector<Edge> border;
    for (Index side = 0; side < adjacency.number_of_sides(); ++side)
      if (adjacency.is_border(side)) {
        const Edge& edge = border.emplace_back(side_edge(m_mesh.faces, side));
        loops.unite(edge[0], edge[1]);
      }
    std::vector<double> length(m_mesh.points.size());
    for (const Edge& edge : border)
      length[loops.root(edge[0])] += norm(m_mesh.points[edge[0]] - m_mesh.points[edge[1]]);
    for (const Edge& edge : border)
      m_parts[m_part_at[edge[0]]].hole_area +=
          squared(std::exchange(length[loops.root(edge[0])], 0.0)) / (4 * pi);
  }

  /// Whether the ray from `origin` passes through `face`.
  bool is_hit(Index face, const Vec3& origin, const Vec3& direction) const {
    const Vec3 a = m_mesh.point(face, 0) - origin, b = m_mesh.point(face, 1) - origin,
               c = m_mesh.point(face, 2) - origin;
    const std::array<double, 4> volumes{dot(direction, cross(a, b)), dot(direction, cross(b, c)),
                                        dot(direction, cross(c, a)), dot(a, cross(b, c))};
    const auto [least, most] = std::minmax_element(volumes.begin(), volumes.end());
    return *least > 0 || *most < 0;
  }

  /// The other parts that surround `vertex`, sorted. Three rays vote, since one may leave through a hole.
  std::vector<Index> parts_around(Index vertex, const Box_tree& tree) const {
    std::vector<Index> votes, around;
    for (const Vec3& direction :
         {Vec3{0.871, 0.313, 0.379}, Vec3{-0.547, 0.761, -0.349}, Vec3{-0.283, -0.919, 0.271}}) {
      std::vector<Index> hits;
      tree.visit_along(m_mesh.points[vertex], direction, infinity, [&](Index face) {
        const Index p = m_part_at[m_mesh.faces[face][0]];
        if (p != m_part_at[vertex] && m_parts[p].hole_area < largest_hole_share * m_parts[p].area &&
            is_hit(face, m_mesh.points[vertex], direction))
          hits.push_back(p);
      });
      std::sort(hits.begin(), hits.end());
      for (std::size_t i = 0; i < hits.size(); ++i)
        if (i + 1 < hits.size() && hits[i] == hits[i + 1])
          ++i; // in and out again
        else
          votes.push_back(hits[i]);
    }
    std::sort(votes.begin(), votes.end());
    for (std::size_t i = 1; i < votes.size(); ++i)
      if (votes[i] == votes[i - 1] && (around.empty() || around.back() != votes[i]))
        around.push_back(votes[i]);
    return around;
  }

  /// A part is within another if all its vertices are, so one that sticks out stays.
  void mark_inner_parts() {
    const Box_tree tree = face_boxes(m_mesh);
    for (Part& part : m_parts) {
      std::vector<Index> containers = parts_around(part.vertices[0], tree);
      for (std::size_t i = 1; i < part.vertices.size() && !containers.empty(); ++i) {
        const std::vector<Index> around = parts_around(part.vertices[i], tree);
        const auto is_left = [&](Index p) { return !std::binary_search(around.begin(), around.end(), p); };
        containers.erase(std::remove_if(containers.begin(), containers.end(), is_left), containers.end());
      }
      // Of two parts that each hold the other's vertices, one stays.
      part.is_inner =
          std::any_of(containers.begin(), containers.end(), [&](Index p) { return !m_parts[p].is_inner; });
    }
  }

  Triangles& m_mesh;
  std::vector<Index> m_part_at;
  std::vector<Part> m_parts;
};

} // namespace CGAL::Blended_charts::internal

#ifndef CGAL_BLENDED_CHARTS_COMPILED
#include <CGAL/Blended_charts/internal/contour/Part_selector_impl.h>
#endif

#endif // CGAL_BLENDED_CHARTS_INTERNAL_CONTOUR_PART_SELECTOR_H
