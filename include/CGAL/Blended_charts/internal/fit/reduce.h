// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_FIT_REDUCE_H
#define CGAL_BLENDED_CHARTS_INTERNAL_FIT_REDUCE_H

#include <CGAL/Blended_charts/internal/surface/Surface_core.h>

namespace CGAL::Blended_charts::internal {

/// The surface of another degree that is nearest to `surface`: each patch is fitted to it alone, and then all
/// together, with the freedom to slide along it.
Surface_core reduced(const Surface_core& surface, int degree);

} // namespace CGAL::Blended_charts::internal

#ifndef CGAL_BLENDED_CHARTS_COMPILED
#include <CGAL/Blended_charts/internal/fit/reduce_impl.h>
#endif

#endif // CGAL_BLENDED_CHARTS_INTERNAL_FIT_REDUCE_H
