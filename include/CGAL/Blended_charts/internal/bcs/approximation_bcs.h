// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_BCS_APPROXIMATION_BCS_H
#define CGAL_BLENDED_CHARTS_INTERNAL_BCS_APPROXIMATION_BCS_H

#include <CGAL/Blended_charts/Approximation.h>
#include <CGAL/Blended_charts/internal/surface/Surface_core.h>
#include <CGAL/Blended_charts/internal/target/Target.h>

#include <string>

namespace CGAL::Blended_charts::internal {

/// The bytes of a file of `surface`, which was fitted to `input`: compact if `report` has tolerance to spare,
/// and else exact. It brings `report` up to date with the rounding.
std::string approximation_bcs(const Surface_core& surface, const Target& input, Approximation_report& report);

} // namespace CGAL::Blended_charts::internal

#ifndef CGAL_BLENDED_CHARTS_COMPILED
#include <CGAL/Blended_charts/internal/bcs/approximation_bcs_impl.h>
#endif

#endif // CGAL_BLENDED_CHARTS_INTERNAL_BCS_APPROXIMATION_BCS_H
