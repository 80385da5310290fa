// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_MESH_TO_TRIANGLES_H
#define CGAL_BLENDED_CHARTS_INTERNAL_MESH_TO_TRIANGLES_H

#include <CGAL/Blended_charts/exceptions.h>
#include <CGAL/Blended_charts/internal/base/message.h>
#include <CGAL/Blended_charts/internal/mesh/Numbering.h>
#include <CGAL/Blended_charts/internal/mesh/Triangles.h>
#include <CGAL/Blended_charts/internal/mesh/kernel_conversion.h>

#include <algorithm>

namespace CGAL::Blended_charts::internal {

/// Copies the faces and the features of `Indexed_triangles`, checking every index.
template <class Point>
void copy_connectivity(const Indexed_triangles<Point>& mesh, const Numbering<Indexed_triangles<Point>>&,
                       Triangles& out) {
  const auto checked = [&](std::size_t v, const char* owner, std::size_t number) {
    if (v >= mesh.points.size())
      throw Invalid_mesh(
          message(owner, ' ', number, " names vertex ", v, ", but there are only ", mesh.points.size()));
    return static_cast<Index>(v);
  };
  for (const auto& t : mesh.triangles) {
    const std::size_t f = out.faces.size();
    out.faces.push_back({checked(t[0], "face", f), checked(t[1], "face", f), checked(t[2], "face", f)});
  }
  for (const auto& e : mesh.sharp_edges) {
    const std::size_t i = out.sharp_edges.size();
    out.sharp_edges.push_back(make_edge(checked(e[0], "sharp edge", i), checked(e[1], "sharp edge", i)));
  }
  for (const std::size_t v : mesh.corners)
    out.corners.push_back(checked(v, "corner", out.corners.size()));
}

/// Copies the faces of a `FaceGraph`, with their corners in the order of a `Face_location`.
template <class Mesh>
void copy_connectivity(const Mesh& mesh, const Numbering<Mesh>& numbering, Triangles& out) {
  for (std::size_t f = 0; f < numbering.face.size(); ++f) {
    const auto h0 = halfedge(numbering.face[f], mesh);
    const auto h1 = next(h0, mesh);
    const auto h2 = next(h1, mesh);
    if (!(next(h2, mesh) == h0))
      throw Invalid_mesh(message("face ", f, " is not a triangle: triangulate the mesh first"));
    out.faces.push_back({numbering.vertex.find(target(h2, mesh)), numbering.vertex.find(target(h0, mesh)),
                         numbering.vertex.find(target(h1, mesh))});
  }
}

/// The points of a mesh, by number.
template <class Mesh, class PointMap>
std::vector<Vec3> copy_points(const Numbering<Mesh>& numbering, const PointMap& point_map) {
  std::vector<Vec3> points(numbering.vertex.size());
  for (std::size_t v = 0; v < points.size(); ++v) {
    points[v] = to_vec3(get(point_map, numbering.vertex[v]));
    if (!is_finite(points[v]))
      throw Invalid_mesh(message("vertex ", v, " has a coordinate that is not finite"));
  }
  return points;
}

/// A triangle `FaceGraph` or `Indexed_triangles`, for the numerical code. It reads `vertex_point_map`,
/// `edge_is_constrained_map` and `vertex_is_constrained_map`. Vertices with no face are kept.
/// \throws Invalid_mesh if the mesh is empty, or has a face that is no triangle or a point that is not
/// finite.
template <class Mesh, class NamedParameters>
Triangles to_triangles(const Mesh& mesh, const Numbering<Mesh>& numbering, const NamedParameters& np) {
  if (numbering.face.size() == 0)
    throw Invalid_mesh("the mesh has no faces");
  Triangles out{copy_points(numbering, point_map_of(mesh, np)), {}};
  out.faces.reserve(numbering.face.size());
  copy_connectivity(mesh, numbering, out);

  if constexpr (has_parameter<tag::edge_is_constrained_map, NamedParameters>) {
    static_assert(!Mesh_traits<Mesh>::is_indexed,
                  "Indexed_triangles has no edge descriptors: fill its sharp_edges instead");
    for (const auto& e : make_range(edges(mesh)))
      if (get(parameter<tag::edge_is_constrained_map>(np), e))
        out.sharp_edges.push_back(
            make_edge(numbering.vertex.find(source(e, mesh)), numbering.vertex.find(target(e, mesh))));
  }
  if constexpr (has_parameter<tag::vertex_is_constrained_map, NamedParameters>) {
    for (Index v = 0; v < numbering.vertex.size(); ++v)
      if (get(parameter<tag::vertex_is_constrained_map>(np), numbering.vertex[v]))
        out.corners.push_back(v);
  }
  return out;
}

template <class Mesh, class NamedParameters = parameters::Default_named_parameters>
Triangles to_triangles(const Mesh& mesh, const NamedParameters& np = CGAL::parameters::default_values()) {
  return to_triangles(mesh, Numbering<Mesh>(mesh), np);
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_MESH_TO_TRIANGLES_H
