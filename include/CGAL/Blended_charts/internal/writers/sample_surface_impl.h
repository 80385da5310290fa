// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_WRITERS_SAMPLE_SURFACE_IMPL_H
#define CGAL_BLENDED_CHARTS_INTERNAL_WRITERS_SAMPLE_SURFACE_IMPL_H

#include <CGAL/Blended_charts/internal/base/entry_point.h>
#include <CGAL/Blended_charts/internal/base/parallel.h>
#include <CGAL/Blended_charts/internal/surface/local_shape.h>
#include <CGAL/Blended_charts/internal/writers/sample_surface.h>

#include <algorithm>
#include <cstddef>
#include <map>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Tells the sides of a crease apart: the sector at a vertex of the proxy, and the face along an edge.
inline Index crease_side(const Surface_core& surface, const Location& at) {
  const Barycentric& b = at.barycentric;
  const auto corner = static_cast<int>(std::max_element(b.begin(), b.end()) - b.begin());
  return b[next_corner(corner)] == 0 && b[previous_corner(corner)] == 0
             ? surface.atlas().corner(at.face, corner).chart
             : at.face;
}

CGAL_BLENDED_CHARTS_INLINE Export_mesh sample_surface(const Surface_core& surface,
                                                      Tessellation tessellation) {
  Export_mesh out;
  out.sample_faces = tessellation.mesh.faces;
  for (Index v = 0; v < tessellation.mesh.points.size(); ++v)
    out.samples.push_back({v, tessellation.locations[v], {}});

  std::vector<bool> is_on_crease(tessellation.mesh.points.size(), false);
  for (const Edge& edge : tessellation.mesh.sharp_edges)
    is_on_crease[edge[0]] = is_on_crease[edge[1]] = true;
  std::map<std::pair<Index, Index>, Index> other_sides;
  for (Index corner = 0; corner < 3 * out.sample_faces.size(); ++corner) {
    Index& v = out.sample_faces[corner / 3][corner % 3];
    if (!is_on_crease[v])
      continue;
    const Location here = corner_location(surface.proxy(), tessellation, corner);
    if (crease_side(surface, here) == crease_side(surface, tessellation.locations[v]))
      continue;
    const auto [entry, is_new] =
        other_sides.emplace(std::pair(v, crease_side(surface, here)), Index(out.samples.size()));
    if (is_new)
      out.samples.push_back({v, here, {}});
    v = entry->second;
  }

  parallel_for(out.samples.size(), 1024, [&](std::size_t i) {
    Vertex_sample& sample = out.samples[i];
    const Local_shape shape = evaluate_shape(surface, sample.location);
    sample.normal = shape.normal;
    sample.min_curvature = shape.min;
    sample.max_curvature = shape.max;
  });
  out.mesh = std::move(tessellation.mesh);
  return out;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_WRITERS_SAMPLE_SURFACE_IMPL_H
