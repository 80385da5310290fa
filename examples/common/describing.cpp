// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "describing.h"
#include "choices.h"

#include <CGAL/Blended_charts/approximate_bbox.h>
#include <CGAL/Blended_charts/least_radius.h>
#include <CGAL/Blended_charts/measure_parts.h>
#include <CGAL/Blended_charts/named_boundaries.h>
#include <CGAL/Blended_charts/regions.h>

namespace bcs {

Surface_facts describe(const Surface& surface, const BC::IO::Bcs_info& file) {
  const Mesh& proxy = surface.proxy();
  const CGAL::Bbox_3 box = BC::approximate_bbox(surface);
  const BC::Coordinate_system& system = surface.coordinate_system();
  return {file.format_version,
          file.is_compact,
          file.bytes,
          proxy.points.size(),
          proxy.triangles.size(),
          proxy.sharp_edges.size(),
          proxy.corners.size(),
          surface.degree(),
          surface.number_of_coefficients(),
          blendings.at(surface.blending().get().index()),
          parameterizations.at(surface.parameterization().get().index()),
          {box.xmin(), box.ymin(), box.zmin(), box.xmax(), box.ymax(), box.zmax()},
          BC::least_radius(surface),
          std::string(system.unit ? BC::symbol_of(*system.unit) : ""),
          system.frame,
          BC::regions(surface),
          BC::measure_parts(surface),
          BC::named_boundaries(surface)};
}

} // namespace bcs
