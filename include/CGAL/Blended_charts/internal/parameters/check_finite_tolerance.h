// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_PARAMETERS_CHECK_FINITE_TOLERANCE_H
#define CGAL_BLENDED_CHARTS_INTERNAL_PARAMETERS_CHECK_FINITE_TOLERANCE_H

#include <CGAL/Blended_charts/exceptions.h>
#include <CGAL/Blended_charts/internal/base/message.h>
#include <CGAL/Blended_charts/internal/numerics/finite.h>

namespace CGAL::Blended_charts::internal {

/// \throws Invalid_parameter unless `tolerance` is positive and finite.
inline void check_finite_tolerance(double tolerance) {
  if (!(tolerance > 0 && is_finite(tolerance)))
    throw Invalid_parameter(message("the tolerance is ", tolerance, ", but must be a positive number"));
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_PARAMETERS_CHECK_FINITE_TOLERANCE_H
