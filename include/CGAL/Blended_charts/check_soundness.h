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
/// Under the default blending and parameterization, from degree 1 up, a surface is sound only if that is
/// \ref proof "proven": it is regular, and one to one. The faces that stay in doubt are listed as faults, and
/// so are sheets that touch.
///
/// Any other surface is measured on nets of triangles, and `soundness_proven` is false. A fold is then a
/// place where the surface turns back by more than 157 degrees from one triangle to the next, or a crease
/// that has closed. Sheets that reach through each other by less than 5e-8 of the diagonal only touch.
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
  const internal::Surface_core& core = internal::Access::core(surface);
  return internal::soundness_of(core,
                                internal::with_threads_of(np, [&] { return internal::faulty_faces(core); }));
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
  return internal::soundness_of(core, faults);
}

} // namespace CGAL::Blended_charts

#endif // CGAL_BLENDED_CHARTS_CHECK_SOUNDNESS_H
