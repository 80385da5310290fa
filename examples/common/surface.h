// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef BLENDED_CHARTS_EXAMPLES_COMMON_SURFACE_H
#define BLENDED_CHARTS_EXAMPLES_COMMON_SURFACE_H

#include "choices.h"
#include "types.h"

#include <CGAL/Blended_charts/Blended_chart_surface.h>
#include <CGAL/Blended_charts/IO/read_bcs.h>
#include <CGAL/Blended_charts/blending/Any_blending.h>
#include <CGAL/Blended_charts/parameterization/Any_one_ring_parameterization.h>

#include <optional>
#include <string>

namespace bcs {

/// The one type of surface in the front ends, so that the library is compiled for it alone.
using Surface = BC::Blended_chart_surface<Mesh, BC::Any_blending, BC::Any_one_ring_parameterization>;

/// Replaces those of the surface's unit and frame that are given.
inline void override_coordinate_system(Surface& surface, const std::optional<std::string>& unit,
                                       const std::optional<std::string>& frame = {}) {
  BC::Coordinate_system system = surface.coordinate_system();
  if (unit)
    system.unit = BC::Length_unit(index_of(*unit, length_units));
  system.frame = frame.value_or(system.frame);
  surface.set_coordinate_system(system);
}

} // namespace bcs

#endif // BLENDED_CHARTS_EXAMPLES_COMMON_SURFACE_H
