// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_SURFACE_EVALUATE_IMPL_H
#define CGAL_BLENDED_CHARTS_INTERNAL_SURFACE_EVALUATE_IMPL_H

#include <CGAL/Blended_charts/internal/surface/evaluate.h>

namespace CGAL::Blended_charts::internal {

// The orders of derivatives that a surface offers.
#ifdef CGAL_BLENDED_CHARTS_COMPILED
template Point_jet<0> evaluate<0>(const Surface_core&, const Location&);
template Point_jet<1> evaluate<1>(const Surface_core&, const Location&);
template Point_jet<2> evaluate<2>(const Surface_core&, const Location&);
template Point_jet<3> evaluate<3>(const Surface_core&, const Location&);
template Point_jet<1> evaluate_regular<1>(const Surface_core&, const Location&);
template Point_jet<2> evaluate_regular<2>(const Surface_core&, const Location&);
template Point_jet<3> evaluate_regular<3>(const Surface_core&, const Location&);
#endif

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_SURFACE_EVALUATE_IMPL_H
