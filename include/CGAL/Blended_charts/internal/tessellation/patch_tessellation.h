// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_TESSELLATION_PATCH_TESSELLATION_H
#define CGAL_BLENDED_CHARTS_INTERNAL_TESSELLATION_PATCH_TESSELLATION_H

#include <CGAL/Blended_charts/internal/surface/evaluate.h>
#include <CGAL/Blended_charts/internal/tessellation/Face_lattice.h>
#include <CGAL/Blended_charts/internal/tessellation/Tessellation.h>

#include <vector>

namespace CGAL::Blended_charts::internal {

/// How far along its edges an unblended patch is drawn: a little past the middle, so that neighbours overlap.
inline constexpr double patch_reach = 0.6;

/// The patches, unblended, each as a part of its own. Each face of a chart gives `segments^2` triangles, and
/// the charts follow each other in the order of the atlas.
inline Tessellation patch_tessellation(const Surface_core& surface, int segments) {
  check_segments(segments, 3 * surface.number_of_faces());
  const Atlas& atlas = surface.atlas();
  const Face_lattice lattice(segments);
  Tessellation out;
  for (Index chart = 0; chart < atlas.number_of_charts(); ++chart) {
    const Span<const Ring_walker::Step> ring = atlas.ring(chart);
    std::vector<Index> first, before;
    for (const Ring_walker::Step& step : ring) {
      const Index face = step.corner / 3;
      const int c = static_cast<int>(step.corner % 3);
      std::vector<Index> vertex(lattice.points.size(), no_index);
      for (int k = 0; k <= segments && !before.empty(); ++k) {
        vertex[lattice.index(k, 0)] = before[lattice.index(0, k)];
        if (!atlas.chart(chart).is_sector() && &step == ring.end() - 1)
          vertex[lattice.index(0, k)] = first[lattice.index(k, 0)];
      }
      for (Index point = 0; point < vertex.size(); ++point) {
        if (vertex[point] != no_index)
          continue;
        const Barycentric& seen = lattice.points[point];
        Location at{face, {}};
        at.barycentric[c] = 1 - patch_reach * (1 - seen[0]);
        at.barycentric[next_corner(c)] = patch_reach * seen[step.flipped ? 2 : 1];
        at.barycentric[previous_corner(c)] = patch_reach * seen[step.flipped ? 1 : 2];
        const Jet_pair<0> uv =
            chart_coordinates(surface.model(), atlas.corner(face, c), c, barycentric_jets<0>(at.barycentric));
        vertex[point] = static_cast<Index>(out.locations.size());
        out.locations.push_back(at);
        out.mesh.points.push_back(evaluate_patch<0>(surface, chart, uv[0].d[0], uv[1].d[0])[0]);
      }
      for (const Face& t : lattice.triangles)
        out.mesh.faces.push_back({vertex[t[0]], vertex[t[1]], vertex[t[2]]});
      out.proxy_faces.resize(out.mesh.faces.size(), face);
      if (first.empty())
        first = vertex;
      before = vertex;
    }
  }
  return out;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_TESSELLATION_PATCH_TESSELLATION_H
