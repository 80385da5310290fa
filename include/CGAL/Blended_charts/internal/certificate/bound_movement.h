// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_CERTIFICATE_BOUND_MOVEMENT_H
#define CGAL_BLENDED_CHARTS_INTERNAL_CERTIFICATE_BOUND_MOVEMENT_H

#include <CGAL/Blended_charts/internal/surface/Surface_core.h>

namespace CGAL::Blended_charts::internal {

/// A bound on the distance between the points that two surfaces have at the same location. It is within `aim`
/// if they stay a little nearer than that. \pre They are provable, and differ only in their points and
/// coefficients.
double bound_movement(const Surface_core& from, const Surface_core& to, double aim);

} // namespace CGAL::Blended_charts::internal

#ifndef CGAL_BLENDED_CHARTS_COMPILED
#include <CGAL/Blended_charts/internal/certificate/bound_movement_impl.h>
#endif

#endif // CGAL_BLENDED_CHARTS_INTERNAL_CERTIFICATE_BOUND_MOVEMENT_H
