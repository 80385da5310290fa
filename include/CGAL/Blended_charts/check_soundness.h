// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_CHECK_SOUNDNESS_H
#define CGAL_BLENDED_CHARTS_CHECK_SOUNDNESS_H

#include <CGAL/Blended_charts/Blended_chart_surface.h>
#include <CGAL/Blended_charts/Located_fault.h>
#include <CGAL/Blended_charts/Soundness_report.h>
#include <CGAL/Blended_charts/internal/check/report.h>
#include <CGAL/Blended_charts/internal/parameters/name_lists.h>

#include <type_traits>
#include <vector>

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
///
/// It also takes `concurrency_tag` and `number_of_threads`: see \ref threads.
template <class TriangleMesh, class BlendingFunction, class OneRingParameterization, class VertexPointMap,
          class NamedParameters = parameters::Default_named_parameters,
          class = std::enable_if_t<internal::is_chain<NamedParameters>>>
Soundness_report
check_soundness(const Blended_chart_surface<TriangleMesh, BlendingFunction, OneRingParameterization,
                                            VertexPointMap>& surface,
                const NamedParameters& np = CGAL::parameters::default_values()) {
  internal::warn_of_unread<internal::names::threads>(np);
  return internal::soundness_of(
      internal::with_threads_of(np, [&] { return internal::faulty_faces(internal::Access::core(surface)); }));
}

/// \ingroup PkgBlendedChartsQueries
/// The same check, which also says where on the proxy the faults are.
///
/// \param surface a `Blended_chart_surface`
/// \param out an output iterator. It gets a `Located_fault` for each point of the report, in the same order: first
/// the folds, and then the self-intersections.
/// \param np an optional sequence of the named parameters of the other form
template <class Surface, class OutputIterator, class NamedParameters = parameters::Default_named_parameters,
          class = std::enable_if_t<!internal::is_chain<OutputIterator>>>
Soundness_report check_soundness(const Surface& surface, OutputIterator out,
                                 const NamedParameters& np = CGAL::parameters::default_values()) {
  internal::warn_of_unread<internal::names::threads>(np);
  const internal::Surface_core& core = internal::Access::core(surface);
  const std::vector<internal::Faulty_face> faults =
      internal::with_threads_of(np, [&] { return internal::faulty_faces(core); });
  for (const internal::Faulty_face& fault : faults) {
    const auto location =
        internal::from_location(internal::Access::numbering(surface), internal::locate(core, fault));
    *out++ = Located_fault<Surface>{fault.kind, location, surface.point(location)};
  }
  return internal::soundness_of(faults);
}

} // namespace CGAL::Blended_charts

#endif // CGAL_BLENDED_CHARTS_CHECK_SOUNDNESS_H
