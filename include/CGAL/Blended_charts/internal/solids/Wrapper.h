// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_SOLIDS_WRAPPER_H
#define CGAL_BLENDED_CHARTS_INTERNAL_SOLIDS_WRAPPER_H

#include <CGAL/Blended_charts/internal/base/parallel.h>
#include <CGAL/Blended_charts/internal/mesh/Triangle_tree.h>
#include <CGAL/Blended_charts/internal/mesh/undo_crossings.h>
#include <CGAL/Blended_charts/internal/solids/Cancelling_wrap_visitor.h>
#include <CGAL/Blended_charts/internal/solids/find_clusters.h>
#include <CGAL/Blended_charts/internal/solids/surface_mesh.h>

#include <CGAL/alpha_wrap_3.h>
#include <algorithm>
#include <cmath>
#include <optional>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Replaces each cluster of parts that cross or touch by its outer hull: an alpha wrap, drawn down onto the
/// faces.
template <class Kernel>
class Wrapper {
public:
  /// `mesh` must outlive this. A surface is to come within `tolerance` of it.
  Wrapper(const Triangles& mesh, std::optional<double> tolerance)
      : m_mesh(mesh), m_box(bounding_box(mesh.points)), m_tree(mesh) {
    // Over the diagonal. The faces of a wrap, and its time, grow with the inverse of the offset, and with the
    // area over the square of alpha.
    constexpr double usual_offset = 8e-4, least_offset = 1e-4, largest_alpha = 0.01;
    constexpr double squares = 45'000, most_squares = 150'000;
    const double size = m_box.diagonal(), area = mesh.area();
    m_offset = std::clamp(tolerance.value_or(infinity) / 4, least_offset * size, usual_offset * size);
    m_alpha = (std::min)(std::clamp(2 * tolerance.value_or(infinity), std::sqrt(area / most_squares),
                                    std::sqrt(area / squares)),
                         largest_alpha * size);
  }

  /// The solids. Faces that span a gap or a crevice count as patches.
  Triangles run() {
    // Parts touch within this share of the diagonal. Nearer ones would take thousands of faces to keep apart.
    constexpr double contact = 1e-4;
    std::vector<Cluster> clusters = find_clusters<Kernel>(m_mesh, contact * m_box.diagonal());
    std::vector<Triangles> hulls;
    hulls.reserve(clusters.size());
    for (const Cluster& cluster : clusters)
      hulls.push_back(hull_of(cluster));
    // A wrap may span a hollow into which another part reaches.
    for (;;) {
      Triangles all;
      std::vector<Index> owners;
      for (Index c = 0; c < hulls.size(); ++c) {
        append(all, hulls[c]);
        owners.resize(all.faces.size(), c);
      }
      std::vector<bool> has_grown(hulls.size(), false);
      for (const Cluster& met :
           hulls.size() > 1 && m_wraps > 0 ? find_clusters<Kernel>(all, 0) : std::vector<Cluster>())
        for (const Index f : met.faces)
          if (const Index first = owners[met.faces[0]], other = owners[f];
              other != first && !hulls[other].faces.empty()) {
            clusters[first].faces.insert(clusters[first].faces.end(), clusters[other].faces.begin(),
                                         clusters[other].faces.end());
            clusters[first].is_solid = false;
            hulls[other] = {};
            has_grown[first] = true;
          }
      if (!any_of(has_grown))
        return all;
      for (std::size_t c = 0; c < hulls.size(); ++c)
        if (has_grown[c])
          hulls[c] = hull_of(clusters[c]);
    }
  }

  /// Whether `run()` has found anything to wrap.
  bool has_wrapped() const { return m_wraps > 0; }
  double alpha() const { return m_alpha; }
  double offset() const { return m_offset; }
  /// Farther than this from the faces, a wrap spans a gap.
  double reach() const { return 1.25 * m_offset; }

private:
  using Point = typename Kernel::Point_3;

  Triangles hull_of(const Cluster& cluster) {
    std::vector<bool> is_member(m_mesh.faces.size(), false);
    for (const Index f : cluster.faces)
      is_member[f] = true;
    Triangles own = m_mesh;
    remove_numbered_faces_if(own, [&](std::size_t f) { return !is_member[f]; });
    if (cluster.is_solid)
      return own;
    // CGAL skips faces that have no area, and must be left some.
    constexpr double rounding = 1e-14;
    if (own.area() <= rounding * squared(m_box.diagonal()))
      return {};
    ++m_wraps;
    Triangles hull = alpha_wrap(own);
    draw_down(hull, Triangle_tree(own));
    mark_patches(hull);
    return hull;
  }

  /// It works in units of the diagonal, about the middle.
  Triangles alpha_wrap(const Triangles& own) const {
    const double size = m_box.diagonal();
    std::vector<Point> points;
    for (const Vec3& point : own.points)
      points.push_back(from_vec3<Point>((point - m_box.centre()) / size));
    Surface_mesh<Point> wrap;
    // CGAL 5 takes the visitor from the second chain, and CGAL 6 from the first.
    const auto visitor = CGAL::parameters::visitor(Cancelling_wrap_visitor());
    alpha_wrap_3(points, own.faces, m_alpha / size, m_offset / size, wrap, visitor, visitor);
    wrap.collect_garbage();
    Triangles hull;
    for (const Point& point : wrap.points())
      hull.points.push_back(m_box.centre() + size * to_vec3(point));
    for (Index f = 0; f < wrap.num_faces(); ++f)
      hull.faces.push_back(corners_of(wrap, f));
    return hull;
  }

  /// Takes the offset back, but for the two sides of a sheet, which need it to stay apart.
  void draw_down(Triangles& hull, const Triangle_tree& input) const {
    // All the way would leave no area to the faces about a convex edge.
    constexpr double share = 0.95;
    const Triangles wrap = hull;
    const Triangle_tree tree(wrap);
    parallel_for(hull.points.size(), 1024, [&](std::size_t v) {
      const Vec3 outward = input.closest(wrap.points[v]).offset, foot = wrap.points[v] - outward;
      Closest_point back;
      back.squared_distance = squared(3 * m_offset);
      tree.improve(back, foot, no_index,
                   [&](Index f) { return dot(normalized(wrap.area_vector(f)), normalized(outward)) < -0.8; });
      // The wall keeps a thickness of twice the offset.
      const double depth = back.face == no_index ? 1 : (norm(back.offset) / m_offset - 1) / 2;
      hull.points[v] -= std::clamp(depth, 0.0, share) * outward;
    });
    undo_crossings(hull, wrap.points);
  }

  void mark_patches(Triangles& hull) const {
    for (std::size_t f = 0; f < hull.faces.size(); ++f) {
      const Closest_point nearest = m_tree.closest(hull.point(f, {1.0 / 3, 1.0 / 3, 1.0 / 3}));
      const bool is_given = m_mesh.origin(nearest.face) == Origin::input && norm(nearest.offset) < reach();
      hull.origins.push_back(is_given ? Origin::input : Origin::patch);
    }
  }

  const Triangles& m_mesh;
  Box m_box;
  Triangle_tree m_tree;
  /// A ball of radius alpha rolls over the mesh, and the wrap keeps the offset from it.
  double m_alpha = 0, m_offset = 0;
  std::size_t m_wraps = 0;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_SOLIDS_WRAPPER_H
