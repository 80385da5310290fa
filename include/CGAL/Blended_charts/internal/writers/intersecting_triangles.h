// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_WRITERS_INTERSECTING_TRIANGLES_H
#define CGAL_BLENDED_CHARTS_INTERNAL_WRITERS_INTERSECTING_TRIANGLES_H

#include <CGAL/Blended_charts/internal/mesh/Triangles.h>

#include <vector>

namespace CGAL::Blended_charts::internal {

/// The triangles of `mesh` that have no area, or meet another elsewhere than at their common vertices and
/// edge. Only pairs with one of the `suspects` count. The predicates are exact.
std::vector<Index> intersecting_triangles(const Triangles& mesh, const std::vector<Index>& suspects);

} // namespace CGAL::Blended_charts::internal

#ifndef CGAL_BLENDED_CHARTS_COMPILED
#include <CGAL/Blended_charts/internal/writers/intersecting_triangles_impl.h>
#endif

#endif // CGAL_BLENDED_CHARTS_INTERNAL_WRITERS_INTERSECTING_TRIANGLES_H
