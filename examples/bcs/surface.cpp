// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "surface.h"

#include <CGAL/Blended_charts/IO/read_bcs.h>
#include <CGAL/Blended_charts/tessellate.h>

namespace bcs {

Surface read_surface(const std::string& path, Mesh& proxy) {
  return BC::IO::read_bcs(path, proxy);
}

CGAL::Bbox_3 bbox_of(const Surface& surface) {
  constexpr std::size_t many_faces = 20'000;
  Mesh mesh;
  BC::tessellate(surface, mesh,
                 BC::parameters::segments(surface.proxy().triangles.size() < many_faces ? 8 : 2));
  return CGAL::bbox_3(mesh.points.begin(), mesh.points.end());
}

} // namespace bcs
