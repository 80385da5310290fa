// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_CONTOUR_SELECT_MESH_PARTS_IMPL_H
#define CGAL_BLENDED_CHARTS_INTERNAL_CONTOUR_SELECT_MESH_PARTS_IMPL_H

#include <CGAL/Blended_charts/internal/base/entry_point.h>
#include <CGAL/Blended_charts/internal/contour/Part_selector.h>
#include <CGAL/Blended_charts/internal/contour/select_mesh_parts.h>

namespace CGAL::Blended_charts::internal {

CGAL_BLENDED_CHARTS_INLINE Selection_report select_mesh_parts(Triangles& mesh, const Part_choice& choice) {
  Selection_report report;
  Part_selector(mesh).select(choice, report);
  return report;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_CONTOUR_SELECT_MESH_PARTS_IMPL_H
