// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_MESH_FIND_CROSSINGS_H
#define CGAL_BLENDED_CHARTS_INTERNAL_MESH_FIND_CROSSINGS_H

#include <CGAL/Blended_charts/internal/base/parallel.h>
#include <CGAL/Blended_charts/internal/mesh/face_boxes.h>
#include <CGAL/Blended_charts/internal/mesh/piercing.h>

#include <algorithm>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// For each face of `mesh`, whether another passes through it. `boxes` are its `face_boxes()`.
inline std::vector<bool> crossing_faces(const Triangles& mesh, const Box_tree& boxes) {
  const Box box = bounding_box(mesh.points);
  const double scale = 1 / box.diagonal();
  const auto triangle = [&, centre = box.centre()](std::size_t f) {
    return Triangle{scale * (mesh.point(f, 0) - centre), scale * (mesh.point(f, 1) - centre),
                    scale * (mesh.point(f, 2) - centre)};
  };
  constexpr std::size_t piece = 1024;
  std::vector<std::vector<Index>> found(mesh.faces.size() / piece + 1);
  parallel_for(mesh.faces.size(), piece, [&](std::size_t f) {
    const Triangle own = triangle(f);
    boxes.visit_overlapping(face_box(mesh, f), [&](Index g) {
      if (g > f && crossing(own, triangle(g), touching_share))
        found[f / piece].insert(found[f / piece].end(), {static_cast<Index>(f), g});
    });
  });
  std::vector<bool> crosses(mesh.faces.size(), false);
  for (const std::vector<Index>& faces : found)
    for (const Index f : faces)
      crosses[f] = true;
  return crosses;
}

inline std::vector<bool> crossing_faces(const Triangles& mesh) {
  return crossing_faces(mesh, face_boxes(mesh));
}

inline bool any_of(const std::vector<bool>& marks) {
  return std::find(marks.begin(), marks.end(), true) != marks.end();
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_MESH_FIND_CROSSINGS_H
