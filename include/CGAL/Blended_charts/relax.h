// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_RELAX_H
#define CGAL_BLENDED_CHARTS_RELAX_H

#include <CGAL/Blended_charts/Deformation.h>
#include <CGAL/Blended_charts/Relaxation_report.h>
#include <CGAL/Blended_charts/internal/elasticity/Relaxation.h>
#include <CGAL/Blended_charts/internal/parameters/name_lists.h>

#include <vector>

namespace CGAL::Blended_charts {

/// \ingroup PkgBlendedChartsElasticity
/// Changes the coefficients of `surface` until its elastic energy, as a `Deformation` of `rest`, is at a
/// local minimum. The proxy does not move. With no vertex held, the surface returns to its rest shape as far
/// as its degree allows. Each step factorises a sparse matrix, which suits proxies of up to a few thousand
/// faces.
///
/// `<CGAL/Blended_charts.h>` leaves this header out, since Eigen's sparse solvers are slow to compile.
///
/// \param surface a `Blended_chart_surface`
/// \param rest its state with no strain
/// \param np an optional sequence of named parameters among those below and those of `Deformation`
///
/// \cgalNamedParamsBegin
///   \cgalParamNBegin{vertex_is_constrained_map}
///     \cgalParamDescription{the vertices at which the point of the surface is held where it is}
///     \cgalParamType{a `ReadablePropertyMap` from vertices to `bool`}
///     \cgalParamDefault{none}
///   \cgalParamNEnd
///   \cgalParamNBegin{number_of_iterations}
///     \cgalParamDescription{the most steps to try}
///     \cgalParamType{`int`}
///     \cgalParamDefault{50}
///   \cgalParamNEnd
/// \cgalNamedParamsEnd
///
/// \throws Invalid_parameter if the states differ in their connectivity, `rest` has degree 0, or a parameter is
/// out of range.
template <class Surface, class NamedParameters = parameters::Default_named_parameters>
Relaxation_report relax(Surface& surface, const Surface& rest,
                        const NamedParameters& np = CGAL::parameters::default_values()) {
  internal::warn_of_unread<internal::names::membrane, internal::tag::number_of_iterations,
                           internal::tag::vertex_is_constrained_map>(np);
  internal::Surface_core& core = internal::Access::core(surface);
  internal::check_states(internal::Access::core(rest), core);
  const internal::Membrane membrane = internal::Membrane::from(np);
  int iterations = 50;
  internal::read_parameter<internal::tag::number_of_iterations>(np, iterations);
  if (iterations < 0)
    throw Invalid_parameter(
        internal::message("the number of iterations is ", iterations, ", but cannot be negative"));

  std::vector<internal::Index> pinned;
  if constexpr (internal::has_parameter<internal::tag::vertex_is_constrained_map, NamedParameters>) {
    const auto& vertex = internal::Access::numbering(surface).vertex;
    for (internal::Index v = 0; v < vertex.size(); ++v)
      if (get(internal::parameter<internal::tag::vertex_is_constrained_map>(np), vertex[v]))
        pinned.push_back(v);
  }

  Relaxation_report report;
  internal::with_threads(membrane.threads(), [&] {
    core = internal::Relaxation(membrane, internal::Access::core(rest), core, pinned).run(iterations, report);
  });
  return report;
}

} // namespace CGAL::Blended_charts

#endif // CGAL_BLENDED_CHARTS_RELAX_H
