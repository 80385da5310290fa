// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_TESSELLATION_UNIFORM_TESSELLATION_IMPL_H
#define CGAL_BLENDED_CHARTS_INTERNAL_TESSELLATION_UNIFORM_TESSELLATION_IMPL_H

#include <CGAL/Blended_charts/internal/base/entry_point.h>
#include <CGAL/Blended_charts/internal/base/parallel.h>
#include <CGAL/Blended_charts/internal/surface/evaluate.h>
#include <CGAL/Blended_charts/internal/tessellation/Face_lattice.h>
#include <CGAL/Blended_charts/internal/tessellation/Lattice_basis.h>
#include <CGAL/Blended_charts/internal/tessellation/uniform_tessellation.h>

#include <algorithm>
#include <cstddef>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Splits each face into `segments^2` triangles, which follow each other in the order of `Face_lattice`. The
/// result is welded, and marks the creases and corners. With `split_creases`, each side of a crease has its
/// own vertices. Their points are left to the functions below.
inline Tessellation uniform_layout(const Surface_core& surface, int segments, bool split_creases) {
  check_segments(segments, surface.number_of_faces());
  const Triangles& proxy = surface.proxy();
  const Atlas& atlas = surface.atlas();
  const Face_lattice lattice(segments);
  Tessellation out;
  std::vector<Index> of_chart(atlas.number_of_charts(), no_index), first_of_side(3 * proxy.faces.size()),
      vertex(lattice.points.size());

  for (Index f = 0; f < proxy.faces.size(); ++f) {
    const auto add = [&](Index point) {
      out.locations.push_back({f, lattice.points[point]});
      return static_cast<Index>(out.locations.size() - 1);
    };
    std::fill(vertex.begin(), vertex.end(), no_index);
    for (int c = 0; c < 3; ++c) {
      Index& corner =
          of_chart[split_creases ? atlas.corner(f, c).chart : atlas.first_chart(proxy.faces[f][c])];
      if (corner == no_index) {
        corner = add(lattice.on_side(c, 0));
        if (!split_creases && atlas.is_corner(proxy.faces[f][c]))
          out.mesh.corners.push_back(corner);
      }
      vertex[lattice.on_side(c, 0)] = corner;
    }
    for (int c = 0; c < 3; ++c) {
      const Index side = side_of(f, c), other = atlas.adjacency().opposite(side);
      const bool is_new = side < other || (split_creases && atlas.is_crease(side));
      const bool runs_along = is_new || side_source(proxy.faces, other) == proxy.faces[f][c];
      first_of_side[side] = static_cast<Index>(out.locations.size());
      for (int k = 1; k < segments; ++k)
        vertex[lattice.on_side(c, k)] =
            is_new ? add(lattice.on_side(c, k)) : first_of_side[other] + (runs_along ? k : segments - k) - 1;
      for (int k = 0; k < segments && is_new && !split_creases && atlas.is_crease(side); ++k)
        out.mesh.sharp_edges.push_back(
            make_edge(vertex[lattice.on_side(c, k)], vertex[lattice.on_side(c, k + 1)]));
    }
    for (Index point = 0; point < vertex.size(); ++point)
      if (vertex[point] == no_index)
        vertex[point] = add(point);
    for (const Face& t : lattice.triangles)
      out.mesh.faces.push_back({vertex[t[0]], vertex[t[1]], vertex[t[2]]});
    out.proxy_faces.resize(out.mesh.faces.size(), f);
  }
  out.mesh.points.resize(out.locations.size());
  return out;
}

CGAL_BLENDED_CHARTS_INLINE Tessellation uniform_tessellation(const Surface_core& surface, int segments,
                                                             bool split_creases) {
  Tessellation out = uniform_layout(surface, segments, split_creases);
  parallel_for(out.locations.size(), 1024,
               [&](std::size_t v) { out.mesh.points[v] = evaluate_point(surface, out.locations[v]); });
  return out;
}

CGAL_BLENDED_CHARTS_INLINE Tessellation tabulated_tessellation(const Surface_core& surface, int segments) {
  Tessellation out = uniform_layout(surface, segments, false);
  const Lattice_basis basis(surface.model(), segments);
  const std::vector<Face>& triangles = basis.lattice().triangles;
  parallel_for(surface.number_of_faces(), 64, [&](std::size_t f) {
    const Vec3& origin = surface.proxy().point(f, 0);
    thread_local std::vector<Vec3> points;
    basis.evaluate(surface, Index(f), origin, points);
    for (std::size_t t = 0; t < triangles.size(); ++t)
      for (int c = 0; c < 3; ++c)
        if (const Index v = out.mesh.faces[f * triangles.size() + t][c]; out.locations[v].face == f)
          out.mesh.points[v] = origin + points[triangles[t][c]];
  });
  return out;
}

CGAL_BLENDED_CHARTS_INLINE Tessellation tabulated_tessellation(const Surface_core& surface, int segments,
                                                               const std::vector<Index>& faces) {
  const Lattice_basis basis(surface.model(), segments);
  const Face_lattice& lattice = basis.lattice();
  Tessellation out;
  out.mesh.points.resize(faces.size() * lattice.points.size());
  out.locations.resize(out.mesh.points.size());
  out.mesh.faces.resize(faces.size() * lattice.triangles.size());
  out.proxy_faces.resize(out.mesh.faces.size());
  parallel_for(faces.size(), 64, [&](std::size_t i) {
    const Vec3& origin = surface.proxy().point(faces[i], 0);
    thread_local std::vector<Vec3> points;
    basis.evaluate(surface, faces[i], origin, points);
    const auto first = Index(i * points.size());
    for (std::size_t k = 0; k < points.size(); ++k) {
      out.mesh.points[first + k] = origin + points[k];
      out.locations[first + k] = {faces[i], lattice.points[k]};
    }
    std::size_t t = i * lattice.triangles.size();
    for (const auto& [a, b, c] : lattice.triangles) {
      out.mesh.faces[t] = {first + a, first + b, first + c};
      out.proxy_faces[t++] = faces[i];
    }
  });
  return out;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_TESSELLATION_UNIFORM_TESSELLATION_IMPL_H
