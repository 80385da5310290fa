// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_WRITERS_MESH_FILES_H
#define CGAL_BLENDED_CHARTS_INTERNAL_WRITERS_MESH_FILES_H

#include <CGAL/Blended_charts/internal/mesh/Soup.h>
#include <CGAL/Blended_charts/internal/surface/Surface_core.h>
#include <CGAL/Blended_charts/internal/tessellation/Tessellation_options.h>

#include <optional>
#include <string>

namespace CGAL::Blended_charts::internal {

// Each of these writes the format that the extension of `path` names, whole or not at all.

/// `is_binary` counts where the format has a choice.
void export_triangles(const std::string& path, Triangles mesh, std::optional<bool> is_binary,
                      const Coordinate_system& system);

/// A tessellation of `surface`, with its normals, curvatures and named boundaries where the format holds
/// them.
void export_surface(const std::string& path, const Surface_core& surface, const Tessellation_options& options,
                    std::optional<bool> is_binary);

/// `soup`, with what `surface` is like at the closest point to each of its vertices.
void export_projection(const std::string& path, const Surface_core& surface, const Soup& soup, bool is_binary,
                       int threads);

} // namespace CGAL::Blended_charts::internal

#ifndef CGAL_BLENDED_CHARTS_COMPILED
#include <CGAL/Blended_charts/internal/writers/mesh_files_impl.h>
#endif

#endif // CGAL_BLENDED_CHARTS_INTERNAL_WRITERS_MESH_FILES_H
