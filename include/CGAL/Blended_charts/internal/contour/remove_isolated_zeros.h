// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_CONTOUR_REMOVE_ISOLATED_ZEROS_H
#define CGAL_BLENDED_CHARTS_INTERNAL_CONTOUR_REMOVE_ISOLATED_ZEROS_H

#include <CGAL/Blended_charts/internal/contour/Grid.h>
#include <CGAL/Blended_charts/internal/mesh/mesh_parts.h>

namespace CGAL::Blended_charts::internal {

/// Removes the parts that are mere points beside a cell of `grid`: places where a function only touches zero.
inline void remove_isolated_zeros(Triangles& mesh, const Grid& grid) {
  const double point = 1e-4 * max_norm(grid.cell_extent());
  Union_find parts = connected_vertices(mesh);
  std::vector<double> size(mesh.points.size());
  for (Index v = 0; v < mesh.points.size(); ++v)
    size[parts.root(v)] =
        (std::max)(size[parts.root(v)], max_norm(mesh.points[v] - mesh.points[parts.root(v)]));
  remove_faces_if(mesh, [&](const Face& face) { return size[parts.root(face[0])] < point; });
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_CONTOUR_REMOVE_ISOLATED_ZEROS_H
