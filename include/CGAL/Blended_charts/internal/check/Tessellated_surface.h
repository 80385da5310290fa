// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_CHECK_TESSELLATED_SURFACE_H
#define CGAL_BLENDED_CHARTS_INTERNAL_CHECK_TESSELLATED_SURFACE_H

#include <CGAL/Blended_charts/internal/batch/evaluate_all.h>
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
    /// The unit normal of the surface about there, or zero where it has none.
    Vec3 normal = {};
  };

  /// `exactly` goes on from the triangles by Newton's method, which takes several times as long.
  enum Precision { roughly, exactly };

  /// `tessellation` may cover only a part of `surface`.
  Tessellated_surface(const Surface_core& surface, Tessellation tessellation)
      : m_surface(surface), m_tessellation(std::move(tessellation)), m_tree(m_tessellation.mesh) {}

  Tessellated_surface(const Tessellated_surface&) = delete;
  Tessellated_surface& operator=(const Tessellated_surface&) = delete;

  const Surface_core& core() const { return m_surface; }
  const Tessellation& tessellation() const { return m_tessellation; }

  /// The nearest point for each query. It is faster if each query is near the one before.
  std::vector<Nearest> nearest(const std::vector<Vec3>& queries, Precision precision = roughly) const;

private:
  /// The way from the surface to a query whose nearest point on the triangles is `flat`. `offset` is the way
  /// from the surface at the same location.
  Vec3 true_offset(const Closest_point& flat, const Nearest& found, const Vec3& offset) const {
    const Vec3& normal = found.normal;
    if (m_surface.degree() == 0 || normal == Vec3{})
      return flat.offset;
    // Within the tangent plane, the triangles know better than a point whose coordinates were interpolated.
    const Vec3 across = flat.offset - dot(flat.offset, normal) * normal, along = dot(offset, normal) * normal;
    const Barycentric& b = found.at.barycentric;
    if (flat.side() >= 0 && std::count(b.begin(), b.end(), 0.0) > 0 && lies_on_feature(found.at)) {
      // Rounding alone may point along the feature, where interpolation has made the location slip.
      constexpr double least_share = 1e-3;
      const Vec3 outward =
          norm(across) > least_share * norm(offset - flat.offset) ? normalized(across) : Vec3{};
      return along + (std::max)(dot(offset, outward), 0.0) * outward;
    }
    return 4 * squared_norm(across) > flat.squared_distance &&
                   flat.squared_distance > squared_norm(offset - flat.offset)
               ? offset
               : along;
  }

  /// Goes downhill from the location of `best`, whose point is `start`, and on into the next face if that
  /// ends on a side.
  void descend_from(const Vec3& query, const Vec3& start, Nearest& best) const {
    constexpr int most_faces = 3;
    Location at = best.at;
    best.offset = query - start;
    for (int visited = 0; visited < most_faces; ++visited) {
      const Descent end = descend(
          [&](const Barycentric& b) {
            return evaluate<2>(m_surface, {at.face, b});
          },
          at.barycentric, query, [](const Barycentric&) { return 1e-4; }, 0);
      if (const Vec3 offset = query - evaluate_point(m_surface, {at.face, end.at});
          squared_norm(offset) < squared_norm(best.offset))
        best = {{at.face, end.at}, offset, best.normal};
      const auto zero = std::find(end.at.begin(), end.at.end(), 0.0) - end.at.begin();
      const Index across =
          zero < 3 ? m_surface.atlas().adjacency().opposite(side_of(at.face, next_corner(int(zero))))
                   : no_index;
      if (across == no_index)
        break;
      at = {across / 3, barycentric_in(m_surface.proxy(), {at.face, end.at}, across / 3)};
    }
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

#ifndef CGAL_BLENDED_CHARTS_COMPILED
#include <CGAL/Blended_charts/internal/check/Tessellated_surface_impl.h>
#endif

#endif // CGAL_BLENDED_CHARTS_INTERNAL_CHECK_TESSELLATED_SURFACE_H
