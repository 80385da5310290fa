// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_REPAIR_CHECK_IS_MANIFOLD_IMPL_H
#define CGAL_BLENDED_CHARTS_INTERNAL_REPAIR_CHECK_IS_MANIFOLD_IMPL_H

#include <CGAL/Blended_charts/internal/base/entry_point.h>
#include <CGAL/Blended_charts/internal/repair/Sheet_splitter.h>
#include <CGAL/Blended_charts/internal/repair/check_is_manifold.h>
#include <CGAL/Blended_charts/internal/repair/remove_degenerate_faces.h>

#include <algorithm>

namespace CGAL::Blended_charts::internal {

CGAL_BLENDED_CHARTS_INLINE void check_is_manifold(const Triangles& triangles) {
  if (std::any_of(triangles.faces.begin(), triangles.faces.end(), has_repeated_corner))
    throw Invalid_mesh("a face has the same vertex twice");
  Untidy_mesh mesh(triangles);
  Repair_report needed;
  Sheet_splitter(mesh, needed).split();
  if (needed.any())
    throw Invalid_mesh("the mesh is not a manifold; a repair would have " + needed.summary());
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_REPAIR_CHECK_IS_MANIFOLD_IMPL_H
