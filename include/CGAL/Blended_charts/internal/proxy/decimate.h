// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_PROXY_DECIMATE_H
#define CGAL_BLENDED_CHARTS_INTERNAL_PROXY_DECIMATE_H

#include <CGAL/Blended_charts/exceptions.h>
#include <CGAL/Blended_charts/internal/base/message.h>
#include <CGAL/Blended_charts/internal/proxy/Decimator.h>
#include <CGAL/Blended_charts/limits.h>

#include <algorithm>
#include <vector>

namespace CGAL::Blended_charts::internal {

inline constexpr std::size_t default_number_of_faces = 500;

/// `mesh` without the vertices that no face uses. Faces keep their order and their corners.
inline Triangles without_unused_vertices(const Triangles& mesh) {
  std::vector<Index> number(mesh.points.size(), no_index);
  for (const Face& face : mesh.faces)
    for (const Index v : face)
      number[v] = 0;
  Triangles out;
  for (Index v = 0; v < number.size(); ++v) {
    if (number[v] != no_index) {
      number[v] = static_cast<Index>(out.points.size());
      out.points.push_back(mesh.points[v]);
    }
  }
  for (const Face& face : mesh.faces)
    out.faces.push_back({number[face[0]], number[face[1]], number[face[2]]});
  for (const Edge& edge : mesh.sharp_edges)
    out.sharp_edges.push_back({number[edge[0]], number[edge[1]]});
  for (const Index v : mesh.corners)
    if (number[v] != no_index)
      out.corners.push_back(number[v]);
  return out;
}

/// How many more faces a proxy should have than the fewest that gentle collapses leave. With no room, the
/// small features would have them all.
inline constexpr double room_ratio = 1.3;

/// \throws Invalid_parameter if `proxy`, which `decimator` could not reduce further, has more than `faces` faces.
inline void check_face_count(const Decimator& decimator, const Triangles& proxy, std::size_t faces) {
  if (proxy.faces.size() <= faces)
    return;
  // Each feature needs room, and the faces that make its charts sound.
  const std::size_t least =
      (std::max)(proxy.faces.size(), decimator.decimate(faces, Collapser::Care::bends).faces.size());
  const auto enough = static_cast<std::size_t>(squared(room_ratio) * static_cast<double>(least));
  const bool has_features = !proxy.sharp_edges.empty() || !proxy.corners.empty();
  throw Invalid_parameter(message(faces, " faces are too few to keep the handles, parts",
                                  has_features ? ", borders and creases" : " and borders",
                                  " of this shape: raise the number of faces to about ", enough, " or more",
                                  has_features ? ", or keep fewer creases with a larger crease angle" : ""));
}

/// A proxy of `mesh`, as `make_proxy()` describes it.
inline Triangles decimate(const Triangles& mesh, std::size_t faces) {
  if (mesh.faces.size() <= faces) {
    to_ring_mesh(mesh); // refuses what a larger mesh would be refused for
    return without_unused_vertices(mesh);
  }
  const Decimator decimator(mesh, faces);
  Triangles proxy = decimator.decimate(faces, Collapser::Care::nothing);
  check_face_count(decimator, proxy, faces);
  return proxy;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_PROXY_DECIMATE_H
