// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_IO_WRITE_SVG_H
#define CGAL_BLENDED_CHARTS_IO_WRITE_SVG_H

#include <CGAL/Blended_charts/Blended_chart_curve.h>
#include <CGAL/Blended_charts/internal/curve/curve_svg.h>
#include <CGAL/Blended_charts/internal/files/Output_file.h>
#include <CGAL/Blended_charts/internal/parameters/name_lists.h>

#include <string>

namespace CGAL::Blended_charts::IO {

/// \ingroup PkgBlendedChartsCurves
/// Writes `curve` as an SVG picture, whole or not at all. The element with the id `curve` is a path of cubic
/// Bézier pieces whose ends have the curve's own points and derivatives. Its numbers are the curve's
/// coordinates, and y points up.
///
/// \param path the file
/// \param curve the curve
/// \param np named parameters
///
/// \cgalNamedParamsBegin
///   \cgalParamNBegin{segments}
///     \cgalParamDescription{the Bézier pieces per segment of the polyline; at most `limits::segments`}
///     \cgalParamType{`int`}
///     \cgalParamDefault{16}
///   \cgalParamNEnd
///   \cgalParamNBegin{show_proxy}
///     \cgalParamDescription{whether the polyline and its vertices are drawn too}
///     \cgalParamType{`bool`}
///     \cgalParamDefault{`false`}
///   \cgalParamNEnd
/// \cgalNamedParamsEnd
///
/// \throws Invalid_parameter if `segments` is out of range.
/// \throws File_error if the file cannot be written.
template <class Point, class BlendingFunction, class NamedParameters = parameters::Default_named_parameters>
void write_SVG(const std::string& path, const Blended_chart_curve<Point, BlendingFunction>& curve,
               const NamedParameters& np = CGAL::parameters::default_values()) {
  internal::warn_of_unread<internal::tag::segments, internal::tag::show_proxy>(np);
  internal::write_file(path,
                       internal::curve_svg(internal::Access::core(curve),
                                           internal::parameter_or<internal::tag::segments>(np, 16),
                                           internal::parameter_or<internal::tag::show_proxy>(np, false)));
}

} // namespace CGAL::Blended_charts::IO

#endif // CGAL_BLENDED_CHARTS_IO_WRITE_SVG_H
