// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_CHECK_TESSELLATED_SURFACE_H
#define CGAL_BLENDED_CHARTS_INTERNAL_CHECK_TESSELLATED_SURFACE_H

#include <CGAL/Blended_charts/internal/mesh/Triangle_tree.h>
#include <CGAL/Blended_charts/internal/query/descend.h>
#include <CGAL/Blended_charts/internal/surface/local_shape.h>
#include <CGAL/Blended_charts/internal/tessellation/uniform_tessellation.h>

#include <algorithm>
#include <cmath>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Finds nearby points of a surface, which must outlive it, through a tessellation. It is quick to build,
/// which a fit needs at every few steps, and its distances are right to second order in the size of the
/// triangles.
class Tessellated_surface {
public:
  struct Nearest {
    Location at;
    /// From the surface to the query.
    Vec3 offset;
  };

  /// `exactly` goes on from the triangles by Newton's method, which takes several times as long.
  enum Precision { roughly, exactly };

  Tessellated_surface(const Surface_core& surface, int segments)
      : m_surface(surface), m_tessellation(tabulated_tessellation(surface, segments)),
        m_tree(m_tessellation.mesh) {}

  Tessellated_surface(const Tessellated_surface&) = delete;
  Tessellated_surface& operator=(const Tessellated_surface&) = delete;

  const Surface_core& core() const { return m_surface; }
  const Tessellation& tessellation() const { return m_tessellation; }

  /// The nearest point for each query. It is faster if each query is near the one before.
  std::vector<Nearest> nearest(const std::vector<Vec3>& queries, Precision precision = roughly) const {
    std::vector<Nearest> out(queries.size());
    parallel_ranges(queries.size(), 256, [&](std::size_t first, std::size_t last) {
      Index hint = no_index;
      for (std::size_t i = first; i < last; ++i) {
        const Closest_point flat = m_tree.closest(queries[i], hint);
        hint = flat.face;
        out[i] = refine(queries[i], flat);
        if (precision == exactly && m_surface.degree() > 0)
          out[i] = descended(queries[i], out[i].at);
      }
    });
    return out;
  }

private:
  Nearest refine(const Vec3& query, const Closest_point& flat) const {
    const Location at = location_in(m_surface.proxy(), m_tessellation, flat.face, flat.barycentric);
    if (m_surface.degree() == 0)
      return {at, flat.offset};
    const Point_jet<1> jet = evaluate<1>(m_surface, at);
    // Within the tangent plane, the triangles know better than a point whose coordinates were interpolated.
    const Vec3 normal = tangent_plane_normal(jet[1], jet[2]);
    const Vec3 across = flat.offset - dot(flat.offset, normal) * normal;
    const bool is_inside = flat.barycentric[0] > 0 && flat.barycentric[1] > 0 && flat.barycentric[2] > 0;
    const bool on_feature = !is_inside && std::count(at.barycentric.begin(), at.barycentric.end(), 0.0) > 0 &&
                            lies_on_feature(at);
    if (normal == Vec3{})
      return {at, flat.offset};
    const Vec3 offset = query - jet[0], along = dot(offset, normal) * normal;
    if (on_feature) {
      // Rounding alone may point along the feature, where interpolation has made `at` slip.
      constexpr double least_share = 1e-3;
      const Vec3 outward =
          norm(across) > least_share * norm(offset - flat.offset) ? normalized(across) : Vec3{};
      return {at, along + std::max(dot(offset, outward), 0.0) * outward};
    }
    return {at, 4 * squared_norm(across) > flat.squared_distance &&
                        flat.squared_distance > squared_norm(offset - flat.offset)
                    ? offset
                    : along};
  }

  /// Goes downhill from `at`, and on into the next face if that ends on a side.
  Nearest descended(const Vec3& query, Location at) const {
    constexpr int most_faces = 3;
    Nearest best{at, query - evaluate_point(m_surface, at)};
    for (int visited = 0; visited < most_faces; ++visited) {
      const Descent end = descend(
          [&](const Barycentric& b) {
            return evaluate<2>(m_surface, {at.face, b});
          },
          at.barycentric, query, [](const Barycentric&) { return 1e-4; }, 0);
      if (const Vec3 offset = query - evaluate_point(m_surface, {at.face, end.at});
          squared_norm(offset) < squared_norm(best.offset))
        best = {{at.face, end.at}, offset};
      const auto zero = std::find(end.at.begin(), end.at.end(), 0.0) - end.at.begin();
      const Index across =
          zero < 3 ? m_surface.atlas().adjacency().opposite(side_of(at.face, next_corner(int(zero))))
                   : no_index;
      if (across == no_index)
        break;
      at = {across / 3, barycentric_in(m_surface.proxy(), {at.face, end.at}, across / 3)};
    }
    return best;
  }

  bool lies_on_feature(const Location& at) const {
    for (int c = 0; c < 3; ++c)
      if ((at.barycentric[previous_corner(c)] == 0 && m_surface.atlas().is_feature(side_of(at.face, c))) ||
          (at.barycentric[c] > 1 - 1e-12 &&
           m_surface.atlas().chart(m_surface.atlas().corner(at.face, c).chart).is_sector()))
        return true;
    return false;
  }

  const Surface_core& m_surface;
  Tessellation m_tessellation;
  Triangle_tree m_tree;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_CHECK_TESSELLATED_SURFACE_H
