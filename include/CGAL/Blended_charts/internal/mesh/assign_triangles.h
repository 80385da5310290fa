// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_MESH_ASSIGN_TRIANGLES_H
#define CGAL_BLENDED_CHARTS_INTERNAL_MESH_ASSIGN_TRIANGLES_H

#include <CGAL/Blended_charts/exceptions.h>
#include <CGAL/Blended_charts/internal/mesh/Adjacency.h>
#include <CGAL/Blended_charts/internal/mesh/Mesh_traits.h>
#include <CGAL/Blended_charts/internal/mesh/kernel_conversion.h>

#include <CGAL/boost/graph/helpers.h>

#include <boost/range/irange.hpp>

#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// The descriptors that `assign_triangles()` made, by number.
template <class Mesh>
struct Assigned {
  std::vector<typename Mesh_traits<Mesh>::vertex_descriptor> vertex;
  std::vector<typename Mesh_traits<Mesh>::face_descriptor> face;
};

/// The descriptors of `Indexed_triangles` are the numbers themselves.
template <class Point>
struct Assigned<Indexed_triangles<Point>> {
  boost::integer_range<std::size_t> vertex, face;
};

/// Replaces `mesh` by `in`.
template <class Point, class NamedParameters = parameters::Default_named_parameters>
Assigned<Indexed_triangles<Point>>
assign_triangles(const Triangles& in, Indexed_triangles<Point>& mesh,
                 const NamedParameters& = CGAL::parameters::default_values()) {
  Indexed_triangles<Point> out;
  out.points.reserve(in.points.size());
  out.triangles.reserve(in.faces.size());
  for (const Vec3& p : in.points)
    out.points.push_back(from_vec3<Point>(p));
  for (const Face& f : in.faces)
    out.triangles.push_back({f[0], f[1], f[2]});
  for (const Edge& e : in.sharp_edges)
    out.sharp_edges.push_back({e[0], e[1]});
  out.corners.assign(in.corners.begin(), in.corners.end());
  mesh = std::move(out);
  return {boost::irange(in.points.size()), boost::irange(in.faces.size())};
}

/// `CGAL::clear()` would also drop the property maps of a `Surface_mesh`, which the caller may hold.
template <class Mesh>
auto remove_elements(Mesh& mesh, int) -> decltype(mesh.clear_without_removing_property_maps()) {
  return mesh.clear_without_removing_property_maps();
}
template <class Mesh>
void remove_elements(Mesh& mesh, long) {
  CGAL::clear(mesh);
}

/// Gives `mesh`, which has the vertices of `in` and nothing else, the edges and faces of `in`. It returns the
/// halfedge of each side.
template <class Mesh>
auto link_faces(const Triangles& in, const Adjacency& adjacency, Mesh& mesh, Assigned<Mesh>& made) {
  using Graph = boost::graph_traits<Mesh>;
  std::vector<typename Graph::halfedge_descriptor> of_side(adjacency.number_of_sides());
  for (Index side = 0; side < of_side.size(); ++side) {
    of_side[side] = adjacency.is_first_of_edge(side) ? halfedge(add_edge(mesh), mesh)
                                                     : opposite(of_side[adjacency.opposite(side)], mesh);
    const auto v = made.vertex[side_target(in.faces, side)];
    set_target(of_side[side], v, mesh);
    set_halfedge(v, of_side[side], mesh);
  }
  for (std::size_t f = 0; f < in.faces.size(); ++f) {
    made.face.push_back(add_face(mesh));
    set_halfedge(made.face[f], of_side[side_of(f, 0)], mesh);
    for (int c = 0; c < 3; ++c) {
      set_face(of_side[side_of(f, c)], made.face[f], mesh);
      set_next(of_side[side_of(f, c)], of_side[side_of(f, next_corner(c))], mesh);
    }
  }
  for (Index side = 0; side < of_side.size(); ++side) {
    if (!adjacency.is_border(side))
      continue;
    Index before = previous_side(side); // turns about the side's source until it meets the border again
    while (!adjacency.is_border(before))
      before = previous_side(adjacency.opposite(before));
    const auto outside = opposite(of_side[side], mesh);
    const auto v = made.vertex[side_source(in.faces, side)];
    set_target(outside, v, mesh);
    set_face(outside, Graph::null_face(), mesh);
    set_next(outside, opposite(of_side[before], mesh), mesh);
    set_halfedge(v, outside, mesh);
  }
  return of_side;
}

/// Replaces the `MutableFaceGraph` `mesh` by `in`, keeping the order of vertices, faces and corners. It
/// writes `vertex_point_map`, and `edge_is_constrained_map` and `vertex_is_constrained_map` if they are
/// given.
/// \throws Invalid_mesh if no `FaceGraph` can hold `in`; then `mesh` is as it was.
template <class Mesh, class NamedParameters = parameters::Default_named_parameters>
Assigned<Mesh>
assign_triangles(const Triangles& in, Mesh& mesh,
                 [[maybe_unused]] const NamedParameters& np = CGAL::parameters::default_values()) {
  const Adjacency adjacency(in);
  if (!adjacency.is_oriented(in.faces))
    throw Invalid_mesh(
        "the faces have no common orientation, so no FaceGraph can hold them: use Indexed_triangles");
  [[maybe_unused]] const std::vector<bool> sharp = sharp_sides(in, adjacency);

  remove_elements(mesh, 0);
  const auto point_map = [&] {
    if constexpr (has_parameter<tag::vertex_point_map, NamedParameters>)
      return parameter<tag::vertex_point_map>(np);
    else
      return get(vertex_point, mesh);
  }();
  using Point = typename boost::property_traits<std::decay_t<decltype(point_map)>>::value_type;
  Assigned<Mesh> made;
  for (const Vec3& p : in.points) {
    made.vertex.push_back(add_vertex(mesh));
    put(point_map, made.vertex.back(), from_vec3<Point>(p));
  }
  [[maybe_unused]] const auto of_side = link_faces(in, adjacency, mesh, made);

  if constexpr (has_parameter<tag::edge_is_constrained_map, NamedParameters>) {
    auto map = parameter<tag::edge_is_constrained_map>(np);
    for (Index side = 0; side < of_side.size(); ++side)
      put(map, edge(of_side[side], mesh), bool(sharp[side]));
  }
  if constexpr (has_parameter<tag::vertex_is_constrained_map, NamedParameters>) {
    auto map = parameter<tag::vertex_is_constrained_map>(np);
    for (const auto& v : made.vertex)
      put(map, v, false);
    for (const Index v : in.corners)
      put(map, made.vertex[v], true);
  }
  return made;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_MESH_ASSIGN_TRIANGLES_H
