// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_REPAIR_REMOVE_DUPLICATE_FACES_H
#define CGAL_BLENDED_CHARTS_INTERNAL_REPAIR_REMOVE_DUPLICATE_FACES_H

#include <CGAL/Blended_charts/internal/base/Union_find.h>
#include <CGAL/Blended_charts/internal/repair/Untidy_mesh.h>

#include <CGAL/Polygon_mesh_processing/repair_polygon_soup.h>
#include <CGAL/Simple_cartesian.h>

#include <algorithm>
#include <iterator>
#include <map>
#include <vector>

namespace CGAL::Blended_charts::internal {

using Polygon = std::vector<std::size_t>;

inline bool has_distinct_corners(Polygon polygon) {
  std::sort(polygon.begin(), polygon.end());
  return std::adjacent_find(polygon.begin(), polygon.end()) == polygon.end();
}

/// Marks all but one of the polygons that have the same corners, in either direction. CGAL's own removal
/// would reorder the rest, so it is only asked which ones stay.
inline std::vector<bool> find_duplicate_polygons(std::size_t vertices, const std::vector<Polygon>& polygons) {
  // CGAL needs the points of a polygon to differ. Real points may coincide; these cannot.
  std::vector<Simple_cartesian<double>::Point_3> labels;
  labels.reserve(vertices);
  for (std::size_t v = 0; v < vertices; ++v)
    labels.emplace_back(static_cast<double>(v), 0, 0);
  std::vector<Polygon> kept;
  std::copy_if(polygons.begin(), polygons.end(), std::back_inserter(kept), has_distinct_corners);

  std::vector<bool> is_duplicate(polygons.size(), false);
  if (Polygon_mesh_processing::merge_duplicate_polygons_in_polygon_soup(labels, kept) == 0)
    return is_duplicate;
  std::sort(kept.begin(), kept.end());
  std::vector<bool> is_taken(kept.size(), false);
  for (std::size_t i = 0; i < polygons.size(); ++i) {
    const auto at =
        static_cast<std::size_t>(std::lower_bound(kept.begin(), kept.end(), polygons[i]) - kept.begin());
    if (at < kept.size() && kept[at] == polygons[i] && !is_taken[at])
      is_taken[at] = true;
    else
      is_duplicate[i] = has_distinct_corners(polygons[i]);
  }
  return is_duplicate;
}

/// Removes the marked elements, keeps the order of the others, and returns how many it removed.
template <class T>
std::size_t remove_marked(std::vector<T>& elements, const std::vector<bool>& is_marked) {
  std::size_t kept = 0;
  for (std::size_t i = 0; i < elements.size(); ++i)
    if (!is_marked[i])
      std::swap(elements[kept++], elements[i]);
  elements.resize(kept);
  return is_marked.size() - kept;
}

/// Whether each edge of the face has no single neighbour, or has one with the same corners. No other face can
/// have a duplicate.
inline bool may_have_duplicate(const std::vector<Face>& faces, const Adjacency& adjacency, std::size_t f) {
  for (int c = 0; c < 3; ++c) {
    const Index other = adjacency.opposite(side_of(f, c));
    if (other != no_index && side_source(faces, previous_side(other)) != faces[f][previous_corner(c)])
      return false;
  }
  return true;
}

/// Marks the walls of no thickness: connected `suspects` that are there twice, back to back, and meet other
/// faces only in pairs. To keep one side of such a wall would open a closed mesh.
inline void mark_empty_walls(Untidy_mesh& mesh, const std::vector<std::size_t>& suspects,
                             std::vector<bool>& is_marked) {
  const std::vector<Face>& faces = mesh.faces();
  const auto rotated = [](Face face) {
    std::rotate(face.begin(), std::min_element(face.begin(), face.end()), face.end());
    return face;
  };
  std::map<Face, int> copies;
  for (const std::size_t f : suspects)
    ++copies[rotated(faces[f])];
  std::vector<std::size_t> doubled;
  for (const std::size_t f : suspects)
    if (const auto back = copies.find(rotated({faces[f][0], faces[f][2], faces[f][1]}));
        back != copies.end() && back->second == 1 && copies[rotated(faces[f])] == 1)
      doubled.push_back(f);

  Union_find walls(doubled.size());
  std::map<Edge, std::vector<Index>> on_edge;
  for (Index i = 0; i < doubled.size(); ++i)
    for (int c = 0; c < 3; ++c) {
      std::vector<Index>& others = on_edge[side_edge(faces, side_of(doubled[i], c))];
      others.push_back(i);
      walls.unite(i, others[0]);
    }
  std::vector<bool> is_attached(doubled.size(), false), is_needed = is_attached;
  for (const auto& [edge, own] : on_edge) {
    const Span<const Index> corners = mesh.adjacency().corners(edge[0]);
    const auto all =
        std::size_t(std::count_if(corners.begin(), corners.end(), [&, end = edge[1]](Index corner) {
          return side_target(faces, corner) == end || side_source(faces, previous_side(corner)) == end;
        }));
    if (all > own.size())
      (all % 2 == 0 ? is_attached : is_needed)[walls.root(own[0])] = true;
  }
  for (Index i = 0; i < doubled.size(); ++i)
    if (is_attached[walls.root(i)] && !is_needed[walls.root(i)])
      is_marked[doubled[i]] = true;
}

/// Keeps one of the triangles that have the same corners, or none of an empty wall, and returns how many it
/// removed.
inline std::size_t remove_duplicate_faces(Untidy_mesh& mesh) {
  std::vector<std::size_t> suspects;
  std::vector<Polygon> polygons;
  for (std::size_t f = 0; f < mesh.faces().size(); ++f)
    if (may_have_duplicate(mesh.faces(), mesh.adjacency(), f)) {
      suspects.push_back(f);
      polygons.emplace_back(mesh.faces()[f].begin(), mesh.faces()[f].end());
    }
  if (suspects.size() < 2)
    return 0;
  const std::vector<bool> is_duplicate = find_duplicate_polygons(mesh.points().size(), polygons);
  std::vector<bool> is_marked(mesh.faces().size(), false);
  for (std::size_t i = 0; i < suspects.size(); ++i)
    is_marked[suspects[i]] = is_duplicate[i];
  mark_empty_walls(mesh, suspects, is_marked);
  return remove_marked(mesh.edit().faces, is_marked);
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_REPAIR_REMOVE_DUPLICATE_FACES_H
