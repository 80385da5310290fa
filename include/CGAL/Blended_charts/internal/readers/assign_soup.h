// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_READERS_ASSIGN_SOUP_H
#define CGAL_BLENDED_CHARTS_INTERNAL_READERS_ASSIGN_SOUP_H

#include <CGAL/Blended_charts/internal/files/file_errors.h>
#include <CGAL/Blended_charts/internal/mesh/assign_triangles.h>
#include <CGAL/Blended_charts/internal/repair/check_is_manifold.h>
#include <CGAL/Blended_charts/internal/repair/repair.h>

#include <string>
#include <utility>

namespace CGAL::Blended_charts::internal {

/// The faces of `soup` as they are.
/// \throws Invalid_mesh if one is not a triangle.
inline Triangles unrepaired_triangles(Soup soup) {
  Triangles mesh{std::move(soup.points), {}};
  for (std::size_t i = 0; i < soup.ends.size(); ++i) {
    if (soup.polygon(i).size() != 3)
      throw Invalid_mesh(
          message("face ", i, " has ", soup.polygon(i).size(), " corners, and is not a triangle"));
    append_fan(soup.polygon(i), mesh.faces);
  }
  return mesh;
}

/// Replaces `mesh` by the polygons that were read from `path`.
/// \throws File_error
template <class Mesh, class NamedParameters>
Repair_report assign_soup(const std::string& path, Soup soup, Mesh& mesh, const NamedParameters& np) {
  if (soup.ends.empty())
    throw_file_error(path, "the file holds points but no faces");
  Repair_report report;
  try {
    const bool repairs = parameter_or<tag::repair>(np, true);
    const Triangles triangles =
        repairs ? repair(std::move(soup), report) : unrepaired_triangles(std::move(soup));
    if (!repairs && !Mesh_traits<Mesh>::is_indexed)
      check_is_manifold(triangles);
    assign_triangles(triangles, mesh, np);
  } catch (const Invalid_mesh& error) {
    throw_file_error(path, error.what());
  }
  return report;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_READERS_ASSIGN_SOUP_H
