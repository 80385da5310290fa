// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_IO_WRITE_APPROXIMATION_H
#define CGAL_BLENDED_CHARTS_IO_WRITE_APPROXIMATION_H

#include <CGAL/Blended_charts/Approximation.h>
#include <CGAL/Blended_charts/Blended_chart_surface.h>
#include <CGAL/Blended_charts/internal/approximation/target_of.h>
#include <CGAL/Blended_charts/internal/bcs/approximation_bcs.h>
#include <CGAL/Blended_charts/internal/files/Output_file.h>
#include <CGAL/Blended_charts/internal/files/streams.h>
#include <CGAL/Blended_charts/internal/parameters/name_lists.h>
#include <CGAL/Blended_charts/internal/target/check_shape.h>

#include <string>

namespace CGAL::Blended_charts::internal {

template <class Surface, class Input, class NamedParameters>
std::string bcs_of_approximation(const Surface& surface, Approximation_report& report, const Input& input,
                                 const NamedParameters& np) {
  warn_of_unread<tag::crease_angle, Input_maps<Input>, names::threads>(np);
  check_shape<Input>();
  std::string bytes;
  if constexpr (is_shape<Input>)
    bytes = with_threads_of(
        np, [&] { return approximation_bcs(Access::core(surface), *target_of(input, np), report); });
  return bytes;
}

} // namespace CGAL::Blended_charts::internal

namespace CGAL::Blended_charts::IO {

/// \ingroup PkgBlendedChartsIO
/// Writes the result of `approximate()` to a `.bcs` file that keeps its tolerance, whole or not at all. If a
/// tolerance was met, what is left of it is spent on the compact form, which is some ten times smaller. Else,
/// and where rounding would bend caps, the file is exact. A sound surface stays sound.
///
/// \param path the file
/// \param surface a `Blended_chart_surface` from `approximate()`, which has not been changed since
/// \param report the report that came with it
/// \param input the shape that was approximated, against which the rounded surface is measured
/// \param np an optional sequence of named parameters: `crease_angle` and the property maps of the input, as for
/// `make_proxy()`
///
/// It also takes `concurrency_tag` and `number_of_threads`: see \ref threads.
///
/// \returns the report for the surface as it is in the file. Its `max_distance` is the fit's plus the
/// `rounding`, or its `distance_bound` if that is less.
/// \throws File_error if the file cannot be written.
/// \throws Invalid_mesh if the proxy has more than `limits::proxy_faces` faces.
template <class Surface, class Input, class NamedParameters = parameters::Default_named_parameters>
Approximation_report write_approximation(const std::string& path, const Surface& surface,
                                         Approximation_report report, const Input& input,
                                         const NamedParameters& np = CGAL::parameters::default_values()) {
  internal::write_file(path, internal::bcs_of_approximation(surface, report, input, np));
  return report;
}

/// \ingroup PkgBlendedChartsIO
/// The same to a stream in binary mode.
template <class Surface, class Input, class NamedParameters = parameters::Default_named_parameters>
Approximation_report write_approximation(std::ostream& stream, const Surface& surface,
                                         Approximation_report report, const Input& input,
                                         const NamedParameters& np = CGAL::parameters::default_values()) {
  internal::write_stream(stream, internal::bcs_of_approximation(surface, report, input, np));
  return report;
}

} // namespace CGAL::Blended_charts::IO

#endif // CGAL_BLENDED_CHARTS_IO_WRITE_APPROXIMATION_H
