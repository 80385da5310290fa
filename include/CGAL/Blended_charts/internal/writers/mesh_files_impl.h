// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_WRITERS_MESH_FILES_IMPL_H
#define CGAL_BLENDED_CHARTS_INTERNAL_WRITERS_MESH_FILES_IMPL_H

#include <CGAL/Blended_charts/internal/base/entry_point.h>
#include <CGAL/Blended_charts/internal/writers/Mesh_format.h>
#include <CGAL/Blended_charts/internal/writers/mesh_files.h>
#include <CGAL/Blended_charts/internal/writers/projected_fields.h>
#include <CGAL/Blended_charts/internal/writers/sample_surface.h>
#include <CGAL/Blended_charts/internal/writers/written_tessellation.h>

#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

CGAL_BLENDED_CHARTS_INLINE void export_triangles(const std::string& path, Triangles mesh,
                                                 std::optional<bool> is_binary,
                                                 const Coordinate_system& system) {
  const Mesh_format& format = mesh_format_of(path);
  Export_mesh model{std::move(mesh)};
  model.is_binary = is_binary;
  model.system = system;
  Output_file file(path);
  format.write(file, model);
  file.commit();
}

CGAL_BLENDED_CHARTS_INLINE void export_surface(const std::string& path, const Surface_core& surface,
                                               const Tessellation_options& options,
                                               std::optional<bool> is_binary) {
  const Mesh_format& format = mesh_format_of(path);
  Output_file file(path);
  if (format.extension == "msh") {
    if (options.tolerance && !options.size)
      throw Invalid_parameter("a .msh file has one curved triangle for each face: give its order as the "
                              "number of segments, not a tolerance");
    const int order = checked_msh_order(options.segments.value_or(default_msh_order));
    Tessellation elements = element_tessellation(surface, options, order);
    std::vector<Index> faces;
    for (std::size_t t = 0; t < elements.proxy_faces.size(); t += std::size_t(order) * std::size_t(order))
      faces.push_back(elements.proxy_faces[t]);
    write_curved_msh(file, elements.mesh, order, boundary_map(surface).carried_to(faces));
  } else {
    Tessellation tessellation = written_tessellation(surface, options, [&](Triangles& mesh) {
      if (format.extension == "stl" && is_binary_stl(mesh, is_binary))
        round_to_floats(mesh);
    });
    Boundary_map tags = boundary_map(surface).carried_to(tessellation.proxy_faces);
    Export_mesh model = format.has_samples ? sample_surface(surface, std::move(tessellation))
                                           : Export_mesh{std::move(tessellation.mesh)};
    model.is_binary = is_binary;
    model.system = surface.coordinate_system();
    model.tags = std::move(tags);
    format.write(file, model);
  }
  file.commit();
}

CGAL_BLENDED_CHARTS_INLINE void export_projection(const std::string& path, const Surface_core& surface,
                                                  const Soup& soup, bool is_binary, int threads) {
  const std::string extension = extension_of(path);
  if (extension != "ply" && extension != "vtu")
    throw_file_error(path, "values at vertices are written as .ply or .vtu");
  Output_file file(path);
  const std::vector<Projection> found = project_points(surface, soup.points, threads);
  Field_mesh mesh = projected_fields(soup, found);
  if (mesh.frame.empty())
    mesh.frame = surface.coordinate_system().frame;
  if (extension == "ply")
    write_fields_as_ply(file, mesh, is_binary);
  else
    write_fields_as_vtu(file, mesh);
  file.commit();
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_WRITERS_MESH_FILES_IMPL_H
