// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_CHECK_LEAST_RADIUS_H
#define CGAL_BLENDED_CHARTS_INTERNAL_CHECK_LEAST_RADIUS_H

#include <CGAL/Blended_charts/internal/certificate/Fault.h>
#include <CGAL/Blended_charts/internal/surface/Surface_core.h>

#include <vector>

namespace CGAL::Blended_charts::internal {

/// The least radius of curvature that samples and a climb from the sharpest of them find.
double least_radius(const Surface_core& surface);

/// The same search, for those of `faces` on which a radius of curvature is below `radius`.
std::vector<Fault> find_scars(const Surface_core& surface, const std::vector<Index>& faces, double radius);

} // namespace CGAL::Blended_charts::internal

#ifndef CGAL_BLENDED_CHARTS_COMPILED
#include <CGAL/Blended_charts/internal/check/least_radius_impl.h>
#endif

#endif // CGAL_BLENDED_CHARTS_INTERNAL_CHECK_LEAST_RADIUS_H
