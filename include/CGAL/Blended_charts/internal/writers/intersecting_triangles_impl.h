// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_WRITERS_INTERSECTING_TRIANGLES_IMPL_H
#define CGAL_BLENDED_CHARTS_INTERNAL_WRITERS_INTERSECTING_TRIANGLES_IMPL_H

#include <CGAL/Blended_charts/internal/base/entry_point.h>
#include <CGAL/Blended_charts/internal/base/parallel.h>
#include <CGAL/Blended_charts/internal/mesh/face_boxes.h>
#include <CGAL/Blended_charts/internal/writers/intersecting_triangles.h>

#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Intersections_3/Segment_3_Triangle_3.h>
#include <CGAL/Intersections_3/Triangle_3_Triangle_3.h>

#include <algorithm>
#include <array>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// CGAL's predicates on the triangles of a mesh. Its `self_intersections()` needs an orientation, and cannot
/// look at only a few.
class Exact_triangles {
public:
  explicit Exact_triangles(const Triangles& mesh) : m_mesh(mesh) {}

  bool is_degenerate(Index f) const {
    const Face& face = m_mesh.faces[f];
    return collinear(point(face[0]), point(face[1]), point(face[2]));
  }

  /// \pre Neither is degenerate.
  bool intersect(Index f, Index g) const {
    Face a = m_mesh.faces[f], b = m_mesh.faces[g];
    int common = 0; // These vertices come first.
    for (int k = 0; k < 3; ++k)
      if (const auto found = std::find(b.begin(), b.end(), a[k]); found != b.end()) {
        std::swap(a[k], a[common]);
        std::swap(*found, b[common++]);
      }
    if (common == 0)
      return do_intersect(triangle(a), triangle(b));
    if (common == 1)
      return do_intersect(triangle(a), far_side(b)) || do_intersect(triangle(b), far_side(a));
    return coplanar(point(a[0]), point(a[1]), point(a[2]), point(b[2])) &&
           coplanar_orientation(point(a[0]), point(a[1]), point(a[2]), point(b[2])) == POSITIVE;
  }

private:
  Epick::Point_3 point(Index v) const { return {m_mesh.points[v].x, m_mesh.points[v].y, m_mesh.points[v].z}; }
  Epick::Triangle_3 triangle(const Face& f) const { return {point(f[0]), point(f[1]), point(f[2])}; }
  Epick::Segment_3 far_side(const Face& f) const { return {point(f[1]), point(f[2])}; }

  const Triangles& m_mesh;
};

CGAL_BLENDED_CHARTS_INLINE std::vector<Index> intersecting_triangles(const Triangles& mesh,
                                                                     const std::vector<Index>& suspects) {
  const Exact_triangles exact(mesh);
  const Box_tree boxes = face_boxes(mesh);
  std::vector<bool> is_suspect(mesh.faces.size(), false);
  for (const Index f : suspects)
    is_suspect[f] = true;
  constexpr std::size_t piece = 1024;
  std::vector<std::vector<Index>> found(suspects.size() / piece + 1);
  parallel_for(suspects.size(), piece, [&](std::size_t i) {
    const Index f = suspects[i];
    if (exact.is_degenerate(f))
      return found[i / piece].push_back(f);
    const Box box = face_box(mesh, f);
    boxes.visit_overlapping(box, [&](Index g) {
      if ((g > f || !is_suspect[g]) && overlap(box, face_box(mesh, g)) && !exact.is_degenerate(g) &&
          exact.intersect(f, g))
        found[i / piece].insert(found[i / piece].end(), {f, g});
    });
  });
  std::vector<Index> all;
  for (const std::vector<Index>& some : found)
    all.insert(all.end(), some.begin(), some.end());
  std::sort(all.begin(), all.end());
  all.erase(std::unique(all.begin(), all.end()), all.end());
  return all;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_WRITERS_INTERSECTING_TRIANGLES_IMPL_H
