// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_REPAIR_CHECK_IS_MANIFOLD_H
#define CGAL_BLENDED_CHARTS_INTERNAL_REPAIR_CHECK_IS_MANIFOLD_H

#include <CGAL/Blended_charts/internal/mesh/Triangles.h>

namespace CGAL::Blended_charts::internal {

/// Throws unless the faces at each vertex form one fan, as a `FaceGraph` needs.
void check_is_manifold(const Triangles& triangles);

} // namespace CGAL::Blended_charts::internal

#ifndef CGAL_BLENDED_CHARTS_COMPILED
#include <CGAL/Blended_charts/internal/repair/check_is_manifold_impl.h>
#endif

#endif // CGAL_BLENDED_CHARTS_INTERNAL_REPAIR_CHECK_IS_MANIFOLD_H
