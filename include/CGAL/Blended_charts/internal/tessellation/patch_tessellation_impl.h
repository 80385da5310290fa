// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_TESSELLATION_PATCH_TESSELLATION_IMPL_H
#define CGAL_BLENDED_CHARTS_INTERNAL_TESSELLATION_PATCH_TESSELLATION_IMPL_H

#include <CGAL/Blended_charts/internal/base/entry_point.h>
#include <CGAL/Blended_charts/internal/surface/local_shape.h>
#include <CGAL/Blended_charts/internal/tessellation/Face_lattice.h>
#include <CGAL/Blended_charts/internal/tessellation/patch_tessellation.h>

#include <cstddef>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// How far along its edges an unblended patch is drawn: a little past the middle, so that neighbours overlap.
inline constexpr double patch_reach = 0.62;

/// Adds the point of a patch that is `seen` in the face of one step of its ring, drawn in so that the face's
/// far side becomes an arc.
inline Index add_patch_vertex(const Surface_core& surface, const Ring_walker::Step& step,
                              const Barycentric& seen, Patch_tessellation& out) {
  const int c = static_cast<int>(step.corner % 3);
  const double reach = seen[0] == 1 ? 0 : patch_reach * (1 - seen[0]) / corner_distance(seen[1], seen[2]);
  Location at{step.corner / 3, {}};
  at.barycentric[c] = 1 - reach * (1 - seen[0]);
  at.barycentric[next_corner(c)] = reach * seen[step.flipped ? 2 : 1];
  at.barycentric[previous_corner(c)] = reach * seen[step.flipped ? 1 : 2];
  const Chart_corner& corner = surface.atlas().corner(at.face, c);
  const Jet_pair<0> uv = chart_coordinates(surface.model(), corner, c, barycentric_jets<0>(at.barycentric));
  const Point_jet<1> jet = evaluate_patch<1>(surface, corner.chart, uv[0].d[0], uv[1].d[0]);
  const Vec3 normal = tangent_plane_normal(jet[1], jet[2]);
  out.locations.push_back(at);
  out.mesh.points.push_back(jet[0]);
  out.charts.push_back(corner.chart);
  out.radii.push_back(1 - seen[0]);
  out.normals.push_back(normal != Vec3{} ? normal : (step.flipped ? -1 : 1) * flat_normal(surface, at.face));
  return static_cast<Index>(out.locations.size() - 1);
}

/// Adds one patch as a disc, or a sector of one, that is oriented as most of its faces are.
inline void add_patch_triangles(const Surface_core& surface, Index chart, const Face_lattice& lattice,
                                Patch_tessellation& out) {
  const Span<const Ring_walker::Step> ring = surface.atlas().ring(chart);
  const bool is_reversed =
      2 * std::size_t(std::count_if(ring.begin(), ring.end(), [](const auto& s) { return s.flipped; })) >
      ring.size();
  const std::size_t first_vertex = out.normals.size();
  std::vector<Index> first, before;
  for (const Ring_walker::Step& step : ring) {
    std::vector<Index> vertex(lattice.points.size(), no_index);
    for (int k = 0; k <= lattice.n && !before.empty(); ++k) {
      vertex[lattice.index(k, 0)] = before[lattice.index(0, k)];
      if (!surface.atlas().chart(chart).is_sector() && &step == ring.end() - 1)
        vertex[lattice.index(0, k)] = first[lattice.index(k, 0)];
    }
    for (Index point = 0; point < vertex.size(); ++point)
      if (vertex[point] == no_index)
        vertex[point] = add_patch_vertex(surface, step, lattice.points[point], out);
    for (const Face& t : lattice.triangles)
      out.mesh.faces.push_back(
          {vertex[t[0]], vertex[t[is_reversed ? 2 : 1]], vertex[t[is_reversed ? 1 : 2]]});
    out.proxy_faces.resize(out.mesh.faces.size(), step.corner / 3);
    if (first.empty())
      first = vertex;
    before = std::move(vertex);
  }
  for (std::size_t v = first_vertex; is_reversed && v < out.normals.size(); ++v)
    out.normals[v] = -out.normals[v];
}

CGAL_BLENDED_CHARTS_INLINE Patch_tessellation patch_tessellation(const Surface_core& surface, int segments) {
  check_segments(segments, 3 * surface.number_of_faces());
  const Face_lattice lattice(segments);
  Patch_tessellation out;
  for (Index chart = 0; chart < surface.atlas().number_of_charts(); ++chart)
    add_patch_triangles(surface, chart, lattice, out);
  return out;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_TESSELLATION_PATCH_TESSELLATION_IMPL_H
