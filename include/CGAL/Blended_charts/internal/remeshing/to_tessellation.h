// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_REMESHING_TO_TESSELLATION_H
#define CGAL_BLENDED_CHARTS_INTERNAL_REMESHING_TO_TESSELLATION_H

#include <CGAL/Blended_charts/internal/base/parallel.h>
#include <CGAL/Blended_charts/internal/remeshing/Anchored_mesh.h>

#include <algorithm>
#include <map>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// The triangles of `mesh`, with its vertices in rising order. Each is turned as the face of the proxy under
/// its centre. The result is welded, and marks the creases and corners.
inline Tessellation to_tessellation(const Anchored_mesh& mesh) {
  Tessellation out{from_ring_mesh(mesh.rings()), {}, {}};
  const std::vector<Index> vertices = remaining_vertices(mesh.rings());
  out.mesh.corners.clear();
  for (const Index v : mesh.corners())
    out.mesh.corners.push_back(
        Index(std::lower_bound(vertices.begin(), vertices.end(), v) - vertices.begin()));
  out.proxy_faces.resize(out.mesh.faces.size());
  out.corner_locations.resize(3 * out.mesh.faces.size());
  parallel_for(out.mesh.faces.size(), 256, [&](std::size_t t) {
    Face& f = out.mesh.faces[t];
    const auto foot = [&](int c) {
      return mesh.foot(vertices[f[c]], vertices[f[next_corner(c)]], vertices[f[previous_corner(c)]]);
    };
    const Foot centre = Surface_walk(mesh.surface(), foot(0), out.mesh.point(t, {1.0 / 3, 1.0 / 3, 1.0 / 3}),
                                     Surface_walk::rough)
                            .foot();
    out.proxy_faces[t] = centre.at.face;
    if (centre.is_flipped)
      std::swap(f[1], f[2]);
    for (int c = 0; c < 3; ++c)
      out.corner_locations[side_of(t, c)] = foot(c).at;
  });
  out.locations.resize(vertices.size());
  for (Index corner = 0; corner < out.corner_locations.size(); ++corner)
    out.locations[side_source(out.mesh.faces, corner)] = out.corner_locations[corner];
  return out;
}

/// Gives each side of a crease in `welded`, which is `to_tessellation(mesh)`, vertices of its own.
inline Tessellation split_at_creases(const Anchored_mesh& mesh, const Tessellation& welded) {
  const std::vector<Index> vertices = remaining_vertices(mesh.rings());
  Tessellation out{{{}, welded.mesh.faces}, {}, welded.proxy_faces, welded.corner_locations};
  std::map<std::pair<Index, std::size_t>, Index> numbers;
  for (Index corner = 0; corner < out.corner_locations.size(); ++corner) {
    const auto vertex = [&](Index side) { return vertices[side_source(welded.mesh.faces, side)]; };
    const Index v = vertex(corner);
    const std::size_t sector =
        mesh.sector_of(v, vertex(next_side(corner)), vertex(previous_side(corner))).first;
    const auto [entry, is_new] = numbers.emplace(std::pair(v, sector), Index(out.locations.size()));
    if (is_new) {
      out.locations.push_back(out.corner_locations[corner]);
      out.mesh.points.push_back(mesh.point(v));
    }
    out.mesh.faces[corner / 3][corner % 3] = entry->second;
  }
  return out;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_REMESHING_TO_TESSELLATION_H
