// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_CONTOUR_COLLAPSE_SHORT_EDGES_H
#define CGAL_BLENDED_CHARTS_INTERNAL_CONTOUR_COLLAPSE_SHORT_EDGES_H

#include <CGAL/Blended_charts/internal/mesh/Triangles.h>

#include <vector>

namespace CGAL::Blended_charts::internal {

/// \pre `mesh` is a manifold.
void collapse_short_edges(Triangles& mesh, std::vector<unsigned char> ranks = {});

} // namespace CGAL::Blended_charts::internal

#ifndef CGAL_BLENDED_CHARTS_COMPILED
#include <CGAL/Blended_charts/internal/contour/collapse_short_edges_impl.h>
#endif

#endif // CGAL_BLENDED_CHARTS_INTERNAL_CONTOUR_COLLAPSE_SHORT_EDGES_H
