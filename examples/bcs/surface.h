// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef BLENDED_CHARTS_EXAMPLES_BCS_SURFACE_H
#define BLENDED_CHARTS_EXAMPLES_BCS_SURFACE_H

#include "types.h"

#include <CGAL/Blended_charts/Blended_chart_surface.h>
#include <CGAL/Blended_charts/IO/read_bcs.h>
#include <CGAL/Blended_charts/blending/Any_blending.h>
#include <CGAL/Blended_charts/parameterization/Any_one_ring_parameterization.h>

#include <string>

namespace bcs {

/// The one type of surface in the program, so that the library is compiled for it alone.
using Surface = BC::Blended_chart_surface<Mesh, BC::Any_blending, BC::Any_one_ring_parameterization>;

/// Reads a `.bcs` file. `proxy` must outlive the result.
inline Surface read_surface(const std::string& path, Mesh& proxy) {
  return BC::IO::read_bcs(path, proxy);
}

} // namespace bcs

#endif // BLENDED_CHARTS_EXAMPLES_BCS_SURFACE_H
