// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_REPAIR_TRIANGULATE_POLYGON_H
#define CGAL_BLENDED_CHARTS_INTERNAL_REPAIR_TRIANGULATE_POLYGON_H

#include <CGAL/Blended_charts/internal/mesh/Triangles.h>
#include <CGAL/Blended_charts/internal/numerics/Box.h>

#include <CGAL/Constrained_Delaunay_triangulation_2.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Triangulation_face_base_with_info_2.h>
#include <CGAL/Triangulation_vertex_base_with_info_2.h>

#include <algorithm>
#include <cmath>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Cuts a quadrilateral along a diagonal that lies inside it. Of two, a flat one takes the shorter. A warped
/// one has another shape for each, and takes that from its first corner, as a fan of triangles does.
/// \param polygons_at the number of polygons at each vertex
inline void triangulate_quad(const std::vector<Vec3>& points, const std::vector<Index>& polygons_at,
                             const std::vector<std::size_t>& quad, std::vector<Face>& faces) {
  // The gap between the diagonals, over their length, that is more than the rounding of a file.
  constexpr double least_warp = 1e-3;
  const Vec3 first = points[quad[2]] - points[quad[0]], second = points[quad[3]] - points[quad[1]];
  const bool is_warped = std::abs(dot(points[quad[1]] - points[quad[0]], normalized(cross(first, second)))) >
                         least_warp * norm(first);
  const auto rank = [&](std::size_t i) {
    const Vec3& from = points[quad[i]];
    const Vec3 diagonal = points[quad[i + 2]] - from;
    const bool is_inside = dot(cross(points[quad[i + 1]] - from, diagonal),
                               cross(diagonal, points[quad[(i + 3) % 4]] - from)) > 0;
    // Two quadrilaterals that are alone at a vertex must not both cut it off, or they share their diagonal.
    const bool cuts_off = polygons_at[quad[i + 1]] == 2 || polygons_at[quad[(i + 3) % 4]] == 2;
    return std::make_tuple(!is_inside, cuts_off, is_warped ? 0 : squared_norm(diagonal));
  };
  const std::size_t i = rank(1) < rank(0) ? 1 : 0;
  append_fan(std::array<std::size_t, 4>{quad[i], quad[i + 1], quad[i + 2], quad[(i + 3) % 4]}, faces);
}

/// The constrained Delaunay triangulation of a polygon in its mean plane. The polygon may be concave, and may
/// reach its holes along edges that it runs twice.
class Polygon_triangulation {
public:
  /// Appends the triangles, unless the polygon crosses itself or has no area.
  bool append(const std::vector<Vec3>& points, const std::vector<std::size_t>& polygon,
              std::vector<Face>& faces) {
    const Vec3& origin = points[polygon[0]];
    Vec3 normal;
    for (std::size_t i = 2; i < polygon.size(); ++i)
      normal += cross(points[polygon[i - 1]] - origin, points[polygon[i]] - origin);
    std::vector<Arc> outline;
    for (std::size_t i = 0; i < polygon.size(); ++i)
      outline.push_back({Index(polygon[i]), Index(polygon[(i + 1) % polygon.size()])});
    return append(points, outline, normalized(normal), faces);
  }

  /// The same for what lies to the left of an `outline` of any number of loops, as seen against `normal`.
  bool append(const std::vector<Vec3>& points, const std::vector<Arc>& outline, const Vec3& normal,
              std::vector<Face>& faces) {
    try {
      if (!insert(points, outline, normal) || !mark_inside())
        return false;
    } catch (const Cdt::Intersection_of_constraints_exception&) {
      return false;
    }
    for (const Cdt::Face_handle face : m_inside)
      faces.push_back({face->vertex(0)->info(), face->vertex(1)->info(), face->vertex(2)->info()});
    return true;
  }

private:
  struct Mark {
    bool is_inside = false;
  };
  using Kernel = Exact_predicates_inexact_constructions_kernel;
  using Face_base =
      Constrained_triangulation_face_base_2<Kernel, Triangulation_face_base_with_info_2<Mark, Kernel>>;
  using Storage =
      Triangulation_data_structure_2<Triangulation_vertex_base_with_info_2<Index, Kernel>, Face_base>;
  using Cdt = Constrained_Delaunay_triangulation_2<Kernel, Storage,
                                                   No_constraint_intersection_requiring_constructions_tag>;

  bool insert(const std::vector<Vec3>& points, const std::vector<Arc>& outline, const Vec3& normal) {
    const Vec3 &origin = points[outline[0][0]], u = any_orthogonal(normal), v = cross(normal, u);
    m_cdt.clear();
    m_sides.clear();
    Cdt::Face_handle hint;
    const auto vertex = [&](Index corner) {
      const Vec3 p = points[corner] - origin;
      const Cdt::Vertex_handle made = m_cdt.insert({dot(p, u), dot(p, v)}, hint);
      made->info() = corner;
      hint = made->face();
      return made;
    };
    for (const auto& [from, to] : outline)
      m_sides.push_back({vertex(from), vertex(to)});
    if (m_cdt.dimension() < 2)
      return false;
    for (const auto& [from, to] : m_sides)
      if (from != to)
        m_cdt.insert_constraint(from, to);
    return true;
  }

  /// The inside spreads from the left of the outline.
  bool mark_inside() {
    m_inside.clear();
    const auto reach = [&](Cdt::Face_handle face) {
      if (!std::exchange(face->info().is_inside, true))
        m_inside.push_back(face);
    };
    for (const auto& [from, to] : m_sides) {
      Cdt::Face_handle face;
      int opposite = 0;
      if (from != to && m_cdt.is_edge(from, to, face, opposite))
        reach(face->vertex(Cdt::ccw(opposite)) == from ? face : face->neighbor(opposite));
    }
    for (std::size_t i = 0; i < m_inside.size(); ++i) {
      const Cdt::Face_handle face = m_inside[i];
      if (m_cdt.is_infinite(face))
        return false;
      for (int side = 0; side < 3; ++side)
        if (!face->is_constrained(side))
          reach(face->neighbor(side));
    }
    return !m_inside.empty();
  }

  Cdt m_cdt;
  std::vector<std::array<Cdt::Vertex_handle, 2>> m_sides;
  std::vector<Cdt::Face_handle> m_inside;
};

/// The triangles of `polygons`, which have at least three corners each, in their order.
inline std::vector<Face> triangulate_polygons(const std::vector<Vec3>& points,
                                              const std::vector<std::vector<std::size_t>>& polygons) {
  std::vector<Index> polygons_at(points.size(), 0);
  for (const auto& polygon : polygons)
    for (const std::size_t v : polygon)
      ++polygons_at[v];
  std::vector<Face> faces;
  Polygon_triangulation triangulation;
  for (const auto& polygon : polygons) {
    if (polygon.size() == 4)
      triangulate_quad(points, polygons_at, polygon, faces);
    else if (polygon.size() == 3 || !triangulation.append(points, polygon, faces))
      append_fan(polygon, faces);
  }
  return faces;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_REPAIR_TRIANGULATE_POLYGON_H
