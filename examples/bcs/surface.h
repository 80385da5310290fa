// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef BLENDED_CHARTS_EXAMPLES_BCS_SURFACE_H
#define BLENDED_CHARTS_EXAMPLES_BCS_SURFACE_H

#include "types.h"

#include <CGAL/Blended_charts/Blended_chart_surface.h>
#include <CGAL/Blended_charts/blending/Any_blending.h>
#include <CGAL/Blended_charts/parameterization/Any_one_ring_parameterization.h>

#include <string>

namespace bcs {

/// The one type of surface in the program, so that the library is compiled for it alone.
using Surface = BC::Blended_chart_surface<Mesh, BC::Any_blending, BC::Any_one_ring_parameterization>;

/// Reads a `.bcs` file. `proxy` must outlive the result.
Surface read_surface(const std::string& path, Mesh& proxy);

/// The bounding box of a coarse tessellation.
CGAL::Bbox_3 bbox_of(const Surface& surface);

/// Lowers the degree by least squares. It is defined beside the fit, whose code it shares.
void reduce_degree(Surface& surface, int degree);

} // namespace bcs

#endif // BLENDED_CHARTS_EXAMPLES_BCS_SURFACE_H
