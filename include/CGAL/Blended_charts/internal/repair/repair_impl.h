// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_REPAIR_REPAIR_IMPL_H
#define CGAL_BLENDED_CHARTS_INTERNAL_REPAIR_REPAIR_IMPL_H

#include <CGAL/Blended_charts/exceptions.h>
#include <CGAL/Blended_charts/internal/base/cancellation.h>
#include <CGAL/Blended_charts/internal/base/entry_point.h>
#include <CGAL/Blended_charts/internal/repair/Part_orienter.h>
#include <CGAL/Blended_charts/internal/repair/Sheet_splitter.h>
#include <CGAL/Blended_charts/internal/repair/remove_degenerate_faces.h>
#include <CGAL/Blended_charts/internal/repair/repair.h>
#include <CGAL/Blended_charts/internal/repair/triangulate_polygon.h>
#include <CGAL/Blended_charts/internal/repair/weld_seams.h>

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Removes the vertices that no face uses, and keeps the order of the others.
inline void remove_unused_vertices(Triangles& mesh) {
  std::vector<Index> number(mesh.points.size(), no_index);
  for (const Face& face : mesh.faces)
    for (const Index v : face)
      number[v] = 0;
  Index kept = 0;
  for (std::size_t v = 0; v < number.size(); ++v)
    if (number[v] != no_index) {
      mesh.points[kept] = mesh.points[v];
      number[v] = kept++;
    }
  mesh.points.resize(kept);
  for (Face& face : mesh.faces)
    for (Index& v : face)
      v = number[v];
}

/// The triangles of a soup that has other polygons too. Duplicates go first, as they may be cut differently.
inline std::vector<Face> triangulate_soup(const Soup& soup, const std::vector<Vec3>& points, Union_find& same,
                                          Repair_report& report) {
  std::vector<Polygon> polygons;
  polygons.reserve(soup.ends.size());
  for (std::size_t i = 0; i < soup.ends.size(); ++i) {
    Polygon polygon;
    for (const Index v : soup.polygon(i))
      if (polygon.empty() || polygon.back() != same.root(v))
        polygon.push_back(same.root(v));
    if (polygon.size() > 1 && polygon.front() == polygon.back())
      polygon.pop_back();
    if (polygon.size() < 3)
      ++report.degenerate_faces;
    else
      polygons.push_back(std::move(polygon));
  }
  report.duplicate_faces += remove_marked(polygons, find_duplicate_polygons(points.size(), polygons));
  for (const Polygon& polygon : polygons)
    report.triangulated_polygons += polygon.size() > 3 ? 1 : 0;
  return triangulate_polygons(points, polygons);
}

CGAL_BLENDED_CHARTS_INLINE Triangles repair(Soup soup, Repair_report& report) {
  std::vector<bool> is_used(soup.points.size(), false);
  for (const Index v : soup.corners)
    is_used[v] = true;
  report.unused_vertices += static_cast<std::size_t>(std::count(is_used.begin(), is_used.end(), false));

  // Fans have the borders of their polygons, which is all that the search for seams needs.
  Triangles fans{std::move(soup.points), {}};
  fans.faces.reserve(soup.ends.size());
  bool has_only_triangles = true;
  for (std::size_t i = 0; i < soup.ends.size(); ++i) {
    append_fan(soup.polygon(i), fans.faces);
    has_only_triangles = has_only_triangles && soup.polygon(i).size() == 3;
  }
  if (has_only_triangles)
    soup = {};
  Untidy_mesh mesh(std::move(fans));
  cancellation_point();
  Union_find same = find_seams(mesh);
  report.merged_vertices += merge_vertices(mesh, same);
  if (!has_only_triangles)
    mesh.edit().faces = triangulate_soup(soup, mesh.points(), same, report);
  soup = {};

  cancellation_point();
  remove_degenerate_faces(mesh, report);
  if (mesh.faces().empty())
    throw Invalid_mesh("no face of the mesh has an area");
  Sheet_splitter(mesh, report).split();
  cancellation_point();
  report.reversed_faces += Part_orienter(mesh).orient();
  remove_unused_vertices(mesh.edit());
  return std::move(mesh.edit());
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_REPAIR_REPAIR_IMPL_H
