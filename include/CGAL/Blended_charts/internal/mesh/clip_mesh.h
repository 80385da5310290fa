// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_MESH_CLIP_MESH_H
#define CGAL_BLENDED_CHARTS_INTERNAL_MESH_CLIP_MESH_H

#include <CGAL/Blended_charts/internal/mesh/Triangles.h>

#include <algorithm>
#include <array>
#include <map>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Cuts away the vertices with a positive `level`, along the line where it is zero, and the faces that have
/// no vertex below that. New vertices come last, and keep the share `end_gap` of their edges from the ends.
/// The old ones all stay. An edge on the line is no longer sharp.
///
/// CGAL's `clip()` needs a halfedge structure and a mesh that does not cross itself.
inline void clip_mesh(Triangles& mesh, const std::vector<double>& level, double end_gap = 0) {
  std::map<Edge, Index> cuts;
  const auto is_cut = [&](Index a, Index b) {
    return (std::min)(level[a], level[b]) < 0 && (std::max)(level[a], level[b]) > 0;
  };
  const auto cut = [&](Index a, Index b) {
    const auto [kept, lost] = level[a] < 0 ? std::pair(a, b) : std::pair(b, a);
    const auto [entry, is_new] = cuts.emplace(make_edge(a, b), Index(mesh.points.size()));
    if (is_new) {
      const double t = std::clamp(level[kept] / (level[kept] - level[lost]), end_gap, 1 - end_gap);
      mesh.points.push_back(mesh.points[kept] + t * (mesh.points[lost] - mesh.points[kept]));
    }
    return entry->second;
  };

  const Triangles whole{{},
                        std::exchange(mesh.faces, {}),
                        std::exchange(mesh.sharp_edges, {}),
                        {},
                        std::exchange(mesh.origins, {})};
  for (std::size_t f = 0; f < whole.faces.size(); ++f) {
    const Face& face = whole.faces[f];
    if (std::none_of(face.begin(), face.end(), [&](Index v) { return level[v] < 0; }))
      continue;
    std::array<Index, 4> polygon{};
    std::size_t size = 0;
    for (int c = 0; c < 3; ++c) {
      const Index a = face[c], b = face[next_corner(c)];
      if (level[a] <= 0)
        polygon[size++] = a;
      if (is_cut(a, b))
        polygon[size++] = cut(a, b);
    }
    for (std::size_t i = 2; i < size; ++i)
      mesh.add({polygon[0], polygon[i - 1], polygon[i]}, whole.origin(f));
  }

  for (const auto& [a, b] : whole.sharp_edges)
    if (is_cut(a, b))
      mesh.sharp_edges.push_back(make_edge(level[a] < 0 ? a : b, cut(a, b)));
    else if (level[a] < 0 || level[b] < 0)
      mesh.sharp_edges.push_back({a, b});
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_MESH_CLIP_MESH_H
