// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_QUERY_MEASURE_PARTS_H
#define CGAL_BLENDED_CHARTS_INTERNAL_QUERY_MEASURE_PARTS_H

#include <CGAL/Blended_charts/Approximation.h>
#include <CGAL/Blended_charts/Part_report.h>
#include <CGAL/Blended_charts/internal/surface/Surface_core.h>

namespace CGAL::Blended_charts::internal {

Part_report measure_parts(const Surface_core& surface);

/// Sets the `area`, the `volume` and the `parts` of `report`.
void describe_parts(const Surface_core& surface, Approximation_report& report);

} // namespace CGAL::Blended_charts::internal

#ifndef CGAL_BLENDED_CHARTS_COMPILED
#include <CGAL/Blended_charts/internal/query/measure_parts_impl.h>
#endif

#endif // CGAL_BLENDED_CHARTS_INTERNAL_QUERY_MEASURE_PARTS_H
