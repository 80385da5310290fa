// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_CHECK_DISTANCE_BETWEEN_H
#define CGAL_BLENDED_CHARTS_INTERNAL_CHECK_DISTANCE_BETWEEN_H

#include <CGAL/Blended_charts/Distance_report.h>
#include <CGAL/Blended_charts/internal/surface/Surface_core.h>
#include <CGAL/Blended_charts/internal/target/Target.h>

#include <optional>

namespace CGAL::Blended_charts::internal {

/// The distances that a fit would report.
/// \throws Invalid_target if the target has no slope near the surface.
Distance_report distance_between(const Surface_core& surface, const Target& target,
                                 std::optional<bool> is_unsigned);

} // namespace CGAL::Blended_charts::internal

#ifndef CGAL_BLENDED_CHARTS_COMPILED
#include <CGAL/Blended_charts/internal/check/distance_between_impl.h>
#endif

#endif // CGAL_BLENDED_CHARTS_INTERNAL_CHECK_DISTANCE_BETWEEN_H
