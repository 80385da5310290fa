// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_IO_WRITE_STEP_H
#define CGAL_BLENDED_CHARTS_IO_WRITE_STEP_H

#include <CGAL/Blended_charts/Length_unit.h>
#include <CGAL/Blended_charts/STEP_report.h>
#include <CGAL/Blended_charts/internal/base/Access.h>
#include <CGAL/Blended_charts/internal/parameters/name_lists.h>
#include <CGAL/Blended_charts/internal/parameters/named_parameters.h>
#include <CGAL/Blended_charts/internal/step/export_step.h>
#include <CGAL/Blended_charts/internal/tessellation/sampled_box.h>

#include <optional>
#include <string>

namespace CGAL::Blended_charts::IO {

/// \ingroup PkgBlendedChartsIO
/// Writes a surface as a boundary representation for CAD, in STEP AP214, whole or not at all.
///
/// Each closed part becomes a solid, or a void in the solid that encloses it, whichever way it faces. A part
/// with a border becomes an open shell. A flat region between creases is one planar face; elsewhere, each
/// patch gives a trimmed B-spline face, or a few. Faces share their edges, and creases are edges. The product
/// is named after the file. A smooth surface on 500 faces takes a few seconds.
///
/// The splines of a sound surface are regular within their edges. The uncertainty that the file states covers
/// the widest gap at an edge or a vertex, and is at most the tolerance.
/// A surface that folds or passes through itself is written too, but CAD may refuse it.
///
/// Each of the surface's `regions()` is one face on its exact surface, and an edge between two is a line, a
/// circle or an ellipse where it can be. A region that does not meet its neighbours becomes splines.
///
/// \param path the file
/// \param surface a `Blended_chart_surface`
/// \param np optional named parameters
///
/// \cgalNamedParamsBegin
///   \cgalParamNBegin{tolerance}
///     \cgalParamDescription{how far the faces may be from the surface}
///     \cgalParamType{a number or a `Length`}
///     \cgalParamDefault{0.005% of the diagonal of the surface's bounding box; 0.02% if it has regions, and no less than the noise of their scan}
///   \cgalParamNEnd
///   \cgalParamNBegin{length_unit}
///     \cgalParamDescription{what the coordinates are in; they are not scaled}
///     \cgalParamType{`Length_unit`}
///     \cgalParamDefault{that of the surface's `coordinate_system()`; without one `Length_unit::millimeter`}
///   \cgalParamNEnd
/// \cgalNamedParamsEnd
///
/// It also takes `concurrency_tag` and `number_of_threads`: see \ref threads.
///
/// \returns what was written, and how near it is to the surface
///
/// \throws File_error if the file cannot be written.
/// \throws Invalid_mesh if the faces of the proxy have no common orientation.
/// \throws Invalid_parameter if the tolerance is not positive, or cannot be met.
template <class Surface, class NamedParameters = parameters::Default_named_parameters>
STEP_report write_STEP(const std::string& path, const Surface& surface,
                       const NamedParameters& np = CGAL::parameters::default_values()) {
  internal::warn_of_unread<internal::tag::tolerance, internal::tag::length_unit, internal::names::threads>(
      np);
  std::optional<Length> tolerance;
  Length_unit unit = surface.coordinate_system().unit.value_or(Length_unit::millimeter);
  internal::read_parameter<internal::tag::tolerance>(np, tolerance);
  internal::read_parameter<internal::tag::length_unit>(np, unit);
  const internal::Surface_core& core = internal::Access::core(surface);
  return internal::with_threads_of(np, [&] {
    return internal::step::export_step(path, core, internal::in_units_of(core, tolerance), unit);
  });
}

} // namespace CGAL::Blended_charts::IO

#endif // CGAL_BLENDED_CHARTS_IO_WRITE_STEP_H
