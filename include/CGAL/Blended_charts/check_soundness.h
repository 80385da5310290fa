// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_CHECK_SOUNDNESS_H
#define CGAL_BLENDED_CHARTS_CHECK_SOUNDNESS_H

#include <CGAL/Blended_charts/Blended_chart_surface.h>
#include <CGAL/Blended_charts/Soundness_report.h>
#include <CGAL/Blended_charts/internal/check/report.h>

namespace CGAL::Blended_charts {

/// \ingroup PkgBlendedChartsQueries
/// Finds where `surface` folds or passes through itself. It needs no target.
///
/// Each face is cut into 144 triangles. Where their normals or areas change quickly, or another sheet comes
/// near, it is also cut as `tessellate()` would with each number of segments from 8 to 24 (from 6 on a proxy
/// of over 5,000 faces), and then the place in doubt is subdivided down to 1/1500 of an edge. A fault at any
/// of these levels counts, so a sound surface also has sound tessellations. This is a measurement, not a
/// proof.
///
/// A fold is a place where the surface turns back by more than 157 degrees from one triangle to the next, or
/// a crease that has closed. Sheets that reach through each other by less than 5e-8 of the diagonal only
/// touch.
///
/// The time is about in proportion to the number of faces, and the result does not depend on the threads.
template <class TriangleMesh, class BlendingFunction, class OneRingParameterization, class VertexPointMap>
Soundness_report
check_soundness(const Blended_chart_surface<TriangleMesh, BlendingFunction, OneRingParameterization,
                                            VertexPointMap>& surface) {
  return internal::soundness_of(internal::Access::core(surface));
}

} // namespace CGAL::Blended_charts

#endif // CGAL_BLENDED_CHARTS_CHECK_SOUNDNESS_H
