// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_BATCH_EVALUATE_LOCATIONS_IMPL_H
#define CGAL_BLENDED_CHARTS_INTERNAL_BATCH_EVALUATE_LOCATIONS_IMPL_H

#include <CGAL/Blended_charts/internal/batch/evaluate_locations.h>

namespace CGAL::Blended_charts::internal {

// The order that the fit needs.
#ifdef CGAL_BLENDED_CHARTS_COMPILED
template void evaluate_locations<2>(const Surface_core&, Span<const Location>, Jet_block<2>&);
#endif

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_BATCH_EVALUATE_LOCATIONS_IMPL_H
