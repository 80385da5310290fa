// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_PROXY_RING_MESH_CONVERSION_H
#define CGAL_BLENDED_CHARTS_INTERNAL_PROXY_RING_MESH_CONVERSION_H

#include <CGAL/Blended_charts/exceptions.h>
#include <CGAL/Blended_charts/internal/base/message.h>
#include <CGAL/Blended_charts/internal/base/parallel.h>
#include <CGAL/Blended_charts/internal/mesh/Adjacency.h>
#include <CGAL/Blended_charts/internal/proxy/Ring_mesh.h>

#include <algorithm>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// The ring of the faces that hang together with `corner`. It turns as the face of that corner does.
inline Ring ring_about(Index corner, Span<const Face> faces, const Adjacency& adjacency,
                       const std::vector<bool>& sharp) {
  const Index v = side_source(faces, corner);
  const auto other_side = [&](Index side) {
    return side_source(faces, side) == v ? previous_side(side) : next_side(side);
  };
  Ring ring;
  ring.reserve(adjacency.corners(v).size() + 2);
  const auto add = [&](Index side) {
    ring.push_back({far_end(faces, side, v), sharp[side] || adjacency.is_border(side)});
  };

  for (Index side = other_side(corner);; side = other_side(adjacency.opposite(side))) {
    add(side);
    if (adjacency.opposite(side) == corner)
      return ring;
    if (adjacency.is_border(side))
      break;
  }
  ring.emplace_back();
  const std::size_t ahead = ring.size();
  for (Index side = corner;; side = other_side(adjacency.opposite(side))) {
    add(side);
    if (adjacency.is_border(side))
      break;
  }
  std::reverse(ring.begin() + ahead, ring.end());
  return ring;
}

/// Vertices keep their numbers; those with no face count as removed.
/// \throws Invalid_mesh if `mesh` is not a manifold.
inline Ring_mesh to_ring_mesh(const Triangles& mesh) {
  for (std::size_t f = 0; f < mesh.faces.size(); ++f)
    for (int c = 0; c < 3; ++c)
      if (mesh.faces[f][c] == mesh.faces[f][next_corner(c)])
        throw Invalid_mesh(
            message("face ", f, " names vertex ", mesh.faces[f][c], " twice: repair the mesh first"));
  const Adjacency adjacency(mesh);
  const std::vector<bool> sharp = sharp_sides(mesh, adjacency);

  std::vector<Ring_mesh::Vertex> vertices(mesh.points.size());
  for (const Index v : mesh.corners)
    vertices[v].is_corner = true;
  std::vector<unsigned char> is_pinched(vertices.size(), 0);
  parallel_for(vertices.size(), 4096, [&](std::size_t v) {
    const Span<const Index> corners = adjacency.corners(static_cast<Index>(v));
    if (corners.empty())
      return;
    Ring_mesh::Vertex& vertex = vertices[v];
    vertex.point = mesh.points[v];
    vertex.ring = ring_about(corners[0], mesh.faces, adjacency, sharp);
    std::size_t faces = 0;
    for_each_face(vertex.ring, [&](Index, Index) { ++faces; });
    is_pinched[v] = faces != corners.size();
    vertex.set_freedom();
  });
  if (const auto pinched = std::find(is_pinched.begin(), is_pinched.end(), 1); pinched != is_pinched.end())
    throw Invalid_mesh(message("the mesh is not a manifold: separate sheets meet at vertex ",
                               pinched - is_pinched.begin(), "; repair the mesh first"));
  return Ring_mesh(std::move(vertices));
}

/// The vertices that are not removed, in rising order.
inline std::vector<Index> remaining_vertices(const Ring_mesh& mesh) {
  std::vector<Index> remaining;
  for (Index v = 0; v < mesh.size(); ++v)
    if (!mesh.is_removed(v))
      remaining.push_back(v);
  return remaining;
}

/// Vertex `i` of the result is `remaining_vertices(mesh)[i]`.
inline Triangles from_ring_mesh(const Ring_mesh& mesh) {
  Triangles out;
  std::vector<Index> number(mesh.size(), no_index);
  for (const Index v : remaining_vertices(mesh)) {
    number[v] = static_cast<Index>(out.points.size());
    out.points.push_back(mesh.point(v));
    if (mesh.is_corner(v))
      out.corners.push_back(number[v]);
  }
  for (Index v = 0; v < mesh.size(); ++v) {
    const Ring& ring = mesh.ring(v);
    for_each_face(ring, [&](Index x, Index y) {
      if (v < x && v < y)
        out.faces.push_back({number[v], number[x], number[y]});
    });
    for (std::size_t i = 0; i < ring.size(); ++i)
      if (ring[i].is_line && v < ring[i].to && !ring[after(ring, i)].is_gap() &&
          !ring[before(ring, i)].is_gap())
        out.sharp_edges.push_back({number[v], number[ring[i].to]});
  }
  return out;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_PROXY_RING_MESH_CONVERSION_H
