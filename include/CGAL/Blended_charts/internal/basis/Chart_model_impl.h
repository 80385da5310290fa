// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_BASIS_CHART_MODEL_IMPL_H
#define CGAL_BLENDED_CHARTS_INTERNAL_BASIS_CHART_MODEL_IMPL_H

#include <CGAL/Blended_charts/internal/basis/Chart_model.h>

namespace CGAL::Blended_charts::internal {

// The model of a default surface, and that of one from a file.
#ifdef CGAL_BLENDED_CHARTS_COMPILED
template class Chart_model_of<Smooth_transition_blending, Equilateral_one_ring_parameterization>;
template class Chart_model_of<Any_blending, Any_one_ring_parameterization>;
#endif

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_BASIS_CHART_MODEL_IMPL_H
