// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_CONTOUR_SELECT_MESH_PARTS_H
#define CGAL_BLENDED_CHARTS_INTERNAL_CONTOUR_SELECT_MESH_PARTS_H

#include <CGAL/Blended_charts/Selection_report.h>
#include <CGAL/Blended_charts/internal/contour/Part_choice.h>
#include <CGAL/Blended_charts/internal/mesh/Triangles.h>

namespace CGAL::Blended_charts::internal {

/// Keeps the parts of `mesh` that `choice` asks for.
Selection_report select_mesh_parts(Triangles& mesh, const Part_choice& choice);

} // namespace CGAL::Blended_charts::internal

#ifndef CGAL_BLENDED_CHARTS_COMPILED
#include <CGAL/Blended_charts/internal/contour/select_mesh_parts_impl.h>
#endif

#endif // CGAL_BLENDED_CHARTS_INTERNAL_CONTOUR_SELECT_MESH_PARTS_H
