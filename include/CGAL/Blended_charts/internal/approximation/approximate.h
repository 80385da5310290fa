// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_APPROXIMATION_APPROXIMATE_H
#define CGAL_BLENDED_CHARTS_INTERNAL_APPROXIMATION_APPROXIMATE_H

#include <CGAL/Blended_charts/Approximation.h>
#include <CGAL/Blended_charts/internal/approximation/Approximation_options.h>

namespace CGAL::Blended_charts::internal {

/// Makes a proxy for `input`, which has a mesh, and fits a surface on it.
Approximation<Surface_core> approximate(const Target& input, const Approximation_options& options);

} // namespace CGAL::Blended_charts::internal

#ifndef CGAL_BLENDED_CHARTS_COMPILED
#include <CGAL/Blended_charts/internal/approximation/approximate_impl.h>
#endif

#endif // CGAL_BLENDED_CHARTS_INTERNAL_APPROXIMATION_APPROXIMATE_H
