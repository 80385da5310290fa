// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_IO_WRITE_BCS_H
#define CGAL_BLENDED_CHARTS_IO_WRITE_BCS_H

#include <CGAL/Blended_charts/Blended_chart_surface.h>
#include <CGAL/Blended_charts/internal/bcs/bcs_bytes.h>
#include <CGAL/Blended_charts/internal/files/Output_file.h>
#include <CGAL/Blended_charts/internal/files/streams.h>
#include <CGAL/Blended_charts/internal/parameters/name_lists.h>
#include <CGAL/Blended_charts/internal/tessellation/sampled_box.h>

#include <optional>
#include <string>

namespace CGAL::Blended_charts::internal {

template <class NamedParameters>
std::string bcs_of(const Surface_core& surface, const NamedParameters& np) {
  warn_of_unread<tag::tolerance, names::threads>(np);
  std::optional<Length> tolerance;
  read_parameter<tag::tolerance>(np, tolerance);
  return with_threads_of(np, [&] {
    if constexpr (has_parameter<tag::tolerance, NamedParameters>)
      if (const std::optional<double> units = in_units_of(surface, tolerance))
        return compact_bcs(surface, *units);
    return exact_bcs(surface);
  });
}

} // namespace CGAL::Blended_charts::internal

namespace CGAL::Blended_charts::IO {

/// \ingroup PkgBlendedChartsIO
/// Writes a surface with its proxy to a `.bcs` file, whole or not at all. By default `read_bcs()` gives it
/// back bit for bit. With a tolerance the file is some ten times smaller. \ref formats describes both forms.
/// `write_approximation()` chooses the tolerance so that the file keeps that of a fit.
///
/// \param path the file
/// \param surface the surface; a blending or a parameterization of your own is only noted as such, and must
/// be passed to `read_bcs()`
/// \param np optional named parameters
///
/// \cgalNamedParamsBegin
///   \cgalParamNBegin{tolerance}
///     \cgalParamDescription{asks for the compact form: the point at each location may move this far}
///     \cgalParamType{a number or a `Length`}
///     \cgalParamDefault{the exact form}
///     \cgalParamExtra{Faces and vertices keep their numbers. The vertices of the proxy are rounded too and may move further. A sound surface stays sound.}
///   \cgalParamNEnd
/// \cgalNamedParamsEnd
///
/// It also takes `concurrency_tag` and `number_of_threads`: see \ref threads.
///
/// \throws File_error if the file cannot be written.
/// \throws Invalid_parameter if the tolerance is not a positive number.
/// \throws Invalid_mesh if the proxy has more than `limits::proxy_faces` faces.
template <class Mesh, class Blending, class Parameterization, class PointMap,
          class NamedParameters = parameters::Default_named_parameters>
void write_bcs(const std::string& path,
               const Blended_chart_surface<Mesh, Blending, Parameterization, PointMap>& surface,
               const NamedParameters& np = CGAL::parameters::default_values()) {
  internal::write_file(path, internal::bcs_of(internal::Access::core(surface), np));
}

/// \ingroup PkgBlendedChartsIO
/// The same to a stream in binary mode.
template <class Mesh, class Blending, class Parameterization, class PointMap,
          class NamedParameters = parameters::Default_named_parameters>
void write_bcs(std::ostream& stream,
               const Blended_chart_surface<Mesh, Blending, Parameterization, PointMap>& surface,
               const NamedParameters& np = CGAL::parameters::default_values()) {
  internal::write_stream(stream, internal::bcs_of(internal::Access::core(surface), np));
}

} // namespace CGAL::Blended_charts::IO

#endif // CGAL_BLENDED_CHARTS_IO_WRITE_BCS_H
