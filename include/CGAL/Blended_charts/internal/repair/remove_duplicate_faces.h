// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_REPAIR_REMOVE_DUPLICATE_FACES_H
#define CGAL_BLENDED_CHARTS_INTERNAL_REPAIR_REMOVE_DUPLICATE_FACES_H

#include <CGAL/Blended_charts/internal/repair/Untidy_mesh.h>

#include <CGAL/Polygon_mesh_processing/repair_polygon_soup.h>
#include <CGAL/Simple_cartesian.h>

#include <algorithm>
#include <vector>

namespace CGAL::Blended_charts::internal {

using Polygon = std::vector<std::size_t>;

/// Keeps one of the polygons that have the same corners in either direction, and returns how many it removed.
inline std::size_t remove_duplicate_polygons(std::size_t vertices, std::vector<Polygon>& polygons) {
  // CGAL starts each polygon at its least point, which must be unique. Real points may coincide; these
  // cannot.
  std::vector<Simple_cartesian<double>::Point_3> labels;
  labels.reserve(vertices);
  for (std::size_t v = 0; v < vertices; ++v)
    labels.emplace_back(static_cast<double>(v), 0, 0);
  return Polygon_mesh_processing::merge_duplicate_polygons_in_polygon_soup(labels, polygons);
}

/// Whether each edge of the face has more than two faces, or lies in one other face with the same corners. No
/// other face can have a duplicate.
inline bool may_have_duplicate(const std::vector<Face>& faces, const Adjacency& adjacency, std::size_t f) {
  for (int c = 0; c < 3; ++c) {
    const Index other = adjacency.opposite(side_of(f, c));
    if (other != no_index && side_source(faces, previous_side(other)) != faces[f][previous_corner(c)])
      return false;
  }
  return true;
}

/// The same for triangles that have three different corners.
inline std::size_t remove_duplicate_faces(Untidy_mesh& mesh) {
  std::vector<bool> is_suspect(mesh.faces().size());
  std::vector<Polygon> suspects;
  for (std::size_t f = 0; f < mesh.faces().size(); ++f) {
    is_suspect[f] = may_have_duplicate(mesh.faces(), mesh.adjacency(), f);
    if (is_suspect[f])
      suspects.emplace_back(mesh.faces()[f].begin(), mesh.faces()[f].end());
  }
  const std::size_t removed =
      suspects.size() < 2 ? 0 : remove_duplicate_polygons(mesh.points().size(), suspects);
  if (removed == 0)
    return 0;

  // The faces that stay keep their order, so the result is that of the file without its duplicates.
  std::sort(suspects.begin(), suspects.end());
  std::vector<bool> is_placed(suspects.size(), false);
  std::vector<Face>& faces = mesh.edit().faces;
  std::size_t kept = 0;
  for (std::size_t f = 0; f < faces.size(); ++f) {
    if (is_suspect[f]) {
      const Polygon polygon(faces[f].begin(), faces[f].end());
      const auto found = std::lower_bound(suspects.begin(), suspects.end(), polygon);
      if (found == suspects.end() || *found != polygon || is_placed[found - suspects.begin()])
        continue;
      is_placed[found - suspects.begin()] = true;
    }
    faces[kept++] = faces[f];
  }
  faces.resize(kept);
  return removed;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_REPAIR_REMOVE_DUPLICATE_FACES_H
