// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_REPAIR_REPAIR_H
#define CGAL_BLENDED_CHARTS_INTERNAL_REPAIR_REPAIR_H

#include <CGAL/Blended_charts/Repair_report.h>
#include <CGAL/Blended_charts/internal/mesh/Soup.h>
#include <CGAL/Blended_charts/internal/mesh/Triangles.h>

namespace CGAL::Blended_charts::internal {

/// A manifold of triangles with no edge of zero length, no face twice and no unused vertex, oriented wherever
/// it can be. A soup that is one already comes back as it is, in the same order.
/// \throws Invalid_mesh if no face has an area.
Triangles repair(Soup soup, Repair_report& report);

} // namespace CGAL::Blended_charts::internal

#ifndef CGAL_BLENDED_CHARTS_COMPILED
#include <CGAL/Blended_charts/internal/repair/repair_impl.h>
#endif

#endif // CGAL_BLENDED_CHARTS_INTERNAL_REPAIR_REPAIR_H
